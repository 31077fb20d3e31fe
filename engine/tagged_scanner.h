// Tokenizing by a tagged plan, for rules that look around and for groups.
#ifndef ENGINE_TAGGED_SCANNER_H
#define ENGINE_TAGGED_SCANNER_H

#include "engine/scanner.h"
#include "engine/tagged.h"

typedef struct {
    TaggedRun run;
    mdfa_reader reader;
    mdfa_memo *memo;
    size_t wasted;
    size_t *spans; // of the latest token
    bool utf8;
    bool is_partial; // more text follows
} TaggedScanner;

// The plan is one of token_plan_make.
TaggedScanner tagged_scanner_make(Arena *arena, const TaggedPlan *plan, Slice text, bool utf8);

// As scanner_next.
bool tagged_scanner_next(TaggedScanner *scanner, Token *token);

#endif
