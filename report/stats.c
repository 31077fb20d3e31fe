#include "report/stats.h"

#include "report/text/grid.h"
#include "report/text/quoting.h"

typedef struct {
    const char *table;
    const char *csv;
} Heading;

static const Heading headings[] = {
    {"input", "input"},
    {"NFA", "nfa_states"},
    {"DFA", "dfa_states"},
    {"minimal", "min_states"},
    {"saved", "saved_percent"},
    {"complete DFA", "dfa_complete_states"},
    {"complete minimal", "min_complete_states"},
    {"inaccessible", "inaccessible"},
    {"dead", "dead"},
    {"parse ms", "parse_ms"},
    {"NFA ms", "nfa_ms"},
    {"DFA ms", "dfa_ms"},
    {"minimize ms", "min_ms"},
};

// The columns from here on are details, which a narrow terminal shows apart.
enum { FIRST_DETAIL = 7 };

static void add_row(Grid *grid, const Counts *stats, bool csv) {
    grid_row(grid);
    text_add_slice(grid_cell(grid),
                   csv ? stats->title : slice_of(abbreviate(grid->content.arena, stats->title)));
    if (stats->error) {
        for (size_t column = 1; column < COUNT_OF(headings); column++) {
            text_add(grid_cell(grid), csv ? "" : "-");
        }
        return;
    }
    text_add_number(grid_cell(grid), stats->nfa_states);
    text_add_number(grid_cell(grid), stats->dfa.states);
    text_add_number(grid_cell(grid), stats->minimal.states);
    text_printf(grid_cell(grid), "%.1f%s", percent_saved(stats), csv ? "" : "%");
    text_add_number(grid_cell(grid), stats->dfa.complete_states);
    text_add_number(grid_cell(grid), stats->minimal.complete_states);
    text_add_number(grid_cell(grid), stats->inaccessible);
    text_add_number(grid_cell(grid), stats->dead);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        text_printf(grid_cell(grid), "%.*f", csv ? 3 : 2, stats->seconds[stage] * 1000);
    }
}

static void add_number_if(Grid *grid, bool known, uint64_t number) {
    Text *cell = grid_cell(grid);
    if (known) {
        text_add_number(cell, number);
    }
}

static const Heading tagged_headings[] = {
    {"groups", "groups"},
    {"tagged DFA", "tdfa_states"},
    {"minimal", "tdfa_min_states"},
    {"registers", "tdfa_registers"},
    {"after", "tdfa_min_registers"},
    {"operations", "tdfa_operations"},
    {"after", "tdfa_min_operations"},
    {"complete", "tdfa_complete"},
};

static void add_tagged_cells(Grid *grid, const TaggedCounts *counts) {
    const uint64_t numbers[] = {counts->groups,          counts->before.states,
                                counts->after.states,    counts->before.registers,
                                counts->after.registers, counts->before.operations,
                                counts->after.operations};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        add_number_if(grid, counts->groups > 0, numbers[i]);
    }
    text_add(grid_cell(grid), counts->groups == 0 ? "" : counts->is_complete ? "yes" : "no");
}

// CSV has one table, so what the others say goes into further columns.
typedef struct {
    bool runs;
    bool tagged;
    bool errors;
} Extras;

static void add_extra_headings(Grid *grid, Extras extras) {
    text_add(grid_cell(grid), "nfa_trimmed");
    text_add(grid_cell(grid), "nfa_merged");
    for (size_t i = 0; extras.runs && i < MINIMIZER_COUNT; i++) {
        text_printf(grid_cell(grid), "%s_ms", minimizers[i]->name);
        text_printf(grid_cell(grid), "%s_%s", minimizers[i]->name, minimizers[i]->effort_unit);
    }
    for (size_t i = 0; extras.tagged && i < COUNT_OF(tagged_headings); i++) {
        text_add(grid_cell(grid), tagged_headings[i].csv);
    }
    if (extras.errors) {
        text_add(grid_cell(grid), "error");
    }
}

static void add_extra_cells(Grid *grid, const Counts *stats, Extras extras) {
    add_number_if(grid, stats->has_reduced, stats->reduced.trimmed);
    add_number_if(grid, stats->has_reduced, stats->reduced.merged);
    for (size_t i = 0; extras.runs && i < MINIMIZER_COUNT; i++) {
        const MinimizerRun *run = &stats->runs[i];
        text_add(grid_cell(grid),
                 run->ran ? arena_printf(grid->content.arena, "%.3f", run->seconds * 1000) : "");
        add_number_if(grid, run->ran, run->effort);
    }
    if (extras.tagged) {
        add_tagged_cells(grid, &stats->tagged);
    }
    if (extras.errors) {
        text_add(grid_cell(grid), stats->error ? stats->error : "");
    }
}

static Grid counts_grid(Arena *arena, const Counts *rows, size_t count, bool csv) {
    Extras extras = {0};
    for (const Counts *row = rows; row < rows + count; row++) {
        extras.runs |= row->has_runs;
        extras.tagged |= row->tagged.groups > 0;
        extras.errors |= row->error != NULL;
    }
    Grid grid = grid_make(arena);
    grid.first_right_column = 1;
    grid_row(&grid);
    for (size_t column = 0; column < COUNT_OF(headings); column++) {
        text_add(grid_cell(&grid), csv ? headings[column].csv : headings[column].table);
    }
    if (csv) {
        add_extra_headings(&grid, extras);
    }
    for (const Counts *row = rows; row < rows + count; row++) {
        add_row(&grid, row, csv);
        if (csv) {
            add_extra_cells(&grid, row, extras);
        }
    }
    return grid;
}

static void print_reduced(Text *output, const Counts *rows, size_t count, size_t width) {
    Grid grid = grid_make(output->arena);
    grid.first_right_column = 1;
    GRID_ROW(&grid, "input", "NFA", "trimmed", "merged");
    for (const Counts *row = rows; row < rows + count; row++) {
        if (row->has_reduced) {
            GRID_ROW(&grid, abbreviate(output->arena, row->title));
            text_add_number(grid_cell(&grid), row->nfa_states);
            text_add_number(grid_cell(&grid), row->reduced.trimmed);
            text_add_number(grid_cell(&grid), row->reduced.merged);
        }
    }
    if (grid.row_starts.count > 1) {
        text_add(output, "\n");
        grid_print_folded(output, &grid, width, NONE);
        text_printf(output,
                    "Merging the states that make the same moves does not give a minimal NFA:%s"
                    "a smaller one may exist.\n",
                    width == SIZE_MAX ? " " : "\n");
    }
}

static void print_runs(Text *output, const Counts *rows, size_t count, size_t width) {
    Grid grid = grid_make(output->arena);
    grid.first_right_column = 2;
    GRID_ROW(&grid, "input", "minimizer", "minimal", "ms", "work");
    for (const Counts *row = rows; row < rows + count; row++) {
        for (const MinimizerRun *run = row->runs;
             row->has_runs && run < row->runs + MINIMIZER_COUNT; run++) {
            GRID_ROW(&grid, abbreviate(output->arena, row->title), run->minimizer->name,
                     run->ran ? NULL : "-", "-", "too slow at this size");
            if (run->ran) {
                text_add_number(grid_cell(&grid), run->states);
                text_printf(grid_cell(&grid), "%.2f", run->seconds * 1000);
                text_printf(grid_cell(&grid), "%llu %s", (unsigned long long)run->effort,
                            run->minimizer->effort_unit);
            }
        }
    }
    if (grid.row_starts.count > 1) {
        text_add(output, "\n");
        grid_print_folded(output, &grid, width, NONE);
    }
}

static void print_tagged(Text *output, const Counts *rows, size_t count, size_t width) {
    Grid grid = grid_make(output->arena);
    grid.first_right_column = 1;
    GRID_ROW(&grid, "input");
    for (size_t i = 0; i < COUNT_OF(tagged_headings); i++) {
        text_add(grid_cell(&grid), tagged_headings[i].table);
    }
    for (const Counts *row = rows; row < rows + count; row++) {
        if (row->tagged.groups > 0) {
            GRID_ROW(&grid, abbreviate(output->arena, row->title));
            add_tagged_cells(&grid, &row->tagged);
        }
    }
    if (grid.row_starts.count > 1) {
        text_add(output, "\n");
        grid_print_folded(output, &grid, width, NONE);
    }
}

void stats_print_table(Text *output, const Counts *rows, size_t count, size_t width) {
    const Grid grid = counts_grid(output->arena, rows, count, false);
    grid_print_folded(output, &grid, width, FIRST_DETAIL);
    for (const Counts *row = rows; row < rows + count; row++) {
        if (row->modes > 1) {
            text_printf(output, "The %u modes of %s share these states.\n", row->modes,
                        abbreviate(output->arena, row->title));
        }
    }
    print_tagged(output, rows, count, width);
    print_reduced(output, rows, count, width);
    print_runs(output, rows, count, width);
}

void stats_print_csv(Text *output, const Counts *rows, size_t count) {
    const Grid grid = counts_grid(output->arena, rows, count, true);
    grid_print_csv(output, &grid);
}
