// Finding all successive matches, beside the engines that need a library.
#include "bench/patterns.h"
#include "bench/race.h"
#include "bench/sections.h"

#include <math.h>

static const MatchCase searches[] = {
    {"literal", "Mark Twain", "prose"},
    {"frequent literal", "unsigned", "source"},
    {"caseless literal", "(?i)computer science", "prose"},
    {"5 literals", "Shakespeare|Einstein|Lincoln|Wilde|Churchill", "prose"},
    {"16 literals",
     "malloc|calloc|realloc|strcpy|strcat|sprintf|memcpy|memmove|fopen|fclose|getenv|system|signal|"
     "longjmp|printf|scanf",
     "source"},
    {"inner literal", "[\\w.+-]+@[\\w-]+\\.[\\w.]+", "source"},
    {"trailing literal", "[a-zA-Z]+ing\\b", "prose"},
    {"status code", "\" 5\\d\\d \\d+", "logs"},
    {"classes: address", "\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}", "logs"},
    {"classes: names", "[A-Z][a-z]+ [A-Z][a-z]+", "prose"},
    {"classes: long words", "\\b[a-z]{12,}\\b", "prose"},
    {"Unicode, caseless", "(?i)человек|женщина", "russian"},
    {"Unicode classes", "\\p{Lu}\\p{Ll}{6,}", "russian"},
    {NULL, NULL, NULL},
};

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
    static const char *const libraries[] = {"pcre2", "re2", "hyperscan"};
    for (size_t i = 0; i < COUNT_OF(libraries); i++) {
        entrants[2 + i] =
            (Entrant){.command = arena_printf(arena, "loops/%s %s", libraries[i], example->text),
                      .is_loop = true};
    }
    race(arena, example->title, entrants, 4);
    if (try_shell(arena, "%s", entrants[4].command)) {
        race(arena, example->title, entrants + 4, 1);
    } else {
        entrants[4] = (Entrant){.has_failed = true, .seconds = INFINITY};
    }
}

static void search_table(Arena *arena, const char *heading, const MatchCase *examples) {
    Grid grid = grid_make(arena);
    grid_add_row(&grid, (const char *[]){"MB/s", "fastest", "default", "PCRE2 JIT", "RE2",
                                         "Hyperscan", "fastest / PCRE2", "/ RE2", "/ Hyperscan",
                                         "default / PCRE2", "cost: fastest", NULL});
    double logarithms[4] = {0};
    double counts[4] = {0};
    for (; examples->title; examples++) {
        Entrant entrants[5];
        race_search(arena, examples, entrants);
        grid_add_row(&grid, (const char *[]){examples->title, NULL});
        add_speeds(&grid, examples->text, entrants, COUNT_OF(entrants));
        for (size_t i = 0; i < 4; i++) {
            const double ratio = entrants[2 + i % 3].seconds / entrants[i / 3].seconds;
            add_ratio(&grid, ratio);
            logarithms[i] += isinf(ratio) ? 0 : log(ratio);
            counts[i] += !isinf(ratio);
        }
        add_cost(&grid, &entrants[0]);
    }
    grid_add_row(&grid, (const char *[]){"geometric mean", "", "", "", "", "", NULL});
    for (size_t i = 0; i < 4; i++) {
        add_ratio(&grid, counts[i] > 0 ? exp(logarithms[i] / counts[i]) : INFINITY);
    }
    print_table(heading, &grid);
}

void bench_search(Arena *arena) {
    search_table(arena, "`search`", searches);
    search_table(arena, "`search` on text that defeats the prefilter", defeats);
}
