// The names of rules, groups and modes, and the list of refused rules.
#include "include/mindfa.h"
#include "tests/support/harness.h"

static mindfa_nfa *parsed(const char *text, mindfa_options options) {
    mindfa_error error = {0};
    mindfa_nfa *nfa = mindfa_parse(text, strlen(text), &options, &error);
    EXPECT(nfa, "%s", error.message);
    return nfa;
}

static void a_rule_file_has_names(void **state) {
    mindfa_nfa *nfa = parsed("A(push IN) (?<x>a)(b)\n%mode IN\nB(pop) (c)(d)(?<y>e)\n",
                             (mindfa_options){.input = MINDFA_RULES});
    (void)state;
    assert_int_equal(mindfa_rule_count(nfa), 2);
    assert_int_equal(mindfa_rule_number(nfa, "B"), 2);
    assert_int_equal(mindfa_rule_number(nfa, "C"), -1);
    assert_int_equal(mindfa_rule_number(nfa, NULL), -1);
    assert_int_equal(mindfa_rule_group_count(nfa, 1), 3);
    assert_int_equal(mindfa_rule_group_count(nfa, 2), 4);
    assert_int_equal(mindfa_rule_group_count(nfa, 3), 0);
    assert_string_equal(mindfa_group_name(nfa, 1, 1), "x");
    assert_string_equal(mindfa_group_name(nfa, 2, 3), "y");
    assert_null(mindfa_group_name(nfa, 2, 0));
    assert_null(mindfa_group_name(nfa, 2, 1));
    assert_null(mindfa_group_name(nfa, 1, 5));
    assert_int_equal(mindfa_group_number(nfa, 1, "y"), -1);
    assert_int_equal(mindfa_mode_count(nfa), 2);
    assert_string_equal(mindfa_mode_name(nfa, 0), "MAIN");
    assert_string_equal(mindfa_mode_name(nfa, 1), "IN");
    assert_null(mindfa_mode_name(nfa, 2));
    assert_null(mindfa_mode_name(nfa, -1));
    mindfa_nfa_free(nfa);
}

static void rules_with_one_name_give_the_number_of_the_first(void **state) {
    mindfa_nfa *nfa =
        parsed("A a\nB b\nA(more) c\nA d(?<x>e)\n", (mindfa_options){.input = MINDFA_RULES});
    mindfa_dfa *dfa = mindfa_determinize(nfa, NULL);
    mindfa_scanner *scanner = mindfa_scanner_new(nfa, MINDFA_GROUPS, NULL);
    mindfa_searcher *searcher = mindfa_searcher_new(nfa, MINDFA_GROUPS, NULL);
    mindfa_set *set = mindfa_set_new(nfa, MINDFA_GROUPS, NULL);
    size_t spans[4];
    int rules[4];
    (void)state;
    assert_int_equal(mindfa_match(dfa, "c", 1), 1);
    assert_int_equal(mindfa_group_number(nfa, 1, "x"), 1);
    assert_int_equal(mindfa_set_group_count(set, 1), 2);
    assert_string_equal(mindfa_group_name(nfa, 1, 1), "x");
    assert_int_equal(mindfa_search(searcher, "de", 2, 0, spans), 1);
    assert_int_equal(mindfa_set_first(set, "de", 2, NULL), 1);
    assert_int_equal(mindfa_set_all(set, "bcde", 4, rules), 2);
    assert_memory_equal(rules, ((int[]){1, 2}), 2 * sizeof(int));
    mindfa_scan_begin(scanner, "bcdeaac", 7);
    mindfa_scan_seek(scanner, 1);
    assert_int_equal(mindfa_scan(scanner, spans), 1);
    assert_memory_equal(spans, ((size_t[]){1, 4, 3, 4}), sizeof spans);
    mindfa_scan_seek(scanner, 6);
    assert_int_equal(mindfa_scan(scanner, spans), -1);
    mindfa_scan_seek(scanner, 99);
    assert_int_equal(mindfa_scan(scanner, spans), 0);
    mindfa_set_free(set);
    mindfa_searcher_free(searcher);
    mindfa_scanner_free(scanner);
    mindfa_dfa_free(dfa);
    mindfa_nfa_free(nfa);
}

static void each_rule_is_emitted_under_its_name(void **state) {
    mindfa_nfa *nfa =
        parsed("A a+\nB a\n", (mindfa_options){.input = MINDFA_RULES, .flags = MINDFA_EACH});
    mindfa_text header = mindfa_emit_c(nfa, MINDFA_C_HEADER, NULL, NULL);
    (void)state;
    EXPECT_CONTAINS(header.data, "int re_B_match(");
    assert_null(mindfa_parse("a", 1, &(mindfa_options){.flags = MINDFA_EACH}, NULL));
    mindfa_text_free(&header);
    mindfa_nfa_free(nfa);
}

static void an_automaton_has_no_rules(void **state) {
    mindfa_nfa *nfa = parsed("0 1 97\n1\n", (mindfa_options){.input = MINDFA_AUTOMATON});
    (void)state;
    assert_int_equal(mindfa_rule_count(nfa), 0);
    assert_null(mindfa_group_name(nfa, 1, 1));
    assert_int_equal(mindfa_mode_count(nfa), 1);
    assert_int_equal(mindfa_refusal(nfa, 0, NULL), -1);
    mindfa_nfa_free(nfa);
}

static void count_warning(void *count, const mindfa_error *warning) {
    *(int *)count += strstr(warning->message, " is skipped: ") ? 1 : 100;
}

static void a_list_skips_refused_rules_and_names_its_groups(void **state) {
    static const char list[] = "(?<x>a)\n\n(?<y>b\n((c{1000}){1000}){1000}\n(d)(?<z>e)\n";
    int warnings = 0;
    mindfa_error error;
    mindfa_options options = {
        .input = MINDFA_LINES, .on_warning = count_warning, .listener = &warnings};
    (void)state;
    assert_null(mindfa_parse(list, strlen(list), &options, &error));
    assert_int_equal(error.line, 3);
    options.flags = MINDFA_SKIP_REFUSED;
    mindfa_nfa *nfa = parsed(list, options);
    assert_int_equal(warnings, 2);
    assert_int_equal(mindfa_rule_count(nfa), 4);
    assert_int_equal(mindfa_refusal_count(nfa), 2);
    assert_int_equal(mindfa_refusal(nfa, 0, &error), 2);
    assert_string_equal(error.message, "expected ')' to close the group opened at column 1");
    assert_string_equal(error.excerpt, "  (?<y>b\n        ^\n");
    assert_true(error.problem == MINDFA_BAD_INPUT && error.line == 3 && error.column == 7);
    assert_int_equal(mindfa_refusal(nfa, 1, &error), 3);
    assert_true(error.problem == MINDFA_OVER_BUDGET && error.line == 4 && error.column == 1);
    assert_int_equal(mindfa_refusal(nfa, 2, &error), -1);
    assert_int_equal(mindfa_group_number(nfa, 1, "z"), 3);

    mindfa_set *set = mindfa_set_new(nfa, MINDFA_GROUPS, NULL);
    size_t spans[8];
    mindfa_nfa_free(nfa);
    assert_int_equal(mindfa_set_first(set, "bcde", 4, spans), 4);
    assert_int_equal(mindfa_set_group_count(set, 3), 1);
    assert_int_equal(mindfa_set_group_count(set, 4), 3);
    assert_int_equal(mindfa_set_group_count(set, 5), 0);
    assert_int_equal(mindfa_set_group_number(set, 4, "z"), 2);
    assert_string_equal(mindfa_set_group_name(set, 4, 2), "z");
    assert_int_equal(spans[4], 3);
    mindfa_set_free(set);
}

SUITE(CASE(a_rule_file_has_names), CASE(rules_with_one_name_give_the_number_of_the_first),
      CASE(each_rule_is_emitted_under_its_name), CASE(an_automaton_has_no_rules),
      CASE(a_list_skips_refused_rules_and_names_its_groups))
