/* Takes several bytes at once. One that leads nowhere has a digit too large for any column. */
MDFA_INLINE uint32_t GEN_TABLE_stride(uint32_t state, mdfa_cursor p) {
    size_t column = GEN_TABLE_digits[p[0]];
    GEN_SUM
    if (MDFA_UNLIKELY(column >= GEN_WIDTH)) {
        return 0;
    }
    return (GEN_TABLE_strides + column * GEN_HEIGHT)[state];
}
