// The commands `search` and `scan` as whole processes, each writing to a file.
#include "bench/patterns.h"
#include "bench/race.h"
#include "bench/sections.h"

static void add_row(Grid *grid, Column *column, const char *title, const char *text,
                    const char *const commands[2], const char *check) {
    Entrant entrants[] = {{.command = commands[0], .check = check},
                          {.command = commands[1], .check = check}};
    race(grid->content.arena, title, entrants, 2);
    grid_add_row(grid, (const char *[]){title, NULL});
    add_speeds(grid, text, entrants, 2);
    add_to_column(grid, column, entrants[1].seconds / entrants[0].seconds);
}

// grep runs in the C locale, where it is fastest.
static void race_grep(Arena *arena) {
    static const char *const cases[][2] = {{"a rare word", "Einstein"},
                                           {"a common word", "the"},
                                           {"five names", "Einstein|Lincoln|Wilde|Twain|Shaw"},
                                           {"numbers", "[0-9]+"},
                                           {"an ending", "[a-z]+ing\\b"},
                                           {"addresses", "[a-z.]+@[a-z]+\\.[a-z.]+"},
                                           {"at a line's start", "^#[a-z]+"}};
    Grid grid = grid_make(arena);
    Column column = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "mindfa search", "grep -obE", "over grep", NULL});
    SHELL(arena, "for i in 1 2 3 4 5 6; do cat prose source; done >large");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *commands[] = {
            arena_printf(arena, "env mindfa search (?m)%s large", cases[i][1]),
            arena_printf(arena, "env LC_ALL=C grep -obE %s large", cases[i][1])};
        add_row(&grid, &column, cases[i][0], "large", commands,
                "tr '\\t' : | cut -d : -f 1 | cksum");
    }
    add_summary(&grid, 3, &column, 1);
    print_table("The command `search`", &grid);
}

static void race_main(Arena *arena) {
    Grid grid = grid_make(arena);
    Column column = {0};
    grid_add_row(&grid,
                 (const char *[]){"MB/s", "mindfa scan", "its --main program", "ratio", NULL});
    for (size_t i = 0; scanners[i][0]; i++) {
        SHELL(arena,
              "cp \"$BENCH_SOURCE/rules/%s.rules\" rules && echo 'OTHER (?s).' >>rules && "
              "mindfa compile --bytes -r rules --main -o main.c && gcc -O2 main.c -o main",
              scanners[i][0]);
        const char *commands[] = {
            arena_printf(arena, "mindfa scan --bytes -r rules %s", scanners[i][1]),
            arena_printf(arena, "./main %s", scanners[i][1])};
        add_row(&grid, &column, scanners[i][0], scanners[i][1], commands, "cksum");
    }
    add_summary(&grid, 3, &column, 1);
    print_table("The command `scan`", &grid);
}

void bench_commands(Arena *arena) {
    race_grep(arena);
    race_main(arena);
}
