// The public functions that name rules, groups and modes, and that list refused rules.
#include "frontend/refusals.h"
#include "library/library.h"

#include <string.h>

const char *const *library_group_names(Arena *arena, const Groups *groups) {
    if (!groups->rules) {
        return NULL;
    }
    const SyntaxTree *tree = &groups->rules->tree;
    const char **names = NEW_ARRAY(arena, const char *, tree->capture_names.count);
    for (uint32_t i = 0; i < tree->capture_names.count; i++) {
        const Slice name = source_slice(groups->rules->source, tree->capture_names.items[i]);
        names[i] = name.size > 0 ? arena_string(arena, name) : NULL;
    }
    return names;
}

size_t mindfa_rule_count(const mindfa_nfa *nfa) {
    const RuleSet *rules = nfa->product.pipeline.rules;
    return rules ? rules_set_size(rules) : 0;
}

static bool has_rule(const mindfa_nfa *nfa, int rule) {
    const RuleSet *rules = nfa->product.pipeline.rules;
    return rules && rule > 0 && (uint32_t)rule <= rules->rules.count;
}

const char *mindfa_rule_name(const mindfa_nfa *nfa, int rule) {
    return has_rule(nfa, rule) ? rule_numbered(nfa->product.pipeline.rules, (uint32_t)rule)->name
                               : NULL;
}

int mindfa_rule_number(const mindfa_nfa *nfa, const char *name) {
    for (int rule = 1; name && has_rule(nfa, rule); rule++) {
        const char *own = mindfa_rule_name(nfa, rule);
        if (own && strcmp(own, name) == 0) {
            return rule;
        }
    }
    return -1;
}

// The names of one rule's groups, from group 1 on.
typedef struct {
    size_t count; // with group 0; 0 if there is no such rule
    const char *const *names;
} RuleGroups;

static RuleGroups groups_of(const Product *product, int rule) {
    const Groups *groups = &product->groups;
    return (RuleGroups){groups_in_rule(groups, (uint32_t)rule),
                        groups->rules ? product->group_names + groups->bases[rule] : NULL};
}

static RuleGroups groups_in_nfa(const mindfa_nfa *nfa, int rule) {
    return has_rule(nfa, rule) ? groups_of(&nfa->product, rule) : (RuleGroups){0};
}

static RuleGroups groups_in_set(const mindfa_set *set, int rule) {
    return rule > 0 && (size_t)rule <= mindfa_set_size(set) ? groups_of(&set->product, rule)
                                                            : (RuleGroups){0};
}

static const char *name_among(RuleGroups groups, int group) {
    return groups.names && group > 0 && (size_t)group < groups.count ? groups.names[group - 1]
                                                                     : NULL;
}

static int number_among(RuleGroups groups, const char *name) {
    for (int group = 1; name && (size_t)group < groups.count; group++) {
        const char *own = name_among(groups, group);
        if (own && strcmp(own, name) == 0) {
            return group;
        }
    }
    return -1;
}

size_t mindfa_group_count(const mindfa_nfa *nfa) {
    return nfa->product.groups.count;
}

size_t mindfa_rule_group_count(const mindfa_nfa *nfa, int rule) {
    return groups_in_nfa(nfa, rule).count;
}

const char *mindfa_group_name(const mindfa_nfa *nfa, int rule, int group) {
    return name_among(groups_in_nfa(nfa, rule), group);
}

// A match gives the first of the rules with one name, so that number stands for them all here.
static bool is_of_kind(const RuleSet *rules, int rule, int kind) {
    return rule == kind || rule_kind(rules, rule) == kind;
}

int mindfa_group_number(const mindfa_nfa *nfa, int rule, const char *name) {
    int number = -1;
    for (int own = rule; number < 0 && has_rule(nfa, own); own++) {
        number = is_of_kind(nfa->product.pipeline.rules, own, rule)
                     ? number_among(groups_in_nfa(nfa, own), name)
                     : -1;
    }
    return number;
}

size_t mindfa_set_group_count(const mindfa_set *set, int rule) {
    return groups_in_set(set, rule).count;
}

const char *mindfa_set_group_name(const mindfa_set *set, int rule, int group) {
    return name_among(groups_in_set(set, rule), group);
}

int mindfa_set_group_number(const mindfa_set *set, int rule, const char *name) {
    int number = -1;
    for (int own = rule; number < 0 && own > 0 && (size_t)own <= mindfa_set_size(set); own++) {
        number = is_of_kind(set->product.parent->pipeline.rules, own, rule)
                     ? number_among(groups_in_set(set, own), name)
                     : -1;
    }
    return number;
}

size_t mindfa_mode_count(const mindfa_nfa *nfa) {
    const RuleSet *rules = nfa->product.pipeline.rules;
    return rules && rules->has_modes ? rules->conditions.count : 1;
}

const char *mindfa_mode_name(const mindfa_nfa *nfa, int mode) {
    if (mode < 0 || (size_t)mode >= mindfa_mode_count(nfa)) {
        return NULL;
    }
    return mode == 0 ? "MAIN" : nfa->product.pipeline.rules->conditions.items[mode].name;
}

int mindfa_mode_number(const mindfa_nfa *nfa, const char *name) {
    for (int mode = 0; name && (size_t)mode < mindfa_mode_count(nfa); mode++) {
        if (strcmp(mindfa_mode_name(nfa, mode), name) == 0) {
            return mode;
        }
    }
    return -1;
}

size_t mindfa_refusal_count(const mindfa_nfa *nfa) {
    const RuleSet *rules = nfa->product.pipeline.rules;
    return rules ? rules->refusals.count : 0;
}

int mindfa_refusal(const mindfa_nfa *nfa, size_t index, mindfa_error *reason) {
    if (index >= mindfa_refusal_count(nfa)) {
        return -1;
    }
    const RuleSet *rules = nfa->product.pipeline.rules;
    const Diagnostic error = refusal_error(rules->source, &rules->refusals.items[index]);
    library_export(&error, reason);
    return (int)rules->refusals.items[index].rule;
}
