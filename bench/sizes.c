// The bytes of code and data on a Cortex-M0, beside re2c's and ragel's; and the speed that costs.
#include "base/file.h"
#include "bench/peers.h"
#include "bench/race.h"
#include "bench/sections.h"

#include <stdlib.h>
#include <string.h>

// A title, a pattern or else rules, and a text that it matches.
static const char *const firmware[][3] = {
    {"date", "[0-9]{4}-(0[1-9]|1[0-2])-[0-3][0-9]", "2026-11-30"},
    {"time", "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?", "23:59:01"},
    {"e-mail address", "[\\w.+-]+@[\\w-]+(\\.[\\w-]+)+", "first.last@example.org"},
    {"13 commands", "help|reset|status|start|stop|read|write|erase|dump|sleep|version|config|baud",
     "version"},
    {"integer", "-?[0-9]+", "-1234567"},
    {"decimal", "[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?", "-12.5e+10"},
    {"IPv4 address",
     "((25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])\\.){3}(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])",
     "192.168.10.255"},
    {"MAC address", "[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){5}", "00:1b:44:11:3A:B7"},
    {"AT reply", "OK|ERROR|BUSY|NO CARRIER|RING|\\+CM[ES] ERROR: [0-9]+", "+CME ERROR: 515"},
    {"signal quality", "\\+CSQ: [0-9]+,[0-9]+", "+CSQ: 21,99"},
    {"NMEA sentence", "\\$G[PNL](GGA|RMC|GSV)(,[-.0-9A-Z]*)+\\*[0-9A-F]{2}",
     "$GPGGA,123519,4807.038,N,01131.000,E*47"},
    {"HTTP request", "(GET|POST|PUT|DELETE|HEAD) /[!-~]* HTTP/1\\.[01]",
     "GET /status?led=1 HTTP/1.1"},
    {"MQTT topic", "[a-z0-9_]+(/([a-z0-9_]+|\\+))*(/#)?", "home/+/temperature/#"},
    {"Intel HEX record", ":([0-9A-F]{2}){5,}", ":10010000214601360121470136007EFE09D2190140"},
    {"G-code lexer",
     "MOVE G[0-3]\nCODE [GMT][0-9]+\nAXIS [XYZEF]-?[0-9]+(\\.[0-9]+)?\nREMARK ;.*\nSPACE [ "
     "\\t]+\nEND \\r?\\n",
     "G1 X10.5 Y-3 F1200 ; move\n"},
    {"shell lexer",
     "SET set\nGET get\nRESET reset\nON on\nOFF off\nHELP help\nNAME [A-Za-z_]\\w*\nNUMBER "
     "[0-9]+|0x[0-9a-fA-F]+\n"
     "STRING \"[^\"\\n]*\"\nEQUALS =\nSPACE [ \\t]+\nEND \\r?\\n",
     "set name = \"hall\" 0x1F on\n"},
    {"JSON lexer", "<json", "{\"on\": true, \"level\": [12.5, null]}\n"},
};

// 0 if it cannot be made.
static double size_of(Arena *arena, const char *generate) {
    return try_shell(
               arena,
               "%s && arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -Os -ffreestanding -c small.c && "
               "arm-none-eabi-size small.o | awk 'NR == 2 { print $1 + $2 }'",
               generate)
               ? strtod(file_read(arena, "log").data, NULL)
               : 0;
}

static void put_inputs(Arena *arena, const char *const row[3], bool is_lexer) {
    Text text = {.arena = arena};
    while (text.size < 1 << 18) {
        text_printf(&text, is_lexer ? "%s" : "%s\n", row[2]);
    }
    file_write(arena, "small.text", text_slice(&text));
    file_write(arena, "input", slice_of(row[1]));
    if (row[1][0] == '<') {
        SHELL(arena, "cp \"$BENCH_SOURCE/rules/%s.rules\" input", row[1] + 1);
    }
    const RuleSet *rules = read_rules(arena, is_lexer ? INPUT_RULES : INPUT_LINES, "input");
    (is_lexer ? write_re2c_scanner : write_re2c_matcher)(arena, rules, "peer.re");
    (is_lexer ? write_ragel_scanner : write_ragel_matcher)(arena, rules, "peer.rl");
}

void bench_sizes(Arena *arena) {
    static const char *const peers[] = {"re2c peer.re", "re2c -s peer.re", "ragel -T0 peer.rl",
                                        "ragel -G2 peer.rl"};
    Grid grid = grid_make(arena);
    Column columns[2] = {0};
    grid_add_row(&grid,
                 (const char *[]){"Bytes", "smallest", "re2c", "re2c -s", "ragel -T0", "ragel -G2",
                                  "best peer / smallest", "speed / re2c -s", NULL});
    for (size_t row = 0; row < COUNT_OF(firmware); row++) {
        const bool is_lexer = strstr(firmware[row][0], "lexer");
        const char *ours =
            arena_printf(arena, "mindfa compile --bytes --style smallest -%c input -o small.c",
                         is_lexer ? 'r' : 'f');
        put_inputs(arena, firmware[row], is_lexer);
        const double own = size_of(arena, ours);
        double best = 1e9;
        grid_add_row(&grid,
                     (const char *[]){firmware[row][0], arena_printf(arena, "%.0f", own), NULL});
        for (size_t i = 0; i < COUNT_OF(peers); i++) {
            const double size = size_of(arena, arena_printf(arena, "%s -o small.c", peers[i]));
            text_printf(grid_cell(&grid), size > 0 ? "%.0f" : "-", size);
            best = size > 0 ? MIN(best, size) : best;
        }
        const char *loop = is_lexer ? "scan" : "match";
        Entrant entrants[] = {
            build_entrant(arena, "small", ours, loop, "small.text"),
            build_entrant(arena, "re2c-s", "re2c -s peer.re -o re2c-s.c", loop, "small.text")};
        race(arena, firmware[row][0], entrants, 2);
        add_to_column(&grid, &columns[0], best / own);
        add_to_column(&grid, &columns[1], entrants[1].seconds / entrants[0].seconds);
    }
    add_summary(&grid, 6, columns, COUNT_OF(columns));
    print_table("`--style smallest` on a Cortex-M0", &grid);
}
