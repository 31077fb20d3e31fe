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
    size_t count; // with group 0
    const char *const *names;
} RuleGroups;

static RuleGroups groups_of(const Product *product, int rule) {
    const Groups *groups = &product->groups;
    return (RuleGroups){groups_in_rule(groups, (uint32_t)rule),
                        groups->rules ? product->group_names + groups->bases[rule] : NULL};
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

// A match gives the first of the rules with one name, so that number stands for them all here.
typedef struct {
    const Product *product;
    const RuleSet *rules;
    size_t rule_count;
    int first;
} Kind;

static Kind kind_in_nfa(const mindfa_nfa *nfa, int rule) {
    const RuleSet *rules = nfa->product.pipeline.rules;
    return (Kind){&nfa->product, rules, rules ? rules->rules.count : 0, rule};
}

static Kind kind_in_set(const mindfa_set *set, int rule) {
    return (Kind){&set->product, set->product.parent->pipeline.rules, mindfa_set_size(set), rule};
}

// The next rule of the kind after that one, which is 0 at first; or 0.
static int next_rule(Kind kind, int rule) {
    if (rule == 0) {
        return kind.first > 0 && (size_t)kind.first <= kind.rule_count ? kind.first : 0;
    }
    while (kind.rules->has_namesakes && (size_t)++rule <= kind.rule_count) {
        if (rule_kind(kind.rules, rule) == kind.first) {
            return rule;
        }
    }
    return 0;
}

static size_t count_in(Kind kind) {
    size_t count = 0;
    for (int rule = 0; (rule = next_rule(kind, rule)) != 0;) {
        count = MAX(count, groups_of(kind.product, rule).count);
    }
    return count;
}

static const char *name_in(Kind kind, int group) {
    const char *name = NULL;
    for (int rule = 0; !name && (rule = next_rule(kind, rule)) != 0;) {
        name = name_among(groups_of(kind.product, rule), group);
    }
    return name;
}

static int number_in(Kind kind, const char *name) {
    int number = -1;
    for (int rule = 0; number < 0 && (rule = next_rule(kind, rule)) != 0;) {
        number = number_among(groups_of(kind.product, rule), name);
    }
    return number;
}

size_t mindfa_rule_group_count(const mindfa_nfa *nfa, int rule) {
    return count_in(kind_in_nfa(nfa, rule));
}

const char *mindfa_group_name(const mindfa_nfa *nfa, int rule, int group) {
    return name_in(kind_in_nfa(nfa, rule), group);
}

int mindfa_group_number(const mindfa_nfa *nfa, int rule, const char *name) {
    return number_in(kind_in_nfa(nfa, rule), name);
}

size_t mindfa_set_group_count(const mindfa_set *set, int rule) {
    return count_in(kind_in_set(set, rule));
}

const char *mindfa_set_group_name(const mindfa_set *set, int rule, int group) {
    return name_in(kind_in_set(set, rule), group);
}

int mindfa_set_group_number(const mindfa_set *set, int rule, const char *name) {
    return number_in(kind_in_set(set, rule), name);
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
