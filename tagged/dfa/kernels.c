#include "tagged/dfa/kernels.h"

#include "nfa/closure.h"
#include "tagged/dfa/held_tags.h"
#include "tagged/simulation.h"

// In the simulation a register holds the name of a source in place of a position.
struct Kernels {
    Arena *arena;
    const Program *program;
    const Classes *classes;
    Tdfa *tdfa;
    const bool *meets_assertion;
    Buckets held;
    mdfa_pike *pike;
    Closure closure;
    Sieve sieve;
    uint32_t *symbols; // by class: one of them

    Interner keys;    // the side before; and for each thread its state, shared depth and registers
    IdVector *names;  // by tag: its registers
    uint32_t *used;   // by tag: how many of them the new kernel has
    IdVector renamed; // by renaming_place: the register that takes the value, or NONE
    IdVector key;
    IdVector operations;
    IdVector moved;    // the tag and the place of each of those
    IdVector *readers; // by class: the moves of the current kernel that read it
};

static uint32_t source_of(size_t value) {
    return value == MDFA_NIL ? SOURCE_NIL : (uint32_t)value;
}

static uint32_t renaming_place(const Kernels *self, uint32_t tag, uint32_t source) {
    return is_register(source) ? 2 * self->program->tags.count + source
                               : 2 * tag + (source == SOURCE_NIL);
}

static uint32_t register_for(Kernels *self, uint32_t tag, uint32_t source) {
    const uint32_t place = renaming_place(self, tag, source);
    if (self->renamed.items[place] != NONE) {
        return self->renamed.items[place];
    }
    if (self->used[tag] == self->names[tag].count) {
        PUSH(self->arena, &self->names[tag], self->tdfa->register_count);
        PUSH(self->arena, &self->renamed, NONE);
        self->tdfa->register_count++;
    }
    const uint32_t target = self->names[tag].items[self->used[tag]++];
    PUSH(self->arena, &self->moved, tag);
    PUSH(self->arena, &self->moved, place);
    if (target != source) {
        PUSH(self->arena, &self->operations, target);
        PUSH(self->arena, &self->operations, source);
    }
    return self->renamed.items[place] = target;
}

// Interns the threads as a kernel, and leaves the operations that fill its registers.
static uint32_t intern_threads(Kernels *self, const mdfa_threads *threads, Side before) {
    self->key.count = self->operations.count = 0;
    PUSH(self->arena, &self->key, SIDE_EDGE);
    sieve_begin(&self->sieve);
    for (size_t i = 0; i < threads->count; i++) {
        if (!sieve_keeps(&self->sieve, threads->states[i])) {
            continue;
        }
        const Ids tags = bucket(&self->held, threads->states[i]);
        PUSH(self->arena, &self->key, threads->states[i]);
        PUSH(self->arena, &self->key, threads->shared[i]);
        for (uint32_t j = 0; j < tags.count; j++) {
            const uint32_t name =
                register_for(self, tags.items[j],
                             source_of(threads->registers[i * self->pike->width + tags.items[j]]));
            PUSH(self->arena, &self->key, name);
        }
        if (self->meets_assertion[threads->states[i]]) {
            self->key.items[0] = self->classes->alike_before[before];
        }
    }
    while (self->moved.count > 0) {
        self->renamed.items[POP(&self->moved)] = NONE;
        self->used[POP(&self->moved)] = 0;
    }
    return threads->count > 0 ? intern_ids(&self->keys, ids_of(&self->key)) : TDFA_STOP;
}

// Makes the kernel's threads the current ones, and returns its side.
static Side load_threads(Kernels *self, uint32_t kernel) {
    const Ids key = interned_ids(&self->keys, kernel);
    mdfa_threads *threads = &self->pike->now;
    threads->count = 0;
    for (uint32_t at = 1; at < key.count; threads->count++) {
        size_t *registers = threads->registers + threads->count * self->pike->width;
        const Ids tags = bucket(&self->held, key.items[at]);
        threads->states[threads->count] = key.items[at++];
        threads->shared[threads->count] = key.items[at++];
        for (size_t tag = 0; tag < self->pike->width; tag++) {
            registers[tag] = tag == TAG_START ? SOURCE_START : MDFA_NIL;
        }
        for (uint32_t i = 0; i < tags.count; i++) {
            registers[tags.items[i]] = key.items[at++];
        }
    }
    return key.items[0];
}

static uint32_t intern_report(Kernels *self) {
    const Tags *tags = &self->program->tags;
    const uint32_t rule = (uint32_t)self->pike->rule;
    self->key.count = 0;
    PUSH(self->arena, &self->key, rule);
    for (uint32_t i = 0; i < tags->slot_count; i++) {
        const Slot slot = tags->slots[(size_t)(rule - 1) * tags->slot_count + i];
        if (slot.tag != NONE && self->pike->match[slot.tag] != MDFA_NIL) {
            PUSH(self->arena, &self->key, i);
            PUSH(self->arena, &self->key, source_of(self->pike->match[slot.tag]));
            PUSH(self->arena, &self->key, slot.distance);
        }
    }
    return intern_ids(&self->tdfa->reports, ids_of(&self->key));
}

static TaggedEdge follow(Kernels *self, Side before, unsigned symbol) {
    const Side after = symbol < BYTE_COUNT ? side_of_byte((unsigned char)symbol) : SIDE_EDGE;
    self->pike->rule = 0;
    mdfa_pike_begin_step(self->pike, SOURCE_POSITION, assertion_at(before, after), symbol);
    mdfa_pike_step(self->pike);
    TaggedEdge edge = {.target = intern_threads(self, &self->pike->next, after)};
    edge.operations = intern_ids(&self->tdfa->operations, ids_of(&self->operations));
    edge.report = self->pike->rule != 0 ? intern_report(self) : 0;
    return edge;
}

static void find_readers(Kernels *self) {
    const Classes *classes = self->classes;
    closure_begin(&self->closure, ALWAYS);
    closure_add(&self->closure, (Ids){self->pike->now.states, (uint32_t)self->pike->now.count});
    for (uint32_t class_id = 0; class_id < classes->count; class_id++) {
        const Side side = classes->sides[class_id];
        self->readers[class_id].count = 0;
        PUSH(self->arena, &self->readers[class_id],
             classes->alike_before[side] * SIDE_COUNT + classes->alike_after[side]);
    }
    for (uint32_t i = 0; i < self->closure.move_count; i++) {
        const Ids read = bucket(&classes->of_set, self->closure.moves[i].label);
        for (uint32_t j = 0; j < read.count; j++) {
            PUSH(self->arena, &self->readers[read.items[j]], i);
        }
    }
}

// Classes that the same moves read share one step of the simulation.
uint64_t kernels_expand(Kernels *self, uint32_t kernel, TaggedEdge *row) {
    const Side before = load_threads(self, kernel);
    uint32_t leaders[BYTE_COUNT];
    uint32_t leader_count = 0;
    uint64_t steps = self->pike->trail_steps = 0;
    find_readers(self);
    for (uint32_t class_id = 0; class_id < self->classes->count; class_id++) {
        uint32_t i = 0;
        while (i < leader_count &&
               !ids_equal(ids_of(&self->readers[leaders[i]]), ids_of(&self->readers[class_id]))) {
            i++;
        }
        if (i == leader_count) {
            leaders[leader_count++] = class_id;
            row[class_id] = follow(self, before, self->symbols[class_id]);
            steps += self->closure.state_count + self->pike->next.count * self->pike->width;
        }
        row[class_id] = row[leaders[i]];
    }
    row[self->classes->count] = follow(self, before, BYTE_COUNT);
    return steps + self->pike->trail_steps / 2;
}

uint32_t kernels_start(Kernels *self, uint32_t context, Side before) {
    self->pike->now.count = 0;
    mdfa_pike_spawn(self->pike, context, SOURCE_START);
    return intern_threads(self, &self->pike->now, before);
}

uint32_t kernels_count(const Kernels *self) {
    return interner_count(&self->keys);
}

Kernels *kernels_make(Arena *arena, const Program *program, const Classes *classes, Tdfa *tdfa) {
    Kernels *self = NEW(arena, Kernels);
    *self = (Kernels){.arena = arena,
                      .program = program,
                      .classes = classes,
                      .tdfa = tdfa,
                      .meets_assertion = nfa_meets_assertion(arena, program->nfa),
                      .held = held_tags(arena, program),
                      .pike = pike_make(arena, program, 0),
                      .closure = closure_make(arena, program->nfa, false),
                      .sieve = sieve_make(arena, program->is_posix ? NULL : program->nfa->lineages,
                                          program->nfa->state_count),
                      .symbols = NEW_ARRAY(arena, uint32_t, classes->count),
                      .keys = interner_make(arena),
                      .names = NEW_ARRAY(arena, IdVector, program->tags.count),
                      .used = NEW_ARRAY(arena, uint32_t, program->tags.count),
                      .readers = NEW_ARRAY(arena, IdVector, classes->count)};
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        self->symbols[classes->class_of[symbol]] = symbol;
    }
    while (self->renamed.count < 2 * program->tags.count) {
        PUSH(arena, &self->renamed, NONE);
    }
    return self;
}
