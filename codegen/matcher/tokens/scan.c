#include "codegen/matcher/tokens/scan.h"

#include "base/failure.h"
#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/lanes.h"
#include "codegen/loops/munch.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"
#include "codegen/matcher/tokens/actions.h"
#include "codegen/matcher/tokens/masks.h"
#include "codegen/matcher/tokens/tagged.h"
#include "codegen/matcher/tokens/wrappers.h"
#include "dfa/shape.h"
#include "pipeline/pipeline.h"

// By rule: the state in which direct code goes on after a token that is only skipped, or NONE. For
// a rule of several modes that depends on the mode.
static const uint32_t *restarts_of(Job *job, const Dfa *dfa) {
    const RuleSet *rules = job->nfa->origin;
    if (!rules_act(rules) || job->options->apis[API_PUSH] || dfa_looks_behind(dfa)) {
        return NULL;
    }
    uint32_t *restarts = ids_unset(job->generator.arena, (size_t)rules->rules.count + 1);
    bool *is_seen = NEW_ARRAY(job->generator.arena, bool, (size_t)rules->rules.count + 1);
    for (uint32_t mode = 0; mode < rules->conditions.count; mode++) {
        const IdVector *active = &rules->conditions.items[mode].rules;
        for (uint32_t i = 0; i < active->count; i++) {
            const uint32_t rule = active->items[i];
            const Actions *actions = &rule_numbered(rules, rule)->actions;
            restarts[rule] = actions->skips && actions->moves.count == 0 && !is_seen[rule]
                                 ? dfa_start(dfa, mode, SIDE_EDGE)
                                 : NONE;
            is_seen[rule] = true;
        }
    }
    return restarts;
}

// Defines the loop for one token unless that is done, and binds LOOP to it.
static Loop *token_loop(Job *job) {
    Generator *generator = &job->generator;
    Loop *loop = &job->token;
    if (!loop->dfa) {
        const Dfa *dfa =
            minimal_dfa(generator->arena, job->nfa, TOKEN_OPTIONS, job->options->minimizer);
        *loop =
            (Loop){.kind = LOOP_FORWARD,
                   .name = generator_name(generator, "token"),
                   .dfa = dfa,
                   .is_lexer = true,
                   .has_one_caller = job->options->apis[API_SCAN] != job->options->apis[API_PUSH],
                   .restarts = restarts_of(job, dfa)};
        loop_define(generator, loop);
        if (dfa_can_overrun(generator->arena, loop->dfa)) {
            munch_define(generator, loop, MEMO_FAILURES, &job->bindings);
            bind_text(&job->bindings, "RECORD", generator_name(generator, "token_record"));
            bind_text(&job->bindings, "RECORD_TYPE",
                      munch_record_type(generator->arena, loop, MEMO_FAILURES));
        }
    }
    bind_text(&job->bindings, "LOOP", loop->name);
    return loop;
}

// Lanes are faster than masks, but cannot know the mode, and pass over skipped tokens slowly.
static void define_plain_scan(Job *job) {
    const Loop *loop = token_loop(job);
    if (!rules_act(job->nfa->origin)) {
        lanes_define(&job->generator, loop, &job->bindings);
    }
    const SimpleTokens *simple =
        is_bound(&job->bindings, "LANES") ? NULL : masks_plan(job, loop->dfa);
    const char *masks = simple ? generator_name(&job->generator, "masks") : NULL;
    bind_text(&job->bindings, "MASKS", masks);
    begin_scan(job, masks);
    bind_text(&job->bindings, "START",
              start_in_mode(
                  job, loop_start(&job->generator, loop, "mdfa_side_before(s->text, s->next)")));
    bind_text(&job->bindings, "AND_NEXT", loop->restarts ? ", &s->next" : "");
    job_render(job, template_scan);
    end_scan(job, loop->name, &job->bindings);
    if (simple) {
        masks_define(job, simple);
    }
}

static void define_plain_push(Job *job) {
    Generator *generator = &job->generator;
    Loop *loop = token_loop(job);
    paused_munch_define(generator, loop, &job->bindings);
    bind_text(&job->bindings, "START", start_in_mode(job, loop_start(generator, loop, "s->side")));
    job_render(job, template_push);
    end_push(job, &job->bindings);
}

void define_push(Job *job) {
    bind_text(&job->bindings, "KEEPER",
              arena_printf(job->generator.arena, "%s_push", job->options->name));
    bind_text(&job->bindings, "PAUSED", generator_name(&job->generator, "paused"));
    begin_push(job);
    (job->nfa->ignores_lookaround ? define_tagged_push : define_plain_push)(job);
}

void define_scan(Job *job) {
    if (job->options->apis[API_CAPTURES] && job->nfa->legend) {
        fail(job->generator.arena, PROBLEM_INPUT,
             "the rules of an automaton have no groups to capture");
    }
    Arena *arena = job->generator.arena;
    const MatcherOptions *options = job->options;
    const TaggedPlan *plan =
        options->apis[API_CAPTURES] || job->nfa->ignores_lookaround
            ? token_plan_make(arena, job->nfa, job->groups, options->longest, options->minimizer)
        : options->apis[API_PUSH]
            ? NULL
            : plan_over_characters(arena, job->nfa, MATCH_LONGEST, options->minimizer);
    if (plan) {
        define_tagged_scan(job, plan);
    } else {
        define_plain_scan(job);
    }
}
