#include "tagged/dfa/run.h"

typedef struct {
    const Tdfa *tdfa;
    mdfa_cursor text;
    size_t *registers;
    size_t start;
    size_t position;
} Run;

static size_t value_of(const Run *run, uint32_t source) {
    if (is_register(source)) {
        return run->registers[source];
    }
    return source == SOURCE_NIL ? MDFA_NIL : source == SOURCE_START ? run->start : run->position;
}

static int write_report(const Run *run, uint32_t id, size_t *spans, size_t slot_count) {
    const Report report = tdfa_report(run->tdfa, id);
    for (size_t slot = 2; slot < slot_count; slot++) {
        spans[slot] = MDFA_NIL;
    }
    for (const SpanOutput *output = report.outputs; output < report.outputs + report.count;
         output++) {
        const size_t value = value_of(run, output->source);
        if (value != MDFA_NIL) {
            spans[output->slot] = output->source == SOURCE_START
                                      ? value + output->distance
                                      : mdfa_before(run->text, value, output->distance);
        }
    }
    return (int)report.rule;
}

static void operate(const Run *run, uint32_t id) {
    const Operations operations = tdfa_operations(run->tdfa, id);
    for (uint32_t i = 0; i < operations.count; i++) {
        run->registers[operations.items[i].target] = value_of(run, operations.items[i].source);
    }
}

// NOLINTNEXTLINE(readability-non-const-parameter): they are written through `run`
int tdfa_run(const Tdfa *tdfa, const Program *program, mdfa_reader *reader, size_t *registers,
             size_t *spans) {
    const mdfa_program *tables = &program->tables;
    mdfa_cursor p = reader->p;
    const size_t entry = mdfa_entry_at(tables, reader);
    Run run = {tdfa, reader->text, registers, (size_t)(p - reader->text), 0};
    int rule = 0;
    uint32_t state = tdfa->starts.items[entry * SIDE_COUNT + mdfa_side_before(reader->text, p)];
    uint32_t last = NONE;
    while (is_state(state)) {
        last = state;
        run.position = (size_t)(p - reader->text);
        const TaggedEdge edge = tdfa_row(
            tdfa, state)[p != reader->end
                             ? tdfa->class_of[mdfa_take_symbol(tables->decoder, &p, reader->end)]
                             : tdfa->class_count];
        if (edge.report != 0) {
            rule = write_report(&run, edge.report, spans, tables->slot_count);
        }
        if (edge.operations != 0) {
            operate(&run, edge.operations);
        }
        state = edge.target;
    }
    reader->p = last != NONE ? reader->text + run.position : p;
    reader->skips_ahead = last != NONE && state == TDFA_STOP && tdfa_skips_ahead(tdfa, last);
    return state == TDFA_GIVE_UP ? -1 : rule;
}
