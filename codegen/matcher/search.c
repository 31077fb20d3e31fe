#include "codegen/matcher/search.h"

#include "codegen/emit/templates.h"
#include "codegen/loops/technique.h"
#include "codegen/prefilter/prefilter.h"
#include "codegen/tagged/define.h"
#include "pipeline/search_plan.h"

static void define_loops(Generator *generator, const SearchPlan *plan, const char *prefilter,
                         Bindings *bindings) {
    Loop forward = {.kind = LOOP_FORWARD,
                    .name = generator_name(generator, "forward"),
                    .dfa = plan->forward,
                    .is_search = !plan->at_edge,
                    .prefilter = prefilter};
    loop_define(generator, &forward);
    bind_text(bindings, "FORWARD", forward.name);
    bind_text(bindings, "FORWARD_START",
              loop_start(generator, &forward, "mdfa_side_before(bytes, p)"));
    if (plan->start_method == START_BY_LENGTH) {
        bind_number(bindings, "LENGTH", plan->length);
    } else if (plan->start_method == START_BY_REVERSE) {
        Loop backward = {.kind = LOOP_BACKWARD,
                         .name = generator_name(generator, "backward"),
                         .dfa = plan->backward};
        loop_define(generator, &backward);
        bind_text(bindings, "BACKWARD", backward.name);
        bind_text(bindings, "BACKWARD_START",
                  loop_start(generator, &backward, "mdfa_side_after(match.end, limit)"));
    }
}

// `locate` is the plain search to fall back on, or NULL for the simulation.
static void define_attempts(Generator *generator, const SearchPlan *plan,
                            const TaggedPlan *anchored, const char *name, const char *locate,
                            Bindings *bindings) {
    const bool simulates = !locate && !plan->at_edge && anchored->can_fail_far;
    tagged_define(generator, name, anchored, simulates ? USE_SEARCH : USE_ANCHORED);
    bind_text(bindings, "TAGGED", name);
    bind_text(bindings, "LOCATE", locate);
    bind_flag(bindings, "SIMULATES", simulates);
    bind_flag(bindings, "FALLS_BACK", simulates || locate);
    bind_flag(bindings, "DECODES", anchored->program->characters);
    template_render(&generator->code, template_attempts, bindings);
}

void define_searches(Job *job) {
    Generator *generator = &job->generator;
    const MatcherOptions *options = job->options;
    const SearchPlan plan =
        search_plan_make(generator->arena, job->nfa, options->longest, options->minimizer);
    const char *prefilter = plan.at_edge ? NULL : prefilter_define(generator, plan.pattern);
    const bool is_public = options->apis[API_SEARCH];
    const char *search = is_public ? arena_printf(generator->arena, "%s_search", options->name)
                                   : generator_name(generator, "locate");
    Bindings bindings = {.arena = generator->arena};
    bind_text(&bindings, "NAME", options->name);
    bind_text(&bindings, "SEARCH", search);
    bind_text(&bindings, "PREFILTER", prefilter);
    bind_flag(&bindings, "PUBLIC", is_public);
    bind_flag(&bindings, "ALIGNS", plan.aligns);
    bind_flag(&bindings, "AT_EDGE", plan.at_edge);
    generator->uses_symbols = generator->uses_symbols || plan.aligns;
    if (is_public || !plan.at_edge) {
        if (plan.anchored) {
            define_attempts(generator, &plan, plan.anchored, generator_name(generator, "anchored"),
                            NULL, &bindings);
        } else {
            define_loops(generator, &plan, prefilter, &bindings);
        }
        template_render(&generator->code, template_search, &bindings);
    }
    if (job_gives_groups(job, API_SEARCH)) {
        const TaggedPlan *groups = search_plan_groups(generator->arena, &plan, job->groups);
        define_attempts(generator, &plan, groups, generator_name(generator, "groups"),
                        plan.at_edge ? NULL : search, &bindings);
        template_render(&generator->code, template_captures, &bindings);
    }
}
