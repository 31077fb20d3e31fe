// Baeza-Yates and Gonnet's shift-or, for four buckets of rules at once. [A-Z]{2}\d{4} clears its
// bucket's bit under the capitals for two places, and under the digits for the next four. No load
// waits for another, as each does in a DFA.
#include "prefilter/sets/gates.h"

#include "nfa/closure.h"

// With OPENING_SIZE bits each, they fill an entry of 32. More would pass fewer places, and take a
// wider entry.
enum { GATE_BUCKETS = 4 };

// A gate that passes this share of the places saves less than it costs.
#define TOO_MUCH 0.02

// The sets end together, so a short opening begins with any bytes.
typedef struct {
    ByteSet bytes[OPENING_SIZE];
} Bucket;

// A byte tells less about a place once its neighbour is known.
static double share_of(const ByteSet *bytes, uint32_t size) {
    double share = 1;
    for (uint32_t i = 0; i < size; i++) {
        const double own = byte_set_frequency(&bytes[i]);
        share *= own > 0 && i > 0 ? MIN(1.5 * own + 0.05, 1) : own;
    }
    return share;
}

Opening opening_of(Arena *arena, const Nfa *nfa) {
    Arena *scratch = arena_child(arena);
    ByteSet *bytes = NEW_ARRAY(arena, ByteSet, OPENING_SIZE);
    Closure closure = closure_make(scratch, nfa, false);
    Ids states = bucket(&nfa->starts, 0);
    uint32_t size = 0;
    for (; size < OPENING_SIZE; size++) {
        closure_begin(&closure, ALWAYS);
        closure_add(&closure, states);
        if (closure.rule_count > 0) {
            break;
        }
        uint32_t *targets = NEW_ARRAY(scratch, uint32_t, closure.move_count);
        for (uint32_t i = 0; i < closure.move_count; i++) {
            byte_set_add_ranges(&bytes[size], nfa_symbols(nfa, closure.moves[i].label));
            targets[i] = closure.moves[i].target;
        }
        states = (Ids){targets, closure.move_count};
    }
    arena_destroy(scratch);
    return (Opening){bytes, size, share_of(bytes, size)};
}

static Bucket with_opening(Bucket bucket, const Opening *opening) {
    const ByteSet any = byte_set_complement((ByteSet){0});
    const uint32_t first = OPENING_SIZE - opening->size;
    for (uint32_t i = 0; i < OPENING_SIZE; i++) {
        bucket.bytes[i] =
            byte_set_union(bucket.bytes[i], i < first ? &any : &opening->bytes[i - first]);
    }
    return bucket;
}

// Each opening goes where it lets least more through.
Ids gate_of(Arena *arena, const Opening *openings, uint32_t count) {
    Bucket buckets[GATE_BUCKETS] = {0};
    double total = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t best = 0;
        double least = 2;
        for (uint32_t j = 0; j < GATE_BUCKETS; j++) {
            const Bucket larger = with_opening(buckets[j], &openings[i]);
            const double added =
                share_of(larger.bytes, OPENING_SIZE) - share_of(buckets[j].bytes, OPENING_SIZE);
            best = added < least ? j : best;
            least = MIN(least, added);
        }
        buckets[best] = with_opening(buckets[best], &openings[i]);
        total += least;
    }
    uint32_t *gate = NEW_ARRAY(arena, uint32_t, BYTE_COUNT);
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        for (uint32_t bit = 0; bit < OPENING_SIZE * GATE_BUCKETS; bit++) {
            const ByteSet *bytes = &buckets[bit % GATE_BUCKETS].bytes[bit / GATE_BUCKETS];
            gate[byte] |= (uint32_t)!byte_set_has(bytes, byte) << bit;
        }
    }
    return (Ids){gate, total < TOO_MUCH ? BYTE_COUNT : 0};
}
