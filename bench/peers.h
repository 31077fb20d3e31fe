// The same rules in the notation of each peer, so that none gets an easier job.
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

#include "pipeline/input.h"

// Rules over bytes, from a file of that kind.
const RuleSet *read_rules(Arena *arena, InputKind kind, const char *path);

// Each writes a file that defines the function of bench/loops/contract.h. re2c's rely on a
// sentinel.
void write_re2c_matcher(Arena *arena, const RuleSet *rules, const char *path);
void write_re2c_groups(Arena *arena, const RuleSet *rules, const char *path);
void write_re2c_prefixes(Arena *arena, const RuleSet *rules, const char *path); // as --each does
void write_ragel_matcher(Arena *arena, const RuleSet *rules, const char *path);
void write_re2c_scanner(Arena *arena, const RuleSet *rules, const char *path);

// Each action returns its rule's number.
void write_ragel_scanner(Arena *arena, const RuleSet *rules, const char *path);
void write_flex_scanner(Arena *arena, const RuleSet *rules, const char *path);

#endif
