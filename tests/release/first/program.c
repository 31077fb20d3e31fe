// Uses every name in the mindfa.h of 0.1.0. program.expected is what that release printed.
#include <mindfa.h>
#include <stdio.h>
#include <string.h>

static void print_warning(void *listener, const mindfa_error *warning) {
    fprintf(listener, "warning at %u:%u\n", warning->line, warning->column);
}

static mindfa_dfa *minimal(const char *text, mindfa_options options) {
    mindfa_error error;
    mindfa_nfa *nfa = mindfa_parse(text, strlen(text), &options, &error);
    mindfa_dfa *dfa = nfa ? mindfa_determinize(nfa, &error) : NULL;
    mindfa_dfa *result = dfa ? mindfa_minimize(dfa, &error) : NULL;
    if (result) {
        printf("%zu %zu %zu %zu\n", mindfa_nfa_states(nfa), mindfa_dfa_states(dfa),
               mindfa_dfa_states(result), mindfa_dfa_complete_states(result));
    } else {
        printf("problem %d at %u:%u, %d %d\n", error.problem, error.line, error.column,
               error.message[0] != 0, error.excerpt[0] != 0);
    }
    mindfa_nfa_free(nfa);
    mindfa_dfa_free(dfa);
    return result;
}

static void use(const char *text, mindfa_options options) {
    mindfa_dfa *dfa = minimal(text, options);
    printf("rule %d\n", dfa ? mindfa_match(dfa, "ab", 2) : -1);
    mindfa_dfa_free(dfa);
}

static void emit(const mindfa_dfa *dfa, mindfa_format format, mindfa_style style,
                 const char *part) {
    const mindfa_c_options options = {"old",
                                      MINDFA_API_MATCH | MINDFA_API_PREFIX | MINDFA_API_SEARCH |
                                          MINDFA_API_STREAM | MINDFA_API_SCAN,
                                      style,
                                      1,
                                      {0}};
    mindfa_text text = mindfa_emit(dfa, format, &options, NULL);
    printf("%s %d\n", part, text.size > 0 && strstr(text.data, part));
    mindfa_text_free(&text);
}

int main(void) {
    use("A.&~(.c)", (mindfa_options){.flags = MINDFA_IGNORE_CASE | MINDFA_BYTES | MINDFA_BOOLEAN});
    use("ab\n.", (mindfa_options){.input = MINDFA_LINES, .syntax = MINDFA_SYNTAX_LITERAL});
    use("A a\nB a|ab\nC a",
        (mindfa_options){.input = MINDFA_RULES, .on_warning = print_warning, .listener = stdout});
    use("%%\nab ;\n", (mindfa_options){.input = MINDFA_FLEX, .file_name = "old.l"});
    use("a b\n>p q -\n*q - q", (mindfa_options){.input = MINDFA_AUTOMATON});
    use("a+b*", (mindfa_options){.syntax = MINDFA_SYNTAX_TEXTBOOK, .alphabet = "ab"});
    use("\"ab\"", (mindfa_options){.syntax = MINDFA_SYNTAX_LEX});
    use("a(", (mindfa_options){.input = MINDFA_PATTERN, .syntax = MINDFA_SYNTAX_REGEX});
    use(".*a.{9}", (mindfa_options){.max_states = 9, .max_memory = 1 << 24});
    printf("%d %d %d %c\n", MINDFA_BAD_INPUT, MINDFA_OVER_BUDGET, MINDFA_NO_MEMORY,
           mindfa_version()[1]);

    mindfa_dfa *first = minimal("ab*", (mindfa_options){0});
    mindfa_dfa *second = minimal("ab?", (mindfa_options){0});
    mindfa_text witness = {0};
    const int side = mindfa_compare(first, second, &witness, NULL);
    printf("%d %s\n", side, witness.data);
    emit(first, MINDFA_C, MINDFA_STYLE_SWITCH, "old_prefix");
    emit(first, MINDFA_C, MINDFA_STYLE_TABLE, "old_search");
    emit(first, MINDFA_C_HEADER, MINDFA_STYLE_FASTEST, "old_stream_feed");
    emit(first, MINDFA_TABLE, MINDFA_STYLE_DEFAULT, ">0");
    emit(first, MINDFA_DOT, MINDFA_STYLE_DEFAULT, "digraph");
    emit(first, MINDFA_ATT, MINDFA_STYLE_DEFAULT, "97");
    emit(first, MINDFA_JFLAP, MINDFA_STYLE_DEFAULT, "<structure");
    emit(first, MINDFA_JSON, MINDFA_STYLE_DEFAULT, "\"transitions\"");
    emit(first, MINDFA_REGEX, MINDFA_STYLE_DEFAULT, "ab*");
    mindfa_text_free(&witness);
    mindfa_dfa_free(first);
    mindfa_dfa_free(second);
    return 0;
}
