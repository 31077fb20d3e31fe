// Finding mistakes in a rule set, each with an input that shows it.
#ifndef DFA_RULE_CHECK_H
#define DFA_RULE_CHECK_H

#include "dfa/dfa.h"
#include "frontend/rules.h"

// Warns of rules that can never match, and of unmatched input where that is a mistake. `dfa` finds
// the rules' tokens, and was built with `every_rule`; in the latter case, with a default rule too.
void check_rules(Arena *arena, const RuleSet *rules, const Dfa *dfa);

// The same DFA with the earliest rule of each list as its verdict.
const Dfa *dfa_of_earliest_rules(Arena *arena, const Dfa *dfa);

#endif
