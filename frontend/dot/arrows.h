// The labels of a drawing's arrows, as each of the programs that write DOT spells them.
#ifndef FRONTEND_DOT_ARROWS_H
#define FRONTEND_DOT_ARROWS_H

#include "frontend/automata/labels.h"

typedef enum { WRITER_ANYONE, WRITER_MINDFA, WRITER_FOMA, WRITER_OPENFST } DotWriter;

void add_arrow(Labeller *labeller, DotWriter writer, Arc arc, Slice label, Slice place);

#endif
