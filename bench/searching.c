// Finding all successive matches, beside the engines that need a library.
#include "base/file.h"
#include "bench/patterns.h"
#include "bench/race.h"
#include "bench/sections.h"

// In these texts nearly every position passes the prefilter, and nearly none matches.
static const MatchCase defeats[] = {
    {"literal", "abbabaabbaababbaabab", "ab"},
    {"many literals", "acgtacgtac|ttgacattga|gattacagat|cccgggaaat", "dna"},
    {"inner literal", "[0-9]+7[0-9]{2}x", "digits"},
    {NULL, NULL, NULL},
};

// Hyperscan reports the end of every match, not the successive ones, so it has no answer to check.
static void race_search(Arena *arena, const MatchCase *example, Entrant entrants[5]) {
    put_pattern(arena, example);
    entrants[0] = build_entrant(
        arena, "fastest", "mindfa compile -f pattern --api search --style fastest -o fastest.c",
        "search", example->text);
    entrants[1] =
        build_entrant(arena, "default", "mindfa compile -f pattern --api search -o default.c",
                      "search", example->text);
    entrants[2] = library_entrant(arena, "pcre2", "search", example->text);
    entrants[3] = library_entrant(arena, "re2", "search", example->text);
    entrants[4] = library_entrant(arena, "hyperscan", "", example->text);
    file_write(arena, "model", slice_of("count"));
    entrants[4].answers_otherwise = true;
    race(arena, example->title, entrants, 5);
}

static void search_table(Arena *arena, const char *heading, const MatchCase *examples) {
    Grid grid = grid_make(arena);
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "default", "PCRE2 JIT", "RE2",
                                         "Hyperscan", "fastest / PCRE2", "/ RE2", "/ Hyperscan",
                                         "default / PCRE2", "cost: fastest", NULL});
    Column columns[4] = {0};
    for (; examples->title; examples++) {
        if (!row_is_wanted(examples->title)) {
            continue;
        }
        Entrant entrants[5];
        race_search(arena, examples, entrants);
        grid_add_row(&grid, (const char *[]){examples->title, NULL});
        add_speeds(&grid, examples->text, entrants, COUNT_OF(entrants));
        for (size_t i = 0; i < 4; i++) {
            add_to_column(&grid, &columns[i],
                          entrants[2 + i % 3].seconds / entrants[i / 3].seconds);
        }
        add_cost(&grid, &entrants[0]);
    }
    add_summary(&grid, 6, columns, COUNT_OF(columns));
    print_table(heading, &grid);
}

void bench_search(Arena *arena) {
    search_table(arena, "`search`", plain_searches);
    search_table(arena, "`search` on text that defeats the prefilter", defeats);
}
