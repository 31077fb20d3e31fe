// What was written for each release, and by it, still works. Nothing in their folders may change.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

static const char *const releases[] = {"first", "second", "third"};

static void enter_copy(Arena *arena, const char *release) {
    enter_folder(arena, "release");
    SUCCEED(arena, "cp \"$MINDFA_ROOT\"/tests/release/%s/* .", release);
}

// The old header stands for a program that is only linked again, and the new for one recompiled.
TEST(a_program_works_with_either_header) {
    static const char *const folders[] = {".", "\"$MINDFA_ROOT\"/include"};
    for (size_t i = 0; i < COUNT_OF(folders) * COUNT_OF(releases); i++) {
        enter_copy(arena, releases[i / COUNT_OF(folders)]);
        SUCCEED(arena,
                "$MINDFA_CC $MINDFA_SANITIZE -I%s program.c \"$MINDFA_BUILD\"/libmindfa.so.0 -o "
                "program && "
                "LD_LIBRARY_PATH=\"$MINDFA_BUILD\" $MINDFA_EMULATOR ./program | diff "
                "program.expected - >&2",
                folders[i % COUNT_OF(folders)]);
    }
}

TEST(a_script_prints_the_same) {
    for (size_t i = 0; i < COUNT_OF(releases); i++) {
        enter_copy(arena, releases[i]);
        SUCCEED(arena, "sh script.sh | diff script.expected - >&2");
    }
}

// The script reads the other formats, which 0.1.0 could read too.
TEST(its_json_and_dot_open_whole) {
    enter_copy(arena, "first");
    SUCCEED(arena, "mindfa equiv -a written.json -a written.table && mindfa equiv -a written.dot "
                   "-a written.att");
    SUCCEED(arena, "mindfa show -a tokens.json --numbered --format json | diff tokens.json - >&2");
}

SUITE(CASE(a_program_works_with_either_header), CASE(a_script_prints_the_same),
      CASE(its_json_and_dot_open_whole))
