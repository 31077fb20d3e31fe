#include "report/stats.h"

#include "report/text/grid.h"
#include "report/text/quoting.h"

static const char *const stage_names[STAGE_COUNT] = {"parse", "nfa", "dfa", "min"};

static double percent_saved(const Counts *stats) {
    return 100.0 * (stats->dfa.states - stats->minimal.states) / MAX(stats->dfa.states, 1);
}

static const struct {
    const char *table;
    const char *csv;
} headings[] = {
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

// CSV has one table, so what the others say goes into further columns.
static void add_extra_headings(Grid *grid, bool with_runs) {
    text_add(grid_cell(grid), "nfa_trimmed");
    text_add(grid_cell(grid), "nfa_merged");
    for (size_t i = 0; with_runs && i < MINIMIZER_COUNT; i++) {
        text_printf(grid_cell(grid), "%s_ms", minimizers[i]->name);
        text_printf(grid_cell(grid), "%s_%s", minimizers[i]->name, minimizers[i]->effort_unit);
    }
}

static void add_number_if(Grid *grid, bool known, uint64_t number) {
    Text *cell = grid_cell(grid);
    if (known) {
        text_add_number(cell, number);
    }
}

static void add_extra_cells(Grid *grid, const Counts *stats, bool with_runs) {
    add_number_if(grid, stats->has_reduced, stats->reduced.trimmed);
    add_number_if(grid, stats->has_reduced, stats->reduced.merged);
    for (size_t i = 0; with_runs && i < MINIMIZER_COUNT; i++) {
        const MinimizerRun *run = &stats->runs[i];
        text_add(grid_cell(grid),
                 run->ran ? arena_printf(grid->content.arena, "%.3f", run->seconds * 1000) : "");
        add_number_if(grid, run->ran, run->effort);
    }
}

static bool any_has_runs(const Counts *rows, size_t count) {
    bool any = false;
    for (size_t i = 0; i < count; i++) {
        any = any || rows[i].has_runs;
    }
    return any;
}

static Grid counts_grid(Arena *arena, const Counts *rows, size_t count, bool csv) {
    const bool with_runs = any_has_runs(rows, count);
    Grid grid = grid_make(arena);
    grid.first_right_column = 1;
    grid_row(&grid);
    for (size_t column = 0; column < COUNT_OF(headings); column++) {
        text_add(grid_cell(&grid), csv ? headings[column].csv : headings[column].table);
    }
    if (csv) {
        add_extra_headings(&grid, with_runs);
    }
    for (const Counts *row = rows; row < rows + count; row++) {
        add_row(&grid, row, csv);
        if (csv) {
            add_extra_cells(&grid, row, with_runs);
        }
    }
    return grid;
}

static void print_reduced(Text *output, const Counts *rows, size_t count, size_t width) {
    Grid grid = grid_make(output->arena);
    grid.first_right_column = 1;
    grid_add_row(&grid, (const char *[]){"input", "NFA", "trimmed", "merged", NULL});
    for (const Counts *row = rows; row < rows + count; row++) {
        if (row->has_reduced) {
            grid_add_row(&grid, (const char *[]){abbreviate(output->arena, row->title), NULL});
            text_add_number(grid_cell(&grid), row->nfa_states);
            text_add_number(grid_cell(&grid), row->reduced.trimmed);
            text_add_number(grid_cell(&grid), row->reduced.merged);
        }
    }
    if (grid.row_starts.count > 1) {
        text_add(output, "\n");
        grid_print_folded(output, &grid, width, NONE);
        text_add(output,
                 "Merging the states that make the same moves does not give a minimal NFA:");
        text_add(output, width == SIZE_MAX ? " " : "\n");
        text_add(output, "a smaller one may exist.\n");
    }
}

static void print_runs(Text *output, const Counts *rows, size_t count, size_t width) {
    Grid grid = grid_make(output->arena);
    grid.first_right_column = 2;
    grid_add_row(&grid, (const char *[]){"input", "minimizer", "minimal", "ms", "work", NULL});
    for (const Counts *row = rows; row < rows + count; row++) {
        for (const MinimizerRun *run = row->runs;
             row->has_runs && run < row->runs + MINIMIZER_COUNT; run++) {
            grid_add_row(&grid, (const char *[]){abbreviate(output->arena, row->title),
                                                 run->minimizer->name, run->ran ? NULL : "-", "-",
                                                 "too slow at this size", NULL});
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

void stats_print_table(Text *output, const Counts *rows, size_t count, size_t width) {
    const Grid grid = counts_grid(output->arena, rows, count, false);
    grid_print_folded(output, &grid, width, FIRST_DETAIL);
    print_reduced(output, rows, count, width);
    print_runs(output, rows, count, width);
}

void stats_print_csv(Text *output, const Counts *rows, size_t count) {
    const Grid grid = counts_grid(output->arena, rows, count, true);
    grid_print_csv(output, &grid);
}

static void add_json_runs(Text *output, const Counts *stats) {
    const char *separator = ",\n  \"minimizers\": [";
    for (const MinimizerRun *run = stats->runs; run < stats->runs + MINIMIZER_COUNT; run++) {
        if (run->ran) {
            text_printf(
                output,
                "%s\n   {\"name\": \"%s\", \"states\": %u, \"seconds\": %.6f, \"%s\": %llu}",
                separator, run->minimizer->name, run->states, run->seconds,
                run->minimizer->effort_unit, (unsigned long long)run->effort);
            separator = ",";
        }
    }
    text_add(output, stats->has_runs ? "]" : "");
}

static void add_json_size(Text *output, const char *key, DfaSize size) {
    text_printf(output,
                ",\n  \"%s\": {\"states\": %u, \"complete_states\": %u, \"transitions\": %u}", key,
                size.states, size.complete_states, size.transitions);
}

static void add_json_counts(Text *output, const Counts *stats) {
    text_printf(output, ",\n  \"nfa\": {\"states\": %u", stats->nfa_states);
    if (stats->has_reduced) {
        text_printf(output, ", \"trimmed\": %u, \"merged\": %u", stats->reduced.trimmed,
                    stats->reduced.merged);
    }
    text_printf(output, "},\n  \"removed\": {\"inaccessible\": %u, \"dead\": %u}",
                stats->inaccessible, stats->dead);
    add_json_size(output, "dfa", stats->dfa);
    add_json_size(output, "min", stats->minimal);
    text_printf(output, ",\n  \"saved_percent\": %.1f,\n  \"seconds\": ", percent_saved(stats));
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        text_printf(output, "%s\"%s\": %.6f", stage > 0 ? ", " : "{", stage_names[stage],
                    stats->seconds[stage]);
    }
    text_add(output, "}");
    add_json_runs(output, stats);
}

void stats_print_json(Text *output, const Counts *rows, size_t count) {
    text_add(output, "[");
    for (size_t i = 0; i < count; i++) {
        text_add(output, i > 0 ? ",\n {\"input\": " : "{\"input\": ");
        add_json_string(output, rows[i].title);
        if (rows[i].error) {
            text_add(output, ",\n  \"error\": ");
            add_json_string(output, slice_of(rows[i].error));
        } else {
            add_json_counts(output, &rows[i]);
        }
        text_add(output, "}");
    }
    text_add(output, "]\n");
}
