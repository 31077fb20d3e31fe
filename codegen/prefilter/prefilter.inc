#ifndef MDFA_GUIDE
#define MDFA_GUIDE
typedef struct {
    mdfa_cursor resume; /* the prefilter has nothing more to say before this */
    ptrdiff_t credit;   /* the bytes that it has skipped, less what its calls have cost */
} mdfa_guide;

/* Notes a candidate. A prefilter that stops too often to pay its way is given a rest. */
MDFA_INLINE void mdfa_guide_to(mdfa_guide *guide, mdfa_cursor p, mdfa_cursor found,
                               mdfa_cursor end) {
    enum { mdfa_call_cost = 8, mdfa_most_credit = 64, mdfa_rest = 1024 };
    guide->credit +=
        (found - p < mdfa_most_credit ? found - p : (ptrdiff_t)mdfa_most_credit) - mdfa_call_cost;
    guide->credit = guide->credit < mdfa_most_credit ? guide->credit : (ptrdiff_t)mdfa_most_credit;
    if (MDFA_UNLIKELY(guide->credit < -mdfa_most_credit)) {
        guide->credit = -mdfa_most_credit / 2;
        guide->resume = end - found > mdfa_rest ? found + mdfa_rest : end;
    }
}
#endif

/* Skips the text in which no match starts; with `keeps_context`, all but its last byte. */
MDFA_INLINE mdfa_cursor GEN_PREFILTER(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end,
                                      mdfa_guide *guide, int rests, int keeps_context) {
    mdfa_cursor start = GEN_PREFILTER_find(text, p, end);
    if (start == end) {
        return guide->resume = end;
    }
    guide->resume = start + 1;
    if (rests) {
        mdfa_guide_to(guide, p, start, end);
    }
#if GEN_APPROACHES
#if GEN_COUNTS
    for (ptrdiff_t left = GEN_MAX_APPROACH;
         start != p && (GEN_APPROACHES) && (left -= (GEN_COUNTS) != 0) >= 0;) {
#else
    while (start != p && (GEN_APPROACHES)) {
#endif
        start--;
    }
#endif
    return keeps_context && start != p ? start - 1 : start;
}
