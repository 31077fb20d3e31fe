#include "codegen/matcher/smallest/scanners.h"

#include "codegen/emit/templates.h"
#include "codegen/matcher/smallest/runners.h"
#include "codegen/matcher/tokens/wrappers.h"

// Defines the machine for tokens, unless that is done.
static Bindings token_bindings(Job *job, const Runner *runner) {
    if (!job->token_bindings.arena) {
        const Machine *machine = runner->code->machine;
        job->token_bindings = runner_define(job, runner, "token");
        if (runner->can_fail_far) {
            // The list also has its length, the current scan, and room for a run that just died.
            const uint32_t count = machine_most_failures(job->generator.arena, machine) + 3;
            bind_number(&job->token_bindings, "FAILURE_COUNT", count);
            bind_number(&job->token_bindings, "LAG", machine->lag);
            note_stack(job, runner, count, 0);
            template_render(&job->generator.code, template_small_failures, &job->token_bindings);
        }
    }
    Bindings bindings = bindings_copied(&job->token_bindings);
    static const char *const newer[] = {"LINKAGE", "NEXT", "SCAN_INIT", "PUSH_INIT"};
    for (size_t i = 0; i < COUNT_OF(newer); i++) {
        bind_text(&bindings, newer[i], bound_value(&job->bindings, newer[i]));
    }
    bind_text(&bindings, "ENTRY", is_bound(&bindings, "MODES") ? "s->modes.mode" : "0");
    return bindings;
}

static Runner plan_tokens(const Job *job, Groups groups) {
    return runner_plan(job, job->nfa,
                       (RunnerOptions){.kind = MATCH_LONGEST,
                                       .groups = groups,
                                       .with_modes = true,
                                       .gives_back = groups.count == 1});
}

// A token is read again for its groups. If that run must see past the token, nothing stops it
// there, so it is linear only if it ends soon by itself.
bool define_small_scan(Job *job) {
    const Runner tokens = plan_tokens(job, ONLY_GROUP_0);
    if (!tokens.code || (job->options->apis[API_CAPTURES] && job->nfa->legend)) {
        return false;
    }
    const bool with_groups = job->groups.count > 1;
    const bool sees_past = job->nfa->ignores_lookaround || tokens.code->machine->by_side.count > 0;
    const Runner groups = with_groups ? plan_tokens(job, job->groups) : tokens;
    if (!groups.code || (with_groups && sees_past && groups.can_fail_far)) {
        return false;
    }
    begin_scan(job, NULL);
    Bindings bindings = token_bindings(job, &tokens);
    const Bindings own = with_groups ? runner_define(job, &groups, "token_groups") : bindings;
    bind_text(&job->bindings, "TAGGED", bound_value(&own, "MACHINE"));
    bind_text(&bindings, "TAGGED", bound_value(&own, "MACHINE"));
    bind_text(&bindings, "GROUPS_END",
              !with_groups ? NULL
              : sees_past  ? "(size_t)(s->end - s->text)"
                           : "spans[1]");
    template_render(&job->generator.code, template_small_scan, &bindings);
    end_scan(job, bound_value(&bindings, "MACHINE"), &bindings);
    return true;
}

bool define_small_push(Job *job) {
    const Runner tokens = plan_tokens(job, ONLY_GROUP_0);
    if (!tokens.code || (job->options->apis[API_SCAN] && !job->token_bindings.arena)) {
        return false;
    }
    begin_push(job);
    Bindings bindings = token_bindings(job, &tokens);
    bind_flag(&job->bindings, "PUSH_CONTEXT", tokens.contexts);
    template_render(&job->generator.code, template_small_push, &bindings);
    end_push(job, &bindings);
    return true;
}
