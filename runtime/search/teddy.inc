// prefilter/teddy.c has the idea. engine/prefilter.c compiles this, and passes its finder along.
#if MDFA_WIDE
MDFA_WIDELY_INLINE uint64_t GEN_PREFILTER_places(mdfa_cursor p GEN_AND_FINDER) {
    return mdfa_wide_mask((mdfa_wide_lanes)((GEN_WIDE_TEST) != 0));
}

/* There must be half a vector of places from p on. The last vector overlaps the one before, or is
   made of two halves that do. */
MDFA_WIDELY mdfa_cursor GEN_PREFILTER_leap(mdfa_cursor p, mdfa_cursor end GEN_AND_FINDER) {
    enum { mdfa_half = MDFA_WIDE / 2 };
    if (end - p < MDFA_WIDE + GEN_REACH) {
        const mdfa_cursor last = end - (mdfa_half + GEN_REACH);
        const uint64_t found = mdfa_wide_mask((mdfa_wide_lanes)((GEN_HALVES_TEST) != 0));
        if (!found) {
            return end;
        }
        return mdfa_first(found) < mdfa_half ? p + mdfa_first(found)
                                             : last + (mdfa_first(found) - mdfa_half);
    }
    const mdfa_cursor last = end - (MDFA_WIDE + GEN_REACH);
    for (; p < last; p += MDFA_WIDE) {
        uint64_t found = GEN_PREFILTER_places(p GEN_PASS_FINDER);
#if GEN_SIFTS
        found = found ? mdfa_sift(GEN_FIRST_CHARACTERS, p, end, found) : 0;
#endif
        if (found) {
            return p + mdfa_first(found);
        }
    }
    const uint64_t found = GEN_PREFILTER_places(last GEN_PASS_FINDER);
    return found ? last + mdfa_first(found) : end;
}
#endif

/* The first place from p on where one of the spellings that every match has may stand, or end. */
MDFA_INLINE mdfa_cursor GEN_PREFILTER_find(mdfa_cursor text, mdfa_cursor p,
                                           mdfa_cursor end GEN_AND_FINDER) {
    (void)text;
#if GEN_LOOKS_BEHIND
    if (p - text < GEN_BEHIND) {
        return p;
    }
#endif
#if MDFA_WIDE
    if (end - p >= MDFA_WIDE / 2 + GEN_REACH && MDFA_HAS_WIDE) {
        return GEN_PREFILTER_leap(p, end GEN_PASS_FINDER);
    }
#endif
    for (; end - p > GEN_REACH; p++) {
#if GEN_SIFTS
        if ((GEN_BYTE_TEST) && (end - p < 3 || mdfa_can_begin(GEN_FIRST_CHARACTERS, p))) {
#else
        if (GEN_BYTE_TEST) {
#endif
            return p;
        }
    }
    return end;
}
