// What the scanner of flex files and its helpers share.
#ifndef FRONTEND_FLEX_READER_H
#define FRONTEND_FLEX_READER_H

#include "frontend/feed.h"
#include "frontend/flex/file.h"
#include "frontend/pattern/pattern.h"

// A `<A,B>{ ... }` around rules.
typedef struct {
    Span opening;
    uint32_t outer_count; // of `selected`
} Scope;

typedef struct {
    Arena *arena;
    Feed feed;
    Source *source; // the feed's, with the #line directives so far
    VECTOR(LineMark) line_marks;
    FlexFile *file;
    Definitions definitions;
    PatternParser *patterns; // from the first %% on

    Interner condition_names;
    VECTOR(bool) exclusive; // by condition
    bool declares_exclusive;

    IdVector selected; // the conditions of the open scopes, then those of the current rule
    uint32_t scoped_count;
    VECTOR(Scope) scopes;
    Span block; // the opening of the current block of code
} FlexReader;

#define READER_FAIL_AT(reader, span, ...) \
    fail_at((reader)->arena, (reader)->source, span, __VA_ARGS__)
#define READER_FAIL(reader, ...) READER_FAIL_AT(reader, (reader)->feed.token, __VA_ARGS__)
#define READER_WARN(reader, ...) \
    warn_at((reader)->arena, (reader)->source, (reader)->feed.token, __VA_ARGS__)

// scanner.l
void flex_scan(FlexReader *reader);

// declarations.c: these act on the latest token.
void read_condition_name(FlexReader *reader);
void read_option(FlexReader *reader);
void read_definition(FlexReader *reader);
void read_line_directive(FlexReader *reader);
void read_top_block(FlexReader *reader); // reads on, as those below do
void add_code(FlexReader *reader, SpanVector *code, Span span);

// rules.c: likewise. Those that read on from the token extend it, so scanning must restart.
void begin_rules(FlexReader *reader);
void select_condition(FlexReader *reader);
void open_scope(FlexReader *reader);
void close_scope(FlexReader *reader);
void read_rule(FlexReader *reader);
void read_end_rule(FlexReader *reader);
void read_stray_code(FlexReader *reader);
void finish_rules(FlexReader *reader);

#endif
