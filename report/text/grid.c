#include "report/text/grid.h"

enum { GUTTER = 2 };

Grid grid_make(Arena *arena) {
    return (Grid){.content = {.arena = arena}, .first_right_column = NONE};
}

void grid_row(Grid *grid) {
    PUSH(grid->content.arena, &grid->row_starts, grid->cell_starts.count);
}

Text *grid_cell(Grid *grid) {
    PUSH(grid->content.arena, &grid->cell_starts, grid->content.size);
    return &grid->content;
}

void grid_add_row(Grid *grid, const char *const *cells) {
    grid_row(grid);
    for (; *cells; cells++) {
        text_add(grid_cell(grid), *cells);
    }
}

uint32_t grid_width(const Grid *grid, uint32_t row) {
    const bool last = row + 1 == grid->row_starts.count;
    return (last ? grid->cell_starts.count : grid->row_starts.items[row + 1]) -
           grid->row_starts.items[row];
}

Slice grid_at(const Grid *grid, uint32_t row, uint32_t column) {
    const uint32_t cell = grid->row_starts.items[row] + column;
    const bool last = cell + 1 == grid->cell_starts.count;
    return slice_between(text_slice(&grid->content), grid->cell_starts.items[cell],
                         last ? grid->content.size : grid->cell_starts.items[cell + 1]);
}

static IdVector column_widths(Arena *arena, const Grid *grid) {
    IdVector widths = {0};
    RESERVE(arena, &widths, 1);
    for (uint32_t row = 0; row < grid->row_starts.count; row++) {
        for (uint32_t column = 0; column < grid_width(grid, row); column++) {
            if (column == widths.count) {
                PUSH(arena, &widths, 0);
            }
            const uint32_t width = (uint32_t)slice_width(grid_at(grid, row, column));
            widths.items[column] = MAX(widths.items[column], width);
        }
    }
    return widths;
}

void grid_print(Text *output, const Grid *grid, size_t indent) {
    const IdVector widths = column_widths(output->arena, grid);
    for (uint32_t row = 0; row < grid->row_starts.count; row++) {
        size_t owed = indent; // spaces, written only if something follows them
        for (uint32_t column = 0; column < grid_width(grid, row); column++) {
            const Slice cell = grid_at(grid, row, column);
            const size_t padding = widths.items[column] - slice_width(cell);
            const bool right = column >= grid->first_right_column;
            owed += right ? padding : 0;
            if (cell.size > 0) {
                text_add_spaces(output, owed);
                text_add_slice(output, cell);
                owed = 0;
            }
            owed += GUTTER + (right ? 0 : padding);
        }
        text_add_byte(output, '\n');
    }
    arena_release(output->arena, widths.items);
}

static void add_within(Text *text, Slice cell, size_t width) {
    const bool cut = slice_width(cell) > width;
    for (size_t used = cut; cell.size > 0;) {
        const Slice character = {cell.data, slice_character_size(cell)};
        used += slice_width(character);
        if (cut && used > width) {
            break;
        }
        text_add_slice(text, character);
        cell = slice_from(cell, character.size);
    }
    text_add(text, cut ? "…" : "");
}

// Prints the first column, cut to a width, and those from `first` up to `end`.
static void print_block(Text *output, const Grid *grid, size_t lead, uint32_t first, uint32_t end) {
    Grid block = grid_make(output->arena);
    block.first_right_column = MAX(grid->first_right_column, first) - first + 1;
    for (uint32_t row = 0; row < grid->row_starts.count; row++) {
        grid_row(&block);
        add_within(grid_cell(&block), grid_at(grid, row, 0), lead);
        for (uint32_t column = first; column < MIN(end, grid_width(grid, row)); column++) {
            text_add_slice(grid_cell(&block), grid_at(grid, row, column));
        }
    }
    grid_print(output, &block, 0);
}

void grid_print_folded(Text *output, const Grid *grid, size_t width, uint32_t fold) {
    const IdVector widths = column_widths(output->arena, grid);
    size_t total = widths.items[0];
    for (uint32_t column = 1; column < widths.count; column++) {
        total += GUTTER + widths.items[column];
    }
    const size_t lead = total <= width ? widths.items[0] : MIN(widths.items[0], width / 2);
    for (uint32_t first = 1, end = 1; first < widths.count; first = end) {
        size_t used = lead + GUTTER + widths.items[end++];
        while (end < widths.count && (end != fold || total <= width) &&
               (used += GUTTER + widths.items[end]) <= width) {
            end++;
        }
        text_add(output, first > 1 ? "\n" : "");
        print_block(output, grid, lead, first, end);
    }
}

static bool starts_with_one_of(Slice text, const char *bytes) {
    return slice_count(slice_between(text, 0, MIN(text.size, 1)), bytes) > 0;
}

static void add_csv_cell(Text *output, Slice cell) {
    const bool formula =
        starts_with_one_of(cell, "\t\r\n") || starts_with_one_of(slice_trim(cell), "=+-@");
    const bool quoted = formula || slice_count(cell, ",;\"\t\r\n") > 0;
    text_add(output, quoted ? "\"" : "");
    text_add(output, formula ? "'" : "");
    for (size_t i = 0; i < cell.size; i++) {
        text_add(output, cell.data[i] == '"' ? "\"" : "");
        text_add_byte(output, cell.data[i]);
    }
    text_add(output, quoted ? "\"" : "");
}

void grid_print_csv(Text *output, const Grid *grid) {
    for (uint32_t row = 0; row < grid->row_starts.count; row++) {
        for (uint32_t column = 0; column < grid_width(grid, row); column++) {
            text_add(output, column > 0 ? "," : "");
            add_csv_cell(output, grid_at(grid, row, column));
        }
        text_add_byte(output, '\n');
    }
}
