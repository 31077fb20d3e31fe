// The modes and actions of a rule file.
#ifndef FRONTEND_RULE_FILE_MODES_H
#define FRONTEND_RULE_FILE_MODES_H

#include "frontend/rules.h"

typedef struct {
    Arena *arena;
    RuleSet *rules;
    Interner names;
    VECTOR(Span) mentions; // by mode: the first %mode with its name
    IdVector current;
    VECTOR(Condition) conditions;
} Modes;

Modes modes_make(Arena *arena, RuleSet *rules);

// For the names after %mode; and for the latest rule.
void modes_enter(Modes *self, Slice names);
void modes_add_rule(Modes *self);

// Fails unless the text is empty, or stands in parentheses.
void modes_check_actions(const Modes *self, Slice text);

// Reads the rules' actions, now that all modes are known, and gives the rules their modes.
void modes_finish(Modes *self);

// A scanner's mode, and those that it will return to.
typedef struct {
    uint32_t mode;
    uint32_t count;
    uint32_t *saved; // with room for the rules' depth
} ModeStack;

// False for a push past the depth, which is then left out with all after it.
bool mode_stack_follow(ModeStack *stack, const Actions *actions, uint32_t depth);

#endif
