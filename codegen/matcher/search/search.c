// Each way to search becomes a function (reader, spans). It gives the rule of the first match from
// the reader on, or for the plain search perhaps just 1, and leaves the reader as far as it has
// read.
#include "codegen/matcher/search/search.h"

#include "base/failure.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/technique.h"
#include "codegen/matcher/search/find.h"
#include "codegen/matcher/search/sets.h"
#include "codegen/prefilter/prefilter.h"
#include "codegen/tagged/define.h"
#include "pipeline/search_report.h"
#include "pipeline/sets/parts.h"

typedef struct {
    Generator *generator;
    SearchPlan plan;
    Bindings bindings;
    const char *dfa_prefilter; // the one for the forward DFA, or NULL
    const char *plain;         // these two once they are defined
    const char *two_way;
} Printer;

// The default style searches as `fastest` does, since direct code for a forward DFA is slow.
static void define_search_loop(Generator *generator, Loop *loop) {
    const Style style = generator->style;
    generator->style = style == STYLE_DEFAULT ? STYLE_FASTEST : style;
    loop_define(generator, loop);
    generator->style = style;
}

static const char *render_search(Printer *self, const char *suffix, const char *const *template) {
    const char *name = generator_name(self->generator, suffix);
    bind_text(&self->bindings, "SEARCH", name);
    template_render(&self->generator->code, template, &self->bindings);
    return name;
}

// For a search that has several callers, or is seldom called.
static const char *set_apart(Printer *self, const char *search) {
    bind_text(&self->bindings, "SEARCH", search);
    template_render(&self->generator->code, template_search_apart, &self->bindings);
    return arena_printf(self->generator->arena, "%s_apart", search);
}

static const char *define_by_dfas(Printer *self) {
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
    bind_text(&self->bindings, "DFA_PREFILTER", self->dfa_prefilter);
    return render_search(self, "two_way", template_search_by_dfas);
}

// Attempts come later in the file and do most of the work, so most of the jumps are kept for them.
static const char *define_fallback(Printer *self) {
    if (!self->two_way) {
        const size_t kept = generator_withhold_jumps(self->generator);
        self->two_way = set_apart(self, define_by_dfas(self));
        generator_restore_jumps(self->generator, kept);
    }
    return self->two_way;
}

// `locate` is a search that takes over, or NULL. For groups it only finds where to try again.
static const char *define_attempts(Printer *self, const char *suffix, const TaggedPlan *anchored,
                                   const char *locate, bool simulates) {
    Bindings *bindings = &self->bindings;
    const char *name = generator_name(self->generator, suffix);
    tagged_define(self->generator, name, anchored, simulates ? USE_SEARCH : USE_ANCHORED);
    bind_text(bindings, "TAGGED", name);
    bind_text(bindings, "LOCATE", locate);
    bind_flag(bindings, "FOR_GROUPS", anchored != self->plan.anchored);
    bind_flag(bindings, "SIMULATES", simulates);
    bind_number(bindings, "REREADINGS", anchored->tdfa->is_complete ? MDFA_REREADINGS : 0);
    bind_flag(bindings, "FALLS_BACK", simulates || locate);
    bind_flag(bindings, "DECODES", anchored->program->characters);
    bind_flag(bindings, "LOCATES", locate);
    bind_flag(bindings, "HAS_ORIGIN", anchored->program->tables.origin_entry > 0);
    bind_flag(bindings, "AT_START", self->plan.strategy == STRATEGY_AT_START);
    bind_text(bindings, "AND_SEARCH", "");
    bind_number(bindings, "NEEDS_LITERAL", !prefilter_is_empty(self->plan.prefilters.start));
    bind_text(bindings, "ALIGN", "mdfa_align");
    bind_text(bindings, "FEW_ATTEMPTS", "MDFA_FEW_ATTEMPTS");
    bind_text(bindings, "WASTE_AT_FIRST", "MDFA_WASTE_AT_FIRST");
    template_render(&self->generator->code,
                    self->plan.strategy >= STRATEGY_ATTEMPTS ? template_attempts
                                                             : template_first_match,
                    bindings);
    return arena_printf(self->generator->arena, "%s_from", name);
}

static const char *define_plain(Printer *self) {
    const SearchPlan *plan = &self->plan;
    if (plan->conjunction) {
        bind_text(&self->bindings, "CONDITIONS",
                  define_conjunction(self->generator, "conditions", plan->conjunction));
        bind_number(&self->bindings, "CONDITION_COUNT", plan->conjunction->tables.count);
        return render_search(self, "by_conditions", template_search_by_conditions);
    }
    if (!plan->anchored) {
        return define_by_dfas(self);
    }
    const char *locate = plan->fallback == FALLBACK_TWO_WAY ? define_fallback(self) : NULL;
    return define_attempts(self, "anchored", plan->anchored, locate,
                           plan->fallback == FALLBACK_SIMULATION);
}

static void define_prefilters(Printer *self) {
    Generator *generator = self->generator;
    const Prefilters *prefilters = &self->plan.prefilters;
    const Prefilter *for_dfa = self->plan.backward ? prefilter_for_dfa(prefilters) : NULL;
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

// Defines that search. The plain one is then the same function, if it comes to that.
static const char *define_locator(Printer *self, bool wants_plain) {
    if (self->plan.forward && (self->plan.anchored || !wants_plain)) {
        return define_fallback(self);
    }
    if (!self->plain) {
        self->plain = set_apart(self, define_plain(self));
    }
    return self->plain;
}

// Other attempts are no better a locator than these, unless only their DFA is complete. And a
// locator knows no context: where that takes all the text, it would read that again for each match.
static bool does_without_locator(const Printer *self, const TaggedPlan *spans) {
    return self->plan.strategy == STRATEGY_ATTEMPTS && !self->plan.forward &&
           (spans->tdfa->is_complete ||
            (spans->program->contexts &&
             rules_look_far_behind(self->generator->arena, self->plan.nfa->origin)));
}

static const char *define_spans(Printer *self, const char *suffix, const TaggedPlan *spans,
                                bool wants_plain) {
    const bool may_waste = needs_locator(&self->plan, spans);
    const bool locates = may_waste && !does_without_locator(self, spans);
    return define_attempts(self, suffix, spans, locates ? define_locator(self, wants_plain) : NULL,
                           may_waste && !locates && spans->can_fail_far);
}

typedef struct {
    bool is_wanted;
    const TaggedPlan *plan; // that it runs after the plain search, or in its place; or NULL
    const char *function;
} Way;

static void define_by_set(Printer *self, Way *span, Way *groups) {
    const char *tables = generator_name(self->generator, "union");
    define_set_search(self->generator, tables, self->plan.set);
    bind_text(&self->bindings, "TABLES", tables);
    bind_number(&self->bindings, "SLOT_COUNT", 2);
    span->function = render_search(self, "span", template_search_by_set);
    bind_number(&self->bindings, "SLOT_COUNT", self->plan.set->slot_count);
    groups->function = render_search(self, "groups", template_search_by_set);
}

static void define_ways(Printer *self, Way *span, Way *groups, Groups wanted) {
    Arena *arena = self->generator->arena;
    const bool wants_plain = span->is_wanted && !self->plan.needs_rerun;
    define_prefilters(self);
    if (groups->is_wanted) {
        groups->plan = search_plan_groups(arena, &self->plan, wanted);
    }
    if (wants_plain && groups->plan && needs_locator(&self->plan, groups->plan) &&
        !does_without_locator(self, groups->plan)) {
        define_locator(self, true); // so that the plain search is shared, if it is that
    }
    if (wants_plain) {
        span->function = self->plain ? self->plain : define_plain(self);
    } else if (span->is_wanted) {
        span->plan = search_plan_groups(arena, &self->plan, ONLY_GROUP_0);
        span->function = define_spans(self, "rerun", span->plan, false);
    }
    if (groups->is_wanted) {
        groups->function = define_spans(self, "groups", groups->plan, wants_plain);
    }
}

void define_searches(Job *job) {
    Arena *arena = job->generator.arena;
    const MatcherOptions *options = job->options;
    const bool captures = job_gives_groups(job, API_SEARCH);
    const Groups groups = options->apis[API_CAPTURES] || !options->apis[API_REPLACE]
                              ? job->groups
                              : groups_of_rules(arena, job->nfa->origin);
    const bool finds = job_finds(job);
    const bool finds_groups = finds && (groups.count > 1 || nfa_last_rule(job->nfa) > 1);
    Way span = {.is_wanted = options->apis[API_SEARCH] || (finds && !finds_groups)};
    Way grouped = {.is_wanted = captures || finds_groups};
    const SearchOptions wanted = {options->longest, job->generator.style == STYLE_TABLE,
                                  options->minimizer, grouped.is_wanted};
    Printer self = {.generator = &job->generator,
                    .plan = search_plan_make(arena, job->nfa, wanted),
                    .bindings = {.arena = arena}};
    if (options->verbose) {
        note(arena, "%s", search_plan_describe(arena, &self.plan));
    }
    job->generator.uses_symbols = true;
    if (self.plan.set) {
        define_by_set(&self, &span, &grouped);
    } else {
        define_ways(&self, &span, &grouped, groups);
    }
    bind_text(&self.bindings, "NAME", options->name);
    bind_flag(&self.bindings, "ALIGNS", self.plan.aligns);
    for (int for_captures = 0; for_captures < 2; for_captures++) {
        if (for_captures ? captures : options->apis[API_SEARCH]) {
            bind_flag(&self.bindings, "FOR_CAPTURES", for_captures);
            bind_text(&self.bindings, "SEARCH", (for_captures ? grouped : span).function);
            template_render(&job->generator.code, template_search, &self.bindings);
        }
    }
    if (finds) {
        const Way *way = finds_groups ? &grouped : &span;
        define_finder(job, find_plan_make(arena, &self.plan, groups, way->plan), way->function);
    }
}
