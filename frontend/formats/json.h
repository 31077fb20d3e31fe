// Reading an automaton from JSON: mindfa's own, or any of the usual shapes.
#ifndef FRONTEND_FORMATS_JSON_H
#define FRONTEND_FORMATS_JSON_H

#include "frontend/automata/automaton.h"

void read_json(Automaton *automaton);

#endif
