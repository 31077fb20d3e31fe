#include "tagged/simulation.h"

mdfa_pike *pike_make(Arena *arena, const Program *program, size_t spare) {
    const mdfa_program *tables = &program->tables;
    const size_t width = tables->tag_count + spare;
    mdfa_pike *pike = NEW(arena, mdfa_pike);
    mdfa_pike_prepare(
        pike, tables, tables->tag_count - FIRST_GROUP_TAG, width,
        NEW_ARRAY(arena, uint32_t,
                  MDFA_PIKE_NUMBERS(tables->state_count, tables->thread_count, tables->stack_size)),
        NEW_ARRAY(arena, size_t, MDFA_PIKE_REGISTERS(tables->thread_count, width)));
    return pike;
}

// A step adds one for each edge that reads, and a token one for each of its threads.
size_t outcome_capacity(const Program *program) {
    size_t capacity = program->tables.thread_count;
    for (uint32_t i = 0; i < nfa_edge_count(program->nfa); i++) {
        capacity += !is_empty_move(program->nfa->edges[i].label);
    }
    return capacity;
}

mdfa_memo *memo_make(Arena *arena, const Program *program) {
    const size_t size = 2 * outcome_capacity(program);
    mdfa_memo *memo = NEW(arena, mdfa_memo);
    memo->kept.items = NEW_ARRAY(arena, uint32_t, size);
    memo->now.items = NEW_ARRAY(arena, uint32_t, size);
    memo->spare = NEW_ARRAY(arena, uint32_t, size);
    return memo;
}
