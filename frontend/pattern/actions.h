// The grammar's actions. Each returns a node.
#ifndef FRONTEND_PATTERN_ACTIONS_H
#define FRONTEND_PATTERN_ACTIONS_H

#include "frontend/pattern/parser.h"

uint32_t pattern_repeat(PatternParser *parser, uint32_t operand, Repeat repeat, Span span);
uint32_t pattern_look(PatternParser *parser, uint32_t body, uint32_t flags, Span span);
uint32_t pattern_conditional(PatternParser *parser, uint32_t test, NodeList branches, Span span);
uint32_t pattern_group(PatternParser *parser, uint32_t body, uint32_t capture, Span span);
uint32_t pattern_complement(PatternParser *parser, uint32_t operand, Span span);
uint32_t pattern_empty(PatternParser *parser, Span span);
uint32_t pattern_at_line_start(PatternParser *parser, uint32_t body, Span span);
uint32_t pattern_at_line_end(PatternParser *parser, uint32_t body, Span span);

#endif
