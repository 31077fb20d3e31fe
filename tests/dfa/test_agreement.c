// The NFA, the DFA and the minimal DFA against each other and against PCRE2.
#include "dfa/run.h"
#include "tagged/simulation.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"
#include "tests/support/samples.h"

static void check_whole_matches(Arena *arena, const char *pattern, const Strings *texts) {
    const Pipeline pipeline = pattern_pipeline(arena, pattern, PLAIN);
    mdfa_pike *pike =
        pike_make(arena,
                  program_make(arena, pipeline.nfa,
                               &(ProgramOptions){.kind = MATCH_WHOLE, .groups = ONLY_GROUP_0}),
                  0);
    Oracle *oracle = oracle_make(arena, pattern, false);
    for (uint32_t i = 0; i < texts->count; i++) {
        const Slice text = texts->items[i];
        const bool expected = oracle_matches(oracle, text);
        mdfa_reader reader = reader_of(text, 0);
        const bool simulated = mdfa_pike_run(pike, &reader, false, (size_t[2]){0}) != 0;
        EXPECT(simulated == expected && dfa_match(pipeline.dfa, text) == expected &&
                   dfa_match(pipeline.minimal.dfa, text) == expected,
               "%s on \"%s\" should give %d", pattern, text.data, expected);
    }
    oracle_free(oracle);
}

static void check_search(const Search *search, Oracle *oracle, const char *pattern, Slice text) {
    const SearchPlan *plan = &search->plan;
    for (size_t from = 0; from <= text.size;
         from += from < text.size ? slice_character_size(slice_from(text, from)) : 1) {
        Match expected;
        Match actual;
        const bool exists = oracle_search(oracle, text, from, plan->options.longest, &expected);
        const bool found = search_find(search, text, from, &actual);
        EXPECT(found == exists &&
                   (!found || (actual.start == expected.start && actual.end == expected.end)),
               "%s on \"%s\" from %zu (longest %d, DFA %d) should give %d: %zu..%zu", pattern,
               text.data, from, plan->options.longest, plan->forward != NULL, exists,
               expected.start, expected.end);
    }
}

// By the DFAs, and by the simulation that stands in for them.
static void check_searches(Arena *arena, const char *pattern, bool longest, const Strings *texts) {
    const Nfa *nfa = pattern_nfa(arena, pattern, PLAIN);
    const Search search =
        search_make(arena, search_plan_make(arena, nfa, (SearchOptions){.longest = longest}));
    starve_dfas(arena, true);
    const Search fallback =
        search_make(arena, search_plan_make(arena, nfa, (SearchOptions){.longest = longest}));
    starve_dfas(arena, false);
    Oracle *oracle = oracle_make(arena, pattern, false);
    for (uint32_t i = 0; i < texts->count; i++) {
        check_search(&search, oracle, pattern, texts->items[i]);
        check_search(&fallback, oracle, pattern, texts->items[i]);
    }
    oracle_free(oracle);
}

TEST(every_small_regex_on_every_short_string) {
    const Strings patterns = all_patterns(arena, (const char *[]){"a", "b", "[^a]", "()", NULL}, 5);
    const Strings texts = all_strings(arena, (const char *[]){"a", "b", "é", NULL}, 4);
    for (uint32_t i = 0; i < patterns.count; i++) {
        Arena *scratch = arena_child(arena);
        check_whole_matches(scratch, patterns.items[i].data, &texts);
        arena_destroy(scratch);
    }
}

TEST(every_small_regex_with_assertions_in_a_search) {
    const Strings patterns =
        all_patterns(arena, (const char *[]){"a", ".", "\\b", "\\B", "(?m:^)", "\\z", NULL}, 4);
    const Strings texts = all_strings(arena, (const char *[]){"a", "é", "\n", NULL}, 3);
    for (uint32_t i = 0; i < patterns.count; i++) {
        Arena *scratch = arena_child(arena);
        check_searches(scratch, patterns.items[i].data, true, &texts);
        arena_destroy(scratch);
    }
}

TEST(random_regexes_on_random_strings) {
    Random random = {2};
    for (uint32_t round = 0; round < 1200; round++) {
        Arena *scratch = arena_child(arena);
        const char *pattern = random_pattern(scratch, &random, 1 + round % 6);
        Strings texts = {0};
        while (texts.count < 30) {
            PUSH(scratch, &texts, random_string(scratch, &random, valid_text_pieces, 8));
        }
        check_whole_matches(scratch, pattern, &texts);
        check_searches(scratch, pattern, false, &texts);
        check_searches(scratch, pattern, true, &texts);
        arena_destroy(scratch);
    }
}

TEST(boolean_operators_combine_their_operands_answers) {
    Random random = {3};
    const Strings texts = all_strings(arena, (const char *[]){"a", "b", " ", "é", NULL}, 3);
    for (uint32_t round = 0; round < 200; round++) {
        Arena *scratch = arena_child(arena);
        const char *left = random_pattern(scratch, &random, 3);
        const char *right = random_pattern(scratch, &random, 3);
        const Dfa *combined =
            pattern_pipeline(scratch, arena_printf(scratch, "(%s)&~(%s)", left, right), BOOLEAN)
                .dfa;
        const Dfa *kept = pattern_pipeline(scratch, left, PLAIN).dfa;
        const Dfa *removed = pattern_pipeline(scratch, right, PLAIN).dfa;
        for (const Slice *text = texts.items; text < texts.items + texts.count; text++) {
            EXPECT(dfa_match(combined, *text) ==
                       (dfa_match(kept, *text) && !dfa_match(removed, *text)),
                   "%s less %s on \"%s\"", left, right, text->data);
        }
        arena_destroy(scratch);
    }
}

SUITE(CASE(every_small_regex_on_every_short_string),
      CASE(every_small_regex_with_assertions_in_a_search), CASE(random_regexes_on_random_strings),
      CASE(boolean_operators_combine_their_operands_answers))
