// Rule sets: what every source of patterns comes down to. A regex is a rule set with one rule.
#ifndef FRONTEND_RULES_H
#define FRONTEND_RULES_H

#include "frontend/alphabet.h"
#include "frontend/memory.h"
#include "frontend/syntax.h"

// What a token does to the stack of modes.
typedef struct {
    enum { MOVE_PUSH, MOVE_POP, MOVE_GOTO } kind;
    uint32_t mode;
} Move;

typedef struct {
    bool skips;
    bool keeps;         // its text, as the start of the next token
    VECTOR(Move) moves; // in turn
    Span span;          // with the parentheses; empty if there are none
} Actions;

static inline bool actions_exist(const Actions *actions) {
    return actions->skips || actions->keeps || actions->moves.count > 0;
}

enum { DEFAULT_DEPTH = 64, MAX_DEPTH = 65535 };

typedef struct {
    uint32_t root;
    Span span;           // of the pattern
    const char *name;    // NULL if the rule has none
    uint32_t namesake;   // the first rule with that name, if it is an earlier one; else 0
    uint32_t last_group; // in the tree's numbering; rules_add sets it
    Actions actions;
    bool is_refused; // so it matches nothing
} Rule;

// Why a rule of a file cannot be compiled, or why another line of a rule file is wrong.
typedef struct {
    uint32_t rule; // as a set numbers them; 0 for a line that is no rule
    uint32_t line;
    uint32_t column;
    Span span;
    Problem problem;
    bool is_fatal; // the line is no rule or definition at all, so skipping it could change others
    const char *message;
} Refusal;

typedef VECTOR(Refusal) Refusals;

// A start condition, or a mode: one way into the automaton, with the rules that are active from it.
typedef struct {
    const char *name;
    IdVector rules;
} Condition;

// Rules are numbered from 1. Where several match, the earliest wins.
typedef struct RuleSet {
    const Source *source;
    SyntaxTree tree;
    const Alphabet *alphabet;
    VECTOR(Rule) rules;
    VECTOR(Rule) lines;           // of a file of patterns, whose one rule is their union
    uint32_t written_count;       // of the rules; any after these are default rules
    VECTOR(Condition) conditions; // at least one
    Refusals refusals;            // in the order of the file
    LineMark *latest_refusal;     // NULL unless refusals are expected

    bool has_modes;            // a rule file names some
    bool has_namesakes;        // and it may give one name to several rules
    uint32_t depth;            // of its stack of modes
    bool is_posix;             // matches are longest, even if that is not asked for
    bool can_reject;           // an action may pass on to a later rule, so none hides another
    bool must_match_all;       // input that only a default rule matches is a mistake
    const struct RuleSet *kin; // NULL, or the file whose other rules share its Unicode tables
    uint32_t any_character;    // of a rule file: a node that no rule uses; else NONE
} RuleSet;

// An empty set with one condition, INITIAL.
RuleSet *rules_make(Arena *arena, const Source *source);

// Adds a rule of the user's to the first condition.
void rules_add(RuleSet *rules, Rule rule);

// A new node that matches any one character, or any one byte.
uint32_t rules_any_one(RuleSet *rules, NodeKind kind);

// Adds a rule to every condition that matches any one character, or any one byte.
void rules_add_default(RuleSet *rules, NodeKind kind);

// A copy that shares the tree. One has its `any_character` as a last rule in each condition; and in
// the other all rules are in one mode.
const RuleSet *rules_with_default(Arena *arena, const RuleSet *rules);
const RuleSet *rules_without_modes(Arena *arena, const RuleSet *rules);

// Finds the rules that have the name of an earlier one.
void rules_link_namesakes(Arena *arena, RuleSet *rules);

// Whether some rule has an action, or there are modes.
bool rules_act(const RuleSet *rules);

// The first node that Thompson's construction cannot build exactly, or NULL: a lookaround, an
// atomic group or an operation on memory.
const Node *rules_first_look(const RuleSet *rules);

static inline bool rules_look_around(const RuleSet *rules) {
    return rules_first_look(rules);
}

// Whether some rule has this operation of memory.h.
bool rules_use(const RuleSet *rules, MemoryKind kind);

// Whether matches are longest. The rules are NULL for an automaton.
static inline bool rules_take_longest(const RuleSet *rules, bool is_asked) {
    return is_asked || (rules && rules->is_posix);
}

// In a set, each line of a file of patterns is a rule.
static inline uint32_t rules_set_size(const RuleSet *rules) {
    return rules->lines.count > 0 ? rules->lines.count : rules->rules.count;
}

static inline const Rule *set_rule_numbered(const RuleSet *rules, uint32_t number) {
    return (rules->lines.count > 0 ? rules->lines.items : rules->rules.items) + (number - 1);
}

// Its name, or without one its number.
void add_set_rule_name(Text *text, const RuleSet *rules, uint32_t number);

static inline const Rule *rule_numbered(const RuleSet *rules, uint32_t number) {
    return &rules->rules.items[number - 1];
}

// Rules with one name are one kind of token, which callers know by the number of the first. What
// is no rule, such as 0 or -1, is its own kind. `rules` may be NULL.
static inline int rule_kind(const RuleSet *rules, int number) {
    const uint32_t first = rules && rules->has_namesakes && number > 0
                               ? rule_numbered(rules, (uint32_t)number)->namesake
                               : 0;
    return first != 0 ? (int)first : number;
}

// Turns ascending rules into their kinds, ascending and distinct, and returns how many those are.
size_t rules_to_kinds(const RuleSet *rules, int *numbers, size_t count);

// By rule: the first with its name and its actions. A scanner need not tell those two apart.
const uint32_t *rules_twins(Arena *arena, const RuleSet *rules);

#endif
