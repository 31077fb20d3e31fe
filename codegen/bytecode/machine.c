#include "codegen/bytecode/machine.h"

#include "base/graphs/graph.h"
#include "codegen/emit/state_comments.h"
#include "tagged/dfa/encode.h"

static Machine *machine_make(Arena *arena, uint32_t state_count) {
    if (state_count > MAX_MACHINE_STATES) {
        return NULL;
    }
    Machine *machine = NEW(arena, Machine);
    machine->state_count = state_count;
    machine->targets = NEW_ARRAY(arena, uint32_t, (size_t)state_count * BYTE_COUNT);
    machine->verdicts = NEW_ARRAY(arena, uint32_t, state_count);
    return machine;
}

static void set_starts(Arena *arena, Machine *machine, Ids by_side) {
    for (uint32_t i = 0; i < by_side.count; i++) {
        machine->looks_behind |= by_side.items[i] != by_side.items[i - i % SIDE_COUNT];
    }
    IdVector starts = {0};
    for (uint32_t i = 0; i < by_side.count; i += machine->looks_behind ? 1 : SIDE_COUNT) {
        PUSH(arena, &starts, is_state(by_side.items[i]) ? by_side.items[i] : NONE);
    }
    machine->starts = ids_of(&starts);
}

Machine *machine_of_dfa(Arena *arena, const Dfa *dfa, bool as_flags) {
    Machine *machine = machine_make(arena, dfa->state_count);
    if (!machine) {
        return NULL;
    }
    for (uint32_t i = 0; i < dfa->state_count * SIDE_COUNT; i++) {
        machine->first_sided =
            MAX(machine->first_sided, dfa_verdict(dfa, i / SIDE_COUNT, i % SIDE_COUNT) + 1);
    }
    Interner rows = interner_make(arena);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        uint32_t row[SIDE_COUNT];
        for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
            machine->targets[state * BYTE_COUNT + byte] = dfa_step(dfa, state, byte);
        }
        for (Side side = 0; side < SIDE_COUNT; side++) {
            row[side] = dfa_verdict(dfa, state, side);
        }
        machine->verdicts[state] =
            as_flags ? dfa_accepts(dfa, state) != 0
            : dfa_looks_ahead(dfa, state)
                ? machine->first_sided + intern_ids(&rows, (Ids){row, SIDE_COUNT})
                : row[0];
        for (Side side = 0; machine->by_side.count < interner_count(&rows) * SIDE_COUNT; side++) {
            PUSH(arena, &machine->by_side, row[side % SIDE_COUNT]);
        }
    }
    set_starts(arena, machine, (Ids){dfa->starts, as_flags ? 1 : dfa_start_count(dfa)});
    return machine;
}

const Machine *machine_giving_back(Arena *arena, const Dfa *dfa, uint32_t rule_count) {
    const Interner *labels = &dfa->verdicts->labels;
    const Ids verdicts = {interned_ids(labels, 0).items, interner_count(labels) * SIDE_COUNT};
    uint32_t most = 0;
    for (uint32_t i = 0; i < verdicts.count; i++) {
        most = MAX(most, verdicts.items[i]);
    }
    uint32_t *renamed = NEW_ARRAY(arena, uint32_t, (size_t)most + 1);
    IdVector give_backs = {0};
    for (uint32_t i = 0; i < verdicts.count; i++) {
        const uint32_t verdict = verdicts.items[i];
        if (verdict <= rule_count) {
            renamed[verdict] = verdict;
        } else if (renamed[verdict] == 0) {
            PUSH(arena, &give_backs, (verdict - 1) % rule_count + 1);
            PUSH(arena, &give_backs, (verdict - 1) / rule_count);
            renamed[verdict] = rule_count + give_backs.count / 2;
        }
    }
    Machine *machine = machine_of_dfa(arena, dfa_renamed(arena, dfa, renamed), false);
    if (machine) {
        machine->first_giving = rule_count + 1;
        machine->give_backs = give_backs;
        machine->lag = most > 0 ? (most - 1) / rule_count : 0;
    }
    return machine;
}

// `places` has the actions' places in the encoded DFA's code.
static uint32_t target_of_cell(Arena *arena, Machine *machine, Interner *places, Ids code,
                               uint32_t cell) {
    if (cell < machine->state_count + 2) {
        return cell < machine->state_count ? cell : NONE;
    }
    const uint32_t *record = code.items + (cell - machine->state_count - 2);
    const uint32_t id = intern_ids(places, (Ids){&cell, 1});
    if (id == machine->actions.count) {
        const uint32_t *report = code.items + record[1];
        const uint32_t *operations = code.items + record[2];
        Action action = {.target = record[0] < machine->state_count ? record[0] : NONE};
        for (uint32_t i = 0; i < 2 + 3 * report[1]; i++) {
            PUSH(arena, &action.bytes, report[i]);
        }
        for (uint32_t i = 0; i < 1 + 2 * operations[0]; i++) {
            PUSH(arena, &action.bytes, operations[i]);
        }
        PUSH(arena, &machine->actions, action);
    }
    return machine->state_count + id;
}

// The actions at the end of the text come first, since a verdict has only a byte to say where one
// is.
const Machine *machine_of_tdfa(Arena *arena, const Tdfa *tdfa) {
    const uint32_t count = tdfa->state_count;
    Machine *machine = tdfa->is_complete ? machine_make(arena, count) : NULL;
    if (!machine) {
        return NULL;
    }
    const EncodedTdfa encoded = tdfa_encode(arena, tdfa);
    Interner places = interner_make(arena);
    for (uint32_t state = 0; state < count; state++) {
        const uint32_t last =
            target_of_cell(arena, machine, &places, encoded.code,
                           encoded.cells.items[tdfa->class_count * count + state]);
        machine->verdicts[state] = last != NONE && last >= count ? last - count + 1 : 0;
    }
    for (uint32_t i = 0; i < count * BYTE_COUNT; i++) {
        const uint32_t cell =
            encoded.cells.items[tdfa->class_of[i % BYTE_COUNT] * count + i / BYTE_COUNT];
        machine->targets[i] = target_of_cell(arena, machine, &places, encoded.code, cell);
    }
    machine->is_tagged = true;
    machine->register_count = encoded.register_count;
    set_starts(arena, machine, tdfa->starts);
    return machine;
}

const Machine *machine_of_contexts(Arena *arena, const Contexts *contexts, const uint32_t *kinds) {
    const mdfa_contexts *automaton = &contexts->automaton;
    Machine *machine =
        automaton->window > 0
            ? machine_make(arena, (uint32_t)(contexts->next.count / automaton->class_count))
            : NULL;
    if (!machine) {
        return NULL;
    }
    for (uint32_t i = 0; i < machine->state_count * BYTE_COUNT; i++) {
        machine->targets[i] = automaton->next[i / BYTE_COUNT * automaton->class_count +
                                              automaton->classes[i % BYTE_COUNT]];
        machine->verdicts[i / BYTE_COUNT] =
            i / BYTE_COUNT < automaton->count ? kinds[i / BYTE_COUNT] + 1 : 0;
    }
    machine->starts =
        (Ids){arena_copy(arena, (uint32_t[]){0, automaton->count}, 2, sizeof(uint32_t)), 2};
    return machine;
}

static uint32_t next_state(const void *automaton, uint32_t state, uint32_t byte) {
    const Machine *machine = automaton;
    const uint32_t target = machine_row(machine, state)[byte];
    return target == NONE || target < machine->state_count
               ? target
               : machine->actions.items[target - machine->state_count].target;
}

// The same, but NONE from or to a state that is left out.
static uint32_t next_kept(const Machine *machine, const bool *is_left_out, uint32_t state,
                          uint32_t byte) {
    const uint32_t target = is_left_out[state] ? NONE : next_state(machine, state, byte);
    return target != NONE && !is_left_out[target] ? target : NONE;
}

// For runs that stay among the states that are kept, of which `abreast` can have read the same
// number of bytes there. Where no cycle leads, that number is at most the depth.
static uint32_t most_runs(Arena *arena, const Machine *machine, const bool *is_left_out,
                          uint32_t abreast) {
    const uint32_t count = machine->state_count;
    Arcs arcs = {0};
    for (uint32_t i = 0; i < count * BYTE_COUNT; i++) {
        const uint32_t target = next_kept(machine, is_left_out, i / BYTE_COUNT, i % BYTE_COUNT);
        if (target != NONE) {
            arcs_add(arena, &arcs, i / BYTE_COUNT, target);
        }
    }
    const Buckets successors = graph_of_arcs(arena, &arcs, count);
    const GraphShape shape = graph_shape(arena, &successors, count);
    return MIN(shape.past_cycles + abreast * (shape.depth + 1), count);
}

uint32_t machine_most_runs(Arena *arena, const Machine *machine) {
    return most_runs(arena, machine, NEW_ARRAY(arena, bool, machine->state_count), 1);
}

// A run that has failed meets no sure match after the end of its token, or after its start if it
// has none. Two runs can share that place: the one whose token ends there, and the next, if it
// matches nothing. One more may still stand at the end of its token, and others within the lag.
uint32_t machine_most_failures(Arena *arena, const Machine *machine) {
    bool *is_sure = NEW_ARRAY(arena, bool, machine->state_count);
    for (uint32_t state = 0; state < machine->state_count; state++) {
        const uint32_t verdict = machine->verdicts[state];
        is_sure[state] =
            verdict != 0 && (machine->by_side.count == 0 || verdict < machine->first_sided);
    }
    const uint32_t failures =
        most_runs(arena, machine, is_sure, 2 + machine->lag) + 1 + machine->lag;
    const uint32_t runs = machine_most_runs(arena, machine);
    return MIN(failures, runs);
}

const PathStep *machine_paths(Arena *arena, const Machine *machine) {
    return readable_paths(arena,
                          (ByteWalk){machine, next_state, machine->state_count, machine->starts});
}
