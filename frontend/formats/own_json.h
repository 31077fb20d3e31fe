// The JSON that `show` writes, with its rules and entries.
#ifndef FRONTEND_FORMATS_OWN_JSON_H
#define FRONTEND_FORMATS_OWN_JSON_H

#include "frontend/automata/automaton.h"
#include "frontend/formats/json_value.h"

// Whether the text is laid out as `show` left it. That writes characters as they are, and \u0080 to
// \u00ff only for bytes that are not UTF-8.
bool has_own_layout(Slice text);

bool is_own_json(const Json *root);
void read_own_json(Automaton *automaton, const Json *root);

#endif
