#include "codegen/matcher/matcher.h"

#include "base/failure.h"
#include "base/file.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"
#include "codegen/matcher/file.h"
#include "codegen/matcher/job/names.h"
#include "codegen/matcher/main.h"
#include "codegen/matcher/search/search.h"
#include "codegen/matcher/search/sets.h"
#include "codegen/matcher/smallest/functions.h"
#include "codegen/matcher/tokens/scan.h"
#include "codegen/tagged/define.h"

// Defines a loop, and binds LOOP to it and TAGGED to nothing.
static Loop define_loop(Job *job, LoopKind kind, const char *suffix, const Dfa *dfa) {
    Loop loop = {.kind = kind, .name = generator_name(&job->generator, suffix), .dfa = dfa};
    loop_define(&job->generator, &loop);
    bind_text(&job->bindings, "LOOP", loop.name);
    bind_text(&job->bindings, "TAGGED", NULL);
    return loop;
}

// Defines a tagged plan, and binds TAGGED to it.
static void define_tagged(Job *job, const char *suffix, const TaggedPlan *plan) {
    const char *name = generator_name(&job->generator, suffix);
    tagged_define(&job->generator, name, plan, USE_ANCHORED);
    bind_text(&job->bindings, "TAGGED", name);
}

// Binds CONDITIONS if the pattern is a conjunction, and returns what else must match.
static const Nfa *define_conditions(Job *job, const char *suffix, bool with_groups) {
    const Conjunction *conjunction =
        conjunction_make(job->generator.arena, job->nfa,
                         (ConjunctionOptions){true, with_groups, job->options->minimizer});
    bind_text(&job->bindings, "CONDITIONS",
              conjunction ? define_conjunction(&job->generator, suffix, conjunction) : NULL);
    return conjunction ? conjunction->rest : job->nfa;
}

// A stream needs the DFA over bytes anyway.
static void define_match(Job *job) {
    if (!job->options->apis[API_STREAM] &&
        define_conditions(job, "whole_conditions", false) != job->nfa) {
        job_render(job, template_match);
        return;
    }
    const TaggedPlan *plan = job->options->apis[API_STREAM]
                                 ? NULL
                                 : plan_over_characters(job->generator.arena, job->nfa, MATCH_WHOLE,
                                                        job->options->minimizer);
    if (plan) {
        define_tagged(job, "whole", plan);
    } else {
        define_loop(job, LOOP_WHOLE, "whole", job_whole_dfa(job));
    }
    job_render(job, template_match);
}

static void define_prefix(Job *job) {
    Arena *arena = job->generator.arena;
    const Minimizer *minimizer = job->options->minimizer;
    const TaggedPlan *plan = job->nfa->ignores_lookaround
                                 ? token_plan_make(arena, job->nfa, ONLY_GROUP_0, false, minimizer)
                                 : plan_over_characters(arena, job->nfa, MATCH_LONGEST, minimizer);
    if (plan) {
        define_tagged(job, "longest", plan);
    } else {
        define_loop(job, LOOP_FORWARD, "longest",
                    minimal_dfa(arena, job->nfa, (SubsetOptions){.text_after = true}, minimizer));
    }
    job_render(job, template_prefix);
}

static void define_stream(Job *job) {
    const Loop loop = define_loop(job, LOOP_RESUME, "resume", job_whole_dfa(job));
    if (!loop.has_table) {
        table_define_verdicts(&job->generator, loop.name, loop.dfa);
    }
    bind_number(&job->bindings, "FIRST_STATE", generated_state(dfa_start(loop.dfa, 0, SIDE_EDGE)));
    job_render(job, template_stream);
}

static void define_match_captures(Job *job) {
    const MatcherOptions *options = job->options;
    const Nfa *nfa = define_conditions(job, "group_conditions", true);
    define_tagged(job, "whole_groups",
                  whole_plan_make(job->generator.arena, nfa, job->groups, options->longest,
                                  options->minimizer));
    job_render(job, template_match_captures);
}

typedef struct {
    Job *job;
    Api current;
} Underway;

static void define_each(Arena *arena, void *data) {
    Underway *progress = data;
    Job *job = progress->job;
    const bool *apis = job->options->apis;
    const struct {
        Api api;
        bool wanted;
        void (*define)(Job *job);
        bool (*define_small)(Job *job);
    } functions[] = {{API_MATCH, apis[API_MATCH], define_match, define_small_match},
                     {API_PREFIX, apis[API_PREFIX], define_prefix, define_small_prefix},
                     {apis[API_FIND]      ? API_FIND
                      : apis[API_REPLACE] ? API_REPLACE
                      : apis[API_SEARCH]  ? API_SEARCH
                                          : API_CAPTURES,
                      apis[API_SEARCH] || job_gives_groups(job, API_SEARCH) || job_finds(job),
                      define_searches, define_small_searches},
                     {API_STREAM, apis[API_STREAM], define_stream, define_small_stream},
                     {API_SCAN, apis[API_SCAN], define_scan, define_small_scan},
                     {API_PUSH, apis[API_PUSH], define_push, define_small_push},
                     {apis[API_SET] ? API_SET : API_FIRST, apis[API_SET] || apis[API_FIRST],
                      define_set, define_small_set},
                     {API_CAPTURES, job_gives_groups(job, API_MATCH), define_match_captures,
                      define_small_match_captures}};
    const bool is_smallest = job->options->style == STYLE_SMALLEST;
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        progress->current = functions[i].api;
        if (!functions[i].wanted || (is_smallest && functions[i].define_small(job))) {
            continue;
        }
        if (is_smallest) {
            note(arena,
                 "%s needs more than a small automaton%s. So it is in the table style: larger, "
                 "and with its tables in RAM on an AVR",
                 api_names[functions[i].api],
                 functions[i].api < API_FIND ? " here, for a large DFA, \\G or lookaround" : "");
            job->generator.style = STYLE_TABLE;
            job->generator.saves_space = true;
        }
        functions[i].define(job);
    }
}

// Each function has automata of its own, so the others may well fit the budget.
static void define_functions(Job *job) {
    Arena *arena = job->generator.arena;
    Underway progress = {job, API_MATCH};
    if (attempt(arena, define_each, &progress)) {
        return;
    }
    for (Api api = 0; api < API_COUNT && arena_context(arena)->failure.problem == PROBLEM_BUDGET;
         api++) {
        if (job->options->apis[api] && api != progress.current) {
            diagnostic_add(&arena_context(arena)->failure,
                           "\nOf the functions in --api, this is for %s.",
                           api_names[progress.current]);
            break;
        }
    }
    fail_again(arena);
}

static Bindings bindings_for_header(Job *job) {
    Text title = {.arena = job->generator.arena};
    c_add_comment_text(&title, job->options->title);
    bind_text(&job->bindings, "TITLE", text_string(&title));
    bind_text(&job->bindings, "VERSION", MINDFA_VERSION);
    bind_text(&job->bindings, "PREFERENCE",
              rules_take_longest(job->nfa->origin, job->options->longest) ? "longest" : "first");
    return bindings_copied(&job->bindings);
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

static Groups groups_for_first(const Job *job) {
    const bool *apis = job->options->apis;
    if (job->nfa->origin->lines.count > 1 &&
        (apis[API_MATCH] || apis[API_SEARCH] || apis[API_SCAN] || job_finds(job))) {
        fail(job->generator.arena, PROBLEM_INPUT,
             "with -f, first counts the groups of each line from 1, and the other functions count "
             "them through the file; compile them apart");
    }
    return groups_of_set(job->generator.arena, job->nfa->origin);
}

Purpose matcher_purpose(const MatcherOptions *options) {
    const bool *apis = options->apis;
    if (apis[API_MATCH] || apis[API_PREFIX] || apis[API_STREAM] || apis[API_SCAN] ||
        apis[API_PUSH] || apis[API_POSITION] || (apis[API_CAPTURES] && !apis[API_FIRST])) {
        return PURPOSE_ANY;
    }
    return !apis[API_SEARCH] && !apis[API_FIND] && !apis[API_REPLACE] ? PURPOSE_SET
           : options->longest                                         ? PURPOSE_ANY
                                                                      : PURPOSE_SEARCH;
}

// Positions are those of tokens.
static const MatcherOptions *checked(Arena *arena, const MatcherOptions *given) {
    if (!slice_is_identifier(slice_of(given->name))) {
        fail(arena, PROBLEM_INPUT, "the name '%s' is not a C identifier",
             abbreviate(arena, slice_of(given->name)));
    }
    MatcherOptions *options = arena_copy(arena, given, 1, sizeof *given);
    options->apis[API_SCAN] |= given->apis[API_POSITION] && !given->apis[API_PUSH];
    return options;
}

Matcher matcher_generate(Arena *arena, const Nfa *nfa, const MatcherOptions *options) {
    options = checked(arena, options);
    Job job = {.generator = generator_make(arena, arena_printf(arena, "mdfa_%s", options->name),
                                           options->style),
               .bindings = {.arena = arena},
               .nfa = nfa,
               .options = options,
               .groups = groups_of_rules(arena, options->apis[API_CAPTURES] ? nfa->origin : NULL)};
    bind_flag(&job.bindings, "FIRST_CAPTURES", job_gives_groups(&job, API_FIRST));
    bind_text(&job.bindings, "NAME", options->name);
    bind_flag(&job.bindings, "CHARACTERS", nfa->alphabet->utf8);
    for (Api api = 0; api < API_COUNT; api++) {
        bind_flag(&job.bindings, api_flags[api], options->apis[api]);
    }
    bind_flag(&job.bindings, "SEARCH_CAPTURES", job_gives_groups(&job, API_SEARCH));
    bind_flag(&job.bindings, "FIND_CAPTURES",
              options->apis[API_FIND] && options->apis[API_CAPTURES]);
    bind_flag(&job.bindings, "MATCH_CAPTURES", job_gives_groups(&job, API_MATCH));
    bind_flag(&job.bindings, "SCAN_CAPTURES", job_gives_groups(&job, API_SCAN));
    job.groups = job.groups.rules && options->apis[API_FIRST] ? groups_for_first(&job) : job.groups;
    bind_constants(&job);
    define_functions(&job);
    const Bindings for_header = bindings_for_header(&job);
    if (options->with_main) {
        define_main(&job);
    }
    return file_of_job(&job, &for_header);
}
