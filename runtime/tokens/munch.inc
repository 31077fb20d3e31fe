// Maximal munch in linear time, after Reps, "Maximal-munch tokenization in linear time" (1998).
//
// With the rules a*b and a on the text aaaa, the first scan reads to the end to find one `a`, and
// so would each later one. But after its token it was in the state "inside a*" and failed from
// there. The second scan is in that state too after one byte, so it stops. Reps remembers every
// failed (state, position); those at the current position are enough, advanced beside each scan.
//
// engine/scanner.c compiles this, and passes its Scanner along.
/* A scan for the longest match. It can pause where the text ends for now. */
typedef struct {
    uint32_t first;
    uint32_t state; /* 0 once it is over */
    int rule;
    size_t length;
    size_t reach; /* how far it has read */
#if GEN_HAS_MEMO
    GEN_LOOP_record *ahead; /* the remembered scans, advanced beside it */
    size_t count;
    uint8_t *seen; /* by state; all 0 between steps */
#endif
} GEN_LOOP_munch;

MDFA_INLINE void GEN_LOOP_begin(GEN_LOOP_munch *munch, unsigned start GEN_AND_DFA) {
    munch->first = munch->state = GEN_LOOP_start(start);
    munch->rule = 0;
    munch->length = munch->reach = 0;
#if GEN_HAS_MEMO
    munch->ahead = NULL;
    munch->count = 0;
    munch->seen = NULL;
#endif
}

#if GEN_HAS_MEMO
/* These rules can make a scan read far past its token. Doing that again for each token would take
   quadratic time, so such a scan is remembered, by its state where the unread text begins.
   Remembered scans advance beside the next one. If that meets one in the same state, its future is
   known, and it stops. */
enum { GEN_LOOP_slack = GEN_SLACK }; /* reading this far past a token is not worth remembering */

/* Moves the scans over the text, without repeats, and returns how many are left. */
static size_t GEN_LOOP_advance(GEN_LOOP_record *scans, size_t count, mdfa_cursor p, size_t size,
                               uint8_t *seen GEN_AND_DFA) {
    for (; size > 0 && count > 0; p++, size--) {
        size_t kept = 0;
        size_t i;
        for (i = 0; i < count; i++) {
            GEN_LOOP_record scan = scans[i];
            scan.state = (GEN_STATE_TYPE)GEN_LOOP_step(scan.state, *p);
#if GEN_KEEPS_MATCHES
            scan.distance -= scan.distance > 0;
#endif
            if (scan.state != 0 && !seen[scan.state]) {
                seen[scan.state] = 1;
                scans[kept++] = scan;
            }
        }
        for (i = 0; i < kept; i++) {
            seen[scans[i].state] = 0;
        }
        count = kept;
    }
    return count;
}

/* Lets copies of the remembered scans, kept in `ahead`, run beside one that has just begun. */
MDFA_INLINE void GEN_LOOP_recall(GEN_LOOP_munch *munch, const GEN_LOOP_record *scans, size_t count,
                                 GEN_LOOP_record *ahead, uint8_t *seen) {
    munch->ahead = ahead;
    munch->seen = seen;
    for (munch->count = 0; munch->count < count; munch->count++) {
        ahead[munch->count] = scans[munch->count];
    }
}

/* Advances those over the byte just read. If one is then in the scan's state, takes its future. */
MDFA_INLINE void GEN_LOOP_meet(GEN_LOOP_munch *munch, mdfa_cursor byte GEN_AND_DFA) {
    size_t i;
    munch->count = GEN_LOOP_advance(munch->ahead, munch->count, byte, 1, munch->seen GEN_PASS_DFA);
    for (i = 0; i < munch->count; i++) {
        if (munch->ahead[i].state == munch->state) {
#if GEN_KEEPS_MATCHES
            if (munch->ahead[i].distance > 0) {
                munch->rule = munch->ahead[i].rule;
                munch->length = munch->reach + munch->ahead[i].distance;
            }
#endif
            munch->state = 0;
        }
    }
}

/* Adds a finished scan to the remembered ones, and returns their count. */
MDFA_INLINE size_t GEN_LOOP_remember(const GEN_LOOP_munch *munch, GEN_LOOP_record *scans,
                                     size_t count GEN_AND_DFA) {
    if (count == GEN_MEMO_SIZE) {
        return count;
    }
    scans[count].state = (GEN_STATE_TYPE)munch->first;
#if GEN_KEEPS_MATCHES
    scans[count].rule = munch->rule;
    scans[count].distance = munch->length;
#endif
    return count + 1;
}
#endif

/* Reads on, in the text from the scan's beginning to `end`. */
MDFA_INLINE void GEN_LOOP_read(GEN_LOOP_munch *munch, mdfa_cursor text,
                               mdfa_cursor end GEN_AND_DFA) {
    mdfa_cursor p = text + munch->reach;
    while (munch->state != 0 && p != end) {
        const uint32_t state = munch->state;
        int rule;
        munch->state = GEN_LOOP_step(state, *p++);
#if GEN_SKIPS_RUNS
        /* Steps from one state need not wait for each other. */
#if GEN_HAS_MEMO
        if (munch->state == state && munch->count == 0) {
#else
        if (munch->state == state) {
#endif
            while (p != end && GEN_LOOP_step(state, *p) == state) {
                p++;
            }
        }
#endif
        munch->reach = (size_t)(p - text);
        rule = GEN_LOOP_verdict(munch->state, GEN_SIDE);
        if (rule != 0) {
            munch->rule = rule;
            munch->length = munch->reach;
        }
#if GEN_HAS_MEMO
        if (munch->count > 0) {
            GEN_LOOP_meet(munch, p - 1 GEN_PASS_DFA);
        }
#endif
    }
}
