// Which of many rules match, beside Hyperscan, RE2's Set and PCRE2's JIT.
#include "base/clock.h"
#include "base/file.h"
#include "bench/patterns.h"
#include "bench/race.h"
#include "bench/sections.h"

#include <math.h>

static const MatchCase sets[] = {
    {"uap-core: browsers", "uap-user_agent", "sets/uap.text"},
    {"uap-core: systems", "uap-os", "sets/uap.text"},
    {"uap-core: devices", "uap-device", "sets/uap.text"},
    {"noseyparker", "noseyparker", "python"},
    {"50 mixed", "mixed-50", "sets/mixed-50.text"},
    {"1,000 mixed", "mixed-1000", "sets/mixed-1000.text"},
    {"10,000 mixed", "mixed-10000", "sets/mixed-10000.text"},
};

enum { USER_AGENT_SETS = 3 };

// Makes it the current set, and has Hyperscan compile it unless that is done. False if its data is
// absent.
static bool choose_set(Arena *arena, const MatchCase *set) {
    file_write(arena, "model", slice_of("whole"));
    return row_is_wanted(set->title) && try_shell(arena, "cp sets/%s pattern", set->pattern) &&
           try_shell(arena, "kept=sets/$(cksum <pattern | tr -d ' ').hs; rm -f pattern.hs; "
                            "cp $kept pattern.hs || { loops/hyperscan_set-set model && cp "
                            "pattern.hs $kept; }; true");
}

static Entrant build_set(Arena *arena, const char *api, const char *loop, const char *text) {
    return build_entrant(
        arena, "fastest",
        arena_printf(
            arena,
            "mindfa compile --bytes --syntax pcre -f pattern --api %s --style fastest -o fastest.c",
            api),
        loop, text);
}

// RE2 lacks PCRE's $, and may take minutes, so it is left out where it differs or is slow.
static void race_re2(Arena *arena, Entrant *entrant, const Entrant *ours) {
    if (try_shell(arena, "timeout 5 %s", entrant->command)) {
        race(arena, entrant->command, entrant, 1);
    }
    if (!entrant->answer || !slice_equals(slice_of(entrant->answer), ours->answer)) {
        *entrant = (Entrant){.has_failed = true, .seconds = INFINITY};
    }
}

static void every_rule_table(Arena *arena) {
    Grid grid = grid_make(arena);
    Column columns[2] = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "Hyperscan", "RE2 Set",
                                         "fastest / Hyperscan", "/ RE2", "cost", NULL});
    for (const MatchCase *set = sets; set < sets + COUNT_OF(sets); set++) {
        const Entrant ours =
            choose_set(arena, set) ? build_set(arena, "set", "set", set->text) : (Entrant){0};
        for (int is_whole = 0; ours.command && is_whole < 2; is_whole++) {
            Entrant entrants[] = {ours, library_entrant(arena, "hyperscan_set", "set", set->text),
                                  library_entrant(arena, "re2_set", "set", set->text)};
            file_write(arena, "model", slice_of(is_whole ? "whole" : "lines"));
            race(arena, set->title, entrants, 2);
            race_re2(arena, &entrants[2], &entrants[0]);
            grid_add_row(&grid, (const char *[]){arena_printf(arena, "%s, %s", set->title,
                                                              is_whole ? "one text" : "lines"),
                                                 NULL});
            add_speeds(&grid, set->text, entrants, COUNT_OF(entrants));
            for (size_t i = 0; i < COUNT_OF(columns); i++) {
                add_to_column(&grid, &columns[i], entrants[1 + i].seconds / entrants[0].seconds);
            }
            add_cost(&grid, &entrants[0]);
        }
    }
    add_summary(&grid, 4, columns, COUNT_OF(columns));
    print_table("`set`", &grid);
}

static void add_duel(Arena *arena, Grid *grid, Column *column, const char *title, const char *text,
                     Entrant entrants[2]) {
    race(arena, title, entrants, 2);
    grid_add_row(grid, (const char *[]){title, NULL});
    add_speeds(grid, text, entrants, 2);
    add_to_column(grid, column, entrants[1].seconds / entrants[0].seconds);
    add_cost(grid, &entrants[0]);
}

static void first_rule_table(Arena *arena) {
    Grid grid = grid_make(arena);
    Column column = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "Hyperscan, then PCRE2 JIT", "ratio",
                                         "cost", NULL});
    for (const MatchCase *set = sets; set < sets + USER_AGENT_SETS; set++) {
        if (choose_set(arena, set)) {
            add_duel(arena, &grid, &column, set->title, set->text,
                     (Entrant[]){build_set(arena, "first,captures", "first", set->text),
                                 library_entrant(arena, "hyperscan_set", "first", set->text)});
        }
    }
    add_summary(&grid, 3, &column, 1);
    print_table("`first,captures`", &grid);
}

static void decoy_table(Arena *arena) {
    Grid grid = grid_make(arena);
    Column column = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "PCRE2 JIT, rule by rule", "ratio",
                                         "cost", NULL});
    for (const MatchCase *set = sets + USER_AGENT_SETS + 1; set + 1 < sets + COUNT_OF(sets);
         set++) {
        const char *text = arena_printf(arena, "sets/%s.decoys", set->pattern);
        if (choose_set(arena, set)) {
            add_duel(arena, &grid, &column, set->title, text,
                     (Entrant[]){build_set(arena, "set", "set", text),
                                 library_entrant(arena, "pcre2_rules", "set", text)});
        }
    }
    print_table("`set` on text that is all literals of the rules", &grid);
}

static void growth_table(Arena *arena) {
    Grid grid = grid_make(arena);
    grid_add_row(&grid, (const char *[]){"From the file to an object", "seconds", "KB", NULL});
    for (int count = 1500; count <= 15000 && row_is_wanted("rules"); count *= 10) {
        SHELL(arena, "cp sets/mixed-%d pattern", count);
        const double start = clock_seconds();
        const Entrant entrant = build_set(arena, "set", "set", "");
        grid_add_row(&grid,
                     (const char *[]){arena_printf(arena, "%d mixed rules", count),
                                      arena_printf(arena, "%.1f", clock_seconds() - start),
                                      arena_printf(arena, "%.0f", entrant.object_kilobytes), NULL});
    }
    print_table("The cost of a set", &grid);
}

void bench_sets(Arena *arena) {
    SHELL(arena, "python3 \"$BENCH_SOURCE/sets.py\" \"$BENCH_DATA\" sets");
    every_rule_table(arena);
    first_rule_table(arena);
    decoy_table(arena);
    growth_table(arena);
}
