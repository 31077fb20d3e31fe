// The tokens that stand for a whole subpattern. Each function returns a node for the latest token.
#ifndef FRONTEND_PATTERN_SHORTHANDS_H
#define FRONTEND_PATTERN_SHORTHANDS_H

#include "frontend/pattern/parser.h"

uint32_t shorthand_line_start(PatternParser *parser);
uint32_t shorthand_line_end(PatternParser *parser);
uint32_t shorthand_text_start(PatternParser *parser);
uint32_t shorthand_text_end(PatternParser *parser);
uint32_t shorthand_last_line_end(PatternParser *parser); // PCRE's \Z
uint32_t shorthand_word_boundary(PatternParser *parser, WordSides sides);
uint32_t shorthand_line_break(PatternParser *parser); // \R
uint32_t shorthand_cluster(PatternParser *parser);    // \X

#endif
