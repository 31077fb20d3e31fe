/* Rules with one name are one kind of token, with the number of the first. */
MDFA_INLINE int GEN_OWN_kind(int rule) {
    int kind = rule;
    GEN_KIND_TESTS
    return kind;
}

#if GEN_SCAN
int GEN_NAME_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    return GEN_OWN_kind(GEN_OWN_scan(s, start, end));
}

#endif
#if GEN_SCAN_CAPTURES
int GEN_NAME_scan_captures(GEN_NAME_scanner *s, size_t *spans) {
    return GEN_OWN_kind(GEN_OWN_scan_captures(s, spans));
}

#endif
#if GEN_PUSH
int GEN_NAME_push_next(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size) {
    return GEN_OWN_kind(GEN_OWN_push_next(s, text, len, last, size));
}

#endif
#if GEN_FIND
int GEN_NAME_find(GEN_NAME_finder *f, const char *text, size_t len, int last, size_t *start,
                  size_t *end) {
    return GEN_OWN_kind(GEN_OWN_find(f, text, len, last, start, end));
}

#endif
#if GEN_FIND_CAPTURES
int GEN_NAME_find_captures(GEN_NAME_finder *f, const char *text, size_t len, int last,
                           size_t *spans) {
    return GEN_OWN_kind(GEN_OWN_find_captures(f, text, len, last, spans));
}

#endif
#if GEN_SET
/* Each kind moves down to its place among those before it, unless it is there already. */
size_t GEN_NAME_set(const char *text, size_t len, int *rules) {
    const size_t found = GEN_OWN_set(text, len, rules);
    size_t count = 0;
    for (size_t i = 0; i < found; i++) {
        int kind = GEN_OWN_kind(rules[i]);
        size_t place = count;
        while (place > 0 && rules[place - 1] > kind) {
            place--;
        }
        if (place > 0 && rules[place - 1] == kind) {
            continue;
        }
        for (count++; place < count; place++) {
            const int later = rules[place];
            rules[place] = kind;
            kind = later;
        }
    }
    return count;
}

#endif
#if GEN_FIRST
int GEN_NAME_first(const char *text, size_t len) {
    return GEN_OWN_kind(GEN_OWN_first(text, len));
}

#endif
#if GEN_FIRST_CAPTURES
int GEN_NAME_first_captures(const char *text, size_t len, size_t *spans) {
    return GEN_OWN_kind(GEN_OWN_first_captures(text, len, spans));
}
#endif
