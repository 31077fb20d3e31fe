// The parts of the benchmark. Each runs in the folder that holds the texts and the loops.
#ifndef BENCH_SECTIONS_H
#define BENCH_SECTIONS_H

#include "base/arena.h"

void make_texts(Arena *arena);

// Writes a DFA of that many states as AT&T text: "random", "fibonacci" or "de-bruijn".
void make_automaton(Arena *arena, const char *kind, uint32_t state_count, const char *path);

void bench_minimize(Arena *arena);
void bench_pruning(Arena *arena);
void bench_generate(Arena *arena);
void bench_match(Arena *arena);
void bench_scan(Arena *arena);
void bench_push(Arena *arena);
void bench_each(Arena *arena);
void bench_lex(Arena *arena);
void bench_search(Arena *arena);
void bench_find(Arena *arena);
void bench_groups(Arena *arena);
void bench_lookaround(Arena *arena);
void bench_cliffs(Arena *arena);
void bench_syntaxes(Arena *arena);
void bench_sizes(Arena *arena);
void bench_sets(Arena *arena);
void bench_lists(Arena *arena);
void bench_rebar(Arena *arena);
void bench_commands(Arena *arena);
void bench_scaling(Arena *arena);

#endif
