// Choosing the reader for a file.
#ifndef FRONTEND_AUTOMATA_READ_H
#define FRONTEND_AUTOMATA_READ_H

#include "frontend/automata/automaton.h"

// Reads a transition table, JFLAP's XML or AT&T text, whichever the content is.
Automaton *automaton_read(Arena *arena, const Source *source, const AutomatonOptions *options);

#endif
