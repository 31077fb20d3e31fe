// Finding where the token of a rule head/tail ends within its match.
#if GEN_SPLITS
typedef struct {
    uint32_t (*yy_first)(unsigned);
    uint32_t (*yy_step)(uint32_t, unsigned);
    int (*yy_accepts)(uint32_t, unsigned);
    size_t yy_count; /* of its states, with the dead one */
} mdfa_yy_automaton;

/* The longest head whose rest is a tail. Heads are marked going forward, and tails read backward.
 */
static size_t mdfa_yy_split_once(const mdfa_yy_automaton *yy_head,
                                 size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    const mdfa_yy_automaton *yy_tail = yy_head + 1;
    const mdfa_cursor yy_text = (mdfa_cursor)YY_G(yy_c_buf_p);
    char *yy_marks = (char *)mdfa_yy_scratch(MDFA_MARKS, yy_length + 1 GEN_PASS_TOO);
    uint32_t yy_state = yy_head->yy_first(0);
    size_t yy_at;
    for (yy_at = 0; yy_at <= yy_length; yy_at++) {
        yy_marks[yy_at] = (char)yy_head->yy_accepts(yy_state, 0);
        yy_state = yy_head->yy_step(yy_state, yy_text[yy_at]);
    }
    yy_state = yy_tail->yy_first(0);
    for (yy_at = yy_length; yy_at > 0 && !(yy_marks[yy_at] && yy_tail->yy_accepts(yy_state, 0));
         yy_at--) {
        yy_state = yy_tail->yy_step(yy_state, yy_text[yy_at - 1]);
    }
    return yy_at;
}

/* Many tokens may share one long context, and reading it for each would take quadratic time. So
   all their splits are found in one pass, and kept in a memo: these three numbers, and then for
   each distance from the match's end the length of the tail. */
enum { MDFA_MEMO_KEY, MDFA_MEMO_END, MDFA_MEMO_SIZE, MDFA_MEMO_TAILS, MDFA_LONG_CONTEXT = 64 };

/* Going backward, finds for each state of the head the shortest tail that it can leave, or -1. */
static void mdfa_yy_split_all(const mdfa_yy_automaton *yy_head, size_t yy_length,
                              int *yy_tails GEN_AND_SCANNER) {
    GEN_GUTS
    const mdfa_yy_automaton *yy_tail = yy_head + 1;
    int *yy_rows =
        (int *)mdfa_yy_scratch(MDFA_MARKS, 2 * yy_head->yy_count * sizeof(int) GEN_PASS_TOO);
    uint32_t yy_state = yy_tail->yy_first(0);
    size_t yy_distance;
    size_t yy_i;
    for (yy_distance = 0; yy_distance <= yy_length; yy_distance++) {
        const unsigned yy_c = YY_SC_TO_UI(YY_G(yy_c_buf_p)[yy_length - yy_distance]);
        const int *yy_later = yy_rows + (yy_distance + 1) % 2 * yy_head->yy_count;
        int *yy_row = yy_rows + yy_distance % 2 * yy_head->yy_count;
        yy_state = yy_distance > 0 ? yy_tail->yy_step(yy_state, yy_c) : yy_state;
        for (yy_i = 0; yy_i < yy_head->yy_count; yy_i++) {
            yy_row[yy_i] = yy_distance > 0 ? yy_later[yy_head->yy_step((uint32_t)yy_i, yy_c)] : -1;
            if (yy_row[yy_i] < 0 && yy_head->yy_accepts((uint32_t)yy_i, 0) &&
                yy_tail->yy_accepts(yy_state, 0)) {
                yy_row[yy_i] = (int)yy_distance;
            }
        }
        yy_tails[yy_distance] = yy_row[yy_head->yy_first(0)];
    }
}

/* Drops the memos that end before `yy_at`, and returns the one for this rule and end, or NULL. */
static const int *mdfa_yy_recall(int yy_key, int yy_at, int yy_end GEN_AND_SCANNER) {
    GEN_GUTS
    int *yy_memos = (int *)MDFA_G(mdfa_scratch)[MDFA_MEMOS];
    const int *yy_found = NULL;
    size_t yy_kept = 0;
    size_t yy_next = 0;
    while (yy_next < MDFA_G(mdfa_memo_size)) {
        const int *yy_memo = yy_memos + yy_next;
        const size_t yy_size = (size_t)yy_memo[MDFA_MEMO_SIZE] + MDFA_MEMO_TAILS + 1;
        if (yy_memo[MDFA_MEMO_KEY] == yy_key && yy_memo[MDFA_MEMO_END] == yy_end) {
            yy_found = yy_memos + yy_kept;
        }
        if (yy_memo[MDFA_MEMO_END] > yy_at) {
            if (yy_kept < yy_next) {
                memmove(yy_memos + yy_kept, yy_memo, yy_size * sizeof(int));
            }
            yy_kept += yy_size;
        }
        yy_next += yy_size;
    }
    MDFA_G(mdfa_memo_size) = yy_kept;
    return yy_found;
}

static size_t mdfa_yy_split(const mdfa_yy_automaton *yy_halves, int yy_key,
                            size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    const int yy_at = (int)(YY_G(yy_c_buf_p) - YY_CURRENT_BUFFER_LVALUE->yy_ch_buf);
    const int yy_end = yy_at + (int)yy_length;
    const int *yy_known;
    size_t yy_token;
    if (MDFA_G(mdfa_scan_count) == 0) {
        MDFA_G(mdfa_memo_size) = 0; /* only remembered scans notice that the text has changed */
    }
    yy_known = yy_length > 0 ? mdfa_yy_recall(yy_key, yy_at, yy_end GEN_PASS_TOO) : NULL;
    yy_token = yy_known ? yy_length - (size_t)yy_known[MDFA_MEMO_TAILS + yy_length]
                        : mdfa_yy_split_once(yy_halves + yy_key, yy_length GEN_PASS_TOO);
    if (!yy_known && yy_length - yy_token > MDFA_LONG_CONTEXT) {
        const size_t yy_used = MDFA_G(mdfa_memo_size);
        int *yy_memo;
        MDFA_G(mdfa_memo_size) += MDFA_MEMO_TAILS + yy_length + 1;
        yy_memo =
            (int *)mdfa_yy_scratch(MDFA_MEMOS, MDFA_G(mdfa_memo_size) * sizeof(int) GEN_PASS_TOO) +
            yy_used;
        yy_memo[MDFA_MEMO_KEY] = yy_key;
        yy_memo[MDFA_MEMO_END] = yy_end;
        yy_memo[MDFA_MEMO_SIZE] = (int)yy_length;
        mdfa_yy_split_all(yy_halves + yy_key, yy_length, yy_memo + MDFA_MEMO_TAILS GEN_PASS_TOO);
    }
    return yy_token;
}
#endif

/* The length of the token, given that of the rule's match at the start of the unread text. */
MDFA_INLINE size_t mdfa_yy_token_length(int yy_rule, size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
#if GEN_SPLITS
    GEN_SPLITS
#endif
#if GEN_CONTEXTS
    switch (yy_rule) {
        GEN_CONTEXTS
    default:
        break;
    }
#else
        (void)
    yy_rule;
#endif
    return yy_length;
}
