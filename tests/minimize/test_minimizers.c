#include "minimize/fingerprints.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

// A slow oracle: which pairs of states some string tells apart, by iterating to a fixed point.
// Index 0 is the dead state, and index n + 1 the state n.
static const bool *distinguishable_pairs(Arena *arena, const Dfa *dfa) {
    const uint32_t size = dfa->state_count + 1;
    bool *differ = NEW_ARRAY(arena, bool, (size_t)size *size);
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t pair = 0; pair < size * size; pair++) {
            const uint32_t left = pair / size - 1;
            const uint32_t right = pair % size - 1;
            bool now = dfa_accepts(dfa, left) != dfa_accepts(dfa, right);
            for (uint32_t symbol = 0; symbol < dfa->alphabet->count; symbol++) {
                now = now || differ[(dfa_step(dfa, left, symbol) + 1) * size +
                                    dfa_step(dfa, right, symbol) + 1];
            }
            changed = changed || now != differ[pair];
            differ[pair] = now;
        }
    }
    return differ;
}

// `state_of` must carry each accessible state to one that behaves alike.
static void check_equivalent(Arena *arena, const Dfa *dfa, const Minimized *minimal) {
    bool *seen = NEW_ARRAY(arena, bool, dfa->state_count);
    IdVector pending = {0};
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        assert_int_equal(minimal->dfa->starts[i], minimal->state_of[dfa->starts[i]]);
        PUSH(arena, &pending, dfa->starts[i]);
    }
    while (pending.count > 0) {
        const uint32_t state = POP(&pending);
        assert_int_equal(dfa_accepts(minimal->dfa, minimal->state_of[state]),
                         dfa_accepts(dfa, state));
        for (uint32_t symbol = 0; !seen[state] && symbol < dfa->alphabet->count; symbol++) {
            const uint32_t next = dfa_step(dfa, state, symbol);
            assert_int_equal(dfa_step(minimal->dfa, minimal->state_of[state], symbol),
                             next != NONE ? minimal->state_of[next] : NONE);
            if (next != NONE) {
                PUSH(arena, &pending, next);
            }
        }
        seen[state] = true;
    }
}

// Numbered breadth-first, and so accessible; and no two states alike, nor any like the dead one.
static void check_minimal(Arena *arena, const Dfa *dfa) {
    uint32_t met = 0;
    for (uint32_t i = 0; i < dfa_start_count(dfa) + dfa_transition_count(dfa); i++) {
        const uint32_t state = i < dfa_start_count(dfa)
                                   ? dfa->starts[i]
                                   : dfa->transitions[i - dfa_start_count(dfa)].target;
        assert_true(state == NONE || state <= met);
        met += state == met;
    }
    assert_int_equal(met, dfa->state_count);
    const bool *differ = distinguishable_pairs(arena, dfa);
    for (uint32_t pair = 0; pair < (met + 1) * (met + 1); pair++) {
        assert_int_equal(differ[pair], pair / (met + 1) != pair % (met + 1));
    }
}

TEST(all_minimizers_give_one_minimal_automaton) {
    Random random = {5};
    uint32_t merged = 0;
    for (uint32_t round = 0; round < 5000; round++) {
        Arena *scratch = arena_child(arena);
        const DfaShape shape = {1 + round % 29, 1 + round % 4, 1 + round % 3, 1 + round % 7 / 5,
                                round % 5 * 15};
        const Dfa *dfa = random_dfa(scratch, &random, shape);
        const Minimized first = minimize(scratch, dfa, NULL);
        check_equivalent(scratch, dfa, &first);
        check_minimal(scratch, first.dfa);
        for (const Minimizer *const *minimizer = minimizers; (*minimizer)->partition; minimizer++) {
            EXPECT(dfas_identical(minimize(scratch, dfa, *minimizer).dfa, first.dfa),
                   "%s differs in round %u", (*minimizer)->name, round);
        }
        merged += first.dfa->state_count > 1 && first.dfa->state_count < dfa->state_count / 2;
        arena_destroy(scratch);
    }
    assert_true(merged > 1000);
}

TEST(they_agree_on_larger_automata) {
    Random random = {6};
    for (uint32_t round = 0; round < 20; round++) {
        const Dfa *dfa = random_dfa(
            arena, &random, (DfaShape){1000, 2 + round % 3, 1 + round % 2, 1, round % 4 * 5});
        const Dfa *first = minimize(arena, dfa, NULL).dfa;
        for (const Minimizer *const *minimizer = minimizers; (*minimizer)->partition; minimizer++) {
            assert_true(dfas_identical(minimize(arena, dfa, *minimizer).dfa, first));
        }
    }
}

TEST(fingerprints_never_part_equivalent_states_and_mostly_part_all_others) {
    Random random = {7};
    uint32_t stable_count = 0;
    for (uint32_t round = 0; round < 3000; round++) {
        Arena *scratch = arena_child(arena);
        const DfaShape shape = {1 + round % 70, 1 + round % 4, 1 + round % 3, 1, round % 5 * 15};
        const Dfa *dfa =
            minimize(scratch, random_dfa(scratch, &random, shape), &minimizer_none).dfa;
        const Blocks exact = minimizer_moore.partition(scratch, dfa);
        const Blocks found = fingerprint_blocks(scratch, dfa);
        uint32_t *found_for = ids_unset(scratch, exact.block_count);
        for (uint32_t state = 0; state < dfa->state_count; state++) {
            uint32_t *block = &found_for[exact.block_of[state]];
            *block = *block == NONE ? found.block_of[state] : *block;
            assert_int_equal(*block, found.block_of[state]);
        }
        const bool is_stable = blocks_are_stable(scratch, dfa, &found);
        assert_int_equal(is_stable, found.block_count == exact.block_count);
        stable_count += is_stable;
        arena_destroy(scratch);
    }
    assert_in_range(stable_count, 2500, 2999);
}

// Fingerprints settle a tree by a sweep, and a window and a cycle by rounds. They leave a chain
// that first transitions do not follow to the splits, which alone take one with few accepting
// states.
TEST(large_automata_have_their_known_sizes) {
    static const struct {
        const char *pattern;
        uint32_t states;
        bool pays;
        bool is_settled;
    } cases[] = {{"(a{50}|b{50}){0,400}", 1 + 400 * 99, true, true},
                 {"[ab]*a[ab]{14}", 1 << 15, true, true},
                 {"[ab]*a[ab]{14}c", (1 << 15) + 1, true, true},
                 {"(a{101})*|(a{199})*", 101 * 199, true, true},
                 {"(a*b){0,20000}", 40001, true, false},
                 {"a{20000}", 20001, false, true}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Pipeline pipeline = pattern_pipeline(arena, cases[i].pattern, PLAIN);
        assert_int_equal(pipeline.minimal.dfa->state_count, cases[i].states);
        assert_int_equal(pipeline.minimal.effort, cases[i].states - 2);
        check_equivalent(arena, pipeline.dfa, &pipeline.minimal);
        assert_int_equal(fingerprints_pay(arena, pipeline.dfa), cases[i].pays);
        const Blocks found = fingerprint_blocks(arena, pipeline.dfa);
        assert_int_equal(blocks_are_stable(arena, pipeline.dfa, &found), cases[i].is_settled);
    }
}

TEST(equal_languages_give_identical_automata) {
    static const char *const pairs[][2] = {{"(a|b)*", "(a*b*)*"},
                                           {"a|b|c", "[a-c]"},
                                           {"a(ba)*", "(ab)*a"},
                                           {"^a+$|b\\Bx\\b[0-9]", "aa*"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        assert_true(dfas_identical(pattern_pipeline(arena, pairs[i][0], PLAIN).minimal.dfa,
                                   pattern_pipeline(arena, pairs[i][1], PLAIN).minimal.dfa));
    }
}

TEST(a_chain_takes_moore_a_round_for_each_state) {
    const Dfa *chain = pattern_pipeline(arena, "a{200}", PLAIN).dfa;
    assert_int_equal(minimize(arena, chain, &minimizer_moore).effort, 200);
    assert_int_equal(minimize(arena, chain, &minimizer_hopcroft).effort, 199);
    assert_int_equal(minimize(arena, chain, &minimizer_table).effort, 201 * 200 / 2);
}

SUITE(CASE(all_minimizers_give_one_minimal_automaton), CASE(they_agree_on_larger_automata),
      CASE(fingerprints_never_part_equivalent_states_and_mostly_part_all_others),
      CASE(large_automata_have_their_known_sizes), CASE(equal_languages_give_identical_automata),
      CASE(a_chain_takes_moore_a_round_for_each_state))
