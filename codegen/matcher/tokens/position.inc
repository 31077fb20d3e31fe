/* Counts on from one offset to the character that holds another, and gives where that begins. */
MDFA_INLINE size_t GEN_COUNT_LINES(mdfa_cursor text, size_t len, size_t from, size_t to,
                                   size_t *line, size_t *column) {
    size_t lines = *line;
    size_t columns = *column;
    for (size_t size = 1; from < to; from += size) {
#if GEN_CHARACTERS
        size = text[from] < 0x80 ? 1 : mdfa_character_size(text + from, text + len);
        if (size > to - from) {
            break;
        }
#else
        (void)len;
#endif
        lines += text[from] == '\n';
        columns = text[from] == '\n' ? 1 : columns + 1;
    }
    *line = lines;
    *column = columns;
    return from;
}
