// Reading an automaton from JSON: mindfa's own, or any of the usual shapes.
#ifndef FRONTEND_AUTOMATA_JSON_READ_H
#define FRONTEND_AUTOMATA_JSON_READ_H

#include "frontend/automata/common/automaton.h"

void read_json(Automaton *automaton);

#endif
