// What the programs of main.inc and main_stream.inc print. The text begins at `offset` in the
// input.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if GEN_CAPTURES
static void mdfa_print_json_string(const char *text, size_t start, size_t end) {
    const mdfa_cursor last = mdfa_at(text, end);
    putchar('"');
    for (mdfa_cursor p = mdfa_at(text, start); p != last;) {
        const size_t size = mdfa_character_size(p, last);
        if (*p == '"' || *p == '\\' || *p == '\n') {
            printf("\\%c", *p == '\n' ? 'n' : *p);
        } else if (size == 1 && (*p < ' ' || *p > 0x7F)) {
            printf("\\u%04x", *p);
        } else {
            fwrite(p, 1, size, stdout);
        }
        p += size;
    }
    putchar('"');
}

/* Prints the rest of an object, as the commands do under --json. The rule is 0 for no match. */
static void mdfa_print_groups(const char *text, size_t offset, const size_t *spans, int rule) {
    // clang-format off
    static const char *const all_names[][GEN_GROUP_COUNT + 1] = {
        GEN_GROUP_NAMES
    };
    // clang-format on
    const char *const *names = all_names[rule];
    const char *separator = "";
    printf("\"start\": %zu, \"end\": %zu, \"text\": ", offset + spans[0], offset + spans[1]);
    mdfa_print_json_string(text, spans[0], spans[1]);
    for (size_t i = 0; names[i]; i++) {
        fputs(i == 0 ? ", \"groups\": [" : ", ", stdout);
        if (spans[2 * i] == MDFA_NIL) {
            fputs("null", stdout);
        } else {
            printf("[%zu, %zu]", offset + spans[2 * i], offset + spans[2 * i + 1]);
        }
    }
    fputs("], \"named\": {", stdout);
    for (size_t i = 0; names[i]; i++) {
        size_t first = 0;
        size_t set = i; /* of the groups with this name, the first that took part */
        while (strcmp(names[first], names[i]) != 0) {
            first++;
        }
        while (names[set] && (strcmp(names[set], names[i]) != 0 || spans[2 * set] == MDFA_NIL)) {
            set++;
        }
        if (names[i][0] != '\0' && first == i) {
            printf("%s\"%s\": ", separator, names[i]);
            separator = ", ";
            if (names[set]) {
                mdfa_print_json_string(text, spans[2 * set], spans[2 * set + 1]);
            } else {
                fputs("null", stdout);
            }
        }
    }
    puts("}}");
}
#endif

#if GEN_PRINTS_SPANS
static void mdfa_print_span(const char *text, size_t offset, size_t start, size_t end) {
    static const char special[] = "\\\t\n\r";
    const mdfa_cursor last = mdfa_at(text, end);
    printf("%zu\t%zu\t", offset + start, offset + end);
    for (mdfa_cursor p = mdfa_at(text, start); p != last;) {
        const char *escape = (const char *)memchr(special, *p, sizeof special - 1);
#if GEN_CHARACTERS
        const size_t size = mdfa_character_size(p, last);
#else
        const size_t size = 1;
#endif
        if (escape) {
            printf("\\%c", "\\tnr"[escape - special]);
        } else if (size == 1 && (*p < ' ' || *p > '~')) {
            printf("\\x%02x", *p);
        } else {
            fwrite(p, 1, size, stdout);
        }
        p += size;
    }
    putchar('\n');
}
#endif

#if GEN_SCANS
/* Begins the line of a token. Returns the exit status that it calls for. */
static int mdfa_print_rule(int rule, size_t start, size_t line, size_t column) {
    static const char *const names[] = {"?", GEN_RULE_NAMES};
#if GEN_MODES
    if (rule == -3) {
        fprintf(stderr, "the token at offset %zu nests the modes more than GEN_DEPTH deep\n",
                start);
        return 2;
    }
#endif
    (void)start, (void)line, (void)column;
#if GEN_CAPTURES
    printf("{\"rule\": \"%s\", ", names[rule > 0 ? rule : 0]);
#if GEN_POSITION
    printf("\"line\": %zu, \"column\": %zu, ", line, column);
#endif
#else
    printf("%s\t", names[rule > 0 ? rule : 0]);
#if GEN_POSITION
    printf("%zu:%zu\t", line, column);
#endif
#endif
    return rule < 0;
}
#endif

#if GEN_SEARCH_CAPTURES
static void mdfa_print_match(const char *text, size_t offset, const size_t *spans, int rule) {
#if GEN_NAMES_RULES
    static const char *const names[] = {GEN_RULE_NAMES};
    printf("{\"rule\": \"%s\", ", names[rule - 1]);
#else
    putchar('{');
#endif
    mdfa_print_groups(text, offset, spans, rule);
}
#endif
