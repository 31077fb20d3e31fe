#ifndef MDFA_WORDS
#define MDFA_WORDS
/* Several bytes as one number, the first lowest. Compilers make each of these one load. */
MDFA_INLINE uint64_t mdfa_word_2(mdfa_cursor p) {
    return (uint16_t)(p[0] | p[1] << 8);
}

MDFA_INLINE uint64_t mdfa_word_4(mdfa_cursor p) {
    return (uint32_t)p[0] | (uint32_t)p[1] << 8 | (uint32_t)p[2] << 16 | (uint32_t)p[3] << 24;
}

MDFA_INLINE uint64_t mdfa_word_8(mdfa_cursor p) {
    return mdfa_word_4(p) | mdfa_word_4(p + 4) << 32;
}

/* The top bit of each byte that is outside its range of ASCII. `low` has 128 less each first
   member, and `high` 127 less each last. */
MDFA_INLINE uint64_t mdfa_outside(uint64_t word, uint64_t low, uint64_t high) {
    return word | (word + high) | ~(word + low);
}
#endif
