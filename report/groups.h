// The groups of a match, as JSON.
#ifndef REPORT_GROUPS_H
#define REPORT_GROUPS_H

#include "base/text.h"
#include "tagged/groups.h"

// Adds the keys from "start" on, and ends the object and the line. The rule is 0 for text that none
// matches. `text` begins at `offset`.
void add_groups_json(Text *output, const Groups *groups, uint32_t rule, Slice text, size_t offset,
                     const size_t *spans);

// The object for a string that is rejected. No group has a span, not even 0.
void add_rejection_json(Text *output, const Groups *groups, Slice text);

#endif
