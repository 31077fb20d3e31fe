#include "frontend/automata/tables/columns.h"

#include "base/interner.h"
#include "frontend/automata/common/parts.h"

#include <string.h>

typedef struct {
    const char *text;
    Part part;        // PART_COUNT for both
    bool points_left; // a state may have such a name, so it counts only once it is normalized
} Marker;

static const Marker markers[] = {
    {"<->", PART_COUNT, true},    {"↔", PART_COUNT, true},
    {"⟷", PART_COUNT, true},      {"<-", PART_ACCEPTING, true},
    {"←", PART_ACCEPTING, true},  {"⟵", PART_ACCEPTING, true},
    {"*", PART_ACCEPTING, false}, {"\\*", PART_ACCEPTING, false},
    {"∗", PART_ACCEPTING, false}, {">", PART_START, false},
    {"->", PART_START, false},    {"-->", PART_START, false},
    {"=>", PART_START, false},    {"→", PART_START, false},
    {"⇒", PART_START, false},     {"⟶", PART_START, false},
    {"\\to ", PART_START, false}, {"\\rightarrow ", PART_START, false}};

static const Marker *marker_of(Slice text) {
    for (const Marker *marker = markers; marker < markers + COUNT_OF(markers); marker++) {
        if (slice_starts_with(text, marker->text)) {
            return marker;
        }
    }
    return NULL;
}

bool has_marker(Slice text) {
    return marker_of(text) != NULL;
}

static Slice after_marker(Slice text, const Marker *marker) {
    return slice_trim(slice_from(text, strlen(marker->text)));
}

bool take_marker(Slice *text, Part part) {
    const Marker *marker = marker_of(*text);
    if (!marker || marker->part != part || marker->points_left) {
        return false;
    }
    *text = after_marker(*text, marker);
    return true;
}

static Cell cell_at(Row row, uint32_t column) {
    return column < row.count ? row.cells[column]
                              : (Cell){{row.cells[0].place.data, 0}, row.cells[0].place};
}

// The cell with its arrows spelled plainly, unless a move calls a state by that name.
static Slice with_plain_markers(Arena *arena, Slice text, const Interner *targets) {
    Text plain = {.arena = arena};
    for (const Marker *marker; (marker = marker_of(text)); text = after_marker(text, marker)) {
        if (text.size > strlen(marker->text) && interner_has(targets, text)) {
            break;
        }
        text_add(&plain, marker->part != PART_ACCEPTING ? ">" : "");
        text_add(&plain, marker->part != PART_START ? "*" : "");
    }
    text_add_slice(&plain, text);
    return text_slice(&plain);
}

static void normalize_arrows(Arena *arena, Sheet *sheet) {
    Interner targets = interner_make(arena);
    for (uint32_t i = 0; i < sheet->count; i++) {
        const Row *row = &sheet->items[i];
        const Marker *marker = marker_of(row->cells[0].text);
        const bool stands_alone = marker && slice_equals(row->cells[0].text, marker->text);
        for (uint32_t column = stands_alone ? 2 : 1; column < row->count; column++) {
            intern(&targets, row->cells[column].text);
        }
    }
    for (uint32_t i = 1; i < sheet->count; i++) {
        Cell *cells = sheet->items[i].cells;
        for (uint32_t column = 0;
             column < MIN(sheet->items[i].count, 2) && has_marker(cells[0].text); column++) {
            const Slice text = cells[column].text;
            if (has_marker(text) &&
                (slice_contains(text, "<") || slice_contains(text, "←") ||
                 slice_contains(text, "↔") || slice_contains(text, "\xE2\x9F"))) {
                cells[column].text = with_plain_markers(arena, text, &targets);
            }
        }
    }
}

// 1 or 0; or -1 if the text is neither.
static int flag_of(Arena *arena, Slice text) {
    static const char *const yes[] = {"yes", "y", "true",  "t",      "1",      "x", "*",
                                      "✓",   "✔", "☑",     "✅",      "✔️", "+", "→",
                                      "->",  ">", "start", "accept", "final",  NULL};
    static const char *const no[] = {"",  "no", "n", "false", "f", "0",      "-", "–",
                                     "—", "✗",  "✘", "☐",     "❌", "reject", NULL};
    text = lower_case(arena, text);
    return slice_is_one_of(text, yes) ? 1 : slice_is_one_of(text, no) ? 0 : -1;
}

typedef struct {
    Arena *arena;
    const Row *header;
    const Row *end;
    uint32_t columns[PART_COUNT]; // by part, or NONE
    bool *is_move;                // by column
} Columns;

// A symbol may be called "start" too. Then its column holds states, or markers do its job.
static bool holds_flags(const Columns *self, uint32_t column, Part part) {
    bool any = false;
    for (const Row *row = self->header + 1; row < self->end; row++) {
        const int flag = flag_of(self->arena, cell_at(*row, column).text);
        Slice first = row->cells[0].text;
        for (const Marker *marker; column > 0 && (marker = marker_of(first));
             first = slice_from(first, strlen(marker->text))) {
            if (marker->part == part && self->columns[PART_START + PART_ACCEPTING - part] != 0) {
                return false;
            }
        }
        if (flag < 0) {
            return false;
        }
        any = any || flag == 1;
    }
    return any || self->columns[PART_START] != NONE;
}

static bool holds_notes(const Columns *self, uint32_t column) {
    Interner names = interner_make(self->arena);
    for (const Row *row = self->header + 1; row < self->end; row++) {
        for (uint32_t other = 0; other < row->count; other++) {
            Slice name = row->cells[other].text;
            for (const Marker *marker; (marker = marker_of(name));) {
                name = after_marker(name, marker);
            }
            intern(&names, other != column ? name : slice_of(""));
        }
    }
    for (const Row *row = self->header + 1; row < self->end; row++) {
        const Slice text = cell_at(*row, column).text;
        if (text.size > 1 && text.data[0] != '{' && !interner_has(&names, text) &&
            flag_of(self->arena, text) != 0 &&
            (slice_contains(text, " ") || !slice_contains(text, ",")) && !slice_equals(text, "∅")) {
            return true;
        }
    }
    return false;
}

// Returns whether any column calls for rewriting.
static bool find_columns(Columns *self) {
    bool any = false;
    for (uint32_t column = 0; column < self->header->count; column++) {
        const Slice heading = self->header->cells[column].text;
        Part part = heading.size > 2 ? part_named(heading) : PART_NONE;
        part = part == PART_STATES || part == PART_FROM ? PART_NAME : part;
        const bool is_special =
            self->columns[part] == NONE &&
            (part == PART_NAME ||
             ((part == PART_START || part == PART_ACCEPTING) && holds_flags(self, column, part)) ||
             (part == PART_NOTES && holds_notes(self, column)));
        self->columns[part] = is_special ? column : self->columns[part];
        self->is_move[column] = !is_special;
        any = any || (is_special && part != PART_NAME);
    }
    const uint32_t name = self->columns[PART_NAME];
    for (uint32_t column = 0; column < self->header->count && self->columns[PART_NAME] == NONE;
         column++) {
        self->columns[PART_NAME] = self->is_move[column] ? column : NONE;
        self->is_move[column] = false;
    }
    const bool is_marked_within =
        name != NONE && name > 0 && self->header->cells[0].text.size > 0 &&
        self->header + 1 < self->end && has_marker(cell_at(self->header[1], name).text);
    return (any || is_marked_within) && self->columns[PART_NAME] != NONE;
}

static Row plain_row(const Columns *self, const Row *row) {
    const bool is_header = row == self->header;
    Cell *cells = NEW_ARRAY(self->arena, Cell, (size_t)row->count + 1);
    Text name = {.arena = self->arena};
    for (Part part = PART_START; !is_header && part <= PART_ACCEPTING; part++) {
        const bool is_set = self->columns[part] != NONE &&
                            flag_of(self->arena, cell_at(*row, self->columns[part]).text) == 1;
        text_add(&name, !is_set ? "" : part == PART_START ? ">" : "*");
    }
    cells[0] = cell_at(*row, self->columns[PART_NAME]);
    text_add_slice(&name, is_header ? slice_of("state") : cells[0].text);
    cells[0].text = text_slice(&name);
    Row plain = {cells, 1, 1, 0};
    // Between blanks, the words of a last column of notes are cells.
    const bool ends_in_notes = self->columns[PART_NOTES] + 1 == self->header->count;
    for (uint32_t column = 0; column < row->count; column++) {
        if (column < self->header->count ? self->is_move[column] : !ends_in_notes) {
            cells[plain.count++] = row->cells[column];
            plain.filled = row->cells[column].text.size > 0 ? plain.count : plain.filled;
        }
    }
    return plain;
}

static void fold_columns(Arena *arena, Sheet *sheet) {
    enum { MOST_TITLES = 3 };
    for (uint32_t title_count = 0; title_count <= MOST_TITLES && title_count + 1 < sheet->count;
         title_count++) {
        const Row *header = &sheet->items[title_count];
        Columns self = {.arena = arena,
                        .header = header,
                        .end = sheet->items + sheet->count,
                        .is_move = NEW_ARRAY(arena, bool, header->count)};
        memset(self.columns, 0xFF, sizeof self.columns);
        const bool is_wide =
            header->filled >= MAX(LAST(sheet).filled, 2) ||
            (header->count > 2 && part_named(header->cells[header->count - 1].text) == PART_NOTES);
        if (has_marker(header->cells[0].text)) {
            return;
        }
        if (is_wide && find_columns(&self)) {
            for (uint32_t row = sheet->count; row-- > title_count;) {
                sheet->items[row] = plain_row(&self, &sheet->items[row]);
            }
            return;
        }
    }
}

Sheet sheet_read_plain(Arena *arena, const Source *source, bool by_blanks, bool by_columns) {
    Sheet sheet = sheet_read(arena, source, by_blanks);
    normalize_arrows(arena, &sheet);
    if (by_columns) {
        fold_columns(arena, &sheet);
    }
    return sheet;
}
