// POSIX's groups straight from their definition, on the syntax tree. It is slow, and knows
// lookaround of any length, but no atomic groups.
#ifndef TESTS_SUPPORT_POSIX_H
#define TESTS_SUPPORT_POSIX_H

#include "frontend/rules.h"

// As oracle_groups, for the first rule. Texts must be valid UTF-8.
const char *posix_groups(Arena *arena, const RuleSet *rules, Slice text, size_t from, bool whole);

#endif
