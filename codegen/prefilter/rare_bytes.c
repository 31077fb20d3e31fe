#include "codegen/prefilter/rare_bytes.h"

#include "codegen/emit/templates.h"
#include "codegen/loops/skip.h"

enum { MAX_PROBE_COMPARISONS = 4 };

#define CYCLES_PER_COMPARISON 0.02

// Closes the narrowest gaps until the set is cheap to test. A probe may pass too much.
static ByteSet widen(ByteSet set) {
    while (vector_test_cost(&set) > MAX_PROBE_COMPARISONS) {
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
Probes probes_plan(const Landmark *landmark) {
    ByteSet sets[MAX_LANDMARK_LENGTH];
    double shares[MAX_LANDMARK_LENGTH] = {0};
    for (uint32_t offset = 0; offset < landmark->length; offset++) {
        sets[offset] = widen(landmark->bytes[offset]);
        shares[offset] = byte_set_frequency(&sets[offset]);
    }
    Estimate estimate = {0, 1};
    Probes probes = {.cost = landmark_cost(landmark, estimate)};
    for (uint32_t taken = 0; taken < landmark->length; taken++) {
        uint32_t rarest = 0;
        for (uint32_t offset = 1; offset < landmark->length; offset++) {
            rarest = shares[offset] <= shares[rarest] ? offset : rarest;
        }
        if (byte_set_size(&sets[rarest]) == BYTE_COUNT) {
            break;
        }
        estimate.passing *= taken > 0 ? dependent_share(shares[rarest]) : shares[rarest];
        estimate.cycles += CYCLES_PER_COMPARISON * vector_test_cost(&sets[rarest]);
        probes.items[taken] = (Probe){rarest, sets[rarest]};
        shares[rarest] = 2;
        if (landmark_cost(landmark, estimate) < probes.cost) {
            probes.cost = landmark_cost(landmark, estimate);
            probes.count = taken + 1;
        }
    }
    return probes;
}

void probes_define(Generator *generator, const Probes *probes, Bindings *bindings) {
    Text loads = {.arena = generator->arena};
    Text vectors = {.arena = generator->arena};
    Text bytes = {.arena = generator->arena};
    uint32_t reach = 0;
    for (uint32_t i = 0; i < probes->count; i++) {
        const Probe *probe = &probes->items[i];
        const char *vector = arena_printf(generator->arena, "at_%u", probe->offset);
        const char *byte = arena_printf(generator->arena, "p[%u]", probe->offset);
        text_printf(&loads, "        const mdfa_vector %s = mdfa_load(p + %u);\n", vector,
                    probe->offset);
        text_printf(&vectors, "%s%s", i > 0 ? " & " : "",
                    vector_test(generator, &probe->bytes, vector));
        text_printf(&bytes, probes->count > 1 ? "%s(%s)" : "%s%s", i > 0 ? " && " : "",
                    generator_test(generator, &probe->bytes, byte));
        reach = MAX(reach, probe->offset);
    }
    bind_text(bindings, "LOADS", loads.data);
    bind_text(bindings, "VECTOR_TEST", vectors.data);
    bind_text(bindings, "BYTE_TEST", bytes.data);
    bind_number(bindings, "REACH", reach);
    template_render(&generator->code, template_rare_bytes, bindings);
}
