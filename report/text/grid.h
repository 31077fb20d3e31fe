// Rows of cells, printed as aligned columns or as CSV.
#ifndef REPORT_TEXT_GRID_H
#define REPORT_TEXT_GRID_H

#include "base/text.h"
#include "base/vector.h"

// Start one with grid_make. To add a cell, write into the Text that grid_cell returns.
typedef struct {
    Text content;
    VECTOR(size_t) cell_starts;
    IdVector row_starts;         // the number of each row's first cell
    uint32_t first_right_column; // this and later columns are aligned right; NONE for none
} Grid;

Grid grid_make(Arena *arena);
void grid_row(Grid *grid);
Text *grid_cell(Grid *grid);

// Adds a row of these cells, which end with NULL.
void grid_add_row(Grid *grid, const char *const *cells);
#define GRID_ROW(grid, ...) grid_add_row(grid, (const char *[]){__VA_ARGS__, NULL})

uint32_t grid_width(const Grid *grid, uint32_t row);
Slice grid_at(const Grid *grid, uint32_t row, uint32_t column);

void grid_print(Text *output, const Grid *grid, size_t indent);

// Prints within a width. A grid that is wider continues in further blocks of columns, each beside
// the first column again, and one of them begins at the column `fold`.
void grid_print_folded(Text *output, const Grid *grid, size_t width, uint32_t fold);

// A cell that a spreadsheet would take for a formula gets a leading apostrophe.
void grid_print_csv(Text *output, const Grid *grid);

#endif
