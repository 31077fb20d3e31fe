void GEN_NAME_push_init(GEN_NAME_push *s) {
    s->side = 0;
    s->reach = 0;
#if GEN_CONTEXT_MACHINE
    s->context = GEN_FIRST_CONTEXT;
#endif
#if GEN_FAILURE_COUNT
    s->failures[0][0] = 0;
#endif
    GEN_PUSH_INIT
}

/* Whether the next byte can change the match. */
static int GEN_MACHINE_leads_on(size_t state) {
#if GEN_BY_SIDE
    if (GEN_MACHINE_verdict(state) >= GEN_FIRST_SIDED) {
        return 1;
    }
#endif
    return MDFA_READ_AT(GEN_MACHINE_code, state) != 0x80;
}

static size_t GEN_MACHINE_first(const GEN_NAME_push *s) {
    size_t entry = GEN_ENTRY;
    (void)s, (void)entry;
#if GEN_CONTEXT_MACHINE
    entry = entry * GEN_CONTEXT_COUNT + GEN_CONTEXT_MACHINE_verdict(s->context) - 1;
#endif
#if GEN_LOOKS_BEHIND
    entry = entry * MDFA_SIDES + s->side;
#endif
    return GEN_START_OF_ENTRY;
}

GEN_LINKAGE GEN_NEXT(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size) {
    const mdfa_cursor bytes = (mdfa_cursor)text;
    *size = 0;
    if (len == 0) {
        return last ? 0 : -2;
    }
    if (s->reach == 0) {
#if GEN_CHARACTERS
        if (!last && *bytes >= 0xC2 && *bytes <= 0xF4 &&
            len < 2U + (*bytes >= 0xE0) + (*bytes >= 0xF0) &&
            (len == 1 || (bytes[len - 1] & 0xC0) == 0x80)) {
            return -2; /* the rest of the character is still to come */
        }
#endif
        s->state = (uint32_t)GEN_MACHINE_first(s);
        s->rule = -1;
        s->length = 0;
#if GEN_FAILURE_COUNT
        GEN_MACHINE_copy(s->failures[1], s->failures[0]);
        s->failures[1][++s->failures[1][0]] = (GEN_STATE_TYPE)s->state;
#endif
    }
    for (size_t state = (size_t)s->state; state != 0;) {
        if (s->reach == len && !last && GEN_MACHINE_leads_on(state)) {
            s->state = (uint32_t)state;
            return -2;
        }
        GEN_MACHINE_judge(state, bytes, len, s->reach, &s->rule, &s->length);
        if (s->reach == len) {
            break;
        }
        const unsigned c = bytes[s->reach++];
#if GEN_FAILURE_COUNT
        state = GEN_MACHINE_beside(s->failures[1], state, c, s->reach);
#else
        state = GEN_MACHINE_step(state, c);
#endif
    }
#if GEN_CHARACTERS
    *size = s->length > 0 ? s->length : mdfa_character_size(bytes, bytes + len);
#else
    *size = s->length + (s->length == 0);
#endif
#if GEN_FAILURE_COUNT
    s->failures[0][++s->failures[0][0]] = (GEN_STATE_TYPE)GEN_MACHINE_first(s);
    GEN_MACHINE_pass(s->failures[0], bytes, bytes + *size);
#endif
#if GEN_CONTEXT_MACHINE
    for (size_t at = 0; at != *size; at++) {
        s->context = (unsigned)GEN_CONTEXT_MACHINE_step(s->context, bytes[at]);
    }
#endif
#if GEN_LOOKS_BEHIND
    s->side = mdfa_side(bytes[*size - 1]);
#endif
    s->reach = 0;
    return s->rule;
}
