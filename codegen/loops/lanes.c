// Direct code mispredicts about one branch for each token. A table mispredicts none if it does not
// stop between tokens: where a byte would end the scan, this one begins the next token with it, in
// a "fresh" copy of the state that the byte leads to from the start. Each step waits for a load, so
// several stretches of the text, the lanes, run side by side.
//
// A lane may begin inside a token, and a token may need the scan to back up. Neither can do harm:
// the scanner takes a token from a lane only if it begins where the last one ended, and ends in an
// accepting state. All others it finds by the direct code.
#include "codegen/loops/lanes.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/table.h"

// Of the table. Each step is a load from it, so past the second cache the lanes lose to direct
// code.
enum { MAX_ENTRIES = 1 << 17 };

// A table with an entry for each byte halves the work of a step, and is used up to this many rows.
enum { MAX_BYTE_ROWS = 256 };

// The template is written out for this many lanes. A block has a bit for each byte, in whole words.
enum { LANE_COUNT = 8, LANE_SIZE = 504, BLOCK_WORDS = LANE_COUNT * LANE_SIZE / 64 };

// An entry is the next row, and below it a tag: whether that row is fresh, and its rule.
static uint32_t tag_bits(const Dfa *dfa) {
    uint32_t most = 0;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        most = MAX(most, dfa_accepts(dfa, state));
    }
    return most <= INT8_MAX ? 8 : most <= INT16_MAX ? 16 : 0;
}

typedef struct {
    const Dfa *dfa;
    uint32_t tag_bits;
    Interner copies; // the first rows, that of the dead state first of all; the DFA's states follow
} Rows;

static uint32_t entry_for(Rows *rows, uint32_t state, uint32_t class_id) {
    const Dfa *dfa = rows->dfa;
    const uint32_t target = dfa_follow(dfa, state, class_id);
    if (target != NONE) {
        return (interner_count(&rows->copies) + target) << rows->tag_bits |
               dfa_accepts(dfa, target);
    }
    const uint32_t first = dfa_follow(dfa, dfa_start(dfa, 0, SIDE_EDGE), class_id);
    return intern_ids(&rows->copies, (Ids){&first, 1}) << rows->tag_bits |
           1U << (rows->tag_bits - 1) | dfa_accepts(dfa, first);
}

static void define_table(Generator *generator, const char *name, const Dfa *dfa,
                         Bindings *bindings) {
    Rows rows = {dfa, tag_bits(dfa), interner_make(generator->arena)};
    intern_ids(&rows.copies, (Ids){&(uint32_t){NONE}, 1});
    for (uint32_t class_id = 0; class_id < dfa->class_count; class_id++) {
        entry_for(&rows, NONE, class_id);
    }
    const uint32_t fresh = interner_count(&rows.copies);
    const uint32_t height = fresh + dfa->state_count;
    const bool by_byte = height <= MAX_BYTE_ROWS;
    const uint32_t count = height * (by_byte ? BYTE_COUNT : dfa->class_count);
    uint32_t *entries = NEW_ARRAY(generator->arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t row = by_byte ? i / BYTE_COUNT : i % height;
        const uint32_t state = row < fresh ? interned_ids(&rows.copies, row).items[0] : row - fresh;
        entries[i] = entry_for(&rows, state, by_byte ? dfa->class_of[i % BYTE_COUNT] : i / height);
    }
    const char *type = c_type_for((height << rows.tag_bits) - 1);
    c_add_typed_array(&generator->code, type, name, "next", (Ids){entries, count});
    bind_text(bindings, "LANE_ENTRY", type);
    bind_flag(bindings, "BY_BYTE", by_byte);
    if (!by_byte) {
        table_define_columns(generator, name, dfa, height);
    }
}

static bool suits(const Dfa *dfa) {
    const uint64_t height = (uint64_t)dfa->state_count + 1 + dfa->class_count;
    bool fits = height * dfa->class_count <= MAX_ENTRIES && height <= UINT16_MAX;
    for (uint32_t state = 0; fits && state < dfa->state_count; state++) {
        fits = !dfa_looks_ahead(dfa, state);
    }
    return fits && tag_bits(dfa) != 0 && !dfa_looks_behind(dfa);
}

void lanes_define(Generator *generator, const Loop *loop, Bindings *bindings) {
    if (generator->style != STYLE_FASTEST || !suits(loop->dfa)) {
        return;
    }
    const char *name = generator_name(generator, "lanes");
    const uint32_t bits = tag_bits(loop->dfa);
    define_table(generator, name, loop->dfa, bindings);
    bind_text(bindings, "LANES", name);
    bind_number(bindings, "LANE_SIZE", LANE_SIZE);
    bind_number(bindings, "BLOCK_WORDS", BLOCK_WORDS);
    bind_number(bindings, "TAG_BITS", bits);
    bind_flag(bindings, "WIDE_TAGS", bits > 8);
    bind_text(bindings, "TAG_TYPE", c_type_for((1U << bits) - 1));
    generator->uses_vectors = true;
    template_render(&generator->code, template_lanes, bindings);
}
