// Finding mistakes in a rule set, each with an input that shows it.
#ifndef DFA_RULE_CHECK_H
#define DFA_RULE_CHECK_H

#include "dfa/dfa.h"
#include "frontend/rules.h"

// These warn of rules that can never match, and of unmatched input where that is a mistake. `dfa`
// finds the rules' tokens, and was built with `every_rule`; for the second, with a default rule
// too. For rules that look around it reads the texts of tagged/token_contexts.h.
void check_for_hidden_rules(Arena *arena, const RuleSet *rules, const Dfa *dfa);
void check_for_unmatched_input(Arena *arena, const RuleSet *rules, const Dfa *dfa);

// The same DFA with the earliest rule of each list as its verdict.
const Dfa *dfa_of_earliest_rules(Arena *arena, const Dfa *dfa);

#endif
