// The public function that writes an automaton out.
#include "codegen/flex/scanner.h"
#include "codegen/matcher/matcher.h"
#include "library/library.h"
#include "report/formats/formats.h"

typedef struct {
    const Product *product;
    mindfa_format format;
    mindfa_c_options options;
    mindfa_text result;
} Request;

static Slice emit_c(Arena *arena, const Request *request) {
    static const Style styles[] = {STYLE_DEFAULT, STYLE_SWITCH, STYLE_TABLE, STYLE_FASTEST,
                                   STYLE_SMALLEST};
    const Input *input = &request->product->input;
    const mindfa_c_options *given = &request->options;
    if (input->kind == INPUT_FLEX) {
        const FlexPlan plan = flex_plan_make(arena, input_flex_file(arena, input));
        return request->format == MINDFA_C ? scanner_source(arena, &plan, "lex.yy.c")
                                           : scanner_header(arena, &plan, "lex.yy.h");
    }
    library_require(arena,
                    (size_t)given->style < COUNT_OF(styles) && given->functions < 1U << API_COUNT,
                    "options");
    MatcherOptions options = matcher_defaults(input);
    options.name = given->name ? given->name : options.name;
    options.style = styles[given->style];
    options.longest = given->longest != 0;
    for (Api api = 0; given->functions != 0 && api < API_COUNT; api++) {
        options.apis[api] = (given->functions >> api) & 1;
    }
    if (matcher_purpose(&options) == PURPOSE_ANY) {
        library_require_more_than_search(arena, input);
    }
    const Matcher matcher =
        matcher_generate(arena, pipeline_text_nfa(arena, &request->product->pipeline), &options);
    return request->format == MINDFA_C ? matcher.source : matcher.header;
}

static Slice emit_automaton(Arena *arena, const Request *request) {
    Pipeline pipeline = request->product->pipeline;
    if (pipeline.subsets) {
        // Reading a subset writes to the store, which other threads may be reading too.
        pipeline.subsets = arena_copy(arena, pipeline.subsets, 1, sizeof(SubsetStore));
        pipeline.subsets->states = NEW_ARRAY(arena, uint32_t, pipeline.nfa->state_count);
    }
    const Diagram diagram =
        diagram_of_stage(arena, &request->product->input, &pipeline, request->product->stage);
    Text output = {.arena = arena};
    format_writers[request->format - MINDFA_TABLE](&output, &diagram);
    return text_slice(&output);
}

static void emit(Arena *arena, void *data) {
    Request *request = data;
    library_require(arena, request->product, "dfa");
    library_require(arena,
                    (unsigned)request->format <=
                        (request->product->stage == STAGE_NFA ? MINDFA_C_HEADER : MINDFA_MERMAID),
                    "format");
    request->result = library_text(
        arena, (request->format < MINDFA_TABLE ? emit_c : emit_automaton)(arena, request));
}

static mindfa_text emit_product(const Product *product, mindfa_format format,
                                const mindfa_c_options *options, mindfa_error *error) {
    Request request = {product, format, options ? *options : (mindfa_c_options){0}, {0}};
    Context context = context_of(product);
    library_call(&context, emit, &request, NULL, error);
    return request.result;
}

mindfa_text mindfa_emit(const mindfa_dfa *dfa, mindfa_format format,
                        const mindfa_c_options *options, mindfa_error *error) {
    return emit_product(dfa ? &dfa->product : NULL, format, options, error);
}

mindfa_text mindfa_emit_c(const mindfa_nfa *nfa, mindfa_format format,
                          const mindfa_c_options *options, mindfa_error *error) {
    return emit_product(nfa ? &nfa->product : NULL, format, options, error);
}
