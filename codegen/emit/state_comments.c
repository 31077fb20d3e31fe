#include "codegen/emit/state_comments.h"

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
