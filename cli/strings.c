#include "analysis/strings/enumeration.h"
#include "analysis/strings/string_counts.h"
#include "base/clock.h"
#include "base/failure.h"
#include "cli/common/command.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

enum { DEFAULT_LIMIT = 20 };

#define ANY_LENGTH (NONE - 1)

static uint64_t number_of(Arena *arena, const Arguments *arguments, Flag flag, uint64_t fallback) {
    const char *value = arguments->values[flag];
    char *end = NULL;
    errno = 0;
    const uint64_t number = value ? strtoull(value, &end, 10) : fallback;
    if (value && (*value < '0' || *value > '9' || *end != '\0' || errno != 0)) {
        fail(arena, PROBLEM_INPUT, "--%s takes a whole number, not '%s'", flag_table[flag].name,
             abbreviate(arena, slice_of(value)));
    }
    return number;
}

// N, N..M, N.. or ..M.
static Range lengths_of(Arena *arena, const char *value) {
    const Slice given = slice_of(value ? value : "..");
    Slice high = given;
    const bool is_range = slice_contains(high, "..");
    const Slice low = is_range ? slice_take_until(&high, "..") : high;
    const Range lengths = {is_range && low.size == 0 ? 0 : slice_number(low),
                           is_range && high.size == 0 ? ANY_LENGTH : slice_number(high)};
    if (lengths.high == NONE || lengths.low > lengths.high) {
        fail(arena, PROBLEM_INPUT,
             "--length takes a number, or a rising range such as 2..5, not '%s'",
             abbreviate(arena, given));
    }
    return lengths;
}

static void check_flags(Arena *arena, const char *const *values) {
    if (values[FLAG_TALLY] && (values[FLAG_RANDOM] || values[FLAG_LIMIT])) {
        fail(arena, PROBLEM_INPUT,
             "--count prints no strings, so it cannot go with --random or --limit");
    }
    if (values[FLAG_SEED] && !values[FLAG_RANDOM]) {
        fail(arena, PROBLEM_INPUT, "--seed is for --random");
    }
}

typedef struct {
    StringGraph graph;
    Range lengths;
    uint64_t limit;
    Text output;
    Text string;
} Printer;

static void print_string(Printer *self, Ids letters) {
    text_set_size(&self->string, 0);
    add_string(&self->string, &self->graph, letters);
    text_add_escaped(&self->output, text_slice(&self->string),
                     self->graph.has_characters ||
                         (self->graph.alphabet->declared && self->graph.alphabet->utf8));
    text_add_byte(&self->output, '\n');
    flush_output_if_full(&self->output);
}

// These three return whether there is any such string.
static bool print_in_order(Printer *self) {
    Enumeration strings = enumeration_make(self->output.arena, &self->graph, self->lengths);
    const bool any = enumeration_next(&strings);
    for (uint64_t count = 0;
         any && count < self->limit && (count == 0 || enumeration_next(&strings)); count++) {
        print_string(self, ids_of(&strings.letters));
    }
    return any;
}

static bool is_infinite(const Printer *self) {
    return self->lengths.high == ANY_LENGTH &&
           string_graph_is_infinite(self->output.arena, &self->graph);
}

static bool print_count(Printer *self) {
    if (is_infinite(self)) {
        text_add(&self->output, "infinite\n");
        return true;
    }
    const StringCounts *counts =
        string_counts_make(self->output.arena, &self->graph, self->lengths, false);
    string_counts_add_total(&self->output, counts);
    text_add(&self->output, "\n");
    return !string_counts_is_empty(counts);
}

static bool print_draws(Printer *self, uint64_t seed) {
    if (is_infinite(self)) {
        fail(self->output.arena, PROBLEM_INPUT,
             "there are infinitely many strings, so --random needs --length N or --length N..M");
    }
    StringCounts *counts =
        string_counts_make(self->output.arena, &self->graph, self->lengths, true);
    for (uint64_t count = 0; !string_counts_is_empty(counts) && count < self->limit; count++) {
        print_string(self, string_counts_draw(counts, &seed));
    }
    return !string_counts_is_empty(counts);
}

static int run(Arena *arena, const Arguments *arguments) {
    const char *const *values = arguments->values;
    check_flags(arena, values);
    Printer self = {.lengths = lengths_of(arena, values[FLAG_LENGTH]),
                    .limit = number_of(arena, arguments, FLAG_LIMIT, DEFAULT_LIMIT),
                    .output = {.arena = arena},
                    .string = {.arena = arena}};
    const uint64_t seed =
        number_of(arena, arguments, FLAG_SEED,
                  hash_mix((uint64_t)getpid(), (uint64_t)(clock_seconds() * 1e9)));
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = pipeline_run(arena, &input, STAGE_NFA, NULL).nfa;
    self.graph =
        string_graph(arena, minimal_dfa(arena, nfa, (SubsetOptions){0}, arguments->minimizer),
                     values[FLAG_REJECTED], values[FLAG_BYTES]);
    const bool any = values[FLAG_TALLY]    ? print_count(&self)
                     : values[FLAG_RANDOM] ? print_draws(&self, seed)
                                           : print_in_order(&self);
    flush_output(&self.output);
    return any ? EXIT_YES : EXIT_NO;
}

const Command command_strings = {
    .name = "strings",
    .synopsis = "INPUT [--limit N] [--length N[..M]] [--count | --random [--seed S]] [--rejected]",
    .summary =
        "List, count or draw the strings of a language.\n"
        "They come shortest first and then in order, escaped as search prints them. A length\n"
        "counts characters, bytes or symbols. The exit status is 1 if there is none.",
    .example = "mindfa strings '(a|b)*abb' --limit 5",
    .flags = WITH(FLAG_LIMIT) | WITH(FLAG_LENGTH) | WITH(FLAG_TALLY) | WITH(FLAG_RANDOM) |
             WITH(FLAG_SEED) | WITH(FLAG_REJECTED),
    .input_count = 1,
    .run = run,
};
