// Rule sets: what every source of patterns comes down to. A regex is a rule set with one rule.
#ifndef FRONTEND_RULES_H
#define FRONTEND_RULES_H

#include "frontend/pattern/pattern.h"

typedef struct {
    uint32_t root;
    Span span;        // of the pattern
    const char *name; // NULL if the rule has none
} Rule;

// A start condition: one way into the automaton, with the rules that are active from it.
typedef struct {
    const char *name;
    IdVector rules;
} Condition;

// Rules are numbered from 1. Where several match, the earliest wins.
typedef struct {
    const Source *source;
    SyntaxTree tree;
    const Alphabet *alphabet;
    VECTOR(Rule) rules;
    uint32_t written_count;       // of the rules; any after these are default rules
    VECTOR(Condition) conditions; // at least one

    bool can_reject;        // an action may pass on to a later rule, so none hides another
    bool must_match_all;    // input that only a default rule matches is a mistake
    uint32_t any_character; // of a rule file: a node that no rule uses
} RuleSet;

// An empty set with one condition, INITIAL.
RuleSet *rules_make(Arena *arena, const Source *source);

// The span holds one pattern.
RuleSet *rules_from_pattern(Arena *arena, const Source *source, Span span,
                            const PatternOptions *options);

// Each line that is not blank holds a pattern. The one rule is their union.
RuleSet *rules_from_lines(Arena *arena, const Source *source, const PatternOptions *options);

// Each line holds a name and a pattern, unless it is blank or starts with '#'.
RuleSet *rules_from_rule_file(Arena *arena, const Source *source, const PatternOptions *options);

// Adds a rule to every condition that matches any one character, or any one byte.
void rules_add_default(RuleSet *rules, NodeKind kind);

// Takes the next line that is not blank off the front of `rest`.
bool next_pattern_line(const Source *source, Slice *rest, Span *line);

static inline const Rule *rule_numbered(const RuleSet *rules, uint32_t number) {
    return &rules->rules.items[number - 1];
}

#endif
