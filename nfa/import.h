#ifndef NFA_IMPORT_H
#define NFA_IMPORT_H

#include "frontend/automata/common/automaton.h"
#include "nfa/nfa.h"

// The NFA that a file describes, with its names. Spends the automaton's moves.
const Nfa *nfa_of_automaton(Arena *arena, Automaton *automaton);

#endif
