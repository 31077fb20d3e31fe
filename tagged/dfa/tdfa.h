// Tagged DFAs (Laurikari, "NFAs with tagged transitions", 2000), with one symbol of lookahead
// (Trofimovich, "Tagged deterministic finite automata with lookahead", 2017).
//
// An edge is taken at a position, on the symbol that follows it. It may report a match, then sets
// registers, and then goes to a state or stops. The answer is the last report. For (a*)(b*):
//
//     state 0:  a -> state 0    b -> r0 = here, state 1    else report 1 = start..here
//     state 1:  b -> state 1                               else report 1 = start..r0, 2 = r0..here
//
// Without the lookahead, each `a` would have to set r0, in case a `b` came next.
#ifndef TAGGED_DFA_TDFA_H
#define TAGGED_DFA_TDFA_H

#include "base/byte_set.h"
#include "frontend/assertion.h"

// Targets that are no states. A TDFA that would be too large keeps only its likeliest states, and
// gives up where the others would be.
#define TDFA_STOP NONE
#define TDFA_GIVE_UP (NONE - 1)

// Sources that are no registers.
#define SOURCE_NIL NONE
#define SOURCE_POSITION (NONE - 2)
#define SOURCE_START (NONE - 3)

typedef struct {
    uint32_t target; // a register
    uint32_t source;
} Operation;

// An entry of `spans`, which is that far after SOURCE_START or before any other source.
typedef struct {
    uint32_t slot;
    uint32_t source;
    uint32_t distance;
} SpanOutput;

// The entries that a report does not list are nil.
typedef struct {
    uint32_t rule;
    const SpanOutput *outputs;
    uint32_t count;
} Report;

// The lists of operations and the reports are interned. In both, 0 is none.
typedef struct {
    uint32_t target;
    uint32_t operations;
    uint32_t report;
} TaggedEdge;

typedef struct {
    uint32_t class_count; // the end of the text is one more class, after these
    uint32_t class_of[BYTE_COUNT];
    uint32_t state_count;
    TaggedEdge *edges; // by state and class
    Ids starts;        // by context, then by the side before
    Interner operations;
    Interner reports;
    uint32_t register_count;
    const bool *skipping; // by state, as in restart.h; NULL unless it serves a search
    bool is_complete;     // it never gives up
} Tdfa;

typedef struct {
    const Operation *items;
    uint32_t count;
} Operations;

static inline bool is_state(uint32_t target) {
    return target < TDFA_GIVE_UP;
}

static inline bool is_register(uint32_t source) {
    return source < SOURCE_START;
}

static inline TaggedEdge *tdfa_row(const Tdfa *tdfa, uint32_t state) {
    return tdfa->edges + (size_t)state * (tdfa->class_count + 1);
}

static inline bool tdfa_skips_ahead(const Tdfa *tdfa, uint32_t state) {
    return tdfa->skipping && tdfa->skipping[state];
}

static inline bool edges_equal(TaggedEdge left, TaggedEdge right) {
    return left.target == right.target && left.operations == right.operations &&
           left.report == right.report;
}

#define FOR_EACH_TAGGED_EDGE(edge, tdfa, state) \
    for (TaggedEdge *edge = tdfa_row(tdfa, state); (edge) < tdfa_row(tdfa, (state) + 1); (edge)++)

// An interner that has only the empty list.
Interner tdfa_lists(Arena *arena);

// Valid until the next new list.
Operations tdfa_operations(const Tdfa *tdfa, uint32_t id);
Report tdfa_report(const Tdfa *tdfa, uint32_t id);

// For each state, the states with an edge to it; or with one without a report.
Buckets tdfa_predecessors(Arena *arena, const Tdfa *tdfa, bool silent_only);

bool tdfa_starts_only_at_edge(const Tdfa *tdfa);

// Whether there are entries before this one, and no match starts from them.
bool tdfa_starts_only_from(const Tdfa *tdfa, uint32_t entry);

// Whether it is complete, and a search may skip ahead after each failure.
bool tdfa_always_skips_ahead(const Tdfa *tdfa);

typedef struct {
    uint32_t states;
    uint32_t registers;
    uint64_t operations; // on all edges, with one edge for each class
} TdfaSize;

TdfaSize tdfa_size(const Tdfa *tdfa);

#endif
