#include "prefilter/open_starts.h"

#include "nfa/builder.h"
#include "nfa/transform.h"

#include <string.h>

// Past these, precision is not worth more memory in bytes, nor more steps of work.
enum { MAX_KEY_SIZE = 1 << 24, MAX_STEPS = 1 << 25 };

static Extent extent_with(Arena *arena, const Nfa *nfa, const bool *is_undecided) {
    uint8_t *sides = NEW_ARRAY(arena, uint8_t, nfa->state_count);
    for (uint32_t i = 0; i < nfa->starts.offsets[nfa->entry_count]; i++) {
        sides[nfa->starts.items[i]] = ANY_SIDE;
    }
    return (Extent){nfa, is_undecided, sides};
}

Extent extent_of_nfa(Arena *arena, const Nfa *nfa) {
    return extent_with(arena, nfa, nfa_leads_on(arena, nfa));
}

Extent extent_of_tdfa(Arena *arena, const Tdfa *tdfa, const Alphabet *alphabet) {
    NfaBuilder builder = builder_make(arena, alphabet, NULL);
    bool *is_undecided = NEW_ARRAY(arena, bool, tdfa->state_count);
    uint8_t *sides = NEW_ARRAY(arena, uint8_t, tdfa->state_count);
    builder_states(&builder, tdfa->state_count);
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        const TaggedEdge *row = tdfa_row(tdfa, state);
        FOR_EACH_TAGGED_EDGE (edge, tdfa, state) {
            is_undecided[state] |= is_state(edge->target) || edge->report != row->report;
        }
        for (uint32_t low = 0, high = 0; low < BYTE_COUNT; low = ++high) {
            const uint32_t target = row[tdfa->class_of[low]].target;
            while (high + 1 < BYTE_COUNT && row[tdfa->class_of[high + 1]].target == target) {
                high++;
            }
            if (is_state(target)) {
                builder_arc(&builder, state, builder_range(&builder, low, high), target);
            }
        }
    }
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        if (is_state(tdfa->starts.items[i])) {
            sides[tdfa->starts.items[i]] |= (uint8_t)SIDE_BIT(i % SIDE_COUNT);
        }
    }
    return (Extent){builder_finish(&builder), is_undecided, sides};
}

static uint32_t number_of(NfaBuilder *builder, uint32_t *numbers, IdVector *reached,
                          uint32_t state) {
    if (numbers[state] == NONE) {
        numbers[state] = builder_states(builder, 1);
        PUSH(builder->arena, reached, state);
    }
    return numbers[state];
}

Extent extent_up_to(Arena *arena, const Nfa *nfa, Ids goals) {
    NfaBuilder builder = builder_make(arena, nfa->alphabet, NULL);
    uint32_t *numbers = ids_unset(arena, nfa->state_count);
    IdVector reached = {0};
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        builder_start(&builder, 0, number_of(&builder, numbers, &reached, starts.items[i]));
    }
    for (uint32_t done = 0; done < reached.count; done++) {
        if (ids_find_sorted(goals, reached.items[done]) != NONE) {
            continue;
        }
        FOR_EACH_EDGE (edge, nfa, reached.items[done]) {
            builder_arc(&builder, done, import_label(builder.sets, nfa, edge->label),
                        number_of(&builder, numbers, &reached, edge->target));
        }
    }
    return extent_with(arena, builder_finish(&builder),
                       memset(NEW_ARRAY(arena, bool, reached.count), true, reached.count));
}

Extent extent_of_anything(Arena *arena, const Alphabet *alphabet, bool by_line) {
    NfaBuilder builder = builder_make(arena, alphabet, NULL);
    builder_start(&builder, 0, builder_states(&builder, 1));
    builder_arc(&builder, 0, builder_range(&builder, 0, '\n' - (uint32_t)by_line), 0);
    builder_arc(&builder, 0, builder_range(&builder, '\n' + 1, BYTE_COUNT - 1), 0);
    return extent_of_nfa(arena, builder_finish(&builder));
}

// A state finishes after those that it leads to, unless it lies on a cycle.
uint32_t extent_length(Arena *arena, const Extent *extent) {
    Arena *scratch = arena_child(arena);
    const IdVector order = nfa_finishing_order(scratch, extent->nfa);
    uint32_t *lengths = ids_unset(scratch, extent->nfa->state_count);
    uint32_t longest = 0;
    for (uint32_t i = 0; i < order.count && longest != NONE; i++) {
        uint32_t own = 0;
        FOR_EACH_EDGE (edge, extent->nfa, order.items[i]) {
            const uint32_t rest = lengths[edge->target];
            own = MAX(own, rest + (rest != NONE && !is_empty_move(edge->label)));
        }
        lengths[order.items[i]] = own;
        longest = MAX(longest, own);
    }
    arena_destroy(scratch);
    return longest;
}

bool open_starts_are_full(const OpenStarts *self) {
    return self->sides.count >= self->most_states || self->kernels.keys.size >= MAX_KEY_SIZE;
}

static void close_over(OpenStarts *self, uint32_t state) {
    if (self->closed != state) {
        closure_begin(&self->closure, ALWAYS);
        closure_add(&self->closure, interned_ids(&self->kernels, state));
        self->closed = state;
    }
}

static uint32_t state_of_kernel(OpenStarts *self) {
    const Ids kernel = ids_sort_distinct(self->kernel.items, self->kernel.count);
    if (open_starts_are_full(self)) {
        const uint32_t known =
            interner_find(&self->kernels,
                          (Slice){(const char *)kernel.items, kernel.count * sizeof *kernel.items});
        return known != NONE ? known : OPEN_ANYWHERE;
    }
    const uint32_t state = intern_ids(&self->kernels, kernel);
    if (state == self->sides.count) {
        uint32_t sides = 0;
        close_over(self, state);
        for (uint32_t i = 0; i < self->closure.state_count; i++) {
            sides |= self->extent.start_sides[self->closure.states[i]];
        }
        PUSH(self->arena, &self->sides, sides);
        for (uint32_t i = 0; i < self->classes.count; i++) {
            PUSH(self->arena, &self->next, state != 0 ? NONE : 0);
        }
    }
    return state;
}

// If nothing is ever undecided, the first state has no kernel of its own, and dies at once.
OpenStarts open_starts_make(Arena *arena, Extent extent, uint32_t most_states) {
    const Nfa *reversed = nfa_reverse(arena, extent.nfa);
    OpenStarts self = {.arena = arena,
                       .extent = extent,
                       .classes = classes_of_nfa(arena, reversed),
                       .closure = closure_make(arena, reversed, false),
                       .closed = NONE,
                       .kernels = interner_make(arena),
                       .most_states = most_states};
    RESERVE(arena, &self.kernel, 1);
    state_of_kernel(&self);
    for (uint32_t state = 0; state < reversed->state_count; state++) {
        if (extent.is_undecided[state]) {
            PUSH(arena, &self.kernel, state);
        }
    }
    if (state_of_kernel(&self) != OPEN_ANYWHERE) {
        PUSH(arena, &self.sides, 0);
        for (uint32_t i = 0; i < self.classes.count; i++) {
            PUSH(arena, &self.next, 0);
        }
    }
    return self;
}

uint32_t open_starts_follow(OpenStarts *self, uint32_t state, uint32_t class_id) {
    close_over(self, state);
    self->kernel.count = 0;
    for (uint32_t i = 0; i < self->closure.move_count; i++) {
        const NfaEdge *move = &self->closure.moves[i];
        if (nfa_reads(self->closure.nfa, move, self->classes.least[class_id])) {
            PUSH(self->arena, &self->kernel, move->target);
        }
    }
    const uint32_t target = state_of_kernel(self);
    return self->next.items[state * self->classes.count + class_id] = target;
}

void open_starts_complete(OpenStarts *self) {
    uint64_t steps = 0;
    for (uint32_t i = 0; i < self->next.count; i++) {
        const uint32_t class_id = i % self->classes.count;
        if (self->next.items[i] == NONE && steps > MAX_STEPS) {
            self->next.items[i] = self->next.items[OPEN_ANYWHERE * self->classes.count + class_id];
        } else if (self->next.items[i] == NONE) {
            open_starts_follow(self, i / self->classes.count, class_id);
            steps += i / self->classes.count > OPEN_ANYWHERE
                         ? self->closure.move_count + self->kernel.count
                         : 0;
        }
    }
}
