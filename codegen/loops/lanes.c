// Direct code mispredicts about one branch for each token. A table mispredicts none if it does not
// stop between tokens: where a byte would end the scan, this one begins the next token with it, in
// a "fresh" copy of the state that the byte leads to from the start. Each step waits for a load, so
// several stretches of the text, the lanes, run side by side.
//
// A lane may begin inside a token, and a token may need the scan to back up. Neither can do harm:
// the scanner takes a token from a lane only if it begins where the last one ended, and ends in an
// accepting state. All others it finds by the direct code.
#include "codegen/loops/lanes.h"

#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/table.h"

// A table with a column for each byte saves a load a step, and is used while it stays this small.
enum { MAX_ENTRIES = 1 << 17, MAX_BYTE_ENTRIES = 1 << 14 };

// The template is written out for this many lanes. A block has a bit for each byte, in whole words.
enum { LANE_COUNT = 6, LANE_SIZE = 704, BLOCK_WORDS = LANE_COUNT * LANE_SIZE / 64 };

// An entry is the next row, and below it a tag: whether that row is fresh, and its rule.
enum { TAG_BITS = 8, FRESH = 0x80 };

typedef struct {
    const Dfa *dfa;
    Interner copies; // the first rows, that of the dead state first of all; the DFA's states follow
} Rows;

static uint32_t entry_for(Rows *rows, uint32_t state, uint32_t class_id) {
    const Dfa *dfa = rows->dfa;
    const uint32_t target = dfa_follow(dfa, state, class_id);
    if (target != NONE) {
        return (interner_count(&rows->copies) + target) << TAG_BITS | dfa_accepts(dfa, target);
    }
    const uint32_t first = dfa_follow(dfa, dfa_start(dfa, 0, SIDE_EDGE), class_id);
    return intern_ids(&rows->copies, (Ids){&first, 1}) << TAG_BITS | FRESH |
           dfa_accepts(dfa, first);
}

static void define_table(Generator *generator, const char *name, const Dfa *dfa,
                         Bindings *bindings) {
    Rows rows = {dfa, interner_make(generator->arena)};
    intern_ids(&rows.copies, (Ids){&(uint32_t){NONE}, 1});
    for (uint32_t class_id = 0; class_id < dfa->class_count; class_id++) {
        entry_for(&rows, NONE, class_id);
    }
    const uint32_t fresh = interner_count(&rows.copies);
    const uint32_t height = fresh + dfa->state_count;
    const bool by_byte = height * BYTE_COUNT <= MAX_BYTE_ENTRIES;
    const uint32_t count = height * (by_byte ? BYTE_COUNT : dfa->class_count);
    uint32_t *entries = NEW_ARRAY(generator->arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t row = i % height;
        const uint32_t state = row < fresh ? interned_ids(&rows.copies, row).items[0] : row - fresh;
        entries[i] = entry_for(&rows, state, by_byte ? dfa->class_of[i / height] : i / height);
    }
    c_add_array(&generator->code, name, "next", (Ids){entries, count});
    if (by_byte) {
        bind_number(bindings, "HEIGHT", height);
    } else {
        table_define_columns(generator, name, dfa, height);
    }
}

static bool suits(const Dfa *dfa) {
    bool fits =
        ((uint64_t)dfa->state_count + 1 + dfa->class_count) * dfa->class_count <= MAX_ENTRIES;
    for (uint32_t state = 0; fits && state < dfa->state_count; state++) {
        fits = dfa_accepts(dfa, state) < FRESH && !dfa_looks_ahead(dfa, state);
    }
    return fits && !dfa_looks_behind(dfa);
}

void lanes_define(Generator *generator, const Loop *loop, Bindings *bindings) {
    if (generator->style == STYLE_FASTEST && suits(loop->dfa)) {
        const char *name = generator_name(generator, "lanes");
        define_table(generator, name, loop->dfa, bindings);
        bind_text(bindings, "LANES", name);
        bind_number(bindings, "LANE_SIZE", LANE_SIZE);
        bind_number(bindings, "BLOCK_WORDS", BLOCK_WORDS);
        generator->uses_vectors = true;
        template_render(&generator->code, template_lanes, bindings);
    }
}
