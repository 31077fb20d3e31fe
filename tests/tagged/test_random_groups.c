#include "tests/support/harness.h"
#include "tests/support/trials.h"

TEST(groups_are_those_of_pcre2) {
    run_trials(arena, (Trials){"pcre2_groups", {0}, false, "", 900});
}

TEST(longest_groups_are_those_of_posix) {
    run_trials(arena, (Trials){"posix_groups", {.repeats_empty = true}, true, "", 800});
}

SUITE(CASE(groups_are_those_of_pcre2), CASE(longest_groups_are_those_of_posix))
