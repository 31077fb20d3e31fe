// The tokens of a text, which may come in pieces.
#ifndef ENGINE_TOKENS_H
#define ENGINE_TOKENS_H

#include "engine/tagged_scanner.h"
#include "frontend/rule_file/modes.h"

typedef struct {
    Groups groups;
    bool is_tagged;
    Scanner plain;
    TaggedScanner tagged;
    size_t *spans;         // of the latest token and its groups
    const RuleSet *acting; // NULL if no rule has an action
    ModeStack modes;
    size_t kept;    // where the text begins that (more) has kept for the next token; or SIZE_MAX
    bool overflows; // the latest token pushes past the depth
} Tokens;

// `nfa` is over bytes. With `posix` the groups are POSIX's.
Tokens tokens_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                   const Minimizer *minimizer);

// Starts over on a whole text.
void tokens_begin(Tokens *tokens, Slice text);

// How much of the latest text is of no more use.
size_t tokens_spent(Tokens *tokens);

// Goes on with a text that is the latest less `dropped` bytes, and then more. Unless it is the
// last, it ends between characters.
void tokens_resume(Tokens *tokens, size_t dropped, Slice text, bool is_last);

// False at the end of the text, or if the token depends on what follows it. Skipped ones are
// passed, and kept ones joined to the next.
bool tokens_next(Tokens *tokens, Token *token);

// In a whole text: the next token starts there.
void tokens_seek(Tokens *tokens, size_t position);

// A place in a text, from line 1 and column 1.
typedef struct {
    size_t offset;
    size_t line;
    size_t column;
} Position;

#define FIRST_POSITION ((Position){0, 1, 1})

// Moves on to the character that holds `offset`. `text` begins at the position.
void position_advance(Position *position, Slice text, size_t offset, bool utf8);

#endif
