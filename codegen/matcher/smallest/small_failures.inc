// Reps's memo, as runtime/tokens/munch.inc explains it, in the least code.
/* A scan may read far past its token, so the states that it failed from are kept. They advance
   beside the next scan, which stops if it meets one. A list begins with its length. */
static void GEN_MACHINE_copy(volatile GEN_STATE_TYPE *to, const GEN_STATE_TYPE *from) {
    size_t i = from[0];
    do {
        to[i] = from[i]; /* volatile, or a compiler would call memcpy */
    } while (i-- > 0);
}

/* The last of the list is the scan itself, whose new state this gives. */
static size_t GEN_MACHINE_advance(GEN_STATE_TYPE *list, unsigned c) {
    size_t state = 0;
    size_t kept = 0;
    for (size_t i = 1; i <= list[0]; i++) {
        kept += i == 1 || state != 0;
        state = GEN_MACHINE_step(list[i], c);
        for (size_t j = 1; j < kept; j++) {
            state = list[j] == state ? 0 : state;
        }
        list[kept] = (GEN_STATE_TYPE)state;
    }
    list[0] = (GEN_STATE_TYPE)kept;
    return state;
}

/* Moves the runs over the text, as long as some is left. */
static void GEN_MACHINE_pass(GEN_STATE_TYPE *list, mdfa_cursor p, mdfa_cursor end) {
    while (p < end && list[0] > 0) {
        const size_t last = GEN_MACHINE_advance(list, *p++);
        list[0] = (GEN_STATE_TYPE)(list[0] - (last == 0));
    }
}

/* The scan's next state. A run that it meets may still report its own token for a few bytes. */
static size_t GEN_MACHINE_beside(GEN_STATE_TYPE *list, size_t state, unsigned c, size_t at) {
    const size_t next = GEN_MACHINE_advance(list, c);
    return at > GEN_LAG ? next : GEN_MACHINE_step(state, c);
}
