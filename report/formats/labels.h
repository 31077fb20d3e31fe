// Spelling symbols for tables and pictures.
#ifndef REPORT_FORMATS_LABELS_H
#define REPORT_FORMATS_LABELS_H

#include "nfa/nfa.h"

// Adds a name with \xNN in place of blanks, control characters, invalid bytes and the ASCII
// characters in `special`, and \\ for a backslash.
void add_protected(Text *text, Slice name, const char *special);

// The same with the first byte escaped too, for a name that a reader would take for something else.
void add_protected_first(Text *text, Slice name, const char *special);

// Adds a set of bytes as one byte, or as a class such as [a-z] or [^\n].
void add_byte_class(Text *text, Ranges bytes, const char *special);

// Adds what an edge reads: a class of bytes, a list of declared symbols, or ε.
void add_edge_label(Text *text, const Nfa *nfa, uint32_t label);

#endif
