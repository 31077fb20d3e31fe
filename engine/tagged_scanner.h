// Tokenizing by a tagged plan, for rules that look around and for groups.
#ifndef ENGINE_TAGGED_SCANNER_H
#define ENGINE_TAGGED_SCANNER_H

#include "engine/scanner.h"
#include "engine/tagged.h"

typedef struct {
    mdfa_cursor text; // these are as in a generated scanner
    mdfa_cursor next;
    mdfa_cursor end;
    mdfa_cursor known;
    unsigned context;
    size_t wasted;
    size_t outcome_position;
    size_t outcome_count;
    uint32_t *outcomes;

    uint32_t mode;
    TaggedRun run;
    mdfa_memo *memo;
    size_t *spans; // of the latest token
    bool utf8;
    bool is_partial; // more text follows
} TaggedScanner;

// The plan is one of token_plan_make.
TaggedScanner tagged_scanner_make(Arena *arena, const TaggedPlan *plan, Slice text, bool utf8);

// Finds the context of its position, which it returns; the text before is then not needed for that.
size_t tagged_scanner_settle(TaggedScanner *scanner);

// Goes on in another text, at a position with the context that it has.
void tagged_scanner_move(TaggedScanner *scanner, Slice text, size_t position);

// As scanner_next and scanner_seek.
bool tagged_scanner_next(TaggedScanner *scanner, Token *token);
void tagged_scanner_seek(TaggedScanner *scanner, size_t position);

#endif
