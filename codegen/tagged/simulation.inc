#if GEN_OUTCOMES
MDFA_OUTLINE int GEN_TAGGED_recall(mdfa_reader *reader, mdfa_outcomes *outcomes, size_t *spans) {
    uint32_t numbers[GEN_NUMBERS];
    size_t registers[GEN_REGISTERS];
    uint32_t lists[2][GEN_OUTCOMES];
    mdfa_memo memo = {*outcomes, {0, 0, lists[0]}, lists[1]};
    mdfa_pike pike;
    mdfa_pike_prepare(&pike, &GEN_TAGGED_program, GEN_WINDOW, GEN_WIDTH, numbers, registers);
    const int rule = mdfa_memo_token(&pike, &memo, reader, spans);
    *outcomes = memo.kept;
    return rule;
}
#else
MDFA_OUTLINE int GEN_TAGGED_simulate(mdfa_reader *reader, int searches, size_t *spans) {
    uint32_t numbers[GEN_NUMBERS];
    size_t registers[GEN_REGISTERS];
    mdfa_pike pike;
    mdfa_pike_prepare(&pike, &GEN_TAGGED_program, GEN_WINDOW, GEN_WIDTH, numbers, registers);
    return mdfa_pike_run(&pike, reader, searches, spans);
}
#endif

#if GEN_RETRIES
/* The whole DFA would be too large. Where its likeliest states end, the NFA is simulated. */
MDFA_INLINE int GEN_TAGGED(mdfa_reader *reader, size_t *spans) {
    const mdfa_cursor start = reader->p;
    int rule = GEN_TDFA(reader, spans);
    if (MDFA_UNLIKELY(rule < 0)) {
        mdfa_reader again = *reader; /* a copy, so that the caller's can stay in registers */
        again.p = start;
        rule = GEN_TAGGED_simulate(&again, 0, spans);
        reader->p = again.p;
    }
    return rule;
}
#endif
