// The forms of input, behind one door.
#ifndef FRONTEND_INPUT_H
#define FRONTEND_INPUT_H

#include "frontend/rules.h"

typedef enum {
    INPUT_PATTERN,
    INPUT_LINES, // a pattern a line
    INPUT_RULES, // named token rules
} InputKind;

typedef struct {
    InputKind kind;
    const Source *source;
    Span span; // the part of the source that an INPUT_PATTERN takes
    PatternOptions options;
} Input;

const RuleSet *input_rules(Arena *arena, const Input *input);

// What to call the input: its pattern, or the name of its file.
Slice input_title(const Input *input);

// Whether matches are told apart by their rules.
static inline bool input_has_rules(const Input *input) {
    return input->kind == INPUT_RULES;
}

#endif
