// A program that behaves like mindfa's search or replace command, and holds only what a match may
// need.
typedef struct {
    char *text;
    size_t len;
    size_t room;
    size_t offset; /* of the text in the input */
    int last;
} mdfa_window;

/* Drops that many bytes, and reads more. Returns 0 on an error. */
static int mdfa_refill(FILE *file, size_t spent, mdfa_window *window) {
    enum { mdfa_piece = 1 << 16 };
    window->len -= spent;
    window->offset += spent;
    if (spent > 0) {
        memmove(window->text, window->text + spent, window->len);
    }
    if (window->room - window->len < window->room / 2 + 1) {
        char *larger = (char *)realloc(window->text, 2 * window->room + mdfa_piece);
        if (!larger) {
            return 0;
        }
        window->text = larger;
        window->room = 2 * window->room + mdfa_piece;
    }
    window->len += fread(window->text + window->len, 1, window->room - window->len, file);
    window->last = feof(file) != 0;
    return !ferror(file);
}

#if GEN_REPLACE
/* Returns 0 if there is no memory for it. */
static int mdfa_print_replacement(const char *with, const mdfa_captured *match) {
    char usual[256];
    mdfa_output output = {usual, sizeof usual, 0};
    mdfa_expand(&output, with, match);
    if (output.size > output.room) {
        const mdfa_output larger = {(char *)malloc(output.size), output.size, 0};
        output = larger;
        if (!output.bytes) {
            return 0;
        }
        mdfa_expand(&output, with, match);
    }
    fwrite(output.bytes, 1, output.size, stdout);
    free(output.bytes != usual ? output.bytes : NULL);
    return 1;
}
#endif

/* Returns the exit status, or -1 on an error. */
static int mdfa_answer(FILE *file, const char *with, mdfa_window *window) {
    static GEN_FINDER_KEEPER finder;
    size_t spans[2 * GEN_FINDER_GROUPS] = {0};
    int status = 1;
    (void)with;
    GEN_FINDER_begin(&finder);
#if GEN_REPLACE
    size_t copied = 0; /* in the input */
#endif
    while (!window->last) {
        if (!mdfa_refill(file, GEN_FINDER_release(&finder), window)) {
            return -1;
        }
        const char *text = window->text;
        for (int rule;
             (rule = GEN_FINDER_next(&finder, text, window->len, window->last, spans)) > 0;
             status = 0) {
#if GEN_SEARCH
            (void)rule;
            mdfa_print_span(text, window->offset, spans[0], spans[1]);
#endif
#if GEN_SEARCH_CAPTURES
            mdfa_print_match(text, window->offset, spans, rule);
#endif
#if GEN_REPLACE
            const mdfa_captured match = {GEN_FINDER_names, GEN_FINDER_GROUPS, text, spans, rule};
            fwrite(text + (copied - window->offset), 1, window->offset + spans[0] - copied, stdout);
            copied = window->offset + spans[1];
            if (!mdfa_print_replacement(with, &match)) {
                return -1;
            }
#endif
        }
#if GEN_REPLACE
        const size_t passed =
            window->offset + (finder.position < finder.end ? finder.position : finder.end);
        fwrite(text + (copied - window->offset), 1, passed - copied, stdout);
        copied = passed;
#endif
    }
    return status;
}

int main(int argc, char **argv) {
    mdfa_window window = {NULL, 0, 0, 0, 0};
#if GEN_REPLACE
    const mdfa_captured none = {GEN_FINDER_names, GEN_FINDER_GROUPS, NULL, NULL, 0};
    mdfa_output nowhere = {NULL, 0, 0};
    const int first = 3;
    if (argc < first || argc > first + 1 || strcmp(argv[1], "--with") != 0) {
        fprintf(stderr, "usage: %s --with TEXT [FILE]\n", argv[0]);
        return 2;
    }
    if (mdfa_expand(&nowhere, argv[2], &none)) {
        fprintf(stderr, "%s: the pattern has no such group: %s\n", argv[0], argv[2]);
        return 2;
    }
#else
    const int first = 1;
    if (argc > first + 1) {
        fprintf(stderr, "usage: %s [FILE]\n", argv[0]);
        return 2;
    }
#endif
    FILE *file = argc > first && strcmp(argv[first], "-") != 0 ? fopen(argv[first], "rb") : stdin;
    int status = file ? mdfa_answer(file, argv[first - 1], &window) : -1;
    if (status < 0 || fflush(stdout) != 0 || ferror(stdout)) {
        perror(status < 0 && argc > first ? argv[first] : argv[0]);
        status = 2;
    }
    free(window.text);
    return status;
}
