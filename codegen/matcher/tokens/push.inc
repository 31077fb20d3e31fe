void GEN_NAME_push_init(GEN_NAME_push *s) {
    s->side = MDFA_EDGE;
    GEN_PAUSED_begin(s);
    GEN_PUSH_INIT
}

MDFA_OUTLINE int GEN_PAUSED_slowly(GEN_NAME_push *s, mdfa_cursor text, size_t len, int last) {
    return GEN_PAUSED_resume(s, GEN_START, text, len, last);
}

/* The direct code settles a token unless it meets the end of the text or reads far past it. */
MDFA_INLINE int GEN_LOOP_at_once(GEN_NAME_push *s, mdfa_cursor text, mdfa_cursor end) {
#if GEN_MEMO_SIZE
    if (s->memo_count > 0) {
        return 0;
    }
#endif
    const mdfa_match match = GEN_LOOP(GEN_START, text, text, end);
    s->rule = match.rule;
    s->length = (size_t)(match.end - text);
#if GEN_MEMO_SIZE
    return match.reached != end && match.reached - match.end <= GEN_LOOP_slack;
#else
    return match.reached != end;
#endif
}

/* The size of what no rule matches, or 0 if the rest of that character is still to come. */
MDFA_INLINE size_t GEN_LOOP_unmatched(mdfa_cursor text, size_t len, int last) {
#if GEN_CHARACTERS
    const int is_cut = *text >= 0xC2 && *text <= 0xF4 &&
                       len < 2U + (*text >= 0xE0) + (*text >= 0xF0) &&
                       (len == 1 || (text[len - 1] & 0xC0) == 0x80);
    return is_cut && !last ? 0 : mdfa_character_size(text, text + len);
#else
    (void)text, (void)len, (void)last;
    return 1;
#endif
}

GEN_LINKAGE GEN_NEXT(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size) {
    const mdfa_cursor bytes = (mdfa_cursor)text;
    *size = 0;
    if (len == 0) {
        return last ? 0 : -2;
    }
    if (!(s->reach == 0 && GEN_LOOP_at_once(s, bytes, bytes + len)) &&
        !GEN_PAUSED_slowly(s, bytes, len, last)) {
        return -2;
    }
    if ((*size = s->length > 0 ? s->length : GEN_LOOP_unmatched(bytes, len, last)) == 0) {
        return -2;
    }
    GEN_PAUSED_pass(s, GEN_START, bytes, *size);
    s->side = mdfa_side(bytes[*size - 1]);
    return s->length > 0 ? s->rule : -1;
}
