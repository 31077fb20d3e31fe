// Labels as people write them on arrows: one symbol, a list, a range, or the empty move.
#ifndef FRONTEND_AUTOMATA_COMMON_LABELS_H
#define FRONTEND_AUTOMATA_COMMON_LABELS_H

#include "frontend/automata/common/automaton.h"
#include "frontend/automata/common/parts.h"

typedef struct {
    Automaton *automaton;
    uint32_t declared_count; // of the automaton's symbols; if not 0, there may be no others
    Interner spellings;
    IdVector ends;   // by spelling, in `labels`
    IdVector labels; // the automaton's, or NONE for the empty move
} LabelReader;

// The symbols that the automaton has by now are its declared alphabet.
LabelReader label_reader_make(Automaton *automaton);

// Adds a move for each thing that the text lists. Messages point at `place`.
void add_labelled_moves(LabelReader *self, uint32_t source, Slice text, uint32_t target,
                        Slice place);

// Follows those. It settles what Σ means, and warns of words that may be strings of symbols.
void label_reader_finish(LabelReader *self);

// Fails, naming the kind of machine that has this part.
_Noreturn void refuse_machine(const Automaton *automaton, Part part, Slice place);

#endif
