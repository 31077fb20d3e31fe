// Choosing the reader for a file.
#ifndef FRONTEND_FORMATS_READ_H
#define FRONTEND_FORMATS_READ_H

#include "frontend/automata/automaton.h"

// Reads whichever format the content is in.
Automaton *automaton_read(Arena *arena, const Source *source, const AutomatonOptions *options);

#endif
