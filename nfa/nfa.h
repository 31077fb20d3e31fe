// Nondeterministic automata.
#ifndef NFA_NFA_H
#define NFA_NFA_H

#include "frontend/rules.h"
#include "nfa/copies.h"
#include "nfa/marks.h"

// An edge's label is the id of a set of symbols, or this tag and an Assertion for an empty move.
#define EMPTY_MOVE 0x80000000U
#define EPSILON (EMPTY_MOVE | ALWAYS)

typedef struct {
    uint32_t label;
    uint32_t target;
} NfaEdge;

// Where order matters, a state prefers reading a symbol to accepting, accepting to its empty
// moves, and earlier edges to later ones.
typedef struct {
    const Alphabet *alphabet;
    const Interner *sets;
    uint32_t state_count;
    const uint32_t *first_edge; // by state, with one more for the end
    const NfaEdge *edges;
    const uint32_t *rules; // by state: the rule that it accepts, or 0
    uint32_t entry_count;
    Buckets starts; // by entry

    const RuleSet *origin;   // NULL unless the states come from patterns
    const RuleSet *legend;   // if they come from a file that names rules and entries; else NULL
    const Span *spans;       // by state, if so: the subexpression to blame for it
    const Lineage *lineages; // by state; NULL if no repeat has copies to spare
    const Mark *marks;       // by state; NULL if there are none
    const Slice *names;      // by state, if the user named them; else NULL
    bool ignores_lookaround; // of its origin, and so may match more
    bool has_false_starts;   // even from a place where no true match starts
} Nfa;

#define FOR_EACH_EDGE(edge, nfa, state)                                             \
    for (const NfaEdge *edge = (nfa)->edges + (nfa)->first_edge[state],             \
                       *edge##_end = (nfa)->edges + (nfa)->first_edge[(state) + 1]; \
         (edge) < edge##_end; (edge)++)

static inline bool is_empty_move(uint32_t label) {
    return (label & EMPTY_MOVE) != 0;
}

static inline uint32_t nfa_edge_count(const Nfa *nfa) {
    return nfa->first_edge[nfa->state_count];
}

static inline Ranges nfa_symbols(const Nfa *nfa, uint32_t label) {
    return interned_ranges(nfa->sets, label);
}

static inline bool nfa_reads(const Nfa *nfa, const NfaEdge *edge, uint32_t symbol) {
    return !is_empty_move(edge->label) && ranges_contain(nfa_symbols(nfa, edge->label), symbol);
}

static inline bool nfa_has_empty_move(const Nfa *nfa, uint32_t state) {
    FOR_EACH_EDGE (edge, nfa, state) {
        if (is_empty_move(edge->label)) {
            return true;
        }
    }
    return false;
}

static inline Mark nfa_mark(const Nfa *nfa, uint32_t state) {
    return nfa->marks ? nfa->marks[state] : MARK_NONE;
}

// What names its rules, or NULL.
static inline const RuleSet *nfa_rule_names(const Nfa *nfa) {
    return nfa->origin ? nfa->origin : nfa->legend;
}

// Frees early the arrays of an NFA that shares them with no other.
void nfa_release(Arena *arena, const Nfa *nfa);

// The highest rule that a state accepts, or 0.
uint32_t nfa_last_rule(const Nfa *nfa);

// By state: whether a start leads to it; and whether it leads to a match.
bool *nfa_accessible(Arena *arena, const Nfa *nfa);
bool *nfa_live(Arena *arena, const Nfa *nfa);

// Lookaround counts, though the NFA may be blind to it.
bool nfa_has_assertions(const Nfa *nfa);

// By state: whether its empty moves lead to an assertion.
const bool *nfa_meets_assertion(Arena *arena, const Nfa *nfa);

// By state: whether they lead to a symbol or an assertion, so that the text to come matters.
const bool *nfa_leads_on(Arena *arena, const Nfa *nfa);

// Whether it has one start for each entry, no empty move, and never a choice of edges.
bool nfa_is_deterministic(Arena *arena, const Nfa *nfa);

// The states in the order that a depth-first search is done with them.
IdVector nfa_finishing_order(Arena *arena, const Nfa *nfa);

// By state: its strongly connected component. No edge leads to one with a lower number.
uint32_t *nfa_components(Arena *arena, const Nfa *nfa);

// For each state, the states with an edge to it; or only those with an empty move to it.
Buckets nfa_predecessors(Arena *arena, const Nfa *nfa, bool empty_moves_only);

#endif
