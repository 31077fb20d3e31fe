// A program that behaves like mindfa's match, search, classify or scan command.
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
        mdfa_print_span(text, 0, start, end);
        status = 0;
    }
    return status;
#endif
#if GEN_SEARCH_CAPTURES
    int status = 1;
    size_t spans[2 * GEN_GROUP_COUNT] = {0};
    size_t from = 0;
    for (int rule; (rule = GEN_SMALL_SEARCH(text, len, from, spans)) != 0;
         from = spans[1] + (spans[0] == spans[1])) {
        mdfa_print_match(text, 0, spans, rule);
        status = 0;
    }
    return status;
#endif
#if GEN_SCAN_CAPTURES
    int status = 0;
    size_t line = 0;
    size_t column = 0;
    size_t spans[2 * GEN_GROUP_COUNT] = {0};
    GEN_NAME_scanner scanner;
    GEN_NAME_scanner_init(&scanner, text, len);
    for (int rule; (rule = GEN_OWN_scan_captures(&scanner, spans)) != 0;) {
#if GEN_POSITION
        GEN_NAME_position(&scanner, spans[0], &line, &column);
#endif
        if ((status |= mdfa_print_rule(rule, spans[0], line, column)) > 1) {
            return 2;
        }
        mdfa_print_groups(text, 0, spans, rule > 0 ? rule : 0);
    }
    return status;
#endif
#if GEN_CLASSIFIES
    static const char *const names[] = {GEN_RULE_NAMES};
    static int rules[GEN_SET_SIZE];
#if GEN_SET
    const size_t count = GEN_NAME_set(text, len, rules);
#else
    const size_t count = (rules[0] = GEN_NAME_first(text, len)) != 0;
#endif
    for (size_t i = 0; i < count; i++) {
        printf(i > 0 ? "\t%s" : "%s", names[rules[i] - 1]);
    }
    puts(count > 0 ? "" : "?");
    return count == 0;
#endif
#if GEN_FIRST_CAPTURES
    static const char *const names[] = {GEN_RULE_NAMES};
    static size_t line;
    size_t spans[2 * GEN_GROUP_COUNT] = {0};
    const int rule = GEN_OWN_first_captures(text, len, spans);
    printf("{\"line\": %zu, \"rules\": [", ++line);
    if (rule == 0) {
        puts("]}");
        return 1;
    }
    printf("\"%s\"], ", names[rule - 1]);
    mdfa_print_groups(text, 0, spans, rule);
    return 0;
#endif
#if GEN_PUSH
    int status = 0;
    size_t line = 0;
    size_t column = 0;
    size_t at = 0;
    size_t size = 0;
    static GEN_NAME_push push;
    GEN_NAME_push_init(&push);
    for (int rule; (rule = GEN_NAME_push_next(&push, (const char *)mdfa_at(text, at), len - at, 1,
                                              &size)) != 0;
         at += size) {
#if GEN_ACT
        const size_t start = at + GEN_NAME_push_skipped(&push);
#else
        const size_t start = at;
#endif
#if GEN_POSITION
        GEN_NAME_push_position(&push, &line, &column);
#endif
        if ((status |= mdfa_print_rule(rule, start, line, column)) > 1) {
            return 2;
        }
        mdfa_print_span(text, 0, start, at + size);
    }
    return status;
#endif
#if GEN_SCAN
    int status = 0;
    size_t line = 0;
    size_t column = 0;
    size_t start = 0;
    size_t end = 0;
    GEN_NAME_scanner scanner;
    GEN_NAME_scanner_init(&scanner, text, len);
    for (int rule; (rule = GEN_NAME_scan(&scanner, &start, &end)) != 0;) {
#if GEN_POSITION
        GEN_NAME_position(&scanner, start, &line, &column);
#endif
        if ((status |= mdfa_print_rule(rule, start, line, column)) > 1) {
            return 2;
        }
        mdfa_print_span(text, 0, start, end);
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
#if GEN_READS_LINES
    for (status = 1; (outcome = file ? mdfa_read(file, '\n', &input) : -1) > 0;) {
        status &= mdfa_answer(input.bytes, input.size);
    }
#else
    outcome = file ? mdfa_read(file, EOF, &input) : -1;
    if (outcome >= 0) {
        status = mdfa_answer(input.bytes, input.size);
    }
#endif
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
