// The JSON that `show` writes, with its rules and entries.
#ifndef FRONTEND_AUTOMATA_JSON_OWN_FORMAT_H
#define FRONTEND_AUTOMATA_JSON_OWN_FORMAT_H

#include "frontend/automata/common/automaton.h"
#include "frontend/automata/json/value.h"

// Whether the text is laid out as `show` left it. That writes characters as they are, and \u0080 to
// \u00ff only for bytes that are not UTF-8.
bool has_own_layout(Slice text);

bool is_own_json(const Json *root);
void read_own_json(Automaton *automaton, const Json *root);

#endif
