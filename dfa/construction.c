// Rabin and Scott's construction, breadth-first from the start, so only accessible subsets exist.
//
// A subset is stored as its kernel: the states that symbol moves lead to, before any empty move.
// In a Thompson NFA the kernel and its closure determine each other, so the count is the
// textbook's, but the keys are small and each closure is taken once, not once for each transition
// into it. It also lets assertions wait until the next symbol is known. NFAs from files lack that
// property, and their subsets are stored closed.
#include "dfa/construction.h"

#include "base/bits.h"
#include "base/failure.h"
#include "dfa/blame.h"
#include "dfa/successors.h"
#include "nfa/classes.h"
#include "nfa/closure.h"

// Few but huge subsets would take minutes within the budget of states, so work has one as well. A
// trial is short anyway, so it may spend more on each state.
enum { STEPS_PER_TRANSITION = 8, STEPS_PER_TRIAL_STATE = 600 };

// Subsets looked up together, so that their cache misses overlap; and the members past which
// sorting counts as work, and marks may be quicker.
enum { BATCH_SIZE = 32, LONG_SORT = 64 };

// A table of successors pays for itself in a DFA of this many states at the latest.
enum { STATES_BEFORE_TABLE = 256 };

// Its rows take a word for each class and each 64 states, whether a member moves there or not. Past
// the narrow width, that beats lists only for few classes.
enum { NARROW_WIDTH = 4, MAX_WIDE_CLASSES = 8 };

struct Construction {
    Arena *arena;
    Arena *scratch;
    const Nfa *nfa;
    const Nfa *given;          // the same, or the one that it was reduced from
    const uint32_t *originals; // in that case: by state, one of those
    SubsetOptions options;
    bool stores_closures;
    bool is_refused;
    uint32_t state_limit;
    uint64_t step_limit;
    Progress progress;
    uint64_t steps_unsettled; // not yet counted against the job
    Classes classes;
    const bool *meets_assertion; // by NFA state; NULL if there are no assertions
    SubsetStore subsets;
    IdVector numbers; // of the subsets last settled
    Closure closure;
    Marks seen;
    uint32_t *scores; // set aside for the blame, as memory may have run out by then
    Sieve sieve;
    Cover cover;           // if the NFA is a reduced one
    Successors successors; // once the DFA is large, if subsets are sets of bits

    IdVector *kernels; // by class: where the current state goes
    IdVector touched;  // the classes whose kernel is not empty

    IdVector first_transition;
    VECTOR(Transition) transitions;
    IdVector labels;
    uint32_t *starts;
    Verdicts *verdicts;
};

static bool meets_assertion(const Construction *self, Ids states) {
    for (uint32_t i = 0; self->meets_assertion && i < states.count; i++) {
        if (self->meets_assertion[states.items[i]]) {
            return true;
        }
    }
    return false;
}

static void spend(Construction *self, uint64_t steps) {
    if (steps > self->step_limit - self->progress.steps) {
        fail(self->arena, PROBLEM_BUDGET,
             "the DFA takes more work to build than the budget of %u states allows (--max-states "
             "raises that)",
             self->state_limit);
    }
    self->progress.steps += steps;
    self->steps_unsettled += steps;
}

static void close_over(Construction *self, Subset subset, Side after) {
    closure_begin(&self->closure, assertion_at(subset.before, after));
    closure_add(&self->closure, subset.states);
    spend(self, (uint64_t)self->closure.state_count + self->closure.move_count);
}

// A list that holds much of the NFA is sooner read off its marks.
static void sort_seen(const Construction *self, uint32_t *states, uint32_t count) {
    enum { STATES_PER_MEMBER = 16 };
    if (count <= LONG_SORT || count < self->nfa->state_count / STATES_PER_MEMBER) {
        ids_sort(states, count);
        return;
    }
    for (uint32_t state = 0, found = 0; found < count; state++) {
        states[found] = state;
        found += self->seen.stamps[state] == self->seen.current;
    }
}

// Drops repeats in place, and sorts the states unless their order counts.
static Ids normalize(Construction *self, uint32_t *states, uint32_t count) {
    uint32_t kept = 0;
    marks_clear(&self->seen);
    for (uint32_t i = 0; i < count; i++) {
        states[kept] = states[i];
        kept += marks_add(&self->seen, states[i]);
    }
    if (!self->options.leftmost_first) {
        sort_seen(self, states, kept);
        self->steps_unsettled += kept > LONG_SORT ? 4ULL * kept : 0;
    }
    return (Ids){states, kept};
}

// Drops the states that others subsume. Where order counts, only an earlier one may.
static Ids sift(Construction *self, uint32_t *states, uint32_t count) {
    uint32_t *end = states;
    sieve_begin(&self->sieve);
    for (uint32_t i = 0; i < count; i++) {
        *end = states[i];
        end += sieve_keeps(&self->sieve, states[i]);
    }
    uint32_t *first = end;
    sieve_begin(&self->sieve);
    for (size_t i = (size_t)(end - states); i-- > 0;) {
        if (self->options.leftmost_first || sieve_keeps(&self->sieve, states[i])) {
            *--first = states[i];
        }
    }
    return (Ids){first, (uint32_t)(end - first)};
}

static Ids prune(Construction *self, uint32_t *states, uint32_t count) {
    const Ids kept = (self->options.leftmost_first ? cover_prune_in_order
                                                   : cover_prune)(&self->cover, states, count);
    spend(self, self->cover.steps);
    self->cover.steps = 0;
    return kept;
}

// Asks for the DFA state of a kernel reached by a symbol of that side. The kernel is used up.
static void submit(Construction *self, IdVector *kernel, Side side) {
    Subset subset = {(self->cover.preorder ? prune : normalize)(self, kernel->items, kernel->count),
                     SIDE_EDGE};
    spend(self, STEPS_PER_TRANSITION + (uint64_t)kernel->count);
    kernel->count = 0;
    if (self->sieve.lineages) {
        subset.states = sift(self, kernel->items, subset.states.count);
    }
    if (self->stores_closures) {
        close_over(self, subset, SIDE_EDGE);
        subset.states = normalize(self, self->closure.states, self->closure.state_count);
    } else if (meets_assertion(self, subset.states)) {
        subset.before = self->classes.alike_before[side];
    }
    subset_store_submit(&self->subsets, subset);
}

static void settle(Construction *self) {
    spend_steps(self->arena, self->steps_unsettled);
    self->steps_unsettled = 0;
    subset_store_settle(&self->subsets, &self->numbers);
    if (subset_store_count(&self->subsets) > self->state_limit || self->is_refused) {
        fail_state_budget(self->arena, self->state_limit);
    }
}

// Gives the latest transitions their targets.
static void settle_transitions(Construction *self) {
    settle(self);
    Transition *first = self->transitions.items + self->transitions.count - self->numbers.count;
    for (uint32_t i = 0; i < self->numbers.count; i++) {
        first[i].target = self->numbers.items[i];
    }
}

static uint32_t verdict_of_closure(Construction *self) {
    Closure *closure = &self->closure;
    if (closure->rule_count == 0) {
        return 0;
    }
    ids_sort(closure->rules, closure->rule_count);
    if (!self->options.every_rule) {
        return closure->rules[0];
    }
    return intern_ids(&self->verdicts->rule_lists, (Ids){closure->rules, closure->rule_count});
}

// Adds the closure's moves to the kernels of their classes: all, or those of one side.
static void distribute_moves(Construction *self, bool all, Side after) {
    const Classes *classes = &self->classes;
    uint64_t steps = 0;
    for (uint32_t i = 0; i < self->closure.move_count; i++) {
        const NfaEdge move = self->closure.moves[i];
        const Ids read = bucket(&classes->of_set, move.label);
        steps += read.count;
        for (uint32_t j = 0; j < read.count; j++) {
            const uint32_t class_id = read.items[j];
            if (all || classes->alike_after[classes->sides[class_id]] == after) {
                IdVector *kernel = &self->kernels[class_id];
                if (kernel->count == 0) {
                    self->touched.items[self->touched.count++] = class_id;
                }
                PUSH(self->scratch, kernel, move.target);
            }
        }
    }
    spend(self, steps);
}

// Fills the kernels, and returns the subset's label.
static uint32_t explore(Construction *self, Subset subset) {
    const bool unconditional = !meets_assertion(self, subset.states);
    uint32_t verdicts[SIDE_COUNT] = {0};
    bool accepts = false;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Side alike = unconditional ? SIDE_EDGE : self->classes.alike_after[side];
        if (alike == side) {
            close_over(self, subset, side);
            verdicts[side] = verdict_of_closure(self);
            if (!self->options.ends_at_match || verdicts[side] != 1) {
                distribute_moves(self, unconditional, side);
            }
        }
        verdicts[side] = verdicts[self->options.text_after ? alike : SIDE_EDGE];
        accepts = accepts || verdicts[side] != 0;
    }
    return accepts ? intern_ids(&self->verdicts->labels, (Ids){verdicts, SIDE_COUNT}) : 0;
}

static void expand(Construction *self, Subset subset) {
    const uint32_t label = explore(self, subset);
    PUSH(self->arena, &self->labels, label);
    ids_sort(self->touched.items, self->touched.count);
    for (uint32_t i = 0; i < self->touched.count; i++) {
        const uint32_t class_id = self->touched.items[i];
        submit(self, &self->kernels[class_id], self->classes.sides[class_id]);
        PUSH(self->arena, &self->transitions, (Transition){class_id, NONE});
    }
    self->touched.count = 0;
}

// It spends no more than `expand` would, so it fits every budget that that does.
static void expand_by_table(Construction *self, Subset subset) {
    spend(self, subset.states.count);
    const uint32_t rule = successors_unite(&self->successors, subset.states);
    const uint32_t label = rule != 0 ? verdicts_plain_label(self->verdicts, rule) : 0;
    PUSH(self->arena, &self->labels, label);
    const bool ends = self->options.ends_at_match && rule == 1;
    for (uint32_t class_id = 0; !ends && class_id < self->classes.count; class_id++) {
        const uint64_t *kernel = successors_on(&self->successors, class_id);
        if (kernel) {
            spend(self, STEPS_PER_TRANSITION);
            subset_store_submit_bits(&self->subsets, kernel);
            PUSH(self->arena, &self->transitions, (Transition){class_id, NONE});
        }
    }
}

static void add_starts(Construction *self) {
    IdVector kernel = {0};
    for (uint32_t i = 0; i < self->nfa->entry_count * SIDE_COUNT; i++) {
        const Ids states = bucket(&self->nfa->starts, i / SIDE_COUNT);
        for (uint32_t j = 0; j < states.count; j++) {
            PUSH(self->scratch, &kernel, states.items[j]);
        }
        const Side before = self->options.text_before ? i % SIDE_COUNT : SIDE_EDGE;
        self->starts[i] = NONE;
        if (states.count > 0) {
            submit(self, &kernel, before);
            settle(self);
            self->starts[i] = self->numbers.items[0];
        }
    }
}

// The table is made once the lists have cost a step for each of its words.
static bool pays_for_table(const Construction *self) {
    return self->progress.steps >
               (uint64_t)self->nfa->state_count * self->classes.count * self->subsets.width ||
           self->progress.expanded > STATES_BEFORE_TABLE;
}

static void expand_next(Construction *self) {
    const uint32_t state = self->progress.expanded++;
    report_progress(self->arena, state, "subset construction", subset_store_count(&self->subsets),
                    "states");
    if (!self->successors.rows && self->subsets.width > 0 && pays_for_table(self)) {
        self->successors =
            successors_make(self->scratch, &self->closure, &self->classes, self->cover.preorder);
    }
    const Subset subset = subset_store_get(&self->subsets, state);
    self->progress.members += subset.states.count;
    (self->successors.rows ? expand_by_table : expand)(self, subset);
    PUSH(self->arena, &self->first_transition, self->transitions.count);
    if (self->subsets.waiting.count >= BATCH_SIZE ||
        state + 1 == subset_store_count(&self->subsets)) {
        settle_transitions(self);
    }
}

typedef struct {
    Construction *construction;
    uint64_t until;
} Stretch;

static void advance(Arena *arena, void *data) {
    const Stretch *stretch = data;
    Construction *self = stretch->construction;
    if (self->first_transition.count == 0) {
        RESERVE(arena, &self->transitions, 1);
        PUSH(arena, &self->first_transition, 0);
        add_starts(self);
    }
    while (self->progress.expanded < subset_store_count(&self->subsets) &&
           self->progress.steps < stretch->until) {
        expand_next(self);
    }
    self->progress.is_done = self->progress.expanded == subset_store_count(&self->subsets);
}

Progress construction_advance(Construction *self, uint64_t until) {
    if (!attempt(self->arena, advance, &(Stretch){self, until})) {
        blame_budget(&arena_context(self->arena)->failure, self->given, self->originals,
                     &self->subsets, self->scores);
        self->progress.has_failed = true;
    }
    return self->progress;
}

static void set_budgets(Construction *self) {
    const uint32_t allowed = arena_context(self->arena)->limits.max_states;
    const uint32_t trial = self->options.trial_size;
    self->state_limit = trial != 0 ? MIN(trial, allowed) : allowed;
    self->step_limit = trial != 0 ? (uint64_t)STEPS_PER_TRIAL_STATE * self->state_limit
                                  : construction_steps(self->arena);
}

// Subsets are sets of bits if the NFA is small, and each one's successors and verdict follow from
// those of its members alone. Otherwise this is 0.
static uint32_t width_of_subsets(const Construction *self) {
    const uint32_t width = bits_width(self->nfa->state_count);
    const bool is_plain = !self->options.leftmost_first && !self->options.every_rule &&
                          !self->classes.has_assertions && !self->sieve.lineages &&
                          !self->stores_closures;
    const uint32_t max_classes = width <= NARROW_WIDTH ? BYTE_COUNT : MAX_WIDE_CLASSES;
    return is_plain && width <= MAX_SUBSET_WIDTH && self->classes.count <= max_classes ? width : 0;
}

Construction *construction_begin(Arena *arena, const Nfa *given, const Reduction *reduction,
                                 SubsetOptions options, bool keeps_subsets) {
    Arena *scratch = arena_child(arena);
    const Nfa *nfa = reduction ? reduction->nfa : given;
    Construction *self = NEW(scratch, Construction);
    *self = (Construction){
        .arena = arena,
        .scratch = scratch,
        .nfa = nfa,
        .given = given,
        .originals = reduction ? reduction->originals : NULL,
        .options = options,
        .classes = classes_of_nfa(arena, nfa),
        .closure = closure_make(scratch, nfa, options.leftmost_first),
        .seen = marks_make(scratch, nfa->state_count),
        .sieve = sieve_make(scratch, options.pruning == PRUNE_NEVER ? NULL : nfa->lineages,
                            nfa->state_count),
        .cover = reduction ? cover_make(scratch, &reduction->preorder) : (Cover){0},
        .starts = NEW_ARRAY(arena, uint32_t, (size_t)nfa->entry_count * SIDE_COUNT),
        .verdicts = verdicts_make(arena),
    };
    self->scores = reduction ? NEW_ARRAY(scratch, uint32_t, given->state_count) : self->seen.stamps;
    self->stores_closures = (nfa->names || keeps_subsets) && self->classes.has_empty_moves;
    self->subsets = subset_store_make(keeps_subsets ? arena : scratch, nfa->state_count,
                                      width_of_subsets(self));
    self->meets_assertion = self->classes.has_assertions ? nfa_meets_assertion(scratch, nfa) : NULL;
    self->kernels = NEW_ARRAY(scratch, IdVector, self->classes.count);
    RESERVE(scratch, &self->touched, self->classes.count);
    if (options.every_rule) {
        intern_ids(&self->verdicts->rule_lists, (Ids){0});
    }
    set_budgets(self);
    return self;
}

void construction_refuse(Construction *self) {
    self->is_refused = true;
}

Dfa *construction_finish(Construction *self, SubsetStore *subsets) {
    Dfa *dfa = NEW(self->arena, Dfa);
    *dfa = (Dfa){.alphabet = self->nfa->alphabet,
                 .class_count = self->classes.count,
                 .class_of = self->classes.class_of,
                 .state_count = self->labels.count,
                 .first_transition = self->first_transition.items,
                 .transitions = self->transitions.items,
                 .labels = self->labels.items,
                 .verdicts = self->verdicts,
                 .entry_count = self->nfa->entry_count,
                 .starts = self->starts};
    if (subsets) {
        *subsets = self->subsets;
    }
    arena_destroy(self->scratch);
    return dfa;
}

void construction_abandon(Construction *self) {
    arena_release(self->arena, self->first_transition.items);
    arena_release(self->arena, self->transitions.items);
    arena_release(self->arena, self->labels.items);
    arena_destroy(self->scratch);
}
