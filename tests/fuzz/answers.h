// The targets that compare an answer with an oracle's.
#ifndef TESTS_FUZZ_ANSWERS_H
#define TESTS_FUZZ_ANSWERS_H

#include "base/arena.h"
#include "base/common.h"

// With PCRE2.
void fuzz_pipeline(Arena *arena, Slice program);
void fuzz_groups(Arena *arena, Slice program);
void fuzz_classify(Arena *arena, Slice program);
void fuzz_check(Arena *arena, Slice program);

// With the plain subsets; the loop over a search; and a plain reading of the template.
void fuzz_pruning(Arena *arena, Slice program);
void fuzz_pieces(Arena *arena, Slice program);
void fuzz_templates(Arena *arena, Slice program);

#endif
