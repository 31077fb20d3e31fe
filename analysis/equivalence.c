#include "analysis/equivalence.h"

#include "dfa/product.h"
#include "nfa/transform.h"

Comparison compare_dfas(Arena *arena, const Dfa *left, const Dfa *right) {
    const Contestant contestants[] = {{left, dfa_start(left, 0, SIDE_EDGE), NULL},
                                      {right, dfa_start(right, 0, SIDE_EDGE), NULL}};
    const Difference difference = dfa_difference(arena, contestants, false);
    const Alphabet *alphabet = contestants[0].dfa->alphabet;
    Comparison comparison = {
        .equivalent = !difference.first.found,
        .witness = alphabet_spell(arena, alphabet, ids_of(&difference.first.symbols))};
    for (int i = 0; i < 2; i++) {
        const Witness *only = &difference.only[i];
        comparison.accepts[i] = difference.first.verdicts[i] != 0;
        comparison.only[i] =
            only->found ? alphabet_spell(arena, alphabet, ids_of(&only->symbols)) : (Slice){0};
        comparison.is_subset[i] = difference.complete && !only->found;
    }
    return comparison;
}

Comparison compare_languages(Arena *arena, const Nfa *left, const Nfa *right,
                             const Minimizer *minimizer) {
    const bool alike = alphabets_equal(left->alphabet, right->alphabet);
    const Dfa *dfas[2];
    for (int i = 0; i < 2; i++) {
        const Nfa *nfa = i == 0 ? left : right;
        dfas[i] = minimal_dfa(arena, alike ? nfa : nfa_spelled(arena, nfa, false),
                              (SubsetOptions){0}, minimizer);
    }
    return compare_dfas(arena, dfas[0], dfas[1]);
}

Comparison compare_inputs(Arena *arena, const Input inputs[2], const Minimizer *minimizer) {
    if (input_has_rules(&inputs[0]) && inputs[0].kind == inputs[1].kind) {
        return compare_rules(arena, inputs, minimizer);
    }
    const Nfa *left = pipeline_run(arena, &inputs[0], STAGE_NFA, NULL).nfa;
    return compare_languages(arena, left, pipeline_run(arena, &inputs[1], STAGE_NFA, NULL).nfa,
                             minimizer);
}
