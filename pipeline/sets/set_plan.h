// How to find which of many rules match a text, or the leftmost match of any.
#ifndef PIPELINE_SETS_SET_PLAN_H
#define PIPELINE_SETS_SET_PLAN_H

#include "minimize/minimize.h"
#include "pipeline/sets/parts.h"
#include "pipeline/sets/pools.h"
#include "prefilter/sets/dictionary.h"

typedef struct {
    bool searches; // the parts are the alternatives of a union, and the leftmost match is wanted
    bool with_groups;
    bool longest;
    bool saves_space;
    const Minimizer *minimizer;
} SetOptions;

typedef struct {
    const RuleSet *rules;
    SetOptions options;
    Parts parts;
    const Characters *characters; // NULL if the symbols are bytes
    Pools pools;
    Dictionary dictionary;
    IdVector records;      // MDFA_RULE_FIELDS for each part, and then for each piece of one
    IdVector span_records; // MDFA_SPANS_FIELDS for each, if spans are wanted
    IdVector lists;
    IdVector without_atoms; // parts
    uint32_t slot_count;    // of the caller's spans
    double share;           // of the places in a text that are expected to wake a rule
    mdfa_set tables;
} SetPlan;

// Fails for rules that come from an automaton, which `rules` is then NULL for.
const SetPlan *set_plan_make(Arena *arena, const RuleSet *rules, SetOptions options);

// Whether a search for the union of the rules is better done as a set. This is a quick look.
bool is_large_union(Arena *arena, const RuleSet *rules);

static inline uint32_t set_plan_pieces(const SetPlan *plan) {
    return plan->records.count / MDFA_RULE_FIELDS;
}

// The bytes of stack that a call takes, with 8 for each size_t.
size_t set_plan_stack(const SetPlan *plan);

// For --verbose.
const char *set_plan_describe(Arena *arena, const SetPlan *plan);

#endif
