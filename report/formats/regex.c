// A regex for an automaton: the shortest that state elimination gives from the minimal DFA of the
// reversed language, from the minimal DFA, and from the automaton as it stands.
#include "analysis/elimination.h"
#include "base/failure.h"
#include "dfa/edges.h"
#include "nfa/characters.h"
#include "nfa/transform.h"
#include "report/formats/formats.h"

// The bytes past which a regex is of no use; and the states by which a DFA may outgrow twice its
// NFA, and still be worth trying.
enum { MAX_SIZE = 1 << 22, SPARE_STATES = 100 };

typedef enum { FROM_REVERSED, FROM_MINIMAL, FROM_GIVEN, FROM_COUNT } Origin;

typedef struct {
    const Nfa *nfa; // over bytes
    Notation notation;
    uint64_t max_size;
    Text best;
    Origin origin; // of the current trial
} Search;

static const Nfa *minimal_of(Arena *arena, const Nfa *nfa) {
    const uint32_t trial_size = SPARE_STATES + 2 * MIN(nfa->state_count, INT32_MAX / 2);
    return dfa_as_nfa(arena,
                      minimal_dfa(arena, nfa, (SubsetOptions){.trial_size = trial_size}, NULL));
}

static void try_origin(Arena *arena, void *data) {
    Search *search = data;
    const Nfa *nfa = search->nfa;
    if (search->origin == FROM_REVERSED) {
        nfa = nfa_reverse(arena, minimal_of(arena, nfa_reverse(arena, nfa)));
    } else if (search->origin == FROM_MINIMAL) {
        nfa = minimal_of(arena, nfa);
    }
    nfa = search->notation.bytes ? nfa : nfa_over_characters(arena, nfa);
    if (!nfa) {
        return;
    }
    Terms terms = terms_make(arena);
    const uint32_t term = eliminate_states(&terms, nfa, search->max_size);
    Text regex = {.arena = arena};
    term_print(&regex, &terms, term, search->notation);
    if (!search->best.data || regex.size < search->best.size) {
        text_set_size(&search->best, 0);
        text_add_slice(&search->best, text_slice(&regex));
        search->max_size = MIN(search->max_size, 2 * term_size(&terms, term));
    }
}

// Returns false if a trial passed a budget.
static bool try_all(Arena *arena, Search *search) {
    bool within = true;
    for (search->origin = 0; search->origin < FROM_COUNT; search->origin++) {
        Arena *scratch = arena_child(arena);
        within = attempt_within_budget(scratch, try_origin, search) && within;
        arena_destroy(scratch);
    }
    return within;
}

void write_regex(Text *output, const Diagram *diagram) {
    Arena *arena = output->arena;
    const Nfa *nfa = nfa_spelled(arena, diagram_with_one_start(arena, diagram), false);
    const Notation notation = {diagram->textbook && nfa->alphabet->utf8, !nfa->alphabet->utf8};
    Search search = {nfa, notation, MAX_SIZE, .best = {.arena = arena}};
    if (try_all(arena, &search) && !search.best.data) {
        note(arena, "the automaton accepts invalid UTF-8, so the regex is to be read with --bytes");
        search.notation = (Notation){.bytes = true};
        try_all(arena, &search);
    }
    if (!search.best.data) {
        fail(arena, PROBLEM_INPUT,
             "the regex for this automaton would be too long to be of use; '--stage nfa' may give "
             "a shorter one");
    }
    text_add_slice(output, text_slice(&search.best));
    text_add(output, "\n");
}
