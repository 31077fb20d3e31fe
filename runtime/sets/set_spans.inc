// Where the rules of a set match, and their groups.
#ifndef MDFA_SET_SPANS
#define MDFA_SET_SPANS
enum {
    MDFA_SPANS_DFA,    /* tagged */
    MDFA_SPANS_BOUNDS, /* or the size of a rule that is one string */
    MDFA_SPANS_PROGRAM,
    MDFA_SPANS_SLOTS,
    MDFA_SPANS_RULE,       /* of which this is an alternative, from 1 */
    MDFA_SPANS_FIRST_SLOT, /* of its groups, in that rule's spans */
    MDFA_SPANS_FIELDS
};

/* A tagged DFA is a record in `numbers`. */
enum {
    MDFA_DFA_CLASSES, /* by the set's class of a symbol, and before those for the end of the text */
    MDFA_DFA_CELLS,
    MDFA_DFA_STATES,
    MDFA_DFA_STARTS,
    MDFA_DFA_CONTEXTS,
    MDFA_DFA_ORIGIN_ENTRY,
    MDFA_DFA_CODE,
    MDFA_DFA_FIELDS
};

typedef struct {
    const uint32_t *records; /* by rule */
    size_t slot_count;       /* of the caller's spans */
    int is_longest;
    size_t *registers;      /* room for those of any tagged DFA */
    size_t *own;            /* and for the spans of any rule */
    uint32_t *pike_numbers; /* and for any simulation with tags */
    size_t *pike_registers;

    size_t *spans;
    size_t begun; /* where their match began, or MDFA_NIL */
    size_t winner;
} mdfa_spanner;

/* A program is packed, seven bits to a byte and the sign lowest. This unpacks it into the finder's
   room, and prepares a simulation after it. */
MDFA_OUTLINE void mdfa_set_prepare(const mdfa_set *set, const mdfa_spanner *finder, uint32_t place,
                                   mdfa_program *program, mdfa_contexts *contexts,
                                   mdfa_pike *pike) {
    enum { mdfa_counts = 11 };
    const uint8_t *packed = set->bytes + place;
    uint32_t *numbers = finder->pike_numbers;
    for (size_t i = 0; i == 0 || i < numbers[0]; i++) {
        uint32_t value = 0;
        for (unsigned shift = 0; shift == 0 || packed[-1] > 127; shift += 7) {
            value |= (uint32_t)(*packed++ & 127U) << shift;
        }
        numbers[i] = value & 1 ? value >> 1 ^ MDFA_EPSILON : value >> 1;
    }
    program->state_count = (size_t)numbers[1];
    program->thread_count = (size_t)numbers[2];
    program->stack_size = (size_t)numbers[3];
    program->tag_count = (size_t)numbers[4];
    program->slot_count = (size_t)numbers[5];
    program->origin_entry = numbers[6];
    program->contexts = mdfa_set_contexts(set, numbers[7] - 1, contexts);
    program->decoder = set->symbols.decoder;
    program->has_late_tags = 0;
    program->sets = set->symbols.sets;
    program->marks = numbers + mdfa_counts;
    program->first_edge = program->marks + program->state_count;
    program->edges = program->first_edge + program->state_count + 1;
    program->first_start = program->edges + 2 * (size_t)program->first_edge[program->state_count];
    program->starts = program->first_start + numbers[8] + 1;
    program->slots = program->starts + numbers[9];
    mdfa_pike_prepare(pike, program, (size_t)numbers[10], MDFA_GROUP_TAGS + (size_t)numbers[10],
                      numbers + numbers[0], finder->pike_registers);
}

/* Does what an edge does, as tagged/dfa/encode.h lays that out, and returns its target. */
MDFA_INLINE size_t mdfa_spanner_perform(const mdfa_spanner *finder, const uint16_t *all,
                                        size_t edge, mdfa_cursor text, size_t slot_count,
                                        int *rule) {
    const uint16_t *code = all + all[edge + 1];
    size_t *registers = finder->registers;
    if (code[0] != 0) {
        *rule = 1;
        mdfa_only_span(finder->own, slot_count, 0, 0);
    }
    size_t count = code[1];
    for (code += 2; count > 0; count--, code += 3) {
        if (registers[code[1]] != MDFA_NIL) {
            finder->own[code[0]] = code[1] == 0 ? registers[0] + code[2]
                                                : mdfa_before(text, registers[code[1]], code[2]);
        }
    }
    code = all + all[edge + 2];
    for (count = *code++; count > 0; count--, code += 2) {
        registers[code[0]] = registers[code[1]];
    }
    return all[edge];
}

/* Runs a rule's tagged DFA from the reader: 1 for a match, 0 for none, -1 if it gives up. */
MDFA_ALWAYS_INLINE int mdfa_spanner_attempt(const mdfa_set *set, const mdfa_spanner *finder,
                                            const uint32_t *record, mdfa_reader *reader) {
    const uint32_t *dfa = set->numbers + record[MDFA_SPANS_DFA];
    const uint8_t *classes = set->bytes + dfa[MDFA_DFA_CLASSES] + 1;
    const uint16_t *cells = set->shorts + dfa[MDFA_DFA_CELLS];
    const size_t stop = (size_t)dfa[MDFA_DFA_STATES];
    const size_t entry =
        mdfa_set_entry(set, dfa[MDFA_DFA_CONTEXTS], (size_t)dfa[MDFA_DFA_ORIGIN_ENTRY], reader);
    size_t state = set->shorts[dfa[MDFA_DFA_STARTS] + entry * MDFA_SIDES +
                               mdfa_side_before(reader->text, reader->p)];
    mdfa_cursor p = reader->p;
    int rule = 0;
    finder->registers[0] = (size_t)(p - reader->text);
    finder->registers[2] = MDFA_NIL;
    while (state < stop) {
        const mdfa_cursor here = p;
        state = (cells + stop * (p != reader->end ? classes[set->classes[mdfa_take_symbol(
                                                        set->symbols.decoder, &p, reader->end)]]
                                                  : classes[-1]))[state];
        if (state > stop + 1) {
            finder->registers[1] = (size_t)(here - reader->text);
            state = mdfa_spanner_perform(finder, set->shorts + dfa[MDFA_DFA_CODE], state - stop - 2,
                                         reader->text, (size_t)record[MDFA_SPANS_SLOTS], &rule);
        }
    }
    reader->p = p;
    return state == stop ? rule : -1;
}

/* Finds into `own` the first match of a rule that is known to have one from `from` on, and returns
   where it began. */
MDFA_ALWAYS_INLINE size_t mdfa_spanner_find(const mdfa_set *set, mdfa_query *query,
                                            const mdfa_spanner *finder, size_t rule, size_t from) {
    const uint32_t *record = finder->records + MDFA_SPANS_FIELDS * rule;
    mdfa_reader reader = query->reader;
    const mdfa_cursor first = reader.text + from;
    mdfa_cursor p = first;
    if (record[MDFA_SPANS_DFA] == MDFA_IS_EXACT) {
        mdfa_only_span(finder->own, 2, from, from + (size_t)record[MDFA_SPANS_BOUNDS]);
        return from;
    }
    for (size_t wasted = 0; record[MDFA_SPANS_DFA] != MDFA_NONE; p++) {
        reader.p = p = set->symbols.decoder ? mdfa_align(reader.text, p, reader.end) : p;
        const int outcome = mdfa_spanner_attempt(set, finder, record, &reader);
        mdfa_set_reach(query, reader.p);
        if (outcome > 0 &&
            mdfa_set_trusts(set, record[MDFA_SPANS_BOUNDS], p, reader.text + finder->own[1])) {
            return (size_t)(p - reader.text);
        }
        wasted += (size_t)(reader.p - p);
        if (outcome != 0 ||
            (wasted > MDFA_WASTE_AT_FIRST + MDFA_WASTE_PER_BYTE * (size_t)(p - first) &&
             record[MDFA_SPANS_PROGRAM] != MDFA_NONE)) {
            break;
        }
    }
    mdfa_program program;
    mdfa_contexts contexts;
    mdfa_pike pike;
    reader = query->reader;
    reader.p = p;
    mdfa_set_prepare(set, finder, record[MDFA_SPANS_PROGRAM], &program, &contexts, &pike);
    mdfa_pike_run(&pike, &reader, 1, finder->own);
    mdfa_set_reach(query, reader.p);
    return pike.match[MDFA_START_TAG];
}

MDFA_INLINE void mdfa_spanner_keep(mdfa_spanner *finder, size_t rule, size_t begun) {
    const uint32_t *record = finder->records + MDFA_SPANS_FIELDS * rule;
    mdfa_only_span(finder->spans, finder->slot_count, finder->own[0], finder->own[1]);
    for (size_t i = 2; finder->slot_count > 2 && i < record[MDFA_SPANS_SLOTS]; i++) {
        finder->spans[record[MDFA_SPANS_FIRST_SLOT] + i] = finder->own[i];
    }
    finder->begun = begun;
    finder->winner = rule;
}

/* The earliest rule that matches, from 1, with its spans; or 0. */
MDFA_ALWAYS_INLINE int mdfa_set_first_spans(const mdfa_set *set, mdfa_query *query,
                                            mdfa_spanner *finder) {
    if (query->count == 0) {
        return 0;
    }
    mdfa_spanner_keep(finder, query->best,
                      mdfa_spanner_find(set, query, finder, query->best, query->from));
    return (int)query->best + 1;
}

/* A later atom matters only as long as its match could start by the best one's. */
MDFA_OUTLINE void mdfa_spanner_compare(const mdfa_set *set, mdfa_query *query, size_t rule,
                                       size_t from) {
    mdfa_spanner *finder = (mdfa_spanner *)query->listener;
    const size_t begun =
        from <= finder->begun ? mdfa_spanner_find(set, query, finder, rule, from) : MDFA_NIL;
    if (begun == MDFA_NIL || begun > finder->begun) {
        return;
    }
    if (begun < finder->begun || (finder->is_longest && finder->own[1] != finder->spans[1]
                                      ? finder->own[1] > finder->spans[1]
                                      : rule < finder->winner)) {
        mdfa_spanner_keep(finder, rule, begun);
    }
    if ((size_t)(query->horizon - query->reader.text) > begun + set->reach) {
        query->horizon = query->reader.text + begun + set->reach;
    }
}

/* The rule of the leftmost match of any, with its spans; or 0. The text is taken in growing rounds,
   so that little is read past the match. */
MDFA_ALWAYS_INLINE int mdfa_set_search(const mdfa_set *set, mdfa_query *query,
                                       mdfa_spanner *finder) {
    mdfa_candidates found;
    mdfa_set_begin(set, query, &found);
    query->on_match = mdfa_spanner_compare;
    query->listener = finder;
    finder->begun = MDFA_NIL;
    mdfa_cursor p = query->reader.p;
    size_t step = 128;
    do {
        const mdfa_cursor limit = (size_t)(query->horizon - p) > step ? p + step : query->horizon;
        mdfa_set_scan(set, query, &found, limit);
        if (set->loose_count > 0) {
            mdfa_set_verify_list(set, query, set->lists, set->loose_count, p, limit);
        }
        p = limit;
        step += step < 4096 ? step : 0;
    } while (p < query->horizon);
    if (finder->begun == MDFA_NIL) {
        return 0;
    }
    p = query->reader.text + finder->begun;
    mdfa_set_verify_list(set, query, set->lists + set->loose_count, set->far_count, p,
                         p + (p != query->reader.end));
    return (int)finder->records[MDFA_SPANS_FIELDS * finder->winner + MDFA_SPANS_RULE];
}
#endif
