// The scan by table, for the few tokens that the direct code leaves unsettled.
#if GEN_REJECT
#define MDFA_FIRST_RULE(yy_verdict) (int)mdfa_yy_rules[mdfa_yy_first_rule[yy_verdict]]
#else
#define MDFA_FIRST_RULE(yy_verdict) (yy_verdict)
#endif
#define MDFA_TOKEN_LENGTH(yy_match) \
    mdfa_yy_token_length(MDFA_FIRST_RULE((yy_match).yy_verdict), (yy_match).yy_length GEN_PASS_TOO)
#define MDFA_MEETS_LIMIT(yy_match) (yy_bp + (yy_match).yy_reach == YY_G(mdfa_limit))

#if !GEN_LINEAR
#define MDFA_IS_UNSETTLED MDFA_MEETS_LIMIT
#else
/* These rules can make a scan read far past its token. Doing that again for each token would take
   quadratic time, so such a scan is remembered: its state where the unread text begins, and the
   match that it goes on to find. Remembered scans advance beside the next one. If that meets one in
   the same state, its future is known, and it stops. */
#define MDFA_SLACK 32 /* reading this far past a token is not worth remembering */
#define MDFA_IS_UNSETTLED(yy_match)                            \
    (MDFA_MEETS_LIMIT(yy_match) || (yy_match).yy_reach == 0 || \
     (yy_match).yy_reach - MDFA_TOKEN_LENGTH(yy_match) > MDFA_SLACK)

typedef struct {
    uint32_t yy_state;
    int yy_verdict;
    size_t yy_distance; /* to the end of its match; 0 once that is behind */
} mdfa_yy_scan_record;

typedef struct {
    mdfa_yy_scan_record yy_here[GEN_STATE_COUNT + 1];
    mdfa_yy_scan_record yy_ahead[GEN_STATE_COUNT + 1];
    char yy_seen[GEN_STATE_COUNT + 1];
} mdfa_yy_scans;

#define MDFA_REMEMBERED ((mdfa_yy_scans *)YY_G(mdfa_scratch)[MDFA_SCANS])

/* Moves the scans over a byte, without repeats, and returns how many are left. */
static size_t mdfa_yy_advance(mdfa_yy_scan_record *yy_scans, size_t yy_count, char yy_c,
                              char *yy_seen) {
    size_t yy_kept = 0;
    size_t yy_i;
    for (yy_i = 0; yy_i < yy_count; yy_i++) {
        mdfa_yy_scan_record yy_scan = yy_scans[yy_i];
        yy_scan.yy_state = GEN_LOOP_step(yy_scan.yy_state, YY_SC_TO_UI(yy_c));
        yy_scan.yy_distance -= yy_scan.yy_distance > 0;
        if (yy_scan.yy_state != 0 && !yy_seen[yy_scan.yy_state]) {
            yy_seen[yy_scan.yy_state] = 1;
            yy_scans[yy_kept++] = yy_scan;
        }
    }
    for (yy_i = 0; yy_i < yy_kept; yy_i++) {
        yy_seen[yy_scans[yy_i].yy_state] = 0;
    }
    return yy_kept;
}

/* Advances the scans ahead over the byte just read. If one is in this state, takes its future. */
static int mdfa_yy_meet(mdfa_yy_match *yy_match, uint32_t yy_state,
                        size_t *yy_count GEN_AND_SCANNER) {
    GEN_GUTS
    mdfa_yy_scan_record *yy_scans = MDFA_REMEMBERED->yy_ahead;
    size_t yy_i;
    *yy_count = mdfa_yy_advance(yy_scans, *yy_count, YY_G(yy_c_buf_p)[yy_match->yy_reach - 1],
                                MDFA_REMEMBERED->yy_seen);
    for (yy_i = 0; yy_i < *yy_count; yy_i++) {
        if (yy_scans[yy_i].yy_state == yy_state) {
            if (yy_scans[yy_i].yy_distance > 0) {
                yy_match->yy_verdict = yy_scans[yy_i].yy_verdict;
                yy_match->yy_length = yy_match->yy_reach + yy_scans[yy_i].yy_distance;
            }
            return 1;
        }
    }
    return 0;
}

/* Moves the remembered scans over text that is being consumed. */
static void mdfa_yy_pass(const char *yy_text, size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    for (; yy_length > 0 && YY_G(mdfa_scan_count) > 0; yy_length--) {
        YY_G(mdfa_scan_count) = mdfa_yy_advance(MDFA_REMEMBERED->yy_here, YY_G(mdfa_scan_count),
                                                *yy_text++, MDFA_REMEMBERED->yy_seen);
    }
}

static void mdfa_yy_remember(mdfa_yy_match yy_match, uint32_t yy_first GEN_AND_SCANNER) {
    GEN_GUTS
    const size_t yy_length = MDFA_TOKEN_LENGTH(yy_match);
    if (yy_match.yy_reach > yy_length + MDFA_SLACK && YY_G(mdfa_scan_count) <= GEN_STATE_COUNT) {
        mdfa_yy_scan_record *yy_scan;
        if (!MDFA_REMEMBERED) {
            memset(mdfa_yy_scratch(MDFA_SCANS, sizeof(mdfa_yy_scans) GEN_PASS_TOO), 0,
                   sizeof(mdfa_yy_scans));
        }
        yy_scan = &MDFA_REMEMBERED->yy_here[YY_G(mdfa_scan_count)++];
        yy_scan->yy_state = yy_first;
        yy_scan->yy_verdict = yy_match.yy_verdict;
        yy_scan->yy_distance = yy_match.yy_length;
    }
    mdfa_yy_pass(YY_G(yy_c_buf_p), yy_length GEN_PASS_TOO);
}
#endif

/* Finds the longest match, reading more input only while a longer one is possible. The match is
   empty at the end of the input. */
MDFA_OUTLINE mdfa_yy_match mdfa_yy_scan_by_table(unsigned yy_entry GEN_AND_SCANNER) {
    GEN_GUTS
    mdfa_yy_match yy_match = {0, 0, 0};
    uint32_t yy_state = GEN_LOOP_start(yy_entry);
#if GEN_LINEAR
    size_t yy_ahead = YY_G(mdfa_scan_count);
    if (yy_ahead > 0) {
        memcpy(MDFA_REMEMBERED->yy_ahead, MDFA_REMEMBERED->yy_here,
               yy_ahead * sizeof(mdfa_yy_scan_record));
    }
#endif
    MDFA_TEXT = YY_G(yy_c_buf_p) - YY_MORE_ADJ;
    while (mdfa_yy_leads_on[yy_state]) {
        if (YY_G(yy_c_buf_p) + yy_match.yy_reach == YY_G(mdfa_limit)) {
#if GEN_DEBUG
            if (yy_flex_debug) {
                fputs("--(end of buffer or a NUL)\n", stderr);
            }
#endif
            if (!mdfa_yy_refill(GEN_PASS)) {
                break;
            }
        }
        yy_state = GEN_LOOP_step(yy_state, YY_SC_TO_UI(YY_G(yy_c_buf_p)[yy_match.yy_reach++]));
        if (GEN_LOOP_verdict(yy_state, 0) != 0) {
            yy_match.yy_verdict = GEN_LOOP_verdict(yy_state, 0);
            yy_match.yy_length = yy_match.yy_reach;
        }
#if GEN_LINEAR
        if (yy_ahead > 0 && mdfa_yy_meet(&yy_match, yy_state, &yy_ahead GEN_PASS_TOO)) {
            break;
        }
#endif
    }
#if GEN_LINEAR
    mdfa_yy_remember(yy_match, GEN_LOOP_start(yy_entry) GEN_PASS_TOO);
#endif
    return yy_match;
}
