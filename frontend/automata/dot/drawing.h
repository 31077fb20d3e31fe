// Reading the automaton that a DOT file draws.
#ifndef FRONTEND_AUTOMATA_DOT_DRAWING_H
#define FRONTEND_AUTOMATA_DOT_DRAWING_H

#include "frontend/automata/common/automaton.h"

void read_dot(Automaton *automaton, const AutomatonOptions *options);

#endif
