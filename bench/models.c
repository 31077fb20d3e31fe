#include "bench/models.h"

#include "base/failure.h"
#include "base/file.h"
#include "bench/patterns.h"
#include "bench/race.h"

#include <math.h>
#include <string.h>

// In the mean over PCRE2, no row counts for more than this.
#define MOST_OVER_PCRE2 10

enum { FASTEST, DEFAULT, PCRE2, RE2, HYPERSCAN, ENTRANT_COUNT };

static bool answers(const Entrant *entrant, const char *count) {
    return slice_compare(slice_trim(slice_of(entrant->answer)), slice_trim(slice_of(count))) == 0;
}

// RE2 lacks some of the syntax, and Hyperscan counts otherwise. Each is left out where it is wrong.
static void race_apart(Arena *arena, Entrant *entrant, const char *count) {
    if (count && try_shell(arena, "timeout 60 %s", entrant->command)) {
        race(arena, entrant->command, entrant, 1);
    }
    if (!entrant->answer || (count && count[0] != '\0' && !answers(entrant, count))) {
        *entrant = (Entrant){.has_failed = true, .seconds = INFINITY};
    }
}

static void race_model(Arena *arena, const ModelCase *example, const char *syntax,
                       Entrant *entrants) {
    const bool groups = strstr(example->model, "captures");
    const char *loop = groups ? "count_groups" : "count";
    put_pattern(arena, &(MatchCase){.pattern = example->pattern});
    const bool bytes = !slice_starts_with(slice_of(file_read(arena, "pattern").data), "(?u)");
    const char *compile =
        arena_printf(arena, "mindfa compile -f pattern --syntax %s --api %s%s", syntax,
                     groups ? "captures" : "search", bytes ? " --bytes" : "");
    put_group_count(arena, bytes);
    file_write(arena, "model", slice_of(example->model));
    entrants[FASTEST] = build_entrant(
        arena, "fastest", arena_printf(arena, "%s --style fastest -o fastest.c", compile), loop,
        example->text);
    entrants[DEFAULT] = build_entrant(
        arena, "default", arena_printf(arena, "%s -o default.c", compile), loop, example->text);
    entrants[PCRE2] = library_entrant(arena, "pcre2", loop, example->text);
    entrants[RE2] = library_entrant(arena, "re2", loop, example->text);
    entrants[HYPERSCAN] = library_entrant(arena, "hyperscan", "", example->text);
    race(arena, example->title, entrants, RE2);
    race_apart(arena, &entrants[RE2], entrants[FASTEST].answer);
    if (example->count ? !answers(&entrants[FASTEST], example->count)
                       : entrants[PCRE2].has_failed && entrants[RE2].has_failed) {
        fail(arena, PROBLEM_SYSTEM, "%s: the count%s is not confirmed", example->title,
             entrants[FASTEST].answer);
    }
    race_apart(arena, &entrants[HYPERSCAN], example->hyperscan_count);
}

void model_table(Arena *arena, const char *heading, const ModelCase *cases, const char *syntax) {
    Grid grid = grid_make(arena);
    Column columns[4] = {{.cap = MOST_OVER_PCRE2}};
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "default", "PCRE2 JIT", "RE2",
                                         "Hyperscan", "fastest / PCRE2", "/ RE2", "/ Hyperscan",
                                         "default / fastest", "cost: fastest", NULL});
    for (; cases->title; cases++) {
        if (!row_is_wanted(cases->title)) {
            continue;
        }
        Entrant entrants[ENTRANT_COUNT];
        race_model(arena, cases, syntax, entrants);
        grid_add_row(&grid, (const char *[]){cases->title, NULL});
        add_speeds(&grid, cases->text, entrants, ENTRANT_COUNT);
        for (size_t i = 0; i < 3; i++) {
            add_to_column(&grid, &columns[i],
                          entrants[PCRE2 + i].seconds / entrants[FASTEST].seconds);
        }
        add_to_column(&grid, &columns[3], entrants[FASTEST].seconds / entrants[DEFAULT].seconds);
        add_cost(&grid, &entrants[FASTEST]);
    }
    add_summary(&grid, 1 + ENTRANT_COUNT, columns, COUNT_OF(columns));
    print_table(heading, &grid);
}
