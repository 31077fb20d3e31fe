// A cell of the table is a state, or past the states the place in `code` of an edge that does more:
//   target, rule, count, (slot, source, distance)..., count, (target, source)...
// Two more states stand for stopping and giving up, and three more registers for the other sources.
#include "codegen/tagged/dfa_table.h"

#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"

typedef struct {
    Arena *arena;
    const Tdfa *tdfa;
    Interner edges;
    IdVector places; // by edge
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

static void encode(Encoder *self, TaggedEdge edge) {
    const Report report = tdfa_report(self->tdfa, edge.report);
    const Operations operations = tdfa_operations(self->tdfa, edge.operations);
    PUSH(self->arena, &self->code, state_code(self->tdfa, edge.target));
    PUSH(self->arena, &self->code, report.rule);
    PUSH(self->arena, &self->code, report.count);
    for (uint32_t i = 0; i < report.count; i++) {
        PUSH(self->arena, &self->code, report.outputs[i].slot);
        PUSH(self->arena, &self->code, source_code(report.outputs[i].source));
        PUSH(self->arena, &self->code, report.outputs[i].distance);
    }
    PUSH(self->arena, &self->code, operations.count);
    for (uint32_t i = 0; i < operations.count; i++) {
        PUSH(self->arena, &self->code, source_code(operations.items[i].target));
        PUSH(self->arena, &self->code, source_code(operations.items[i].source));
    }
}

static uint32_t cell_of(Encoder *self, TaggedEdge edge) {
    if (edge.operations == 0 && edge.report == 0) {
        return state_code(self->tdfa, edge.target);
    }
    const uint32_t id = intern(&self->edges, (Slice){(const char *)&edge, sizeof edge});
    if (id == self->places.count) {
        PUSH(self->arena, &self->places, self->code.count);
        encode(self, edge);
    }
    return self->tdfa->state_count + 2 + self->places.items[id];
}

void tagged_table_define(Generator *generator, const char *name, const TaggedPlan *plan,
                         const char *start, Bindings *bindings) {
    const Tdfa *tdfa = plan->tdfa;
    Arena *scratch = arena_child(generator->arena);
    Encoder self = {.arena = scratch, .tdfa = tdfa, .edges = interner_make(scratch)};
    IdVector cells = {0};
    for (uint32_t class_id = 0; class_id <= tdfa->class_count; class_id++) {
        for (uint32_t state = 0; state < tdfa->state_count; state++) {
            const uint32_t cell = cell_of(&self, tdfa_row(tdfa, state)[class_id]);
            PUSH(scratch, &cells, cell);
        }
    }
    uint32_t columns[BYTE_COUNT + 1];
    for (uint32_t symbol = 0; symbol <= BYTE_COUNT; symbol++) {
        columns[symbol] =
            (symbol < BYTE_COUNT ? tdfa->class_of[symbol] : tdfa->class_count) * tdfa->state_count;
    }
    IdVector starts = {0};
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        PUSH(scratch, &starts, state_code(tdfa, tdfa->starts.items[i]));
    }
    c_add_array(&generator->code, name, "starts", ids_of(&starts));
    c_add_array(&generator->code, name, "columns", (Ids){columns, COUNT_OF(columns)});
    c_add_array(&generator->code, name, "cells", ids_of(&cells));
    c_add_array(&generator->code, name, "code", ids_of(&self.code));
    if (tdfa->skipping) {
        uint32_t *skipping = NEW_ARRAY(scratch, uint32_t, (size_t)tdfa->state_count + 1);
        for (uint32_t state = 0; state < tdfa->state_count; state++) {
            skipping[state] = tdfa->skipping[state];
        }
        c_add_array(&generator->code, name, "skipping", (Ids){skipping, tdfa->state_count + 1});
    }
    arena_destroy(scratch);
    bind_flag(bindings, "RESTARTS", tdfa->skipping);
    bind_text(bindings, "IS_BYTE", plan->program->characters ? "*p < 0x80" : "1");
    bind_text(bindings, "START", start);
    bind_number(bindings, "STOP", tdfa->state_count);
    bind_number(bindings, "REGISTER_COUNT", source_code(tdfa->register_count));
    bind_number(bindings, "SLOT_COUNT", plan->program->tags.slot_count);
    template_render(&generator->code, template_tagged_table, bindings);
}
