#include "frontend/automata/tables/sheet.h"

#include "base/slice.h"
#include "base/text.h"
#include "frontend/automata/common/fields.h"

typedef struct {
    TokenKind kind;
    Slice text;
} Token;

typedef VECTOR(Token) Tokens;

static bool is_blank(TokenKind kind) {
    return kind == TOKEN_SPACE || kind == TOKEN_TAB;
}

// A comment starts a line, or follows a blank. Between bars or after a comma its mark is a symbol.
static bool starts_comment(const Tokens *tokens) {
    uint32_t count = tokens->count;
    while (count > 0 && is_blank(tokens->items[count - 1].kind)) {
        count--;
    }
    return count == 0 || (count < tokens->count && tokens->items[count - 1].kind >= TOKEN_WORD);
}

// The line's tokens up to any comment. All from a brace to its partner is one word.
static void cut_line(Arena *arena, Slice line, Tokens *tokens) {
    uint32_t depth = 0;
    uint32_t opening = 0;
    tokens->count = 0;
    for (Token token; (token.kind = table_next_token(&line, &token.text)) != TOKEN_END_OF_LINE;) {
        if (token.kind == TOKEN_COMMENT_MARK && depth == 0 && starts_comment(tokens)) {
            break;
        }
        opening = token.kind == TOKEN_OPEN_BRACE && depth++ == 0 ? tokens->count : opening;
        if (token.kind == TOKEN_CLOSE_BRACE && depth > 0 && --depth == 0) {
            const char *start = tokens->items[opening].text.data;
            token = (Token){TOKEN_WORD, {start, (size_t)(line.data - start)}};
            tokens->count = opening;
        }
        PUSH(arena, tokens, token);
    }
}

static Cell make_cell(Arena *arena, const Token *first, const Token *end, const char *position) {
    while (first < end && is_blank(first->kind)) {
        first++;
    }
    while (first < end && is_blank(end[-1].kind)) {
        end--;
    }
    if (first == end) {
        return (Cell){{position, 0}, {position, 0}};
    }
    const Slice place = {first->text.data,
                         (size_t)(end[-1].text.data - first->text.data) + end[-1].text.size};
    if (end[-1].kind != TOKEN_QUOTED) {
        return (Cell){place, place};
    }
    Text text = {.arena = arena};
    const Slice quoted = end[-1].text;
    text_add_slice(&text, slice_between(place, 0, place.size - quoted.size));
    for (size_t i = 1; i + 1 < quoted.size; i += quoted.data[i] == '"' ? 2 : 1) {
        text_add_byte(&text, quoted.data[i]);
    }
    const Slice trimmed = slice_trim(text_slice(&text));
    return (Cell){trimmed.size > 0 ? trimmed : text_slice(&text), place};
}

static bool separates(TokenKind kind, TokenKind separator) {
    return kind == separator ||
           (separator == TOKEN_SPACE && (kind == TOKEN_TAB || kind == TOKEN_BAR));
}

// Markdown's marks for bold, code and mathematics. A name may also be bold after its arrow, as in
// "→ **p**".
static Slice without_markup(Arena *arena, Slice text) {
    slice_unwrap(&text, "**", "**");
    slice_unwrap(&text, "`", "`");
    slice_unwrap(&text, "$", "$");
    Slice rest = text;
    const Slice before = slice_take_until(&rest, "**");
    const Slice name = slice_take_until(&rest, "**");
    const bool is_bold =
        before.size > 0 && name.size > 0 && before.size + name.size + 4 == text.size;
    return is_bold ? slice_of(arena_printf(arena, "%.*s%.*s", SLICE_ARGUMENTS(before),
                                           SLICE_ARGUMENTS(name)))
                   : text;
}

static size_t indent_of(Slice line, const char *start) {
    enum { TAB_WIDTH = 8 };
    size_t column = 0;
    for (const char *byte = line.data; byte < start; byte++) {
        column += *byte == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
    }
    return column;
}

static Row make_row(Arena *arena, Slice line, const Tokens *tokens, TokenKind separator) {
    VECTOR(Cell) cells = {0};
    uint32_t filled = 0;
    for (uint32_t i = 0, first = 0; i <= tokens->count; i++) {
        const bool last = i == tokens->count;
        if (!last && !separates(tokens->items[i].kind, separator)) {
            continue;
        }
        Cell cell = make_cell(arena, tokens->items + first, tokens->items + i,
                              last ? line.data + line.size : tokens->items[i].text.data);
        cell.text = separator == TOKEN_BAR ? without_markup(arena, cell.text) : cell.text;
        const bool margin =
            separator == TOKEN_SPACE || (separator == TOKEN_BAR && (first == 0 || last));
        if (cell.place.size > 0 || !margin) {
            PUSH(arena, &cells, cell);
            filled = cell.text.size > 0 ? cells.count : filled;
        }
        first = i + 1;
    }
    const bool indents = separator == TOKEN_SPACE && cells.count > 0;
    return (Row){cells.items, cells.count, filled,
                 indents ? indent_of(line, cells.items[0].place.data) : 0};
}

typedef struct {
    uint32_t line_count;
    uint32_t lines_with[TOKEN_SPACE]; // by separator
    bool is_broken[TOKEN_SPACE];      // since its first line, one has lacked it or has had a space
    uint32_t tab_count;               // of the latest line
    bool has_uneven_tabs;
} Tally;

// A tab that only indents its line separates nothing.
static void tally_line(Tally *tally, const Tokens *tokens) {
    uint32_t counts[TOKEN_END_OF_LINE + 1] = {0};
    uint32_t tabs = 0;
    for (uint32_t i = 0; i < tokens->count; i++) {
        const TokenKind kind = tokens->items[i].kind;
        tabs += kind == TOKEN_TAB;
        counts[kind] += kind != TOKEN_TAB || counts[TOKEN_WORD] + counts[TOKEN_QUOTED] > 0;
    }
    if (counts[TOKEN_WORD] + counts[TOKEN_QUOTED] == 0) {
        return;
    }
    const uint32_t earlier = tally->lines_with[TOKEN_TAB];
    tally->has_uneven_tabs |=
        earlier > 0 && tabs != tally->tab_count && !(earlier == 1 && tabs == tally->tab_count + 1);
    tally->tab_count = tabs;
    tally->line_count++;
    for (TokenKind kind = 0; kind < TOKEN_SPACE; kind++) {
        tally->lines_with[kind] += counts[kind] > 0;
        tally->is_broken[kind] |=
            tally->lines_with[kind] > 0 && (counts[kind] == 0 || counts[TOKEN_SPACE] > 0);
    }
}

// The most telling separator that most lines have, or that all have from some line on. Tabs are
// mere blanks unless all rows have the same number, since people also use several to line up a
// column.
static TokenKind find_separator(Arena *arena, Slice text, Tokens *tokens) {
    Tally tally = {0};
    for (Slice line; slice_next_line(&text, &line);) {
        if (!line_is_rule(line)) {
            cut_line(arena, line, tokens);
            tally_line(&tally, tokens);
        }
    }
    for (TokenKind kind = 0; kind < TOKEN_SPACE; kind++) {
        const bool common = tally.lines_with[kind] * 2 > tally.line_count ||
                            (tally.lines_with[kind] > 0 && !tally.is_broken[kind]);
        if (common && (kind != TOKEN_TAB || !tally.has_uneven_tabs)) {
            return kind;
        }
    }
    return TOKEN_SPACE;
}

Sheet sheet_read(Arena *arena, const Source *source, bool by_blanks) {
    Tokens tokens = {0};
    RESERVE(arena, &tokens, 1);
    const TokenKind separator =
        by_blanks ? TOKEN_SPACE : find_separator(arena, source->text, &tokens);
    Sheet sheet = {0};
    for (Slice rest = source->text, line; slice_next_line(&rest, &line);) {
        cut_line(arena, line, &tokens);
        const Row row = make_row(arena, line, &tokens, separator);
        if (row.filled > 0 && !line_is_rule(line)) {
            PUSH(arena, &sheet, row);
        }
    }
    return sheet;
}

Row sheet_split_list(Arena *arena, Slice list) {
    Tokens tokens = {0};
    RESERVE(arena, &tokens, 1);
    cut_line(arena, list, &tokens);
    for (uint32_t i = 0; i < tokens.count; i++) {
        const TokenKind kind = tokens.items[i].kind;
        tokens.items[i].kind = kind == TOKEN_COMMA || kind == TOKEN_SEMICOLON ? TOKEN_SPACE : kind;
    }
    const Row row = make_row(arena, list, &tokens, TOKEN_SPACE);
    arena_release(arena, tokens.items);
    return row;
}
