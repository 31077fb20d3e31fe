// One call of runtime/sets/set.inc, with its room on the stack.
#if GEN_SEARCHES
static int GEN_TABLES_call(mdfa_reader *place, size_t *spans, size_t slot_count) {
    const mdfa_reader reader = *place;
    const mdfa_goal goal = MDFA_LEFTMOST;
#else
/* Gives the number of the rules that it writes; or without `rules`, the first that matches. */
static size_t GEN_TABLES_call(mdfa_reader reader, int *rules, size_t *spans) {
    const mdfa_goal goal = rules ? MDFA_EVERY_RULE : MDFA_FIRST_RULE;
#endif
    uint64_t bits[GEN_WORD_COUNT] = {0};
    size_t done[GEN_TURNS];
    uint32_t lists[GEN_THREAD_LISTS];
    uint64_t words[GEN_THREAD_WORDS];
    mdfa_query query;
    query.goal = goal;
    query.reader = reader;
    query.settled = bits;
    query.woken = bits + GEN_RULE_WORDS;
    query.done = done;
    query.room.lists = lists;
    query.room.words = words;
#if GEN_SPANS
    size_t registers[GEN_DFA_REGISTERS];
    size_t own[GEN_OWN_SLOTS];
    uint32_t pike_numbers[GEN_NUMBERS];
    size_t pike_registers[GEN_REGISTERS];
    mdfa_spanner finder = {GEN_TABLES_spans, GEN_SLOT_COUNT, GEN_IS_LONGEST, registers, own,
                           pike_numbers,     pike_registers, spans,          0,         0};
#endif
#if GEN_SEARCHES
    finder.slot_count = slot_count;
    const int rule = mdfa_set_search(&GEN_TABLES_tables, &query, &finder);
    place->p = query.reached;
    return rule;
#else
    mdfa_set_run(&GEN_TABLES_tables, &query);
#if GEN_SPANS
    if (spans) {
        return (size_t)mdfa_set_first_spans(&GEN_TABLES_tables, &query, &finder);
    }
#else
    (void)spans;
#endif
    return rules ? mdfa_set_list(&query, rules) : query.count > 0 ? query.best + 1 : 0;
#endif
}
