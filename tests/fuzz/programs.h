// Reading a fuzzer's bytes as a program for a stack of patterns, so that each is valid for PCRE2
// too.
#ifndef TESTS_FUZZ_PROGRAMS_H
#define TESTS_FUZZ_PROGRAMS_H

#include "base/text.h"

// Takes the first byte as a choice.
unsigned take(Slice *input);

// The second has groups, lookaround and atomic groups.
const char *build_pattern(Arena *arena, Slice *program);
const char *build_groups(Arena *arena, Slice *program);

// Valid UTF-8 from the rest of the program, of about `most` bytes at most.
Slice build_text(Arena *arena, Slice *program, size_t most);

#endif
