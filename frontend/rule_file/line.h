// The lines of a rule file.
#ifndef FRONTEND_RULE_FILE_LINE_H
#define FRONTEND_RULE_FILE_LINE_H

#include "base/slice.h"

typedef struct {
    Slice name;    // with its actions; or a directive
    Slice pattern; // without the blanks after it, unless a backslash quotes one
} RuleLine;

// Takes the next rule off the front of `rest`, which a NUL must follow.
bool rule_line_next(Slice *rest, RuleLine *line);

#endif
