#include "frontend/automata/tables/sheet.h"

#include "base/slice.h"
#include "base/text.h"
#include "frontend/automata/common/fields.h"

#include <string.h>

typedef struct {
    PieceKind kind;
    Slice text;
} Piece;

typedef VECTOR(Piece) Pieces;
typedef VECTOR(Cell) Cells;

static bool is_blank(PieceKind kind) {
    return kind == PIECE_SPACE || kind == PIECE_TAB;
}

// A comment starts a line, or follows a blank. Between bars or after a comma its mark is a symbol.
static bool starts_comment(const Pieces *pieces) {
    uint32_t count = pieces->count;
    while (count > 0 && is_blank(pieces->items[count - 1].kind)) {
        count--;
    }
    return count == 0 || (count < pieces->count && pieces->items[count - 1].kind >= PIECE_WORD);
}

// The line's pieces up to any comment. All from a brace to its partner is one word.
static void cut_line(Arena *arena, Slice line, Pieces *pieces) {
    uint32_t depth = 0;
    uint32_t opening = 0;
    pieces->count = 0;
    for (Piece piece; (piece.kind = piece_next(&line, &piece.text)) != PIECE_END_OF_LINE;) {
        if (piece.kind == PIECE_COMMENT_MARK && depth == 0 && starts_comment(pieces)) {
            break;
        }
        opening = piece.kind == PIECE_OPEN_BRACE && depth++ == 0 ? pieces->count : opening;
        if (piece.kind == PIECE_CLOSE_BRACE && depth > 0 && --depth == 0) {
            const char *start = pieces->items[opening].text.data;
            piece = (Piece){PIECE_WORD, {start, (size_t)(line.data - start)}};
            pieces->count = opening;
        }
        PUSH(arena, pieces, piece);
    }
}

static Cell make_cell(Arena *arena, const Piece *first, const Piece *end, const char *position) {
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
    if (end[-1].kind != PIECE_QUOTED) {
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

static bool separates(PieceKind kind, PieceKind separator) {
    return kind == separator ||
           (separator == PIECE_SPACE && (kind == PIECE_TAB || kind == PIECE_BAR));
}

// Markdown's marks for bold, code and mathematics.
static Slice without_markup(Slice text) {
    static const char *const marks[] = {"**", "`", "$"};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        const size_t size = strlen(marks[i]);
        if (text.size > 2 * size && slice_starts_with(text, marks[i]) &&
            slice_equals(slice_from(text, text.size - size), marks[i])) {
            text = slice_between(text, size, text.size - size);
        }
    }
    return text;
}

// A name may be bold after its arrow, as in "→ **p**".
static Slice without_inner_bold(Arena *arena, Slice text) {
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

static Row make_row(Arena *arena, Slice line, const Pieces *pieces, PieceKind separator) {
    Cells cells = {0};
    uint32_t filled = 0;
    for (uint32_t i = 0, first = 0; i <= pieces->count; i++) {
        const bool last = i == pieces->count;
        if (!last && !(separates(pieces->items[i].kind, separator))) {
            continue;
        }
        Cell cell = make_cell(arena, pieces->items + first, pieces->items + i,
                              last ? line.data + line.size : pieces->items[i].text.data);
        cell.text = separator == PIECE_BAR ? without_inner_bold(arena, without_markup(cell.text))
                                           : cell.text;
        const bool margin =
            separator == PIECE_SPACE || (separator == PIECE_BAR && (first == 0 || last));
        if (cell.place.size > 0 || !margin) {
            PUSH(arena, &cells, cell);
            filled = cell.text.size > 0 ? cells.count : filled;
        }
        first = i + 1;
    }
    const bool indents = separator == PIECE_SPACE && cells.count > 0;
    return (Row){cells.items, cells.count, filled,
                 indents ? indent_of(line, cells.items[0].place.data) : 0};
}

typedef struct {
    uint32_t line_count;
    uint32_t lines_with[PIECE_SPACE]; // by separator
    bool is_broken[PIECE_SPACE];      // since its first line, one has lacked it or has had a space
    uint32_t tab_count;               // of the latest line
    bool has_uneven_tabs;
} Tally;

// A tab that only indents its line separates nothing.
static void tally_line(Tally *tally, const Pieces *pieces) {
    uint32_t counts[PIECE_END_OF_LINE + 1] = {0};
    uint32_t tabs = 0;
    for (uint32_t i = 0; i < pieces->count; i++) {
        const PieceKind kind = pieces->items[i].kind;
        tabs += kind == PIECE_TAB;
        counts[kind] += kind != PIECE_TAB || counts[PIECE_WORD] + counts[PIECE_QUOTED] > 0;
    }
    if (counts[PIECE_WORD] + counts[PIECE_QUOTED] == 0) {
        return;
    }
    const uint32_t earlier = tally->lines_with[PIECE_TAB];
    tally->has_uneven_tabs |=
        earlier > 0 && tabs != tally->tab_count && !(earlier == 1 && tabs == tally->tab_count + 1);
    tally->tab_count = tabs;
    tally->line_count++;
    for (PieceKind kind = 0; kind < PIECE_SPACE; kind++) {
        tally->lines_with[kind] += counts[kind] > 0;
        tally->is_broken[kind] |=
            tally->lines_with[kind] > 0 && (counts[kind] == 0 || counts[PIECE_SPACE] > 0);
    }
}

// The most telling separator that most lines have, or that all have from some line on. Tabs are
// mere blanks unless all rows have the same number, since people also use several to line up a
// column.
static PieceKind find_separator(Arena *arena, Slice text, Pieces *pieces) {
    Tally tally = {0};
    for (Slice line; slice_next_line(&text, &line);) {
        if (!line_is_rule(line)) {
            cut_line(arena, line, pieces);
            tally_line(&tally, pieces);
        }
    }
    for (PieceKind kind = 0; kind < PIECE_SPACE; kind++) {
        const bool common = tally.lines_with[kind] * 2 > tally.line_count ||
                            (tally.lines_with[kind] > 0 && !tally.is_broken[kind]);
        if (common && (kind != PIECE_TAB || !tally.has_uneven_tabs)) {
            return kind;
        }
    }
    return PIECE_SPACE;
}

Sheet sheet_read(Arena *arena, const Source *source, bool by_blanks) {
    Pieces pieces = {0};
    RESERVE(arena, &pieces, 1);
    const PieceKind separator =
        by_blanks ? PIECE_SPACE : find_separator(arena, source->text, &pieces);
    Sheet sheet = {0};
    for (Slice rest = source->text, line; slice_next_line(&rest, &line);) {
        cut_line(arena, line, &pieces);
        const Row row = make_row(arena, line, &pieces, separator);
        if (row.filled > 0 && !line_is_rule(line)) {
            PUSH(arena, &sheet, row);
        }
    }
    return sheet;
}

Row sheet_split_list(Arena *arena, Slice list) {
    Pieces pieces = {0};
    RESERVE(arena, &pieces, 1);
    cut_line(arena, list, &pieces);
    for (uint32_t i = 0; i < pieces.count; i++) {
        const PieceKind kind = pieces.items[i].kind;
        pieces.items[i].kind = kind == PIECE_COMMA || kind == PIECE_SEMICOLON ? PIECE_SPACE : kind;
    }
    const Row row = make_row(arena, list, &pieces, PIECE_SPACE);
    arena_release(arena, pieces.items);
    return row;
}
