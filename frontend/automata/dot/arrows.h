// The labels of a drawing's arrows, as each of the programs that write DOT spells them.
#ifndef FRONTEND_AUTOMATA_DOT_ARROWS_H
#define FRONTEND_AUTOMATA_DOT_ARROWS_H

#include "frontend/automata/common/labels.h"

typedef enum { WRITER_ANYONE, WRITER_MINDFA, WRITER_FOMA, WRITER_OPENFST } DotWriter;

void add_arrow(LabelReader *labels, DotWriter writer, Arc arc, Slice label, Slice place);

#endif
