// Reading a pattern, a list of them or a rule file into a rule set.
#ifndef FRONTEND_PATTERN_READ_H
#define FRONTEND_PATTERN_READ_H

#include "frontend/pattern/options.h"
#include "frontend/rules.h"

// The span holds one pattern.
RuleSet *rules_from_pattern(Arena *arena, const Source *source, Span span,
                            const PatternOptions *options);

// Each line that is not blank holds a pattern. The one rule is their union.
RuleSet *rules_from_lines(Arena *arena, const Source *source, const PatternOptions *options);

// Each line holds a name and a pattern, unless it is blank or starts with '#'.
// Only `for_tokens` does a rule with a lazy repeat need to be told where it ends.
RuleSet *rules_from_rule_file(Arena *arena, const Source *source, const PatternOptions *options,
                              bool for_tokens);

// Takes the next line that is not blank off the front of `rest`.
bool next_pattern_line(const Source *source, Slice *rest, Span *line);

#endif
