// The time and memory of mindfa itself.
#include "base/file.h"
#include "base/slice.h"
#include "bench/patterns.h"
#include "bench/peers.h"
#include "bench/race.h"
#include "bench/sections.h"

#define MINIMAL_STATES "sed -n '2s/^[^,]*,[0-9]*,[0-9]*,\\([0-9]*\\),.*/\\1/p'"

static void add_milliseconds(Grid *grid, const Entrant *entrant) {
    text_add(grid_cell(grid),
             entrant->has_failed
                 ? "fails"
                 : arena_printf(grid->content.arena, entrant->seconds < 0.1 ? "%.1f" : "%.0f",
                                entrant->seconds * 1000));
}

static Grid minimize_grid(Arena *arena, const char *peer) {
    Grid grid = grid_make(arena);
    grid_add_row(&grid, (const char *[]){"", "minimal states", "mindfa, ms",
                                         arena_printf(arena, "%s, ms", peer), "speed", "mindfa, MB",
                                         arena_printf(arena, "%s, MB", peer), "memory", NULL});
    return grid;
}

static void add_minimize_row(Arena *arena, Grid *grid, const char *title, const char *input,
                             Entrant peer) {
    Entrant entrants[] = {
        {.command = arena_printf(arena, "mindfa stats --csv %s", input), .check = MINIMAL_STATES},
        peer};
    race(arena, title, entrants, 2);
    grid_add_row(grid, (const char *[]){title, entrants[0].answer, NULL});
    add_milliseconds(grid, &entrants[0]);
    add_milliseconds(grid, &entrants[1]);
    add_ratio(grid, entrants[1].seconds / entrants[0].seconds);
    text_printf(grid_cell(grid), "%.0f", entrants[0].megabytes);
    text_printf(grid_cell(grid), "%.0f", entrants[1].megabytes);
    add_ratio(grid, entrants[0].megabytes / entrants[1].megabytes);
}

static void race_foma(Arena *arena) {
    static const char *const cases[][3] = {
        {"`[ab]*a[ab]{18}`", "[ab]*a[ab]{18}", "regex [a|b]* a [a|b]^18;"},
        {"`[abc]*a[abc]{18}`", "[abc]*a[abc]{18}", "regex [a|b|c]* a [a|b|c]^18;"},
        {"`[abc]*(a[abc]{10}a\\|b[abc]{10}b)`", "[abc]*(a[abc]{10}a|b[abc]{10}b)",
         "regex [a|b|c]* [a [a|b|c]^10 a | b [a|b|c]^10 b];"},
        {"the ASCII words of wamerican", "<dictionary", "read text dictionary"}};
    Grid grid = minimize_grid(arena, "foma");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_pattern(arena, &(MatchCase){.pattern = cases[i][1]});
        file_write(arena, "script", slice_of(arena_printf(arena, "%s\n", cases[i][2])));
        const Entrant foma = {.command = "foma -f script",
                              .check = "grep -o '[0-9]* states' | cut -d ' ' -f 1"};
        add_minimize_row(arena, &grid, cases[i][0], "-f pattern", foma);
    }
    print_table("From a pattern to the minimal DFA", &grid);
}

// OpenFst's tools run one after the other, so the time is their sum and the memory the larger.
static void race_openfst(Arena *arena) {
    static const struct {
        const char *kind;
        uint32_t size;
    } cases[] = {{"random", 1000000}, {"fibonacci", 832040}, {"de-bruijn", 1 << 20}};
    Grid grid = minimize_grid(arena, "OpenFst");
    file_write(
        arena, "script",
        slice_of(
            "fstcompile --acceptor automaton given.fst && fstminimize given.fst minimal.fst\n"));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        make_automaton(arena, cases[i].kind, cases[i].size, "automaton");
        const Entrant openfst = {.command = "sh script",
                                 .check = "fstinfo minimal.fst | sed -n 's/^# of states//p'"};
        add_minimize_row(arena, &grid,
                         arena_printf(arena, "%s, %u states", cases[i].kind, cases[i].size),
                         "-a automaton", openfst);
    }
    print_table("Reading and minimizing an automaton", &grid);
}

void bench_minimize(Arena *arena) {
    race_foma(arena);
    race_openfst(arena);
}

// A peer whose command is NULL has no part in this row.
static void add_generate_row(Arena *arena, Grid *grid, const char *title,
                             const char *const commands[4]) {
    Entrant entrants[4];
    for (size_t i = 0; i < COUNT_OF(entrants); i++) {
        entrants[i] = (Entrant){.command = commands[i]};
    }
    race(arena, title, entrants, COUNT_OF(entrants));
    grid_add_row(grid, (const char *[]){title, NULL});
    for (size_t i = 0; i < COUNT_OF(entrants); i++) {
        if (commands[i]) {
            add_milliseconds(grid, &entrants[i]);
        } else {
            grid_cell(grid);
        }
    }
    add_ratio(grid, best_seconds(entrants + 1, 3) / entrants[0].seconds);
}

void bench_generate(Arena *arena) {
    static const char flex[] = "flex -w -o peer.c peer.l";
    Grid grid = grid_make(arena);
    grid_add_row(&grid, (const char *[]){"ms", "mindfa", "re2c", "ragel", "flex",
                                         "over the best peer", NULL});
    for (const MatchCase *example = real_patterns; example->title; example++) {
        put_pattern(arena, example);
        const RuleSet *rules = read_rules(arena, INPUT_LINES, "pattern");
        write_re2c_matcher(arena, rules, "peer.re");
        write_ragel_matcher(arena, rules, "peer.rl");
        write_flex_scanner(arena, rules, "peer.l");
        add_generate_row(arena, &grid, example->title,
                         (const char *[]){"mindfa compile --bytes -f pattern -o ours.c",
                                          "re2c peer.re -o peer.c", "ragel -G2 peer.rl -o peer.c",
                                          flex});
    }
    for (size_t i = 0; scanners[i][0]; i++) {
        SHELL(arena, "cp \"$BENCH_SOURCE/rules/%s.rules\" rules", scanners[i][0]);
        const RuleSet *rules = read_rules(arena, INPUT_RULES, "rules");
        write_re2c_scanner(arena, rules, "peer.re");
        write_flex_scanner(arena, rules, "peer.l");
        add_generate_row(arena, &grid, arena_printf(arena, "%s rules", scanners[i][0]),
                         (const char *[]){"mindfa compile --bytes -r rules -o ours.c",
                                          "re2c peer.re -o peer.c", NULL, NULL});
        add_generate_row(arena, &grid, arena_printf(arena, "%s flex file", scanners[i][0]),
                         (const char *[]){"mindfa lex -o ours.c peer.l", NULL, NULL, flex});
    }
    print_table("From a pattern or a flex file to C", &grid);
}
