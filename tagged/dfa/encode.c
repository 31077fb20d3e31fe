#include "tagged/dfa/encode.h"

typedef struct {
    Arena *arena;
    const Tdfa *tdfa;
    Interner edges;
    IdVector places;      // by edge
    uint32_t *reports;    // by report: its place, or NONE
    uint32_t *operations; // likewise
    IdVector code;
} Encoder;

static uint32_t state_code(const Tdfa *tdfa, uint32_t target) {
    return is_state(target) ? target : tdfa->state_count + (target == TDFA_GIVE_UP);
}

static uint32_t source_code(uint32_t source) {
    return source == SOURCE_START      ? 0
           : source == SOURCE_POSITION ? 1
           : source == SOURCE_NIL      ? 2
                                       : source + 3;
}

static uint32_t place_of_report(Encoder *self, uint32_t id) {
    if (self->reports[id] == NONE) {
        const Report report = tdfa_report(self->tdfa, id);
        self->reports[id] = self->code.count;
        PUSH(self->arena, &self->code, report.rule);
        PUSH(self->arena, &self->code, report.count);
        for (uint32_t i = 0; i < report.count; i++) {
            PUSH(self->arena, &self->code, report.outputs[i].slot);
            PUSH(self->arena, &self->code, source_code(report.outputs[i].source));
            PUSH(self->arena, &self->code, report.outputs[i].distance);
        }
    }
    return self->reports[id];
}

static uint32_t place_of_operations(Encoder *self, uint32_t id) {
    if (self->operations[id] == NONE) {
        const Operations operations = tdfa_operations(self->tdfa, id);
        self->operations[id] = self->code.count;
        PUSH(self->arena, &self->code, operations.count);
        for (uint32_t i = 0; i < operations.count; i++) {
            PUSH(self->arena, &self->code, source_code(operations.items[i].target));
            PUSH(self->arena, &self->code, source_code(operations.items[i].source));
        }
    }
    return self->operations[id];
}

static uint32_t cell_of(Encoder *self, TaggedEdge edge) {
    if (edge.operations == 0 && edge.report == 0) {
        return state_code(self->tdfa, edge.target);
    }
    const uint32_t id = intern(&self->edges, (Slice){(const char *)&edge, sizeof edge});
    if (id == self->places.count) {
        const uint32_t report = place_of_report(self, edge.report);
        const uint32_t operations = place_of_operations(self, edge.operations);
        PUSH(self->arena, &self->places, self->code.count);
        PUSH(self->arena, &self->code, state_code(self->tdfa, edge.target));
        PUSH(self->arena, &self->code, report);
        PUSH(self->arena, &self->code, operations);
    }
    return self->tdfa->state_count + 2 + self->places.items[id];
}

EncodedTdfa tdfa_encode(Arena *arena, const Tdfa *tdfa) {
    Encoder self = {.arena = arena,
                    .tdfa = tdfa,
                    .edges = interner_make(arena),
                    .reports = ids_unset(arena, interner_count(&tdfa->reports)),
                    .operations = ids_unset(arena, interner_count(&tdfa->operations))};
    IdVector cells = {0};
    for (uint32_t class_id = 0; class_id <= tdfa->class_count; class_id++) {
        for (uint32_t state = 0; state < tdfa->state_count; state++) {
            const uint32_t cell = cell_of(&self, tdfa_row(tdfa, state)[class_id]);
            PUSH(arena, &cells, cell);
        }
    }
    IdVector starts = {0};
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        PUSH(arena, &starts, state_code(tdfa, tdfa->starts.items[i]));
    }
    return (EncodedTdfa){ids_of(&starts), ids_of(&cells), ids_of(&self.code),
                         source_code(tdfa->register_count)};
}
