// The syntax tree of patterns, in every dialect.
//
// Nodes live in one array, and a node always comes after its children. So a loop over the array
// visits the tree bottom-up, and no pass needs recursion.
#ifndef FRONTEND_SYNTAX_H
#define FRONTEND_SYNTAX_H

#include "base/diagnostic.h"
#include "base/ranges.h"

#define UNBOUNDED NONE

typedef enum {
    NODE_ASSERTION,  // the empty string, where the Assertion in `value` holds
    NODE_CHARACTERS, // one character of the set `value`
    NODE_BYTES,      // one byte of the set `value`, even inside a character
    NODE_TEXT,       // the bytes of its span, as they stand
    NODE_CONCATENATION,
    NODE_UNION, // earlier children are preferred
    NODE_INTERSECTION,
    NODE_DIFFERENCE,  // what the first child matches and the second does not
    NODE_REPEAT,      // from `value` to `maximum` times, as many as possible
    NODE_LAZY_REPEAT, // the same, as few as possible
    NODE_CAPTURE,     // the group numbered `value`
    NODE_TRAILING,    // flex's head/tail: the token is the first child, and the second must follow
    NODE_LOOK,        // the empty string, where its child matches as the LOOK_ flags in `value` say
    NODE_ATOMIC,      // the first match of its child, and no other
    NODE_FIRST_MATCH, // the same at the root of a rule, where that needs no lookahead
    NODE_MEMORY,      // the empty string, where the operation of memory.h in `value` succeeds

    // Only while a pattern is being read.
    NODE_REFERENCE, // to a group; `value` is the parser's number for it

    // Only in trees that later stages make.
    NODE_MARK,      // the empty string, through a state with the Mark in `value`
    NODE_AUTOMATON, // one that thompson_substitute gives
} NodeKind;

// What a loop does about a round that reads nothing.
typedef enum {
    ROUNDS_RE2,        // takes none after another round; beside lookaround, as PCRE
    ROUNDS_PCRE,       // if unbounded, takes it and ends
    ROUNDS_PYTHON,     // takes it and ends, once it has had the rounds that it must
    ROUNDS_JAVASCRIPT, // takes none but those. Each round also forgets the groups in it
} EmptyRounds;

enum { LOOK_BEHIND = 1, LOOK_NEGATED = 2 };

typedef struct {
    NodeKind kind;
    uint32_t first_child; // or NONE
    uint32_t next_sibling;
    uint32_t value;
    uint32_t maximum;
    Span span;
} Node;

typedef struct {
    Arena *arena;
    VECTOR(Node) nodes;
    Interner sets;
    VECTOR(Span) capture_names; // by group number less 1; empty for a group without a name
    EmptyRounds empty_rounds;
} SyntaxTree;

// Siblings that have no parent yet.
typedef struct {
    uint32_t first;
    uint32_t last;
} NodeList;

#define NO_NODES ((NodeList){NONE, NONE})

#define FOR_EACH_CHILD(child, tree, parent)                       \
    for (uint32_t child = (parent)->first_child; (child) != NONE; \
         (child) = (tree)->nodes.items[child].next_sibling)

SyntaxTree syntax_make(Arena *arena);
uint32_t syntax_leaf(SyntaxTree *tree, NodeKind kind, uint32_t value, Span span);
uint32_t syntax_set(SyntaxTree *tree, NodeKind kind, Ranges set, Span span);
uint32_t syntax_wrap(SyntaxTree *tree, NodeKind kind, uint32_t child, Span span);
uint32_t syntax_pair(SyntaxTree *tree, NodeKind kind, uint32_t left, uint32_t right, Span span);
uint32_t syntax_repeat(SyntaxTree *tree, NodeKind kind, uint32_t child, Range counts, Span span);
NodeList syntax_append(SyntaxTree *tree, NodeList list, uint32_t node);

// Puts a parent over the list. One node stands for itself; no nodes make the empty string for a
// concatenation and the empty set for a union.
uint32_t syntax_join(SyntaxTree *tree, NodeKind kind, NodeList list, Span span);

static inline bool node_is_repeat(const Node *node) {
    return node->kind == NODE_REPEAT || node->kind == NODE_LAZY_REPEAT;
}

// By node: whether it can match the empty string.
const bool *syntax_nullable(Arena *arena, const SyntaxTree *tree);

// Whether the node is a loop whose meaning differs from RE2's if its body is nullable.
bool syntax_minds_empty_rounds(const SyntaxTree *tree, const Node *node);

// Whether the tree has such a loop, in a syntax that is not RE2's.
bool syntax_has_empty_rounds(Arena *arena, const SyntaxTree *tree);

// By node: its parent, or NONE.
uint32_t *syntax_parents(Arena *arena, const SyntaxTree *tree);

// The first node of that kind, or NULL.
const Node *syntax_find(const SyntaxTree *tree, NodeKind kind);

#endif
