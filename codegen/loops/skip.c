#include "codegen/loops/skip.h"

#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"

// A test with more comparisons than this loses to a lookup a byte on runs of ordinary length.
enum { MAX_COMPARISONS = 10, CASE_BIT = 0x20 };

// A set as comparisons: ranges of the bytes, and ranges of the bytes with their case bit set.
typedef struct {
    ByteRanges plain;
    ByteRanges caseless;
    bool negated;
} Comparisons;

static uint32_t cost_of(const Comparisons *comparisons) {
    return comparisons->plain.count + comparisons->caseless.count;
}

static Comparisons comparisons_for(ByteSet set, bool negated) {
    ByteSet letters = {0};
    ByteSet others = {0};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const bool letter = (byte | CASE_BIT) >= 'a' && (byte | CASE_BIT) <= 'z';
        if (byte_set_has(&set, byte) && letter && byte_set_has(&set, byte ^ CASE_BIT)) {
            byte_set_add(&letters, byte | CASE_BIT);
        } else if (byte_set_has(&set, byte)) {
            byte_set_add(&others, byte);
        }
    }
    const Comparisons plain = {.plain = byte_set_ranges(&set), .negated = negated};
    const Comparisons folded = {byte_set_ranges(&others), byte_set_ranges(&letters), negated};
    return cost_of(&folded) < cost_of(&plain) ? folded : plain;
}

// A full range cannot be compared in bytes, so the full set is the complement of nothing.
static Comparisons cheapest_comparisons(const ByteSet *set) {
    const Comparisons direct = comparisons_for(*set, false);
    const Comparisons inverse = comparisons_for(byte_set_complement(*set), true);
    return cost_of(&inverse) < cost_of(&direct) ? inverse : direct;
}

uint32_t vector_test_cost(const ByteSet *set) {
    const Comparisons comparisons = cheapest_comparisons(set);
    return cost_of(&comparisons);
}

static void add_comparisons(Text *test, const ByteRanges *ranges, const char *vector) {
    for (uint32_t i = 0; i < ranges->count; i++) {
        const Range range = ranges->items[i];
        text_printf(test, "%s%s(%s, ", test->size > 0 ? " | " : "",
                    range.low == range.high ? "MDFA_IS" : "MDFA_WITHIN", vector);
        c_add_byte(test, range.low);
        if (range.low != range.high) {
            text_add(test, ", ");
            c_add_byte(test, range.high);
        }
        text_add(test, ")");
    }
}

const char *vector_test(Generator *generator, const ByteSet *set, const char *vector) {
    const Comparisons comparisons = cheapest_comparisons(set);
    Text test = {.arena = generator->arena};
    add_comparisons(&test, &comparisons.caseless,
                    arena_printf(generator->arena, "%s | 0x20", vector));
    add_comparisons(&test, &comparisons.plain, vector);
    generator->uses_vectors = true;
    return arena_printf(generator->arena, "%s(%s)", comparisons.negated ? "~" : "",
                        text_string(&test));
}

const char *skip_function(Generator *generator, const ByteSet *set) {
    const uint32_t known = interner_count(&generator->skips);
    const uint32_t id = intern_byte_set(&generator->skips, set);
    const char *name = arena_printf(generator->arena, "%s_skip_%u", generator->prefix, id);
    if (id == known) {
        const ByteSet stops = byte_set_complement(*set);
        Bindings bindings = {.arena = generator->arena};
        bind_text(&bindings, "FUNCTION", name);
        bind_text(&bindings, "STAYS", generator_test(generator, set, "*p"));
        if (vector_test_cost(set) <= MAX_COMPARISONS) {
            bind_text(&bindings, "STOPS", vector_test(generator, &stops, "bytes"));
        }
        template_render(&generator->code, template_skip, &bindings);
    }
    return name;
}
