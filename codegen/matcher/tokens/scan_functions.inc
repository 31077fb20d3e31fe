// What actions, positions and seeking add to a scanner.
#if GEN_ACT
#if GEN_KEEPS
/* Joins a token to the text that was kept just before it. Kept text at the end is unmatched. */
MDFA_INLINE int GEN_ACT_join(size_t *kept, int rule, size_t *start, size_t end) {
    if (*start == kept[1]) {
        *start = kept[0];
        rule = rule != 0 ? rule : -1;
    }
    kept[0] = *start;
    kept[1] = rule == GEN_ACT_kept ? end : (size_t)-1;
    return rule == GEN_ACT_kept ? GEN_ACT_skipped : rule;
}

#endif
GEN_INT_WHOLE_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
#if GEN_KEEPS
    size_t kept[2] = {0, (size_t)-1};
#endif
    int rule = 0;
    do {
        rule = GEN_NEXT(s, start, end);
#if GEN_KEEPS
        rule = GEN_ACT_join(kept, rule, start, *end);
#endif
    } while (rule == GEN_ACT_skipped);
    return rule;
}

#if GEN_SCAN_CAPTURES
GEN_INT_OWN_scan_captures(GEN_NAME_scanner *s, size_t *spans) {
#if GEN_KEEPS
    size_t kept[2] = {0, (size_t)-1};
#endif
    int rule = 0;
    do {
        rule = GEN_TAGGED_next(s, spans);
#if GEN_KEEPS
        rule = GEN_ACT_join(kept, rule, &spans[0], spans[1]);
#endif
    } while (rule == GEN_ACT_skipped);
    return rule;
}

#endif
#endif
#if GEN_SEEK
void GEN_NAME_seek(GEN_NAME_scanner *s, size_t offset) {
    const size_t len = (size_t)(s->end - s->text);
    GEN_SEEKER_seek(s, mdfa_at((const char *)s->text, offset < len ? offset : len));
}

#endif
#if GEN_MODES
int GEN_NAME_mode(const GEN_NAME_scanner *s) {
    return (int)s->modes.mode;
}

void GEN_NAME_set_mode(GEN_NAME_scanner *s, int mode) {
    if (mode >= 0 && mode < GEN_MODE_COUNT) {
        s->modes.mode = (GEN_MODE_TYPE)mode;
    }
}

#endif
#if GEN_POSITION
void GEN_NAME_position(GEN_NAME_scanner *s, size_t offset, size_t *line, size_t *column) {
    const size_t len = (size_t)(s->end - s->text);
    if (offset < s->counted) {
        s->counted = 0;
        s->line = s->column = 1;
    }
    s->counted = GEN_COUNT_LINES(s->text, len, s->counted, offset < len ? offset : len, &s->line,
                                 &s->column);
    *line = s->line;
    *column = s->column;
}
#endif
