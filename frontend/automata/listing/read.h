// Reading a five-tuple or an edge list.
#ifndef FRONTEND_AUTOMATA_LISTING_READ_H
#define FRONTEND_AUTOMATA_LISTING_READ_H

#include "frontend/automata/common/automaton.h"

// Whether some line names a part of an automaton, as "F = {q}" and "start,q" do, or has an arrow
// between names.
bool is_listing(Arena *arena, Slice text);

void read_listing(Automaton *automaton);

#endif
