// What happens to the files that are named as outputs, and to the programs that mindfa runs.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <unistd.h>

TEST(two_names_for_one_new_file_are_refused) {
    enter_folder(arena, "same-output");
    SUCCEED(arena, "mkdir sub && ln -s out.c link && ln -s . here");
    static const char *const names[] = {"./out.c", "sub/../out.c", "link", "here/out.c"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        expect_error(arena, arena_printf(arena, "mindfa compile a -o out.c --header %s", names[i]),
                     "both");
    }
    SUCCEED(arena, "test ! -e out.c && mindfa compile a -o out.c --header sub/out.c");
}

TEST(an_output_keeps_its_links_mode_and_owner) {
    enter_folder(arena, "kept-output");
    SUCCEED(
        arena,
        "echo old >a.c && chmod 640 a.c && ln a.c b.c && mindfa compile a -o a.c && cmp a.c b.c");
    assert_string_equal(SUCCEED(arena, "rm b.c && mindfa compile b -o a.c && stat -c %%a a.c"),
                        "640\n");
    if (geteuid() == 0) { // nobody else can give a file away
        assert_string_equal(
            SUCCEED(arena, "chown 7:8 a.c && mindfa compile a -o a.c && stat -c %%u:%%g a.c"),
            "7:8\n");
    }
}

TEST(the_permissions_of_the_file_decide) {
    enter_folder(arena, "guarded-output");
    const char *compile = geteuid() == 0 ? "setpriv --bounding-set -dac_override mindfa compile a"
                                         : "mindfa compile a";
    SUCCEED(arena, "echo old >a.c && chmod 444 a.c && mkdir shut && echo old >shut/b.c");
    expect_error(arena, arena_printf(arena, "%s -o a.c", compile), "Permission denied");
    assert_string_equal(SUCCEED(arena, "cat a.c"), "old\n");
    SUCCEED(arena, "chmod 555 shut; %s -o shut/b.c; chmod 755 shut; grep -q _match shut/b.c",
            compile);
}

TEST(graphviz_speaks_for_itself) {
    enter_folder(arena, "graphviz");
    EXPECT_CONTAINS(SUCCEED(arena, "env --ignore-signal=CHLD mindfa show 'a<' --format svg"),
                    "&lt;</text>");
    SUCCEED(arena, "awk 'BEGIN { printf \"q a\\n>*\"; while (n++ < 20000) printf \"x\"; print \" "
                   "-\" }' >long && "
                   "mindfa show -a long --stage nfa --format dot | dot -Tcanon");
    put_file(arena, "dot", "#!/bin/sh\necho no fonts >&2; exit 1\n");
    expect_error(arena, "chmod +x dot; PATH=$PWD:$PATH mindfa show a --format svg", "no fonts");
}

TEST(graphviz_ends_when_mindfa_is_told_to) {
    enter_folder(arena, "graphviz-signal");
    put_file(arena, "dot", "#!/bin/sh\necho $$ >started; exec sleep 100\n");
    expect_outcome(arena,
                   "chmod +x dot; mkfifo started; PATH=$PWD:$PATH mindfa show a --format svg & "
                   "read child <started; kill $!; wait $!; echo $?; kill $child",
                   1, "143\n");
}

TEST(the_memory_of_the_xml_parser_counts) {
    enter_folder(arena, "xml-budget");
    SUCCEED(arena, "awk 'BEGIN { printf \"<structure\"; while (n++ < 1000000) printf \" "
                   "a%%d=\\\"\\\"\", n; print \"/>\" }' >wide");
    EXPECT_CONTAINS(shell(arena, "mindfa stats -a wide --max-memory 32M").errors, "--max-memory");
}

SUITE(CASE(two_names_for_one_new_file_are_refused), CASE(an_output_keeps_its_links_mode_and_owner),
      CASE(the_permissions_of_the_file_decide), CASE(graphviz_speaks_for_itself),
      CASE(graphviz_ends_when_mindfa_is_told_to), CASE(the_memory_of_the_xml_parser_counts))
