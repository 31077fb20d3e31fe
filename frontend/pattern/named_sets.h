// The character sets that have names: POSIX and Perl classes, and Unicode's.
#ifndef FRONTEND_PATTERN_NAMED_SETS_H
#define FRONTEND_PATTERN_NAMED_SETS_H

#include "base/ranges.h"

// Each adds the set and returns true, or returns false if there is none of that name.

// "alpha", "digit" and so on, in ASCII.
bool add_posix_class(Arena *arena, RangeVector *set, Slice name);

// 'd', 's', 'w' or 'h', in ASCII.
bool add_perl_class(Arena *arena, RangeVector *set, char letter);

// A general category, a script, a binary property, or "Any".
bool add_unicode_property(Arena *arena, RangeVector *set, Slice name);

#endif
