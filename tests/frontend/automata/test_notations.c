// Automata as drawings, as JSON, as five-tuples and as other tools write them.
#include "analysis/equivalence.h"
#include "report/formats/formats.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

typedef const char *const Case[2];

static void expect_languages(Arena *arena, const Case *cases, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Input inputs[] = {automaton_input(arena, cases[i][0]),
                                pattern_input(arena, cases[i][1], PLAIN)};
        const Comparison comparison = compare_inputs(arena, inputs, NULL);
        EXPECT(comparison.equivalent, "%s\ndiffers from %s on \"%s\"", cases[i][0], cases[i][1],
               comparison.witness.data);
    }
}

TEST(drawings_give_their_language) {
    static const Case cases[] = {
        {"digraph { node [shape=doublecircle] q; node [shape=circle] s [shape=point]\n"
         "s -> p; p -> p -> q [label=\"0, 1\"] }",
         "[01]+"},
        {"/* a */ strict DiGraph \"g\" { \"\" [style=invis]; \"\" -> a:n // b\n"
         "a -> b [label=x]; b [peripheries=2] }",
         "x"},
        {"digraph { s [label=\"\"]; s -> p; subgraph last { node [shape=doublecircle]; q r }\n"
         "edge [label=a]; p -> {q r}; r -> p [label=<<i>&epsilon;</i>>] }",
         "a+"},
        {"digraph { s [shape=none]; s -> p; p [shape=doublecircle]; subgraph { edge [label=a]; p "
         "-> q }\n"
         "q -> p [label=\"\\\"\"] }",
         "(a\")*"},
        {"digraph <g> { charset=Latin1; i [shape=point]; i -> p; \xE9 [peripheries=2.0]\n"
         "p -> <\xE9> [label=\"\xE8,\" + <\\H>]; \xE9 -> \xE9 [label=<&apos;<!-- <b> c -->>] }",
         "[èé]'*"},
        {"digraph \"a\" + \"b\" { i [shape=point]; i -> p; p [peripheries=2]; p -> p "
         "[label=\"\\+\"]\n"
         "p -> q [label=\"&#xyz;\"]; q -> p [label=\"\\lambda\"] }",
         "(\\+|&#xyz;)*"},
    };
    expect_languages(arena, cases, COUNT_OF(cases));
    assert_string_equal(warnings_so_far(), "");
}

TEST(the_usual_shapes_of_json_give_their_language) {
    static const Case cases[] = {
        {"{\"start\":\"p\",\"accept\":[\"q\"],\"transitions\":[[\"p\",\"a\",\"q\"]]}", "a"},
        {"{\"initialState\":0,\"FINAL_STATES\":[1],\"delta\":{\"0\":{\"a\":[0,1],\"\":1}}}", "a*"},
        {"{\"start-state\":\"p\",\"final\":\"q\",\"edges\":[{\"from\":\"p\",\"to\":\"q\","
         "\"symbol\":\"b\"}]}",
         "b"},
        {"{\"start\":\"p\",\"accept\":\"q\",\"delta\":{\"p\":{\"a\":\"p\"}},\"epsilon_"
         "transitions\":{\"p\":[\"q\"]}}",
         "a*"},
        {"{\"start\":0,\"accept\":2,\"delta\":[[1,\"a\",2]],\"eps\":[[0,1],{\"from\":2,\"to\":0}]}",
         "a+"},
        {"{\"start\":\"p\",\"accept\":\"q\",\"states\":{\"p\":{\"a\":\"p\",\"eps\":\"q\","
         "\"colour\":\"red\"},\"q\":{\"epsilon\":false}}}",
         "a*"},
        {"// by hand\n{ /* \" */ \"start\": \"p\", \"accept\": [\"q\",], // ]\n"
         "\"transitions\": [[\"p\", \"/\", \"//\"], [\"//\", \"a\", \"q\"], /* */ ],}",
         "/a"},
        {"{\"start\":1000001.0,\"accept\":1000002,\"delta\":[[10000010e-1,\"a\",1.000002E6]]}",
         "a"},
        {"{\"start\":9223372036854775808,\"accept\":9223372036854775809,\"delta\":{"
         "\"9223372036854775808\":{\"\\u0000\":9223372036854775809}}}",
         "\\x00"},
        {"{\"start\":0.50,\"accept\":-0.0,\"delta\":[[5e-1,\"\\ud83d\\ude00\",0],[0,\"\\/\",1e99],"
         "[10e98,\"\\t\",0]]}",
         "😀(/\\t)*"},
    };
    expect_languages(arena, cases, COUNT_OF(cases));
}

TEST(course_notes_give_their_language) {
    static const Case cases[] = {
        {"Q = {p, q}\nΣ = {a, b}\nq0 = p\nF = {q}\nδ(p, a) = {p, q}\nδ(q, ε) = p\n", "a+"},
        {"States: p q\nStart: p\nAccept: q\np, a -> q\nq -b-> p\n", "a(ba)*"},
        {"sep=,\nMy report\nfor May\nstart,p\naccept,q\nfrom,on,to\np,a,q\n", "a"},
        {"```dot\ndigraph { s [shape=point]; s -> p; p [peripheries=2] }\n```\n", ""},
        {"start: p\naccept: q\np a q\nq b q\n", "ab*"},
        {"Start: A\nAccept: B\n\n| State | 0 | 1 |\n|---|---|---|\n| A | B | A |\n| B | B | - |\n",
         "1*0+"},
        {"name even\nstate p\nstate q\nstart p\naccept q\nδ p a q\nδ q b q\n", "ab*"},
        {"start p\naccept q\nedge p a q\nedge q 𝜀 p\n", "a+"},
        {"|State|a|b|\n|-|-|-|\n|→ **p**|q|---|\n|*q|p|-|\n|$\\to r$|-|q|\n", "[ab](aa)*"},
        {"State,a,Accept\n->p,q,❌\nq,-,✅\n", "a"},
        {"digraph { s [shape=point]; t [peripheries=2]; s -> p; p -> q [label=\"a+b\"]; q -> r "
         "[label=\"c or d\"]; r -> t [label=\"$'e','f'$\", dir=both] }",
         "[ab][cd][ef]([ef]{2})*"},
        {"Start: q0\nFinal: q1\nq0 a,b q1\n", "a|b"},
        {"q0 a, b q0\nq0 a q0,f\nf b,c f\nstart q0\naccept f\n", "[ab]*a[bc]*"},
        {"Notes,a,State,Accepting,b,Start\nfirst,q,p,,p,yes\nthen,q,q,x,-,\n", "b*a+"},
        {"   a b\n↔p q -\n←q - p\n", "(ab)*a?"},
        {"\\begin{array}{c|cc}\n\\delta & a & b \\\\ \\hline\n\\to q_0 & \\{q_0,q_1\\} & "
         "\\emptyset \\\\\n"
         "*q_{1} & \\emptyset & q_1 % the last\n\\end{array}\n",
         "a+b*"},
    };
    expect_languages(arena, cases, COUNT_OF(cases));
}

TEST(other_tools_labels_are_understood) {
    static const Case cases[] = {
        {"0\t1\tNew York\tNew York\n1\n", "New York"},
        {"0\t1\t@_TAB_@\t@_TAB_@\n1\n", "\\t"},
        {"0\t1\t\t\t0.0\n1\n", ""},
        {"", "[^\\s\\S]"},
        {"<?xml version='1.0' encoding='ISO-8859-1'?><structure><type>fa</type>"
         "<state id='0'><initial/><final/></state>"
         "<transition><from>0</from><to>0</to><read>\xE9</read></transition></structure>",
         "é*"},
    };
    expect_languages(arena, cases, COUNT_OF(cases));
    Input digits = automaton_input(arena, "0\t1\t9\t9\n1\n");
    assert_true(input_matches(arena, digits, slice_of("\t")));
    EXPECT_CONTAINS(warnings_so_far(), "--named-labels");
    digits.automaton.named_labels = true;
    assert_true(input_matches(arena, digits, slice_of("9")));
}

TEST(what_may_be_meant_otherwise_gets_a_warning) {
    static const Case cases[] = {
        {"Start: p\nAccept: q.\nδ(p,a)=q\n", "'q.' is taken as a state of its own"},
        {"Start: q₀\nAccept: q1\nδ(q0,a)=q1\n", "'q₀' is taken as a state of its own"},
        {"{\"start\":\"p\",\"accept\":[],\"delta\":{\"p\":{\"a\":\"p,q\"}}}", "not as a list"},
        {"{\"start\":0,\"accept\":[0,1,1],\"delta\":[[0,\"a\",1]]}", "not as a flag"},
        {"strict digraph { i [shape=point]; i -> p; p -> q [label=a]; p -> q [label=b] }",
         "the graph is strict, so this arrow is an earlier one again"},
        {"digraph { i [shape=point]; i -> p; p -> q [key=k, label=a]; p -> q [key=k, label=b] }",
         "the key is the same"},
        {"digraph { i [shape=point]; i -> p; p -> q [label=\"\\t\"] }",
         "Graphviz drops this backslash"},
        {"State,Input 0,Input 1\n->p,p,q\n*q,-,-\n", "1:7: this is one symbol, all of it"},
        {"State,a,b-z\n->p,p,q\n*q,-,-\n", "1:9: this is one symbol, all of it"},
        {"State | a,b | c,d\n->p | p | q\n*q | - | -\n",
         "1:9: this is one symbol, comma included; a class such as [ab] heads a column for "
         "several\n"
         "1:15: this is one symbol, comma included"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Input input = automaton_input(arena, cases[i][0]);
        pipeline_run(arena, &input, STAGE_NFA, NULL);
        EXPECT_CONTAINS(warnings_so_far(), cases[i][1]);
    }
}

// The heading begins past the names only if the arrow counts as one column.
TEST(an_indented_heading_is_no_caption) {
    const Input input = automaton_input(arena, "    from to\n→ p q    p\n* q p    q\n");
    assert_int_equal(pipeline_run(arena, &input, STAGE_NFA, NULL).nfa->alphabet->count, 2);
}

TEST(a_refusal_names_the_cause) {
    static const Case cases[] = {
        {"digraph { s [shape=point]; s -> p; p -> p [label=\"a / x\"] }", "Mealy"},
        {"digraph { s [shape=point]; s -> p; p -> p [label=\"a, Z -> AZ\"] }", "pushdown"},
        {"graph { p -- q }", "expected a digraph"},
        {"{\"start\": }", "not valid JSON: expected a value"},
        {"{\"start\": 0 \"delta\": []}", "expected ',' or '}'"},
        {"{\"start\": 0, \"start\": 1}", "duplicate object key"},
        {"{\"start\": \"\\ud83d\"}", "half of a surrogate pair"},
        {"{'start': 0}", "a key in double quotes"},
        {"{\"start\": 0, \"delta\": []} /* open", "not valid JSON"},
        {"{\"states\": [\"p\"], \"start\": \"p\", \"delta\": [[\"p\", \"a\", \"p and p\"]]}",
         "alternating"},
        {"0\t1\t@P.F.x@\t@P.F.x@\n1\n", "flag diacritic"},
        {"0 1 a\n1\n--\n0 1 b\n1\n", "second automaton"},
        {"   a\n>q0 Q1\n*q1 q0\n", "'q1'"},
        {"HOA: v1\nStates: 1\n", "HOA"},
        {"@NFA-explicit\n%Initial q0\n", "Mata"},
        {"(START) |- 0\n0 a 1\n1 -| (FINAL)\n", "Grail"},
        {"Ops a:1\nAutomaton A\n", "Timbuk"},
        {"start,p\nfrom,on,to\np,a b,p\n", "more fields"},
        {"Start: q0\nFinal: f\nf a b q0\n", "more fields"},
        {"#states\ns0\n#initial\ns0\n#transitions\ns0:a>s0\n", "FSM simulator"},
        {"Dear reader,\n", "JFLAP"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_CONTAINS(input_failure(arena, automaton_input(arena, cases[i][0])).message,
                        cases[i][1]);
    }
}

static const char *written(Arena *arena, Input input, FormatWriter *writer, Stage stage) {
    const Pipeline pipeline = pipeline_run(arena, &input, stage, NULL);
    const Diagram diagram = diagram_of_stage(arena, &input, &pipeline, stage);
    Text text = {.arena = arena};
    writer(&text, &diagram);
    return text.data;
}

TEST(our_own_dot_and_json_read_back) {
    Random random = {15};
    for (uint32_t i = 0; i < 300; i++) {
        const Input input = automaton_input(arena, random_att(arena, &random, 1 + i % 6, 20));
        const char *text = written(arena, input, i % 2 ? write_dot : write_json, STAGE_NFA + i % 3);
        EXPECT(
            compare_inputs(arena, (Input[]){input, automaton_input(arena, text)}, NULL).equivalent,
            "%s", text);
    }
    const Input rules = file_input(arena, INPUT_RULES, slice_of("IF if\nNAME [a-z]+\n"), PLAIN);
    const Input back = automaton_input(arena, written(arena, rules, write_json, STAGE_MINIMAL));
    assert_true(compare_inputs(arena, (Input[]){rules, back}, NULL).equivalent);
    EXPECT_CONTAINS(written(arena, back, write_json, STAGE_MINIMAL), "\"NAME\"");
}

TEST(special_characters_stay_text_in_pictures) {
    const Input input = automaton_input(arena, "q,&\n>a_%,<b>\n*<b>,-\n");
    const char *tikz = written(arena, input, write_tikz, STAGE_NFA);
    EXPECT_CONTAINS(tikz, "a{\\ttfamily\\char95}{\\ttfamily\\char37}");
    EXPECT_CONTAINS(tikz, "\\char38");
    tikz = written(arena, automaton_input(arena, "  α\n>*q₁ q₁\n"), write_tikz, STAGE_NFA);
    EXPECT_CONTAINS(tikz, "{q$_{1}$}");
    EXPECT_CONTAINS(tikz, "{$\\alpha$}");
    EXPECT_CONTAINS(written(arena, input, write_mermaid, STAGE_NFA), "#60;b#62;");
}

TEST(textbook_notations_mean_what_courses_mean) {
    static const Case cases[] = {
        {"Σ*a⁺b", "[ab]*a+b"}, {"a^+", "a+"}, {"a^3b", "aaab"}, {"a+Λ", "a?"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Input inputs[] = {pattern_input(arena, cases[i][0], TEXTBOOK),
                                pattern_input(arena, cases[i][1], PLAIN)};
        EXPECT(compare_inputs(arena, inputs, NULL).equivalent, "%s", cases[i][0]);
    }
    assert_true(input_matches(arena, pattern_input(arena, "a?", TEXTBOOK), slice_of("a?")));
    EXPECT_CONTAINS(warnings_so_far(), "'?'");
}

SUITE(CASE(drawings_give_their_language), CASE(the_usual_shapes_of_json_give_their_language),
      CASE(course_notes_give_their_language), CASE(other_tools_labels_are_understood),
      CASE(what_may_be_meant_otherwise_gets_a_warning), CASE(an_indented_heading_is_no_caption),
      CASE(a_refusal_names_the_cause), CASE(our_own_dot_and_json_read_back),
      CASE(special_characters_stay_text_in_pictures),
      CASE(textbook_notations_mean_what_courses_mean))
