#include "codegen/matcher/tokens/wrappers.h"

#include "codegen/emit/templates.h"
#include "codegen/matcher/tokens/actions.h"

// Binds NEXT to the function for one token: <owner>_<suffix>, unless that wraps it.
static void name_next(Job *job, const char *owner, const char *suffix, bool is_wrapped) {
    const bool is_public = !is_wrapped && owner == job->options->name;
    bind_text(&job->bindings, "NEXT",
              arena_printf(job->generator.arena, is_wrapped ? "%s_one_%s" : "%s_%s",
                           is_wrapped ? job->generator.prefix : owner, suffix));
    bind_text(&job->bindings, "LINKAGE", is_public ? "int" : "MDFA_INLINE int");
}

static const char *modes_init(const Job *job) {
    return is_bound(&job->bindings, "MODES") ? "    s->modes.mode = 0;\n    s->modes.count = 0;\n"
                                             : "";
}

void begin_push(Job *job) {
    define_actions(job);
    const bool acts = is_bound(&job->bindings, "ACT");
    const bool counts = job->options->apis[API_POSITION];
    name_next(job, bound_value(&job->bindings, "OWN"), "push_next", acts || counts);
    bind_flag(&job->bindings, "PASSES", acts || counts);
    bind_text(&job->bindings, "PUSH_INIT",
              arena_printf(job->generator.arena, "%s%s%s%s",
                           is_bound(&job->bindings, "KEEPS") ? "    s->kept = 0;\n" : "",
                           acts     ? "    s->passed = s->skipped = 0;\n"
                           : counts ? "    s->passed = 0;\n"
                                    : "",
                           modes_init(job),
                           counts ? "    s->line = s->column = s->next_line = s->next_column = 1;\n"
                                  : ""));
}

void end_push(Job *job, const Bindings *own) {
    bind_text(&job->bindings, "PUSH_FAILURES", bound_value(own, "FAILURE_COUNT"));
    bind_text(&job->bindings, "PUSH_STATE", bound_value(own, "STATE_TYPE"));
    if (is_bound(&job->bindings, "PASSES")) {
        job_render(job, template_push_functions);
    }
}

void begin_scan(Job *job, const char *inner) {
    define_actions(job);
    name_next(job, inner ? inner : bound_value(&job->bindings, "OWN"), "scan",
              is_bound(&job->bindings, "ACT"));
    bind_text(&job->bindings, "INT_WHOLE",
              inner ? arena_printf(job->generator.arena, "MDFA_INLINE int %s", inner)
                    : bound_value(&job->bindings, "INT_OWN"));
    bind_text(&job->bindings, "SCAN_INIT",
              arena_printf(job->generator.arena, "%s%s", modes_init(job),
                           job->options->apis[API_POSITION]
                               ? "    s->counted = 0;\n    s->line = s->column = 1;\n"
                               : ""));
}

void end_scan(Job *job, const char *seeker, const Bindings *own) {
    bind_text(&job->bindings, "SEEKER", seeker);
    bind_text(&job->bindings, "SCAN_FAILURES", bound_value(own, "FAILURE_COUNT"));
    bind_text(&job->bindings, "SCAN_STATE", bound_value(own, "STATE_TYPE"));
    job_render(job, template_scan_functions);
}
