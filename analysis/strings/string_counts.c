// A layer says for one length how many strings lead to each state. A draw picks a number below the
// total, and finds the string of that rank from its end. The numbers are arrays for GMP's mpn
// functions, so they lie in arenas and count against the budget.
#include "analysis/strings/string_counts.h"

#include "base/failure.h"

#include <gmp.h>

// A step multiplies by less than 2^21, and fewer than 2^32 meet in a state.
enum { SPARE_LIMBS = 64 / GMP_NUMB_BITS };

typedef struct {
    Ids states;        // ascending
    mp_limb_t *counts; // `size` limbs for each
    mp_size_t size;
    mp_size_t used; // by the largest
} Layer;

struct StringCounts {
    Arena *arena;
    const StringGraph *graph;
    VECTOR(Layer) layers; // only for drawing
    VECTOR(mp_limb_t) total;
    mp_limb_t *rank;
    mp_limb_t *share;
    IdVector letters;
};

static mp_limb_t *count_at(const Layer *layer, uint32_t place) {
    return layer->counts + (size_t)place * (size_t)layer->size;
}

static mp_size_t used_limbs(const mp_limb_t *number, mp_size_t size) {
    while (size > 1 && number[size - 1] == 0) {
        size--;
    }
    return size;
}

static Layer next_layer(Arena *arena, const StringGraph *graph, const Layer *layer) {
    IdVector targets = {0};
    RESERVE(arena, &targets, 1);
    for (uint32_t i = 0; i < layer->states.count; i++) {
        for (uint32_t step = graph->first_step[layer->states.items[i]];
             step < graph->first_step[layer->states.items[i] + 1]; step++) {
            PUSH(arena, &targets, graph->steps[step].target);
        }
    }
    Layer next = {ids_sort_distinct(targets.items, targets.count), NULL, layer->used + SPARE_LIMBS,
                  1};
    spend_steps(arena, (uint64_t)targets.count * (12 + (uint64_t)layer->used / 4));
    next.counts = arena_allocate(arena, next.states.count, (size_t)next.size * sizeof(mp_limb_t));
    for (uint32_t i = 0; i < layer->states.count; i++) {
        for (uint32_t step = graph->first_step[layer->states.items[i]];
             step < graph->first_step[layer->states.items[i] + 1]; step++) {
            mp_limb_t *sum = count_at(&next, find_state(next.states, graph->steps[step].target));
            const mp_limb_t carry =
                mpn_addmul_1(sum, count_at(layer, i), layer->used, step_width(&graph->steps[step]));
            mpn_add_1(sum + layer->used, sum + layer->used, SPARE_LIMBS, carry);
            next.used = MAX(next.used, used_limbs(sum, next.size));
        }
    }
    return next;
}

static void add_to_total(StringCounts *self, const Layer *layer) {
    while (self->total.count < (uint32_t)layer->used + SPARE_LIMBS) {
        PUSH(self->arena, &self->total, 0);
    }
    for (uint32_t i = 0; i < layer->states.count; i++) {
        if (self->graph->accepts[layer->states.items[i]]) {
            mpn_add(self->total.items, self->total.items, (mp_size_t)self->total.count,
                    count_at(layer, i), layer->used);
        }
    }
}

StringCounts *string_counts_make(Arena *arena, const StringGraph *graph, Range lengths,
                                 bool for_drawing) {
    StringCounts *self = NEW(arena, StringCounts);
    *self = (StringCounts){.arena = arena, .graph = graph};
    PUSH(arena, &self->total, 0);
    Layer layer = {{NEW(arena, uint32_t), graph->state_count > 0},
                   arena_copy(arena, &(mp_limb_t){1}, 1, sizeof(mp_limb_t)),
                   1,
                   1};
    for (uint32_t length = 0; layer.states.count > 0; length++) {
        report_progress(arena, length, "counting", length, "letters");
        if (length >= lengths.low) {
            add_to_total(self, &layer);
        }
        const Layer next = length < lengths.high ? next_layer(arena, graph, &layer) : (Layer){0};
        if (for_drawing) {
            PUSH(arena, &self->layers, layer);
        } else {
            arena_release(arena, (void *)layer.states.items);
            arena_release(arena, layer.counts);
        }
        layer = next;
    }
    self->total.count = (uint32_t)used_limbs(self->total.items, (mp_size_t)self->total.count);
    const size_t room = self->total.count + (size_t)SPARE_LIMBS;
    self->rank = NEW_ARRAY(arena, mp_limb_t, room);
    self->share = NEW_ARRAY(arena, mp_limb_t, room);
    return self;
}

bool string_counts_is_empty(const StringCounts *self) {
    return LAST(&self->total) == 0;
}

// mpn_get_str would allocate, and GMP ends the program if that fails.
void string_counts_add_total(Text *text, const StringCounts *self) {
    const int digits = GMP_NUMB_BITS >= 64 ? 19 : 9; // in the largest power of ten that is a limb
    mp_limb_t power = 1;
    for (int i = 0; i < digits; i++) {
        power *= 10;
    }
    VECTOR(mp_limb_t) parts = {0};
    mp_size_t size = (mp_size_t)self->total.count;
    mpn_copyi(self->share, self->total.items, size);
    do {
        spend_steps(self->arena, (uint64_t)size);
        PUSH(self->arena, &parts, mpn_divrem_1(self->share, 0, self->share, size, power));
        size = used_limbs(self->share, size);
    } while (self->share[size - 1] != 0);
    for (int width = 1; parts.count > 0; width = digits) {
        text_printf(text, "%0*llu", width, (unsigned long long)POP(&parts));
    }
}

// SplitMix64 (Steele, Lea and Flood, 2014).
static uint64_t next_random(uint64_t *seed) {
    uint64_t bits = *seed += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

static void draw_rank(StringCounts *self, uint64_t *seed) {
    const uint32_t size = self->total.count;
    mp_limb_t mask = 0;
    while (mask < LAST(&self->total)) {
        mask = mask * 2 + 1;
    }
    do {
        for (uint32_t i = 0; i < size; i++) {
            self->rank[i] = (mp_limb_t)next_random(seed);
        }
        self->rank[size - 1] &= mask;
    } while (mpn_cmp(self->rank, self->total.items, (mp_size_t)size) >= 0);
}

// Whether the rank lies below `width` times the count. If not, it moves past those strings. The
// rank has `size` limbs.
static bool falls_within(StringCounts *self, mp_size_t size, const mp_limb_t *count, mp_size_t used,
                         uint32_t width) {
    used = used_limbs(count, used);
    if (used > size) {
        return true;
    }
    mpn_zero(self->share + used, size + 1 - used);
    self->share[used] = mpn_mul_1(self->share, count, used, width);
    if (self->share[size] != 0 || mpn_cmp(self->rank, self->share, size) < 0) {
        return true;
    }
    mpn_sub_n(self->rank, self->rank, self->share, size);
    return false;
}

// Picks the string's length and its last state.
static uint32_t draw_ending(StringCounts *self, uint32_t *state) {
    for (uint32_t length = self->layers.count - 1;; length--) {
        const Layer *layer = &self->layers.items[length];
        for (uint32_t i = 0; i < layer->states.count; i++) {
            *state = layer->states.items[i];
            if (self->graph->accepts[*state] && falls_within(self, (mp_size_t)self->total.count,
                                                             count_at(layer, i), layer->used, 1)) {
                return length;
            }
        }
    }
}

Ids string_counts_draw(StringCounts *self, uint64_t *seed) {
    draw_rank(self, seed);
    uint32_t state = 0;
    const uint32_t length = draw_ending(self, &state);
    mp_size_t size = (mp_size_t)self->total.count;
    RESERVE(self->arena, &self->letters, length + 1);
    for (uint32_t at = length; at-- > 0; size = used_limbs(self->rank, size)) {
        const Layer *layer = &self->layers.items[at];
        for (const uint32_t *entering = bucket(&self->graph->entering, state).items;; entering++) {
            const Step *step = &self->graph->steps[*entering];
            const uint32_t place = find_state(layer->states, step->source);
            if (place != NONE &&
                falls_within(self, size, count_at(layer, place), layer->used, step_width(step))) {
                self->letters.items[at] =
                    step->letters.low +
                    (uint32_t)mpn_divrem_1(self->rank, 0, self->rank, size, step_width(step));
                state = step->source;
                break;
            }
        }
    }
    return (Ids){self->letters.items, length};
}
