#include "nfa/transform.h"

#include "nfa/builder.h"

#include <string.h>

const Nfa *nfa_reverse(Arena *arena, const Nfa *nfa) {
    NfaBuilder builder = builder_make(arena, nfa->alphabet, NULL);
    builder_states(&builder, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            const uint32_t label = is_empty_move(edge->label)
                                       ? EMPTY_MOVE | assertion_reverse(edge->label & ALWAYS)
                                       : import_label(builder.sets, nfa, edge->label);
            builder_arc(&builder, edge->target, label, state);
        }
        if (nfa->rules[state] != 0) {
            builder_start(&builder, 0, state);
        }
    }
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        builder.rules.items[starts.items[i]] = 1;
    }
    Nfa *reversed = builder_finish(&builder);
    reversed->origin = nfa->origin;
    reversed->spans = nfa->spans;
    return reversed;
}

static NfaBuilder copy_states(Arena *arena, const Nfa *nfa, const Alphabet *alphabet) {
    NfaBuilder builder = builder_make(arena, alphabet, NULL);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        PUSH(arena, &builder.rules, nfa->rules[state]);
    }
    return builder;
}

// A copy with a new start state, the last, which has this empty move to each of the old ones.
static NfaBuilder copy_with_new_start(Arena *arena, const Nfa *nfa, uint32_t label) {
    NfaBuilder builder = copy_states(arena, nfa, nfa->alphabet);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            builder_arc(&builder, state, import_label(builder.sets, nfa, edge->label),
                        edge->target);
        }
    }
    const uint32_t start = builder_states(&builder, 1);
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        builder_arc(&builder, start, label, starts.items[i]);
    }
    builder_start(&builder, 0, start);
    return builder;
}

const Nfa *nfa_guarded(Arena *arena, const Nfa *nfa, Assertion guard) {
    NfaBuilder builder = copy_with_new_start(arena, nfa, EMPTY_MOVE | guard);
    return builder_finish(&builder);
}

const Nfa *nfa_unanchored(Arena *arena, const Nfa *nfa) {
    NfaBuilder builder = copy_with_new_start(arena, nfa, EPSILON);
    const uint32_t start = nfa->state_count;
    const uint32_t skip = builder_states(&builder, 1);
    builder_arc(&builder, start, EPSILON, skip);
    builder_arc(&builder, skip, builder_range(&builder, 0, nfa->alphabet->count - 1), start);
    return builder_finish(&builder);
}

static void spell_name(NfaBuilder *builder, Fragment *fragment, Slice name, uint32_t end) {
    uint32_t state = FRAGMENT_ENTRY;
    for (size_t i = 0; i < name.size; i++) {
        const uint32_t byte = (unsigned char)name.data[i];
        const Arc arc = {state, builder_range(builder, byte, byte),
                         i + 1 == name.size ? end : fragment->state_count++};
        PUSH(builder->arena, &fragment->arcs, arc);
        state = arc.target;
    }
}

static Fragment spell_set(NfaBuilder *builder, const Alphabet *alphabet, Ranges symbols,
                          bool spaced) {
    Fragment fragment = {.state_count = FRAGMENT_ENDS};
    const uint32_t end = spaced ? fragment.state_count++ : FRAGMENT_EXIT;
    FOR_EACH_MEMBER (symbol, symbols) {
        spell_name(builder, &fragment, alphabet->names[symbol], end);
    }
    if (spaced) {
        const uint32_t space = builder_range(builder, ' ', ' ');
        PUSH(builder->arena, &fragment.arcs, (Arc){end, space, end});
        PUSH(builder->arena, &fragment.arcs, (Arc){end, EPSILON, FRAGMENT_EXIT});
    }
    return fragment;
}

const Nfa *nfa_spelled(Arena *arena, const Nfa *nfa, bool spaced) {
    if (!nfa->alphabet->declared) {
        return nfa;
    }
    spaced = spaced && alphabet_has_words(nfa->alphabet);
    NfaBuilder builder = copy_states(arena, nfa, alphabet_of_bytes(arena, nfa->alphabet->utf8));
    Fragment *spellings = NEW_ARRAY(arena, Fragment, interner_count(nfa->sets));
    for (uint32_t set = 0; set < interner_count(nfa->sets); set++) {
        spellings[set] = spell_set(&builder, nfa->alphabet, nfa_symbols(nfa, set), spaced);
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            if (is_empty_move(edge->label)) {
                builder_arc(&builder, state, edge->label, edge->target);
            } else {
                builder_insert(&builder, &spellings[edge->label], state, edge->target);
            }
        }
    }
    Nfa *spelled = builder_finish(&builder);
    spelled->entry_count = nfa->entry_count;
    spelled->starts = nfa->starts;
    spelled->legend = nfa->legend;
    if (nfa->origin) {
        spelled->origin = nfa->origin;
        spelled->ignores_lookaround = nfa->ignores_lookaround;
        spelled->spans = memcpy(NEW_ARRAY(arena, Span, spelled->state_count), nfa->spans,
                                nfa->state_count * sizeof(Span));
    }
    return spelled;
}
