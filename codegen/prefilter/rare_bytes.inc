#if MDFA_WIDTH
MDFA_INLINE uint64_t GEN_PREFILTER_places(mdfa_cursor p) {
#if GEN_MORE
    const mdfa_lanes likely = GEN_TEST;
    return mdfa_mask(likely) ? mdfa_mask(likely & GEN_MORE) : 0;
#else
    return mdfa_mask(GEN_TEST);
#endif
}
#endif

#if GEN_WIDE_TEST
#if MDFA_WIDE
MDFA_WIDELY_INLINE mdfa_wide_lanes GEN_PREFILTER_likely(mdfa_cursor p) {
    return GEN_WIDE_TEST;
}

MDFA_WIDELY_INLINE uint64_t GEN_PREFILTER_confirmed(mdfa_cursor p, mdfa_wide_lanes likely) {
#if GEN_MORE
    return mdfa_wide_mask(likely & GEN_WIDE_MORE);
#else
    (void)p;
    return mdfa_wide_mask(likely);
#endif
}

/* Stops at a place that passes, or at the first after `last` that it has not seen. */
MDFA_WIDELY mdfa_cursor GEN_PREFILTER_leap(mdfa_cursor p, mdfa_cursor last) {
    /* After the first round, the loads for the rarest byte cross no line of the cache. */
    size_t step = (size_t)2 * MDFA_WIDE - (size_t)((uintptr_t)(p + GEN_RAREST) % MDFA_WIDE);
    for (; p <= last; p += step, step = (size_t)2 * MDFA_WIDE) {
        const mdfa_wide_lanes first = GEN_PREFILTER_likely(p);
        const mdfa_wide_lanes second = GEN_PREFILTER_likely(p + MDFA_WIDE);
        if (mdfa_wide_mask(first | second)) {
            const uint64_t early = GEN_PREFILTER_confirmed(p, first);
            const uint64_t late = GEN_PREFILTER_confirmed(p + MDFA_WIDE, second);
            if (early | late) {
                return p + (early ? 0 : MDFA_WIDE) + mdfa_first(early ? early : late);
            }
        }
    }
    return p;
}
#endif
#endif

/* The first place from p on where the bytes that every match contains may stand, or end. */
MDFA_INLINE mdfa_cursor GEN_PREFILTER_find(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
#if GEN_BEHIND
    if (p - text < GEN_BEHIND) {
        return p;
    }
    text += GEN_BEHIND;
#endif
#if GEN_WIDE_TEST
#if MDFA_WIDE
    if (end - p >= 4 * MDFA_WIDE + GEN_REACH && MDFA_HAS_WIDE) {
        const mdfa_cursor last = end - (2 * MDFA_WIDE + GEN_REACH);
        if ((p = GEN_PREFILTER_leap(p, last)) <= last) {
            return p;
        }
    }
#endif
#endif
#if MDFA_WIDTH
    if (end - text >= MDFA_WIDTH + GEN_REACH) {
        const mdfa_cursor last = end - (MDFA_WIDTH + GEN_REACH);
        for (; p < last; p += MDFA_WIDTH) {
            uint64_t found = GEN_PREFILTER_places(p);
#if GEN_SIFTS
            found = found ? mdfa_sift(GEN_FIRST_CHARACTERS, p, end, found) : 0;
#endif
            if (found) {
                return p + mdfa_first(found);
            }
        }
        /* The last vector overlaps places that are already behind. */
        const uint64_t found =
            p - last < MDFA_WIDTH ? GEN_PREFILTER_places(last) >> ((p - last) * MDFA_LANE_BITS) : 0;
        return found ? p + mdfa_first(found) : end;
    }
#endif
    (void)text;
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
