// With what its edges do as its label, a state of a tagged DFA is one of an ordinary DFA.
#include "tagged/dfa/reduce.h"

#include "base/graphs/graph.h"
#include "tagged/dfa/registers.h"

static void drop_passing_reports(Arena *arena, Tdfa *tdfa) {
    bool *may_fail = NEW_ARRAY(arena, bool, tdfa->state_count);
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        FOR_EACH_TAGGED_EDGE (edge, tdfa, state) {
            may_fail[state] = may_fail[state] || (edge->target == TDFA_STOP && edge->report == 0);
        }
    }
    const Buckets predecessors = tdfa_predecessors(arena, tdfa, true);
    mark_reachable(arena, &predecessors, may_fail, tdfa->state_count);
    for (TaggedEdge *edge = tdfa->edges; edge < tdfa_row(tdfa, tdfa->state_count); edge++) {
        if (is_state(edge->target) ? !may_fail[edge->target] : edge->target == TDFA_GIVE_UP) {
            edge->report = 0;
        }
    }
}

static Dfa as_dfa(Arena *arena, const Tdfa *tdfa) {
    Verdicts *verdicts = verdicts_make(arena);
    uint32_t *first = NEW_ARRAY(arena, uint32_t, (size_t)tdfa->state_count + 1);
    uint32_t *labels = NEW_ARRAY(arena, uint32_t, tdfa->state_count);
    TaggedEdge *actions = NEW_ARRAY(arena, TaggedEdge, (size_t)tdfa->class_count + 1);
    VECTOR(Transition) transitions = {0};
    RESERVE(arena, &transitions, 1);
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        for (uint32_t class_id = 0; class_id <= tdfa->class_count; class_id++) {
            actions[class_id] = tdfa_row(tdfa, state)[class_id];
            if (is_state(actions[class_id].target)) {
                PUSH(arena, &transitions, (Transition){class_id, actions[class_id].target});
                actions[class_id].target = 0;
            }
        }
        labels[state] =
            intern(&verdicts->labels,
                   (Slice){(const char *)actions, (tdfa->class_count + 1) * sizeof *actions});
        first[state + 1] = transitions.count;
    }
    return (Dfa){.class_count = tdfa->class_count,
                 .state_count = tdfa->state_count,
                 .first_transition = first,
                 .transitions = transitions.items,
                 .labels = labels,
                 .verdicts = verdicts};
}

typedef struct {
    const uint32_t *block_of;
    uint32_t *numbers;        // by block
    IdVector representatives; // by number
} Numbering;

static uint32_t number_of(Numbering *numbering, uint32_t target) {
    if (!is_state(target)) {
        return target;
    }
    uint32_t *number = &numbering->numbers[numbering->block_of[target]];
    if (*number == NONE) {
        *number = numbering->representatives.count;
        numbering->representatives.items[numbering->representatives.count++] = target;
    }
    return *number;
}

// Keeps a state for each accessible block, numbered breadth-first.
static void take_quotient(Arena *arena, Arena *scratch, Tdfa *tdfa, const uint32_t *block_of) {
    Numbering numbering = {block_of,
                           ids_unset(scratch, tdfa->state_count),
                           {NEW_ARRAY(scratch, uint32_t, tdfa->state_count), 0, tdfa->state_count}};
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, tdfa->starts.count);
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        starts[i] = number_of(&numbering, tdfa->starts.items[i]);
    }
    TaggedEdge *edges =
        NEW_ARRAY(arena, TaggedEdge, (size_t)tdfa->state_count * (tdfa->class_count + 1));
    TaggedEdge *next = edges;
    for (uint32_t state = 0; state < numbering.representatives.count; state++) {
        FOR_EACH_TAGGED_EDGE (edge, tdfa, numbering.representatives.items[state]) {
            *next++ =
                (TaggedEdge){number_of(&numbering, edge->target), edge->operations, edge->report};
        }
    }
    arena_release(arena, tdfa->edges);
    tdfa->edges = edges;
    tdfa->starts.items = starts;
    tdfa->state_count = numbering.representatives.count;
}

void tdfa_reduce(Arena *arena, Tdfa *tdfa, const Minimizer *minimizer) {
    Arena *scratch = arena_child(arena);
    minimizer = minimizer ? minimizer : minimizers[0];
    take_quotient(arena, scratch, tdfa, ids_below(scratch, tdfa->state_count).items);
    drop_passing_reports(scratch, tdfa);
    tdfa_allocate_registers(arena, tdfa);
    if (minimizer->partition && tdfa->state_count > 0) {
        const Dfa dfa = as_dfa(scratch, tdfa);
        take_quotient(arena, scratch, tdfa, minimizer->partition(scratch, &dfa).block_of);
    }
    arena_destroy(scratch);
}
