// The values of tokens, read from the latest one. The scanner has already checked their shape.
#ifndef FRONTEND_PATTERN_TOKENS_H
#define FRONTEND_PATTERN_TOKENS_H

#include "frontend/pattern/parser.h"

uint32_t token_character(PatternParser *parser, size_t skipped);
uint32_t token_number(PatternParser *parser, size_t skipped, int base);
uint32_t token_octal(PatternParser *parser);
uint32_t token_control(PatternParser *parser);
uint32_t token_named_character(PatternParser *parser);
WordSides token_word_sides(PatternParser *parser);
uint32_t token_surrogate_pair(PatternParser *parser);
Repeat token_repeat(PatternParser *parser);
void token_flags(PatternParser *parser);
void token_open_group(PatternParser *parser);
void token_alternative(PatternParser *parser);
void token_close_group(PatternParser *parser);
uint32_t token_capture(PatternParser *parser, size_t name_offset);

// The node for a group's number or name, which may stand in brackets after the bytes skipped.
uint32_t token_reference(PatternParser *parser, ReferenceKind kind, size_t skipped);

// Of a backslash and digits: how many bytes are a character in octal, or 0 if they name a group.
// With 1, the backslash only quotes an 8 or a 9.
uint32_t token_octal_size(PatternParser *parser);

// Whether a JavaScript pattern has named groups, without which \k is a letter.
bool pattern_has_script_names(PatternParser *parser);

// For [:digit:] outside a class.
void warn_of_bare_posix_class(PatternParser *parser);

#endif
