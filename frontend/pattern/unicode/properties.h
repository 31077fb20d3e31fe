// Unicode's properties, by their names in \p{...}. Case, blanks, '_' and '-' do not count (UTS
// #18).
#ifndef FRONTEND_PATTERN_UNICODE_PROPERTIES_H
#define FRONTEND_PATTERN_UNICODE_PROPERTIES_H

#include "base/ranges.h"

// Adds a general category, a script, a binary property or a value of Grapheme_Cluster_Break, and
// returns whether there is one of that name. `as_pcre`, a bare script has its extensions, and these
// never take a character away.
bool add_unicode_property(Arena *arena, RangeVector *set, Slice name, bool as_pcre);

#endif
