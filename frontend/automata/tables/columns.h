// Tables that say by columns or by further arrows which states start and accept.
#ifndef FRONTEND_AUTOMATA_TABLES_COLUMNS_H
#define FRONTEND_AUTOMATA_TABLES_COLUMNS_H

#include "frontend/automata/common/parts.h"
#include "frontend/automata/tables/sheet.h"

// The rows of sheet_read, nearer to the plain form: a name with '>' and '*' before it, then the
// moves. With `by_columns`, columns may mark the start and the accepting states, or hold notes.
Sheet sheet_read_plain(Arena *arena, const Source *source, bool by_blanks, bool by_columns);

// Whether a cell begins with any of the markers.
bool has_marker(Slice text);

// Takes a marker for that part off the front, and returns whether there was one.
bool take_marker(Slice *text, Part part);

#endif
