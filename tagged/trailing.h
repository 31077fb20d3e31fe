// Lookahead of bounded length as trailing context: an automaton without tags that reads on past a
// token, and says how many bytes to give back.
//
// For the rules \w+(?=\() and \w+ on "f(", the verdict after "f" is rule 2, and after "f(" it is
// rule 1 less a byte. A later verdict can thus be for a shorter token, or for one as long, so the
// scanner keeps the best: the longest, and then the earliest rule.
#ifndef TAGGED_TRAILING_H
#define TAGGED_TRAILING_H

#include "tagged/program.h"

// The program is for tokens, over bytes and without groups. In the result a state accepts with
// rule + bytes * rule_count, so the least is the best. NULL if that may be over `most` bytes.
const Nfa *nfa_giving_back(Arena *arena, const Program *program, uint32_t most);

#endif
