#include "codegen/matcher/smallest/functions.h"

#include "base/failure.h"
#include "codegen/bytecode/listing.h"
#include "codegen/bytecode/plain_tests.h"
#include "codegen/emit/templates.h"
#include "codegen/matcher/smallest/runners.h"
#include "codegen/matcher/tokens/scan.h"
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
    const Runner runner =
        runner_plan(job, nfa_over_bytes(arena, rules),
                    (RunnerOptions){kind_of_search(job), groups, true, true, false});
    if (!runner.code) {
        return false;
    }
    Bindings bindings = runner_define(job, &runner, "rules");
    runner_define_search(job, &runner, &bindings);
    return render(job, &bindings, "FOR_SET");
}

// Defines the machine for tokens, unless that is done.
static Bindings token_bindings(Job *job, const Runner *runner) {
    if (!job->small_tokens.arena) {
        job->small_tokens = runner_define(job, runner, "token");
        if (runner->can_fail_far) {
            // The list also has its length, the current scan, and room for a run that just died.
            const uint32_t count =
                machine_most_failures(job->generator.arena, runner->code->machine) + 3;
            bind_number(&job->small_tokens, "FAILURE_COUNT", count);
            bind_number(&job->bindings, "FAILURE_COUNT", count);
            bind_text(&job->bindings, "FAILURE_TYPE",
                      bound_value(&job->small_tokens, "STATE_TYPE"));
            note_stack(job, runner, count, 0);
            template_render(&job->generator.code, template_small_failures, &job->small_tokens);
        }
    }
    Bindings bindings = bindings_copied(&job->small_tokens);
    static const char *const newer[] = {"LINKAGE", "NEXT", "SCAN_INIT", "PUSH_INIT"};
    for (size_t i = 0; i < COUNT_OF(newer); i++) {
        bind_text(&bindings, newer[i], bound_value(&job->bindings, newer[i]));
    }
    bind_text(&bindings, "ENTRY", is_bound(&bindings, "MODES") ? "s->modes.mode" : "0");
    return bindings;
}

static Runner plan_tokens(const Job *job, Groups groups) {
    return runner_plan(
        job, job->nfa,
        (RunnerOptions){.kind = MATCH_LONGEST, .groups = groups, .with_modes = true});
}

// Without a memo of its threads, a tagged machine is linear only if it reads little past a token.
bool define_small_scan(Job *job) {
    const bool looks_around = job->nfa->ignores_lookaround;
    const bool with_groups = job->options->apis[API_CAPTURES];
    const Runner tokens = plan_tokens(job, looks_around ? job->groups : ONLY_GROUP_0);
    const Runner groups = with_groups && !looks_around ? plan_tokens(job, job->groups) : tokens;
    const bool sees_past =
        looks_around || (with_groups && tokens.code && tokens.code->machine->by_side.count > 0);
    if (!tokens.code || !groups.code || (sees_past && groups.can_fail_far) ||
        (with_groups && job->nfa->legend) ||
        (looks_around && rules_look_far_ahead(job->generator.arena, job->nfa->origin))) {
        return false;
    }
    begin_scan(job);
    Bindings bindings = token_bindings(job, &tokens);
    const char *tagged = bound_value(&bindings, "MACHINE");
    if (with_groups && !looks_around) {
        const Bindings own = runner_define(job, &groups, "token_groups");
        tagged = bound_value(&own, "MACHINE");
    }
    bind_text(&job->bindings, "TAGGED", tagged);
    bind_text(&bindings, "TAGGED", tagged);
    bind_text(&bindings, "GROUPS_END", sees_past ? "(size_t)(s->end - s->text)" : "spans[1]");
    template_render(&job->generator.code, template_small_scan, &bindings);
    end_scan(job);
    return true;
}

bool define_small_push(Job *job) {
    const Runner tokens =
        job->nfa->ignores_lookaround ? (Runner){0} : plan_tokens(job, ONLY_GROUP_0);
    if (!tokens.code || (job->options->apis[API_SCAN] && !job->small_tokens.arena)) {
        return false;
    }
    begin_push(job);
    Bindings bindings = token_bindings(job, &tokens);
    const char *entry = bound_value(&bindings, "ENTRY");
    bind_text(&bindings, "PUSH_ENTRY",
              is_bound(&bindings, "LOOKS_BEHIND")
                  ? arena_printf(job->generator.arena, "(size_t)%s * MDFA_SIDES + s->side", entry)
                  : entry);
    template_render(&job->generator.code, template_small_push, &bindings);
    end_push(job);
    return true;
}
