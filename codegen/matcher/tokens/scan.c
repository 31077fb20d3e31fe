#include "codegen/matcher/tokens/scan.h"

#include "base/failure.h"
#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/lanes.h"
#include "codegen/loops/munch.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"
#include "codegen/matcher/tokens/actions.h"
#include "codegen/tagged/define.h"
#include "dfa/shape.h"
#include "pipeline/pipeline.h"
#include "tagged/simulation.h"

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
        *loop = (Loop){.kind = LOOP_FORWARD,
                       .name = generator_name(generator, "token"),
                       .dfa = dfa,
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

// Binds NEXT to the function for one token: the public one, unless another wraps it.
static void name_next(Job *job, const char *own, bool is_wrapped) {
    Arena *arena = job->generator.arena;
    bind_text(&job->bindings, "LINKAGE", is_wrapped ? "MDFA_INLINE int" : "int");
    bind_text(&job->bindings, "NEXT",
              is_wrapped ? arena_printf(arena, "%s_one_%s", job->generator.prefix, own)
                         : arena_printf(arena, "%s_%s", job->options->name, own));
}

static void define_plain_scan(Job *job) {
    const Loop *loop = token_loop(job);
    bind_text(&job->bindings, "START",
              start_in_mode(
                  job, loop_start(&job->generator, loop, "mdfa_side_before(s->text, s->next)")));
    bind_text(&job->bindings, "AND_NEXT", loop->restarts ? ", &s->next" : "");
    // Direct code passes over skipped tokens faster than lanes do, which also cannot know the mode.
    if (!is_bound(&job->bindings, "ACT")) {
        lanes_define(&job->generator, loop, &job->bindings);
    }
    job_render(job, template_scan);
}

static void define_plain_push(Job *job) {
    Generator *generator = &job->generator;
    Loop *loop = token_loop(job);
    paused_munch_define(generator, loop, &job->bindings);
    bind_text(&job->bindings, "START", start_in_mode(job, loop_start(generator, loop, "s->side")));
    job_render(job, template_push);
}

static void define_push_by_threads(Job *job) {
    Generator *generator = &job->generator;
    const Program *program = program_make(
        generator->arena, job->nfa,
        &(ProgramOptions){.kind = MATCH_LONGEST, .groups = ONLY_GROUP_0, .with_modes = true});
    Bindings own = bindings_copied(&job->bindings);
    paused_threads_define(generator, program, &own);
    bind_number(&own, "MODE_SIZE", program->mode_size);
    template_render(&generator->code, template_push_threads, &own);
    bind_text(&job->bindings, "PUSH_NUMBERS", bound_value(&own, "NUMBERS"));
    bind_text(&job->bindings, "PUSH_REGISTERS", bound_value(&own, "REGISTERS"));
    bind_text(&job->bindings, "PUSH_OUTCOMES", bound_value(&own, "OUTCOMES"));
}

static const char *modes_init(const Job *job) {
    return is_bound(&job->bindings, "MODES") ? "    s->modes.mode = 0;\n    s->modes.count = 0;\n"
                                             : "";
}

void begin_push(Job *job) {
    define_actions(job);
    const bool acts = is_bound(&job->bindings, "ACT");
    const bool counts = job->options->apis[API_POSITION];
    name_next(job, "push_next", acts || counts);
    bind_flag(&job->bindings, "PASSES", acts || counts);
    bind_text(&job->bindings, "PUSH_INIT",
              arena_printf(job->generator.arena, "%s%s%s",
                           acts     ? "    s->passed = s->skipped = 0;\n"
                           : counts ? "    s->passed = 0;\n"
                                    : "",
                           modes_init(job),
                           counts ? "    s->line = s->column = s->next_line = s->next_column = 1;\n"
                                  : ""));
}

void end_push(Job *job) {
    if (is_bound(&job->bindings, "PASSES")) {
        job_render(job, template_push_functions);
    }
}

void define_push(Job *job) {
    bind_text(&job->bindings, "KEEPER",
              arena_printf(job->generator.arena, "%s_push", job->options->name));
    bind_text(&job->bindings, "PAUSED", generator_name(&job->generator, "paused"));
    bind_text(&job->bindings, "THREADS", generator_name(&job->generator, "threads"));
    begin_push(job);
    (job->nfa->ignores_lookaround ? define_push_by_threads : define_plain_push)(job);
    end_push(job);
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
    Bindings own = bindings_copied(&job->bindings);
    bind_text(&own, "SCANNER", arena_printf(generator->arena, "%s_scanner", job->options->name));
    bind_flag(&own, "REMEMBERS", remembers);
    bind_flag(&own, "HAS_MODES", is_bound(&own, "MODES"));
    bind_text(
        &own, "FIRST_ENTRY",
        arena_printf(generator->arena, "(size_t)s->modes.mode * %u", plan->program->mode_size));
    bind_text(&own, "UNMATCHED",
              job->nfa->alphabet->utf8 ? "mdfa_character_size(s->next, s->end)" : "1");
    template_render(&generator->code, template_tagged_token, &own);
    job_render(job, template_tagged_scan);
}

void begin_scan(Job *job) {
    define_actions(job);
    name_next(job, "scan", is_bound(&job->bindings, "ACT"));
    bind_text(&job->bindings, "SCAN_INIT",
              arena_printf(job->generator.arena, "%s%s", modes_init(job),
                           job->options->apis[API_POSITION]
                               ? "    s->counted = 0;\n    s->line = s->column = 1;\n"
                               : ""));
}

void end_scan(Job *job) {
    job_render(job, template_scan_functions);
}

void define_scan(Job *job) {
    if (job->options->apis[API_CAPTURES] && job->nfa->legend) {
        fail(job->generator.arena, PROBLEM_INPUT,
             "the rules of an automaton have no groups to capture");
    }
    Arena *arena = job->generator.arena;
    const MatcherOptions *options = job->options;
    begin_scan(job);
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
    end_scan(job);
}
