// Running programs against each other, and printing the results as Markdown tables.
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "report/text/grid.h"

// A loop from bench/loops prints its answer and its own best time. Any other program is timed as a
// whole, and `check` is a shell command that turns its output into an answer.
typedef struct {
    const char *command; // words separated by spaces; NULL if it takes no part
    const char *check;   // may be NULL
    bool is_loop;
    bool answers_otherwise; // so its answer is not compared
    bool is_close; // to its peers, so it runs for longer: a busy neighbour can outlast a few runs
    bool has_failed;
    const char *answer;
    double seconds;   // the best of several runs
    double megabytes; // of memory at the peak
    double compile_seconds;
    double object_kilobytes;
} Entrant;

// Runs the entrants by turns. Fails unless all that finish give one answer, or if the first does
// not finish.
void race(Arena *arena, const char *title, Entrant *entrants, size_t count);

// Whether the shell command succeeds. Its output goes to the file "log".
bool try_shell(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
#define SHELL(arena, ...) (try_shell(arena, __VA_ARGS__) ? (void)0 : fail_with_log(arena))
_Noreturn void fail_with_log(Arena *arena);

// Runs `generate`, which writes NAME.c; compiles that with plain -O2; and links it with a loop.
Entrant build_entrant(Arena *arena, const char *name, const char *generate, const char *loop,
                      const char *arguments);

// The best time of these entrants; infinite if all have failed.
double best_seconds(const Entrant *entrants, size_t count);

// Megabytes of the file each second, for each entrant.
void add_speeds(Grid *grid, const char *path, const Entrant *entrants, size_t count);
void add_ratio(Grid *grid, double ratio);

// A column of ratios. Infinite ones, of peers that failed, do not count.
typedef struct {
    double cap; // on each in the mean; 0 for none
    double logarithms;
    double worst;
    uint32_t count;
    bool lower_is_better;
} Column;

void add_to_column(Grid *grid, Column *column, double ratio);

// Adds the rows of the geometric means and of the worst ratios, which start at the column `first`.
void add_summary(Grid *grid, size_t first, const Column *columns, size_t count);

// Whether ROWS= lets the row run.
bool row_is_wanted(const char *title);

// A library with a loop, as bench.mk links them.
Entrant library_entrant(Arena *arena, const char *library, const char *loop, const char *text);

// The object size and the compile time.
void add_cost(Grid *grid, const Entrant *entrant);

void print_table(const char *heading, const Grid *grid);

#endif
