// The prefilter finds the next place where the pattern's best landmark may stand, by probing its
// rarest offsets. It then backs up over the bytes that can lead to a landmark: no match starts
// before them, since its own landmark would be at that place or later.
#include "codegen/prefilter.h"

#include "codegen/landmark.h"
#include "codegen/skip.h"
#include "codegen/templates.h"

enum { MAX_PROBES = 3, MAX_PROBE_COMPARISONS = 4 };

// Estimates, in cycles.
#define CANDIDATE_COST 40.0  // to stop at a candidate and start the DFA
#define APPROACH_COST 5.0    // to back up over a byte and read it again
#define COMPARISON_COST 0.02 // for each byte of text
#define DFA_COST 5.0         // for each byte of text; a prefilter must cost less

// Neighbouring bytes are far from independent, so each further probe counts as less telling.
#define DEPENDENCE 3.0

typedef struct {
    uint32_t offset;
    ByteSet bytes;
} Probe;

typedef struct {
    const Landmark *landmark;
    Probe probes[MAX_PROBES];
    uint32_t probe_count;
    double cost; // for each byte of text
} Plan;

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

static double cost_of_candidate(const Landmark *landmark) {
    const double run = 1 / MAX(1 - byte_set_frequency(&landmark->approach), 0.01) - 1;
    return CANDIDATE_COST + APPROACH_COST * MIN(run, landmark->max_approach);
}

// Adds the probe that lowers the cost most, for as long as one does.
static Plan plan_probes(const Landmark *landmark) {
    ByteSet sets[MAX_LANDMARK_LENGTH];
    double shares[MAX_LANDMARK_LENGTH] = {0};
    for (uint32_t offset = 0; offset < landmark->length; offset++) {
        sets[offset] = widen(landmark->bytes[offset]);
        shares[offset] = byte_set_frequency(&sets[offset]);
    }
    const double candidate = cost_of_candidate(landmark);
    Plan plan = {.landmark = landmark, .cost = candidate};
    for (double passing = 1, testing = 0; plan.probe_count < MAX_PROBES;) {
        uint32_t rarest = 0;
        for (uint32_t offset = 1; offset < landmark->length; offset++) {
            rarest = shares[offset] <= shares[rarest] ? offset : rarest;
        }
        passing *=
            MIN(shares[rarest] * (plan.probe_count > 0 ? DEPENDENCE : 1), (1 + shares[rarest]) / 2);
        testing += COMPARISON_COST * vector_test_cost(&sets[rarest]);
        if (byte_set_size(&sets[rarest]) == BYTE_COUNT ||
            passing * candidate + testing >= plan.cost) {
            break;
        }
        plan.cost = passing * candidate + testing;
        plan.probes[plan.probe_count++] = (Probe){rarest, sets[rarest]};
        shares[rarest] = 1;
    }
    return plan;
}

static void define_finder(Generator *generator, const Plan *plan, Bindings *bindings) {
    Text loads = {.arena = generator->arena};
    Text vectors = {.arena = generator->arena};
    Text bytes = {.arena = generator->arena};
    uint32_t reach = 0;
    for (uint32_t i = 0; i < plan->probe_count; i++) {
        const Probe *probe = &plan->probes[i];
        const char *vector = arena_printf(generator->arena, "at_%u", probe->offset);
        const char *byte = arena_printf(generator->arena, "p[%u]", probe->offset);
        text_printf(&loads, "        const mdfa_vector %s = mdfa_load(p + %u);\n", vector,
                    probe->offset);
        text_printf(&vectors, "%s%s", i > 0 ? " & " : "",
                    vector_test(generator, &probe->bytes, vector));
        text_printf(&bytes, plan->probe_count > 1 ? "%s(%s)" : "%s%s", i > 0 ? " && " : "",
                    generator_test(generator, &probe->bytes, byte));
        reach = MAX(reach, probe->offset);
    }
    bind_text(bindings, "LOADS", loads.data);
    bind_text(bindings, "VECTOR_TEST", vectors.data);
    bind_text(bindings, "BYTE_TEST", bytes.data);
    bind_number(bindings, "REACH", reach);
    template_render(&generator->code, template_probes, bindings);
}

const char *prefilter_define(Generator *generator, const Nfa *nfa, bool keeps_context) {
    Arena *scratch = arena_child(generator->arena);
    const Landmarks landmarks = landmarks_of(scratch, nfa);
    Plan best = {.cost = DFA_COST};
    for (uint32_t i = 0; i < landmarks.count; i++) {
        const Plan plan = plan_probes(&landmarks.items[i]);
        best = plan.cost < best.cost ? plan : best;
    }
    const char *name = best.landmark ? generator_name(generator, "prefilter") : NULL;
    if (name) {
        const Landmark *landmark = best.landmark;
        Bindings bindings = {.arena = scratch};
        bind_text(&bindings, "PREFILTER", name);
        bind_flag(&bindings, "KEEPS_CONTEXT", keeps_context);
        if (landmark->max_approach > 0) {
            bind_text(&bindings, "APPROACHES",
                      generator_test(generator, &landmark->approach, "start[-1]"));
        }
        if (landmark->max_approach != UNBOUNDED) {
            bind_number(&bindings, "MAX_APPROACH", landmark->max_approach);
        }
        define_finder(generator, &best, &bindings);
        template_render(&generator->code, template_prefilter, &bindings);
    }
    arena_destroy(scratch);
    return name;
}
