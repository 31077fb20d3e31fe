// Automaton files as people type and save them.
#include "analysis/equivalence.h"
#include "frontend/encoding.h"
#include "report/formats/formats.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

static const char *as_table(Arena *arena, Input input) {
    const Pipeline pipeline = pipeline_run(arena, &input, STAGE_NFA, NULL);
    const Diagram diagram = diagram_of_stage(arena, &input, &pipeline, STAGE_NFA);
    Text table = {.arena = arena};
    write_table(&table, &diagram);
    return table.data;
}

static void expect_language(Arena *arena, Input input, const char *pattern) {
    const Comparison comparison =
        compare_inputs(arena, (Input[]){input, pattern_input(arena, pattern, PLAIN)}, NULL);
    EXPECT(comparison.equivalent, "%s\ndiffers from %s on \"%s\"", input.source->text.data, pattern,
           comparison.witness.data);
}

TEST(every_layout_gives_the_same_table) {
    static const char *const layouts[] = {
        "  a b\n1 - 2\n>0 {0,1} 0\n*2 {} ∅",
        "Note the dead state\na b\n1 - 2\n>0 0,1 0\n*2 - -\n",
        "state a b\n1 - 2\n-> 0 { 0, 1 } 0\n* 2 - -\n",
        "My NFA, second try\n\n   a   b\n1  -  2\n\n→0  0,1  0  # start\n2F  -  -\n// end\n",
        "δ,a,b\n1,,2\n>0,\"{0,1}\",0\n*2,,\n",
        "Title,,,\n,,,\n,a,b,\n1,,2,\n>0,{0,1},0,\n*2,,,\n,,,\n",
        "a,b\n1,,2\n>0,\"0,1\",0\n*2,,\n",

        "sep=;\n\"state\";\"a\";\"b\"\n\"1\";\"\";\"2\"\n\">0\";\"0,1\";\"0\"\n\"*2\";\"\";\"\"\n",
        "\ta\tb\n1\t\t2\n>0\t{0,1}\t0\n*2\t\t\n",
        "\t\ta\tb\n1\t\t-\t2\n>0\t{0,1}\t0\n*2\t\t-\t\t-\n",
        ",state,a,b\n,1,,2\n->,0,{0;1},0\n*,2,,\n",
        "# Title\n\n| | a | b |\n|---|:-:|--:|\n|1||2|\n| →0 | 0, 1 | 0 |\n| \\*2 | — | – |\n",
        "```\nq\\Σ | a | b\n----+---+---\n1 | - | 2\n>0 | {0,1} | 0\n*2 | - | -\n```\n",
        "\ta b\n\t1 - 2\n\t>0 0,1 0\n\t*2 φ φ\n",
        "   | a b\n---+-----\n 1 | - 2\n>0 | 0,1 0\n*2 | - -\n",
        "Present State a b\n1 - 2\n>0 0,1 0\n*2 - -\n",
        "Start,State,a,b\n,1,,2\n->,0,{0,1},0\n*,2,,\n",
        "q,a,b\n1,,2,\n>0,{0,1},0,\n*2,,,\n",
        "|**State**|`a`|$b$|\n|-|-|-|\n|**1**||2|\n|>0|0,1|0|\n|*2|||\n",
        "│ │a│b│\n│1│ │2│\n│>0│0,1│0│\n│*2│ │ │\n",
        "\xEF\xBB\xBF  a b\r\n1 - 2\r\n>0 {0,1} 0\r\n*2 - -\r\n",
    };
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        const char *table = as_table(arena, automaton_input(arena, layouts[i]));
        EXPECT(strcmp(table, "    a      b\n 1  -      2\n>0  {1,0}  0\n*2  -      -\n") == 0,
               "layout %zu gives\n%s", i, table);
    }
    assert_string_equal(warnings_so_far(), "");
}

// The start may be in any row, states may be inaccessible, and digits may be both symbols and
// names.
TEST(random_tables_keep_every_row) {
    static const char *const headers[][2] = {
        {"     0 1", " "}, {"state 0 1", "  "}, {",0,1", ","}, {"0;1", ";"}, {"q\t0\t1", "\t"}};
    Random random = {18};
    for (uint32_t round = 0; round < 2000; round++) {
        const char *const *header = headers[round % COUNT_OF(headers)];
        const char *prefix = round % 3 == 0 ? "" : "s";
        const uint32_t count = 2 + random_below(&random, 5);
        const uint32_t start = random_below(&random, count);
        Text table = {.arena = arena};
        text_printf(&table, "%s%s\n", round % 2 ? "Exercise two\n" : "", header[0]);
        for (uint32_t state = 0; state < count; state++) {
            text_printf(&table, "%s%s%s%u", state == start ? ">" : "",
                        random_below(&random, 4) == 0 ? "*" : "", prefix, state);
            for (int column = 0; column < 2; column++) {
                const uint32_t target = random_below(&random, count + 1);
                text_printf(&table, "%s%s", header[1],
                            target < count ? arena_printf(arena, "%s%u", prefix, target) : "-");
            }
            text_add(&table, "\n");
        }
        const Input input = automaton_input(arena, table.data);
        const Nfa *nfa = pipeline_run(arena, &input, STAGE_NFA, NULL).nfa;
        EXPECT(nfa->state_count == count && nfa->starts.items[0] == start &&
                   nfa->alphabet->count == 2 && slice_equals(nfa->alphabet->names[0], "0"),
               "misread:\n%s", table.data);
    }
}

TEST(each_format_gives_its_language) {
    static const char *const cases[][2] = {
        {"0 1\n>*0 0 1\n1 1 0", "0*(10*10*)*"},
        {"state 0 1\n1 1 0\n*>0 0 1", "0*(10*10*)*"},
        {"a eps\n>p p q\n*q - -\n>r s -\n*s - -", "a*"},
        {"coin push\n>OFF ON OFF\n*ON ON OFF", "(coin|push)*coin"},
        {"[a-c] \\x20\n>{p,q} r -\n*r - {p,q}", "[a-c]( [a-c])*"},
        {"a\n>A AF\n*AF -", "a"},
        {"5 7 97\n7 5 0\n7 2000000000 233 0.5\n2000000000 1.5\n", "a+é"},
        {"\n0\t1\t#\t#\n1\t2\t@0@\t@0@\n2\t3\t \t \n3\t4\t<space>\t<space>\n4\n1\tInfinity\n",
         "#  "},
        {"0\n", ""},
        {"state,a,b\nq0,q2,q2\nq1,q0,q3\n->q2,q2,q3\n*q3,-,-\n", "a*b"},
        {"My DFA\n0,1\nq0,q2,q0\nq1,q0,q0\nq2,q1,q2\n*q3,q3,-\n>q4,-,q3\n", "10*"},
        {"My DFA\na\n>A,B\n*B,A\n", "a(aa)*"},
        {"a\n>*A,A\n", "a*"},
        {"    a b\nq p r\n>p p r\n*r - -\n", "a*b"},
        {"state,a,b\nstate0,state1,state2\n>state1,state1,state2\n*state2,,\n", "a*b"},
        {"a b\n>[p,q] [p,q] (r,s)\n*(r,s) - -\n", "a*b"},
        {"<structure><type>fa</type><state id='7'><initial/></state><state id='3'><final/></state>"
         "<transition><from>7</from><to>3</to><read>a&lt;</read></transition>"
         "<transition><from>3</from><to>3</to><read>[0-9]</read></transition>"
         "<transition><from>3</from><to>7</to><read/></transition></structure>",
         "(a<[0-9]*)+"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_language(arena, automaton_input(arena, cases[i][0]), cases[i][1]);
    }
    EXPECT_CONTAINS(warnings_so_far(), "weights are ignored");
}

TEST(flags_settle_what_is_ambiguous) {
    Input jflap = automaton_input(
        arena,
        "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>"
        "<transition><from>0</from><to>1</to><read>a, b</read></transition>"
        "<transition><from>1</from><to>0</to><read>λ</read></transition></structure>");
    expect_language(arena, jflap, "a, b(λa, b)*");
    EXPECT_CONTAINS(warnings_so_far(), "--loose-labels makes it a list");
    EXPECT_CONTAINS(warnings_so_far(), "--loose-labels makes it the empty move");
    jflap.automaton.loose_labels = true;
    expect_language(arena, jflap, "[ab]+");
    Input att = automaton_input(arena, "0 1 97 2\n1 2 0 3\n2\n");
    EXPECT_CONTAINS(input_failure(arena, att).message, "--acceptor");
    att.automaton.acceptor = true;
    expect_language(arena, att, "a");
    att.automaton.symbols = source_decode(arena, "symbols", slice_of("none 0\nword 97\n"));
    expect_language(arena, att, "word");
    expect_language(arena, automaton_input(arena, "0 1 a\n1 2 0\n2"), "a0");
    EXPECT_CONTAINS(warnings_so_far(), "read as a name too");
    expect_language(arena, automaton_input(arena, "  a\n>0F 1\n1 -"), "");
    EXPECT_CONTAINS(warnings_so_far(), "its F is taken as the mark");
    expect_language(arena, automaton_input(arena, "coin push\n>L U\n*U L"), "push(pushpush)*");
    EXPECT_CONTAINS(warnings_so_far(), "taken as a caption");
    expect_language(arena, automaton_input(arena, "0 1 1\n1 2 0\n2"), "\\x01");
    EXPECT_CONTAINS(warnings_so_far(), "control characters");
}

TEST(mistakes_get_their_line_and_cause) {
    static const char *const cases[][2] = {
        {"  a b\np p q\n*q p q\n", "2: no start state"},
        {"  0 1\np p q\nq p q\n", "2: no start state"},
        {"  a b\n>p p q\n*q p r\n", "3: the state 'r' is undefined"},
        {"  a b\n>p p {q,r}\n*q p q\n", "2: the state 'r' is undefined"},
        {"  a b\n>p p p\n\n*p p p\n", "4: the state 'p' is repeated: it has a row on line 2"},
        {"  a b\n>p p q\n*q p\n", "3: this row is short"},
        {"  a b\n>p q\n*q p q\n", "2: this row is short"},
        {"  a b\nq p\n>*p p q\n", "2: this row is short"},
        {"    a b\n>p  q\n*q  p\n", "2: this row is short"},
        {"state,a,b\n>p,q\n*q,p\n", "2: this row is short"},
        {"state,a\n>p,q,q\n*q,p,q\n", "2: the header has no symbol"},
        {"   0 1\nA  B\n>B B C\n*C C C\n", "2: this row is short"},
        {"   0 1\nA  B X\n>B B C\n*C C C\n", "2: the state 'X' is undefined"},
        {"\ta\tb\n>A\tB\n*B\t\tA\n", "2: this row is short"},
        {"a\n>A B\nB* B\n", "one is called 'B*'"},
        {"  a a\n>*p p p\n", "1: an earlier column"},
        {">p p q\n*q p q\n", "1: expected a header"},
        {"  a\n>p p/1\n", "2: this cell seems to have an output"},
        {"  a\n>caf\xE9 -\n", "2: byte 0xE9 is not valid UTF-8"},
        {"0 1 a a\n1 2 b c\n2\n", "2: this is a transducer"},
        {"0 1 97\n1 x 98\n2\n", "2: expected the number of a state"},
        {"0 1 9999999\n", "1: no character has this code"},
        {"<structure>\n<type>pda</type></structure>",
         "2: expected a finite automaton (type fa), but this file holds a pushdown"},
        {"<structure><type>fa</type>\n<state id='0'/></structure>", "1: no start state"},
        {"<structure><type>fa</type><state id='0'/>\n<state id='0'/></structure>",
         "2: this state's id is repeated"},
        {"<structure><type>fa</type><transition>\n<from>4</from></transition></structure>",
         "2: undefined state"},
        {"<structure>\n<type>fa</structure>", "2: this is not well-formed XML"},
        {"<!DOCTYPE structure [<!ENTITY a 'b'>]><structure/>", "1: expected XML without a DOCTYPE"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Diagnostic failure = input_failure(arena, automaton_input(arena, cases[i][0]));
        EXPECT_CONTAINS(arena_printf(arena, "%u: %s", failure.line, failure.message), cases[i][1]);
    }
}

SUITE(CASE(every_layout_gives_the_same_table), CASE(random_tables_keep_every_row),
      CASE(each_format_gives_its_language), CASE(flags_settle_what_is_ambiguous),
      CASE(mistakes_get_their_line_and_cause))
