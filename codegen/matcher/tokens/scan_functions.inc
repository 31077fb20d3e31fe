// What actions and positions add to a scanner.
#if GEN_ACT
int GEN_NAME_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    int rule = 0;
    do {
        rule = GEN_NEXT(s, start, end);
    } while (rule == GEN_ACT_skipped);
    return rule;
}

#if GEN_SCAN_CAPTURES
int GEN_NAME_scan_captures(GEN_NAME_scanner *s, size_t *spans) {
    int rule = 0;
    do {
        rule = GEN_TAGGED_next(s, spans);
    } while (rule == GEN_ACT_skipped);
    return rule;
}

#endif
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
