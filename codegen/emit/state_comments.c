#include "codegen/emit/state_comments.h"

#include "base/byte_set.h"
#include "codegen/emit/c_text.h"

void add_state_comment(Text *text, const PathStep *steps, uint32_t state, bool classes,
                       bool backward) {
    enum { LONGEST = 32 };
    uint32_t symbols[LONGEST];
    uint32_t count = 0;
    for (; state != NONE && steps[state].symbol != NONE && count < LONGEST;
         state = steps[state].parent) {
        symbols[count++] = steps[state].symbol;
    }
    Text string = {.arena = text->arena};
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t symbol = symbols[backward ? i : count - 1 - i];
        if (classes && symbol > INT8_MAX) {
            text_add(&string, "<non-ASCII>");
        } else {
            text_add_byte(&string, (char)symbol);
        }
    }
    const bool is_cut = state != NONE && steps[state].symbol != NONE;
    text_add(text, is_cut && !backward ? " /* ...\"" : " /* \"");
    c_add_comment_text(text, text_slice(&string));
    text_add(text, is_cut && backward ? "\"... */" : "\" */");
    arena_release(text->arena, string.data);
}

// All bytes by their rank: from 'a' on first, then the others that print, then the rest.
static uint32_t readable_byte(uint32_t rank) {
    const uint32_t printing = '~' - ' ' + 1;
    return rank < printing ? ' ' + (rank + 'a' - ' ') % printing : (rank + ' ') % BYTE_COUNT;
}

static void arrive(Arena *arena, PathStep *steps, IdVector *order, uint32_t state, PathStep step) {
    if (steps[state].start == NONE) {
        steps[state] = step;
        PUSH(arena, order, state);
    }
}

const PathStep *readable_paths(Arena *arena, ByteWalk walk) {
    PathStep *steps = NEW_ARRAY(arena, PathStep, walk.state_count);
    IdVector order = {0};
    for (uint32_t state = 0; state < walk.state_count; state++) {
        steps[state] = (PathStep){NONE, NONE, NONE};
    }
    for (uint32_t i = 0; i < walk.starts.count; i++) {
        if (walk.starts.items[i] < walk.state_count) {
            arrive(arena, steps, &order, walk.starts.items[i], (PathStep){NONE, NONE, i});
        }
    }
    for (size_t i = 0; i < (size_t)order.count * BYTE_COUNT; i++) {
        const uint32_t state = order.items[i / BYTE_COUNT];
        const uint32_t byte = readable_byte(i % BYTE_COUNT);
        const uint32_t target = walk.follow(walk.automaton, state, byte);
        if (target < walk.state_count) {
            arrive(arena, steps, &order, target, (PathStep){state, byte, steps[state].start});
        }
    }
    return steps;
}
