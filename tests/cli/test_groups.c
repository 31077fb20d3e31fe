// Groups, through the commands and through the programs that they write.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#define PAIR "'(?<k>[a-z]+)=(\\d+)?'"
#define FIRST_PAIR                                                                      \
    "\"start\": 1, \"end\": 4, \"text\": \"ab=\", \"groups\": [[1, 4], [1, 3], null], " \
    "\"named\": {\"k\": \"ab\"}}\n"

TEST(json_gives_the_groups_and_main_gives_the_same) {
    enter_folder(arena, "groups_json");
    put_file(arena, "text", " ab=");
    put_file(arena, "rules", "SPACE (\\s)\nPAIR (?<k>[a-z]+)=(\\d+)?\n");
    const char *tokens =
        "{\"rule\": \"SPACE\", \"start\": 0, \"end\": 1, \"text\": \" \", "
        "\"groups\": [[0, 1], [0, 1]], \"named\": {}}\n{\"rule\": \"PAIR\", " FIRST_PAIR;
    expect_outcome(arena, "mindfa search --json " PAIR " text", 0, "{" FIRST_PAIR);
    expect_outcome(arena, "mindfa scan --json -r rules text", 0, tokens);
    static const char *const flags[] = {"", "--style table", "--style fastest --bytes",
                                        "--longest"};
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        SUCCEED(arena, "mindfa compile " PAIR " --api captures --main %s | " CC " -x c - -o search",
                flags[i]);
        expect_outcome(arena, "./search text", 0, "{" FIRST_PAIR);
        SUCCEED(arena,
                "mindfa compile -r rules --api captures,scan --main %s | " CC " -x c - -o scan",
                flags[i]);
        expect_outcome(arena, "./scan text", 0, tokens);
    }
    expect_outcome(arena, "printf 'a\\nb' | mindfa match --json '(a)'", 1,
                   "{\"accepted\": true, \"start\": 0, \"end\": 1, \"text\": \"a\", \"groups\": "
                   "[[0, 1], [0, 1]], \"named\": {}}\n{\"accepted\": false, \"start\": 0, \"end\": "
                   "1, \"text\": \"b\", \"groups\": [null, null], \"named\": {}}\n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa match --json '(a|ab)(c|bc)' abc"), "[0, 1], [1, 3]");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa match --json '(a|ab)(c|bc)' abc --longest"),
                    "[0, 2], [2, 3]");
}

TEST(named_groups_have_constants_only_where_asked_for) {
    enter_folder(arena, "groups_names");
    put_file(arena, "rules", "A (a)\nB (b)(?<tail>c)\n");
    put_file(arena, "user.cc",
             "#include \"x.h\"\n#include \"y.h\"\n"
             "static_assert(x_GROUPS == 3 && x_GROUP_k == 1 && y_GROUPS == 3 && y_GROUP_B_tail == "
             "2, \"\");\n");
    SUCCEED(arena, "mindfa compile " PAIR " --api captures --name x -o x.c --header x.h && "
                   "mindfa compile -r rules --api scan,captures --name y -o y.c --header y.h && "
                   "c++ -fsyntax-only user.cc");
    SUCCEED(arena, "echo 'GROUPS a' | mindfa compile -r - | " CC " -fsyntax-only -x c -");
    expect_error(arena, "echo 'GROUPS a' | mindfa compile -r - --api scan,captures", "GROUPS");
    expect_outcome(arena, "mindfa compile " PAIR " --api search | grep -c GROUP_k", 1, "0\n");
}

TEST(groups_without_a_span_are_refused_only_where_asked_for) {
    static const char *const cases[][2] = {{"--boolean '~(a)'", "under '~' or '&'"},
                                           {"--boolean '(a)&.'", "under '~' or '&'"},
                                           {"'(?<=(a+))b'", "a fixed number of characters"},
                                           {"'(?:(?=(a)?.*x).)+'", "may take no part"}};
    enter_folder(arena, "groups_refused");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        SUCCEED(arena, "mindfa compile %s --api search -o out.c", cases[i][0]);
        expect_error(arena, arena_printf(arena, "mindfa compile %s --api captures", cases[i][0]),
                     cases[i][1]);
    }
}

TEST(stats_and_show_give_the_tagged_dfa) {
    enter_folder(arena, "groups_shown");
    expect_outcome(arena, "mindfa show --api captures '(a+)=(b+)'", 0,
                   "state  on   to      operations\n>0     a    1\n1      =    2\n1      a    1\n"
                   "2      b    3       r0=p\n*3     b    3\n"
                   "*3     end  rule 1  0=0..p 1=0..r0-1 2=r0..p\n");
    EXPECT_CONTAINS(
        SUCCEED(arena, "mindfa show --api captures '(a+)=(b+)' --format dot | dot -Tsvg"),
        " / r0=p");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa stats --api captures '(a+)=(b+)' --json"),
                    "\"min_tdfa\": {\"states\": 4, \"registers\": 1,");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa stats --api captures '(a+)=(b+)' --csv"),
                    ",groups,tdfa_states,");
    expect_error(arena, "mindfa show --api captures a --format att", "table, dot, svg and json");
    expect_error(arena, "mindfa stats --api search a", "whole texts");
}

SUITE(CASE(json_gives_the_groups_and_main_gives_the_same),
      CASE(named_groups_have_constants_only_where_asked_for),
      CASE(groups_without_a_span_are_refused_only_where_asked_for),
      CASE(stats_and_show_give_the_tagged_dfa))
