#ifndef FRONTEND_PATTERN_SCANNER_H
#define FRONTEND_PATTERN_SCANNER_H

#include "frontend/pattern/grammar.h"
#include "frontend/pattern/parser.h"

void pattern_scanner_create(PatternParser *parser);

// Starts over, on this part of the source.
void pattern_read_from(PatternParser *parser, Span span);

// The next token. The parser takes it through pattern_yylex.
int pattern_scan(PATTERN_YYSTYPE *value, PatternParser *parser, void *yyscanner);

#endif
