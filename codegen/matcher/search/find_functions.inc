#if GEN_FIND
void GEN_NAME_finder_init(GEN_KEEPER *f) {
    GEN_FINDER_begin(f);
}

size_t GEN_NAME_finder_release(GEN_KEEPER *f) {
    return GEN_FINDER_release(f);
}

#if GEN_HAS_MEMO
MDFA_OUTLINE int GEN_FINDER_span(GEN_KEEPER *f, const char *text, size_t len, int last,
                                 size_t *start, size_t *end) {
#else
GEN_INT_OWN_find(GEN_KEEPER *f, const char *text, size_t len, int last, size_t *start,
                 size_t *end) {
#endif
    size_t spans[GEN_SLOT_COUNT];
    spans[0] = spans[1] = 0;
    const int rule = GEN_FINDER_next(f, text, len, last, spans);
    if (rule > 0) {
        *start = spans[0];
        *end = spans[1];
    }
    return rule;
}

#if GEN_HAS_MEMO
/* Apart from the search, so that it need not save the registers of that. */
MDFA_OUTLINE int GEN_FINDER_hurry(GEN_KEEPER *f, const char *text, size_t len, int last,
                                  size_t *start, size_t *end) {
    size_t spans[2] = {0, 0};
    const int rule = GEN_FINDER_beside_one(f, text, spans);
    if (rule == 0) {
        return GEN_FINDER_span(f, text, len, last, start, end);
    }
    *start = spans[0];
    *end = spans[1];
    return rule;
}

GEN_INT_OWN_find(GEN_KEEPER *f, const char *text, size_t len, int last, size_t *start,
                 size_t *end) {
    return MDFA_UNLIKELY(GEN_FINDER_remembers_one(f))
               ? GEN_FINDER_hurry(f, text, len, last, start, end)
               : GEN_FINDER_span(f, text, len, last, start, end);
}

#endif
#endif
#if GEN_FIND_CAPTURES
GEN_INT_OWN_find_captures(GEN_KEEPER *f, const char *text, size_t len, int last, size_t *spans) {
    return GEN_FINDER_next(f, text, len, last, spans);
}

#endif
#if GEN_REPLACE
size_t GEN_NAME_replace(const char *text, size_t len, const char *with, char *out, size_t room) {
    GEN_KEEPER f;
    size_t spans[GEN_SLOT_COUNT] = {0};
    const mdfa_captured match = {GEN_FINDER_names, GEN_GROUP_TOTAL, text, spans, 0};
    const mdfa_output output = {out, room, 0};
    return GEN_FINDER_replace(&f, match, spans, len, with, output);
}
#endif
