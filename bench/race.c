#define _DEFAULT_SOURCE // NOLINT: the name is libc's, for wait4
#include "bench/race.h"

#include "base/clock.h"
#include "base/failure.h"
#include "base/file.h"
#include "base/slice.h"

#include <fcntl.h>
#include <malloc.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

// A program gets at least MIN_RUNS, and more until it has had MIN_SECONDS. One that is slow gets
// one.
enum { MIN_RUNS = 3, MAX_RUNS = 40, TIME_LIMIT = 30, SLOW_SECONDS = 2 };
#define MIN_SECONDS 0.3
#define CLOSE_SECONDS 1.5

bool try_shell(Arena *arena, const char *format, ...) {
    char command[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    return system(arena_printf(arena, "exec >log 2>&1; %s", command)) == 0;
}

void fail_with_log(Arena *arena) {
    fail(arena, PROBLEM_SYSTEM, "a step failed:\n%.600s", file_read(arena, "log").data);
}

static _Noreturn void become(char *command) {
    char *words[32] = {0};
    for (size_t i = 0; i + 1 < COUNT_OF(words); i++) {
        words[i] = strtok(i == 0 ? command : NULL, " ");
    }
    dup2(open("output", O_WRONLY | O_CREAT | O_TRUNC, 0666), STDOUT_FILENO);
    dup2(open("log", O_WRONLY | O_CREAT | O_TRUNC, 0666), STDERR_FILENO);
    alarm(TIME_LIMIT);
    if (words[0]) {
        execvp(words[0], words);
    }
    _exit(1);
}

// Returns the time that it took as a whole.
static double run_once(Arena *arena, Entrant *entrant) {
    char *command = arena_printf(arena, "%s", entrant->command);
    malloc_trim(0); // the child's peak counts what this process holds
    const double start = clock_seconds();
    const pid_t child = fork();
    if (child == 0) {
        become(command);
    }
    int status = 0;
    struct rusage usage = {0};
    entrant->has_failed = wait4(child, &status, 0, &usage) != child || status != 0;
    const double elapsed = clock_seconds() - start;
    double seconds = elapsed;
    if (!entrant->has_failed && entrant->is_loop) {
        char *rest = NULL;
        seconds = strtod(file_read(arena, "output").data, &rest);
        entrant->answer = rest;
    } else if (!entrant->has_failed && entrant->check && !entrant->answer) {
        SHELL(arena, "(%s) <output", entrant->check);
        entrant->answer = arena_string(arena, slice_trim(slice_of(file_read(arena, "log").data)));
    }
    entrant->seconds = entrant->has_failed ? INFINITY : MIN(entrant->seconds, seconds);
    entrant->megabytes = (double)usage.ru_maxrss / 1024;
    return elapsed;
}

void race(Arena *arena, const char *title, Entrant *entrants, size_t count) {
    double *spent = NEW_ARRAY(arena, double, count);
    for (size_t i = 0; i < count; i++) {
        entrants[i].seconds = INFINITY;
        entrants[i].has_failed = !entrants[i].command;
    }
    for (size_t run = 0; run < MAX_RUNS; run++) {
        const double limit = run < MIN_RUNS         ? SLOW_SECONDS
                             : entrants[0].is_close ? CLOSE_SECONDS
                                                    : MIN_SECONDS;
        for (size_t i = 0; i < count; i++) {
            spent[i] +=
                !entrants[i].has_failed && spent[i] < limit ? run_once(arena, &entrants[i]) : 0;
        }
    }
    if (entrants[0].has_failed) {
        fail(arena, PROBLEM_SYSTEM, "%s: mindfa did not finish", title);
    }
    for (size_t i = 1; i < count; i++) {
        if (!entrants[i].has_failed && entrants[i].answer && !entrants[i].answers_otherwise &&
            strcmp(entrants[i].answer, entrants[0].answer) != 0) {
            fail(arena, PROBLEM_SYSTEM, "%s: '%s' answers %s, but '%s' answers %s", title,
                 entrants[0].command, entrants[0].answer, entrants[i].command, entrants[i].answer);
        }
    }
}

static double file_size(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? (double)status.st_size : 0;
}

Entrant build_entrant(Arena *arena, const char *name, const char *generate, const char *loop,
                      const char *arguments) {
    Entrant entrant = {.command = "false", .is_loop = true};
    if (!try_shell(arena, "timeout %d %s", TIME_LIMIT, generate)) {
        return entrant;
    }
    const double start = clock_seconds();
    if (!try_shell(arena, "timeout %d gcc -O2 -c %s.c", TIME_LIMIT, name)) {
        return entrant;
    }
    entrant.compile_seconds = clock_seconds() - start;
    SHELL(
        arena,
        "gcc loops/measure.o loops/%s.o %s.o -o %s && size %s.o | awk 'NR == 2 { print $1 + $2 }'",
        loop, name, name, name);
    entrant.object_kilobytes = strtod(file_read(arena, "log").data, NULL) / 1024;
    entrant.command = arena_printf(arena, "./%s %s", name, arguments);
    return entrant;
}

double best_seconds(const Entrant *entrants, size_t count) {
    double best = INFINITY;
    for (size_t i = 0; i < count; i++) {
        best = MIN(best, entrants[i].seconds);
    }
    return best;
}

void add_speeds(Grid *grid, const char *path, const Entrant *entrants, size_t count) {
    for (size_t i = 0; i < count; i++) {
        text_add(grid_cell(grid), !entrants[i].command ? "-"
                                  : entrants[i].has_failed
                                      ? "fails"
                                      : arena_printf(grid->content.arena, "%.0f",
                                                     file_size(path) / 1e6 / entrants[i].seconds));
    }
}

void add_ratio(Grid *grid, double ratio) {
    text_add(grid_cell(grid), isinf(ratio) ? "-"
                                           : arena_printf(grid->content.arena,
                                                          ratio < 10 ? "%.2f×" : "%.1f×", ratio));
}

void add_to_column(Grid *grid, Column *column, double ratio) {
    add_ratio(grid, ratio);
    if (!isinf(ratio)) {
        column->logarithms += log(column->cap > 0 ? MIN(ratio, column->cap) : ratio);
        column->worst = column->count++ == 0 || (ratio > column->worst) == column->lower_is_better
                            ? ratio
                            : column->worst;
    }
}

void add_summary(Grid *grid, size_t first, const Column *columns, size_t count) {
    for (int worst = 0; worst < 2; worst++) {
        grid_add_row(grid, (const char *[]){worst ? "worst row" : "geometric mean", NULL});
        for (size_t i = 1; i < first; i++) {
            grid_cell(grid);
        }
        for (const Column *column = columns; column < columns + count; column++) {
            add_ratio(grid, column->count == 0 ? INFINITY
                            : worst            ? column->worst
                                               : exp(column->logarithms / column->count));
        }
    }
}

bool row_is_wanted(const char *title) {
    const char *word = getenv("BENCH_ROWS");
    return !word || strstr(title, word);
}

Entrant library_entrant(Arena *arena, const char *library, const char *loop, const char *text) {
    return (Entrant){
        .command = arena_printf(arena, "loops/%s%s%s %s", library, loop[0] ? "-" : "", loop, text),
        .is_loop = true};
}

void add_cost(Grid *grid, const Entrant *entrant) {
    text_add(grid_cell(grid),
             entrant->has_failed
                 ? "-"
                 : arena_printf(grid->content.arena, "%.0f KB, %.2f s",
                                ceil(entrant->object_kilobytes), entrant->compile_seconds));
}

void print_table(const char *heading, const Grid *grid) {
    printf("### %s\n\n", heading);
    for (uint32_t row = 0; row < grid->row_starts.count; row++) {
        for (uint32_t column = 0; column < grid_width(grid, 0); column++) {
            const Slice cell =
                column < grid_width(grid, row) ? grid_at(grid, row, column) : slice_of("");
            printf("| %.*s ", SLICE_ARGUMENTS(cell));
        }
        puts("|");
        for (uint32_t column = 0; row == 0 && column <= grid_width(grid, 0); column++) {
            fputs(column == 0 ? "|---" : column < grid_width(grid, 0) ? "|--:" : "|\n", stdout);
        }
    }
    puts("");
    fflush(stdout);
}
