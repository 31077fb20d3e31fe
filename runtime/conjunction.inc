// pipeline/conjunction.h has the idea.
#ifndef MDFA_CONJUNCTION
#define MDFA_CONJUNCTION
/* Conditions on what follows a position. Each has a DFA that reads the text backwards, and says at
   each position whether it holds there. */
typedef struct {
    size_t count;
    int is_by_line;  /* none reads a newline */
    int is_anchored; /* they can hold only where a line begins, or without lines the text */
    int is_utf8;
    const uint32_t *places; /* for each: its height, and where its cells and its verdicts begin */
    const uint16_t *starts; /* by the side after */
    const uint8_t *classes;
    const uint16_t *cells;   /* by class, then by state */
    const uint8_t *verdicts; /* by state: a bit for each side before at which it holds */
} mdfa_conjunction;

MDFA_INLINE size_t mdfa_condition_step(const mdfa_conjunction *all, size_t i, size_t state,
                                       unsigned byte) {
    return (all->cells + all->places[3 * i + 1] +
            (size_t)all->places[3 * i] * all->classes[256 * i + byte])[state];
}

MDFA_INLINE unsigned mdfa_condition_verdict(const mdfa_conjunction *all, size_t i, size_t state) {
    return all->verdicts[all->places[3 * i + 2] + state];
}

/* Whether all hold at `first`, given that none reads past `last`. */
MDFA_INLINE int mdfa_conjunction_holds(const mdfa_conjunction *all, mdfa_cursor text,
                                       mdfa_cursor first, mdfa_cursor last, mdfa_cursor end) {
    int holds = 1;
    for (size_t i = 0; holds && i < all->count; i++) {
        size_t state = all->starts[MDFA_SIDES * i + mdfa_side_after(last, end)];
        for (mdfa_cursor p = last; p != first;) {
            state = mdfa_condition_step(all, i, state, *--p);
        }
        holds = (int)(mdfa_condition_verdict(all, i, state) >> mdfa_side_before(text, first) & 1);
    }
    return holds;
}

/* The first position from `first` to `last` at which all hold, or MDFA_NIL. They run side by side.
 */
MDFA_INLINE size_t mdfa_conjunction_first(const mdfa_conjunction *all, mdfa_cursor text,
                                          mdfa_cursor first, mdfa_cursor last, mdfa_cursor end,
                                          uint16_t *states) {
    size_t found = MDFA_NIL;
    unsigned sides = ~0U;
    for (size_t i = 0; i < all->count; i++) {
        states[i] = all->starts[MDFA_SIDES * i + mdfa_side_after(last, end)];
        sides &= mdfa_condition_verdict(all, i, states[i]);
    }
    for (mdfa_cursor p = last;;) {
        if ((sides >> mdfa_side_before(text, p) & 1) &&
            (!all->is_utf8 || mdfa_align(text, p, end) == p)) {
            found = (size_t)(p - text);
        }
        if (p == first) {
            return found;
        }
        p--;
        sides = ~0U;
        for (size_t i = 0; i < all->count; i++) {
            states[i] = (uint16_t)mdfa_condition_step(all, i, states[i], *p);
            sides &= mdfa_condition_verdict(all, i, states[i]);
        }
    }
}

/* The same from the reader on, which moves as far as is read. `states` has room for one of each
   condition. */
MDFA_INLINE size_t mdfa_conjunction_find(const mdfa_conjunction *all, mdfa_reader *reader,
                                         uint16_t *states) {
    const mdfa_cursor text = reader->text;
    const mdfa_cursor end = reader->end;
    for (mdfa_cursor p = reader->p;; p++) {
        const mdfa_cursor first = p;
        p = all->is_by_line ? p : end;
        while (p != end && *p != '\n') {
            p++;
        }
        const size_t found = !all->is_anchored
                                 ? mdfa_conjunction_first(all, text, first, p, end, states)
                             : (first == text || (all->is_by_line && first[-1] == '\n')) &&
                                     mdfa_conjunction_holds(all, text, first, p, end)
                                 ? (size_t)(first - text)
                                 : MDFA_NIL;
        if (found != MDFA_NIL || p == end) {
            reader->p = p;
            return found;
        }
    }
}
#endif
