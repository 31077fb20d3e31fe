// The lines of a rule file.
#ifndef FRONTEND_PATTERN_RULE_LINE_H
#define FRONTEND_PATTERN_RULE_LINE_H

#include "base/slice.h"

typedef struct {
    Slice name;
    Slice pattern; // without the blanks after it, unless a backslash quotes one
} RuleLine;

// Takes the next rule off the front of `rest`, which a NUL must follow.
bool rule_line_next(Slice *rest, RuleLine *line);

#endif
