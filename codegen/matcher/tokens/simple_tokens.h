// The tokens whose ends the classes of bytes show by themselves.
//
// Cut a text wherever it does not go on in a run of word bytes or of blanks. Most pieces are then
// tokens: a name, a keyword, some blanks or one sign. Which are, the minimal DFA says: the piece's
// first byte gives its rule, and the bytes after it that would make the token longer.
#ifndef CODEGEN_MATCHER_TOKENS_SIMPLE_TOKENS_H
#define CODEGEN_MATCHER_TOKENS_SIMPLE_TOKENS_H

#include "base/byte_set.h"
#include "dfa/dfa.h"
#include "frontend/rules.h"

enum { KEY_BYTES = 8, CASE_BIT = 0x20 };

// A word that is no name. With the rule 0 it stands for all that begin with its KEY_BYTES bytes.
typedef struct {
    uint64_t key; // its bytes, the first lowest
    uint32_t rule;
} SimpleKeyword;

typedef struct {
    ByteSet word;
    ByteSet blank;
    uint32_t name;              // the rule of a word that is no keyword
    bool skips_blanks;          // a run of them is always skipped, whatever follows
    bool folds;                 // keys have the CASE_BIT in every byte
    uint32_t rules[BYTE_COUNT]; // by first byte; 0 if the piece may be no token, or has an action
    ByteSet longer[BYTE_COUNT]; // by first byte
    VECTOR(SimpleKeyword) keywords;
} SimpleTokens;

// For the first mode. NULL if the rules have no names, or keywords past counting.
const SimpleTokens *simple_tokens_find(Arena *arena, const Dfa *dfa, const RuleSet *rules);

#endif
