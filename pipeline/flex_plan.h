// The automata of a flex file.
#ifndef PIPELINE_FLEX_PLAN_H
#define PIPELINE_FLEX_PLAN_H

#include "dfa/keywords.h"
#include "pipeline/pipeline.h"

// How to find the end of the token within the match of a rule `head/tail`.
typedef struct {
    uint32_t rule;
    uint32_t head_length; // NONE if it varies
    uint32_t tail_length;
    const Dfa *head; // these two only if both vary
    const Dfa *reversed_tail;
} TrailingContext;

typedef struct {
    const FlexFile *file;
    const Nfa *nfa;
    uint32_t unminimized_count;
    const Dfa *dfa;           // minimal; if the file uses REJECT, its verdicts are lists of rules
    const Keywords *keywords; // NULL if none are looked up
    const Dfa *token_dfa;     // the one that runs: `dfa`, less those keywords
    VECTOR(TrailingContext) contexts;
    bool can_overrun; // a scan may read any distance past its token
} FlexPlan;

// Also warns of the mistakes in the rules.
FlexPlan flex_plan_make(Arena *arena, const FlexFile *file);

#endif
