// The speed of generated matchers and scanners.
#include "bench/patterns.h"
#include "bench/peers.h"
#include "bench/race.h"
#include "bench/sections.h"

static const MatchCase small_automata[] = {
    {"8 states", "[ab]*a[ab][ab]", "ab"},
    {"8 states, DNA", "([acgt]*(ac|gt)[cg])*[at]*", "dna"},
    {"14 states, digits", "\\d*([0-4][5-9][0-4]|[5-9]{2}[0-4]{3})\\d\\d", "digits"},
    {"64 states", "[ab]*a[ab]{5}", "ab"},
    {NULL, NULL, NULL},
};

static const MatchCase long_runs[] = {
    {"quoted string", "\"([^\"\\\\]|\\\\.)*\"", "quoted"},
    {"fields", "[a-z]+=[a-z ]*(;[a-z]+=[a-z ]*)*", "fields"},
    {NULL, NULL, NULL},
};

static void add_match_row(Arena *arena, Grid *grid, const MatchCase *example) {
    put_pattern(arena, example);
    const RuleSet *rules = read_rules(arena, INPUT_LINES, "pattern");
    write_re2c_matcher(arena, rules, "peer.re");
    write_ragel_matcher(arena, rules, "peer.rl");
    static const char *const makers[][2] = {
        {"fastest", "mindfa compile --bytes -f pattern --style fastest -o fastest.c"},
        {"default", "mindfa compile --bytes -f pattern -o default.c"},
        {"re2c-b", "re2c -b peer.re -o re2c-b.c"},
        {"re2c-g", "re2c -g peer.re -o re2c-g.c"},
        {"ragel", "ragel -G2 peer.rl -o ragel.c"}};
    Entrant entrants[COUNT_OF(makers)];
    for (size_t i = 0; i < COUNT_OF(makers); i++) {
        entrants[i] = build_entrant(arena, makers[i][0], makers[i][1], "match", example->text);
    }
    race(arena, example->title, entrants, COUNT_OF(entrants));
    grid_add_row(grid, (const char *[]){example->title, NULL});
    add_speeds(grid, example->text, entrants, COUNT_OF(entrants));
    add_ratio(grid, best_seconds(entrants + 2, 3) / entrants[0].seconds);
    add_ratio(grid, entrants[3].seconds / entrants[1].seconds);
    add_cost(grid, &entrants[0]);
    add_cost(grid, &entrants[1]);
    add_cost(grid, &entrants[3]);
}

static void match_table(Arena *arena, const char *heading, const MatchCase *examples) {
    Grid grid = grid_make(arena);
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "default", "re2c -b", "re2c -g",
                                         "ragel -G2", "fastest / best peer", "default / re2c -g",
                                         "cost: fastest", "default", "re2c -g", NULL});
    for (; examples->title; examples++) {
        Arena *scratch = arena_child(arena);
        add_match_row(scratch, &grid, examples);
        arena_destroy(scratch);
    }
    print_table(heading, &grid);
}

void bench_match(Arena *arena) {
    match_table(arena, "`match`: small DFAs on unpredictable text", small_automata);
    match_table(arena, "`match`: long runs", long_runs);
    match_table(arena, "`match`: short strings", real_patterns);
}

// Every entrant's command takes the rules from the files "rules", "peer.re" or "peer.l".
static void race_scanner(Arena *arena, Grid *grid, const char *const scanner[2], const char *loop,
                         const char *const makers[4][2], Entrant entrants[4]) {
    SHELL(arena, "cp \"$BENCH_SOURCE/rules/%s.rules\" rules", scanner[0]);
    const RuleSet *rules = read_rules(arena, INPUT_RULES, "rules");
    write_re2c_scanner(arena, rules, "peer.re");
    write_flex_scanner(arena, rules, "peer.l");
    for (size_t i = 0; i < 4; i++) {
        entrants[i] = build_entrant(arena, makers[i][0], makers[i][1], loop, scanner[1]);
    }
    entrants[0].is_close = strcmp(loop, "scan") == 0;
    race(arena, scanner[0], entrants, 4);
    grid_add_row(grid, (const char *[]){scanner[0], NULL});
    add_speeds(grid, scanner[1], entrants, 4);
}

// `ratios` gives the two figures for a row.
static void scanner_table(Arena *arena, Grid *grid, const char *const list[][2], const char *loop,
                          const char *const makers[4][2],
                          void (*ratios)(const Entrant *, double *)) {
    Column columns[2] = {0};
    for (size_t count = 0; list[count][0]; count++) {
        if (!row_is_wanted(list[count][0])) {
            continue;
        }
        Entrant entrants[4];
        double figures[2];
        race_scanner(arena, grid, list[count], loop, makers, entrants);
        ratios(entrants, figures);
        for (size_t i = 0; i < 2; i++) {
            add_to_column(grid, &columns[i], figures[i]);
        }
        add_cost(grid, &entrants[0]);
        add_cost(grid, &entrants[1]);
        add_cost(grid, &entrants[3]);
    }
    add_summary(grid, 5, columns, COUNT_OF(columns));
}

static void scan_ratios(const Entrant *entrants, double *figures) {
    figures[0] = best_seconds(entrants + 2, 2) / entrants[0].seconds;
    figures[1] = best_seconds(entrants + 2, 2) / entrants[1].seconds;
}

void bench_scan(Arena *arena) {
    static const char *const makers[][2] = {
        {"fastest", "mindfa compile --bytes -r rules --style fastest -o fastest.c"},
        {"default", "mindfa compile --bytes -r rules -o default.c"},
        {"re2c-b", "re2c -b peer.re -o re2c-b.c"},
        {"re2c-g", "re2c -g peer.re -o re2c-g.c"}};
    static const char *const with_modes[][2] = {
        {"c-modes", "source"}, {"python-modes", "python"}, {"cmake-modes", "cmake"}, {NULL, NULL}};
    for (int has_modes = 0; has_modes < 2; has_modes++) {
        Grid grid = grid_make(arena);
        grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "default", "re2c -b", "re2c -g",
                                             "fastest / best peer", "default / best peer",
                                             "cost: fastest", "default", "re2c -g", NULL});
        scanner_table(arena, &grid, has_modes ? with_modes : scanners, "scan", makers, scan_ratios);
        print_table(has_modes ? "`scan` with modes and skipped tokens" : "`scan`", &grid);
    }
}

static void lex_ratios(const Entrant *entrants, double *figures) {
    figures[0] = entrants[1].seconds / entrants[0].seconds;
    figures[1] = best_seconds(entrants + 2, 2) / entrants[0].seconds;
}

void bench_lex(Arena *arena) {
    static const char *const makers[][2] = {{"ours", "mindfa lex -o ours.c peer.l"},
                                            {"flex", "flex -o flex.c peer.l"},
                                            {"flex-Cf", "flex -Cf -o flex-Cf.c peer.l"},
                                            {"flex-CF", "flex -CF -o flex-CF.c peer.l"}};
    static const char *const ways[][2] = {{"lex", "Flex scanners, reading through stdio"},
                                          {"lex_in_place", "Flex scanners, on `yy_scan_buffer`"}};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        Grid grid = grid_make(arena);
        grid_add_row(&grid, (const char *[]){"MB/s", "mindfa-lex", "flex", "flex -Cf", "flex -CF",
                                             "over flex", "over the best of -Cf and -CF",
                                             "cost: mindfa-lex", "flex", "flex -CF", NULL});
        scanner_table(arena, &grid, scanners, ways[i][0], makers, lex_ratios);
        print_table(ways[i][1], &grid);
    }
}
