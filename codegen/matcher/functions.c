#include "codegen/matcher/functions.h"

#include "base/failure.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/hot_states.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"
#include "codegen/matcher/job/kinds.h"
#include "codegen/matcher/job/names.h"
#include "codegen/matcher/search/search.h"
#include "codegen/matcher/search/sets.h"
#include "codegen/matcher/smallest/functions.h"
#include "codegen/matcher/smallest/scanners.h"
#include "codegen/matcher/tokens/scan.h"
#include "codegen/tagged/define.h"

// In compact code, a DFA of more states than this is smaller as a table. The states that texts
// visit most still get this many bytes of direct code, since most calls end in them.
enum { FEW_STATES = 32, HOT_BYTES = 800 };

// Defines a loop, and binds LOOP to it and TAGGED to nothing.
static Loop define_loop(Job *job, LoopKind kind, const char *suffix, const Dfa *dfa) {
    Loop loop = {.kind = kind, .name = generator_name(&job->generator, suffix), .dfa = dfa};
    if (job->generator.is_compact && kind != LOOP_RESUME && dfa->state_count > FEW_STATES) {
        loop.hot = hot_states(job->generator.arena, dfa, HOT_BYTES);
    }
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
    Text general;    // the functions that the smallest style has left to another
    bool only_finds; // among those
} Underway;

static void define_wanted(Arena *arena, void *data) {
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
    (void)arena;
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        progress->current = functions[i].api;
        if (!functions[i].wanted || (is_smallest && functions[i].define_small(job))) {
            continue;
        }
        if (is_smallest) {
            text_printf(&progress->general, "%s%s", progress->general.size > 0 ? " and " : "",
                        api_names[functions[i].api]);
            progress->only_finds &= api_finds(functions[i].api);
            job->generator.style = STYLE_TABLE;
            job->generator.saves_space = true;
        }
        functions[i].define(job);
    }
}

static void note_fallback(const Underway *progress) {
    const MatcherOptions *options = progress->job->options;
    const bool is_one = !strchr(text_string(&progress->general), ' ');
    if (progress->general.size > 0) {
        note(progress->general.arena,
             "%s%s%s %s more than a small automaton%s. So %s in the table style: larger, and with "
             "%s tables in RAM on an AVR",
             progress->general.data, options->is_each ? " of " : "",
             options->is_each ? options->name : "", is_one ? "needs" : "need",
             progress->only_finds ? "" : " here, for a large DFA, \\G or lookaround",
             is_one ? "it is" : "they are", is_one ? "its" : "their");
    }
}

// Each function has automata of its own, so the others may well fit the budget.
static void define_functions(Job *job) {
    Arena *arena = job->generator.arena;
    Underway progress = {job, API_MATCH, {.arena = arena}, true};
    if (attempt(arena, define_wanted, &progress)) {
        note_fallback(&progress);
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

Job job_with_functions(Generator generator, const Nfa *nfa, const MatcherOptions *options) {
    Arena *arena = generator.arena;
    Job job = {.generator = generator,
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
    begin_kinds(&job);
    define_functions(&job);
    end_kinds(&job);
    bind_text(&job.bindings, "PREFERENCE",
              rules_take_longest(nfa->origin, options->longest) ? "longest" : "first");
    return job;
}
