// Other lexer generators have signs, comments and code where a rule file has just a pattern.
#ifndef FRONTEND_RULE_FILE_HABITS_H
#define FRONTEND_RULE_FILE_HABITS_H

#include "base/diagnostic.h"
#include "base/interner.h"

// Warns of what looks like one of those. `defined` has the names of the definitions so far.
void warn_of_habits(Arena *arena, const Source *source, const Interner *defined, Slice pattern);

#endif
