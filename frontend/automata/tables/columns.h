// Tables that say by columns or by further arrows which states start and accept.
#ifndef FRONTEND_AUTOMATA_TABLES_COLUMNS_H
#define FRONTEND_AUTOMATA_TABLES_COLUMNS_H

#include "frontend/automata/common/parts.h"
#include "frontend/automata/tables/sheet.h"

// Each brings the rows nearer to the plain form: a name with '>' and '*' before it, then the moves.
void sheet_respell_arrows(Arena *arena, Sheet *sheet);
void sheet_fold_columns(Arena *arena, Sheet *sheet);

// Whether a cell begins with any of the markers.
bool has_marker(Slice text);

// Takes a marker for that part off the front, and returns whether there was one.
bool take_marker(Slice *text, Part part);

#endif
