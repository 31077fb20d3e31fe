#ifndef FRONTEND_AUTOMATA_ATT_H
#define FRONTEND_AUTOMATA_ATT_H

#include "frontend/automata/common/automaton.h"

// How many lines are not blank, if the text is AT&T text; else 0.
uint32_t att_line_count(Slice text);

void read_att(Automaton *automaton, const AutomatonOptions *options, uint32_t line_count);

#endif
