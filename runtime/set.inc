// Running the rules of a set. pipeline/sets/set_plan.c has the idea, and pools.c writes the tables.
#ifndef MDFA_SET
#define MDFA_SET
/* A rule, a detector and a tagged DFA are each a record in `numbers`, whose fields are places in
   the pools or plain counts. A place that is absent is MDFA_NONE. */
enum {
    MDFA_RULE_DETECTOR,
    MDFA_RULE_REACH,    /* the most bytes from a match's start to the end of an atom */
    MDFA_RULE_APPROACH, /* the set of those bytes */
    MDFA_RULE_BOUNDS,   /* of the repeats that its detector takes as unbounded */
    MDFA_RULE_LONGEST,
    MDFA_RULE_PROGRAM, /* which is always right */
    MDFA_RULE_OWNER,   /* the rule itself, or the one that it is a piece of */
    MDFA_RULE_FIELDS
};
enum {
    MDFA_DFA_CLASSES, /* by the set's class of a symbol, and before those for the end of the text */
    MDFA_DFA_CELLS,
    MDFA_DFA_STATES,
    MDFA_DFA_STARTS,
    MDFA_DFA_CONTEXTS,
    MDFA_DFA_ORIGIN_ENTRY,
    MDFA_DFA_IDLE, /* these three for a detector */
    MDFA_DFA_REPORTING,
    MDFA_DFA_REPORTS,
    MDFA_DFA_FIELDS,
    MDFA_DFA_CODE = MDFA_DFA_IDLE /* for a tagged DFA */
};

/* In place of a program: each atom is a match. In place of a DFA too: the rule is its one atom. */
#define MDFA_IS_EXACT 0xFFFFFFFEU

typedef struct {
    size_t rule_count;
    size_t loose_count;    /* of the rules without atoms that have no detector in common */
    size_t group_count;    /* of the detectors for the others without, each with its gate */
    size_t far_count;      /* of the rules with atoms whose reach has no bound */
    size_t reach;          /* the greatest of any other */
    const uint32_t *lists; /* those three in turn */
    const uint32_t *rules;
    const uint32_t *numbers;
    const uint16_t *shorts;
    const uint8_t *bytes;
    const uint8_t *classes;
    const uint8_t *sets;
    const mdfa_decoder *decoder;
    mdfa_dictionary dictionary;
} mdfa_set;

typedef enum { MDFA_EVERY_RULE, MDFA_FIRST_RULE, MDFA_LEFTMOST } mdfa_goal;

/* One call. The caller gives the room: `settled` and `woken` have a clear bit for each rule. */
typedef struct mdfa_query {
    mdfa_goal goal;
    mdfa_reader reader; /* where matches may begin */
    uint64_t *settled;  /* the rule has matched */
    uint64_t *woken;    /* its entry of `done` is valid */
    size_t *done;       /* no match of the rule starts before this */
    uint32_t *pike_numbers;
    size_t *pike_registers;
    /* For MDFA_LEFTMOST: takes note of a rule whose first match starts at `from` or later. */
    void (*on_match)(const mdfa_set *set, struct mdfa_query *query, size_t rule, size_t from);
    void *listener;

    size_t count;        /* of the rules that match */
    size_t best;         /* no rule from this one on matters */
    size_t from;         /* the match of that rule starts here or later */
    mdfa_cursor horizon; /* no atom from here on matters */
} mdfa_query;

MDFA_INLINE int mdfa_bit(const uint64_t *bits, size_t place) {
    return (int)(bits[place / 64] >> place % 64 & 1);
}

MDFA_INLINE size_t mdfa_set_owner(const mdfa_set *set, size_t piece) {
    return piece < set->rule_count ? piece
                                   : (size_t)set->rules[MDFA_RULE_FIELDS * piece + MDFA_RULE_OWNER];
}

/* Another piece of the rule may have an earlier match. */
MDFA_INLINE void mdfa_set_settle(const mdfa_set *set, mdfa_query *query, size_t piece,
                                 mdfa_cursor from) {
    const size_t rule = mdfa_set_owner(set, piece);
    from = rule == piece ? from : query->reader.p;
    query->settled[rule / 64] |= (uint64_t)1 << rule % 64;
    query->count++;
    if (query->goal == MDFA_LEFTMOST) {
        query->on_match(set, query, rule, (size_t)(from - query->reader.text));
    } else if (query->goal == MDFA_FIRST_RULE) {
        query->best = rule;
        query->from = (size_t)(from - query->reader.text);
    }
    if (query->goal != MDFA_LEFTMOST && (query->best == 0 || query->count == set->rule_count)) {
        query->horizon = query->reader.text;
    }
}

MDFA_INLINE int mdfa_set_wants(const mdfa_query *query, size_t rule) {
    return rule < query->best && !mdfa_bit(query->settled, rule);
}

/* Contexts are three numbers, the place of their classes, and that of their table. */
MDFA_INLINE const mdfa_contexts *mdfa_set_contexts(const mdfa_set *set, uint32_t place,
                                                   mdfa_contexts *contexts) {
    if (place == MDFA_NONE) {
        return NULL;
    }
    const uint32_t *record = set->numbers + place;
    contexts->count = (unsigned)record[0];
    contexts->window = (unsigned)record[1];
    contexts->class_count = (size_t)record[2];
    contexts->classes = set->bytes + record[3];
    contexts->next = set->shorts + record[4];
    return contexts;
}

MDFA_INLINE size_t mdfa_set_start(const mdfa_set *set, const uint32_t *dfa, mdfa_reader *reader) {
    size_t entry = reader->p == reader->origin ? (size_t)dfa[MDFA_DFA_ORIGIN_ENTRY] : 0;
    if (MDFA_UNLIKELY(dfa[MDFA_DFA_CONTEXTS] != MDFA_NONE)) {
        mdfa_contexts contexts;
        entry += mdfa_context_at(mdfa_set_contexts(set, dfa[MDFA_DFA_CONTEXTS], &contexts),
                                 set->decoder, &reader->known, reader->p);
    }
    return set->shorts[dfa[MDFA_DFA_STARTS] + entry * MDFA_SIDES +
                       mdfa_side_before(reader->text, reader->p)];
}

/* A program is packed, seven bits to a byte and the sign lowest. This unpacks it into the query's
   room, and prepares a simulation after it. */
MDFA_OUTLINE void mdfa_set_prepare(const mdfa_set *set, const mdfa_query *query, uint32_t place,
                                   mdfa_program *program, mdfa_contexts *contexts,
                                   mdfa_pike *pike) {
    enum { mdfa_counts = 11 };
    const uint8_t *packed = set->bytes + place;
    uint32_t *numbers = query->pike_numbers;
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
    program->decoder = set->decoder;
    program->sets = set->sets;
    program->marks = numbers + mdfa_counts;
    program->first_edge = program->marks + program->state_count;
    program->edges = program->first_edge + program->state_count + 1;
    program->first_start = program->edges + 2 * (size_t)program->first_edge[program->state_count];
    program->starts = program->first_start + numbers[8] + 1;
    program->slots = program->starts + numbers[9];
    mdfa_pike_prepare(pike, program, (size_t)numbers[10], MDFA_GROUP_TAGS + (size_t)numbers[10],
                      numbers + numbers[0], query->pike_registers);
}

/* Whether a match starts from the reader on. If not, the reader is at a place from `until` on where
   none is under way. */
MDFA_OUTLINE int mdfa_set_simulate(const mdfa_set *set, const mdfa_query *query, uint32_t place,
                                   mdfa_reader *reader, mdfa_cursor until) {
    mdfa_program program;
    mdfa_contexts contexts;
    mdfa_pike pike;
    mdfa_set_prepare(set, query, place, &program, &contexts, &pike);
    pike.width = MDFA_GROUP_TAGS;
    pike.window = pike.now.count = 0;
    pike.rule = 0;
    do {
        mdfa_pike_spawn_at(&pike, reader);
        mdfa_pike_take(&pike, reader);
        mdfa_pike_advance(&pike);
    } while (pike.rule == 0 && pike.symbol < 256 &&
             (pike.now.count > 0 || reader->p < until || reader->p == reader->end));
    return pike.rule != 0;
}

/* Reads until the detector reports, or is idle from `until` on, or comes to `limit`. Returns its
   state. `idle` becomes the last place where it was idle. */
MDFA_ALWAYS_INLINE size_t mdfa_detect(const mdfa_set *set, const uint32_t *dfa, int is_wide,
                                      size_t state, mdfa_reader *reader, mdfa_cursor until,
                                      mdfa_cursor limit, mdfa_cursor *idle) {
    const uint8_t *classes = set->bytes + dfa[MDFA_DFA_CLASSES] + 1;
    const size_t cells = (size_t)dfa[MDFA_DFA_CELLS];
    const size_t height = (size_t)dfa[MDFA_DFA_STATES];
    const size_t idle_count = (size_t)dfa[MDFA_DFA_IDLE];
    const size_t reporting = (size_t)dfa[MDFA_DFA_REPORTING];
    mdfa_cursor p = reader->p;
    mdfa_cursor last_idle = *idle;
    while (p < limit) {
        const size_t column =
            cells + height * classes[set->classes[mdfa_take_symbol(set->decoder, &p, reader->end)]];
        state = is_wide ? (set->shorts + column)[state] : (set->bytes + column)[state];
        last_idle = state < idle_count ? p : last_idle;
        if (state >= reporting || last_idle >= until) {
            break;
        }
    }
    reader->p = p;
    *idle = last_idle;
    return state;
}

MDFA_INLINE size_t mdfa_detect_end(const mdfa_set *set, const uint32_t *dfa, size_t state) {
    const size_t cell =
        (size_t)(dfa[MDFA_DFA_CELLS] + dfa[MDFA_DFA_STATES] * set->bytes[dfa[MDFA_DFA_CLASSES]]) +
        state;
    return dfa[MDFA_DFA_STATES] > 256 ? set->shorts[cell] : set->bytes[cell];
}

/* Whether no lifted bound can have been passed in this text. After their count, each has the size
   of the shortest match that passes it, the set of the bytes that it repeats, and their most. */
MDFA_INLINE int mdfa_set_trusts(const mdfa_set *set, uint32_t place, mdfa_cursor from,
                                mdfa_cursor to) {
    for (size_t i = 0; place != MDFA_NONE && i < set->numbers[place]; i++) {
        const uint32_t *bound = set->numbers + place + 1 + 3 * i;
        size_t run = 0;
        for (mdfa_cursor p = (size_t)(to - from) < bound[0] ? to : from; p != to; p++) {
            run = set->sets[bound[1] + *p / 8] >> *p % 8 & 1 ? run + 1 : 0;
            if (run > bound[2]) {
                return 0;
            }
        }
    }
    return 1;
}

/* Where the character at p begins. */
MDFA_INLINE mdfa_cursor mdfa_character_at(const mdfa_set *set, mdfa_cursor floor, mdfa_cursor p) {
    while (set->decoder && p != floor && (*p & 0xC0) == 0x80) {
        p--;
    }
    return p;
}

/* Where to start for a match that is under way at p, but not before `floor`. */
MDFA_INLINE mdfa_cursor mdfa_set_back_up(const mdfa_set *set, const uint32_t *rule,
                                         mdfa_cursor floor, mdfa_cursor p) {
    const mdfa_cursor first =
        (size_t)(p - floor) > rule[MDFA_RULE_REACH] ? p - rule[MDFA_RULE_REACH] : floor;
    if (rule[MDFA_RULE_APPROACH] == MDFA_NONE) {
        p = first;
    }
    for (; p != first && (set->sets[rule[MDFA_RULE_APPROACH] + p[-1] / 8] >> p[-1] % 8 & 1); p--) {
    }
    return mdfa_character_at(set, floor, p);
}

/* Settles the rule if a match of it is under way anywhere from `place` to `until`. No text is read
   twice for one rule, beyond the size of its longest match. */
MDFA_ALWAYS_INLINE void mdfa_set_verify(const mdfa_set *set, mdfa_query *query, size_t number,
                                        mdfa_cursor place, mdfa_cursor until) {
    const uint32_t *rule = set->rules + MDFA_RULE_FIELDS * number;
    mdfa_reader reader = query->reader;
    const size_t done =
        mdfa_bit(query->woken, number) ? query->done[number] : (size_t)(reader.p - reader.text);
    if (done > (size_t)(until - reader.text)) {
        return;
    }
    const mdfa_cursor floor = reader.text + done;
    mdfa_cursor idle = reader.p = place > floor ? mdfa_set_back_up(set, rule, floor, place) : floor;
    int matches = 1;
    int is_sure = 0;
    if (rule[MDFA_RULE_DETECTOR] != MDFA_NONE) {
        const uint32_t *dfa = set->numbers + rule[MDFA_RULE_DETECTOR];
        const size_t longest = (size_t)rule[MDFA_RULE_LONGEST];
        const mdfa_cursor limit =
            (size_t)(reader.end - until) / 2 > longest ? until + 2 * longest : reader.end;
        size_t state = mdfa_set_start(set, dfa, &reader);
        state = dfa[MDFA_DFA_STATES] > 256
                    ? mdfa_detect(set, dfa, 1, state, &reader, until, limit, &idle)
                    : mdfa_detect(set, dfa, 0, state, &reader, until, limit, &idle);
        state = reader.p == reader.end && state < dfa[MDFA_DFA_REPORTING]
                    ? mdfa_detect_end(set, dfa, state)
                    : state;
        matches = state >= dfa[MDFA_DFA_REPORTING];
        is_sure = !matches || mdfa_set_trusts(set, rule[MDFA_RULE_BOUNDS], idle, reader.p);
        if (!matches && idle < until && reader.p != reader.end) {
            reader.p = mdfa_align(reader.text, until + longest, reader.end);
        }
    }
    if (MDFA_UNLIKELY(!is_sure)) {
        mdfa_reader again = query->reader;
        again.p = idle;
        matches = mdfa_set_simulate(set, query, rule[MDFA_RULE_PROGRAM], &again,
                                    reader.p > until ? reader.p : until);
        reader.p = again.p;
    }
    query->woken[number / 64] |= (uint64_t)1 << number % 64;
    query->done[number] = (size_t)(reader.p - reader.text) + (reader.p == reader.end);
    if (matches) {
        mdfa_set_settle(set, query, number, idle);
    }
}

/* Wakes the rules that have an atom whose key is at a candidate. */
MDFA_ALWAYS_INLINE void mdfa_set_confirm(const mdfa_set *set, mdfa_query *query, mdfa_cursor place,
                                         size_t bucket, int is_start) {
    const mdfa_dictionary *dictionary = &set->dictionary;
    const mdfa_cursor origin = query->reader.p;
    const mdfa_cursor end = query->reader.end;
    const size_t offset = dictionary->buckets[2 * bucket + !is_start];
    if ((size_t)(end - place) < offset) {
        return;
    }
    const mdfa_cursor key_end = place + offset;
    const uint32_t *slot =
        dictionary->slots + mdfa_key_hash(mdfa_word_before(query->reader.text, key_end),
                                          dictionary->buckets[2 * bucket], dictionary->slot_shift);
    for (size_t i = (size_t)slot[0]; i < slot[1]; i++) {
        const size_t rule = (size_t)dictionary->entries[2 * i];
        const uint8_t *atom = dictionary->atoms + dictionary->entries[2 * i + 1];
        if (!mdfa_set_wants(query, mdfa_set_owner(set, rule)) || key_end - origin < atom[1] ||
            end - key_end < atom[0] - atom[1] || !mdfa_atom_is_at(atom, key_end - atom[1])) {
            continue;
        }
        const uint32_t *record = set->rules + MDFA_RULE_FIELDS * rule;
        if (record[MDFA_RULE_PROGRAM] == MDFA_IS_EXACT) {
            mdfa_set_settle(set, query, rule,
                            record[MDFA_RULE_DETECTOR] == MDFA_IS_EXACT
                                ? key_end - atom[1]
                                : mdfa_set_back_up(set, record, origin, place));
        } else {
            mdfa_set_verify(set, query, rule, place, key_end - 1);
        }
    }
}

/* Looks for atoms up to `limit`. */
MDFA_ALWAYS_INLINE void mdfa_set_scan(const mdfa_set *set, mdfa_query *query,
                                      mdfa_candidates *found, mdfa_cursor limit) {
    while (set->dictionary.stride > 0 && found->p < limit && found->p < query->horizon) {
        const int are_starts = mdfa_find_candidates(&set->dictionary, found,
                                                    limit < query->horizon ? limit : query->horizon,
                                                    query->reader.end);
        for (size_t i = 0; i < found->count && found->places[i] < query->horizon; i++) {
            for (uint64_t buckets = found->buckets[i]; buckets != 0; buckets &= buckets - 1) {
                mdfa_set_confirm(set, query, found->places[i], mdfa_lowest_bit(buckets),
                                 are_starts);
            }
        }
    }
}

/* A report is the number of its rules, and then those. The first lists all of the group's. */
MDFA_INLINE size_t mdfa_group_wanted(const mdfa_query *query, const uint32_t *report) {
    size_t wanted = 0;
    for (size_t i = 1; i <= report[0]; i++) {
        wanted += (size_t)mdfa_set_wants(query, (size_t)report[i]);
    }
    return wanted;
}

/* The place past the first eight bytes, or fewer, that pass a gate; or NULL. */
MDFA_INLINE mdfa_cursor mdfa_pass_gate(const uint32_t *gate, mdfa_cursor p, mdfa_cursor end) {
    uint64_t state = 0;
    for (; end - p >= 8; p += 8) {
        const uint64_t next = state << 32 |
                              ((uint64_t)gate[p[0]] << 28 | (uint64_t)gate[p[1]] << 24) |
                              ((uint64_t)gate[p[2]] << 20 | (uint64_t)gate[p[3]] << 16) |
                              ((uint64_t)gate[p[4]] << 12 | (uint64_t)gate[p[5]] << 8) |
                              ((uint64_t)gate[p[6]] << 4 | gate[p[7]]);
        if (MDFA_UNLIKELY((uint32_t)(next >> 28) != 0xFFFFFFFFU)) {
            break;
        }
        state = next;
    }
    while (p != end) {
        state = state << 4 | gate[*p++];
        if ((state >> 28 & 15) != 15) {
            return p;
        }
    }
    return NULL;
}

/* Runs a detector for several rules over what its gate lets through, or until all have matched. */
MDFA_ALWAYS_INLINE void mdfa_set_run_group(const mdfa_set *set, mdfa_query *query,
                                           const uint32_t *dfa, uint32_t gate) {
    const uint32_t *reports = set->numbers + dfa[MDFA_DFA_REPORTS];
    mdfa_reader reader = query->reader;
    mdfa_cursor idle = reader.p;
    mdfa_cursor until = reader.end;
    size_t state = gate == MDFA_NONE ? mdfa_set_start(set, dfa, &reader) : 0;
    for (size_t wanted = 1; wanted > 0;) {
        if (gate != MDFA_NONE && idle == reader.p) {
            until = mdfa_pass_gate(set->numbers + gate, idle, reader.end);
            if (!until) {
                return;
            }
            reader.p = mdfa_character_at(set, idle, until - idle > 8 ? until - 8 : idle);
            idle = reader.p;
            until = reader.end - until > 8 ? until + 8 : reader.end;
            state = mdfa_set_start(set, dfa, &reader);
        }
        const int ends = reader.p == reader.end;
        state = ends ? mdfa_detect_end(set, dfa, state)
                : dfa[MDFA_DFA_STATES] > 256
                    ? mdfa_detect(set, dfa, 1, state, &reader, until, reader.end, &idle)
                    : mdfa_detect(set, dfa, 0, state, &reader, until, reader.end, &idle);
        const uint32_t *report = state >= dfa[MDFA_DFA_REPORTING]
                                     ? set->numbers + reports[1 + state - dfa[MDFA_DFA_REPORTING]]
                                     : NULL;
        for (size_t i = 1; report && i <= report[0]; i++) {
            if (mdfa_set_wants(query, (size_t)report[i])) {
                mdfa_set_settle(set, query, (size_t)report[i], idle);
                wanted = mdfa_group_wanted(query, set->numbers + reports[0]);
            }
        }
        wanted = ends ? 0 : wanted;
    }
}

MDFA_OUTLINE void mdfa_set_verify_list(const mdfa_set *set, mdfa_query *query, const uint32_t *list,
                                       size_t count, mdfa_cursor place, mdfa_cursor until) {
    for (size_t i = 0; i < count; i++) {
        if (mdfa_set_wants(query, mdfa_set_owner(set, (size_t)list[i]))) {
            mdfa_set_verify(set, query, (size_t)list[i], place, until);
        }
    }
}

MDFA_INLINE void mdfa_set_begin(const mdfa_set *set, mdfa_query *query, mdfa_candidates *found) {
    query->count = query->from = 0;
    query->best = set->rule_count;
    query->horizon = query->reader.end;
    found->p = query->reader.p;
    found->state = 0;
}

/* For MDFA_EVERY_RULE and MDFA_FIRST_RULE. */
MDFA_ALWAYS_INLINE void mdfa_set_run(const mdfa_set *set, mdfa_query *query) {
    mdfa_candidates found;
    mdfa_set_begin(set, query, &found);
    mdfa_set_scan(set, query, &found, query->reader.end);
    if (set->loose_count > 0) {
        mdfa_set_verify_list(set, query, set->lists, set->loose_count, query->reader.p,
                             query->reader.end);
    }
    for (size_t i = 0; i < set->group_count; i++) {
        const uint32_t *group = set->lists + set->loose_count + 2 * i;
        mdfa_set_run_group(set, query, set->numbers + group[0], group[1]);
    }
}

/* Writes the rules that match, from 1, and returns their number. */
MDFA_INLINE size_t mdfa_set_list(const mdfa_query *query, int *rules) {
    for (size_t word = 0, count = 0; count < query->count; word++) {
        for (uint64_t bits = query->settled[word]; bits != 0; bits &= bits - 1) {
            rules[count++] = (int)(64 * word + mdfa_lowest_bit(bits) + 1);
        }
    }
    return query->count;
}
#endif
