// Reading a five-tuple or an edge list.
#ifndef FRONTEND_AUTOMATA_LISTING_READ_H
#define FRONTEND_AUTOMATA_LISTING_READ_H

#include "frontend/automata/common/automaton.h"

// Returns false, with nothing read, if the text does not look like either.
bool read_listing(Automaton *automaton);

#endif
