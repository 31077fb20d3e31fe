// The state that the readers of a listing's statements share, and their common steps.
#ifndef FRONTEND_AUTOMATA_LISTING_READER_H
#define FRONTEND_AUTOMATA_LISTING_READER_H

#include "frontend/automata/common/description.h"
#include "frontend/automata/listing/tokens.h"

typedef struct {
    Automaton *automaton;
    const ListingToken *next;
    Description description;
    Interner later_words; // those that stand first on no line, and so may be states
    Interner symbols;
    Names left; // of the current statement
    Names right;
    IdVector gaps;     // the words of `left` that no comma stands before
    Names capital_s;   // which is the states if something else is the start
    Slice tuple_start; // as "M = (Q, Σ, δ, q0, F)" calls it
    Part section;      // whose members follow on lines of their own
    Names headings;    // of the current table
    size_t columns[3]; // of the source, the symbol and the target
    size_t width;      // of an edge list with a header; else 0
    bool has_remarks;  // in further columns of an edge list
    bool has_begun;
} ListingReader;

// Passes the next token if it is of that kind.
bool listing_take(ListingReader *self, ListingKind kind);

// Empties `words`. Then, if a set comes next, passes it and lists its members there.
bool listing_take_set(ListingReader *self, Names *words);

void listing_declare(ListingReader *self, Part part, const Slice *words, uint32_t count);

// A move on the symbol to each target.
void listing_add_moves(ListingReader *self, Slice source, Slice symbol, const Slice *targets,
                       uint32_t count);

#endif
