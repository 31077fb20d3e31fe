// Formats that mindfa knows, but does not read.
#ifndef FRONTEND_AUTOMATA_FOREIGN_H
#define FRONTEND_AUTOMATA_FOREIGN_H

#include "frontend/automata/common/automaton.h"

#define READABLE_FORMATS \
    "a transition table, a five-tuple, an edge list, DOT, JSON, a JFLAP file or AT&T text"

// Fails, with the format's name and what to do, if the file is in one.
void refuse_foreign_format(const Automaton *automaton);

#endif
