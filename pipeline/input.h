// The forms of input, behind one door.
#ifndef PIPELINE_INPUT_H
#define PIPELINE_INPUT_H

#include "frontend/automata/common/automaton.h"
#include "frontend/flex/file.h"
#include "frontend/flex/read.h"
#include "frontend/pattern/read.h"
#include "frontend/rule_file/read.h"

typedef enum {
    INPUT_PATTERN,
    INPUT_LINES,     // a pattern a line
    INPUT_RULES,     // named token rules
    INPUT_FLEX,      // the rules of a flex file
    INPUT_AUTOMATON, // states and transitions, not patterns
} InputKind;

// Rules that are not cut into tokens hide none of each other, and a set needs no NFA of them all.
typedef enum { PURPOSE_ANY, PURPOSE_SEARCH, PURPOSE_SET } Purpose;

typedef struct {
    InputKind kind;
    const Source *source;
    Span span; // the part of the source that an INPUT_PATTERN takes
    PatternOptions options;
    AutomatonOptions automaton;
    bool must_match_all; // for INPUT_RULES: warn of input that no rule matches
    uint32_t depth;      // and of their stack of modes; 0 for the default
    Purpose purpose;
    bool is_each; // for INPUT_RULES: each name is to be a matcher of its own

    // For a list or a rule file.
    bool skips_refused;           // a rule that cannot be compiled draws a warning, and no failure
    bool with_groups;             // so a rule whose groups cannot be given cannot be compiled
    struct InputHistory *history; // may be NULL
} Input;

// What outlives a job that fails, so that its input can be read again.
typedef struct InputHistory {
    Arena *arena;
    Input input;       // as it was last read
    bool has_warned;   // so later readings are silent
    Refusals refusals; // that only a failed job could show
} InputHistory;

// For all but an INPUT_AUTOMATON.
RuleSet *input_rules(Arena *arena, const Input *input);

// For a list or a rule file: skips all that is refused, even a fatal line, and warns of nothing.
// The result's `refusals` say what that is. After a fatal one it may have no rule at all.
RuleSet *input_rules_quietly(Arena *arena, const Input *input);

// For an INPUT_FLEX.
const FlexFile *input_flex_file(Arena *arena, const Input *input);

// What to call the input: its pattern, or the name of its file.
Slice input_title(const Input *input);

// Whether it is a list or a rule file, whose rules are refused one by one.
static inline bool input_is_list(const Input *input) {
    return input->kind == INPUT_LINES || input->kind == INPUT_RULES;
}

// Whether matches are told apart by their rules.
static inline bool input_has_rules(const Input *input) {
    return input->kind == INPUT_RULES || input->kind == INPUT_FLEX;
}

// Whether its symbols are just those that it uses.
static inline bool input_implies_alphabet(const Input *input) {
    return input->options.dialect == DIALECT_TEXTBOOK && !input->options.alphabet &&
           (input->kind == INPUT_PATTERN || input->kind == INPUT_LINES);
}

#endif
