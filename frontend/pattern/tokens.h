// The values of tokens, read from the latest one. The scanner has already checked their shape.
#ifndef FRONTEND_PATTERN_TOKENS_H
#define FRONTEND_PATTERN_TOKENS_H

#include "frontend/pattern/parser.h"

uint32_t token_character(PatternParser *parser, size_t skipped);
uint32_t token_number(PatternParser *parser, size_t skipped, int base);
uint32_t token_octal(PatternParser *parser);
uint32_t token_control(PatternParser *parser);
uint32_t token_assertion(PatternParser *parser);
WordSides token_word_sides(PatternParser *parser);
uint32_t token_surrogate_pair(PatternParser *parser);
Repeat token_repeat(PatternParser *parser);
void token_flags(PatternParser *parser);
void token_open_group(PatternParser *parser);
void token_close_group(PatternParser *parser);
uint32_t token_capture(PatternParser *parser, size_t name_offset);

// For [:digit:] outside a class.
void warn_of_bare_posix_class(PatternParser *parser);

#endif
