// How time and memory grow with the input.
#include "base/file.h"
#include "bench/race.h"
#include "bench/sections.h"
#include "pipeline/pipeline.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    double seconds[STAGE_COUNT];
    double megabytes;
} Cost;

// The stages' own times, each the best of several runs.
static Cost cost_of(Arena *arena, const char *input) {
    static const char *const keys[STAGE_COUNT] = {
        "\"parse\": ", "\"nfa\": ", "\"dfa\": ", "\"min\": "};
    Cost cost = {{INFINITY, INFINITY, INFINITY, INFINITY}, 0};
    for (int run = 0; run < 3; run++) {
        Entrant entrant = {.command = arena_printf(arena, "mindfa stats --json %s", input)};
        race(arena, input, &entrant, 1);
        const char *times = strstr(file_read(arena, "output").data, "\"seconds\"");
        for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
            const double seconds = strtod(strstr(times, keys[stage]) + strlen(keys[stage]), NULL);
            cost.seconds[stage] = MIN(cost.seconds[stage], seconds);
        }
        cost.megabytes = entrant.megabytes;
    }
    return cost;
}

// Unlike time, this does not depend on whether the automaton fits in the caches.
static double million_instructions(Arena *arena, const char *input) {
    SHELL(arena,
          "valgrind -q --tool=cachegrind --cache-sim=no --cachegrind-out-file=counts mindfa stats "
          "$(echo '%s') >/dev/null 2>&1 && "
          "sed -n 's/^summary: //p' counts",
          input);
    return strtod(file_read(arena, "log").data, NULL) / 1e6;
}

static void add_growth(Arena *arena, Grid *grid, const char *title, const char *small_input,
                       const char *large_input) {
    const Cost small = cost_of(arena, small_input);
    const Cost large = cost_of(arena, large_input);
    grid_add_row(grid, (const char *[]){title, NULL});
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        text_printf(grid_cell(grid), "%.1f → %.1f", small.seconds[stage] * 1000,
                    large.seconds[stage] * 1000);
    }
    text_printf(grid_cell(grid), "%.0f → %.0f", small.megabytes, large.megabytes);
    const double instructions = million_instructions(arena, small_input);
    text_printf(grid_cell(grid), "%.0f → %.0f", instructions,
                million_instructions(arena, large_input));
}

static void compare_minimizers(Arena *arena) {
    Grid grid = grid_make(arena);
    grid_add_row(&grid, (const char *[]){"states in a chain", "Hopcroft, ms", "Moore, ms", NULL});
    for (uint32_t size = 100; size <= 1000000; size *= 10) {
        grid_add_row(&grid, (const char *[]){arena_printf(arena, "%u", size), NULL});
        for (int moore = 0; moore < (size <= 10000 ? 2 : 1); moore++) {
            const Cost cost = cost_of(arena, arena_printf(arena, "a{%u} --minimizer %s", size - 1,
                                                          moore ? "moore" : "hopcroft"));
            text_printf(grid_cell(&grid), "%.2f", cost.seconds[STAGE_MINIMAL] * 1000);
        }
    }
    print_table("Where Moore's algorithm is quadratic", &grid);
}

void bench_scaling(Arena *arena) {
    Grid grid = grid_make(arena);
    grid_add_row(&grid,
                 (const char *[]){"ten times the input", "parse, ms", "NFA, ms", "DFA, ms",
                                  "minimize, ms", "memory, MB", "instructions, millions", NULL});
    SHELL(arena, "head -n 10000 dictionary >small && head -n 100000 dictionary >large");
    add_growth(arena, &grid, "10⁴ → 10⁵ words", "-f small", "-f large");
    add_growth(arena, &grid, "`(ab?){n}`, 5·10⁴ → 5·10⁵", "(ab?){50000}", "(ab?){500000}");
    static const char *const kinds[] = {"random", "fibonacci"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        make_automaton(arena, kinds[i], 100000, "small");
        make_automaton(arena, kinds[i], 1000000, "large");
        add_growth(arena, &grid, arena_printf(arena, "%s, 10⁵ → 10⁶ states", kinds[i]), "-a small",
                   "-a large");
    }
    print_table("Growth", &grid);
    compare_minimizers(arena);
}
