/* Prints the tokens of standard input, with braces for its indentation. */
#include "lexer.h"

#include <stdio.h>
#include <string.h>

enum { MAX_DEPTH = 100 };

/* The end of the first line from `at` on that is the mark, less its newline; or 0. */
static size_t after_line(const char *text, size_t len, size_t at, const char *mark, size_t size) {
    for (const char *newline; (newline = memchr(text + at, '\n', len - at));) {
        const size_t next = (size_t)(newline - text) + 1;
        if (next - at == size && memcmp(text + at, mark, size) == 0) {
            return next - 1;
        }
        at = next;
    }
    return 0;
}

/* Opens or closes blocks for a line with this indent. Gives 0 if it fits none. */
static int indent_to(size_t indent) {
    static size_t indents[MAX_DEPTH + 1];
    static size_t depth;
    if (indent > indents[depth] && depth < MAX_DEPTH) {
        indents[++depth] = indent;
        fputs("{ ", stdout);
    }
    for (; indent < indents[depth]; depth--) {
        fputs("} ", stdout);
    }
    return indent == indents[depth];
}

static int fail(const char *problem, size_t offset) {
    fprintf(stderr, "%s at offset %zu\n", problem, offset);
    return 1;
}

int main(void) {
    static char text[1 << 20];
    const size_t len = fread(text, 1, sizeof text, stdin);
    if (!feof(stdin)) {
        return fail("the input cannot be read on", len);
    }
    size_t start = 0;
    size_t end = 0;
    lexer_scanner scanner;
    lexer_scanner_init(&scanner, text, len);
    for (int rule; (rule = lexer_scan(&scanner, &start, &end)) != 0;) {
        size_t indent = 0;
        switch (rule) {
        case lexer_HEREDOC: /* <<NAME and the end of its line */
            end = after_line(text, len, end, text + start + 2, end - start - 2);
            lexer_seek(&scanner, end);
            if (end == 0) {
                return fail("a heredoc without an end", start);
            }
            printf("(%zu bytes) ", end - start);
            break;
        case lexer_NEWLINE: /* with the blank lines after it, and the next indent */
            while (text[end - 1 - indent] == ' ') {
                indent++;
            }
            if (!indent_to(end < len ? indent : 0)) {
                return fail("an indent that fits no block", end);
            }
            break;
        case -1:
            return fail("an unexpected character", start);
        default:
            printf("%.*s ", (int)(end - start), text + start);
        }
    }
    indent_to(0);
    putchar('\n');
    return 0;
}
