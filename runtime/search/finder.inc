// The successive matches in a text, which may come in pieces. pipeline/find_plan.c has the idea.
// This part moves the finder; stand_by.inc and find.inc follow it. engine/finder.c compiles them.
MDFA_INLINE void GEN_FINDER_begin(GEN_KEEPER *f) {
    f->position = f->end = f->open = f->pending = f->credit = f->careful_until = 0;
    f->given = MDFA_NIL;
    f->is_origin = 1;
    f->context = 0;
}

/* The text before the position that no match depends on. */
MDFA_INLINE size_t GEN_FINDER_spent(const GEN_KEEPER *f) {
    const size_t position = f->position < f->end ? f->position : f->end;
    return position > GEN_KEPT ? position - GEN_KEPT : 0;
}

MDFA_INLINE size_t GEN_FINDER_release(GEN_KEEPER *f) {
    const size_t spent = GEN_FINDER_spent(f);
    f->position -= spent;
    f->end -= spent;
    f->careful_until -= f->careful_until < spent ? f->careful_until : spent;
    f->given -= f->given != MDFA_NIL ? 2 * spent : 0;
    return spent;
}

/* At the position, in the text from `base` on. */
MDFA_ALWAYS_INLINE mdfa_reader GEN_FINDER_reader(const GEN_KEEPER *f, const char *text,
                                                 size_t base) {
    mdfa_reader reader =
        mdfa_reader_at(mdfa_at(text, base), mdfa_at(text, f->position), mdfa_at(text, f->end));
#if GEN_TRACKS_ORIGIN
    reader.origin = f->is_origin ? reader.p : NULL;
#endif
#if GEN_MAY_CARRY
    reader.known.p = GEN_CARRIES ? reader.p : reader.text;
    reader.known.context = f->context;
#endif
    return reader;
}

/* `is_origin` says that a match has led there, so that the next search begins there too. */
MDFA_ALWAYS_INLINE void GEN_FINDER_move(GEN_KEEPER *f, const char *text, size_t next,
                                        int is_origin) {
    (void)text, (void)is_origin;
#if GEN_MAY_ALIGN
    if (GEN_ALIGNS_POSITION && next < f->end) {
        next = (size_t)(mdfa_align(mdfa_at(text, 0), mdfa_at(text, next), mdfa_at(text, f->end)) -
                        mdfa_at(text, 0));
    }
#endif
#if GEN_MAY_CARRY
    if (GEN_CARRIES && next <= f->end) {
        mdfa_known known = {mdfa_at(text, f->position), f->context};
        f->context = GEN_CARRY(f, known, mdfa_at(text, next));
    }
#endif
#if GEN_TRACKS_ORIGIN
    f->is_origin = is_origin;
#endif
    f->position = next;
}

#if GEN_STREAMS
/* How much of the text begins with the first open start. The DFA reads backward, and is dead in
   state 0. */
MDFA_INLINE size_t GEN_FINDER_open_part(GEN_KEEPER *f, const char *text) {
    const mdfa_cursor end = mdfa_at(text, f->end);
    const mdfa_cursor floor =
        mdfa_at(text, f->end - f->position > GEN_LONGEST ? f->end - GEN_LONGEST : f->position);
    mdfa_cursor first = end;
    uint32_t state = 1;
    for (mdfa_cursor p = end; state != 0 && p != floor;) {
        const unsigned symbol = mdfa_take_backward(GEN_OPEN_DECODER, floor, &p);
        state = GEN_OPEN_STEP;
        first = GEN_IS_OPEN ? p : first;
    }
    return (size_t)(end - first);
}
#endif
