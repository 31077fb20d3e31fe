// The last part of finder.inc.
#if GEN_MAY_STAND_BY
/* Pays for reading that much again, if the credit lasts. */
MDFA_INLINE int GEN_FINDER_affords(GEN_KEEPER *f, size_t size) {
    const size_t price = size / GEN_REREADINGS_ALLOWED + 1;
    const int affords = price <= f->credit;
    f->credit -= affords ? price : 0;
    return affords;
}

MDFA_OUTLINE void GEN_FINDER_take_care(GEN_KEEPER *f, size_t until) {
    GEN_BEGIN_CARE(f);
    f->careful_until = until;
    f->given = MDFA_NIL;
}

/* It goes on for as long as it remembers something. */
MDFA_INLINE int GEN_FINDER_carefully(GEN_KEEPER *f, const char *text, int last, size_t *spans) {
    int rule = 0;
    while (rule == 0 && f->position < f->careful_until && f->position <= f->end) {
        rule = f->position == f->end && !last ? -2 : GEN_ATTEMPT(f, text, last, spans);
        if (GEN_HAS_MEMORIES && f->careful_until <= f->position) {
            f->careful_until = f->position + 1;
        }
    }
    return rule;
}
#endif

/* Takes note of a new text. Gives the answer of the call, or -1 if that is for the search. */
MDFA_OUTLINE int GEN_FINDER_prepare(GEN_KEEPER *f, const char *text, size_t len, int last,
                                    size_t *spans) {
    const size_t end = GEN_IS_UTF && !last ? mdfa_whole_characters(mdfa_at(text, 0), len) : len;
    if (end > f->end) {
        f->credit = (f->credit < f->end ? f->credit : f->end) + (end - f->end);
        f->pending += end - f->end;
        f->end = end;
    }
    f->given = MDFA_NIL;
#if GEN_MAY_STAND_BY
    const int rule = GEN_FINDER_carefully(f, text, last, spans);
    if (rule != 0) {
        return rule;
    }
#else
    (void)spans;
#endif
    if (f->position > f->end) {
        return 0;
    }
#if GEN_STREAMS
    f->open = last ? 0 : GEN_OPEN_PART(f, text);
#endif
    f->given = 2 * len + (last != 0);
    return -1;
}

#if GEN_STREAMS
/* No match starts before the open part. Returns whether to wait for more text, and then to search
   that part again. This is linear as long as most of what was pending has been passed. */
MDFA_OUTLINE int GEN_FINDER_waits(GEN_KEEPER *f, const char *text, int has_match,
                                  int seems_certain) {
    const int is_outdated = f->position + f->open > f->end; /* a match has covered its start */
    if (f->position + f->open < f->end && !(GEN_KEEPS && has_match)) {
        GEN_FINDER_move(f, text, f->end - f->open, 0);
    }
    f->given = is_outdated ? MDFA_NIL : f->given;
#if GEN_MAY_STAND_BY
    const size_t rest = f->end - f->position;
    const size_t passed = f->pending > rest ? f->pending - rest : 0;
    const int is_stuck = !is_outdated && (seems_certain || rest / 4 > passed + GEN_SHORT_REST);
    const int is_broke = (is_outdated || is_stuck) && !GEN_FINDER_affords(f, rest);
    f->pending = is_outdated ? f->pending : rest;
    if ((is_stuck || is_broke) && GEN_STANDS_BY) {
        GEN_FINDER_take_care(f, is_broke ? f->end : f->position + 1);
        return 0;
    }
#else
    (void)seems_certain;
#endif
    return !is_outdated;
}
#endif

/* The rule of the next match, whose spans it writes; 0 after the last; or -2 if it needs more. */
MDFA_ALWAYS_INLINE int GEN_FINDER_next(GEN_KEEPER *f, const char *text, size_t len, int last,
                                       size_t *spans) {
    for (;;) {
        if (MDFA_UNLIKELY(f->given != 2 * len + (last != 0))) {
#if GEN_HAS_MEMO
            if (GEN_FINDER_remembers_one(f)) {
                const int rule = GEN_FINDER_beside_one(f, text, spans);
                if (rule != 0) {
                    return rule;
                }
            }
#endif
            const int answer = GEN_FINDER_prepare(f, text, len, last, spans);
            if (answer != -1) {
                return answer;
            }
        }
        mdfa_reader reader = GEN_FINDER_reader(f, text, 0);
        const int rule = GEN_SEARCH(&reader, spans);
        if (rule != 0 && (last || spans[0] + f->open < f->end)) {
            GEN_FINDER_move(f, text, spans[1] + (spans[0] == spans[1]), 1);
#if GEN_MAY_BE_EMPTY
            f->given = f->position > f->end ? MDFA_NIL : f->given;
#endif
#if GEN_MAY_OVERRUN
            const size_t reached = (size_t)(reader.p - reader.text);
            if (MDFA_UNLIKELY(reached > spans[1] + GEN_FREE_OVERRUN) &&
                !GEN_FINDER_affords(f, reached - spans[1]) && GEN_STANDS_BY) {
                GEN_FINDER_take_care(f, reached);
            }
#endif
            return rule;
        }
#if GEN_STREAMS
        if (!last) {
            if (GEN_FINDER_waits(f, text, rule != 0, rule != 0 && reader.p != reader.end)) {
                return -2;
            }
            continue;
        }
#endif
        f->position = f->end + 1;
        f->given = MDFA_NIL;
        return 0;
    }
}
