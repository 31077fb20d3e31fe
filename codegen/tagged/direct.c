#include "codegen/tagged/direct.h"

#include "codegen/emit/state_comments.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/branch_tree.h"
#include "codegen/loops/skip.h"
#include "codegen/tagged/nfa_tables.h"
#include "codegen/tagged/register_operations.h"
#include "codegen/tagged/straight.h"

// With more places to branch than this, a table is quicker both to compile and to run.
// Plain code has few registers to allocate, and a lexer's keywords are seldom visited.
enum { MAX_HEADS = 400, MAX_PLAIN_HEADS = 1500 };

typedef struct {
    Generator *generator;
    const TaggedPlan *plan;
    Layout layout;
    Text body;
    bool *ends_with; // by report: whether a run does
    uint32_t slots[BYTE_COUNT + 1];

    // Of the current state. Branches name its edges by their first classes.
    uint32_t state;
    const TaggedEdge *row;
    const Superstate *superstate;
    Branches branches;
    bool is_wide; // the branches are those for characters past ASCII
    const PathStep *steps;
    uint32_t sight; // the longest straight superstate
} Printer;

static void print_target(Printer *self, uint32_t target) {
    if (is_state(target)) {
        text_printf(&self->body, "goto state_%u;\n", target);
    } else {
        text_add(&self->body, target == TDFA_STOP ? "goto stop;\n" : "rule = -1; goto stop;\n");
    }
}

static const char *before_failing(const Printer *self) {
    return self->superstate->skips_ahead ? "reader->skips_ahead = 1; " : "";
}

static bool is_counted(const Printer *self, TaggedEdge edge) {
    return self->superstate->kind == SUPERSTATE_COUNTED &&
           edges_equal(edge, self->superstate->steps[0].edge);
}

static void print_edge(void *printer, uint32_t class_id) {
    Printer *self = printer;
    const TaggedEdge edge = self->row[class_id];
    if (edge.target == TDFA_STOP && edge.report != 0) {
        self->ends_with[edge.report] = true;
        text_printf(&self->body, "goto match_%u;\n", edge.report);
        return;
    }
    if (edge.target == TDFA_STOP) {
        text_printf(&self->body, "%sgoto stop;\n", before_failing(self));
        return;
    }
    print_report(&self->body, self->plan, edge.report, 0);
    print_operations(&self->body, self->plan, edge.operations, 0);
    text_add(&self->body, !is_state(edge.target) ? "" : self->is_wide ? "p += size; " : "p++; ");
    if (self->is_wide && is_counted(self, edge)) {
        text_printf(&self->body, "if (--left == 0) { goto state_%u; } goto count_%u;\n",
                    self->superstate->target, self->state);
    } else {
        print_target(self, edge.target);
    }
}

static uint32_t first_class_like(const Printer *self, uint32_t class_id) {
    uint32_t first = 0;
    while (!edges_equal(self->row[first], self->row[class_id])) {
        first++;
    }
    return first;
}

// Makes the branches for the symbols that are not settled, and returns the default; NONE if all
// are.
static uint32_t plan_branches(Printer *self, const ByteSet *settled) {
    uint32_t firsts[BYTE_COUNT];
    uint32_t targets[BYTE_COUNT];
    for (uint32_t class_id = 0; class_id < self->plan->tdfa->class_count; class_id++) {
        firsts[class_id] = first_class_like(self, class_id);
    }
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        targets[symbol] = firsts[self->plan->tdfa->class_of[symbol]];
    }
    branches_group(self->body.arena, &self->branches, targets, settled, self->slots);
    const uint32_t otherwise =
        self->branches.count > 0 ? branches_take_default(&self->branches) : NONE;
    branches_place(self->generator, &self->branches);
    return otherwise;
}

static void print_branches(Printer *self, uint32_t otherwise) {
    const bool is_first = self->plan->program->rule_count > 1 && !self->plan->tdfa->skipping &&
                          !self->is_wide && self->steps[self->state].parent == NONE;
    (is_first ? branches_print_first : branches_print)(
        self->generator, &self->body, &self->branches, (Jumper){print_edge, self}, otherwise);
}

// The symbols past ASCII that occur.
static ByteSet wide_symbols(const TaggedPlan *plan) {
    ByteSet wide = {0};
    for (uint32_t symbol = byte_limit(plan); symbol < BYTE_COUNT; symbol++) {
        if (characters_have_symbol(plan->program->characters, symbol)) {
            byte_set_add(&wide, symbol);
        }
    }
    return wide;
}

// A character need not be decoded if all of them end the run alike.
static bool decodes(const Printer *self, bool *counts) {
    const Tdfa *tdfa = self->plan->tdfa;
    const ByteSet wide = wide_symbols(self->plan);
    bool needed = false;
    for (uint32_t symbol = FIRST_WIDE_SYMBOL; symbol < BYTE_COUNT; symbol++) {
        const TaggedEdge edge = self->row[tdfa->class_of[symbol]];
        if (byte_set_has(&wide, symbol)) {
            needed = needed || is_state(edge.target) ||
                     !edges_equal(edge, self->row[tdfa->class_of[INVALID_SYMBOL]]);
            *counts = *counts || is_counted(self, edge);
        }
    }
    return needed;
}

// Whether the state's run takes in every character past ASCII, and does nothing else.
static bool runs_over_characters(const Printer *self) {
    const TaggedEdge stays = {.target = self->state};
    bool all = self->superstate->kind == SUPERSTATE_RUN &&
               edges_equal(self->superstate->steps[0].edge, stays);
    for (uint32_t i = 0; all && i < self->plan->program->characters->samples.count; i++) {
        all = edges_equal(self->row[self->plan->tdfa->class_of[FIRST_WIDE_SYMBOL + i]], stays);
    }
    return all;
}

static void print_wide(Printer *self) {
    const ByteSet others = byte_set_complement(wide_symbols(self->plan));
    text_add(&self->body, "    if (*p >= 0x80) {\n");
    if (runs_over_characters(self)) {
        text_printf(&self->body,
                    "    from = p; p = %s(p, end);\n    if (p != from) { goto state_%u; }\n",
                    character_skip_function(self->generator, &self->superstate->steps[0].bytes),
                    self->state);
    }
    text_printf(&self->body, "    c = mdfa_decode(%s, p, end, &size);\n",
                decoder_define(self->generator, self->plan->program));
    self->is_wide = true;
    print_branches(self, plan_branches(self, &others));
    self->is_wide = false;
    text_add(&self->body, "    }\n");
}

static void print_dispatch(Printer *self) {
    const uint32_t end = self->plan->tdfa->class_count;
    ByteSet settled =
        self->superstate->kind != SUPERSTATE_NONE ? self->superstate->steps[0].bytes : (ByteSet){0};
    const bool is_decoded = decodes(self, &(bool){false});
    settled.words[2] = is_decoded ? UINT64_MAX : settled.words[2];
    settled.words[3] = is_decoded ? UINT64_MAX : settled.words[3];
    const uint32_t only = plan_branches(self, &settled);
    if (!is_decoded && self->branches.count == 0 &&
        (only == NONE || edges_equal(self->row[only], self->row[end]))) {
        text_add(&self->body, "    ");
        print_edge(self, end);
        return;
    }
    text_add(&self->body, "    if (p == end) { ");
    print_edge(self, end);
    close_brace(&self->body);
    if (is_decoded) {
        print_wide(self);
    }
    const uint32_t otherwise = plan_branches(self, &settled);
    text_add(&self->body, self->branches.count > 0 ? "    c = *p;\n" : "");
    print_branches(self, otherwise != NONE ? otherwise : end);
}

// Moves over the bytes of the superstate's step, up to `limit`. Its edge is taken for the last of
// them.
static void print_skip(Printer *self, const char *limit) {
    const Step *step = self->superstate->steps;
    const uint32_t size = byte_set_size(&step->bytes);
    Text *body = &self->body;
    if (size == BYTE_COUNT) {
        text_printf(body, "    from = p; p = %s;\n", limit);
    } else if (size > 0) {
        text_printf(body, "    from = p; p = %s(text, p, %s);\n",
                    skip_function(self->generator, &step->bytes), limit);
    }
    if (size > 0 && (step->edge.report != 0 || step->edge.operations != 0)) {
        text_add(body, "    if (p != from) { ");
        print_report(body, self->plan, step->edge.report, -1);
        print_operations(body, self->plan, step->edge.operations, -1);
        text_add(body, "}\n");
    }
}

static void print_counted(Printer *self) {
    bool counts = false;
    decodes(self, &counts);
    text_printf(&self->body, "    left = %u;\n", self->superstate->count);
    if (counts) {
        text_printf(&self->body, "count_%u:\n", self->state);
    }
    if (byte_set_size(&self->superstate->steps[0].bytes) > 0) {
        print_skip(self, "(size_t)(end - p) > left ? p + left : end");
        text_printf(&self->body, "    if ((left -= (size_t)(p - from)) == 0) { goto state_%u; }\n",
                    self->superstate->target);
    }
}

static void print_straight(Printer *self) {
    const Superstate *superstate = self->superstate;
    self->sight = MAX(self->sight, superstate->count);
    text_printf(&self->body, "    if (end - p < %u ||\n        (%s)) { %sgoto stop; }\n    ",
                superstate->count, straight_misfits(self->generator, superstate),
                before_failing(self));
    for (uint32_t i = 0; i < superstate->count; i++) {
        print_operations(&self->body, self->plan, superstate->steps[i].edge.operations, (int)i);
    }
    text_printf(&self->body, "p += %u; goto state_%u;\n", superstate->count, superstate->target);
}

static void print_state(Printer *self, uint32_t state) {
    self->state = state;
    self->row = tdfa_row(self->plan->tdfa, state);
    self->superstate = &self->layout.superstates[state];
    text_printf(&self->body, "state_%u:", state);
    add_state_comment(&self->body, self->steps, state, self->plan->program->characters, false);
    text_add_byte(&self->body, '\n');
    if (self->superstate->kind == SUPERSTATE_STRAIGHT) {
        print_straight(self);
        return;
    }
    if (self->superstate->kind == SUPERSTATE_RUN) {
        print_skip(self, "end");
    } else if (self->superstate->kind == SUPERSTATE_COUNTED) {
        print_counted(self);
    }
    print_dispatch(self);
}

static void print_entry(Printer *self, const char *start) {
    const Ids starts = self->plan->tdfa->starts;
    const uint32_t usual = starts.items[starts.count - 1];
    bool any = false;
    for (uint32_t i = 0; i < starts.count; i++) {
        if (starts.items[i] != usual) {
            if (!any) {
                text_printf(&self->body, "    switch (%s) {\n", start);
            }
            text_printf(&self->body, "    case %u: ", i);
            print_target(self, starts.items[i]);
            any = true;
        }
    }
    text_add(&self->body, any ? "    default: break;\n    }\n    " : "    ");
    print_target(self, usual);
}

static void print_matches(Printer *self) {
    for (uint32_t report = 1; report < interner_count(&self->plan->tdfa->reports); report++) {
        if (self->ends_with[report]) {
            text_printf(&self->body, "match_%u:\n    ", report);
            print_report(&self->body, self->plan, report, 0);
            print_target(self, TDFA_STOP);
        }
    }
}

static uint32_t target_of(const void *automaton, uint32_t state, uint32_t symbol) {
    const Tdfa *tdfa = automaton;
    return tdfa_row(tdfa, state)[tdfa->class_of[symbol]].target;
}

bool direct_define(Generator *generator, const TaggedPlan *plan, const char *start, bool is_plain,
                   Bindings *bindings) {
    const Tdfa *tdfa = plan->tdfa;
    Arena *scratch = arena_child(generator->arena);
    Printer self = {.generator = generator,
                    .plan = plan,
                    .layout = layout_of(scratch, plan),
                    .body = {.arena = scratch},
                    .ends_with = NEW_ARRAY(scratch, bool, interner_count(&tdfa->reports))};
    const Ids heads = ids_of(&self.layout.heads);
    bool fits = (heads.count <= (is_plain ? MAX_PLAIN_HEADS : MAX_HEADS) ||
                 generator->style == STYLE_SWITCH) &&
                generator->style != STYLE_TABLE;
    if (fits) {
        self.steps =
            readable_paths(scratch, (ByteWalk){tdfa, target_of, tdfa->state_count, tdfa->starts});
        for (size_t i = 0; i < COUNT_OF(self.slots); i++) {
            self.slots[i] = NONE;
        }
        for (uint32_t name = 0; name < tdfa->register_count; name++) {
            text_printf(&self.body, "    size_t r%u = 0;\n", name);
        }
        print_entry(&self, start);
        for (uint32_t i = 0; i < heads.count; i++) {
            print_state(&self, heads.items[i]);
        }
        print_matches(&self);
        fits = generator_affords(generator, text_slice(&self.body), !is_plain);
    }
    if (fits) {
        bind_number(bindings, "SIGHT", self.sight);
        bind_text(bindings, "STATES", self.body.data);
        bind_flag(bindings, "CONTEXTS", plan->program->contexts);
        template_render(&generator->code, template_direct, bindings);
    }
    arena_destroy(scratch);
    return fits;
}
