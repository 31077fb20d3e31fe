// A table is either full, a column for each class, or packed by row displacement (Tarjan and Yao,
// 1979): the rows overlap in one array, each shifted so that its entries fall into the gaps of
// the others, and a second array says whose each entry is.
#include "codegen/loops/table.h"

#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/stride.h"

enum {
    SMALL_TABLE = 1 << 17, // entries; up to here the faster full table is always used
    MAX_PROBES = 256,      // places tried for a row before the search gives up on older gaps
};

void table_define_columns(Generator *generator, const char *name, const Dfa *dfa, uint32_t height) {
    uint32_t columns[BYTE_COUNT];
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        columns[byte] = dfa->class_of[byte] * height;
    }
    c_add_array(&generator->code, name, "columns", (Ids){columns, BYTE_COUNT});
}

static void define_full(Generator *generator, Arena *scratch, const char *name, const Dfa *dfa) {
    const size_t height = (size_t)dfa->state_count + 1;
    uint32_t *next = NEW_ARRAY(scratch, uint32_t, height * dfa->class_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            next[transition->class_id * height + generated_state(state)] =
                generated_state(transition->target);
        }
    }
    table_define_columns(generator, name, dfa, (uint32_t)height);
    c_add_array(&generator->code, name, "next", (Ids){next, (uint32_t)height * dfa->class_count});
}

typedef struct {
    IdVector next;
    IdVector owners; // 0 in a gap
    uint32_t first_gap;
} Packing;

static bool row_fits(const Packing *packing, const Dfa *dfa, uint32_t state, uint32_t base) {
    FOR_EACH_TRANSITION (transition, dfa, state) {
        const uint32_t place = base + transition->class_id;
        if (place < packing->owners.count && packing->owners.items[place] != 0) {
            return false;
        }
    }
    return true;
}

// Puts the row in the first place that fits, and returns its base.
static uint32_t pack_row(Arena *arena, Packing *packing, const Dfa *dfa, uint32_t state) {
    const uint32_t lead =
        dfa_degree(dfa, state) > 0 ? dfa->transitions[dfa->first_transition[state]].class_id : 0;
    uint32_t base = MAX(packing->first_gap, lead) - lead;
    while (!row_fits(packing, dfa, state, base)) {
        base++;
    }
    while (packing->owners.count < base + dfa->class_count) {
        PUSH(arena, &packing->owners, 0);
        PUSH(arena, &packing->next, 0);
    }
    FOR_EACH_TRANSITION (transition, dfa, state) {
        packing->owners.items[base + transition->class_id] = generated_state(state);
        packing->next.items[base + transition->class_id] = generated_state(transition->target);
    }
    packing->first_gap = MAX(packing->first_gap + MAX_PROBES, base) - MAX_PROBES;
    while (packing->first_gap < packing->owners.count &&
           packing->owners.items[packing->first_gap] != 0) {
        packing->first_gap++;
    }
    return base;
}

static void define_packed(Generator *generator, Arena *scratch, const char *name, const Dfa *dfa) {
    Packing packing = {0};
    RESERVE(scratch, &packing.next, dfa_transition_count(dfa) + 1);
    RESERVE(scratch, &packing.owners, dfa_transition_count(dfa) + 1);
    uint32_t *bases = NEW_ARRAY(scratch, uint32_t, (size_t)dfa->state_count + 1);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        bases[generated_state(state)] = pack_row(scratch, &packing, dfa, state);
    }
    c_add_array(&generator->code, name, "classes", (Ids){dfa->class_of, BYTE_COUNT});
    c_add_array(&generator->code, name, "bases", (Ids){bases, dfa->state_count + 1});
    c_add_array(&generator->code, name, "owners", ids_of(&packing.owners));
    c_add_array(&generator->code, name, "next", ids_of(&packing.next));
}

static bool any_looks_ahead(const Dfa *dfa) {
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        if (dfa_looks_ahead(dfa, state)) {
            return true;
        }
    }
    return false;
}

bool table_define_verdicts(Generator *generator, const char *name, const Dfa *dfa) {
    const uint32_t width = any_looks_ahead(dfa) ? SIDE_COUNT : 1;
    const uint32_t count = (dfa->state_count + 1) * width;
    uint32_t *verdicts = NEW_ARRAY(generator->arena, uint32_t, count);
    for (uint32_t i = width; i < count; i++) {
        verdicts[i] = dfa_verdict(dfa, i / width - 1, i % width);
    }
    c_add_array(&generator->code, name, "verdicts", (Ids){verdicts, count});
    arena_release(generator->arena, verdicts);
    return width > 1;
}

void table_define(Generator *generator, const char *name, const Dfa *dfa) {
    Arena *scratch = arena_child(generator->arena);
    const uint64_t entries = ((uint64_t)dfa->state_count + 1) * dfa->class_count;
    const bool packed = entries > SMALL_TABLE &&
                        (entries > (uint64_t)dfa_transition_count(dfa) * 4 || entries > INT32_MAX);
    (packed ? define_packed : define_full)(generator, scratch, name, dfa);
    uint32_t *starts = NEW_ARRAY(scratch, uint32_t, dfa_start_count(dfa));
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        starts[i] = generated_state(dfa->starts[i]);
    }
    c_add_array(&generator->code, name, "starts", (Ids){starts, dfa_start_count(dfa)});
    Bindings bindings = {.arena = scratch};
    bind_text(&bindings, "TABLE", name);
    bind_flag(&bindings, "PACKED", packed);
    bind_flag(&bindings, "LOOKS_AHEAD", table_define_verdicts(generator, name, dfa));
    template_render(&generator->code, template_table, &bindings);
    arena_destroy(scratch);
}

void loop_require_table(Generator *generator, Loop *loop) {
    if (!loop->has_table) {
        table_define(generator, loop->name, loop->dfa);
        loop->has_table = true;
    }
}

const char *table_side(Generator *generator, const Loop *loop) {
    if (!any_looks_ahead(loop->dfa)) {
        return "0";
    }
    generator->uses_sides = true;
    return loop->kind == LOOP_BACKWARD ? "mdfa_side_before(text, p)" : "mdfa_side_after(p, end)";
}

void table_define_loop(Generator *generator, const Loop *loop) {
    Bindings bindings = loop_bindings(generator->arena, loop);
    bind_text(&bindings, "SIDE", table_side(generator, loop));
    const bool strides = generator->style == STYLE_FASTEST && loop->kind < LOOP_FORWARD;
    const uint32_t stride = strides ? stride_define(generator, loop->name, loop->dfa) : 1;
    if (stride > 1) {
        bind_number(&bindings, "STRIDE", stride);
    }
    // Starts are numbered first.
    uint32_t last_idle = 0;
    while (loop_is_idle(loop, last_idle)) {
        last_idle++;
    }
    bind_text(&bindings, "SKIP", loop->prefilter ? loop_prefilter_call(generator, loop) : NULL);
    bind_number(&bindings, "LAST_IDLE", last_idle);
    template_render(&generator->code, template_table_loop, &bindings);
}
