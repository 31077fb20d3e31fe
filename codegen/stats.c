#include "codegen/stats.h"

#include "codegen/grid.h"
#include "codegen/quoting.h"

static const char *const stage_names[STAGE_COUNT] = {"parse", "nfa", "dfa", "min"};

static DfaSize size_of(const Dfa *dfa) {
    return (DfaSize){dfa->state_count, dfa_complete_state_count(dfa), dfa_transition_count(dfa)};
}

Stats stats_of(Slice title, const Pipeline *pipeline) {
    Stats stats = {.title = title,
                   .nfa_states = pipeline->nfa->state_count,
                   .dfa = size_of(pipeline->dfa),
                   .minimal = size_of(pipeline->minimal.dfa)};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        stats.seconds[stage] = pipeline->seconds[stage];
    }
    return stats;
}

static double percent_saved(const Stats *stats) {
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
    {"parse ms", "parse_ms"},
    {"NFA ms", "nfa_ms"},
    {"DFA ms", "dfa_ms"},
    {"minimize ms", "min_ms"},
};

static void add_row(Grid *grid, const Stats *stats, bool csv) {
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
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        text_printf(grid_cell(grid), "%.*f", csv ? 3 : 2, stats->seconds[stage] * 1000);
    }
}

static Grid counts_grid(Arena *arena, const Stats *rows, size_t count, bool csv) {
    Grid grid = grid_make(arena);
    grid.first_right_column = 1;
    grid_row(&grid);
    for (size_t column = 0; column < COUNT_OF(headings); column++) {
        text_add(grid_cell(&grid), csv ? headings[column].csv : headings[column].table);
    }
    for (size_t i = 0; i < count; i++) {
        add_row(&grid, &rows[i], csv);
    }
    return grid;
}

void stats_print_table(Text *output, const Stats *rows, size_t count) {
    const Grid grid = counts_grid(output->arena, rows, count, false);
    grid_print(output, &grid, 0);
}

void stats_print_csv(Text *output, const Stats *rows, size_t count) {
    const Grid grid = counts_grid(output->arena, rows, count, true);
    grid_print_csv(output, &grid);
}

static void add_json_size(Text *output, const char *key, DfaSize size) {
    text_printf(output,
                ",\n  \"%s\": {\"states\": %u, \"complete_states\": %u, \"transitions\": %u}", key,
                size.states, size.complete_states, size.transitions);
}

static void add_json_counts(Text *output, const Stats *stats) {
    text_printf(output, ",\n  \"nfa\": {\"states\": %u}", stats->nfa_states);
    add_json_size(output, "dfa", stats->dfa);
    add_json_size(output, "min", stats->minimal);
    text_printf(output, ",\n  \"saved_percent\": %.1f,\n  \"seconds\": ", percent_saved(stats));
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        text_printf(output, "%s\"%s\": %.6f", stage > 0 ? ", " : "{", stage_names[stage],
                    stats->seconds[stage]);
    }
    text_add(output, "}");
}

void stats_print_json(Text *output, const Stats *rows, size_t count) {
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
