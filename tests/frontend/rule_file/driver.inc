// Prints a digest of the tokens of each text, for every way that a scanner has to give them. It is
// included once for each scanner, with N(name) for its names.
static uint32_t N(digest)(const char *text, size_t len, int seeks) {
    static N(scanner) scanner;
    size_t start = 0, end = 0, line = 0, column = 0, returns = 0;
    uint32_t digest = 0;
    N(scanner_init)(&scanner, text, len);
    for (int rule; (rule = N(scan)(&scanner, &start, &end)) != 0;) {
        N(position)(&scanner, start, &line, &column);
        digest = with_token(digest, rule, start, end, line, column, N(mode)(&scanner));
        if (end % 61 == 0) {
            N(set_mode)(&scanner, (int)(start % 4));
        }
        const size_t next = seeks ? sought(start, end, &returns) : end;
        if (next != end) {
            N(seek)(&scanner, next);
        }
    }
    N(position)(&scanner, len > 0, &line, &column);
    return digest;
}

static void N(check)(const char *text, size_t len) {
    const uint32_t digest = N(digest)(text, len, 0);
    size_t start = 0, line = 0, column = 0;
    (void)start, (void)line, (void)column;
    printf("%lu", (unsigned long)digest);
#if HAS_CAPTURES
    static N(scanner) scanner;
    size_t spans[2 * N(GROUPS)];
    uint32_t with_groups = 0;
    N(scanner_init)(&scanner, text, len);
    for (int rule; (rule = N(scan_captures)(&scanner, spans)) != 0;) {
        N(position)(&scanner, spans[0], &line, &column);
        with_groups =
            with_token(with_groups, rule, spans[0], spans[1], line, column, N(mode)(&scanner));
        if (spans[1] % 61 == 0) {
            N(set_mode)(&scanner, (int)(spans[0] % 4));
        }
    }
    printf("%s", with_groups == digest ? "" : " but not with groups");
#endif
#if HAS_PUSH
    // A cut at 0 stands for a byte at a time.
    for (size_t cut = 0; cut <= (len < 200 ? len : 1); cut++) {
        static N(push) push;
        uint32_t in_pieces = 0;
        N(push_init)(&push);
        for (size_t at = 0, have = cut, size = 0;; at += size) {
            char *copy = len < 200 ? malloc(have - at + 1) : NULL;
            const char *piece = copy ? memcpy(copy + 1, text + at, have - at) : text + at;
            const int rule = N(push_next)(&push, piece, have - at, have == len, &size);
            free(copy);
            if (rule == 0) {
                break;
            }
            if (rule == -2) {
                have = cut == 0 ? have + 1 : len;
                continue;
            }
            start = at + N(push_skipped)(&push);
            N(push_position)(&push, &line, &column);
            in_pieces =
                with_token(in_pieces, rule, start, at + size, line, column, N(push_mode)(&push));
            if ((at + size) % 61 == 0) {
                N(push_set_mode)(&push, (int)(start % 4));
            }
        }
        if (in_pieces != digest) {
            printf(" but not when cut at %zu", cut);
        }
    }
#endif
    printf("\n%lu\n", (unsigned long)N(digest)(text, len, 1));
}
