#include "codegen/prefilter/rare_bytes.h"

#include "codegen/emit/templates.h"
#include "codegen/loops/skip.h"

enum { MAX_COMPARISONS = 4 };

#define CYCLES_PER_COMPARISON 0.02

// Closes the narrowest gaps until the set is cheap to test. The test may pass too much.
static ByteSet widen(ByteSet set) {
    while (vector_test_cost(&set) > MAX_COMPARISONS) {
        const ByteRanges ranges = byte_set_ranges(&set);
        Range gap = {0, BYTE_COUNT};
        for (uint32_t i = 1; i < ranges.count; i++) {
            const Range next = {ranges.items[i - 1].high, ranges.items[i].low};
            gap = next.high - next.low < gap.high - gap.low ? next : gap;
        }
        byte_set_add_ranges(&set, (Ranges){&gap, 1});
    }
    return set;
}

// Takes the offsets from the rarest on, and keeps as many as make the cost least.
RareBytes rare_bytes_plan(const RequiredLiteral *literal) {
    ByteSet sets[MAX_LITERAL_LENGTH];
    double shares[MAX_LITERAL_LENGTH] = {0};
    for (uint32_t offset = 0; offset < literal->length; offset++) {
        sets[offset] = widen(literal->bytes[offset]);
        shares[offset] = byte_set_frequency(&sets[offset]);
    }
    Estimate estimate = {0, 1};
    RareBytes rare_bytes = {.cost = required_literal_cost(literal, estimate)};
    for (uint32_t taken = 0; taken < literal->length; taken++) {
        uint32_t rarest = 0;
        for (uint32_t offset = 1; offset < literal->length; offset++) {
            rarest = shares[offset] <= shares[rarest] ? offset : rarest;
        }
        if (byte_set_size(&sets[rarest]) == BYTE_COUNT) {
            break;
        }
        estimate.passing *= taken > 0 ? dependent_share(shares[rarest]) : shares[rarest];
        estimate.cycles += CYCLES_PER_COMPARISON * vector_test_cost(&sets[rarest]);
        rare_bytes.items[taken] = (RareByte){rarest, sets[rarest]};
        shares[rarest] = 2;
        if (required_literal_cost(literal, estimate) < rare_bytes.cost) {
            rare_bytes.cost = required_literal_cost(literal, estimate);
            rare_bytes.count = taken + 1;
        }
    }
    return rare_bytes;
}

void rare_bytes_define(Generator *generator, const RareBytes *rare_bytes, Bindings *bindings) {
    Text loads = {.arena = generator->arena};
    Text vectors = {.arena = generator->arena};
    Text bytes = {.arena = generator->arena};
    uint32_t reach = 0;
    for (uint32_t i = 0; i < rare_bytes->count; i++) {
        const RareByte *rare = &rare_bytes->items[i];
        const char *vector = arena_printf(generator->arena, "at_%u", rare->offset);
        const char *byte = arena_printf(generator->arena, "p[%u]", rare->offset);
        text_printf(&loads, "        const mdfa_vector %s = mdfa_load(p + %u);\n", vector,
                    rare->offset);
        text_printf(&vectors, "%s%s", i > 0 ? " & " : "",
                    vector_test(generator, &rare->bytes, vector));
        text_printf(&bytes, rare_bytes->count > 1 ? "%s(%s)" : "%s%s", i > 0 ? " && " : "",
                    generator_test(generator, &rare->bytes, byte));
        reach = MAX(reach, rare->offset);
    }
    bind_text(bindings, "LOADS", loads.data);
    bind_text(bindings, "VECTOR_TEST", vectors.data);
    bind_text(bindings, "BYTE_TEST", bytes.data);
    bind_number(bindings, "REACH", reach);
    template_render(&generator->code, template_rare_bytes, bindings);
}
