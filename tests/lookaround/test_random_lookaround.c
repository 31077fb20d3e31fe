#include "tests/support/harness.h"
#include "tests/support/trials.h"

TEST(lookaround_and_atomic_groups_are_those_of_pcre2) {
    run_trials(arena, (Trials){"pcre2_lookaround",
                               {.repeats_empty = true, .looks_around = true, .is_atomic = true},
                               false,
                               "",
                               1000});
}

TEST(unicode_words_are_those_of_pcre2) {
    run_trials(arena, (Trials){"unicode_words", {.looks_around = true}, false, "(?u)", 100});
}

TEST(lookbehind_of_any_length_meets_the_definition) {
    run_trials(arena,
               (Trials){"posix_lookaround",
                        {.repeats_empty = true, .looks_around = true, .looks_far_behind = true},
                        true,
                        "",
                        600});
}

SUITE(CASE(lookaround_and_atomic_groups_are_those_of_pcre2), CASE(unicode_words_are_those_of_pcre2),
      CASE(lookbehind_of_any_length_meets_the_definition))
