#include "codegen/flex/user_code.h"

#include "codegen/emit/c_text.h"

// Stands for the directive that ends the user's code, until its own line number is known.
#define RETURN_MARK "#line MDFA_GENERATED"

static void add_directive(Text *output, uint64_t line, const char *path) {
    text_printf(output, "#line %llu ", (unsigned long long)line);
    c_add_string(output, slice_of(path));
    text_add(output, "\n");
}

void add_user_code(Text *output, const FlexFile *file, Span code) {
    const Slice text = source_slice(file->rules->source, code);
    if (slice_trim(text).size == 0) {
        return;
    }
    const bool directives = !flex_off(&file->options, FLEX_LINE_DIRECTIVES);
    if (directives) {
        const Location location = source_locate(file->rules->source, code.start);
        add_directive(output, location.line, location.file);
        text_add_spaces(output, location.column - 1);
    }
    text_add_slice(output, text);
    text_add(output, slice_ends_with(text, "\n") ? "" : "\n");
    // A backslash at the very end would take the next line with it.
    text_add(output, slice_ends_with(slice_trim(text), "\\") ? "\n" : "");
    text_add(output, directives ? RETURN_MARK "\n" : "");
}

void add_user_blocks(Text *output, const FlexFile *file, const SpanVector *blocks) {
    for (uint32_t i = 0; i < blocks->count; i++) {
        add_user_code(output, file, blocks->items[i]);
    }
}

Slice resolve_line_directives(Arena *arena, Slice text, const char *path) {
    Text output = {.arena = arena};
    text_reserve(&output, text.size);
    uint64_t number = 1;
    for (Slice line; slice_next_line(&text, &line); number++) {
        if (line.size > 0 && line.data[0] == '#' && slice_equals(line, RETURN_MARK)) {
            add_directive(&output, number + 1, path);
        } else {
            text_add_slice(&output, line);
            text_add_byte(&output, '\n');
        }
    }
    return text_slice(&output);
}
