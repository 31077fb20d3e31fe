#include "codegen/matcher/search/find.h"

#include "base/failure.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/munch.h"
#include "codegen/prefilter/prefilter.h"
#include "codegen/tagged/define.h"
#include "codegen/tagged/nfa_tables.h"
#include "dfa/shape.h"

// The open starts' DFA gets so many states, and one more for so many of the NFA's. With fewer, more
// of each piece is searched twice, or left to the stand-by.
enum { OPEN_STATES = 128, STATES_PER_OPEN_STATE = 8, MOST_OPEN_STATES = 2048 };

typedef struct {
    Job *job;
    Generator *generator;
    FindPlan plan;
    Bindings bindings;
    const char *name;
} Printer;

static const char *named(const Printer *self, const char *suffix) {
    return arena_printf(self->generator->arena, "%s_%s", self->name, suffix);
}

static void bind_size(Printer *self, const char *name, size_t size) {
    bind_text(&self->bindings, name,
              size != ALL_THE_TEXT ? arena_printf(self->generator->arena, "%zuU", size)
                                   : "MDFA_NIL / 2");
}

// For a flag that is part of an expression.
static void bind_truth(Printer *self, const char *name, bool value) {
    bind_number(&self->bindings, name, value);
}

static void define_dfa(Printer *self) {
    Generator *generator = self->generator;
    Bindings *bindings = &self->bindings;
    Loop loop = {.kind = LOOP_FORWARD, .name = named(self, "careful"), .dfa = self->plan.dfa};
    const bool remembers = dfa_can_overrun(generator->arena, loop.dfa);
    generator->uses_sides = true;
    if (remembers) {
        bind_text(bindings, "RECORD", named(self, "careful_record"));
        bind_text(bindings, "RECORD_TYPE",
                  munch_record_type(generator->arena, &loop, MEMO_FAILURES));
        generator_note_stack(generator, (2 * sizeof(uint32_t) + 1) * loop.dfa->state_count, 0);
    }
    munch_define(generator, &loop, remembers ? MEMO_FAILURES : MEMO_NONE, bindings);
    bind_text(bindings, "PAUSED", named(self, "paused"));
    paused_munch_define(generator, &loop, bindings);
    bind_flag(bindings, "BY_DFA", true);
    bind_text(bindings, "SIDE_BEFORE",
              loop_start(generator, &loop, "mdfa_side_before(mdfa_at(text, 0), p)"));
    bind_text(bindings, "BEGIN_CARE", named(self, "paused_begin"));
    bind_text(bindings, "ATTEMPT", named(self, "by_dfa"));
    bind_text(bindings, "HAS_MEMORIES", remembers ? "f->memo_count > 0" : "0");
}

static void define_threads(Printer *self) {
    Bindings *bindings = &self->bindings;
    bind_text(bindings, "THREADS", named(self, "threads"));
    paused_threads_define(self->generator, self->plan.program, bindings);
    bind_flag(bindings, "BY_THREADS", true);
    bind_text(bindings, "BEGIN_CARE", named(self, "threads_begin"));
    bind_text(bindings, "ATTEMPT", named(self, "by_threads"));
    bind_text(bindings, "HAS_MEMORIES", "f->counts[0] > 0");
}

// The stand-by's functions take the finder, whose type depends on them. So that goes in before
// them.
static void define_stand_by_and_type(Printer *self) {
    Generator *generator = self->generator;
    const Text earlier = generator->code;
    generator->code = (Text){.arena = generator->arena};
    if (self->plan.stands_by) {
        (self->plan.dfa ? define_dfa : define_threads)(self);
    }
    const Text functions = generator->code;
    Text type = {.arena = generator->arena};
    template_render(&type, template_finder_type, &self->bindings);
    generator->code = earlier;
    if (self->job->options->apis[API_FIND]) {
        bind_text(&self->job->bindings, "FINDER_TYPE", type.data);
    } else {
        text_add(&generator->code, type.data);
    }
    text_add_slice(&generator->code, text_slice(&functions));
}

static void define_open_starts(Printer *self) {
    Arena *arena = self->generator->arena;
    const Extent *extent = &self->plan.extent;
    OpenStarts starts = open_starts_make(
        arena, *extent,
        MIN(OPEN_STATES + extent->nfa->state_count / STATES_PER_OPEN_STATE, MOST_OPEN_STATES));
    open_starts_complete(&starts);
    open_starts_define(self->generator, self->name, &starts, &self->bindings);
    bind_text(&self->bindings, "OPEN_DECODER",
              decoder_define(self->generator, &(Program){.characters = self->plan.characters}));
    bind_text(&self->bindings, "OPEN_PART", named(self, "open_part"));
    bind_size(self, "LONGEST", self->plan.longest);
    bind_flag(&self->bindings, "STREAMS", true);
}

static void define_carrying(Printer *self) {
    const char *name = named(self, "carried");
    const Program *program = self->plan.tagged->program;
    const char *contexts = contexts_define(self->generator, name, program);
    const char *decoder = decoder_define(self->generator, program);
    text_printf(&self->generator->code,
                "#define %s(f, known, p) mdfa_context_at(%s, %s, &(known), p)\n\n", name, contexts,
                decoder);
    bind_text(&self->bindings, "CARRY", name);
    bind_flag(&self->bindings, "MAY_CARRY", true);
    bind_truth(self, "CARRIES", true);
}

static bool may_be_empty(Arena *arena, const FindPlan *plan) {
    const RuleSet *rules = plan->search->whole->origin;
    const bool *nullable = rules ? syntax_nullable(arena, &rules->tree) : NULL;
    bool may = !rules || plan->keeps;
    for (uint32_t rule = 1; !may && rule <= rules->rules.count; rule++) {
        may = nullable[rule_numbered(rules, rule)->root];
    }
    return may;
}

static void bind_plan(Printer *self, const char *search) {
    const FindPlan *plan = &self->plan;
    Bindings *bindings = &self->bindings;
    bind_text(bindings, "SEARCH", search);
    bind_size(self, "KEPT", plan->kept);
    bind_flag(bindings, "TRACKS_ORIGIN", plan->has_origin);
    bind_flag(bindings, "MAY_ALIGN", plan->aligns);
    bind_truth(self, "ALIGNS_POSITION", true);
    bind_truth(self, "IS_UTF", plan->search->nfa->alphabet->utf8);
    bind_truth(self, "KEEPS", plan->keeps);
    bind_flag(bindings, "MAY_BE_EMPTY", may_be_empty(self->generator->arena, plan));
    bind_flag(bindings, "MAY_STAND_BY", plan->stands_by);
    bind_truth(self, "STANDS_BY", true);
    bind_truth(self, "MAY_HURRY", !plan->aligns);
    bind_flag(bindings, "MAY_OVERRUN", plan->stands_by && plan->can_overrun);
    bind_size(self, "FREE_OVERRUN", plan->free_overrun);
    bind_size(self, "REREADINGS_ALLOWED", plan->rereadings);
    bind_size(self, "SHORT_REST", 0);
    bind_number(bindings, "SLOT_COUNT", 2 * (uint64_t)plan->groups.count);
    bind_number(bindings, "GROUP_TOTAL", plan->groups.count);
}

static void define_names(Printer *self) {
    Text *code = &self->generator->code;
    text_printf(code, "static const mdfa_group_name %s_names[] = {\n", self->name);
    for (const mdfa_group_name *own = group_names_for_expanding(code->arena, &self->plan.groups);
         own->name; own++) {
        text_add(code, "    {");
        c_add_string(code, slice_of(own->name));
        text_printf(code, ", %d, %zu},\n", own->rule, own->group);
    }
    text_add(code, "    {NULL, 0, 0}};\n\n");
    self->generator->uses_expansion = true;
}

static void warn_of_limits(Arena *arena, const FindPlan *plan) {
    if (plan->kept == ALL_THE_TEXT) {
        note(arena, "this large union has a lookbehind of any length, so find waits for all the "
                    "text, and reads it again for each match");
    } else if (find_plan_may_be_quadratic(arena, plan)) {
        note(arena, "finding all matches can take quadratic time here, since %s",
             plan->stands_by ? "a lookahead of any length has a group"
                             : "the pattern is too large to simulate");
    }
}

void define_finder(Job *job, FindPlan plan, const char *search) {
    Generator *generator = &job->generator;
    Arena *arena = generator->arena;
    const bool *apis = job->options->apis;
    const bool streams = apis[API_FIND] || job_main_finds(job);
    Printer self = {job, generator, plan, {.arena = arena}, generator_name(generator, "finder")};
    find_plan_add_extent(arena, &self.plan);
    if (streams || self.plan.can_overrun) {
        find_plan_add_stand_by(arena, &self.plan);
    }
    if (apis[API_FIND] || apis[API_REPLACE]) {
        warn_of_limits(arena, &self.plan);
    }
    const char *keeper =
        apis[API_FIND] ? arena_printf(arena, "%s_finder", job->options->name) : self.name;
    bind_text(&job->bindings, "FINDER", self.name);
    bind_text(&self.bindings, "FINDER", self.name);
    bind_text(&job->bindings, "FINDER_KEEPER", keeper);
    bind_text(&self.bindings, "KEEPER", keeper);
    bind_text(&self.bindings, "NAME", job->options->name);
    bind_text(&self.bindings, "INT_OWN", bound_value(&job->bindings, "INT_OWN"));
    bind_plan(&self, search);
    define_stand_by_and_type(&self);
    if (streams) {
        define_open_starts(&self);
    }
    if (self.plan.carries) {
        define_carrying(&self);
    }
    template_render(&generator->code, template_finder, &self.bindings);
    template_render(&generator->code, template_stand_by, &self.bindings);
    template_render(&generator->code, template_find, &self.bindings);
    if (apis[API_REPLACE]) {
        define_names(&self);
        template_render(&generator->code, template_replace, &self.bindings);
    }
    bind_flag(&self.bindings, "FIND", apis[API_FIND]);
    bind_flag(&self.bindings, "FIND_CAPTURES", apis[API_FIND] && apis[API_CAPTURES]);
    bind_flag(&self.bindings, "REPLACE", apis[API_REPLACE]);
    bind_number(&job->bindings, "FINDER_GROUPS", self.plan.groups.count);
    template_render(&generator->code, template_find_functions, &self.bindings);
}
