// Choosing the reader for a file.
#ifndef FRONTEND_AUTOMATA_READ_H
#define FRONTEND_AUTOMATA_READ_H

#include "frontend/automata/common/automaton.h"

// Reads whichever format the content is in.
Automaton *automaton_read(Arena *arena, const Source *source, const AutomatonOptions *options);

#endif
