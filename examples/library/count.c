// Prints a pattern's state counts, and whether it matches each further argument.
//
//     cc count.c $(pkg-config --cflags --libs mindfa) -o count
#include <mindfa.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
    if (argc < 2) {
        fputs("usage: count PATTERN [STRING...]\n", stderr);
        return 2;
    }
    mindfa_error error;
    mindfa_nfa *nfa = mindfa_parse(argv[1], strlen(argv[1]), NULL, &error);
    mindfa_dfa *dfa = nfa ? mindfa_determinize(nfa, &error) : NULL;
    mindfa_dfa *minimal = dfa ? mindfa_minimize(dfa, &error) : NULL;
    const int status = minimal ? 0 : 2;
    if (minimal) {
        printf("NFA %zu, DFA %zu, minimal %zu\n", mindfa_nfa_states(nfa), mindfa_dfa_states(dfa),
               mindfa_dfa_states(minimal));
    } else {
        fprintf(stderr, "%s\n%s", error.message, error.excerpt);
    }
    for (int i = 2; minimal && i < argc; i++) {
        puts(mindfa_match(minimal, argv[i], strlen(argv[i])) ? "accept" : "reject");
    }
    mindfa_dfa_free(minimal);
    mindfa_dfa_free(dfa);
    mindfa_nfa_free(nfa);
    return status;
}
