// The JSON that `show` writes, with its rules and entries.
#ifndef FRONTEND_FORMATS_OWN_JSON_H
#define FRONTEND_FORMATS_OWN_JSON_H

#include "frontend/automata/automaton.h"

#include <jansson.h>

// The text to parse: of the same size, and the same unless it is ours and has bytes in its names.
Slice own_json_guarded(Arena *arena, Slice text);

bool is_own_json(const json_t *root);
void read_own_json(Automaton *automaton, const json_t *root);

#endif
