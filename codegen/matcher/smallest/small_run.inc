// One run of a machine from a place in the text. What a file does not call is pruned.
#if GEN_CONTEXT_MACHINE
/* What lookbehind must know of the text before a place. A few bytes of it settle that. */
static size_t GEN_MACHINE_context(mdfa_cursor text, size_t at) {
    for (size_t window = GEN_WINDOW;; window = window < at / 4 ? window * 4 : at) {
        size_t state = window < at ? GEN_ANY_CONTEXT : GEN_FIRST_CONTEXT;
        for (size_t i = window < at ? at - window : 0; i < at; i++) {
            state = GEN_CONTEXT_MACHINE_step(state, text[i]);
        }
        if (GEN_CONTEXT_MACHINE_verdict(state) != 0) {
            return GEN_CONTEXT_MACHINE_verdict(state) - 1;
        }
    }
}
#endif

static size_t GEN_MACHINE_start(size_t entry, mdfa_cursor text, size_t at) {
    (void)entry, (void)text, (void)at;
#if GEN_CONTEXT_MACHINE
    entry = entry * GEN_CONTEXT_COUNT + GEN_MACHINE_context(text, at);
#endif
#if GEN_LOOKS_BEHIND
    entry = entry * MDFA_SIDES + (at > 0 ? mdfa_side(text[at - 1]) : (unsigned)MDFA_EDGE);
#endif
    return GEN_START_OF_ENTRY;
}

#if GEN_ACTIONS
/* What the symbol at a place leads to: a state, or from GEN_ACTIONS on an action. */
static size_t GEN_MACHINE_edge(size_t state, mdfa_cursor text, size_t len, size_t at) {
    if (at < len) {
        return GEN_MACHINE_step(state, text[at]);
    }
    const size_t last = GEN_MACHINE_verdict(state);
    return last != 0 ? GEN_ACTIONS - 1 + last : 0;
}

/* An action has a target, a rule or 0, and two lists that begin with their length: the spans to
   write, each with a register and a distance from it, and the registers to copy. */
static int GEN_MACHINE_run(size_t state, mdfa_cursor text, size_t len, size_t at, size_t *spans) {
    volatile size_t *out = spans; /* or a compiler would call memset */
    size_t registers[GEN_REGISTER_COUNT];
    int rule = 0;
    registers[0] = at;
    registers[2] = MDFA_NIL;
    for (; state != 0; at++) {
        if ((state = GEN_MACHINE_edge(state, text, len, at)) < GEN_ACTIONS) {
            continue;
        }
        mdfa_place code = MDFA_PLACE(GEN_MACHINE_code) + state + GEN_ADDRESS_SIZE;
        state = GEN_MACHINE_address(MDFA_PLACE(GEN_MACHINE_code) + state);
        registers[1] = at;
        for (size_t i = 0; MDFA_READ(code) != 0 && i < GEN_SLOT_COUNT; i++) {
            rule = MDFA_READ(code);
            out[i] = MDFA_NIL;
        }
        size_t count = MDFA_READ(code + 1);
        for (code += 2; count > 0; count--, code += 3) {
            const size_t source = MDFA_READ(code + 1);
            if (registers[source] != MDFA_NIL) {
                out[MDFA_READ(code)] = source == 0 ? registers[0] + MDFA_READ(code + 2)
                                                   : registers[source] - MDFA_READ(code + 2);
            }
        }
        for (count = MDFA_READ(code); count > 0; count--, code += 2) {
            registers[MDFA_READ(code + 1)] = registers[MDFA_READ(code + 2)];
        }
    }
    return rule;
}
#else
/* The rule of a match that ends at p. */
static int GEN_MACHINE_rule(size_t state, mdfa_cursor p, mdfa_cursor end) {
    const unsigned verdict = GEN_MACHINE_verdict(state);
    (void)p, (void)end;
#if GEN_BY_SIDE
    if (verdict >= GEN_FIRST_SIDED) {
        return MDFA_READ_AT(GEN_MACHINE_code, GEN_BY_SIDE +
                                                  (verdict - GEN_FIRST_SIDED) * MDFA_SIDES +
                                                  mdfa_side_after(p, end));
    }
#endif
    return (int)verdict;
}

/* After `at` bytes of a token: keeps the longest match so far, and of those the earliest rule. */
static void GEN_MACHINE_judge(size_t state, mdfa_cursor text, size_t len, size_t at, int *rule,
                              size_t *length) {
    int found = GEN_MACHINE_rule(state, text + at, text + len);
#if GEN_GIVE_BACKS
    if (found >= GEN_FIRST_GIVING) { /* it has looked ahead */
        const size_t place = GEN_GIVE_BACKS + 2 * (size_t)(found - GEN_FIRST_GIVING);
        found = MDFA_READ_AT(GEN_MACHINE_code, place);
        at -= MDFA_READ_AT(GEN_MACHINE_code, place + 1);
    }
    if (found != 0 && (at > *length || (at == *length && found < *rule))) {
#else
    if (found != 0 && at > 0) {
#endif
        *rule = found;
        *length = at;
    }
}

static int GEN_MACHINE_run(size_t state, mdfa_cursor text, size_t len, size_t at, size_t *spans) {
    int rule = 0;
    for (size_t start = at; state != 0;
         state = at < len ? GEN_MACHINE_step(state, text[at++]) : 0) {
        const int found = GEN_RULE_HERE;
        if (found != 0) {
            rule = found;
            spans[0] = start;
            spans[1] = at;
        }
    }
    return rule;
}
#endif
