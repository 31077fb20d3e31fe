// The table a step at a time. States count from 1 here, and 0 is the dead one.
MDFA_INLINE size_t GEN_TAGGED_first(mdfa_reader *reader) {
    const mdfa_cursor p = reader->p;
    const size_t state = GEN_TAGGED_starts[GEN_START];
    return state != GEN_STOP ? state + 1 : 0;
}

MDFA_INLINE size_t GEN_TAGGED_step(size_t state, unsigned symbol) {
    const size_t cell = (GEN_TAGGED_cells + GEN_TAGGED_columns[symbol])[state - 1];
    const size_t target = cell > GEN_STOP + 1 ? GEN_TAGGED_code[cell - GEN_STOP - 2] : cell;
    return target != GEN_STOP ? target + 1 : 0;
}
