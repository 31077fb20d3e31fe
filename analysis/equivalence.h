// Whether two inputs mean the same, with the evidence if they do not.
#ifndef ANALYSIS_EQUIVALENCE_H
#define ANALYSIS_EQUIVALENCE_H

#include "engine/search.h"

typedef struct {
    bool equivalent;
    bool by_rules;   // two rule files, or two flex files, are compared token by token
    Slice witness;   // the shortest input that tells them apart
    bool accepts[2]; // whether each matches all of it

    // Of languages:
    Slice only[2];     // the shortest string that just this one has; NULL data if none was found
    bool is_subset[2]; // known to lie within the other

    // Of searches. The witness is then a text, and `accepts` says whether each finds a match in it.
    bool by_search;
    Match found[2];

    // Of rules:
    const RuleSet *rules[2];
    uint32_t picked[2]; // the rule that matches the witness, or 0
    Slice actions[2];   // of those rules
    Slice token;      // if rule files have actions: the part of the witness that those rules match
    bool same_action; // so the difference is in a trailing context, or in what REJECT leads to
    bool at_end;      // it is in the actions for <<EOF>>
    const char *condition; // or mode; NULL for rule files without
    Side before;           // what must stand around the witness
    Side after;
    Slice text_before; // in place of those where rules look around: all the rest of the text
    Slice text_after;
} Comparison;

Comparison compare_inputs(Arena *arena, const Input inputs[2], const Minimizer *minimizer);

// The NFAs' first entries, as sets of strings.
Comparison compare_languages(Arena *arena, const Nfa *left, const Nfa *right,
                             const Minimizer *minimizer);

// The same for DFAs over one alphabet.
Comparison compare_dfas(Arena *arena, const Dfa *left, const Dfa *right);

// Whether the first match lies in the same place in every text. The NFAs are over bytes.
Comparison compare_searches(Arena *arena, const Nfa *const nfas[2], SearchOptions options);

// Rules of rule files correspond by name, and those of flex files by their actions.
Comparison compare_rules(Arena *arena, const Input inputs[2], const Minimizer *minimizer);

#endif
