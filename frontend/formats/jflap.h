#ifndef FRONTEND_FORMATS_JFLAP_H
#define FRONTEND_FORMATS_JFLAP_H

#include "frontend/automata/automaton.h"

void read_jflap(Automaton *automaton, const AutomatonOptions *options);

#endif
