#include "codegen/bytecode/plain_tests.h"

#include "codegen/bytecode/byte_tests.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/state_comments.h"

static void add_jump(Text *text, uint32_t target) {
    text_add(text,
             target == NONE ? "return 0;" : arena_printf(text->arena, "goto state_%u;", target));
}

// Returns an estimate of its bytes on a Cortex-M0.
static uint32_t add_branches(Text *text, const Machine *machine, uint32_t state, bool has_byte) {
    const ByteTests tests = tests_for_row(text->arena, machine_row(machine, state), NULL, false);
    if (tests.count == 0) {
        text_printf(text, "    return %s;\n", machine->verdicts[state] ? "at == len" : "0");
        return 4;
    }
    uint32_t cost = has_byte ? 1 : 7;
    if (!has_byte) {
        text_printf(text, "    if (at == len) { return %u; }\n", machine->verdicts[state]);
    }
    text_add(text, "    c = (unsigned char)text[at++];\n");
    for (const ByteTest *test = tests.items; test < tests.items + tests.count; test++) {
        text_add(text, test->count == 1 ? "    if (c == " : "    if (c - ");
        c_add_byte(text, test->low);
        text_add(text,
                 test->count == 1 ? ") { " : arena_printf(text->arena, " < %u) { ", test->count));
        add_jump(text, test->target);
        text_add(text, " }\n");
        cost += (test->count == 1 ? 4U : 6U) + (test->target == state ? 14U : 0U);
    }
    text_add(text, "    return 0;\n");
    return cost;
}

// By state: whether only one number of bytes leads there, and that is less than the shortest match.
static const bool *states_with_a_byte_left(Arena *arena, const Machine *machine,
                                           const PathStep *steps, uint32_t *shortest) {
    const uint32_t count = machine->state_count;
    uint32_t *depths = NEW_ARRAY(arena, uint32_t, count);
    bool *is_early = NEW_ARRAY(arena, bool, count);
    *shortest = count;
    for (uint32_t state = 0; state < count; state++) {
        for (uint32_t before = steps[state].parent; before != NONE; before = steps[before].parent) {
            depths[state]++;
        }
        *shortest = machine->verdicts[state] != 0 ? MIN(*shortest, depths[state]) : *shortest;
    }
    for (uint32_t state = 0; state < count; state++) {
        is_early[state] = depths[state] < *shortest;
    }
    for (uint32_t round = 0; round < count; round++) {
        for (uint32_t i = 0; i < count * BYTE_COUNT; i++) {
            const uint32_t target = machine->targets[i];
            if (target != NONE) {
                is_early[target] &=
                    is_early[i / BYTE_COUNT] && depths[target] == depths[i / BYTE_COUNT] + 1;
            }
        }
    }
    return is_early;
}

const char *plain_tests(Arena *arena, const Bytecode *code) {
    // With more states than this, tests in C are not worth trying against bytecode for size.
    enum { MOST_STATES = 32 };
    const Machine *machine = code->machine;
    if (machine->state_count > MOST_STATES) {
        return NULL;
    }
    const PathStep *steps = machine_paths(arena, machine);
    uint32_t shortest = 0;
    const bool *has_byte = states_with_a_byte_left(arena, machine, steps, &shortest);
    Text text = {.arena = arena};
    uint32_t cost = 8;
    text_add(&text, shortest > 0 && has_byte[machine->starts.items[0]]
                        ? arena_printf(arena, "    if (len < %u) { return 0; }\n    ", shortest)
                        : "    ");
    add_jump(&text, machine->starts.items[0]);
    text_add_byte(&text, '\n');
    for (uint32_t state = 0; state < machine->state_count; state++) {
        text_printf(&text, "state_%u:", state);
        add_state_comment(&text, steps, state, false, false);
        text_add_byte(&text, '\n');
        cost += add_branches(&text, machine, state, has_byte[state]);
    }
    return cost < code->cost ? text.data : NULL;
}
