// The commands on automata whose answers are known from textbooks.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

static void put_automata(Arena *arena) {
    enter_folder(arena, "automata");
    put_file(arena, "six", "   a b\n>0 1 2\n1F 3 4\n2F 4 3\n3 5 5\n4 5 5\n5F 5 5\n");
    put_file(arena, "aba", "   a b\n>s {s,t} s\nt - u\nu v -\n*v v v\n");
    put_file(arena, "lost", "state,a,b\n->A,B,C\n*B,A,D\n*C,D,A\nD,C,B\n*E,A,E\n");
}

TEST(explain_works_the_known_cases) {
    static const char *const cases[][2] = {
        {"-a six --json", "\"classes\": [[\"0\"], [\"1\", \"2\"], [\"3\", \"4\"], [\"5\"]]"},
        {"-a six --json", "[[\"0\", \"3\", \"4\"], [\"1\", \"2\"], [\"5\"]],\n"},
        {"-a six --json", "{\"states\": [\"2\", \"5\"], \"round\": 1, \"witness\": \"a\"}"},
        {"-a six --json", "{\"states\": [\"0\", \"4\"], \"round\": 2, \"witness\": \"aa\"}"},
        {"-a six", "  4  2:aa  0:ε  0:ε  =\n"},
        {"ab", "  *2  ∅      ∅  ∅\n"},
        {"-a aba", "16 subsets, 6 are accessible"},
        {"-a lost --json", "\"inaccessible\": [\"E\"]"},
        {"-a lost --json", "\"classes\": [[\"A\", \"D\"], [\"B\", \"C\"]]"},
        {"--syntax textbook '(0∪1)*·1·(0∪1)' --json",
         "\"distinguishing_set\": [\"\", \"1\", \"10\", \"11\"]"},
        {"'7|77|777' --json", "\"pumping\": null"},
        {"'[ab]*a[ab]{14}' --json", "\"pairs\": null"},
        {"'[ab]*a[ab]{14}'", "This is a summary"},
    };
    put_automata(arena);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_CONTAINS(SUCCEED(arena, "mindfa explain %s", cases[i][0]), cases[i][1]);
    }
}

TEST(the_page_has_pictures_or_says_what_to_install) {
    put_automata(arena);
    expect_outcome(arena, "mindfa explain -a aba --html page && grep -c '<svg' page", 0, "3\n");
    const char *bare =
        SUCCEED(arena, "PATH=$(dirname \"$(command -v mindfa)\") mindfa explain -a aba --html -");
    EXPECT_CONTAINS(bare, "install the package graphviz");
    EXPECT_CONTAINS(bare, "<td>&gt;{s}</td>");
}

TEST(every_command_takes_an_automaton) {
    put_automata(arena);
    expect_outcome(arena, "mindfa show -a lost", 0,
                   "        a      b\n>{A,D}  {B,C}  {B,C}\n*{B,C}  {A,D}  {A,D}\n");
    expect_outcome(arena, "mindfa show -a lost --numbered", 0, "    a  b\n>0  1  1\n*1  0  0\n");
    expect_outcome(arena, "mindfa stats --csv -a aba -a lost | cut -d , -f 1-4,8,9", 0,
                   "input,nfa_states,dfa_states,min_states,inaccessible,dead\naba,4,6,4,0,0\nlost,"
                   "5,4,2,1,0\n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa stats -a aba"), "does not give a minimal NFA");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa stats --compare 'a{20000}'"), "too slow at this size");
    expect_outcome(arena, "mindfa match -a aba babab abb", 1, "accept\nreject\n");
    expect_outcome(arena, "echo cabac | mindfa search -a aba", 0, "1\t4\taba\n");
    expect_outcome(arena, "printf aba | mindfa scan -a aba", 0, "1\t0\t3\taba\n");
    expect_outcome(arena, "mindfa compile -a aba --main | cc -x c - && ./a.out abab bb", 1,
                   "accept\nreject\n");
    expect_outcome(
        arena, "printf 'coin push\\n>a b a\\n*b b a\\n' | mindfa match -a - 'push coin' coinpush",
        1, "accept\nreject\n");
}

TEST(equiv_gives_the_evidence) {
    put_automata(arena);
    SUCCEED(arena, "mindfa equiv --syntax textbook 'Σ*1Σ*' '(0+1)*1(0+1)*'");
    SUCCEED(arena, "mindfa equiv --syntax textbook '(a+b)*b(a+b)*' '~(a*)'");
    expect_outcome(arena, "mindfa equiv --syntax textbook 'Σ*1' '1*1+0∅' | head -n 1", 0,
                   "not equivalent: only the first accepts \"01\"\n");
    expect_outcome(arena, "mindfa equiv -a aba --syntax textbook '(a+b)*aba(a+b)*'", 0,
                   "equivalent\n");
    expect_outcome(arena, "mindfa equiv 'a+' 'a*'", 1,
                   "not equivalent: only the second accepts \"\" (the empty string)\nthe second "
                   "contains the first\n");
    EXPECT_CONTAINS(shell(arena, "mindfa equiv --json 'ab|ccc' 'ba|ccc'").output,
                    "{\"equivalent\": false, \"witness\": \"ab\", \"accepted_by\": 1,");
    put_file(arena, "old", "IF if\nWORD [a-z]+\n");
    put_file(arena, "new", "WORD [a-z]+\nIF if\n");
    expect_outcome(
        arena, "mindfa equiv -r old -r new", 1,
        "not equivalent: they differ on \"if\"\nthe first picks IF\nthe second picks WORD\n");
    expect_error(arena, "mindfa equiv a", "takes two inputs");
}

TEST(a_flex_file_shows_each_of_its_starts) {
    enter_folder(arena, "show_flex");
    put_file(arena, "scan.l", "%x S\n%%\n^a ;\n<S>b ;\n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa show -l scan.l"),
                    "# ^INITIAL starts at {0}\n# INITIAL starts at {1}\n# ^S starts at {2}\n# S "
                    "starts at {2}\n");
}

TEST(equiv_compares_what_happens_at_the_end_of_the_input) {
    enter_folder(arena, "equiv_end");
    put_file(arena, "none.l", "%x S\n%%\na ;\n");
    put_file(arena, "default.l", "%x S\n%%\na ;\n<<EOF>> { yyterminate(); }\n");
    put_file(arena, "one.l", "%x S\n%%\na ;\n<S><<EOF>> return 2;\n");
    put_file(arena, "both.l", "%x S\n%%\na ;\n<<EOF>> return 2;\n");
    expect_outcome(arena, "mindfa equiv -l none.l -l default.l", 0, "equivalent\n");
    expect_outcome(
        arena, "mindfa equiv -l none.l -l one.l", 1,
        "not equivalent: they differ on <<EOF>> in start condition S\n"
        "the first has the action yyterminate();\nthe second has the action return 2;\n");
    EXPECT_CONTAINS(shell(arena, "mindfa equiv -l one.l -l both.l --json").output,
                    "\"rules\": [\"<<EOF>>\", \"<<EOF>>\"], \"condition\": \"INITIAL\"");
}

SUITE(CASE(equiv_compares_what_happens_at_the_end_of_the_input),
      CASE(explain_works_the_known_cases), CASE(the_page_has_pictures_or_says_what_to_install),
      CASE(every_command_takes_an_automaton), CASE(equiv_gives_the_evidence),
      CASE(a_flex_file_shows_each_of_its_starts))
