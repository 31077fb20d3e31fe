// Started anywhere with the set of all contexts, the subset construction soon narrows that to one,
// unless a lookbehind has no bound.
#include "lookaround/contexts.h"

#include "base/failure.h"

// A state of the DFA has 16 bits, for the contexts and their sets together. Past MAX_SETS, or
// MAX_MEMBERS bytes of them, it does without sets and reads from the last known place. A longer
// first window, in symbols, settles more often and costs each lookup.
enum { MAX_CONTEXTS = 60000, MAX_SETS = 4000, MAX_MEMBERS = 1 << 22, MAX_WINDOW = 16 };

typedef struct {
    Arena *arena;
    uint32_t count;
    uint32_t class_count;
    IdVector next;
    Interner sets; // of several contexts
} Explorer;

static uint32_t state_after(Explorer *self, uint32_t set, uint32_t class_id, uint32_t *members) {
    const Ids from = interned_ids(&self->sets, set);
    spend_steps(self->arena, from.count);
    for (uint32_t i = 0; i < from.count; i++) {
        members[i] = self->next.items[from.items[i] * self->class_count + class_id];
    }
    const Ids to = ids_sort_distinct(members, from.count);
    return to.count == 1 ? to.items[0] : self->count + intern_ids(&self->sets, to);
}

// Adds the states for sets of contexts, and returns how many symbols it takes to find them all; or
// 0 if they are too many.
static uint32_t add_sets(Explorer *self) {
    uint32_t *members = NEW_ARRAY(self->sets.keys.arena, uint32_t, self->count);
    intern_ids(&self->sets, ids_below(self->sets.keys.arena, self->count));
    uint32_t depth = 0;
    for (uint32_t set = 0, layer_end = 0; set < interner_count(&self->sets); set++) {
        if (interner_count(&self->sets) > MAX_SETS || self->sets.keys.size > MAX_MEMBERS) {
            self->next.count = self->count * self->class_count;
            return 0;
        }
        depth += set == layer_end;
        layer_end = set == layer_end ? interner_count(&self->sets) : layer_end;
        for (uint32_t class_id = 0; class_id < self->class_count; class_id++) {
            const uint32_t target = state_after(self, set, class_id, members);
            PUSH(self->arena, &self->next, target);
        }
    }
    return MIN(depth, MAX_WINDOW);
}

const Contexts *contexts_explore(Arena *arena, Conditions *conditions, const Classes *classes) {
    Explorer self = {.arena = arena, .class_count = classes->count};
    for (; self.count < context_count(conditions); self.count++) {
        if (self.count == MAX_CONTEXTS) {
            fail(arena, PROBLEM_BUDGET, "the lookbehind must tell more than %d kinds of text apart",
                 MAX_CONTEXTS);
        }
        for (uint32_t class_id = 0; class_id < classes->count; class_id++) {
            const uint32_t target = context_step(conditions, self.count, class_id);
            PUSH(arena, &self.next, target);
        }
    }
    if (self.count == 1) {
        return NULL;
    }
    Arena *scratch = arena_child(arena);
    self.sets = interner_make(scratch);
    const uint32_t window = add_sets(&self);
    arena_destroy(scratch);
    Contexts *contexts = NEW(arena, Contexts);
    contexts->classes =
        (Ids){arena_copy(arena, classes->class_of, BYTE_COUNT, sizeof(uint32_t)), BYTE_COUNT};
    contexts->next = ids_of(&self.next);
    contexts->automaton =
        (mdfa_contexts){self.count, window, classes->count, ids_as_bytes(arena, contexts->classes),
                        ids_as_shorts(arena, contexts->next)};
    return contexts;
}
