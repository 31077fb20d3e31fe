#include "tagged/dfa/held_tags.h"

#include "base/failure.h"

typedef struct {
    Arena *arena;
    const Program *program;
    Buckets predecessors;
    Buckets changes; // by tag: the states that set or clear it
    IdVector accepting;
    uint32_t *may_be_set; // by state: the latest tag that may be set on coming there
    uint32_t *is_held;    // likewise
    IdVector stack;
    IdVector states; // with `tags`, the pairs found
    IdVector tags;
} Finder;

static uint32_t changed_tag(const Nfa *nfa, uint32_t state) {
    const MarkKind kind = mark_kind(nfa->marks[state]);
    return kind == MARK_TAG || kind == MARK_CLEAR ? mark_value(nfa->marks[state]) : NONE;
}

static void spread_setting(Finder *self, uint32_t tag) {
    const Nfa *nfa = self->program->nfa;
    const Ids changes = bucket(&self->changes, tag);
    for (uint32_t i = 0; i < changes.count; i++) {
        if (mark_kind(nfa->marks[changes.items[i]]) == MARK_TAG) {
            PUSH(self->arena, &self->stack, changes.items[i]);
        }
    }
    while (self->stack.count > 0) {
        const uint32_t state = POP(&self->stack);
        spend_steps(self->arena, 2);
        FOR_EACH_EDGE (edge, nfa, state) {
            if (self->may_be_set[edge->target] != tag && changed_tag(nfa, edge->target) != tag) {
                self->may_be_set[edge->target] = tag;
                PUSH(self->arena, &self->stack, edge->target);
            }
        }
    }
}

static void hold(Finder *self, uint32_t state, uint32_t tag) {
    if (self->may_be_set[state] == tag && self->is_held[state] != tag) {
        self->is_held[state] = tag;
        PUSH(self->arena, &self->stack, state);
        PUSH(self->arena, &self->states, state);
        PUSH(self->arena, &self->tags, tag);
    }
}

// A rule reports every tag that it sets, except an end that lies at a fixed distance from its
// start.
static void spread_use(Finder *self, uint32_t tag) {
    const Program *program = self->program;
    for (uint32_t i = 0; i < self->accepting.count; i++) {
        const size_t rule = program->nfa->rules[self->accepting.items[i]];
        if (tag != TAG_END ||
            program->tags.slots[(rule - 1) * program->tags.slot_count + 1].tag == TAG_END) {
            hold(self, self->accepting.items[i], tag);
        }
    }
    while (self->stack.count > 0) {
        const Ids sources = bucket(&self->predecessors, POP(&self->stack));
        for (uint32_t i = 0; i < sources.count; i++) {
            hold(self, sources.items[i], tag);
        }
    }
}

Buckets held_tags(Arena *arena, const Program *program) {
    const Nfa *nfa = program->nfa;
    Arena *scratch = arena_child(arena);
    Finder self = {.arena = scratch,
                   .program = program,
                   .predecessors = nfa_predecessors(scratch, nfa, false),
                   .may_be_set = NEW_ARRAY(scratch, uint32_t, nfa->state_count),
                   .is_held = NEW_ARRAY(scratch, uint32_t, nfa->state_count)};
    uint32_t *changed = NEW_ARRAY(scratch, uint32_t, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        changed[state] = changed_tag(nfa, state);
        if (nfa->rules[state] != 0) {
            PUSH(scratch, &self.accepting, state);
        }
    }
    self.changes = buckets_by_key(scratch, changed, nfa->state_count, program->tags.count);
    for (uint32_t tag = TAG_END; tag < program->tags.count; tag++) {
        spread_setting(&self, tag);
        spread_use(&self, tag);
    }
    const Buckets held =
        buckets_of_values(arena, self.states.items, ids_of(&self.tags), nfa->state_count);
    arena_destroy(scratch);
    return held;
}
