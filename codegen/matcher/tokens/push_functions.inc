// What actions and positions add to a scanner that is given pieces.
GEN_INT_OWN_push_next(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size) {
    for (*size = 0;;) {
        const size_t from = s->passed;
        size_t own = 0;
        int rule = GEN_NEXT(s, (const char *)mdfa_at(text, from), len - from, last, &own);
        if (rule == -2) {
            return rule;
        }
#if GEN_KEEPS
        const size_t start = from - s->kept;
        rule = rule == 0 && s->kept > 0 ? -1 : rule;
#else
        const size_t start = from;
#endif
#if GEN_POSITION
        if (start == from) {
            s->line = s->next_line;
            s->column = s->next_column;
        }
        GEN_COUNT_LINES(mdfa_at(text, 0), len, from, from + own, &s->next_line, &s->next_column);
#endif
#if GEN_ACT
        rule = GEN_FOLLOW;
#if GEN_KEEPS
        s->kept = rule == GEN_ACT_kept ? s->kept + own : 0;
#endif
        if (rule <= GEN_ACT_skipped) {
            s->passed += own;
            continue;
        }
        s->skipped = start;
#endif
        s->passed = 0;
        *size = from + own;
        return rule;
    }
}

#if GEN_ACT
size_t GEN_NAME_push_skipped(const GEN_NAME_push *s) {
    return s->skipped;
}

#endif
#if GEN_MODES
int GEN_NAME_push_mode(const GEN_NAME_push *s) {
    return (int)s->modes.mode;
}

void GEN_NAME_push_set_mode(GEN_NAME_push *s, int mode) {
    if (mode >= 0 && mode < GEN_MODE_COUNT && mode != (int)s->modes.mode) {
        s->modes.mode = (GEN_MODE_TYPE)mode;
        s->reach = 0;
    }
}

#endif
#if GEN_POSITION
void GEN_NAME_push_position(const GEN_NAME_push *s, size_t *line, size_t *column) {
    *line = s->line;
    *column = s->column;
}
#endif
