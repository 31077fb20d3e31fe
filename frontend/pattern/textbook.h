// The notations that courses add to textbook syntax. Each function is about the latest token.
#ifndef FRONTEND_PATTERN_TEXTBOOK_H
#define FRONTEND_PATTERN_TEXTBOOK_H

#include "frontend/pattern/parser.h"

// Whether the declared alphabet has its first character, which is then only a symbol.
bool declares_token(const PatternParser *parser);

// ^3, ^{3} or ³.
Repeat token_power(PatternParser *parser);

// For a symbol that some courses give a meaning.
void warn_of_course_notation(PatternParser *parser);

#endif
