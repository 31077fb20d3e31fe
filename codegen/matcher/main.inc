// A program that behaves like mindfa's match, search or scan command.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *bytes;
    size_t size;
    size_t capacity;
} mdfa_input;

/* Reads up to the byte `stop` or the end. 1 if there was input, 0 if not, -1 on an error. */
static int mdfa_read(FILE *file, int stop, mdfa_input *input) {
    int c = 0;
    for (input->size = 0; (c = getc(file)) != EOF && c != stop;) {
        if (input->size == input->capacity) {
            char *larger = (char *)realloc(input->bytes, input->capacity * 2 + 4096);
            if (!larger) {
                return -1;
            }
            input->bytes = larger;
            input->capacity = input->capacity * 2 + 4096;
        }
        input->bytes[input->size++] = (char)c;
    }
    return ferror(file) ? -1 : c != EOF || input->size > 0;
}

#if GEN_READS_FILE
static void mdfa_print_span(const char *text, size_t start, size_t end) {
    static const char special[] = "\\\t\n\r";
    const mdfa_cursor last = mdfa_at(text, end);
    printf("%zu\t%zu\t", start, end);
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

/* Prints the answer for one text, and returns the exit status that it calls for. */
static int mdfa_answer(const char *text, size_t len) {
#if GEN_MATCH
    const int accepted = GEN_NAME_match(text, len);
    puts(accepted ? "accept" : "reject");
    return !accepted;
#endif
#if GEN_STREAM
    GEN_NAME_stream stream;
    GEN_NAME_stream_init(&stream);
    const int accepted =
        GEN_NAME_stream_feed(&stream, text, len) && GEN_NAME_stream_accepts(&stream);
    puts(accepted ? "accept" : "reject");
    return !accepted;
#endif
#if GEN_PREFIX
    const ptrdiff_t length = GEN_NAME_prefix(text, len);
    printf("%td\n", length);
    return length < 0;
#endif
#if GEN_SEARCH
    int status = 1;
    size_t start = 0;
    size_t end = 0;
    for (size_t from = 0; GEN_NAME_search(text, len, from, &start, &end);
         from = end + (start == end)) {
        mdfa_print_span(text, start, end);
        status = 0;
    }
    return status;
#endif
#if GEN_SCAN
    static const char *const names[] = {"?", GEN_RULE_NAMES};
    GEN_NAME_scanner scanner;
    int status = 0;
    size_t start = 0;
    size_t end = 0;
    GEN_NAME_scanner_init(&scanner, text, len);
    for (int rule; (rule = GEN_NAME_scan(&scanner, &start, &end)) != 0;) {
        printf("%s\t", names[rule > 0 ? rule : 0]);
        mdfa_print_span(text, start, end);
        status |= rule < 0;
    }
    return status;
#endif
}

int main(int argc, char **argv) {
    mdfa_input input = {NULL, 0, 0};
    int status = 0;
    int outcome = 0;
#if GEN_READS_FILE
    FILE *file = argc > 1 && strcmp(argv[1], "-") != 0 ? fopen(argv[1], "rb") : stdin;
    if (argc > 2) {
        fprintf(stderr, "usage: %s [FILE]\n", argv[0]);
        return 2;
    }
    outcome = file ? mdfa_read(file, EOF, &input) : -1;
    if (outcome >= 0) {
        status = mdfa_answer(input.bytes, input.size);
    }
#else
    for (int i = 1; i < argc; i++) {
        status |= mdfa_answer(argv[i], strlen(argv[i]));
    }
    while (argc == 1 && (outcome = mdfa_read(stdin, '\n', &input)) > 0) {
        status |= mdfa_answer(input.bytes, input.size);
    }
#endif
    if (outcome < 0 || fflush(stdout) != 0 || ferror(stdout)) {
        perror(outcome < 0 && argc > 1 ? argv[1] : argv[0]);
        status = 2;
    }
    free(input.bytes);
    return status;
}
