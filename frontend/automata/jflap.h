#ifndef FRONTEND_AUTOMATA_JFLAP_H
#define FRONTEND_AUTOMATA_JFLAP_H

#include "frontend/automata/common/automaton.h"

void read_jflap(Automaton *automaton, const AutomatonOptions *options);

#endif
