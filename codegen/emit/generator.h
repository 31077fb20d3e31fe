// The private part of a generated file, which matchers and flex scanners build alike.
#ifndef CODEGEN_EMIT_GENERATOR_H
#define CODEGEN_EMIT_GENERATOR_H

#include "base/byte_set.h"
#include "base/diagnostic.h"
#include "codegen/emit/template.h"

typedef enum {
    STYLE_DEFAULT, // a switch, or with a warning a table if the automaton is too large for one
    STYLE_SWITCH,
    STYLE_TABLE,
    STYLE_FASTEST,
    STYLE_SMALLEST,
    STYLE_COUNT
} Style;

// What a call may take of the 8 MB that a main thread usually has.
enum { MAX_STACK_BYTES = 6 << 20 };

typedef struct {
    Arena *arena;
    const char *prefix;        // of every private name
    const char *shared_prefix; // of those that all the matchers of a file use
    Style style;
    bool is_compact; // the file has many small automata, so direct code is short before it is quick
    bool saves_space; // by packing even small tables
    Text code;        // each function and table before its first use

    Interner bitmaps; // the byte sets that are tested by lookup
    Interner skips;   // the byte sets that have a skip function
    Interner character_skips;
    Interner decoders;
    bool uses_vectors;
    bool uses_wide_vectors;

    bool uses_sides;
    bool uses_utf8;
    bool uses_symbols; // and these parts of runtime/
    bool uses_pike;
    bool uses_thread_memo;
    bool uses_words;
    bool uses_set;
    bool uses_set_spans;
    bool uses_conjunction;
    bool uses_expansion;
    bool has_warned;
    size_t jumps_left;             // for direct code
    size_t flash_bytes;            // of the tables, those that stay in flash on an AVR
    VECTOR(const char *) automata; // their names
    uint32_t most_states;          // of one of them

    // The most that the arrays of one call take, beside those of size_t; and how many of those.
    size_t stack_bytes;
    size_t stack_words;
    size_t set_stack; // the bytes that a set takes
    Span stack_cause; // in a set: the rule that takes much of that, if one does
} Generator;

// Files with different prefixes can be compiled as one.
Generator generator_make(Arena *arena, const char *prefix, Style style);

// Goes on to another matcher of the same file, which has the same helpers and budgets of its own.
// Only the code and the helpers outlive `arena`.
void generator_begin_next(Generator *generator, Arena *arena, const char *prefix, Style style);

// The private name <prefix>_<suffix>.
const char *generator_name(const Generator *generator, const char *suffix);

void generator_note_automaton(Generator *generator, const char *name, uint32_t state_count);
void generator_note_stack(Generator *generator, size_t bytes, size_t words);

// Whether the default style can take this direct code as well, and still be quick to compile.
bool generator_affords(Generator *generator, Slice code, bool is_dense);

// Keeps most of what it can still afford for later code. The result is what to restore.
size_t generator_withhold_jumps(Generator *generator);
void generator_restore_jumps(Generator *generator, size_t kept);

// A C condition that holds if `byte`, an expression without side effects, is in the set.
const char *generator_test(Generator *generator, const ByteSet *set, const char *byte);

// Adds the code, after the shared definitions and the bitmaps that it needs.
void generator_finish(Generator *generator, Text *output);

#endif
