#include "codegen/matcher/search.h"

#include "base/failure.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/technique.h"
#include "codegen/matcher/sets.h"
#include "codegen/prefilter/prefilter.h"
#include "codegen/tagged/define.h"
#include "pipeline/search_report.h"

typedef struct {
    Generator *generator;
    SearchPlan plan;
    Bindings bindings;
    const char *dfa_prefilter; // the one for the forward DFA, or NULL
} Printer;

// The default style searches as `fastest` does, since direct code for a forward DFA is slow.
static void define_search_loop(Generator *generator, Loop *loop) {
    const Style style = generator->style;
    generator->style = style == STYLE_DEFAULT ? STYLE_FASTEST : style;
    loop_define(generator, loop);
    generator->style = style;
}

static void define_by_dfas(Printer *self, const char *name, bool is_public) {
    Generator *generator = self->generator;
    const SearchPlan *plan = &self->plan;
    Loop forward = {.kind = LOOP_FORWARD,
                    .name = generator_name(generator, "forward"),
                    .dfa = plan->forward,
                    .is_search = true,
                    .prefilter = self->dfa_prefilter};
    Loop backward = {.kind = LOOP_BACKWARD,
                     .name = generator_name(generator, "backward"),
                     .dfa = plan->backward};
    if (plan->forward) {
        define_search_loop(generator, &forward);
        bind_text(&self->bindings, "FORWARD", forward.name);
        bind_text(&self->bindings, "FORWARD_START",
                  loop_start(generator, &forward, "mdfa_side_before(bytes, p)"));
    }
    define_search_loop(generator, &backward);
    bind_text(&self->bindings, "BACKWARD", backward.name);
    bind_text(&self->bindings, "BACKWARD_START",
              loop_start(generator, &backward, "mdfa_side_after(last, limit)"));
    bind_text(&self->bindings, "SEARCH", name);
    bind_flag(&self->bindings, "PUBLIC", is_public);
    template_render(&generator->code, template_search_by_dfas, &self->bindings);
}

// Attempts come later in the file and do most of the work, so most of the jumps are kept for them.
static void define_fallback(Printer *self, const char *name) {
    const size_t kept = generator_withhold_jumps(self->generator);
    define_by_dfas(self, name, false);
    generator_restore_jumps(self->generator, kept);
}

// `locate` is a search that takes over, or NULL. For groups it only finds where to try again.
static void define_attempts(Printer *self, const char *suffix, const TaggedPlan *anchored,
                            const char *locate, bool simulates) {
    Bindings *bindings = &self->bindings;
    const char *name = generator_name(self->generator, suffix);
    tagged_define(self->generator, name, anchored, simulates ? USE_SEARCH : USE_ANCHORED);
    bind_text(bindings, "TAGGED", name);
    bind_text(bindings, "LOCATE", locate);
    bind_flag(bindings, "SIMULATES", simulates);
    bind_number(bindings, "REREADINGS", anchored->tdfa->is_complete ? MDFA_REREADINGS : 0);
    bind_flag(bindings, "FALLS_BACK", simulates || locate);
    bind_flag(bindings, "DECODES", anchored->program->characters);
    bind_flag(bindings, "LOCATES", locate);
    bind_flag(bindings, "HAS_ORIGIN", anchored->program->tables.origin_entry > 0);
    bind_text(bindings, "AND_SEARCH", "");
    bind_text(bindings, "NOWHERE", "reader.end");
    bind_text(bindings, "ALIGN", "mdfa_align");
    bind_text(bindings, "FEW_ATTEMPTS", "MDFA_FEW_ATTEMPTS");
    bind_text(bindings, "WASTE_AT_FIRST", "MDFA_WASTE_AT_FIRST");
    if (self->plan.strategy >= STRATEGY_ATTEMPTS) {
        template_render(&self->generator->code, template_attempts, bindings);
    }
    template_render(&self->generator->code, template_first_match, bindings);
}

static void render_search(Printer *self, const char *name, bool is_public) {
    bind_text(&self->bindings, "SEARCH", name);
    bind_flag(&self->bindings, "PUBLIC", is_public);
    template_render(&self->generator->code, template_search, &self->bindings);
}

static void define_search(Printer *self, const char *name, bool is_public) {
    const SearchPlan *plan = &self->plan;
    if (plan->conjunction) {
        bind_text(&self->bindings, "CONDITIONS",
                  define_conjunction(self->generator, "conditions", plan->conjunction));
        bind_number(&self->bindings, "CONDITION_COUNT", plan->conjunction->tables.count);
        bind_text(&self->bindings, "SEARCH", name);
        template_render(&self->generator->code, template_search_by_conditions, &self->bindings);
        return;
    }
    if (!plan->anchored) {
        define_by_dfas(self, name, is_public);
        return;
    }
    const char *locate =
        plan->fallback == FALLBACK_TWO_WAY ? generator_name(self->generator, "two_way") : NULL;
    if (locate) {
        define_fallback(self, locate);
    }
    define_attempts(self, "anchored", plan->anchored, locate,
                    plan->fallback == FALLBACK_SIMULATION);
    render_search(self, name, is_public);
}

static void define_prefilters(Printer *self) {
    Generator *generator = self->generator;
    const Prefilters *prefilters = &self->plan.prefilters;
    const Prefilter *for_dfa = self->plan.forward ? prefilter_for_dfa(prefilters) : NULL;
    const Prefilter *guided = prefilters->inner ? prefilters->inner : for_dfa;
    const char *names[] = {generator_name(generator, "start"), generator_name(generator, "inner")};
    bind_text(&self->bindings, "FIND_START", finder_define(generator, names[0], prefilters->start));
    finder_define(generator, names[1], prefilters->inner);
    if (guided) {
        prefilter_define(generator, names[guided == prefilters->inner], guided);
    }
    bind_text(&self->bindings, "INNER", names[1]);
    bind_flag(&self->bindings, "HAS_INNER", prefilters->inner);
    bind_flag(&self->bindings, "HAS_START", prefilters->start);
    bind_flag(&self->bindings, "STARTS_FIRST", prefilters_start_first(prefilters));
    self->dfa_prefilter = for_dfa ? names[for_dfa == prefilters->inner] : NULL;
}

// Whether attempts for groups may need the plain search, to find where to try again.
static bool needs_locator(const SearchPlan *plan, const TaggedPlan *groups) {
    return plan->strategy == STRATEGY_FROM_END || plan->conjunction ||
           (plan->strategy != STRATEGY_AT_START && !tdfa_always_skips_ahead(groups->tdfa));
}

// Defines that search, and with it the public one if that is wanted. Returns its name.
static const char *define_locator(Printer *self, bool with_public) {
    const SearchPlan *plan = &self->plan;
    const char *name = generator_name(self->generator, "locate");
    if (plan->forward && !with_public) {
        define_fallback(self, name);
    } else {
        define_search(self, name, false);
    }
    bind_text(&self->bindings, "SHARED_SEARCH", with_public ? name : NULL);
    return with_public && plan->fallback == FALLBACK_TWO_WAY
               ? generator_name(self->generator, "two_way")
               : name;
}

static void render_set_spans(Printer *self, const char *suffix, uint32_t slot_count) {
    bind_text(&self->bindings, "TAGGED", generator_name(self->generator, suffix));
    bind_number(&self->bindings, "SLOT_COUNT", slot_count);
    template_render(&self->generator->code, template_search_by_set, &self->bindings);
}

static void define_by_set(Printer *self, const char *search, bool with_groups) {
    const char *tables = generator_name(self->generator, "union");
    define_set_search(self->generator, tables, self->plan.set);
    bind_text(&self->bindings, "TABLES", tables);
    if (search) {
        render_set_spans(self, "span", 2);
        render_search(self, search, true);
    }
    if (with_groups) {
        render_set_spans(self, "groups", self->plan.set->slot_count);
        template_render(&self->generator->code, template_captures, &self->bindings);
    }
}

void define_searches(Job *job) {
    Arena *arena = job->generator.arena;
    const MatcherOptions *options = job->options;
    const char *search =
        options->apis[API_SEARCH] ? arena_printf(arena, "%s_search", options->name) : NULL;
    Printer self = {
        &job->generator,
        search_plan_make(arena, job->nfa,
                         (SearchOptions){options->longest, job->generator.style == STYLE_TABLE,
                                         options->minimizer, job_gives_groups(job, API_SEARCH)}),
        {.arena = arena},
        NULL};
    if (options->verbose) {
        note(arena, "%s", search_plan_describe(arena, &self.plan));
    }
    bind_text(&self.bindings, "NAME", options->name);
    bind_flag(&self.bindings, "ALIGNS", self.plan.aligns);
    bind_flag(&self.bindings, "AT_START", self.plan.strategy == STRATEGY_AT_START);
    bind_flag(&self.bindings, "FROM_END",
              self.plan.strategy == STRATEGY_FROM_END || self.plan.conjunction);
    job->generator.uses_symbols = job->generator.uses_symbols || self.plan.aligns;
    if (self.plan.set) {
        define_by_set(&self, search, job_gives_groups(job, API_SEARCH));
        return;
    }
    define_prefilters(&self);
    const TaggedPlan *groups = job_gives_groups(job, API_SEARCH)
                                   ? search_plan_groups(arena, &self.plan, job->groups)
                                   : NULL;
    const TaggedPlan *rerun = search && self.plan.needs_rerun
                                  ? search_plan_groups(arena, &self.plan, ONLY_GROUP_0)
                                  : NULL;
    const bool locates = (groups && needs_locator(&self.plan, groups)) ||
                         (rerun && needs_locator(&self.plan, rerun));
    const char *locate = locates ? define_locator(&self, search && !rerun) : NULL;
    if (search && !locate && !rerun) {
        define_search(&self, search, true);
    }
    bind_flag(&self.bindings, "FOR_GROUPS", true);
    if (rerun) {
        define_attempts(&self, "rerun", rerun, locate, false);
        render_search(&self, search, true);
    }
    if (groups) {
        define_attempts(&self, "groups", groups, locate, false);
        template_render(&job->generator.code, template_captures, &self.bindings);
    }
}
