// The first section of a flex file.
#include "frontend/flex/c_code.h"
#include "frontend/flex/reader.h"

#include <string.h>

void read_condition_name(FlexReader *reader) {
    const Slice name = feed_token(&reader->feed);
    RuleSet *rules = reader->file->rules;
    if (intern(&reader->condition_names, name) < rules->conditions.count) {
        READER_WARN(reader, "this start condition is already declared");
        return;
    }
    PUSH(reader->arena, &rules->conditions, (Condition){.name = arena_string(reader->arena, name)});
    PUSH(reader->arena, &reader->exclusive, reader->declares_exclusive);
}

// name, name=value or name="value"
void read_option(FlexReader *reader) {
    Slice name = feed_token(&reader->feed);
    Slice value = {0};
    const char *equals = memchr(name.data, '=', name.size);
    if (equals) {
        value = slice_trim(slice_from(name, (size_t)(equals - name.data) + 1));
        value = slice_starts_with(value, "\"") ? slice_between(value, 1, value.size - 1) : value;
        name = slice_trim(slice_between(name, 0, (size_t)(equals - name.data)));
    }
    flex_option_set(reader->arena, &reader->file->options, name, value, reader->source,
                    reader->feed.token);
}

void read_definition(FlexReader *reader) {
    const Slice line = feed_token(&reader->feed);
    const Slice name = {
        line.data,
        strspn(line.data, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-")};
    const Slice body = slice_trim(slice_from(line, name.size));
    Definitions *definitions = &reader->definitions;
    reader->feed.token = source_span(reader->source, name);
    if (body.size == 0) {
        READER_FAIL(reader, "expected a pattern after this name");
    }
    if (intern(&definitions->names, name) < definitions->bodies.count) {
        READER_FAIL(reader, "this name is already defined");
    }
    PUSH(reader->arena, &definitions->bodies, source_span(reader->source, body));
    reader->feed.token = source_span(reader->source, line);
}

// #line NUMBER "FILE", where either may be missing.
void read_line_directive(FlexReader *reader) {
    const Slice line = feed_token(&reader->feed);
    const Location next = source_locate(reader->source, reader->feed.token.end);
    LineMark mark = {reader->feed.token.end, next.line, next.file};
    for (Slice rest = line, token; c_next_token(&rest, &token) != C_END;) {
        mark.line = slice_number(token) != NONE ? slice_number(token) : mark.line;
        if (token.size > 1 && token.data[0] == '"' && token.data[token.size - 1] == '"') {
            mark.file = arena_string(reader->arena, slice_between(token, 1, token.size - 1));
        }
    }
    PUSH(reader->arena, &reader->line_marks, mark);
    reader->source->marks = reader->line_marks.items;
    reader->source->mark_count = reader->line_marks.count;
}

void read_top_block(FlexReader *reader) {
    const Span opening = reader->feed.token;
    Slice rest = slice_from(reader->source->text, opening.end);
    Slice token = {0};
    for (int64_t depth = 1; depth > 0;) {
        const CToken kind = c_next_token(&rest, &token);
        if (kind == C_END || kind == C_OPEN_COMMENT) {
            READER_FAIL(reader, "expected '}' to close this block");
        }
        depth += (kind == C_OPEN_BRACE) - (kind == C_CLOSE_BRACE);
    }
    reader->feed.token = source_span(reader->source, token);
    add_code(reader, &reader->file->top, (Span){opening.end, reader->feed.token.start});
}

void add_code(FlexReader *reader, SpanVector *code, Span span) {
    if (code->count > 0 && LAST(code).end == span.start) {
        LAST(code).end = span.end;
    } else if (slice_trim(source_slice(reader->source, span)).size > 0) {
        PUSH(reader->arena, code, span);
    }
}
