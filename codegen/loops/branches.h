// How direct code goes from the byte `c` to one of several targets.
#ifndef CODEGEN_LOOPS_BRANCHES_H
#define CODEGEN_LOOPS_BRANCHES_H

#include "codegen/emit/generator.h"

// When a branch is tried: before the state's switch statement, as its cases, or under its default.
typedef enum { TEST_FIRST, TEST_IN_SWITCH, TEST_LAST } Placement;

typedef struct {
    ByteSet bytes;
    uint32_t target; // NONE for the dead state
    Placement placement;
} Branch;

typedef VECTOR(Branch) Branches;

// Makes a branch for each target of the bytes that are not settled otherwise. `slots` is scratch:
// NONE for each target plus 1.
void branches_group(Arena *arena, Branches *branches, const uint32_t targets[BYTE_COUNT],
                    const ByteSet *settled, uint32_t *slots);

// Removes the largest branch, to be the default, and returns its target.
uint32_t branches_take_default(Branches *branches);

void branches_place(const Generator *generator, Branches *branches);

// Adds statements that end with a newline.
typedef struct {
    void (*print)(void *printer, uint32_t target);
    void *printer;
} Jumper;

void branches_print(Generator *generator, Text *body, const Branches *branches, Jumper jumper,
                    uint32_t otherwise);

// Ends the braces around what a Jumper added. The statement after an `if` is always braced, since
// gcc's check of indentation is slow on long files.
void close_brace(Text *body);

#endif
