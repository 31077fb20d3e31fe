void GEN_NAME_push_init(GEN_NAME_push *s) {
    s->side = MDFA_EDGE;
    s->reach = 0;
    GEN_PUSH_INIT
#if GEN_MEMO_SIZE
    s->memo_count = 0;
    for (size_t i = 0; i < GEN_MEMO_SIZE; i++) {
        s->seen[i] = 0;
    }
#endif
}

/* Reads on from where the scan paused, and returns whether the match is certain. */
MDFA_OUTLINE int GEN_LOOP_resume(GEN_NAME_push *s, mdfa_cursor text, size_t len, int last) {
    if (s->reach == 0) {
        s->state = GEN_LOOP_start(GEN_START);
        s->rule = 0;
        s->length = 0;
#if GEN_MEMO_SIZE
        for (s->ahead_count = 0; s->ahead_count < s->memo_count; s->ahead_count++) {
            s->ahead[s->ahead_count] = s->memo[s->ahead_count];
        }
#endif
    }
    while (s->state != 0) {
        if (s->reach == len && !last && ((GEN_LOOP_leads_on[s->state / 8] >> s->state % 8) & 1)) {
            return 0;
        }
        const int rule = GEN_LOOP_verdict(s->state, mdfa_side_after(text + s->reach, text + len));
        s->length = rule != 0 ? s->reach : s->length;
        s->rule = rule != 0 ? rule : s->rule;
        if (s->reach == len) {
            break;
        }
        s->state = GEN_LOOP_step(s->state, text[s->reach++]);
#if GEN_MEMO_SIZE
        s->ahead_count =
            GEN_LOOP_advance(s->ahead, s->ahead_count, text + s->reach - 1, 1, s->seen);
        for (size_t i = 0; i < s->ahead_count; i++) {
            s->state = s->ahead[i].state == s->state ? 0 : s->state;
        }
#endif
    }
    return 1;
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
        !GEN_LOOP_resume(s, bytes, len, last)) {
        return -2;
    }
    if ((*size = s->length > 0 ? s->length : GEN_LOOP_unmatched(bytes, len, last)) == 0) {
        return -2;
    }
#if GEN_MEMO_SIZE
    if (s->reach > *size + GEN_LOOP_slack) {
        GEN_LOOP_munch munch;
        GEN_LOOP_begin(&munch, GEN_START);
        s->memo_count = GEN_LOOP_remember(&munch, s->memo, s->memo_count);
    }
    s->memo_count = GEN_LOOP_advance(s->memo, s->memo_count, bytes, *size, s->seen);
#endif
    s->side = mdfa_side(bytes[*size - 1]);
    s->reach = 0;
    return s->length > 0 ? s->rule : -1;
}
