// A user of what 0.2.0 added to the library. program.expected is what it printed then.
#include <mindfa.h>
#include <stdio.h>
#include <string.h>

int main(void) {
    static const char rules[] = "PAIR (?<key>\\w+)=(\\d+)(?!x)\nSPACE \\s+\n";
    static const char text[] = "a=1 é=22?";
    const mindfa_options options = {.input = MINDFA_RULES, .flags = MINDFA_UNICODE};
    mindfa_nfa *nfa = mindfa_parse(rules, strlen(rules), &options, NULL);
    mindfa_searcher *searcher = mindfa_searcher_new(nfa, MINDFA_GROUPS, NULL);
    mindfa_scanner *scanner = mindfa_scanner_new(nfa, MINDFA_GROUPS | MINDFA_LONGEST, NULL);
    size_t spans[6];
    printf("%zu %d %s\n", mindfa_group_count(nfa), mindfa_group_number(nfa, 1, "key"),
           mindfa_rule_name(nfa, 2));
    const int found = mindfa_search(searcher, text, strlen(text), 4, spans);
    printf("%d %zu %zu %zu\n", found, spans[0], spans[3], spans[5]);
    mindfa_scan_begin(scanner, text, strlen(text));
    for (int rule; (rule = mindfa_scan(scanner, spans)) != 0;) {
        printf("%d %zu\n", rule, spans[1]);
    }
    mindfa_scanner_free(scanner);
    mindfa_searcher_free(searcher);
    mindfa_nfa_free(nfa);
    return 0;
}
