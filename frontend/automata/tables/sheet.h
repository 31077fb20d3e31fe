// A text as rows of cells, however they are separated.
#ifndef FRONTEND_AUTOMATA_TABLES_SHEET_H
#define FRONTEND_AUTOMATA_TABLES_SHEET_H

#include "base/diagnostic.h"
#include "base/vector.h"

typedef struct {
    Slice text;  // without quotes, or the blanks around it
    Slice place; // as it stands in the source
} Cell;

typedef struct {
    Cell *cells;
    uint32_t count;
    uint32_t filled; // the count up to the last cell that is not empty; at least 1
    size_t indent;   // of the first cell, where blanks separate them; else 0
} Row;

typedef VECTOR(Row) Sheet;

// Leaves out comments, rules and empty rows. A separator within braces or quotes is text.
// With `by_blanks`, cells are what blanks and bars leave; otherwise the separator is worked out.
Sheet sheet_read(Arena *arena, const Source *source, bool by_blanks);

// The parts of a list such as "p, {q,r}".
Row sheet_split_list(Arena *arena, Slice list);

#endif
