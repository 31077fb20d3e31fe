#include "codegen/matcher/smallest/functions.h"

#include "base/failure.h"
#include "codegen/bytecode/listing.h"
#include "codegen/bytecode/plain_tests.h"
#include "codegen/emit/templates.h"
#include "codegen/matcher/smallest/runners.h"
#include "nfa/transform.h"
#include "pipeline/conjunction.h"
#include "pipeline/pipeline.h"
#include "pipeline/sets/parts.h"

static bool render(Job *job, Bindings *bindings, const char *function) {
    bind_flag(bindings, function, true);
    template_render(&job->generator.code, template_small_functions, bindings);
    return true;
}

// Match and stream share a machine, so the first defines both.
static bool define_whole(Job *job) {
    Generator *generator = &job->generator;
    const bool *apis = job->options->apis;
    const Bytecode *code =
        bytecode_make(generator->arena, machine_of_dfa(generator->arena, job_whole_dfa(job), true));
    if (!code) {
        return false;
    }
    Bindings bindings = bindings_copied(&job->bindings);
    bind_text(&bindings, "DIRECT", apis[API_STREAM] ? NULL : plain_tests(generator->arena, code));
    if (!is_bound(&bindings, "DIRECT")) {
        listing_define(generator, generator_name(generator, "whole"), code, &bindings);
    }
    bind_flag(&bindings, "FOR_STREAM", apis[API_STREAM]);
    return job->has_small_whole =
               render(job, &bindings, apis[API_MATCH] ? "FOR_MATCH" : "FOR_STREAM");
}

bool define_small_match(Job *job) {
    const ConjunctionOptions options = {true, false, job->options->minimizer};
    return (job->options->apis[API_STREAM] ||
            !conjunction_make(job->generator.arena, job->nfa, options)) &&
           define_whole(job);
}

bool define_small_stream(Job *job) {
    return job->options->apis[API_MATCH] ? job->has_small_whole : define_whole(job);
}

static bool define_run(Job *job, RunnerOptions options, const char *suffix, const char *function) {
    const Runner runner = runner_plan(job, job->nfa, options);
    if (!runner.code) {
        return false;
    }
    Bindings bindings = runner_define(job, &runner, suffix);
    return render(job, &bindings, function);
}

bool define_small_prefix(Job *job) {
    return define_run(job, (RunnerOptions){.kind = MATCH_LONGEST, .groups = ONLY_GROUP_0},
                      "longest", "FOR_PREFIX");
}

bool define_small_match_captures(Job *job) {
    return define_run(job,
                      (RunnerOptions){.kind = MATCH_WHOLE, .groups = job->groups, .keeps = true},
                      "whole_groups", "FOR_WHOLE_GROUPS");
}

static MatchKind kind_of_search(const Job *job) {
    return rules_take_longest(job->nfa->origin, job->options->longest) ? MATCH_LONGEST
                                                                       : MATCH_FIRST;
}

static const Nfa *nfa_over_bytes(Arena *arena, const RuleSet *rules) {
    return nfa_spelled(arena, nfa_of_rules(arena, rules), true);
}

bool define_small_searches(Job *job) {
    if (job_finds(job)) {
        return false;
    }
    Arena *arena = job->generator.arena;
    const RuleSet *rules = job->nfa->origin;
    const bool with_groups = job_gives_groups(job, API_SEARCH);
    const Runner runner = runner_plan(
        job,
        rules && rules->has_modes ? nfa_over_bytes(arena, rules_without_modes(arena, rules))
                                  : job->nfa,
        (RunnerOptions){.kind = kind_of_search(job),
                        .groups = with_groups ? job->groups : ONLY_GROUP_0,
                        .keeps = true,
                        .searches = true});
    if (!runner.code) {
        return false;
    }
    Bindings bindings = runner_define(job, &runner, "anchored");
    runner_define_search(job, &runner, &bindings);
    bind_text(&bindings, "FIND", generator_name(&job->generator, "groups_first"));
    bind_flag(&bindings, "FOR_SEARCH", job->options->apis[API_SEARCH]);
    return render(job, &bindings, with_groups ? "FOR_CAPTURES" : "FOR_SEARCH");
}

// Each rule becomes a mode of its own.
bool define_small_set(Job *job) {
    Arena *arena = job->generator.arena;
    if (!job->nfa->origin || rules_set_size(job->nfa->origin) - 1 >= UINT8_MAX) {
        return false;
    }
    const Parts parts = parts_of_set(arena, job->nfa->origin);
    RuleSet *rules = rules_of_parts(arena, job->nfa->origin, parts.items, parts.count);
    rules->has_modes = true;
    rules->conditions.count = 0;
    for (uint32_t rule = 1; rule <= parts.count; rule++) {
        Condition own = {0};
        PUSH(arena, &own.rules, rule);
        PUSH(arena, &rules->conditions, own);
    }
    const Groups groups = groups_of_rules(arena, job_gives_groups(job, API_FIRST) ? rules : NULL);
    const Runner runner = runner_plan(
        job, nfa_over_bytes(arena, rules),
        (RunnerOptions){
            .kind = kind_of_search(job), .groups = groups, .with_modes = true, .keeps = true});
    if (!runner.code) {
        return false;
    }
    Bindings bindings = runner_define(job, &runner, "rules");
    runner_define_search(job, &runner, &bindings);
    return render(job, &bindings, "FOR_SET");
}
