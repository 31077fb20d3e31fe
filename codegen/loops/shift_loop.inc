/* A state is six times its number. Shifting a byte's row by it leaves the next in the low bits. */
// clang-format off
static const uint64_t GEN_LOOP_rows[256] = {
    GEN_ROWS
};
// clang-format on

#if GEN_WHOLE
static int GEN_LOOP(mdfa_cursor p, mdfa_cursor end) {
    uint64_t state = (uint64_t)6 * GEN_FIRST_STATE;
#else
static uint32_t GEN_LOOP(uint32_t start, mdfa_cursor p, mdfa_cursor end) {
    uint64_t state = (uint64_t)6 * start;
#endif
    for (; end - p >= 8 && (state & 63) != 0; p += 8) {
        state = GEN_LOOP_rows[p[0]] >> (state & 63);
        state = GEN_LOOP_rows[p[1]] >> (state & 63);
        state = GEN_LOOP_rows[p[2]] >> (state & 63);
        state = GEN_LOOP_rows[p[3]] >> (state & 63);
        state = GEN_LOOP_rows[p[4]] >> (state & 63);
        state = GEN_LOOP_rows[p[5]] >> (state & 63);
        state = GEN_LOOP_rows[p[6]] >> (state & 63);
        state = GEN_LOOP_rows[p[7]] >> (state & 63);
    }
    for (; p != end && (state & 63) != 0; p++) {
        state = GEN_LOOP_rows[*p] >> (state & 63);
    }
#if GEN_WHOLE
    return (GEN_ACCEPTING >> ((state & 63) / 6)) & 1;
#else
    return (uint32_t)(state & 63) / 6;
#endif
}
