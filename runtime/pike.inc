// The same step, on registers that hold symbols in place of positions, builds the tagged DFA.
//
// The order for POSIX is that of Sulzmann and Lu's derivatives (2014), kept as a list of threads
// and the depth that each shares with the one before. A step is linear in the NFA, where Okui and
// Suzuki's matrices make it quadratic.
#ifndef MDFA_PIKE
#define MDFA_PIKE
/* Pike's simulation of a tagged NFA. Threads are in order of preference, and a match drops all
   that come after it. Where a subexpression is to be as long as possible, its states lie between
   an ENTER and a LEAVE, and threads wait to leave until all that stay inside have had their turn.
 */
enum { MDFA_PLAIN, MDFA_TAG, MDFA_CLEAR, MDFA_ENTER, MDFA_LEAVE, MDFA_ACCEPT };
enum { MDFA_START_TAG, MDFA_END_TAG, MDFA_GROUP_TAGS };
#define MDFA_EMPTY_MOVE 0x80000000U
#define MDFA_EPSILON 0x81FFFFFFU
#define MDFA_REMEMBERED \
    0x80000000U /* plus a rule or 0: the origin of a state whose outcome is known */

typedef struct {
    size_t state_count;
    size_t thread_count; /* at most */
    size_t stack_size;
    size_t tag_count;
    size_t slot_count;
    uint32_t origin_entry; /* how much later the starts for the origin of a search come */
    const uint32_t *marks; /* by state: a kind, and from bit 4 on its tag, depth or rule */
    const uint32_t *first_edge;
    const uint32_t *edges; /* a set of symbols, or MDFA_EMPTY_MOVE and an assertion; and a target */
    const uint8_t *sets;
    const uint32_t *first_start; /* by context */
    const uint32_t *starts;
    const uint32_t *slots; /* for each rule and entry of `spans`: a tag, and an offset from it */
    const mdfa_decoder *decoder;
    const mdfa_contexts *contexts;
    int has_late_tags; /* a lookahead has groups, so tags change after a match has ended */
} mdfa_program;

typedef struct {
    size_t count;
    uint32_t *states;
    uint32_t *shared; /* how many open subexpressions each shares with the thread before */
    size_t *registers;
} mdfa_threads;

typedef struct {
    const mdfa_program *program;
    size_t width;     /* of a thread's registers */
    size_t first_tag; /* they hold the start, the end, and `window` tags from this one */
    size_t window;    /* any register after those holds the state that set the end */
    mdfa_threads now;
    mdfa_threads next;
    mdfa_cursor text;
    int rule; /* of the latest match */
    size_t *match;

    /* This step. */
    size_t position;
    uint32_t sides;  /* the bit of an assertion that stands for it */
    unsigned symbol; /* 256 at the end of the text */
    uint32_t stamp;
    uint32_t shared;
    uint32_t *visited; /* these four by state */
    uint32_t *entered;
    uint32_t *origins; /* the thread that came to it */
    uint32_t *trails;  /* the last state before it, on that way, that changed a tag */
    uint32_t *stack;   /* a state and the one before it; or MDFA_NONE and a depth to finish */
    uint32_t *top;
    uint32_t *waiting; /* LEAVE states, from the stack's other end */
    size_t waiting_count;
#if GEN_COUNTS_STEPS
    uint64_t trail_steps;
#endif
} mdfa_pike;

/* The room that mdfa_pike_prepare needs. */
#define MDFA_PIKE_NUMBERS(states, threads, stack) (4 * (states) + 4 * (threads) + 2 * (stack))
#define MDFA_PIKE_REGISTERS(threads, width) ((2 * (threads) + 1) * (width))

MDFA_INLINE void mdfa_pike_prepare(mdfa_pike *pike, const mdfa_program *program, size_t window,
                                   size_t width, uint32_t *numbers, size_t *registers) {
    const size_t threads = program->thread_count;
    pike->program = program;
    pike->width = width;
    pike->first_tag = MDFA_GROUP_TAGS;
    pike->window = window;
    pike->stamp = MDFA_NONE;
    pike->visited = numbers;
    pike->entered = pike->visited + program->state_count;
    pike->origins = pike->entered + program->state_count;
    pike->trails = pike->origins + program->state_count;
    pike->now.count = pike->next.count = 0;
    pike->now.states = pike->trails + program->state_count;
    pike->now.shared = pike->now.states + threads;
    pike->next.states = pike->now.shared + threads;
    pike->next.shared = pike->next.states + threads;
    pike->stack = pike->next.shared + threads;
    pike->waiting = pike->stack + 2 * program->stack_size;
    pike->now.registers = registers;
    pike->next.registers = registers + threads * width;
    pike->match = registers + 2 * threads * width;
}

/* The register of a tag, or `width` if it has none now. */
MDFA_INLINE size_t mdfa_pike_register(const mdfa_pike *pike, uint32_t tag) {
    if (tag < MDFA_GROUP_TAGS) {
        return (size_t)tag;
    }
    return tag - pike->first_tag < pike->window ? (size_t)tag - pike->first_tag + MDFA_GROUP_TAGS
                                                : pike->width;
}

MDFA_INLINE uint32_t mdfa_pike_trail(const mdfa_pike *pike, uint32_t state) {
    const uint32_t kind = pike->program->marks[state] & 15;
    return kind == MDFA_TAG || kind == MDFA_CLEAR ? state : pike->trails[state];
}

/* Writes the registers of the thread that came to a state. Of a tag's changes the last counts. */
MDFA_INLINE void mdfa_pike_load(mdfa_pike *pike, uint32_t state, size_t *registers) {
    const size_t unchanged = MDFA_NIL - 1;
    const size_t *old = pike->now.registers + pike->origins[state] * pike->width;
    for (size_t i = 0; i < pike->width; i++) {
        registers[i] = unchanged;
    }
    for (state = mdfa_pike_trail(pike, state); state != MDFA_NONE; state = pike->trails[state]) {
        const uint32_t mark = pike->program->marks[state];
        const size_t i = mdfa_pike_register(pike, mark >> 4);
#if GEN_COUNTS_STEPS
        pike->trail_steps++;
#endif
        if (i < pike->width && registers[i] == unchanged) {
            registers[i] = (mark & 15) == MDFA_TAG ? pike->position : MDFA_NIL;
        }
        if (i == MDFA_END_TAG && pike->width > MDFA_GROUP_TAGS + pike->window) {
            registers[pike->width - 1] = (size_t)state;
        }
    }
    for (size_t i = 0; i < pike->width; i++) {
        registers[i] = registers[i] == unchanged ? old[i] : registers[i];
    }
}

MDFA_INLINE void mdfa_pike_push(mdfa_pike *pike, uint32_t state, uint32_t before) {
    *pike->top++ = state;
    *pike->top++ = before;
}

/* Stacks the empty moves that are open, the first on top. */
MDFA_INLINE void mdfa_pike_branch(mdfa_pike *pike, uint32_t state) {
    const mdfa_program *program = pike->program;
    for (uint32_t i = program->first_edge[state + 1]; i-- > program->first_edge[state];) {
        const uint32_t label = program->edges[2 * (size_t)i];
        if (label >= MDFA_EMPTY_MOVE && (label & pike->sides)) {
            mdfa_pike_push(pike, program->edges[2 * i + 1], state);
        }
    }
}

MDFA_INLINE int mdfa_pike_reads(const mdfa_pike *pike, uint32_t edge) {
    const uint32_t label = pike->program->edges[2 * (size_t)edge];
    return label < MDFA_EMPTY_MOVE && pike->symbol < 256 &&
           ((pike->program->sets[label * 32 + pike->symbol / 8] >> (pike->symbol % 8)) & 1);
}

MDFA_INLINE void mdfa_pike_read(mdfa_pike *pike, uint32_t state) {
    const mdfa_program *program = pike->program;
    for (uint32_t i = program->first_edge[state]; i < program->first_edge[state + 1]; i++) {
        const uint32_t target = program->edges[2 * i + 1];
        if (mdfa_pike_reads(pike, i) && pike->entered[target] != pike->stamp) {
            const size_t thread = pike->next.count++;
            pike->entered[target] = pike->stamp;
            pike->next.states[thread] = target;
            pike->next.shared[thread] = pike->shared;
            pike->shared = MDFA_NONE;
            mdfa_pike_load(pike, state, pike->next.registers + thread * pike->width);
        }
    }
}

/* The depth of the subexpression that the latest waiting thread would leave, or 0. */
MDFA_INLINE uint32_t mdfa_pike_waiting_depth(const mdfa_pike *pike) {
    return pike->waiting_count > 0
               ? pike->program->marks[*(pike->waiting - pike->waiting_count)] >> 4
               : 0;
}

/* All that stay inside the subexpression at this depth have had their turn. */
MDFA_INLINE void mdfa_pike_finish(mdfa_pike *pike, uint32_t depth) {
    pike->shared = pike->shared < depth ? pike->shared : depth - 1;
    while (mdfa_pike_waiting_depth(pike) == depth) {
        mdfa_pike_branch(pike, *(pike->waiting - pike->waiting_count--));
    }
}

/* Brings a thread to a state from the one before. Returns the rule that it then matches, or 0. */
MDFA_INLINE uint32_t mdfa_pike_visit(mdfa_pike *pike, uint32_t thread, uint32_t state,
                                     uint32_t before) {
    const uint32_t mark = pike->program->marks[state];
    uint32_t rule = (mark & 15) == MDFA_ACCEPT ? mark >> 4 : 0;
    if (pike->visited[state] == pike->stamp) {
        if (pike->origins[state] <= MDFA_REMEMBERED) {
            return 0;
        }
        rule = pike->origins[state] - MDFA_REMEMBERED;
    }
    pike->visited[state] = pike->stamp;
    pike->origins[state] = before != MDFA_NONE ? pike->origins[before] : thread;
    pike->trails[state] = before != MDFA_NONE ? mdfa_pike_trail(pike, before) : MDFA_NONE;
    if (rule != 0) {
        mdfa_pike_load(pike, state, pike->match);
    } else if ((mark & 15) == MDFA_LEAVE) {
        *(pike->waiting - ++pike->waiting_count) = state;
    } else {
        if ((mark & 15) == MDFA_ENTER) {
            mdfa_pike_push(pike, MDFA_NONE, mark >> 4);
        }
        mdfa_pike_read(pike, state);
        mdfa_pike_branch(pike, state);
    }
    return rule;
}

MDFA_INLINE void mdfa_pike_begin_step(mdfa_pike *pike, size_t position, uint32_t sides,
                                      unsigned symbol) {
    if (pike->stamp == MDFA_NONE) {
        for (size_t i = 0; i < 2 * pike->program->state_count; i++) {
            pike->visited[i] = 0; /* and `entered` */
        }
        pike->stamp = 0;
    }
    pike->stamp++;
    pike->position = position;
    pike->sides = sides;
    pike->symbol = symbol;
    pike->shared = 0;
    pike->top = pike->stack;
    pike->waiting_count = pike->next.count = 0;
}

/* Moves the threads through their empty moves and over the symbol, until one matches. */
MDFA_INLINE void mdfa_pike_step(mdfa_pike *pike) {
    for (uint32_t thread = 0; thread < pike->now.count; thread++) {
        const uint32_t kept = thread + 1 < pike->now.count ? pike->now.shared[thread + 1] : 0;
        mdfa_pike_push(pike, pike->now.states[thread], MDFA_NONE);
        while (pike->top != pike->stack || mdfa_pike_waiting_depth(pike) > kept) {
            if (pike->top == pike->stack) {
                mdfa_pike_push(pike, MDFA_NONE, mdfa_pike_waiting_depth(pike));
            }
            pike->top -= 2;
            if (pike->top[0] == MDFA_NONE) {
                mdfa_pike_finish(pike, pike->top[1]);
                continue;
            }
            const uint32_t rule = mdfa_pike_visit(pike, thread, pike->top[0], pike->top[1]);
            if (rule != 0) {
                pike->rule = (int)rule;
                return;
            }
        }
        pike->shared = pike->shared < kept ? pike->shared : kept;
    }
}

/* Adds the threads of a match that starts here, after all others. */
MDFA_INLINE void mdfa_pike_spawn(mdfa_pike *pike, size_t entry, size_t position) {
    const mdfa_program *program = pike->program;
    for (uint32_t i = program->first_start[entry]; i < program->first_start[entry + 1]; i++) {
        const size_t thread = pike->now.count++;
        pike->now.states[thread] = program->starts[i];
        pike->now.shared[thread] = i == program->first_start[entry] ? 0 : MDFA_NONE;
        for (size_t j = 0; j < pike->width; j++) {
            pike->now.registers[thread * pike->width + j] =
                j == MDFA_START_TAG ? position : MDFA_NIL;
        }
    }
}

MDFA_INLINE size_t mdfa_entry_at(const mdfa_program *program, mdfa_reader *reader) {
    return reader->first_entry + (reader->p == reader->origin ? (size_t)program->origin_entry : 0) +
           (program->contexts
                ? mdfa_context_at(program->contexts, program->decoder, &reader->known, reader->p)
                : 0);
}

MDFA_INLINE void mdfa_pike_spawn_at(mdfa_pike *pike, mdfa_reader *reader) {
    pike->text = reader->text;
    mdfa_pike_spawn(pike, mdfa_entry_at(pike->program, reader), (size_t)(reader->p - reader->text));
}

/* Begins the step over the reader's next symbol. */
MDFA_INLINE void mdfa_pike_take(mdfa_pike *pike, mdfa_reader *reader) {
    const mdfa_cursor p = reader->p;
    const unsigned sides = (p != reader->text ? mdfa_side(p[-1]) : reader->before) * MDFA_SIDES +
                           mdfa_side_after(p, reader->end);
    mdfa_pike_begin_step(
        pike, (size_t)(p - reader->text), (uint32_t)1 << sides,
        p != reader->end ? mdfa_take_symbol(pike->program->decoder, &reader->p, reader->end) : 256);
}

MDFA_INLINE void mdfa_pike_advance(mdfa_pike *pike) {
    mdfa_pike_step(pike);
    const mdfa_threads spent = pike->now;
    pike->now = pike->next;
    pike->next = spent;
}

/* Writes those spans of the match whose tags are in registers, and moves the window on. Returns
   whether tags remain. */
MDFA_INLINE int mdfa_pike_report(mdfa_pike *pike, size_t *spans) {
    const mdfa_program *program = pike->program;
    const uint32_t *slots = program->slots + 2 * program->slot_count * (size_t)(pike->rule - 1);
    for (size_t i = 0; i < program->slot_count; i++) {
        const size_t place = mdfa_pike_register(pike, slots[2 * i]);
        if (slots[2 * i] == MDFA_NONE || (place < pike->width && pike->match[place] == MDFA_NIL)) {
            spans[i] = MDFA_NIL;
        } else if (place < pike->width) {
            const size_t distance = (size_t)slots[2 * i + 1];
            spans[i] = place == MDFA_START_TAG
                           ? pike->match[place] + distance
                           : mdfa_before(pike->text, pike->match[place], distance);
        }
    }
    pike->first_tag += pike->window;
    return pike->first_tag < program->tag_count;
}

/* The rule of the match that starts at the reader, or if `searches` of the first from there on; or
   0. Registers for only some tags at a time bound the memory, so the match may be read several
   times. */
MDFA_INLINE int mdfa_pike_run(mdfa_pike *pike, mdfa_reader *reader, int searches, size_t *spans) {
    const mdfa_known known = reader->known;
    mdfa_cursor farthest = reader->p;
    for (pike->first_tag = MDFA_GROUP_TAGS;; searches = 0) {
        pike->rule = 0;
        pike->now.count = 0;
        mdfa_pike_spawn_at(pike, reader);
        do {
            mdfa_pike_take(pike, reader);
            mdfa_pike_advance(pike);
            if (searches && pike->rule == 0 && pike->symbol < 256) {
                mdfa_pike_spawn_at(pike, reader);
            }
        } while (pike->symbol < 256 && (pike->now.count > 0 || (searches && pike->rule == 0)));
        farthest = reader->p > farthest ? reader->p : farthest;
        if (pike->rule == 0 || !mdfa_pike_report(pike, spans)) {
            reader->p = farthest;
            return pike->rule;
        }
        reader->p = reader->text + pike->match[MDFA_START_TAG];
        reader->known = known;
    }
}
#endif
