// All matches by a finder, in whole texts and in pieces; replacing them; and searches that are slow
// in most engines.
#include "base/file.h"
#include "bench/models.h"
#include "bench/patterns.h"
#include "bench/race.h"
#include "bench/sections.h"

#include <string.h>

static Entrant build_for(Arena *arena, const char *api, const char *text) {
    return build_entrant(
        arena, api,
        arena_printf(arena, "mindfa compile -f pattern --api %s --style fastest -o %s.c", api, api),
        api, text);
}

static void find_table(Arena *arena) {
    Grid grid = grid_make(arena);
    Column columns[3] = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "`search`", "`find`", "in pieces",
                                         "Hyperscan's streams", "`find` / `search`",
                                         "pieces / whole", "/ Hyperscan", "cost", NULL});
    for (const MatchCase *example = plain_searches; example->title; example++) {
        if (!row_is_wanted(example->title)) {
            continue;
        }
        put_pattern(arena, example);
        Entrant entrants[] = {build_for(arena, "search", example->text),
                              build_for(arena, "find", example->text),
                              {0},
                              library_entrant(arena, "hyperscan", "", example->text)};
        entrants[2] =
            build_entrant(arena, "pieces", "cp find.c pieces.c", "find_in_pieces", example->text);
        file_write(arena, "model", slice_of("pieces"));
        entrants[3].answers_otherwise = true;
        race(arena, example->title, entrants, COUNT_OF(entrants));
        grid_add_row(&grid, (const char *[]){example->title, NULL});
        add_speeds(&grid, example->text, entrants, COUNT_OF(entrants));
        add_to_column(&grid, &columns[0], entrants[0].seconds / entrants[1].seconds);
        add_to_column(&grid, &columns[1], entrants[1].seconds / entrants[2].seconds);
        add_to_column(&grid, &columns[2], entrants[3].seconds / entrants[2].seconds);
        add_cost(&grid, &entrants[1]);
    }
    add_summary(&grid, 5, columns, COUNT_OF(columns));
    print_table("`find`", &grid);
}

// The last three are rebar's, at its sizes.
static void quadratic_table(Arena *arena) {
    static const struct {
        const char *title;
        const char *pattern;
        const char *unit;
        unsigned count;
    } cases[] = {{"quadratic: CSV", ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", "ab,", 20000},
                 {"quadratic: tags", "<[^>]*>|\\w+", "<b x ", 20000},
                 {"quadratic: 40,000 capitals", ".*[^A-Z]|[A-Z]", "A", 40000},
                 {"quadratic: 100", ".*[^A-Z]|[A-Z]", "A", 100},
                 {"quadratic: 200", ".*[^A-Z]|[A-Z]", "A", 200},
                 {"quadratic: 1,000", ".*[^A-Z]|[A-Z]", "A", 1000}};
    Grid grid = grid_make(arena);
    Column columns[2] = {{0}, {.lower_is_better = true}};
    grid_add_row(&grid, (const char *[]){"MB/s", "`find`", "Hyperscan", "ratio",
                                         "time for ten times the text", NULL});
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (!row_is_wanted(cases[i].title)) {
            continue;
        }
        file_write(arena, "pattern", slice_of(cases[i].pattern));
        SHELL(arena,
              "repeat() { yes '%s' | head -n $1 | tr -d '\\n'; }; repeat %u >once; repeat %u0 "
              ">tenfold; printf count >model",
              cases[i].unit, cases[i].count, cases[i].count);
        Entrant entrants[] = {build_for(arena, "find", "once"),
                              library_entrant(arena, "hyperscan", "", "once"),
                              {.command = "./find tenfold", .is_loop = true},
                              build_for(arena, "search", "once")};
        entrants[1].answers_otherwise = entrants[2].answers_otherwise = true;
        race(arena, cases[i].title, entrants, COUNT_OF(entrants));
        grid_add_row(&grid, (const char *[]){cases[i].title + strlen("quadratic: "), NULL});
        add_speeds(&grid, "once", entrants, 2);
        add_to_column(&grid, &columns[0], entrants[1].seconds / entrants[0].seconds);
        add_to_column(&grid, &columns[1], entrants[2].seconds / entrants[0].seconds);
    }
    add_summary(&grid, 3, columns, COUNT_OF(columns));
    print_table("Searches that are quadratic in a loop", &grid);
}

// sed runs in the C locale, where it is fastest. No pattern matches a newline, which it cannot see.
static void replace_table(Arena *arena) {
    static const char *const cases[][5] = {
        {"replace: a word", "unsigned", "u", "u", "source"},
        {"replace: blanks", "[[:blank:]]+", "_", "_", "source"},
        {"replace: numbers", "[0-9]+", "<$0>", "<&>", "logs"},
        {"replace: IPv4", "([0-9]{1,3})\\.([0-9]{1,3})\\.[0-9]{1,3}\\.[0-9]{1,3}", "$1.$2.x.x",
         "\\1.\\2.x.x", "logs"},
        {"replace: addresses", "([a-z0-9.]+)@([a-z0-9.-]+)", "$2!$1", "\\2!\\1", "source"},
        {"replace: names", "([A-Z][a-z]+)[[:blank:]]([A-Z][a-z]+)", "$2,$1", "\\2,\\1", "prose"},
        {"replace: endings", "([a-z]+)ing\\b", "${1}ed", "\\1ed", "prose"}};
    Grid grid = grid_make(arena);
    Column columns[2] = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "`replace`", "`pcre2_substitute`", "the command",
                                         "`sed -E`", "over PCRE2", "over sed", NULL});
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *const *row = cases[i];
        if (!row_is_wanted(row[0])) {
            continue;
        }
        put_pattern(arena, &(MatchCase){.pattern = row[1]});
        put_group_count(arena, false);
        file_write(arena, "with", slice_of(row[2]));
        Entrant entrants[] = {
            build_for(arena, "replace", row[4]),
            library_entrant(arena, "pcre2", "replace", row[4]),
            {.command =
                 arena_printf(arena, "env mindfa replace -f pattern --with %s %s", row[2], row[4]),
             .check = "cksum"},
            {.command =
                 arena_printf(arena, "env LC_ALL=C sed -E s/%s/%s/g %s", row[1], row[3], row[4]),
             .check = "cksum"}};
        race(arena, row[0], entrants, 2);
        race(arena, row[0], entrants + 2, 2);
        grid_add_row(&grid, (const char *[]){row[0] + strlen("replace: "), NULL});
        add_speeds(&grid, row[4], entrants, COUNT_OF(entrants));
        add_to_column(&grid, &columns[0], entrants[1].seconds / entrants[0].seconds);
        add_to_column(&grid, &columns[1], entrants[3].seconds / entrants[2].seconds);
    }
    add_summary(&grid, 5, columns, COUNT_OF(columns));
    print_table("`replace`", &grid);
}

#define VALUE "\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^>\\s]*))"

// But for the first two, these are from Python programs.
static const ModelCase slow_searches[] = {
    {"slow: no match", "count", "\\w+\\s+Holmes", "small-words", NULL, NULL},
    {"slow: a lone match at the end", "count", "\\w+\\s+Holmes", "small-words-and-name", NULL,
     NULL},
    {"slow: a package's name", "grep-captures",
     "(?i)(?P<n>[^-]+)-(?P<v>\\d+[^-]*)(-(?P<b>\\d+[^-]*))?$", "python", NULL, NULL},
    {"slow: a comment", "grep-captures", "(^|\\s+)#.*$", "python", NULL, NULL},
    {"slow: a coding line", "count-captures", "#\\s*coding[:=]\\s*([-\\w.]+)", "python", NULL,
     NULL},
    {"slow: an ending", "count-captures", "(?<=_type_)definition$", "python", NULL, NULL},
    {"slow: a link", "count-captures", "(?is)(rel" VALUE "\\s+)?href" VALUE "(\\s+rel" VALUE ")?",
     "python", NULL, NULL},
    {NULL, NULL, NULL, NULL, NULL, NULL}};

void bench_find(Arena *arena) {
    find_table(arena);
    quadratic_table(arena);
    replace_table(arena);
    SHELL(arena, "tr -cs a-z ' ' <prose >small-words; (cat small-words; echo Mr Holmes) "
                 ">small-words-and-name");
    model_table(arena, "Searches from real programs that are slow", slow_searches, "pcre");
}
