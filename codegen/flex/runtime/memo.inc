// The remembered scans of codegen/loops/munch.inc, on a text that the user's code may change.
/* What a remembered scan knows holds only for the text that it read. So that is copied, and is
   compared with the buffer before each use. To stay linear, comparisons go only MDFA_NEAR bytes
   ahead once they have taken 4 GiB more than that, unless one has ever found a change. */
enum { MDFA_NEAR = 1024 };
#define MDFA_ALLOWANCE ((uint64_t)1 << 32)

typedef struct {
    GEN_LOOP_record yy_here[GEN_MEMO_SIZE];
    GEN_LOOP_record yy_ahead[GEN_MEMO_SIZE];
    uint8_t yy_seen[GEN_MEMO_SIZE];
    size_t yy_from; /* where the unread text is in the copy */
    size_t yy_size; /* of the copy from there */
    uint64_t yy_compared;
    int yy_compares_all;
} mdfa_yy_scans;
#define MDFA_REMEMBERED ((mdfa_yy_scans *)MDFA_G(mdfa_scratch)[MDFA_SCANS])
#define MDFA_COPIED ((char *)MDFA_G(mdfa_scratch)[MDFA_COPY] + MDFA_REMEMBERED->yy_from)

/* Lets the remembered scans run beside a new one, if the text is still theirs. */
static void mdfa_yy_recall_scans(GEN_LOOP_munch *yy_munch GEN_AND_SCANNER) {
    GEN_GUTS
    mdfa_yy_scans *yy_scans = MDFA_REMEMBERED;
    size_t yy_size;
    if (MDFA_G(mdfa_scan_count) == 0) {
        return;
    }
    yy_size = yy_scans->yy_size;
#ifndef MINDFA_NO_FORESIGHT
    if (yy_size > MDFA_NEAR && !yy_scans->yy_compares_all) {
        yy_scans->yy_compared += yy_size - MDFA_NEAR;
        yy_size = yy_scans->yy_compared > MDFA_ALLOWANCE ? (size_t)MDFA_NEAR : yy_size;
    }
#endif
    if (yy_scans->yy_size > (size_t)(MDFA_G(mdfa_limit) - YY_G(yy_c_buf_p)) ||
        memcmp(MDFA_COPIED, YY_G(yy_c_buf_p), yy_size) != 0) {
        yy_scans->yy_compares_all = 1;
        mdfa_yy_forget(GEN_PASS);
    }
    GEN_LOOP_recall(yy_munch, yy_scans->yy_here, MDFA_G(mdfa_scan_count), yy_scans->yy_ahead,
                    yy_scans->yy_seen);
}

/* Moves the remembered scans over text that is being consumed. They end where the copy does. */
static void mdfa_yy_pass(size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    mdfa_yy_scans *yy_scans = MDFA_REMEMBERED;
    if (MDFA_G(mdfa_scan_count) == 0 || yy_length >= yy_scans->yy_size) {
        mdfa_yy_forget(GEN_PASS);
        return;
    }
    MDFA_G(mdfa_scan_count) =
        GEN_LOOP_advance(yy_scans->yy_here, MDFA_G(mdfa_scan_count), (mdfa_cursor)MDFA_COPIED,
                         yy_length, yy_scans->yy_seen);
    yy_scans->yy_from += yy_length;
    yy_scans->yy_size -= yy_length;
}

/* Makes the copy hold at least that much of the unread text. */
static void mdfa_yy_copy(size_t yy_size GEN_AND_SCANNER) {
    GEN_GUTS
    mdfa_yy_scans *yy_scans = MDFA_REMEMBERED;
    size_t yy_kept = yy_scans->yy_size;
    if (MDFA_G(mdfa_scan_count) == 0 || (yy_size > yy_kept && yy_scans->yy_from > yy_kept)) {
        yy_scans->yy_from = yy_kept = 0;
    }
    if (yy_size > yy_kept) {
        mdfa_yy_scratch(MDFA_COPY, yy_scans->yy_from + yy_size GEN_PASS_TOO);
        memcpy(MDFA_COPIED + yy_kept, YY_G(yy_c_buf_p) + yy_kept, yy_size - yy_kept);
        yy_scans->yy_size = yy_size;
    }
}

/* Remembers a finished scan if it read far past its token, and moves on past that. */
static void mdfa_yy_remember(const GEN_LOOP_munch *yy_munch, size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    if (mdfa_yy_reach_of(yy_munch) > yy_length + GEN_LOOP_slack) {
        if (!MDFA_REMEMBERED) {
            memset(mdfa_yy_scratch(MDFA_SCANS, sizeof(mdfa_yy_scans) GEN_PASS_TOO), 0,
                   sizeof(mdfa_yy_scans));
        }
        mdfa_yy_copy(mdfa_yy_reach_of(yy_munch) GEN_PASS_TOO);
        MDFA_G(mdfa_scan_count) =
            GEN_LOOP_remember(yy_munch, MDFA_REMEMBERED->yy_here, MDFA_G(mdfa_scan_count));
    }
    mdfa_yy_pass(yy_length GEN_PASS_TOO);
}
