// Reps's memoization for the threads of a tagged NFA. munch.inc has the idea and an example.
#ifndef MDFA_THREAD_MEMO
#define MDFA_THREAD_MEMO
/* A scan may read far past its token, and doing that for each token would take quadratic time. So
   the outcomes of its threads are kept: those preferred to the winner fail, and the winner, which
   only waits for its lookahead, succeeds. They advance beside later scans, whose threads share
   them. A success says nothing of the tags that are still to come, so with those it is not kept. */
typedef struct {
    size_t position; /* where they apply */
    size_t count;
    uint32_t *items; /* a state, and the rule that it goes on to match or 0 */
} mdfa_outcomes;

typedef struct {
    mdfa_outcomes kept;
    mdfa_outcomes now;
    uint32_t *spare; /* each of the three has the same room */
} mdfa_memo;

MDFA_INLINE void mdfa_outcomes_add(mdfa_outcomes *outcomes, uint32_t state, uint32_t rule) {
    outcomes->items[2 * outcomes->count] = state;
    outcomes->items[2 * outcomes->count++ + 1] = rule;
}

MDFA_INLINE void mdfa_outcomes_copy(mdfa_outcomes *to, const mdfa_outcomes *from) {
    to->position = from->position;
    for (to->count = 0; to->count < from->count;) {
        mdfa_outcomes_add(to, from->items[2 * to->count], from->items[2 * to->count + 1]);
    }
}

/* Marks the states of one outcome for this step, and adds where they go to `next`. */
MDFA_INLINE void mdfa_memo_follow(mdfa_pike *pike, const uint32_t *outcome, mdfa_outcomes *next) {
    const mdfa_program *program = pike->program;
    for (mdfa_pike_push(pike, outcome[0], 0); pike->top != pike->stack;) {
        const uint32_t state = *(pike->top -= 2);
        if (pike->visited[state] == pike->stamp || (program->marks[state] & 15) == MDFA_ACCEPT) {
            continue;
        }
        pike->visited[state] = pike->stamp;
        pike->origins[state] = MDFA_REMEMBERED + outcome[1];
        for (uint32_t i = program->first_edge[state]; i < program->first_edge[state + 1]; i++) {
            if (mdfa_pike_reads(pike, i)) {
                mdfa_outcomes_add(next, program->edges[2 * i + 1], outcome[1]);
            }
        }
        mdfa_pike_branch(pike, state);
    }
}

MDFA_INLINE void mdfa_memo_step(mdfa_pike *pike, mdfa_memo *memo, mdfa_reader *reader) {
    mdfa_pike_take(pike, reader);
    if (pike->position == memo->now.position) {
        mdfa_outcomes next = {(size_t)(reader->p - reader->text), 0, memo->spare};
        for (size_t i = 0; i < memo->now.count; i++) {
            mdfa_memo_follow(pike, memo->now.items + 2 * i, &next);
        }
        memo->spare = memo->now.items;
        memo->now = next;
    }
    mdfa_pike_advance(pike);
}

/* Brings the outcomes up to `start`, and begins a scan there. */
MDFA_INLINE void mdfa_memo_begin(mdfa_pike *pike, mdfa_memo *memo, mdfa_reader *reader,
                                 size_t start) {
    mdfa_outcomes_copy(&memo->now, &memo->kept);
    memo->now.position = memo->now.count > 0 ? memo->now.position : start;
    pike->rule = 0;
    pike->now.count = 0;
    reader->p = reader->text + (memo->now.position < start ? memo->now.position : start);
    while (reader->p < reader->text + start) {
        mdfa_memo_step(pike, memo, reader);
    }
    mdfa_pike_spawn_at(pike, reader);
}

/* Scans beside the outcomes: through the position `last`, or without one to a decision. */
MDFA_INLINE void mdfa_memo_scan(mdfa_pike *pike, mdfa_memo *memo, mdfa_reader *reader, size_t start,
                                size_t last) {
    mdfa_memo_begin(pike, memo, reader, start);
    do {
        mdfa_memo_step(pike, memo, reader);
    } while (pike->symbol < 256 &&
             (last != MDFA_NIL ? pike->position < last : pike->now.count > 0));
}

/* After a scan from `start` has decided: keeps what it found out, and returns its rule. */
MDFA_INLINE int mdfa_memo_learn(mdfa_pike *pike, mdfa_memo *memo, mdfa_reader *reader,
                                size_t start) {
    enum { mdfa_slack = 32 }; /* reading this far past a token is not worth remembering */
    const int rule = pike->rule;
    const size_t last = rule != 0 ? pike->match[MDFA_END_TAG] : start;
    const size_t winner = rule != 0 ? pike->match[pike->width - 1] : MDFA_NIL;
    const mdfa_cursor reach = reader->p;
    const int overran = pike->position > last + mdfa_slack;
    if (overran || memo->kept.count > 0) {
        mdfa_memo_scan(pike, memo, reader, start, last);
        for (size_t i = 0, wins = 0; overran && !wins && i < pike->now.count; i++) {
            const size_t *registers = pike->now.registers + i * pike->width;
            wins = registers[MDFA_END_TAG] == last && registers[pike->width - 1] == winner;
            if (!wins || !pike->program->has_late_tags) {
                mdfa_outcomes_add(&memo->now, pike->now.states[i], wins ? (uint32_t)rule : 0);
            }
        }
        mdfa_outcomes_copy(&memo->kept, &memo->now);
    }
    reader->p = reach;
    return rule;
}

/* The rule of the token at the reader, or 0. The reader moves as far as the scan reads. The
   simulation must have a register to spare. */
MDFA_INLINE int mdfa_memo_token(mdfa_pike *pike, mdfa_memo *memo, mdfa_reader *reader,
                                size_t *spans) {
    const size_t start = (size_t)(reader->p - reader->text);
    pike->first_tag = MDFA_GROUP_TAGS;
    do {
        mdfa_memo_scan(pike, memo, reader, start, MDFA_NIL);
    } while (pike->rule != 0 && mdfa_pike_report(pike, spans));
    return mdfa_memo_learn(pike, memo, reader, start);
}
#endif
