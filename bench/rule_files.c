// Rule files other than for a plain `scan`: a matcher for each rule, and `push` with lookaround.
#include "base/file.h"
#include "bench/peers.h"
#include "bench/race.h"
#include "bench/sections.h"

// The caller is compiled apart, as a project's would be.
static void write_caller(Arena *arena, const RuleSet *rules) {
    Text text = {.arena = arena};
    Text sum = {.arena = arena};
    text_add(&text, "#include <stddef.h>\n");
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        const char *name = rule_numbered(rules, rule)->name;
        text_printf(&text, "ptrdiff_t re_%s_prefix(const char *, size_t);\n", name);
        text_printf(&sum, " + %u * (size_t)re_%s_prefix(text, len)", rule, name);
    }
    text_printf(&text, "size_t re_each(const char *text, size_t len) { return 0%s; }\n", sum.data);
    file_write(arena, "caller.c", text_slice(&text));
    SHELL(arena, "gcc -O2 -c caller.c && gcc -r loops/each.o caller.o -o loops/each_called.o");
}

void bench_each(Arena *arena) {
    static const char *const makers[][2] = {
        {"default", "mindfa compile --bytes -r rules --each --api prefix -o default.c"},
        {"re2c-b", "re2c -b peer.re -o re2c-b.c"},
        {"re2c-s", "re2c -s peer.re -o re2c-s.c"},
        {"re2c", "re2c peer.re -o re2c.c"}};
    static const char *const texts[] = {"source", "python", "cmake", "json",
                                        "sql",    "logs",   "prose"};
    SHELL(arena, "cp \"$BENCH_SOURCE/rules/each.rules\" rules");
    const RuleSet *rules = read_rules(arena, INPUT_RULES, "rules");
    write_re2c_prefixes(arena, rules, "peer.re");
    write_caller(arena, rules);
    Entrant built[COUNT_OF(makers)];
    for (size_t i = 0; i < COUNT_OF(makers); i++) {
        built[i] = build_entrant(arena, makers[i][0], makers[i][1], "each_called", "");
    }
    Grid grid = grid_make(arena);
    Column column = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "--each", "re2c -b", "re2c -s", "re2c",
                                         "over the best peer", NULL});
    for (size_t text = 0; text < COUNT_OF(texts); text++) {
        Entrant entrants[COUNT_OF(makers)];
        for (size_t i = 0; i < COUNT_OF(makers); i++) {
            entrants[i] = built[i];
            entrants[i].command = arena_printf(arena, "%s%s", built[i].command, texts[text]);
        }
        race(arena, texts[text], entrants, COUNT_OF(entrants));
        grid_add_row(&grid, (const char *[]){texts[text], NULL});
        add_speeds(&grid, texts[text], entrants, COUNT_OF(entrants));
        add_to_column(&grid, &column, best_seconds(entrants + 1, 3) / entrants[0].seconds);
    }
    add_summary(&grid, 5, &column, 1);
    grid_add_row(&grid, (const char *[]){"cost", NULL});
    for (size_t i = 0; i < COUNT_OF(makers); i++) {
        add_cost(&grid, &built[i]);
    }
    grid_cell(&grid);
    print_table("`--each`: 20 patterns at every word", &grid);
}

// A rule to stand first in a lexer, the lexer and its text, and flags.
static const char *const looking_rules[][4] = {{"[A-Za-z_]\\w*(?=\\()", "c", "source", "--bytes"},
                                               {"(?<=\\.|->)[a-z_]+", "cxx", "cxx", "--bytes"},
                                               {"\\d+(?![.\\w])", "python", "python", ""},
                                               {"(?<=\\{|, )\"\\w+\"(?=:)", "json", "json", ""},
                                               {"\\b[A-Z_]+\\b", "python", "python", "--unicode"},
                                               {"\\w+(?=\\s*\\()", "cmake", "cmake", "--bytes"}};

void bench_push(Arena *arena) {
    Grid grid = grid_make(arena);
    Column column = {0};
    grid_add_row(&grid, (const char *[]){"MB/s", "scan", "push", "push / scan", NULL});
    for (size_t row = 0; row < COUNT_OF(looking_rules); row++) {
        const char *const *own = looking_rules[row];
        file_write(arena, "rules", slice_of(arena_printf(arena, "LOOKING %s\n", own[0])));
        SHELL(arena, "cat \"$BENCH_SOURCE/rules/%s.rules\" >>rules", own[1]);
        Entrant entrants[2];
        for (size_t i = 0; i < COUNT_OF(entrants); i++) {
            const char *api = i == 0 ? "scan" : "push";
            entrants[i] =
                build_entrant(arena, api,
                              arena_printf(arena, "mindfa compile %s -r rules --api %s -o %s.c",
                                           own[3], api, api),
                              api, own[2]);
        }
        race(arena, own[0], entrants, COUNT_OF(entrants));
        grid_add_row(
            &grid, (const char *[]){arena_printf(arena, "%s, with `%s` %s", own[1], own[0], own[3]),
                                    NULL});
        add_speeds(&grid, own[2], entrants, COUNT_OF(entrants));
        add_to_column(&grid, &column, entrants[0].seconds / entrants[1].seconds);
    }
    add_summary(&grid, 3, &column, 1);
    print_table("`push` with lookaround, in pieces of 4 KB", &grid);
}
