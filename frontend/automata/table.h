#ifndef FRONTEND_AUTOMATA_TABLE_H
#define FRONTEND_AUTOMATA_TABLE_H

#include "frontend/automata/automaton.h"

void read_table(Automaton *automaton);

#endif
