// A compiler's register allocation: liveness, interference, and a greedy colouring that first tries
// to put both ends of a copy in one register, so that the copy goes.
#include "tagged/dfa/registers.h"

#include "base/bits.h"
#include "base/failure.h"

// Past this many, the table of which interfere would be too large, and none are merged.
enum { MAX_MERGED = 8192 };

typedef struct {
    Arena *arena;
    Tdfa *tdfa;
    size_t words;        // in a set of registers
    uint64_t *live;      // by state: those that may be read from there on
    uint64_t *conflicts; // by register
    uint32_t *sources;   // by register: what it holds after the current edge
    IdVector *partners;  // by register: those that it is copied to or from
    uint32_t *colours;   // by register; NONE for one that is never needed
    uint32_t colour_count;
} Allocator;

static void add(uint64_t *set, uint32_t member) {
    if (is_register(member)) {
        bits_add(set, member);
    }
}

static uint64_t *live_at(const Allocator *self, uint32_t state) {
    return self->live + state * self->words;
}

// Sets `needed` to the registers that must be live before the edge.
static void needs_of(const Allocator *self, TaggedEdge edge, uint64_t *needed) {
    const Operations operations = tdfa_operations(self->tdfa, edge.operations);
    const Report report = tdfa_report(self->tdfa, edge.report);
    spend_steps(self->arena, self->words + operations.count + report.count);
    for (size_t i = 0; i < self->words; i++) {
        needed[i] = is_state(edge.target) ? live_at(self, edge.target)[i] : 0;
    }
    for (uint32_t i = 0; i < operations.count; i++) {
        needed[operations.items[i].target / 64] &=
            ~((uint64_t)1 << (operations.items[i].target % 64));
    }
    for (uint32_t i = 0; i < operations.count; i++) {
        if (bits_has(live_at(self, edge.target), operations.items[i].target)) {
            add(needed, operations.items[i].source);
        }
    }
    for (uint32_t i = 0; i < report.count; i++) {
        add(needed, report.outputs[i].source);
    }
}

static bool update_liveness(const Allocator *self, uint32_t state, uint64_t *needed) {
    bool grew = false;
    FOR_EACH_TAGGED_EDGE (edge, self->tdfa, state) {
        if (edge > tdfa_row(self->tdfa, state) && edges_equal(*edge, edge[-1])) {
            continue;
        }
        needs_of(self, *edge, needed);
        for (size_t i = 0; i < self->words; i++) {
            grew = grew || (needed[i] & ~live_at(self, state)[i]) != 0;
            live_at(self, state)[i] |= needed[i];
        }
    }
    return grew;
}

static void find_liveness(const Allocator *self) {
    const uint32_t count = self->tdfa->state_count;
    const Buckets predecessors = tdfa_predecessors(self->arena, self->tdfa, false);
    uint64_t *needed = NEW_ARRAY(self->arena, uint64_t, self->words);
    bool *is_settled = NEW_ARRAY(self->arena, bool, count);
    for (bool again = true; again;) {
        again = false;
        for (uint32_t state = count; state-- > 0;) {
            const bool was_settled = is_settled[state];
            is_settled[state] = true;
            if (!was_settled && update_liveness(self, state, needed)) {
                const Ids sources = bucket(&predecessors, state);
                for (uint32_t i = 0; i < sources.count; i++) {
                    is_settled[sources.items[i]] = false;
                }
                again = true;
            }
        }
    }
}

// A register that is written conflicts with each live one that then holds something else.
static void note_write(const Allocator *self, Operation write, const uint64_t *live) {
    self->colours[write.target] = 0;
    if (!self->conflicts) {
        return;
    }
    spend_steps(self->arena, self->tdfa->register_count / 8);
    for (uint32_t other = 0; other < self->tdfa->register_count; other++) {
        if (live[other / 64] == 0) {
            other |= 63;
        } else if (bits_has(live, other) && self->sources[other] != write.source) {
            add(self->conflicts + write.target * self->words, other);
            add(self->conflicts + other * self->words, write.target);
        }
    }
    if (is_register(write.source)) {
        PUSH(self->arena, &self->partners[write.target], write.source);
        PUSH(self->arena, &self->partners[write.source], write.target);
    }
}

static void note_edge(const Allocator *self, TaggedEdge edge) {
    const Operations operations = tdfa_operations(self->tdfa, edge.operations);
    for (uint32_t i = 0; i < operations.count; i++) {
        self->sources[operations.items[i].target] = operations.items[i].source;
    }
    for (uint32_t i = 0; i < operations.count; i++) {
        if (bits_has(live_at(self, edge.target), operations.items[i].target)) {
            note_write(self, operations.items[i], live_at(self, edge.target));
        }
    }
    for (uint32_t i = 0; i < operations.count; i++) {
        self->sources[operations.items[i].target] = operations.items[i].target;
    }
}

// The colour of a partner if that is free, or else the least that is. Only earlier registers have
// one.
static uint32_t choose_colour(const Allocator *self, uint32_t name, uint32_t *taken_for) {
    for (uint32_t other = 0; other < name; other++) {
        if (bits_has(self->conflicts + name * self->words, other) && self->colours[other] != NONE) {
            taken_for[self->colours[other]] = name;
        }
    }
    for (uint32_t i = 0; i < self->partners[name].count; i++) {
        const uint32_t partner = self->partners[name].items[i];
        if (partner < name && self->colours[partner] != NONE &&
            taken_for[self->colours[partner]] != name) {
            return self->colours[partner];
        }
    }
    uint32_t colour = 0;
    while (taken_for[colour] == name) {
        colour++;
    }
    return colour;
}

static void colour(Allocator *self) {
    uint32_t *taken_for = ids_unset(self->arena, self->tdfa->register_count);
    for (uint32_t name = 0; name < self->tdfa->register_count; name++) {
        if (self->colours[name] != NONE) {
            self->colours[name] =
                self->conflicts ? choose_colour(self, name, taken_for) : self->colour_count;
            self->colour_count = MAX(self->colour_count, self->colours[name] + 1);
        }
    }
}

static uint32_t coloured(const Allocator *self, uint32_t source) {
    return is_register(source) ? self->colours[source] : source;
}

typedef VECTOR(Operation) OperationVector;

static bool is_read(const OperationVector *pending, uint32_t name) {
    for (uint32_t i = 0; i < pending->count; i++) {
        if (pending->items[i].source == name) {
            return true;
        }
    }
    return false;
}

// Orders the operations so that none overwrites what a later one reads. A cycle is broken by a
// spare register, after all others.
static IdVector in_sequence(const Allocator *self, OperationVector *pending) {
    IdVector sequence = {0};
    while (pending->count > 0) {
        uint32_t i = 0;
        while (i < pending->count && is_read(pending, pending->items[i].target)) {
            i++;
        }
        spend_steps(self->arena, (i + 1ULL) * pending->count / 8);
        Operation next = {self->colour_count, pending->items[0].target};
        if (i < pending->count) {
            next = pending->items[i];
            pending->items[i] = pending->items[--pending->count];
        }
        for (uint32_t j = 0; next.target == self->colour_count && j < pending->count; j++) {
            pending->items[j].source =
                pending->items[j].source == next.source ? next.target : pending->items[j].source;
        }
        self->tdfa->register_count = MAX(self->tdfa->register_count, next.target + 1);
        PUSH(self->arena, &sequence, next.target);
        PUSH(self->arena, &sequence, next.source);
    }
    return sequence;
}

static uint32_t rewrite_operations(const Allocator *self, TaggedEdge edge, Interner *lists) {
    const Operations operations = tdfa_operations(self->tdfa, edge.operations);
    OperationVector pending = {0};
    for (uint32_t i = 0; i < operations.count; i++) {
        const Operation next = {self->colours[operations.items[i].target],
                                coloured(self, operations.items[i].source)};
        bool needed = bits_has(live_at(self, edge.target), operations.items[i].target) &&
                      next.target != next.source;
        for (uint32_t j = 0; needed && j < pending.count; j++) {
            needed = pending.items[j].target != next.target;
        }
        if (needed) {
            PUSH(self->arena, &pending, next);
        }
    }
    const IdVector sequence = in_sequence(self, &pending);
    return intern_ids(lists, ids_of(&sequence));
}

static uint32_t rewrite_report(const Allocator *self, uint32_t id, Interner *reports) {
    const Ids old = interned_ids(&self->tdfa->reports, id);
    uint32_t *list = arena_copy(self->arena, old.items, old.count, sizeof(uint32_t));
    for (uint32_t source = 2; source < old.count; source += 3) {
        list[source] = coloured(self, list[source]);
    }
    return intern_ids(reports, (Ids){list, old.count});
}

static uint32_t intern_edge(Interner *distinct, const TaggedEdge *edge) {
    return intern(distinct, (Slice){(const char *)edge, sizeof *edge});
}

static void rewrite_edges(Arena *arena, Allocator *self, Interner *distinct) {
    Tdfa *tdfa = self->tdfa;
    Interner operations = tdfa_lists(arena);
    Interner reports = tdfa_lists(arena);
    TaggedEdge *rewritten = NEW_ARRAY(self->arena, TaggedEdge, interner_count(distinct));
    tdfa->register_count = self->colour_count;
    for (uint32_t id = 0; id < interner_count(distinct); id++) {
        const TaggedEdge edge = *(const TaggedEdge *)interned_ids(distinct, id).items;
        rewritten[id] =
            (TaggedEdge){edge.target, rewrite_operations(self, edge, &operations),
                         edge.report != 0 ? rewrite_report(self, edge.report, &reports) : 0};
    }
    for (TaggedEdge *edge = tdfa->edges; edge < tdfa_row(tdfa, tdfa->state_count); edge++) {
        *edge = edge->operations != 0 || edge->report != 0 ? rewritten[intern_edge(distinct, edge)]
                                                           : *edge;
    }
    tdfa->operations = operations;
    tdfa->reports = reports;
}

void tdfa_allocate_registers(Arena *arena, Tdfa *tdfa) {
    Arena *scratch = arena_child(arena);
    const uint32_t count = tdfa->register_count;
    const size_t words = count / 64 + 1;
    Allocator self = {.arena = scratch,
                      .tdfa = tdfa,
                      .words = words,
                      .live = NEW_ARRAY(scratch, uint64_t, words * tdfa->state_count),
                      .conflicts =
                          count <= MAX_MERGED ? NEW_ARRAY(scratch, uint64_t, words * count) : NULL,
                      .sources = (uint32_t *)ids_below(scratch, count).items,
                      .partners = NEW_ARRAY(scratch, IdVector, count),
                      .colours = ids_unset(scratch, count)};
    find_liveness(&self);
    Interner distinct = interner_make(scratch);
    for (const TaggedEdge *edge = tdfa->edges; edge < tdfa_row(tdfa, tdfa->state_count); edge++) {
        const uint32_t known = interner_count(&distinct);
        if ((edge->operations != 0 || edge->report != 0) && intern_edge(&distinct, edge) == known) {
            note_edge(&self, *edge);
        }
    }
    colour(&self);
    rewrite_edges(arena, &self, &distinct);
    arena_destroy(scratch);
}
