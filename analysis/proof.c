#include "analysis/proof.h"

Proof proof_make(Arena *arena, const Dfa *dfa, uint32_t most_detailed) {
    Proof proof = {.dfa = dfa_completed(arena, dfa)};
    proof.added_dead = proof.dfa->state_count > dfa->state_count;
    proof.is_detailed = proof.dfa->state_count <= most_detailed;
    proof.history = moore_history(arena, proof.dfa, proof.is_detailed);
    Blocks classes = minimizer_hopcroft.partition(arena, proof.dfa);
    proof.minimal.dfa = quotient(arena, proof.dfa, &classes);
    proof.minimal.state_of = classes.block_of;
    proof.symbols = class_representatives(arena, proof.dfa, true);
    proof.paths = shortest_paths(arena, proof.minimal.dfa, (PathOptions){.readable = true});
    return proof;
}

static bool parted_by(const Proof *proof, uint32_t round, uint32_t left, uint32_t right) {
    const uint32_t *block_of = proof->history.rounds.items[round].block_of;
    return block_of[left] != block_of[right];
}

uint32_t proof_round(const Proof *proof, uint32_t left, uint32_t right) {
    for (uint32_t round = 0; round < proof->history.rounds.count; round++) {
        if (parted_by(proof, round, left, right)) {
            return round;
        }
    }
    return NONE;
}

// A pair that round k parts has a symbol that leads it to a pair that round k - 1 does.
Slice proof_witness_from(Arena *arena, const Proof *proof, uint32_t left, uint32_t right,
                         uint32_t first) {
    const Dfa *dfa = proof->dfa;
    IdVector symbols = {0};
    if (first != NONE) {
        PUSH(arena, &symbols, proof->symbols[first]);
        left = dfa_follow(dfa, left, first);
        right = dfa_follow(dfa, right, first);
    }
    for (uint32_t round = proof_round(proof, left, right); round > 0; round--) {
        uint32_t class_id = 0;
        while (!parted_by(proof, round - 1, dfa_follow(dfa, left, class_id),
                          dfa_follow(dfa, right, class_id))) {
            class_id++;
        }
        PUSH(arena, &symbols, proof->symbols[class_id]);
        left = dfa_follow(dfa, left, class_id);
        right = dfa_follow(dfa, right, class_id);
    }
    const Slice witness = alphabet_spell(arena, dfa->alphabet, ids_of(&symbols));
    arena_release(arena, symbols.items);
    return witness;
}

Slice proof_witness(Arena *arena, const Proof *proof, uint32_t left, uint32_t right) {
    return proof_witness_from(arena, proof, left, right, NONE);
}
