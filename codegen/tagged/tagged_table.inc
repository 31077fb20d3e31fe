// tagged/dfa/encode.h has the layout.
/* Does what the edge at a place in the code does, and returns its target. */
MDFA_INLINE size_t GEN_TAGGED_perform(size_t edge, mdfa_cursor text, size_t *registers, int *rule,
                                      size_t *spans) {
    size_t place = GEN_TAGGED_code[edge + 1];
    if (GEN_TAGGED_code[place] != 0) {
        *rule = (int)GEN_TAGGED_code[place];
        mdfa_only_span(spans, GEN_SLOT_COUNT, 0, 0);
    }
    size_t count = GEN_TAGGED_code[place + 1];
    for (place += 2; count > 0; count--, place += 3) {
        const size_t source = GEN_TAGGED_code[place + 1];
        const size_t distance = GEN_TAGGED_code[place + 2];
        if (registers[source] != MDFA_NIL) {
            spans[GEN_TAGGED_code[place]] = source == 0
                                                ? registers[0] + distance
                                                : mdfa_before(text, registers[source], distance);
        }
    }
    place = GEN_TAGGED_code[edge + 2];
    for (count = GEN_TAGGED_code[place++]; count > 0; count--, place += 2) {
        registers[GEN_TAGGED_code[place]] = registers[GEN_TAGGED_code[place + 1]];
    }
    return GEN_TAGGED_code[edge];
}

#if !GEN_IS_DIRECT
MDFA_INLINE int GEN_TDFA(mdfa_reader *reader, size_t *spans) {
    const size_t stop = GEN_STOP;
    const mdfa_cursor text = reader->text;
    mdfa_cursor p = reader->p;
    size_t registers[GEN_REGISTER_COUNT] = {(size_t)(p - text), 0, MDFA_NIL};
    size_t state = GEN_TAGGED_starts[GEN_START];
    int rule = 0;
    size_t last = stop;
    while (state < stop) {
        size_t next = 0;
        for (; p != reader->end && GEN_IS_BYTE; p++, state = next) {
            next = (GEN_TAGGED_cells + GEN_TAGGED_columns[*p])[state];
            if (next >= stop) {
                break;
            }
        }
        mdfa_cursor after = p;
        const unsigned symbol =
            p != reader->end ? mdfa_take_symbol(GEN_DECODER, &after, reader->end) : 256;
        last = state;
        state = (GEN_TAGGED_cells + GEN_TAGGED_columns[symbol])[state];
        if (state > stop + 1) {
            registers[1] = (size_t)(p - text);
            state = GEN_TAGGED_perform(state - stop - 2, text, registers, &rule, spans);
        }
        p = state < stop ? after : p;
    }
    reader->p = p;
#if GEN_RESTARTS
    reader->skips_ahead = state == stop && GEN_TAGGED_skipping[last];
#else
    (void)last;
#endif
    return state == stop ? rule : -1;
}
#endif
