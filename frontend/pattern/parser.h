// What the pattern scanner, the grammar and their helpers share.
#ifndef FRONTEND_PATTERN_PARSER_H
#define FRONTEND_PATTERN_PARSER_H

#include "frontend/feed.h"
#include "frontend/pattern/case_folding.h"
#include "frontend/pattern/pattern.h"

enum {
    MODE_IGNORE_CASE = 1, // (?i)
    MODE_MULTILINE = 2,   // (?m)
    MODE_DOT_ALL = 4,     // (?s)
    MODE_UNGREEDY = 8,    // (?U)
    MODE_EXTENDED = 16,   // (?x)
};

enum { ASCII_COUNT = 128 };

typedef struct {
    uint32_t minimum;
    uint32_t maximum;
    bool lazy;
} Repeat;

typedef struct {
    Span opening;
    unsigned outer_flags;
} OpenGroup;

// A definition that is being read in place of its name.
typedef struct {
    uint32_t definition;
    Span rest; // of the text around the name
    bool parenthesized;
} Expansion;

// How far the current bracket class has come, which decides what `]` and `-` mean.
typedef enum {
    CLASS_CLOSED,
    CLASS_EMPTY,
    CLASS_AFTER_CHARACTER,
    CLASS_IN_RANGE,
    CLASS_OPEN
} ClassPhase;

struct PatternParser {
    Arena *arena;
    SyntaxTree *tree;
    Feed feed;
    PatternOptions options;
    void *scanner;

    VECTOR(Expansion) expansions;
    size_t expanded_size; // of all definitions read so far
    VECTOR(OpenGroup) groups;
    unsigned flags;
    bool at_start;
    bool in_tail;
    bool after_repeat;
    ClassPhase class_phase;
    Span class_opening;
    uint32_t root;

    RangeVector class_members;
    RangeVector scratch;
    RangeVector symbols; // the characters declared, or in a textbook pattern those used
    CaseFolding ascii_folding;
    CaseFolding unicode_folding;
    uint32_t ascii_sets[2][ASCII_COUNT]; // by case flag and character: its set's id, or NONE
    Interner property_names;
    IdVector property_sets;
};

// Fails at the latest token.
#define PATTERN_FAIL(parser, ...) \
    fail_at((parser)->arena, (parser)->feed.source, (parser)->feed.token, __VA_ARGS__)

static inline Slice token_text(const PatternParser *parser) {
    return feed_token(&parser->feed);
}

// pattern_scanner.l
void pattern_scanner_create(PatternParser *parser);
void pattern_scanner_restart(PatternParser *parser);

// pattern_input.c: feeding the scanner, with definitions expanded.
void pattern_read_from(PatternParser *parser, Span span);
bool pattern_expand(PatternParser *parser);           // whether the expansion needs parentheses
bool pattern_finish_expansion(PatternParser *parser); // likewise
int pattern_peek(const PatternParser *parser);        // the next byte, or -1 at the end
bool pattern_ends_here(const PatternParser *parser);

// pattern_tokens.c: the values of tokens, read from the latest one.
uint32_t token_character(PatternParser *parser, size_t skipped);
uint32_t token_number(PatternParser *parser, size_t skipped, int base);
uint32_t token_control(PatternParser *parser);
uint32_t token_assertion(PatternParser *parser);
Repeat token_repeat(PatternParser *parser);
void token_flags(PatternParser *parser);
void token_open_group(PatternParser *parser);
void token_close_group(PatternParser *parser);
uint32_t token_capture(PatternParser *parser, size_t name_offset);

// pattern_sets.c: character sets, named by their ids in the tree.
uint32_t set_of_character(PatternParser *parser, uint32_t character);
uint32_t set_of_dot(PatternParser *parser);
uint32_t set_of_everything(PatternParser *parser);
uint32_t set_of_bytes(PatternParser *parser);
uint32_t set_of_perl_class(PatternParser *parser);
uint32_t set_of_posix_class(PatternParser *parser);
uint32_t set_of_property(PatternParser *parser);
uint32_t set_difference(PatternParser *parser, uint32_t left, uint32_t right);
uint32_t set_union(PatternParser *parser, uint32_t left, uint32_t right);
void class_add_range(PatternParser *parser, Range range, Span span);
void class_add_set(PatternParser *parser, uint32_t set);
uint32_t class_finish(PatternParser *parser, bool negated);

// pattern.c: the grammar's actions.
uint32_t pattern_repeat(PatternParser *parser, uint32_t operand, Repeat repeat, Span span);
uint32_t pattern_group(PatternParser *parser, uint32_t body, uint32_t capture, Span span);
uint32_t pattern_complement(PatternParser *parser, uint32_t operand, Span span);
uint32_t pattern_empty(PatternParser *parser, Span span);
uint32_t pattern_at_line_start(PatternParser *parser, uint32_t body, Span span);
uint32_t pattern_at_line_end(PatternParser *parser, uint32_t body, Span span);

typedef enum { FOUND_END, FOUND_CLOSE, FOUND_REPEAT, FOUND_CONTEXT, FOUND_OTHER } Unexpected;
_Noreturn void pattern_reject(PatternParser *parser, Unexpected found);

#endif
