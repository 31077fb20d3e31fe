// Explores the pairs of a run that has no match yet and one that started later, as Knuth, Morris
// and Pratt do for a single word.
#include "tagged/dfa/restart.h"

#include <string.h>

// Past this many steps no state skips ahead.
enum { MAX_STEPS = 2000000, RECENT_PAIRS = 1024 };

// In place of the later run's state, once it has a match or may have one.
#define MAY_MATCH TDFA_GIVE_UP

typedef struct {
    uint32_t first;
    uint32_t later;
    uint32_t is_new; // the later run starts right here
} Pair;

typedef struct {
    const Tdfa *tdfa;
    Interner pairs;
    Pair *recent; // most pairs come again soon, and this is quicker to ask
    bool *skipping;
} Explorer;

static void add_pair(Explorer *self, Pair pair) {
    Pair *recent = &self->recent[(pair.first * 61 + pair.later) % RECENT_PAIRS];
    if (pair.later != TDFA_STOP && pair.later != pair.first &&
        (recent->first != pair.first || recent->later != pair.later ||
         recent->is_new != pair.is_new)) {
        *recent = pair;
        intern(&self->pairs, (Slice){(const char *)&pair, sizeof pair});
    }
}

// By class: the starts that may follow one of its symbols.
static IdVector *starts_after(Arena *arena, const Tdfa *tdfa, const Program *program) {
    IdVector *starts = NEW_ARRAY(arena, IdVector, tdfa->class_count);
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        IdVector *list = &starts[tdfa->class_of[symbol]];
        for (uint32_t context = 0; context < program_context_count(program); context++) {
            const uint32_t next = program_next_context(program, context, symbol);
            PUSH(arena, list,
                 tdfa->starts.items[next * SIDE_COUNT + side_of_byte((unsigned char)symbol)]);
        }
        list->count = ids_sort_distinct(list->items, list->count).count;
    }
    return starts;
}

static void expand(Explorer *self, Pair pair) {
    for (uint32_t class_id = 0; class_id <= self->tdfa->class_count; class_id++) {
        const TaggedEdge edge = tdfa_row(self->tdfa, pair.first)[class_id];
        const TaggedEdge other = is_state(pair.later) ? tdfa_row(self->tdfa, pair.later)[class_id]
                                                      : (TaggedEdge){.target = MAY_MATCH};
        const uint32_t later = other.report != 0 ? MAY_MATCH : other.target;
        if (edge.report == 0 && is_state(edge.target)) {
            add_pair(self, (Pair){edge.target, later, false});
        } else if (edge.report == 0 && later != TDFA_STOP && !pair.is_new) {
            self->skipping[pair.first] = false;
        }
    }
}

const bool *tdfa_skipping_states(Arena *arena, const Tdfa *tdfa, const Program *program) {
    Arena *scratch = arena_child(arena);
    Explorer self = {tdfa, interner_make(scratch), NEW_ARRAY(scratch, Pair, RECENT_PAIRS),
                     memset(NEW_ARRAY(arena, bool, tdfa->state_count), true, tdfa->state_count)};
    const IdVector *starts = starts_after(scratch, tdfa, program);
    const uint32_t most = MAX_STEPS / (tdfa->class_count + 1);
    for (uint32_t state = 0; state < tdfa->state_count && interner_count(&self.pairs) <= most;
         state++) {
        for (uint32_t class_id = 0; class_id < tdfa->class_count; class_id++) {
            const TaggedEdge edge = tdfa_row(tdfa, state)[class_id];
            for (uint32_t i = 0;
                 edge.report == 0 && is_state(edge.target) && i < starts[class_id].count; i++) {
                add_pair(&self, (Pair){edge.target, starts[class_id].items[i], true});
            }
        }
    }
    for (uint32_t id = 0; id < interner_count(&self.pairs) && interner_count(&self.pairs) <= most;
         id++) {
        Pair pair;
        memcpy(&pair, interned(&self.pairs, id).data, sizeof pair);
        expand(&self, pair);
    }
    if (interner_count(&self.pairs) > most) {
        memset(self.skipping, false, tdfa->state_count);
    }
    arena_destroy(scratch);
    return self.skipping;
}
