// Maximal munch by a tagged DFA: the slow path of `scan` and `push` where lookahead is bounded.
/* A scan that can pause. Its first three registers are its start, its position and nil. */
typedef struct {
    size_t state; /* 0 once it is over */
    int rule;
    size_t *registers;
    size_t *spans;
#if GEN_FAILURE_COUNT
    GEN_STATE_TYPE *ahead; /* the failed runs, advanced beside it */
#endif
} GEN_TAGGED_munch;

MDFA_INLINE void GEN_TAGGED_begin(GEN_TAGGED_munch *munch, mdfa_reader *reader) {
    munch->state = GEN_TAGGED_first(reader);
    munch->rule = 0;
    for (size_t i = 0; i < GEN_REGISTER_COUNT; i++) {
        munch->registers[i] = i == 2 ? MDFA_NIL : (size_t)(reader->p - reader->text);
    }
}

/* Reads on until it is over, or what is still to come can matter. */
MDFA_INLINE void GEN_TAGGED_read(GEN_TAGGED_munch *munch, mdfa_reader *reader, int last) {
    const mdfa_cursor end = reader->end;
    mdfa_cursor p = reader->p;
    size_t state = munch->state;
    while (state != 0 && (p != end || last || !(GEN_TAGGED_leads_on[state / 8] >> state % 8 & 1))) {
        const size_t position = (size_t)(p - reader->text);
        const unsigned symbol = p != end ? mdfa_take_symbol(GEN_DECODER, &p, end) : 256;
        size_t target = (GEN_TAGGED_cells + GEN_TAGGED_columns[symbol])[state - 1];
        if (target > GEN_STOP + 1) {
            munch->registers[1] = position;
            target = GEN_TAGGED_perform(target - GEN_STOP - 2, reader->text, munch->registers,
                                        &munch->rule, munch->spans);
        }
        state = target != GEN_STOP ? target + 1 : 0;
#if GEN_FAILURE_COUNT
        if (munch->ahead[0] > 0 && GEN_TAGGED_advance(munch->ahead, symbol, state) &&
            position + 1 > munch->registers[0] + GEN_LAG) {
            state = 0;
        }
#endif
    }
    munch->state = state;
    reader->p = p;
}
