// Cutting the lines of automaton files into pieces.
#ifndef FRONTEND_AUTOMATA_COMMON_FIELDS_H
#define FRONTEND_AUTOMATA_COMMON_FIELDS_H

#include "base/common.h"

enum { MAX_FIELDS = 6 };

// A line of AT&T text or of a symbol table. Fields past the most are dropped.
typedef struct {
    Slice items[MAX_FIELDS];
    uint32_t count;
} Fields;

// Takes the next line that is not blank off the front of `rest`, which a NUL must follow.
bool fields_next(Slice *rest, Fields *fields);

// The separators come first, the most telling of them first.
typedef enum {
    PIECE_BAR,
    PIECE_SEMICOLON,
    PIECE_COMMA,
    PIECE_TAB,
    PIECE_SPACE,
    PIECE_WORD,
    PIECE_QUOTED,
    PIECE_OPEN_BRACE,
    PIECE_CLOSE_BRACE,
    PIECE_COMMENT_MARK,
    PIECE_END_OF_LINE,
} PieceKind;

// Takes a piece of a transition table off the front of `rest`.
PieceKind piece_next(Slice *rest, Slice *piece);

// Whether the line only draws a rule, as Markdown's |---|:-:| does.
bool line_is_rule(Slice line);

#endif
