// Longest-match tokenizing in linear time.
#ifndef ENGINE_SCANNER_H
#define ENGINE_SCANNER_H

#include "dfa/run.h"

typedef struct {
    uint32_t state;
} RememberedScan;

typedef struct {
    uint32_t rule; // 0 for one character that no rule matches
    size_t start;
    size_t end;
} Token;

typedef struct {
    const Dfa *dfa;
    const DfaTable *table;
    Slice text;
    bool is_partial; // more text follows
    size_t position;
    uint32_t mode;
    RememberedScan *memo; // as in runtime/tokens/munch.inc
    size_t memo_count;
    RememberedScan *ahead;
    uint8_t *seen;
    uint64_t steps; // transitions followed so far
} Scanner;

Scanner scanner_make(Arena *arena, const Dfa *dfa, Slice text);

// False at the end of the text, or if the token depends on what follows it. Tokens are never empty.
bool scanner_next(Scanner *scanner, Token *token);

// The next token starts there.
void scanner_seek(Scanner *scanner, size_t position);

#endif
