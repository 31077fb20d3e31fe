#include "dfa/run.h"

#include "base/slice.h"

// A declared symbol is a character, or a byte that is no part of one.
static uint32_t state_after_characters(const Dfa *dfa, uint32_t state, Slice text) {
    while (text.size > 0 && state != NONE) {
        const Slice character = {text.data, dfa->alphabet->utf8 ? slice_character_size(text) : 1};
        const uint32_t symbol = alphabet_find(dfa->alphabet, character);
        state = symbol != NONE ? dfa_step(dfa, state, symbol) : NONE;
        text = slice_from(text, character.size);
    }
    return state;
}

uint32_t dfa_match(const Dfa *dfa, Slice text) {
    uint32_t state = dfa_start(dfa, 0, SIDE_EDGE);
    if (dfa->alphabet->declared) {
        return dfa_accepts(dfa, state_after_characters(dfa, state, text));
    }
    for (size_t i = 0; i < text.size && state != NONE; i++) {
        state = dfa_step(dfa, state, (unsigned char)text.data[i]);
    }
    return dfa_accepts(dfa, state);
}

static void fill_columns(Arena *arena, DfaTable *table) {
    const Dfa *dfa = table->dfa;
    uint32_t *next = ids_unset(arena, (size_t)dfa->state_count * dfa->class_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            next[(size_t)transition->class_id * dfa->state_count + state] = transition->target;
        }
    }
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        table->columns[byte] = next + (size_t)dfa->class_of[byte] * dfa->state_count;
    }
}

const DfaTable *dfa_table_make(Arena *arena, const Dfa *dfa) {
    // A full table saves a search at each step, and this many entries take 32 MB.
    enum { MAX_ENTRIES = 1 << 23 };
    DfaTable *table = NEW(arena, DfaTable);
    uint32_t *verdicts = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    *table = (DfaTable){.dfa = dfa, .verdicts = verdicts};
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        verdicts[state] = dfa_looks_ahead(dfa, state) ? NONE : dfa_accepts(dfa, state);
    }
    while (table->start_count < dfa->state_count && dfa_is_start(dfa, table->start_count)) {
        table->start_count++;
    }
    if ((uint64_t)dfa->state_count * dfa->class_count <= MAX_ENTRIES) {
        fill_columns(arena, table);
    }
    return table;
}

Run run_begin(const DfaTable *table, Slice text, size_t from) {
    return (Run){dfa_start(table->dfa, 0, side_before(text, from)), from, {0, from}};
}

void run_forward(const DfaTable *table, Slice text, Run *run, size_t pause) {
    Run local = *run;
    while (local.state != NONE) {
        const uint32_t verdict =
            dfa_table_verdict(table, local.state, side_after(text, local.position));
        local.last = verdict != 0 ? (LastMatch){verdict, local.position} : local.last;
        local.state =
            local.position < text.size
                ? dfa_table_step(table, local.state, (unsigned char)text.data[local.position])
                : NONE;
        local.position += local.state != NONE;
        if (local.position >= pause && local.state < table->start_count) {
            break;
        }
    }
    *run = local;
}

LastMatch run_backward(const DfaTable *table, Slice text, size_t from, size_t limit) {
    LastMatch last = {0};
    uint32_t state = dfa_start(table->dfa, 0, side_after(text, from));
    for (size_t at = from; state != NONE; at--) {
        const uint32_t verdict = dfa_table_verdict(table, state, side_before(text, at));
        last = verdict != 0 ? (LastMatch){verdict, at} : last;
        state = at > limit ? dfa_table_step(table, state, (unsigned char)text.data[at - 1]) : NONE;
    }
    return last;
}
