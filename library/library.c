// The public functions that make automata and ask about them.
#include "library/library.h"

#include "analysis/equivalence.h"
#include "base/slice.h"
#include "dfa/edges.h"
#include "dfa/run.h"
#include "frontend/encoding.h"
#include "nfa/transform.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void library_export(const Diagnostic *diagnostic, mindfa_error *error) {
    static const mindfa_problem problems[] = {[PROBLEM_INPUT] = MINDFA_BAD_INPUT,
                                              [PROBLEM_BUDGET] = MINDFA_OVER_BUDGET,
                                              [PROBLEM_SYSTEM] = MINDFA_NO_MEMORY,
                                              [PROBLEM_NONE] = MINDFA_BAD_INPUT};
    if (error) {
        *error = (mindfa_error){.problem = problems[diagnostic->problem],
                                .line = diagnostic->line,
                                .column = diagnostic->column};
        snprintf(error->message, sizeof error->message, "%s", diagnostic->message);
        snprintf(error->excerpt, sizeof error->excerpt, "%s", diagnostic->excerpt);
    }
}

static const Diagnostic no_memory = {.problem = PROBLEM_SYSTEM,
                                     .message = "the system is out of memory"};

bool library_call(Context *context, void (*work)(Arena *arena, void *data), void *data,
                  Arena **kept, mindfa_error *error) {
    Arena *arena = arena_create(context);
    const bool done = arena && attempt(arena, work, data);
    if (!done) {
        library_export(arena ? &context->failure : &no_memory, error);
    }
    if (done && kept) {
        *kept = arena;
    } else if (arena) {
        arena_destroy(arena);
    }
    return done;
}

mindfa_text library_text(Arena *arena, Slice content) {
    char *data = calloc(content.size + 1, 1);
    if (!data) {
        fail_out_of_memory(arena_context(arena));
    }
    return (mindfa_text){content.size > 0 ? memcpy(data, content.data, content.size) : data,
                         content.size};
}

void mindfa_text_free(mindfa_text *text) {
    if (text) {
        free(text->data);
        *text = (mindfa_text){0};
    }
}

void library_require(Arena *arena, bool valid, const char *argument) {
    if (!valid) {
        fail(arena, PROBLEM_INPUT, "the argument '%s' is not valid", argument);
    }
}

void library_require_more_than_search(Arena *arena, const Input *input) {
    if (input->purpose != PURPOSE_ANY) {
        fail(arena, PROBLEM_INPUT,
             "the patterns were parsed with %s, so they serve only searches and sets",
             input->is_each ? "MINDFA_EACH" : "MINDFA_FOR_SEARCH");
    }
}

void product_release(Product *product) {
    while (product && atomic_fetch_sub(&product->references, 1) == 1) {
        Product *parent = product->parent;
        arena_destroy(product->arena);
        free(product);
        product = parent;
    }
}

// Only the count of a parent's references ever changes.
void *produce(const Product *parent, Context context, void (*work)(Arena *, void *), Order order,
              mindfa_error *error) {
    Product *product = calloc(1, sizeof *product);
    if (!product) {
        library_export(&no_memory, error);
        return NULL;
    }
    atomic_init(&product->references, 1);
    product->parent = (Product *)parent;
    product->context = context;
    order.product = product;
    if (!library_call(&product->context, work, &order, &product->arena, error)) {
        free(product);
        return NULL;
    }
    if (parent) {
        atomic_fetch_add(&product->parent->references, 1);
    }
    return product;
}

static void pass_on_warning(void *listener, const Diagnostic *warning) {
    const mindfa_options *options = listener;
    mindfa_error exported;
    library_export(warning, &exported);
    options->on_warning(options->listener, &exported);
}

static void parse(Arena *arena, void *data) {
    static const InputKind kinds[] = {INPUT_PATTERN, INPUT_LINES, INPUT_RULES, INPUT_FLEX,
                                      INPUT_AUTOMATON};
    const Order *order = data;
    const mindfa_options *options = order->options;
    library_require(arena, order->text.data || order->text.size == 0, "text");
    library_require(
        arena, (size_t)options->input < COUNT_OF(kinds) && (size_t)options->syntax < DIALECT_COUNT,
        "options");
    if (options->flags & MINDFA_EACH && options->input != MINDFA_RULES) {
        fail(arena, PROBLEM_INPUT,
             "MINDFA_EACH needs a name for every pattern, so it takes MINDFA_RULES");
    }
    if (options->depth > MAX_DEPTH) {
        fail(arena, PROBLEM_INPUT, "the depth can be at most %d", MAX_DEPTH);
    }
    const Source *source =
        options->input == MINDFA_PATTERN
            ? source_verbatim(arena, options->file_name, order->text)
            : source_decode(arena, options->file_name ? options->file_name : "<input>",
                            order->text);
    Product *product = order->product;
    product->input = (Input){
        .kind = kinds[options->input],
        .source = source,
        .span = source_whole(source),
        .options = {.dialect = (Dialect)options->syntax,
                    .ignore_case = options->flags & MINDFA_IGNORE_CASE,
                    .unicode = options->flags & MINDFA_UNICODE,
                    .bytes = options->flags & MINDFA_BYTES,
                    .boolean = options->flags & MINDFA_BOOLEAN,
                    .comments = options->flags & MINDFA_COMMENTS,
                    .alphabet = options->alphabet ? arena_string(arena, slice_of(options->alphabet))
                                                  : NULL},
        .automaton = {.bytes = options->flags & MINDFA_BYTES},
        .depth = (uint32_t)options->depth,
        .purpose =
            options->flags & (MINDFA_FOR_SEARCH | MINDFA_EACH) ? PURPOSE_SEARCH : PURPOSE_ANY,
        .is_each = options->flags & MINDFA_EACH,
        .skips_refused = options->flags & MINDFA_SKIP_REFUSED};
    product->pipeline = pipeline_run(arena, &product->input, STAGE_NFA, NULL);
    product->groups =
        groups_counted(arena, options->input != MINDFA_FLEX ? product->pipeline.rules : NULL);
    product->group_names = library_group_names(arena, &product->groups);
    product->stage = STAGE_NFA;
}

mindfa_nfa *mindfa_parse(const char *text, size_t size, const mindfa_options *options,
                         mindfa_error *error) {
    mindfa_options given = options ? *options : (mindfa_options){0};
    const Limits limits = {
        given.max_states ? (uint32_t)MIN(given.max_states, INT32_MAX) : DEFAULT_LIMITS.max_states,
        given.max_memory ? MIN(given.max_memory, SIZE_MAX / 2) : DEFAULT_LIMITS.max_memory};
    const Context context = {.limits = limits,
                             .on_warning = given.on_warning ? pass_on_warning : NULL,
                             .listener = &given};
    return produce(NULL, context, parse, (Order){.text = {text, size}, .options = &given}, error);
}

// A DFA that is minimal already is taken as it is.
static void advance(Arena *arena, void *data) {
    Product *product = ((const Order *)data)->product;
    const Product *parent = product->parent;
    library_require(arena, parent, "automaton");
    library_require_more_than_search(arena, &parent->input);
    product->input = parent->input;
    product->pipeline = parent->pipeline;
    product->stage = parent->stage == STAGE_NFA ? STAGE_DFA : STAGE_MINIMAL;
    if (parent->stage == STAGE_NFA) {
        pipeline_determinize(arena, &product->pipeline, &product->input);
    } else if (parent->stage == STAGE_DFA) {
        pipeline_minimize(arena, &product->pipeline, NULL);
    }
    product->dfa =
        product->stage == STAGE_DFA ? product->pipeline.dfa : product->pipeline.minimal.dfa;
    product->spelled = parent->spelled;
    if (!product->spelled && alphabet_has_words(product->dfa->alphabet)) {
        product->spelled = minimal_dfa(arena, nfa_spelled(arena, product->pipeline.nfa, true),
                                       (SubsetOptions){0}, NULL);
    }
}

static mindfa_dfa *next_stage(const Product *parent, mindfa_error *error) {
    return produce(parent, context_of(parent), advance, (Order){0}, error);
}

mindfa_dfa *mindfa_determinize(const mindfa_nfa *nfa, mindfa_error *error) {
    return next_stage(nfa ? &nfa->product : NULL, error);
}

mindfa_dfa *mindfa_minimize(const mindfa_dfa *dfa, mindfa_error *error) {
    return next_stage(dfa ? &dfa->product : NULL, error);
}

void mindfa_nfa_free(mindfa_nfa *nfa) {
    product_release(nfa ? &nfa->product : NULL);
}

void mindfa_dfa_free(mindfa_dfa *dfa) {
    product_release(dfa ? &dfa->product : NULL);
}

size_t mindfa_nfa_states(const mindfa_nfa *nfa) {
    return nfa->product.pipeline.nfa->state_count;
}

size_t mindfa_dfa_states(const mindfa_dfa *dfa) {
    return dfa->product.dfa->state_count;
}

size_t mindfa_dfa_complete_states(const mindfa_dfa *dfa) {
    return dfa_complete_state_count(dfa->product.dfa);
}

int mindfa_match(const mindfa_dfa *dfa, const char *text, size_t size) {
    const Product *product = &dfa->product;
    return rule_kind(
        product->pipeline.rules,
        (int)dfa_match(product->spelled ? product->spelled : product->dfa, (Slice){text, size}));
}

typedef struct {
    const Product *products[2];
    mindfa_text *witness;
    int result;
} Question;

static const Dfa *smallest(Arena *arena, const Product *product) {
    return product->stage == STAGE_MINIMAL ? product->dfa : minimize(arena, product->dfa, NULL).dfa;
}

static Comparison compare_products(Arena *arena, const Product *const products[2]) {
    if (products[0]->stage == STAGE_NFA) {
        library_require_more_than_search(arena, &products[0]->input);
        library_require_more_than_search(arena, &products[1]->input);
        return compare_languages(arena, products[0]->pipeline.nfa, products[1]->pipeline.nfa, NULL);
    }
    const Dfa *first = smallest(arena, products[0]);
    const Dfa *second = smallest(arena, products[1]);
    return alphabets_equal(first->alphabet, second->alphabet)
               ? compare_dfas(arena, first, second)
               : compare_languages(arena, dfa_as_nfa(arena, first), dfa_as_nfa(arena, second),
                                   NULL);
}

static void compare(Arena *arena, void *data) {
    Question *question = data;
    library_require(arena, question->products[0] && question->products[1], "automaton");
    const Comparison comparison = compare_products(arena, question->products);
    if (question->witness && !comparison.equivalent) {
        *question->witness = library_text(arena, comparison.witness);
    }
    question->result = comparison.equivalent ? 0 : 1 + comparison.accepts[1];
}

static int answer(const Product *first, const Product *second, mindfa_text *witness,
                  mindfa_error *error) {
    Question question = {{first, second}, witness, -1};
    if (witness) {
        *witness = (mindfa_text){0};
    }
    Context context = context_of(first);
    library_call(&context, compare, &question, NULL, error);
    return question.result;
}

int mindfa_compare(const mindfa_dfa *first, const mindfa_dfa *second, mindfa_text *witness,
                   mindfa_error *error) {
    return answer(first ? &first->product : NULL, second ? &second->product : NULL, witness, error);
}

int mindfa_compare_nfas(const mindfa_nfa *first, const mindfa_nfa *second, mindfa_text *witness,
                        mindfa_error *error) {
    return answer(first ? &first->product : NULL, second ? &second->product : NULL, witness, error);
}

typedef struct {
    const mindfa_nfa *nfas[2];
    unsigned flags;
    mindfa_text *witness;
    int result;
} SearchQuestion;

static void compare_as_searches(Arena *arena, void *data) {
    SearchQuestion *question = data;
    const Nfa *nfas[2];
    for (int i = 0; i < 2; i++) {
        library_require(
            arena, question->nfas[i] && question->nfas[i]->product.input.kind != INPUT_FLEX, "nfa");
        nfas[i] = pipeline_text_nfa(arena, &question->nfas[i]->product.pipeline);
    }
    library_require(arena, (question->flags & ~(unsigned)MINDFA_LONGEST) == 0, "flags");
    const Comparison comparison =
        compare_searches(arena, nfas, (SearchOptions){.longest = question->flags != 0});
    if (question->witness && !comparison.equivalent) {
        *question->witness = library_text(arena, comparison.witness);
    }
    question->result = !comparison.equivalent;
}

int mindfa_compare_searches(const mindfa_nfa *first, const mindfa_nfa *second, unsigned flags,
                            mindfa_text *witness, mindfa_error *error) {
    SearchQuestion question = {{first, second}, flags, witness, -1};
    if (witness) {
        *witness = (mindfa_text){0};
    }
    Context context = context_of(first ? &first->product : NULL);
    library_call(&context, compare_as_searches, &question, NULL, error);
    return question.result;
}

const char *mindfa_version(void) {
    return MINDFA_VERSION;
}
