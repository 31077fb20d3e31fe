#include "frontend/sheet.h"

#include "base/slice.h"
#include "base/text.h"
#include "frontend/fields.h"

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

static Row make_row(Arena *arena, Slice line, const Pieces *pieces, PieceKind separator) {
    Cells cells = {0};
    uint32_t filled = 0;
    for (uint32_t i = 0, first = 0; i <= pieces->count; i++) {
        const bool last = i == pieces->count;
        if (!last && !(separator == PIECE_SPACE ? is_blank(pieces->items[i].kind)
                                                : pieces->items[i].kind == separator)) {
            continue;
        }
        const Cell cell = make_cell(arena, pieces->items + first, pieces->items + i,
                                    last ? line.data + line.size : pieces->items[i].text.data);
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
                 indents ? (size_t)(cells.items[0].place.data - line.data) : 0};
}

// The most telling separator that most lines have. Tabs are mere blanks unless all rows have the
// same number, since people also use several to line up a column.
static PieceKind find_separator(Arena *arena, Slice text, Pieces *pieces) {
    uint32_t lines_with[PIECE_SPACE] = {0};
    uint32_t line_count = 0;
    uint32_t usual_tabs = 0;
    bool even_tabs = true;
    for (Slice line; slice_next_line(&text, &line);) {
        uint32_t counts[PIECE_END_OF_LINE + 1] = {0};
        cut_line(arena, line, pieces);
        for (uint32_t i = 0; i < pieces->count; i++) {
            counts[pieces->items[i].kind]++;
        }
        if (counts[PIECE_WORD] + counts[PIECE_QUOTED] == 0 || line_is_rule(line)) {
            continue;
        }
        line_count++;
        even_tabs =
            even_tabs && (lines_with[PIECE_TAB] == 0 || counts[PIECE_TAB] == usual_tabs ||
                          (lines_with[PIECE_TAB] == 1 && counts[PIECE_TAB] == usual_tabs + 1));
        usual_tabs = counts[PIECE_TAB];
        for (PieceKind kind = 0; kind < PIECE_SPACE; kind++) {
            lines_with[kind] += counts[kind] > 0;
        }
    }
    PieceKind kind = 0;
    while (kind < PIECE_SPACE &&
           (lines_with[kind] * 2 <= line_count || (kind == PIECE_TAB && !even_tabs))) {
        kind++;
    }
    return kind;
}

Sheet sheet_read(Arena *arena, const Source *source) {
    Pieces pieces = {0};
    RESERVE(arena, &pieces, 1);
    const PieceKind separator = find_separator(arena, source->text, &pieces);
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
