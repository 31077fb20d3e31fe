#include "nfa/import.h"

#include "nfa/builder.h"

// For each label of the automaton, that of the NFA.
static const uint32_t *import_labels(NfaBuilder *builder, const Automaton *automaton) {
    uint32_t *labels = NEW_ARRAY(builder->arena, uint32_t, interner_count(&automaton->labels));
    RangeVector symbols = {0};
    for (uint32_t label = 0; label < interner_count(&automaton->labels); label++) {
        const Ids names = interned_ids(&automaton->labels, label);
        symbols.count = 0;
        for (uint32_t i = 0; i < names.count; i++) {
            const uint32_t symbol =
                alphabet_find(builder->alphabet, interned(&automaton->symbols, names.items[i]));
            ranges_add(builder->arena, &symbols, symbol, symbol);
        }
        labels[label] = intern_ranges(builder->sets, ranges_normalize(&symbols));
    }
    return labels;
}

const Nfa *nfa_of_automaton(Arena *arena, Automaton *automaton) {
    NfaBuilder builder = builder_make(arena, automaton_alphabet(arena, automaton), NULL);
    const uint32_t *labels = import_labels(&builder, automaton);
    builder_states(&builder, automaton->names.count);
    for (uint32_t i = 0; i < automaton->starts.count; i++) {
        builder_start(&builder, automaton->legend ? automaton->start_entries.items[i] : 0,
                      automaton->starts.items[i]);
    }
    for (uint32_t i = 0; i < automaton->accepting.count; i++) {
        builder.rules.items[automaton->accepting.items[i]] =
            automaton->legend ? automaton->accepting_rules.items[i] : 1;
    }
    builder.entry_count = automaton->legend ? automaton->legend->conditions.count : 1;
    builder.arcs = automaton->moves;
    automaton->moves = (ArcVector){0};
    for (uint32_t i = 0; i < builder.arcs.count; i++) {
        uint32_t *label = &builder.arcs.items[i].label;
        *label = *label != NONE ? labels[*label] : EPSILON;
    }
    Nfa *nfa = builder_finish(&builder);
    nfa->names = automaton->names.items;
    nfa->legend = automaton->legend;
    return nfa;
}
