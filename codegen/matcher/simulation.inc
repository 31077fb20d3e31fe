// The generated twin of nfa/simulate.c.

/* The DFA for this search would be too large, so the NFA is simulated. A thread is a state and the
   place where its match began. Threads are kept in order of preference, the earliest first. */
typedef struct {
    size_t count;
    uint16_t states[GEN_THREAD_COUNT];
    mdfa_cursor origins[GEN_THREAD_COUNT];
} GEN_NFA_threads;

typedef struct {
    GEN_NFA_threads *next;
    mdfa_cursor p;
    mdfa_cursor end;
    uint32_t position; /* the bit for the sides of p in an assertion */
    int found;
    mdfa_cursor match_start;
    mdfa_cursor match_end;
    uint8_t stamp; /* marks a state as followed, or as a thread, in this step */
    uint8_t followed[GEN_STATE_COUNT];
    uint8_t entered[GEN_STATE_COUNT];
    uint16_t stack[GEN_STACK_SIZE];
} GEN_NFA_run;

static void GEN_NFA_read(GEN_NFA_run *run, size_t state, mdfa_cursor origin) {
    const size_t c = *run->p;
    for (size_t i = GEN_NFA_first_move[state]; i < GEN_NFA_first_move[state + 1]; i++) {
        const uint16_t target = GEN_NFA_move_targets[i];
        if (((GEN_NFA_sets[(size_t)GEN_NFA_move_sets[i] * 32 + c / 8] >> (c % 8)) & 1) &&
            run->entered[target] != run->stamp) {
            run->entered[target] = run->stamp;
            run->next->states[run->next->count] = target;
            run->next->origins[run->next->count++] = origin;
        }
    }
}

/* Moves a thread through its empty moves and over one byte. 0 if no later thread can matter. */
static int GEN_NFA_advance(GEN_NFA_run *run, uint16_t first, mdfa_cursor origin) {
    size_t depth = 0;
    if (run->found && origin > run->match_start) {
        return 0;
    }
    run->stack[depth++] = first;
    while (depth > 0) {
        const size_t state = run->stack[--depth];
        if (run->followed[state] == run->stamp) {
            continue;
        }
        run->followed[state] = run->stamp;
        if (run->p != run->end) {
            GEN_NFA_read(run, state, origin);
        }
        if (GEN_NFA_accepting[state]) {
            run->found = 1;
            run->match_start = origin;
            run->match_end = run->p;
#if !GEN_LONGEST
            return 0;
#endif
        }
        for (size_t i = GEN_NFA_first_empty[state]; i < GEN_NFA_first_empty[state + 1]; i++) {
            if (GEN_NFA_empty_assertions[i] & run->position) {
                run->stack[depth++] = GEN_NFA_empty_targets[i];
            }
        }
    }
    return 1;
}

static void GEN_NFA_clear(GEN_NFA_run *run) {
    run->stamp = 0;
    for (size_t state = 0; state < GEN_STATE_COUNT; state++) {
        run->followed[state] = run->entered[state] = 0;
    }
}

static void GEN_NFA_step(GEN_NFA_run *run, const GEN_NFA_threads *current, mdfa_cursor text) {
    int goes_on = 1;
    if (run->stamp == UINT8_MAX) {
        GEN_NFA_clear(run);
    }
    run->stamp++;
    run->position = (uint32_t)1 << (mdfa_side_before(text, run->p) * MDFA_SIDES +
                                    mdfa_side_after(run->p, run->end));
    run->next->count = 0;
    for (size_t i = 0; goes_on && i < current->count; i++) {
        goes_on = GEN_NFA_advance(run, current->states[i], current->origins[i]);
    }
    for (size_t i = 0; goes_on && i != GEN_START_COUNT; i++) {
        goes_on = GEN_NFA_advance(run, GEN_NFA_starts[i], run->p);
    }
}

static int GEN_NFA_search(mdfa_cursor text, mdfa_cursor p, mdfa_cursor limit, size_t *start,
                          size_t *end) {
    GEN_NFA_threads lists[2];
    GEN_NFA_run run;
#if GEN_PREFILTER
    mdfa_guide guide = {p, 0};
#endif
    lists[0].count = 0;
    run.end = limit;
    run.found = 0;
    run.match_start = run.match_end = p;
    GEN_NFA_clear(&run);
    for (unsigned current = 0;; current ^= 1, p++) {
#if GEN_PREFILTER
        if (lists[current].count == 0 && p >= guide.resume &&
            (p = GEN_PREFILTER(p, limit, &guide)) == limit) {
            return 0;
        }
#endif
        run.p = p;
        run.next = &lists[current ^ 1];
        GEN_NFA_step(&run, &lists[current], text);
        if (p == limit || (run.found && run.next->count == 0)) {
            break;
        }
    }
    if (run.found) {
        *start = (size_t)(run.match_start - text);
        *end = (size_t)(run.match_end - text);
    }
    return run.found;
}
