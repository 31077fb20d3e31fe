// The engine that each syntax comes from: PCRE2, Python's re, node and glibc's regexec.
#ifndef TESTS_SUPPORT_ENGINES_H
#define TESTS_SUPPORT_ENGINES_H

#include "frontend/pattern/options.h"
#include "tests/support/samples.h"

// Where the search of the text at that place in a list begins.
size_t engine_start(Dialect dialect, Slice text, uint32_t place);

// By pattern and then by text: the groups of the first match, as spans_text gives them, but only
// group 0 for regexec. NULL where the engine refuses the pattern or gives up. Writes files in the
// current folder.
const char **engine_answers(Arena *arena, PatternOptions options, const Strings *patterns,
                            const Strings *texts);

#endif
