// Rewriting a pattern without references. A call becomes a copy of its group, and a backreference
// or a condition becomes operations of frontend/memory.h.
#ifndef FRONTEND_PATTERN_REFERENCES_H
#define FRONTEND_PATTERN_REFERENCES_H

#include "frontend/pattern/parser.h"

// Replaces the nodes from `first` on, and returns the new root.
uint32_t expand_references(PatternParser *parser, uint32_t first);

#endif
