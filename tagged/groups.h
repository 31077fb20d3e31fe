// The capture groups of a rule set. Each rule counts its own from 1; group 0 is the whole match.
#ifndef TAGGED_GROUPS_H
#define TAGGED_GROUPS_H

#include "frontend/rules.h"

typedef struct {
    const RuleSet *rules;  // NULL if there is only group 0
    uint32_t count;        // the most that any rule has, with group 0
    const uint32_t *bases; // by rule, and one more: how many groups the rules before it have
} Groups;

#define ONLY_GROUP_0 ((Groups){NULL, 1, NULL})

// Fails at a group whose span cannot be given. `rules` may be NULL.
Groups groups_of_rules(Arena *arena, const RuleSet *rules);

// The same without those checks.
Groups groups_counted(Arena *arena, const RuleSet *rules);

// Likewise for the rules of a set, which may be the lines of a file.
Groups groups_of_set(Arena *arena, const RuleSet *rules);

// With group 0.
uint32_t groups_in_rule(const Groups *groups, uint32_t rule);

// The first group past `after` that has the name of this one, which may be itself; or NONE.
uint32_t group_namesake(const Groups *groups, uint32_t rule, uint32_t group, uint32_t after);

// Empty for a group without a name.
Slice group_name(const Groups *groups, uint32_t rule, uint32_t group);

#endif
