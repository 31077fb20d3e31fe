#include "tests/fuzz/programs.h"

#include "base/slice.h"
#include "tests/support/samples.h"

unsigned take(Slice *input) {
    const unsigned byte = input->size > 0 ? (unsigned char)input->data[0] : 0;
    *input = slice_from(*input, input->size > 0);
    return byte;
}

const char *build_pattern(Arena *arena, Slice *program) {
    static const char *const atoms[] = {"a",   "b",      "é",    ".",    "[^a]",   "\\w",
                                        "\\s", "(?i:A)", "\\b",  "\\B",  "(?m:^)", "(?m:$)",
                                        "\\A", "\\z",    "(?:)", "[b-é]"};
    static const char *const repeats[] = {"*", "+", "?", "{2}", "{0,2}", "{2,}"};
    enum { MAX_STEPS = 14, MAX_REPEATS = 4 }; // PCRE2 writes repeats out, and gives up on more
    unsigned repeat_count = 0;
    const char *stack[MAX_STEPS + 1] = {"a"};
    size_t top = 0;
    for (unsigned steps = take(program) % MAX_STEPS; steps > 0; steps--) {
        const unsigned step = take(program);
        if (step % 4 == 0 && repeat_count++ < MAX_REPEATS) {
            stack[top] =
                arena_printf(arena, "(?:%s)%s", stack[top], repeats[step / 4 % COUNT_OF(repeats)]);
        } else if (step % 4 == 1 || top == 0) {
            stack[++top] = atoms[step / 4 % COUNT_OF(atoms)];
        } else {
            top--;
            stack[top] = arena_printf(arena, step % 4 == 2 ? "%s%s" : "(?:%s|%s)", stack[top],
                                      stack[top + 1]);
        }
    }
    return stack[top];
}

typedef struct {
    const char *text;
    bool may_be_empty;
    bool has_group;
} Portion;

// No group goes inside a lookaround, and only `repeats_empty` lets what may be empty repeat.
static Portion wrap_part(Arena *arena, Portion part, unsigned choice, bool repeats_empty) {
    static const char *const repeats[] = {"*",     "?", "*?", "??", "*+",
                                          "{0,2}", "+", "+?", "++", "{2}"};
    static const char *const openings[] = {"(", "(?>", "(?=", "(?!"};
    enum { OPTIONAL_REPEATS = 6 };
    const unsigned kind = choice / 2;
    if (choice % 2 == 0 && (repeats_empty || !part.may_be_empty)) {
        return (Portion){
            arena_printf(arena, "(?:%s)%s", part.text, repeats[kind % COUNT_OF(repeats)]),
            part.may_be_empty || kind % COUNT_OF(repeats) < OPTIONAL_REPEATS, part.has_group};
    }
    const size_t opening = kind % (part.has_group ? 2 : COUNT_OF(openings));
    return (Portion){arena_printf(arena, "%s%s)", openings[opening], part.text),
                     part.may_be_empty || opening >= 2, part.has_group || opening == 0};
}

const char *build_groups(Arena *arena, Slice *program) {
    static const char *const atoms[] = {"a",      "b",           "é",   ".",   "[^a]",
                                        "\\w",    "ab",          "\\R", "\\b", "(?m:$)",
                                        "(?<=a)", "(?<!\\w|b.)", "(?:)"};
    enum { MAX_STEPS = 12, FIRST_EMPTY_ATOM = 8, MAX_REPEATS = 4 };
    unsigned repeat_count = 0;
    Portion stack[MAX_STEPS + 1] = {{"a", false, false}};
    size_t top = 0;
    const unsigned header = take(program);
    for (unsigned steps = header / 2 % MAX_STEPS; steps > 0; steps--) {
        const unsigned step = take(program);
        if (step % 4 == 0) {
            repeat_count += step / 4 % 2 == 0;
            stack[top] =
                wrap_part(arena, stack[top], step / 4 | (repeat_count > MAX_REPEATS), header % 2);
        } else if (step % 4 == 1 || top == 0) {
            const unsigned atom = step / 4 % COUNT_OF(atoms);
            stack[++top] = (Portion){atoms[atom], atom >= FIRST_EMPTY_ATOM, false};
        } else {
            const Portion right = stack[top--];
            const Portion left = stack[top];
            stack[top] = (Portion){
                arena_printf(arena, step % 4 == 2 ? "%s%s" : "(?:%s|%s)", left.text, right.text),
                step % 4 == 2 ? left.may_be_empty && right.may_be_empty
                              : left.may_be_empty || right.may_be_empty,
                left.has_group || right.has_group};
        }
    }
    // With a lookaround, rounds that are empty follow PCRE and not RE2.
    return arena_printf(arena, "%s%s", header % 2 ? "(?!!)" : "", stack[top].text);
}

Slice build_text(Arena *arena, Slice *program, size_t most) {
    Text text = {.arena = arena};
    text_add(&text, "");
    while (program->size > 0 && text.size < most) {
        text_add(&text, valid_text_pieces[take(program) % 12]);
    }
    return text_slice(&text);
}
