// What follows a token. tokens/actions.c prints the cases.
#if GEN_MODES
#if GEN_PUSHES
MDFA_INLINE int GEN_ACT_push(GEN_MODES *modes, GEN_MODE_TYPE mode) {
    if (modes->count == GEN_DEPTH) {
        return 0;
    }
    modes->saved[modes->count++] = modes->mode;
    modes->mode = mode;
    return 1;
}
#endif

#if GEN_POPS
MDFA_INLINE void GEN_ACT_pop(GEN_MODES *modes) {
    if (modes->count > 0) {
        modes->mode = modes->saved[--modes->count];
    }
}
#endif
#endif

enum { GEN_ACT_skipped = -4, GEN_ACT_kept = -5 };

/* Does the actions of a rule, and gives what its token is to return. */
#if GEN_MODES
MDFA_INLINE int GEN_ACT(GEN_MODES *modes, int rule) {
    (void)modes;
#else
MDFA_INLINE int GEN_ACT(int rule) {
#endif
    switch (rule) {
        GEN_CASES
    default:
        return rule;
    }
}
