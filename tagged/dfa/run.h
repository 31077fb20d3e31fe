// Running a tagged DFA over a text.
#ifndef TAGGED_DFA_RUN_H
#define TAGGED_DFA_RUN_H

#include "tagged/dfa/tdfa.h"
#include "tagged/program.h"

// The rule of the match that starts at the reader, whose spans it writes; 0 if there is none; or -1
// if it gives up. The reader moves to where it stopped. There must be room for its registers.
int tdfa_run(const Tdfa *tdfa, const Program *program, mdfa_reader *reader, size_t *registers,
             size_t *spans);

#endif
