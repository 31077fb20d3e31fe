// Running the rules of a set. pipeline/sets/set_plan.c has the idea, and pools.c writes the tables.
#ifndef MDFA_SET
#define MDFA_SET
/* The fields of a rule are places in the pools or plain counts. A place that is absent is
 * MDFA_NONE. */
enum {
    MDFA_RULE_DETECTOR,
    MDFA_RULE_SIMULATION, /* which is always right */
    MDFA_RULE_REACH,      /* the most bytes from a match's start to the end of an atom */
    MDFA_RULE_APPROACH,   /* the set of those bytes */
    MDFA_RULE_BOUNDS,     /* of the repeats that its detector takes as unbounded */
    MDFA_RULE_LONGEST,
    MDFA_RULE_TURN,  /* its number among the rules that can be woken */
    MDFA_RULE_OWNER, /* the rule that it is a piece of */
    MDFA_RULE_FIELDS
};

/* A group is several rules, or their heads, with one detector that needs no waking. */
enum {
    MDFA_GROUP_DETECTOR,
    MDFA_GROUP_GATE,
    MDFA_GROUP_SIZE,
    MDFA_GROUP_EARLIEST,
    MDFA_GROUP_FIELDS
};

/* In place of a simulation: each atom is a match. In place of a DFA too: the rule is its one atom.
 */
#define MDFA_IS_EXACT 0xFFFFFFFEU

typedef struct {
    size_t rule_count;
    size_t loose_count; /* of the rules that have no atoms, and are in no group */
    size_t group_count;
    size_t far_count;      /* of the rules with atoms whose reach has no bound */
    size_t reach;          /* the greatest of any other */
    const uint32_t *lists; /* those three in turn */
    const uint32_t *rules; /* the place of each one's fields in `numbers` */
    const uint32_t *numbers;
    const uint16_t *shorts;
    const uint8_t *bytes;
    const uint8_t *classes;
    mdfa_symbols symbols;
    mdfa_dictionary dictionary;
} mdfa_set;

typedef enum { MDFA_EVERY_RULE, MDFA_FIRST_RULE, MDFA_LEFTMOST } mdfa_goal;

/* One call. The caller gives the room: `settled` and `woken` have a clear bit for each rule, and
 * each turn. */
typedef struct mdfa_query {
    mdfa_goal goal;
    mdfa_reader reader; /* where matches may begin */
    uint64_t *settled;  /* the rule has matched */
    uint64_t *woken;    /* its entry of `done` is valid */
    size_t *done;       /* by turn: no match of the rule starts before this */
    mdfa_room room;
    /* For MDFA_LEFTMOST: takes note of a rule whose first match starts at `from` or later. */
    void (*on_match)(const mdfa_set *set, struct mdfa_query *query, size_t rule, size_t from);
    void *listener;

    size_t count;        /* of the rules that match */
    size_t best;         /* no rule from this one on matters */
    size_t from;         /* the match of that rule starts here or later */
    mdfa_cursor horizon; /* no atom from here on matters */
    mdfa_cursor reached; /* how far a rule has read */
} mdfa_query;

MDFA_INLINE int mdfa_bit(const uint64_t *bits, size_t place) {
    return (int)(bits[place / 64] >> place % 64 & 1);
}

MDFA_INLINE size_t mdfa_set_owner(const mdfa_set *set, size_t piece) {
    return piece < set->rule_count ? piece
                                   : (size_t)set->numbers[set->rules[piece] + MDFA_RULE_OWNER];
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

MDFA_INLINE void mdfa_set_reach(mdfa_query *query, mdfa_cursor p) {
    query->reached = p > query->reached ? p : query->reached;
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

MDFA_OUTLINE size_t mdfa_set_context(const mdfa_set *set, uint32_t place, mdfa_reader *reader) {
    mdfa_contexts contexts;
    return mdfa_context_at(mdfa_set_contexts(set, place, &contexts), set->symbols.decoder,
                           &reader->known, reader->p);
}

/* The entry of an automaton for a match that starts at the reader. */
MDFA_ALWAYS_INLINE size_t mdfa_set_entry(const mdfa_set *set, uint32_t contexts,
                                         size_t origin_entry, mdfa_reader *reader) {
    return (reader->p == reader->origin ? origin_entry : 0) +
           (MDFA_UNLIKELY(contexts != MDFA_NONE && reader->p != reader->text)
                ? mdfa_set_context(set, contexts, reader)
                : 0);
}

MDFA_ALWAYS_INLINE size_t mdfa_code_entry(const mdfa_set *set, const uint8_t *code,
                                          mdfa_reader *reader) {
    return mdfa_set_entry(set, (uint32_t)mdfa_word_4(code + MDFA_AT_CONTEXTS),
                          mdfa_operand(code + MDFA_AT_ORIGIN_ENTRY), reader);
}

MDFA_ALWAYS_INLINE mdfa_detection mdfa_detection_at(const mdfa_set *set, uint32_t place,
                                                    mdfa_reader *reader, mdfa_cursor until) {
    const uint8_t *code = set->bytes + place;
    const size_t start =
        mdfa_code_entry(set, code, reader) * MDFA_SIDES + mdfa_side_before(reader->text, reader->p);
    const mdfa_detection run = {code,       mdfa_operand(code + MDFA_AT_STARTS + 3 * start),
                                reader->p,  reader->p,
                                until,      reader->end,
                                reader->end};
    return run;
}

/* Whether a match starts from the reader on. If not, the reader is at a place from `until` on where
   none is under way. */
MDFA_OUTLINE int mdfa_set_simulate(const mdfa_set *set, mdfa_query *query, uint32_t place,
                                   mdfa_reader *reader, mdfa_cursor until) {
    const uint8_t *const code = set->bytes + place;
    const uint8_t *const tables = code + mdfa_operand(code + MDFA_AT_STARTS);
    const int is_anchored = code[0];
    mdfa_simulation run = mdfa_simulation_of(code, tables, query->room, reader);
    for (mdfa_cursor p = reader->p;;) {
        if (run.now.count == 1) {
            reader->p = p = mdfa_glide(&run, tables, set->symbols.decoder, p);
        }
        const int is_end = p == reader->end;
        run.row = mdfa_row_of(code, tables,
                              is_end ? 0 : mdfa_take_symbol(set->symbols.decoder, &p, reader->end));
        if (is_anchored ? reader->p == reader->text : run.row[0]) {
            mdfa_follow_list(&run, code + mdfa_operand(code + MDFA_AT_STARTS + 3 +
                                                       3 * mdfa_code_entry(set, code, reader)));
        }
        mdfa_simulation_step(&run);
        reader->p = p;
        if (run.has_matched || is_end ||
            (run.now.count == 0 && (is_anchored || (p >= until && p != reader->end)))) {
            mdfa_set_reach(query, p);
            reader->p = is_anchored && !run.has_matched ? reader->end : p;
            return run.has_matched;
        }
    }
}

/* Whether no lifted bound can have been passed in this text. After their count, each has the size
   of the shortest match that passes it, the set of the bytes that it repeats, and their most. */
MDFA_INLINE int mdfa_set_trusts(const mdfa_set *set, uint32_t place, mdfa_cursor from,
                                mdfa_cursor to) {
    for (size_t i = 0; place != MDFA_NONE && i < set->numbers[place]; i++) {
        const uint32_t *bound = set->numbers + place + 1 + 3 * i;
        size_t run = 0;
        for (mdfa_cursor p = (size_t)(to - from) < bound[0] ? to : from; p != to; p++) {
            run = mdfa_is_in(set->symbols.sets + bound[1], *p) ? run + 1 : 0;
            if (run > bound[2]) {
                return 0;
            }
        }
    }
    return 1;
}

/* Where the character at p begins. */
MDFA_INLINE mdfa_cursor mdfa_character_at(const mdfa_set *set, mdfa_cursor floor, mdfa_cursor p) {
    while (set->symbols.decoder && p != floor && (*p & 0xC0) == 0x80) {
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
    for (; p != first && mdfa_is_in(set->symbols.sets + rule[MDFA_RULE_APPROACH], p[-1]); p--) {
    }
    return mdfa_character_at(set, floor, p);
}

/* Runs a rule's detector from the reader. Returns 1 for a match and 0 for none, or -1 for a match
   that may pass a bound. None starts before `idle`; nor, for 0, before the reader. */
MDFA_ALWAYS_INLINE int mdfa_set_detect(const mdfa_set *set, mdfa_query *query, const uint32_t *rule,
                                       mdfa_reader *reader, mdfa_cursor until, mdfa_cursor *idle) {
    mdfa_detection run = mdfa_detection_at(set, rule[MDFA_RULE_DETECTOR], reader, until);
    const size_t longest = (size_t)rule[MDFA_RULE_LONGEST];
    if ((size_t)(run.end - until) / 2 > longest) {
        run.limit = mdfa_align(reader->text, until + 2 * longest, run.end);
    }
    const size_t matches = mdfa_detect(&set->symbols, &run);
    mdfa_set_reach(query, run.p);
    *idle = run.idle;
    reader->p = run.p;
    if (matches) {
        return mdfa_set_trusts(set, rule[MDFA_RULE_BOUNDS], run.idle, run.p) ? 1 : -1;
    }
    if (run.idle < until && run.p != run.end) {
        reader->p =
            run.p < run.limit ? run.end : mdfa_align(reader->text, until + longest, run.end);
    }
    return 0;
}

/* Settles the rule if a match of it is under way anywhere from `place` to `until`. No text is read
   twice for one rule, beyond the size of its longest match. */
MDFA_OUTLINE void mdfa_set_verify(const mdfa_set *set, mdfa_query *query, size_t number,
                                  mdfa_cursor place, mdfa_cursor until) {
    const uint32_t *rule = set->numbers + set->rules[number];
    const size_t turn = (size_t)rule[MDFA_RULE_TURN];
    const size_t done = mdfa_bit(query->woken, turn)
                            ? query->done[turn]
                            : (size_t)(query->reader.p - query->reader.text);
    if (done > (size_t)(until - query->reader.text)) {
        return;
    }
    mdfa_reader reader = query->reader;
    const mdfa_cursor floor = reader.text + done;
    mdfa_cursor idle = reader.p = place > floor ? mdfa_set_back_up(set, rule, floor, place) : floor;
    int matches = rule[MDFA_RULE_DETECTOR] != MDFA_NONE
                      ? mdfa_set_detect(set, query, rule, &reader, until, &idle)
                      : -1;
    if (MDFA_UNLIKELY(matches < 0)) {
        until = reader.p > until ? reader.p : until;
        reader = query->reader;
        reader.p = idle;
        matches = mdfa_set_simulate(set, query, rule[MDFA_RULE_SIMULATION], &reader, until);
    }
    query->woken[turn / 64] |= (uint64_t)1 << turn % 64;
    query->done[turn] = (size_t)(reader.p - reader.text) + (reader.p == reader.end);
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
        const uint32_t *record = set->numbers + set->rules[rule];
        if (record[MDFA_RULE_SIMULATION] == MDFA_IS_EXACT) {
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

/* Settles the rules that a group's detector reports, or wakes those of which it has only the head.
   That starts anew after the next symbol. Returns how many are left that matter. */
MDFA_INLINE size_t mdfa_set_collect(const mdfa_set *set, mdfa_query *query, const uint32_t *group,
                                    mdfa_detection *run, size_t left) {
    for (size_t report; left > 0 && (report = mdfa_detect(&set->symbols, run)) != 0;) {
        const size_t piece = (report - 1) / 2;
        const size_t count = query->count;
        if (!mdfa_set_wants(query, mdfa_set_owner(set, piece))) {
            continue;
        }
        if (report % 2 != 0) {
            mdfa_set_settle(set, query, piece, run->idle);
        } else {
            mdfa_set_verify(set, query, piece, run->p, run->p + (run->p != run->end));
        }
        left = group[MDFA_GROUP_EARLIEST] < query->best ? left - (query->count - count) : 0;
    }
    return left;
}

/* Runs a group's detector over the text, or over what its gate lets through. */
MDFA_INLINE void mdfa_set_run_group(const mdfa_set *set, mdfa_query *query, const uint32_t *group) {
    mdfa_reader reader = query->reader;
    size_t left = group[MDFA_GROUP_EARLIEST] < query->best ? (size_t)group[MDFA_GROUP_SIZE] : 0;
    do {
        mdfa_cursor until = reader.end;
        if (group[MDFA_GROUP_GATE] != MDFA_NONE) {
            until = mdfa_pass_gate(set->numbers + group[MDFA_GROUP_GATE], reader.p, reader.end);
            if (!until) {
                return;
            }
            reader.p =
                mdfa_character_at(set, reader.p, until - reader.p > 8 ? until - 8 : reader.p);
            until = reader.end - until > 8 ? until + 8 : reader.end;
        }
        mdfa_detection run = mdfa_detection_at(set, group[MDFA_GROUP_DETECTOR], &reader, until);
        left = mdfa_set_collect(set, query, group, &run, left);
        reader.p = run.idle >= until ? run.p : reader.end;
    } while (left > 0 && reader.p != reader.end);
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
    found->p = query->reached = query->reader.p;
    found->state = 0;
}

/* For MDFA_EVERY_RULE and MDFA_FIRST_RULE. */
MDFA_ALWAYS_INLINE void mdfa_set_run(const mdfa_set *set, mdfa_query *query) {
    mdfa_candidates found;
    mdfa_set_begin(set, query, &found);
    for (size_t i = 0; i < set->group_count; i++) {
        mdfa_set_run_group(set, query, set->lists + set->loose_count + MDFA_GROUP_FIELDS * i);
    }
    mdfa_set_scan(set, query, &found, query->reader.end);
    if (set->loose_count > 0) {
        mdfa_set_verify_list(set, query, set->lists, set->loose_count, query->reader.p,
                             query->reader.end);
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
