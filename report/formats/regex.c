// A regex for an automaton: the shortest that state elimination gives from the minimal DFA of the
// reversed language, from the minimal DFA, and from the automaton as it stands.
#include "analysis/elimination.h"
#include "base/failure.h"
#include "dfa/edges.h"
#include "nfa/characters.h"
#include "nfa/transform.h"
#include "report/formats/formats.h"

enum { MAX_SIZE = 1 << 22, SPARE_STATES = 100 };

typedef struct {
    const Nfa *nfa; // over bytes
    Notation notation;
    uint64_t max_size;
    Text best;
} Contest;

static void enter(Arena *arena, Contest *contest, const Nfa *nfa) {
    nfa = contest->notation.bytes ? nfa : nfa_over_characters(arena, nfa);
    if (!nfa) {
        return;
    }
    Terms terms = terms_make(arena);
    const uint32_t term = eliminate_states(&terms, nfa, contest->max_size);
    Text regex = {.arena = arena};
    term_print(&regex, &terms, term, contest->notation);
    if (!contest->best.data || regex.size < contest->best.size) {
        text_set_size(&contest->best, 0);
        text_add_slice(&contest->best, text_slice(&regex));
        contest->max_size = MIN(contest->max_size, 2 * term_size(&terms, term));
    }
}

static const Nfa *minimal_of(Arena *arena, const Nfa *nfa) {
    const SubsetOptions options = {.trial_size =
                                       SPARE_STATES + 2 * MIN(nfa->state_count, INT32_MAX / 2)};
    return dfa_as_nfa(arena, minimal_dfa(arena, nfa, options, NULL));
}

static void try_reversed(Arena *arena, void *data) {
    Contest *contest = data;
    enter(arena, contest, nfa_reverse(arena, minimal_of(arena, nfa_reverse(arena, contest->nfa))));
}

static void try_minimal(Arena *arena, void *data) {
    Contest *contest = data;
    enter(arena, contest, minimal_of(arena, contest->nfa));
}

static void try_as_given(Arena *arena, void *data) {
    Contest *contest = data;
    enter(arena, contest, contest->nfa);
}

// Returns false if a trial passed a budget.
static bool hold(Arena *arena, Contest *contest) {
    static void (*const trials[])(Arena *, void *) = {try_reversed, try_minimal, try_as_given};
    bool within = true;
    for (size_t i = 0; i < COUNT_OF(trials); i++) {
        Arena *scratch = arena_child(arena);
        within = attempt_within_budget(scratch, trials[i], contest) && within;
        arena_destroy(scratch);
    }
    return within;
}

void write_regex(Text *output, const Diagram *diagram) {
    Arena *arena = output->arena;
    const Nfa *nfa = nfa_spelled(arena, diagram_with_one_start(arena, diagram), false);
    Contest contest = {nfa,
                       {diagram->textbook && nfa->alphabet->utf8, !nfa->alphabet->utf8},
                       MAX_SIZE,
                       {.arena = arena}};
    if (hold(arena, &contest) && !contest.best.data) {
        note(arena, "the automaton accepts invalid UTF-8, so the regex is to be read with --bytes");
        contest.notation = (Notation){.bytes = true};
        hold(arena, &contest);
    }
    if (!contest.best.data) {
        fail(arena, PROBLEM_INPUT,
             "the regex for this automaton would be too long to be of use; '--stage nfa' may give "
             "a shorter one");
    }
    text_add_slice(output, text_slice(&contest.best));
    text_add(output, "\n");
}
