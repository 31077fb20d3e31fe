// Which positions an automaton must note. Where several lie at a fixed distance from each other, as
// the end of one field and the start of the next do, one tag serves them all.
#ifndef TAGGED_TAGS_H
#define TAGGED_TAGS_H

#include "runtime/runtime.h"
#include "tagged/groups.h"

enum { TAG_START, TAG_END, FIRST_GROUP_TAG, TAG_KEEP = FIRST_GROUP_TAG };

// An entry of `spans`: that many bytes after TAG_START, or before any other tag, as mdfa_before
// counts.
typedef struct {
    uint32_t tag; // NONE for a group that never takes part
    uint32_t distance;
} Slot;

typedef struct {
    uint32_t count; // each rule numbers its own
    uint32_t slot_count;
    Slot *slots;     // for each rule, from the first
    bool *certain;   // likewise: whether every match of the rule sets it
    uint32_t *noted; // at 2n and 2n + 1: the tags that open and close the tree's group n, or NONE
    bool keeps;      // \K sets TAG_KEEP, and the match is reported from there
    uint32_t reach;  // how many bytes before its match a group may begin
} Tags;

Tags tags_plan(Arena *arena, const RuleSet *rules, const Groups *groups, bool keeps);

#endif
