#include "codegen/loops/branches.h"

#include "codegen/emit/c_text.h"

enum {
    FEW_BRANCHES = 3,        // with more on ASCII, one jump through a table beats a chain of tests
    FEW_BYTES = 4,           // up to this many, cases are as good as a test
    FEW_IN_COMPACT_CODE = 8, // there a jump table, of up to a kilobyte, must save this many tests
    MAX_CASES = 26,          // in one range; more read better as a test
    CASES_PER_LINE = 8,
};

void branches_group(Arena *arena, Branches *branches, const uint32_t targets[BYTE_COUNT],
                    const ByteSet *settled, uint32_t *slots) {
    branches->count = 0;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (!byte_set_has(settled, byte)) {
            uint32_t *slot = &slots[targets[byte] + 1];
            if (*slot == NONE) {
                *slot = branches->count;
                PUSH(arena, branches, (Branch){.target = targets[byte]});
            }
            byte_set_add(&branches->items[*slot].bytes, byte);
        }
    }
    for (uint32_t i = 0; i < branches->count; i++) {
        slots[branches->items[i].target + 1] = NONE;
    }
}

uint32_t branches_take_default(Branches *branches) {
    uint32_t largest = 0;
    for (uint32_t i = 1; i < branches->count; i++) {
        if (byte_set_size(&branches->items[i].bytes) >
            byte_set_size(&branches->items[largest].bytes)) {
            largest = i;
        }
    }
    const uint32_t target = branches->items[largest].target;
    branches->count--;
    for (uint32_t i = largest; i < branches->count; i++) {
        branches->items[i] = branches->items[i + 1];
    }
    return target;
}

static bool has_ascii(const ByteSet *set) {
    return (set->words[0] | set->words[1]) != 0;
}

void branches_place(const Generator *generator, Branches *branches) {
    bool has_switch = false;
    uint32_t ascii_count = 0;
    for (uint32_t i = 0; i < branches->count; i++) {
        ascii_count += has_ascii(&branches->items[i].bytes);
    }
    for (uint32_t i = 0; i < branches->count; i++) {
        Branch *branch = &branches->items[i];
        const uint32_t size = byte_set_size(&branch->bytes);
        const bool plain = size <= FEW_BYTES || (branches->count == 1 && size <= MAX_CASES &&
                                                 byte_set_ranges(&branch->bytes).count == 1);
        if (!plain && ascii_count <= FEW_BRANCHES && has_ascii(&branch->bytes)) {
            branch->placement = TEST_FIRST;
        } else {
            branch->placement =
                size > MAX_CASES && !has_ascii(&branch->bytes) ? TEST_LAST : TEST_IN_SWITCH;
        }
        has_switch = has_switch || branch->placement == TEST_IN_SWITCH;
    }
    has_switch = has_switch && !(generator->is_compact && branches->count <= FEW_IN_COMPACT_CODE);
    for (uint32_t i = 0; !has_switch && i < branches->count; i++) {
        branches->items[i].placement = TEST_FIRST;
    }
}

void close_brace(Text *body) {
    text_set_size(body, body->size - 1);
    text_add(body, " }\n");
}

static void print_cases(Text *body, const ByteSet *bytes) {
    uint32_t count = 0;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (byte_set_has(bytes, byte)) {
            text_add(body, count > 0 && count % CASES_PER_LINE == 0 ? "\n   " : "");
            text_add(body, count++ == 0 ? "    case " : " case ");
            c_add_byte(body, byte);
            text_add_byte(body, ':');
        }
    }
    text_add(body, count < CASES_PER_LINE ? " " : "\n        ");
}

static bool has_placement(const Branches *branches, Placement placement) {
    for (uint32_t i = 0; i < branches->count; i++) {
        if (branches->items[i].placement == placement) {
            return true;
        }
    }
    return false;
}

static void print_placed(Generator *generator, Text *body, const Branches *branches, Jumper jumper,
                         Placement placement) {
    for (uint32_t i = 0; i < branches->count; i++) {
        const Branch *branch = &branches->items[i];
        if (branch->placement == placement && placement == TEST_IN_SWITCH) {
            print_cases(body, &branch->bytes);
            jumper.print(jumper.printer, branch->target);
        } else if (branch->placement == placement) {
            text_printf(body, "    %sif (%s) { ", placement == TEST_LAST ? "    " : "",
                        generator_test(generator, &branch->bytes, "c"));
            jumper.print(jumper.printer, branch->target);
            close_brace(body);
        }
    }
}

void branches_print(Generator *generator, Text *body, const Branches *branches, Jumper jumper,
                    uint32_t otherwise) {
    const bool has_switch = has_placement(branches, TEST_IN_SWITCH);
    print_placed(generator, body, branches, jumper, TEST_FIRST);
    text_add(body, has_switch ? "    switch (c) {\n" : "");
    print_placed(generator, body, branches, jumper, TEST_IN_SWITCH);
    text_add(body, has_switch ? "    default:" : "   ");
    if (has_placement(branches, TEST_LAST)) {
        text_add(body, "\n");
        print_placed(generator, body, branches, jumper, TEST_LAST);
        text_add(body, "       ");
    }
    text_add(body, " ");
    jumper.print(jumper.printer, otherwise);
    text_add(body, has_switch ? "    }\n" : "");
}
