#ifndef FRONTEND_PATTERN_SCANNER_H
#define FRONTEND_PATTERN_SCANNER_H

#include "frontend/pattern/parser.h"

void pattern_scanner_create(PatternParser *parser);

// Starts over, on this part of the source.
void pattern_read_from(PatternParser *parser, Span span);

#endif
