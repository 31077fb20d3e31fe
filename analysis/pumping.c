// A path that never leaves the states from which a cycle can be reached must close one, within as
// many symbols as there are states.
#include "analysis/proof.h"
#include "base/slice.h"
#include "dfa/shape.h"

// A shortest way from the state to a match.
static IdVector shortest_suffix(Arena *arena, const Dfa *dfa, uint32_t state) {
    const uint32_t starts[SIDE_COUNT] = {state, state, state, state, state};
    Dfa rest = *dfa;
    rest.entry_count = 1;
    rest.starts = starts;
    const Paths paths = shortest_paths(arena, &rest, (PathOptions){.readable = true});
    const uint32_t *reached = paths.order.items;
    while (dfa->labels[*reached] == 0) {
        reached++;
    }
    return path_symbols(arena, &paths, *reached);
}

// Spaces part the words within each piece, so the pieces end in one too.
static Slice spell_piece(Arena *arena, const Alphabet *alphabet, Ids symbols) {
    const Slice text = alphabet_spell(arena, alphabet, symbols);
    return symbols.count > 0 && alphabet_has_words(alphabet)
               ? slice_of(arena_printf(arena, "%.*s ", SLICE_ARGUMENTS(text)))
               : text;
}

Pumping pumping_of(Arena *arena, const Proof *proof) {
    const Dfa *dfa = minimize(arena, proof->minimal.dfa, &minimizer_none).dfa;
    const bool *endless = dfa_endless_states(arena, dfa);
    if (dfa->state_count == 0 || !endless[0]) {
        return (Pumping){0};
    }
    const uint32_t *representatives = class_representatives(arena, dfa, true);
    uint32_t *visited_at = ids_unset(arena, dfa->state_count);
    IdVector symbols = {0};
    RESERVE(arena, &symbols, 1);
    uint32_t state = 0;
    while (visited_at[state] == NONE) {
        visited_at[state] = symbols.count;
        const Transition *step = dfa->transitions + dfa->first_transition[state];
        while (!endless[step->target]) {
            step++;
        }
        PUSH(arena, &symbols, representatives[step->class_id]);
        state = step->target;
    }
    const Ids x = {symbols.items, visited_at[state]};
    const Ids y = {x.items + x.count, symbols.count - x.count};
    const IdVector suffix = shortest_suffix(arena, dfa, state);
    IdVector z = {0};
    while (symbols.count + z.count + suffix.count < dfa->state_count) {
        for (uint32_t i = 0; i < y.count; i++) {
            PUSH(arena, &z, y.items[i]);
        }
    }
    for (uint32_t i = 0; i < suffix.count; i++) {
        PUSH(arena, &z, suffix.items[i]);
    }
    return (Pumping){true, dfa->state_count, spell_piece(arena, dfa->alphabet, x),
                     spell_piece(arena, dfa->alphabet, y),
                     alphabet_spell(arena, dfa->alphabet, ids_of(&z))};
}
