// Flex files: a rule set, and the C code around it.
#ifndef FRONTEND_FLEX_FILE_H
#define FRONTEND_FLEX_FILE_H

#include "frontend/flex/options.h"
#include "frontend/rules.h"

typedef VECTOR(Span) SpanVector;

typedef enum { ITEM_RULE, ITEM_END_OF_FILE, ITEM_CODE } FlexItemKind;

// What the rules section holds, in order.
typedef struct {
    FlexItemKind kind;
    uint32_t rule;       // of an ITEM_RULE
    IdVector conditions; // of an ITEM_END_OF_FILE
    Span code;
    bool shares_action; // the action is `|`
} FlexItem;

typedef struct {
    RuleSet *rules; // with the default rules last
    FlexOptions options;
    SpanVector top;          // %top blocks
    SpanVector declarations; // other code before the first %%
    SpanVector prologue;     // code before the first rule
    VECTOR(FlexItem) items;
    bool *has_end_rule; // by condition
    Span epilogue;
    bool uses_yymore;
    bool uses_line_start;
} FlexFile;

#endif
