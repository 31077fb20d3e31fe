#include "codegen/matcher/tokens/tagged.h"

#include "codegen/emit/templates.h"
#include "codegen/matcher/tokens/wrappers.h"
#include "codegen/tagged/define.h"
#include "tagged/dfa/overrun.h"

// A memo of the DFA's states keeps scanning linear if each token is reported within some lag.
// Otherwise that takes a memo of the NFA's threads, which is far larger.
static TaggedUse use_of(const Job *job, const TaggedPlan *plan, bool pauses) {
    return tdfa_lag(job->generator.arena, plan->tdfa) == NONE ? USE_SCAN
           : pauses || plan->can_fail_far                     ? USE_MUNCH
                                                              : USE_ANCHORED;
}

// The job's bindings, and then those of the plan's code.
static Bindings with_plan(const Job *job, const TaggedPlan *plan, const Bindings *defined) {
    Bindings own = bindings_copied(&job->bindings);
    for (uint32_t i = 0; i < defined->list.count; i++) {
        bind_text(&own, defined->list.items[i].name, defined->list.items[i].value);
    }
    bind_flag(&own, "CONTEXTS", plan->program->contexts);
    bind_number(&own, "MODE_SIZE", plan->program->mode_size);
    return own;
}

void define_tagged_scan(Job *job, const TaggedPlan *plan) {
    Generator *generator = &job->generator;
    const bool is_shared =
        job->options->apis[API_PUSH] && job->nfa->ignores_lookaround && job->groups.count == 1;
    const TaggedUse use = use_of(job, plan, is_shared);
    begin_scan(job, NULL);
    const char *name = generator_name(generator, "tagged_token");
    const Bindings defined = tagged_define(generator, name, plan, use);
    if (is_shared) {
        job->tagged_token = plan;
        job->token_bindings = defined;
    }
    bind_text(&job->bindings, "TAGGED", name);
    bind_flag(&job->bindings, "CONTEXTS", plan->program->contexts);
    bind_flag(&job->bindings, "FAILURES_AT", is_bound(&defined, "FAILURE_COUNT"));
    bind_number(&job->bindings, "SLOT_COUNT", plan->program->tags.slot_count);
    bind_text(&job->bindings, "OUTCOMES", bound_value(&defined, "OUTCOMES"));
    Bindings own = with_plan(job, plan, &defined);
    bind_text(&own, "SCANNER", arena_printf(generator->arena, "%s_scanner", job->options->name));
    bind_flag(&own, "REMEMBERS", use == USE_SCAN);
    bind_flag(&own, "MAY_SPLIT", job->options->apis[API_SEEK] && plan->program->characters);
    bind_flag(&own, "HAS_MODES", is_bound(&own, "MODES"));
    bind_text(
        &own, "FIRST_ENTRY",
        arena_printf(generator->arena, "(size_t)s->modes.mode * %u", plan->program->mode_size));
    bind_text(&own, "UNMATCHED",
              job->nfa->alphabet->utf8 ? "mdfa_character_size(s->next, s->end)" : "1");
    template_render(&generator->code, template_tagged_token, &own);
    job_render(job, template_tagged_scan);
    end_scan(job, name, &own);
}

static void define_threads(Job *job, const Program *program, Bindings *own) {
    bind_text(own, "THREADS", generator_name(&job->generator, "threads"));
    paused_threads_define(&job->generator, program, own);
    bind_number(own, "SLACK", SCAN_SLACK);
    bind_text(own, "IS_IDLE", "s->reach == 0 && s->counts[0] == 0");
    bind_text(&job->bindings, "PUSH_NUMBERS", bound_value(own, "NUMBERS"));
    bind_text(&job->bindings, "PUSH_REGISTERS", bound_value(own, "REGISTERS"));
    bind_text(&job->bindings, "PUSH_OUTCOMES", bound_value(own, "OUTCOMES"));
}

void define_tagged_push(Job *job) {
    Generator *generator = &job->generator;
    if (!job->tagged_token) {
        job->tagged_token = token_plan_make(generator->arena, job->nfa, ONLY_GROUP_0, false,
                                            job->options->minimizer);
        job->token_bindings =
            tagged_define(generator, generator_name(generator, "pushed_token"), job->tagged_token,
                          use_of(job, job->tagged_token, true));
    }
    Bindings own = with_plan(job, job->tagged_token, &job->token_bindings);
    if (is_bound(&job->token_bindings, "OUTCOMES")) {
        define_threads(job, job->tagged_token->program, &own);
    } else {
        bind_text(&own, "THREADS", NULL);
        bind_text(&own, "SLACK", bound_value(&job->token_bindings, "SLACK"));
        bind_text(&own, "IS_IDLE",
                  is_bound(&own, "FAILURE_COUNT") ? "s->reach == 0 && s->failures[0][0] == 0"
                                                  : "s->reach == 0");
        bind_text(&job->bindings, "PUSH_REGISTERS", bound_value(&own, "REGISTER_COUNT"));
    }
    bind_flag(&job->bindings, "PUSH_CONTEXT", true);
    bind_text(&own, "UNMATCHED",
              job->nfa->alphabet->utf8 ? "mdfa_character_size(reader->text, reader->end)" : "1");
    template_render(&generator->code, template_tagged_push, &own);
    end_push(job, &own);
}
