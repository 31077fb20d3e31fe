// The memoized part is the generated twin of dfa/scanner.c.
void GEN_NAME_scanner_init(GEN_NAME_scanner *s, const char *text, size_t len) {
    s->text = s->next = mdfa_at(text, 0);
    s->end = mdfa_at(text, len);
#if GEN_DOOMED_COUNT
    s->doomed_count = 0;
#endif
#if GEN_LANES
    s->ends = 0;
    s->word = GEN_LANES_words;
    s->block_start = s->block_end = s->rest_end = 0;
#endif
}

/* Tokens are never empty: without a longer match, one character goes unmatched. */
MDFA_INLINE mdfa_match GEN_LOOP_settle(const GEN_NAME_scanner *s, mdfa_match match) {
    if (MDFA_UNLIKELY(match.end == s->next)) {
        match.rule = -1;
#if GEN_CHARACTERS
        match.end += mdfa_character_size(s->next, s->end);
#else
        match.end++;
#endif
    }
    return match;
}

#if GEN_DOOMED_COUNT
/* These rules can make a scan fail far ahead. Doing that again for each token would take quadratic
   time, so the scanner keeps the states that are known to find nothing more from where it stands.
   They advance beside the next scan, which stops when it meets one. */
enum { GEN_LOOP_slack = 32 }; /* reading this far past a token is not worth remembering */

/* Moves the states over a byte, without repeats, and returns how many are left. */
static size_t GEN_LOOP_advance(GEN_STATE_TYPE *states, size_t count, unsigned c, uint8_t *seen) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t state = GEN_LOOP_step(states[i], c);
        if (state != 0 && !seen[state]) {
            seen[state] = 1;
            states[kept++] = (GEN_STATE_TYPE)state;
        }
    }
    for (size_t i = 0; i < kept; i++) {
        seen[states[i]] = 0;
    }
    return kept;
}

MDFA_OUTLINE mdfa_match GEN_LOOP_memoized(GEN_NAME_scanner *s) {
    uint8_t seen[GEN_DOOMED_COUNT] = {0};
    GEN_STATE_TYPE ahead[GEN_DOOMED_COUNT];
    const uint32_t first = GEN_LOOP_start(GEN_START);
    mdfa_match match = mdfa_matched(0, s->next);
    size_t count = s->doomed_count;
    for (size_t i = 0; i < count; i++) {
        ahead[i] = s->doomed[i];
    }
    mdfa_cursor p = s->next;
    for (uint32_t state = first; state != 0 && p != s->end;) {
        count = GEN_LOOP_advance(ahead, count, *p, seen);
        state = GEN_LOOP_step(state, *p++);
        const int rule = GEN_LOOP_verdict(state, mdfa_side_after(p, s->end));
        match = rule != 0 ? mdfa_matched(rule, p) : match;
        for (size_t i = 0; i < count; i++) {
            state = ahead[i] == state ? 0 : state;
        }
    }
    match = GEN_LOOP_settle(s, match);
    if (p - match.end > GEN_LOOP_slack) {
        s->doomed[s->doomed_count++] = (GEN_STATE_TYPE)first;
    }
    for (p = s->next; p != match.end; p++) {
        s->doomed_count = GEN_LOOP_advance(s->doomed, s->doomed_count, *p, seen);
    }
    return match;
}
#endif

#if GEN_LANES
MDFA_OUTLINE int GEN_LOOP_directly(GEN_NAME_scanner *s, size_t *start, size_t *end) {
#else
int GEN_NAME_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
#endif
    mdfa_match match = mdfa_matched(0, s->next);
    if (s->next != s->end) {
#if GEN_DOOMED_COUNT
        if (!MDFA_UNLIKELY(s->doomed_count > 0)) {
            match = GEN_LOOP(GEN_START, s->text, s->next, s->end);
        }
        if (MDFA_UNLIKELY(s->doomed_count > 0 || match.reached - match.end > GEN_LOOP_slack)) {
            match = GEN_LOOP_memoized(s);
        }
        match = GEN_LOOP_settle(s, match);
#else
        match = GEN_LOOP_settle(s, GEN_LOOP(GEN_START, s->text, s->next, s->end));
#endif
    }
    const size_t first = (size_t)(s->next - s->text);
    const size_t last = (size_t)(match.end - s->text);
    s->next = match.end;
    *start = first;
    *end = last;
#if GEN_LANES
    GEN_LANES_rejoin(s);
#if GEN_DOOMED_COUNT
    if (s->doomed_count > 0) {
        s->word = GEN_LANES_words;
        s->ends = 0;
    }
#endif
#endif
    return match.rule;
}

#if GEN_LANES
int GEN_NAME_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    while (MDFA_UNLIKELY(s->ends == 0)) {
        if (++s->word >= GEN_LANES_words) {
            return GEN_LOOP_directly(s, start, end);
        }
        s->ends = s->starts[s->word];
    }
    const size_t offset = s->word * 64 + mdfa_lowest_bit(s->ends);
    int rule = s->tags[offset - 1] & 0x7F;
    if (MDFA_UNLIKELY(rule == 0)) {
        /* A token that began with its last byte has nothing to back up to. */
        if (s->tags[offset - 1] == 0 || *s->next >= 0x80) {
            return GEN_LOOP_directly(s, start, end);
        }
        rule = -1;
    }
    const size_t first = (size_t)(s->next - s->text);
    const size_t last = s->block_start + offset;
    s->ends &= s->ends - 1;
    s->next = s->text + last;
    *start = first;
    *end = last;
    return rule;
}
#endif
