// The character sets that have names: POSIX's and Perl's classes.
#ifndef FRONTEND_PATTERN_UNICODE_NAMED_SETS_H
#define FRONTEND_PATTERN_UNICODE_NAMED_SETS_H

#include "base/ranges.h"

// Each adds the set and returns true, or returns false if there is none of that name.

// "alpha", "digit" and so on, in ASCII.
bool add_posix_class(Arena *arena, RangeVector *set, Slice name);

// 'd', 'w' or 'h', in ASCII.
bool add_perl_class(Arena *arena, RangeVector *set, char letter);

// A POSIX class as PCRE2's UCP has it. Those that stay ASCII, such as "xdigit", are not here.
bool add_unicode_class(Arena *arena, RangeVector *set, Slice name);

// A POSIX class as glibc's C.UTF-8 locale has it, or "word".
bool add_glibc_class(Arena *arena, RangeVector *set, Slice name);

// The class of that kind for 'd', 's', 'w' or 'h'.
const char *posix_name_of(char letter);

// The characters that end a line for \R.
void add_line_breaks(Arena *arena, RangeVector *set);

// A POSIX class as Perl and Java name it in \p{Alnum}, or PCRE in \p{Xan}.
bool add_class_as_property(Arena *arena, RangeVector *set, Slice name);

#endif
