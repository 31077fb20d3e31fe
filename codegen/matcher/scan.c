#include "codegen/matcher/scan.h"

#include "base/failure.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/lanes.h"
#include "codegen/loops/munch.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"
#include "codegen/tagged/define.h"
#include "dfa/shape.h"
#include "pipeline/pipeline.h"
#include "tagged/simulation.h"

// Defines the loop for one token unless that is done, and binds LOOP to it.
static Loop *token_loop(Job *job) {
    Generator *generator = &job->generator;
    Loop *loop = &job->token;
    if (!loop->dfa) {
        *loop = (Loop){
            .kind = LOOP_FORWARD,
            .name = generator_name(generator, "token"),
            .dfa = minimal_dfa(generator->arena, job->nfa, TOKEN_OPTIONS, job->options->minimizer)};
        loop_define(generator, loop);
        if (dfa_can_overrun(generator->arena, loop->dfa)) {
            munch_define(generator, loop, MEMO_FAILURES, &job->bindings);
            bind_text(&job->bindings, "RECORD", generator_name(generator, "token_record"));
            bind_text(&job->bindings, "RECORD_TYPE",
                      munch_record_type(generator->arena, loop, MEMO_FAILURES));
        }
    }
    bind_text(&job->bindings, "LOOP", loop->name);
    generator->uses_utf8 = generator->uses_utf8 || job->nfa->alphabet->utf8;
    return loop;
}

static void define_plain_scan(Job *job) {
    const Loop *loop = token_loop(job);
    bind_text(&job->bindings, "START",
              loop_start(&job->generator, loop, "mdfa_side_before(s->text, s->next)"));
    lanes_define(&job->generator, loop, &job->bindings);
    job_render(job, template_scan);
}

static void refuse_lookaround(Arena *arena, const RuleSet *rules) {
    fail_at(arena, rules->source, rules_first_look(rules)->span,
            "--api push supports no lookaround, atomic group or Unicode \\b; --api scan does");
}

void define_push(Job *job) {
    Generator *generator = &job->generator;
    if (job->nfa->ignores_lookaround) {
        refuse_lookaround(generator->arena, job->nfa->origin);
    }
    Loop *loop = token_loop(job);
    loop_require_table(generator, loop);
    table_define_leads_on(generator, loop->name, loop->dfa);
    generator->uses_sides = true;
    bind_text(&job->bindings, "START", loop_start(generator, loop, "s->side"));
    job_render(job, template_push);
}

// Lookahead can read far past a token without failing.
static void define_tagged_scan(Job *job, const TaggedPlan *plan) {
    Generator *generator = &job->generator;
    const bool remembers = plan->can_fail_far || job->nfa->ignores_lookaround;
    const char *name = generator_name(generator, "tagged_token");
    tagged_define(generator, name, plan, remembers ? USE_SCAN : USE_ANCHORED);
    bind_text(&job->bindings, "TAGGED", name);
    bind_flag(&job->bindings, "CONTEXTS", plan->program->contexts);
    bind_number(&job->bindings, "SLOT_COUNT", plan->program->tags.slot_count);
    if (remembers) {
        bind_number(&job->bindings, "OUTCOMES", 2 * outcome_capacity(plan->program));
    }
    job_render(job, template_tagged_scan);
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
