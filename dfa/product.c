// A breadth-first search of the product automaton, which meets strings in order of length and then
// of symbols.
#include "dfa/product.h"

#include "base/failure.h"
#include "dfa/paths.h"

typedef struct {
    Arena *arena;
    const Contestant *contestants;
    Interner pairs;
    VECTOR(PathStep) steps; // by pair
} Search;

// The least symbol of each class of the product.
static IdVector joint_symbols(Arena *arena, const Dfa *left, const Dfa *right) {
    Interner classes = interner_make(arena);
    IdVector symbols = {0};
    for (uint32_t symbol = 0; symbol < left->alphabet->count; symbol++) {
        const uint32_t pair[] = {left->class_of[symbol], right->class_of[symbol]};
        if (intern_ids(&classes, (Ids){pair, 2}) == symbols.count) {
            PUSH(arena, &symbols, symbol);
        }
    }
    return symbols;
}

static void record(Arena *arena, const Search *search, Witness *witness, Witness found,
                   uint32_t pair) {
    if (!witness->found) {
        *witness = found;
        witness->symbols = path_symbols(arena, &(Paths){.steps = search->steps.items}, pair);
    }
}

static void judge(Arena *arena, const Search *search, uint32_t pair, Difference *difference) {
    const uint32_t *states = interned_ids(&search->pairs, pair).items;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Witness found = {.found = true, .after = side};
        uint32_t meanings[2];
        for (int i = 0; i < 2; i++) {
            const Contestant *contestant = &search->contestants[i];
            found.verdicts[i] = dfa_verdict(contestant->dfa, states[i], side);
            meanings[i] = contestant->meanings ? contestant->meanings[found.verdicts[i]]
                                               : found.verdicts[i] != 0;
        }
        if (meanings[0] != meanings[1]) {
            record(arena, search, &difference->first, found, pair);
        }
        if ((meanings[0] == 0) != (meanings[1] == 0)) {
            record(arena, search, &difference->only[meanings[0] == 0], found, pair);
        }
    }
}

static void expand(Search *search, uint32_t pair, Ids symbols) {
    const uint32_t from[] = {interned_ids(&search->pairs, pair).items[0],
                             interned_ids(&search->pairs, pair).items[1]};
    spend_steps(search->arena, 4ULL * symbols.count);
    for (uint32_t i = 0; i < symbols.count; i++) {
        const uint32_t to[] = {dfa_step(search->contestants[0].dfa, from[0], symbols.items[i]),
                               dfa_step(search->contestants[1].dfa, from[1], symbols.items[i]),
                               false};
        if ((to[0] != NONE || to[1] != NONE) &&
            intern_ids(&search->pairs, (Ids){to, 3}) == search->steps.count) {
            PUSH(search->arena, &search->steps, (PathStep){pair, symbols.items[i], 0});
        }
    }
}

static Search search_begin(Arena *arena, const Contestant contestants[2], bool tokens) {
    Search search = {arena, contestants, interner_make(arena), {0}};
    // The third number keeps the empty string apart from a token that leads back to the start.
    intern_ids(&search.pairs,
               (Ids){(uint32_t[]){contestants[0].start, contestants[1].start, tokens}, 3});
    PUSH(arena, &search.steps, (PathStep){NONE, NONE, 0});
    return search;
}

Witness dfa_meeting(Arena *arena, const Contestant contestants[2], const uint32_t verdicts[2]) {
    Arena *scratch = arena_child(arena);
    Search search = search_begin(scratch, contestants, true);
    const IdVector symbols = joint_symbols(scratch, contestants[0].dfa, contestants[1].dfa);
    Witness witness = {0};
    for (uint32_t pair = 0; pair < search.steps.count && !witness.found; pair++) {
        const uint32_t *states = interned_ids(&search.pairs, pair).items;
        for (Side side = 0; pair > 0 && side < SIDE_COUNT; side++) {
            if (dfa_verdict(contestants[0].dfa, states[0], side) == verdicts[0] &&
                dfa_verdict(contestants[1].dfa, states[1], side) == verdicts[1]) {
                record(arena, &search, &witness, (Witness){.found = true, .after = side}, pair);
            }
        }
        expand(&search, pair, ids_of(&symbols));
    }
    arena_destroy(scratch);
    return witness;
}

Difference dfa_difference(Arena *arena, const Contestant contestants[2], bool tokens) {
    Arena *scratch = arena_child(arena);
    Search search = search_begin(scratch, contestants, tokens);
    const IdVector symbols = joint_symbols(scratch, contestants[0].dfa, contestants[1].dfa);
    Difference difference = {.complete = true};
    const uint32_t limit = arena_context(arena)->limits.max_states;
    for (uint32_t pair = 0; pair < search.steps.count; pair++) {
        if (pair > 0 || !tokens) {
            judge(arena, &search, pair, &difference);
        }
        report_progress(arena, pair, "comparing", pair, "pairs");
        difference.complete = pair < limit;
        if (!difference.complete ||
            (tokens ? difference.first.found
                    : difference.only[0].found && difference.only[1].found)) {
            break;
        }
        expand(&search, pair, ids_of(&symbols));
    }
    if (!difference.complete && !difference.first.found) {
        fail(arena, PROBLEM_BUDGET,
             "the comparison has more than %u pairs of states (--max-states raises that)", limit);
    }
    arena_destroy(scratch);
    return difference;
}
