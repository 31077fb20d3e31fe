// Capture groups: beside PCRE2's JIT, beside re2c's tags, and beside the same pattern without them.
#include "bench/patterns.h"
#include "bench/peers.h"
#include "bench/race.h"
#include "bench/sections.h"

static const MatchCase searches[] = {
    {"search: addresses", "([\\w.+-]+)@([\\w-]+)\\.([\\w.]+)", "source"},
    {"search: definitions", "#define\\s+(\\w+)\\s+(?:0x([0-9a-fA-F]+)|(\\d+))", "source"},
    {"search: names", "([A-Z][a-z]+) ([A-Z][a-z]+)", "prose"},
    {"search: pairs of words", "(\\w+)\\s+(\\w+)", "prose"},
    {"search: IPv4", "(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})", "logs"},
    {"search: JSON members", "\"(\\w+)\": \"([^\"]*)\"", "json"},
    {NULL, NULL, NULL},
};

static const MatchCase lines[] = {
    {"log lines",
     "([0-9.]+) (\\S+) (\\S+) \\[([^\\]]+)\\] \"([A-Z]+) (\\S+) HTTP/([0-9.]+)\" (\\d{3}) (\\d+) "
     "\"([^\"]*)\" \"([^\"]*)\"",
     "log-lines"},
    {"URIs, by RFC 3986", "(?:([^:/?#]+):)?(?://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?",
     "url"},
    {"dates", "(\\d{4})-(\\d\\d)-(\\d\\d)(?:T(\\d\\d):(\\d\\d):(\\d\\d)(Z|[+-]\\d\\d:\\d\\d))?",
     "date"},
    {"UnicodeData lines",
     "([A-Z0-9]+);([^;]+);([^;]+);([0-9]+);([^;]+);([^;]*);([0-9]*);([0-9]*);([-0-9/"
     "]*);([YN]);([^;]*);([^;]*);([^;]*);([^;]*);([^;]*)",
     "unicode-data"},
    {NULL, NULL, NULL},
};

enum { OURS, PCRE2, RE2C_B, RE2C_G, WITHOUT, ENTRANT_COUNT };

static void race_groups(Arena *arena, const MatchCase *example, bool whole, Entrant *entrants) {
    const char *loop = whole ? "match_groups" : "search_groups";
    const char *plain = whole ? "match" : "search";
    put_pattern(arena, example);
    put_group_count(arena, true);
    entrants[OURS] = build_entrant(
        arena, "fastest",
        "mindfa compile --bytes -f pattern --api captures --style fastest -o fastest.c", loop,
        example->text);
    entrants[PCRE2] = library_entrant(arena, "pcre2", loop, example->text);
    if (whole) {
        write_re2c_groups(arena, read_rules(arena, INPUT_LINES, "pattern"), "peer.re");
        entrants[RE2C_B] =
            build_entrant(arena, "re2c-b", "re2c -b peer.re -o re2c-b.c", loop, example->text);
        entrants[RE2C_G] =
            build_entrant(arena, "re2c-g", "re2c -g peer.re -o re2c-g.c", loop, example->text);
    }
    entrants[WITHOUT] = build_entrant(
        arena, "plain",
        arena_printf(arena, "mindfa compile --bytes -f pattern --api %s --style fastest -o plain.c",
                     plain),
        plain, example->text);
    race(arena, example->title, entrants, WITHOUT);
    race(arena, example->title, entrants + WITHOUT, 1);
}

static void add_rows(Arena *arena, Grid *grid, Column *columns, const MatchCase *examples,
                     bool whole) {
    for (; examples->title; examples++) {
        if (row_is_wanted(examples->title)) {
            Entrant entrants[ENTRANT_COUNT] = {0};
            race_groups(arena, examples, whole, entrants);
            grid_add_row(grid, (const char *[]){examples->title, NULL});
            add_speeds(grid, examples->text, entrants, ENTRANT_COUNT);
            add_to_column(grid, &columns[0], entrants[PCRE2].seconds / entrants[OURS].seconds);
            add_to_column(grid, &columns[1],
                          best_seconds(entrants + RE2C_B, 2) / entrants[OURS].seconds);
            add_to_column(grid, &columns[2], entrants[OURS].seconds / entrants[WITHOUT].seconds);
            add_cost(grid, &entrants[OURS]);
        }
    }
}

void bench_groups(Arena *arena) {
    Grid grid = grid_make(arena);
    Column columns[3] = {[2] = {.lower_is_better = true}};
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "PCRE2 JIT", "re2c -b", "re2c -g",
                                         "without groups", "over PCRE2", "over re2c",
                                         "time with / without", "cost", NULL});
    add_rows(arena, &grid, columns, searches, false);
    add_rows(arena, &grid, columns, lines, true);
    add_summary(&grid, 1 + ENTRANT_COUNT, columns, COUNT_OF(columns));
    print_table("Groups", &grid);
}
