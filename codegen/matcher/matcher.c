#include "codegen/matcher/matcher.h"

#include "base/failure.h"
#include "base/file.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/lanes.h"
#include "codegen/loops/munch.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"
#include "codegen/matcher/search.h"
#include "dfa/shape.h"

const char *const api_names[] = {"match", "prefix", "search", "stream", "scan", NULL};

// The flag in the templates for each Api.
static const char *const api_flags[] = {"MATCH", "PREFIX", "SEARCH", "STREAM", "SCAN"};

typedef struct {
    Generator generator;
    Bindings bindings;
    const Nfa *nfa;
    const MatcherOptions *options;
    const Dfa *whole; // once match or stream has needed it
} Job;

static const Dfa *build_dfa(const Job *job, SubsetOptions options) {
    return minimal_dfa(job->generator.arena, job->nfa, options, job->options->minimizer);
}

static const Dfa *whole_dfa(Job *job) {
    return job->whole = job->whole ? job->whole : build_dfa(job, (SubsetOptions){0});
}

// Defines a loop, and binds LOOP to it.
static Loop define_loop(Job *job, LoopKind kind, const char *suffix, const Dfa *dfa) {
    Loop loop = {.kind = kind, .name = generator_name(&job->generator, suffix), .dfa = dfa};
    loop_define(&job->generator, &loop);
    bind_text(&job->bindings, "LOOP", loop.name);
    return loop;
}

static void render(Job *job, const char *const *template) {
    template_render(&job->generator.code, template, &job->bindings);
}

static void define_match(Job *job) {
    define_loop(job, LOOP_WHOLE, "whole", whole_dfa(job));
    render(job, template_match);
}

static void define_prefix(Job *job) {
    define_loop(job, LOOP_FORWARD, "longest", build_dfa(job, (SubsetOptions){.text_after = true}));
    render(job, template_prefix);
}

static void define_search(Job *job) {
    const MatcherOptions *options = job->options;
    const SearchPlan plan =
        search_plan_make(job->generator.arena, job->nfa, options->longest, options->minimizer);
    search_define(&job->generator, options->name, &plan);
}

static void define_stream(Job *job) {
    const Loop loop = define_loop(job, LOOP_RESUME, "resume", whole_dfa(job));
    if (!loop.has_table) {
        table_define_verdicts(&job->generator, loop.name, loop.dfa);
    }
    bind_number(&job->bindings, "FIRST_STATE", generated_state(dfa_start(loop.dfa, 0, SIDE_EDGE)));
    render(job, template_stream);
}

static void define_scan(Job *job) {
    Generator *generator = &job->generator;
    Loop loop = define_loop(job, LOOP_FORWARD, "token", build_dfa(job, TOKEN_OPTIONS));
    if (dfa_can_overrun(generator->arena, loop.dfa)) {
        munch_define(generator, &loop, MEMO_FAILURES, &job->bindings);
        bind_text(&job->bindings, "RECORD", generator_name(generator, "token_record"));
        bind_text(&job->bindings, "RECORD_TYPE",
                  munch_record_type(generator->arena, &loop, MEMO_FAILURES));
    }
    bind_text(&job->bindings, "START",
              loop_start(generator, &loop, "mdfa_side_before(s->text, s->next)"));
    generator->uses_utf8 = generator->uses_utf8 || job->nfa->alphabet->utf8;
    lanes_define(generator, &loop, &job->bindings);
    render(job, template_scan);
}

static void check_rule_name(Arena *arena, const RuleSet *rules, const Rule *rule) {
    static const char *const taken[] = {"match",       "prefix",      "search",         "stream",
                                        "stream_init", "stream_feed", "stream_accepts", "scan",
                                        "scanner",     "scanner_init"};
    for (size_t i = 0; i < COUNT_OF(taken); i++) {
        if (slice_equals(slice_of(rule->name), taken[i])) {
            fail_at(arena, rules->source, rule->span,
                    "the constant for the rule '%s' would clash with a generated function or type; "
                    "rename the rule",
                    rule->name);
        }
    }
}

static void bind_rules(Job *job) {
    Arena *arena = job->generator.arena;
    const RuleSet *rules = job->nfa->origin;
    Text constants = {.arena = arena};
    Text names = {.arena = arena};
    for (uint32_t number = 1; rules && number <= rules->rules.count; number++) {
        const Rule *rule = rule_numbered(rules, number);
        if (rule->name) {
            check_rule_name(arena, rules, rule);
            text_printf(&constants, "%s    %s_%s = %u", number > 1 ? ",\n" : "", job->options->name,
                        rule->name, number);
            text_printf(&names, "%s\"%s\"", number > 1 ? ",\n        " : "", rule->name);
        }
    }
    bind_text(&job->bindings, "RULE_CONSTANTS",
              constants.data ? arena_printf(arena, "enum {\n%s\n};\n", constants.data) : NULL);
    bind_text(&job->bindings, "RULE_NAMES", names.data ? names.data : "\"1\"");
}

static void define_main(Job *job) {
    const Api api = job->options->main_api;
    job->generator.uses_utf8 = job->generator.uses_utf8 || job->nfa->alphabet->utf8;
    for (Api other = 0; other < API_COUNT; other++) {
        bind_flag(&job->bindings, api_flags[other], other == api);
    }
    bind_flag(&job->bindings, "READS_FILE", api == API_SEARCH || api == API_SCAN);
    render(job, template_main);
}

static Text render_header(Job *job) {
    Text title = {.arena = job->generator.arena};
    c_add_comment_text(&title, job->options->title);
    bind_text(&job->bindings, "TITLE", text_string(&title));
    bind_text(&job->bindings, "VERSION", MINDFA_VERSION);
    bind_text(&job->bindings, "PREFERENCE", job->options->longest ? "longest" : "first");
    Text header = {.arena = job->generator.arena};
    template_render(&header, template_header, &job->bindings);
    return header;
}

MatcherOptions matcher_defaults(const Input *input) {
    MatcherOptions options = {.name = "re",
                              .title = input->kind == INPUT_PATTERN
                                           ? input_title(input)
                                           : slice_of(file_base_name(input->source->name)),
                              .main_api = input_has_rules(input) ? API_SCAN : API_MATCH};
    options.apis[options.main_api] = true;
    return options;
}

Matcher matcher_generate(Arena *arena, const Nfa *nfa, const MatcherOptions *options) {
    static void (*const definers[])(Job *) = {define_match, define_prefix, define_search,
                                              define_stream, define_scan};
    if (!slice_is_identifier(slice_of(options->name))) {
        fail(arena, PROBLEM_INPUT, "the name '%s' is not a C identifier",
             abbreviate(arena, slice_of(options->name)));
    }
    Job job = {generator_make(arena, arena_printf(arena, "mdfa_%s", options->name), options->style),
               {.arena = arena},
               nfa,
               options,
               NULL};
    bind_text(&job.bindings, "NAME", options->name);
    bind_flag(&job.bindings, "CHARACTERS", nfa->alphabet->utf8);
    if (options->apis[API_SCAN]) {
        bind_rules(&job);
    }
    for (Api api = 0; api < API_COUNT; api++) {
        bind_flag(&job.bindings, api_flags[api], options->apis[api]);
        if (options->apis[api]) {
            definers[api](&job);
        }
    }
    const Text header = render_header(&job);
    if (options->with_main) {
        define_main(&job);
    }
    Text source = {.arena = arena};
    text_add(&source, header.data);
    generator_finish(&job.generator, &source);
    // Each template ends with a blank line, which the end of a file does not need.
    return (Matcher){{source.data, source.size - 1}, {header.data, header.size - 1}};
}
