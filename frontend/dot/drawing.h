// Reading the automaton that a DOT file draws.
#ifndef FRONTEND_DOT_DRAWING_H
#define FRONTEND_DOT_DRAWING_H

#include "frontend/automata/automaton.h"

void read_dot(Automaton *automaton, const AutomatonOptions *options);

#endif
