// Tables in LaTeX.
#ifndef FRONTEND_AUTOMATA_TABLES_LATEX_H
#define FRONTEND_AUTOMATA_TABLES_LATEX_H

#include "base/arena.h"
#include "base/diagnostic.h"

// The first `tabular` or `array` of the source as a table with bars, whose rows keep their line
// numbers; or the source itself if it has none.
const Source *latex_table(Arena *arena, const Source *source);

#endif
