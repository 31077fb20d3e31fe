// Reading a rule file.
#ifndef FRONTEND_RULE_FILE_READ_H
#define FRONTEND_RULE_FILE_READ_H

#include "frontend/pattern/options.h"
#include "frontend/rules.h"

// Each line holds a name and a pattern, or a directive, unless it is blank or starts with '#'.
// Only `for_tokens` does a rule with a lazy repeat need to be told where it ends.
RuleSet *rules_from_rule_file(Arena *arena, const Source *source, const PatternOptions *options,
                              bool for_tokens);

#endif
