// Every JFLAP file and AT&T text of the public data is read, or refused for the right reason.
#include "base/file.h"
#include "tests/support/data.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <glob.h>

static const char *refusal_of(const char *name) {
    static const char *const refusals[][2] = {{"Logger.jff", "no start state"},
                                              {"TMabc.jff", "Turing machine"},
                                              {"WwrPDA.jff", "pushdown automaton"},
                                              {"fst.txt", "transducer"},
                                              {"full_downcase.txt", "transducer"}};
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        if (strcmp(name, refusals[i][0]) == 0) {
            return refusals[i][1];
        }
    }
    return NULL;
}

static void check_file(Arena *arena, const char *path) {
    const char *refusal = refusal_of(file_base_name(path));
    if (refusal) {
        expect_error(arena, arena_printf(arena, "mindfa stats -a '%s'", path), refusal);
        return;
    }
    SUCCEED(arena,
            "for format in table att jff dot json; do mindfa show -a '%s' --format $format | "
            "mindfa equiv "
            "-a - -a '%s' || exit; done; "
            "mindfa show -a '%s' --format regex | mindfa equiv -f - -a '%s'",
            path, path, path, path);
}

TEST(each_file_reads_back_or_is_refused) {
    glob_t files;
    enter_folder(arena, "public_automata");
    assert_int_equal(glob(data_path(arena, "jflap/*.jf*"), 0, NULL, &files), 0);
    assert_int_equal(glob(data_path(arena, "att-fst/*.txt"), GLOB_APPEND, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        check_file(arena, files.gl_pathv[i]);
    }
    print_message("jflap and att-fst: all %zu files are read or rightly refused\n", files.gl_pathc);
    globfree(&files);
}

TEST(languages_are_the_ones_that_the_files_describe) {
    static const char *const cases[] = {
        "-a jflap/csabs.jff 'c*[ab]+'",
        "-a jflap/evenaAtLeastOnebZeroOrOdda.jff '(aa)*b+(a(aa)*)?'",
        "-a jflap/lambdaRE.jff ''",
        "-a jflap/phiRE.jff --syntax textbook ∅",
        "-a jflap/stminDFA1.jff -a jflap/stminDFA2.jff",
        "-a jflap/DFA_noTrapState.jff -a jflap/DFA_withTrapState.jff --loose-labels",
        "-a att-fst/p1-syms.txt 'abcde{0,2}'",
        "-a att-fst/p1-syms.txt 'abcde{0,2}' --symbols att-fst/ascii.syms",
    };
    enter_folder(arena, "public_languages");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        SUCCEED(arena, "cd \"$MINDFA_DATA\" && mindfa equiv %s", cases[i]);
    }
}

SUITE(CASE(each_file_reads_back_or_is_refused),
      CASE(languages_are_the_ones_that_the_files_describe))
