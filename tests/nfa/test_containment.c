#include "analysis/equivalence.h"
#include "dfa/product.h"
#include "nfa/reduction/containment.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

static const Nfa *random_nfa(Arena *arena, Random *random, uint32_t round, const char **source) {
    if (round % 2 == 0) {
        *source = arena_printf(arena, "%s%s", random_pattern(arena, random, 1 + round % 7),
                               round % 6 ? "" : "|.?a*");
        return pattern_nfa(arena, *source, PLAIN);
    }
    *source = dense_att(arena, random, 2 + round % 13, 150 + round % 5 * 40);
    const Input input = automaton_input(arena, *source);
    return pipeline_run(arena, &input, STAGE_NFA, NULL).nfa;
}

TEST(antichains_give_the_verdict_and_the_witness_that_dfas_do) {
    Random random = {36};
    uint32_t contained = 0;
    for (uint32_t round = 0; round < 4000; round++) {
        Arena *scratch = arena_child(arena);
        const char *sources[2];
        const Nfa *nfas[2];
        Contestant contestants[2];
        for (int i = 0; i < 2; i++) {
            nfas[i] = random_nfa(scratch, &random, round, &sources[i]);
            const Dfa *dfa = minimal_dfa(scratch, nfas[i], (SubsetOptions){0}, NULL);
            contestants[i] = (Contestant){dfa, dfa_start(dfa, 0, SIDE_EDGE), NULL};
        }
        const Witness expected = dfa_difference(scratch, contestants, false).only[0];
        const Rivals *rivals = rivals_make(scratch, nfas[0], nfas[1]);
        assert_non_null(rivals);
        const Containment found = rivals_compare(scratch, rivals, 0);
        bool agrees = found.verdict == (expected.found ? NOT_CONTAINED : CONTAINED) &&
                      found.witness.count == expected.symbols.count;
        for (uint32_t i = 0; agrees && i < found.witness.count; i++) {
            agrees = found.witness.items[i] == expected.symbols.items[i];
        }
        EXPECT(agrees, "%s within %s", sources[0], sources[1]);
        contained += !expected.found;
        arena_destroy(scratch);
    }
    assert_in_range(contained, 400, 3600);
}

static Comparison compared(Arena *arena, const char *left, const char *right) {
    return compare_languages(arena, pattern_nfa(arena, left, BYTES),
                             pattern_nfa(arena, right, BYTES), NULL);
}

TEST(languages_with_huge_dfas_are_compared) {
    assert_true(compared(arena, "[ab]*a[ab]{30}", "[ab]*a[ab]{29}[ab]").equivalent);
    assert_true(compared(arena, "[ab]*a[ab]{30}", "[ab]*aa[ab]{29}|[ab]*ab[ab]{29}").equivalent);
    const Comparison apart = compared(arena, "[ab]*a[ab]{30}", "[ab]*b[ab]{30}");
    assert_true(apart.accepts[0] && !apart.is_subset[0] && !apart.is_subset[1]);
    assert_string_equal(apart.witness.data, "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa");
    assert_string_equal(apart.only[1].data, "baaaaaaaaaaaaaaaaaaaaaaaaaaaaaa");
    const Comparison within = compared(arena, "[ab]*a[ab]{30}", "[ab]*a[ab]{30}|bb");
    assert_true(within.accepts[1] && within.is_subset[0]);
    assert_string_equal(within.witness.data, "bb");
}

SUITE(CASE(antichains_give_the_verdict_and_the_witness_that_dfas_do),
      CASE(languages_with_huge_dfas_are_compared))
