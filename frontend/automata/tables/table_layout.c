#include "frontend/automata/tables/table_layout.h"

#include "base/slice.h"
#include "frontend/automata/tables/columns.h"

#include <string.h>
#include <strings.h>

typedef struct {
    Arena *arena;
    const Sheet *sheet;
    StateRow *rows;  // every row of the sheet, seen as that of a state
    uint32_t marked; // the first that has a marker
    Interner names;  // of all but the top one
    Interner below;  // of those known to be states
    Interner targets;
    uint32_t first_clear_header;
} LayoutFinder;

static Row row_from(Row row, uint32_t column) {
    column = MIN(column, row.count);
    return (Row){row.cells + column, row.count - column, MAX(row.filled, column) - column, 0};
}

// Markers may stand in any order, and in cells of their own.
static StateRow state_row(Row row) {
    StateRow state = {.name = row.cells[0]};
    while (true) {
        if (take_marker(&state.name.text, PART_START)) {
            state.start = true;
        } else if (take_marker(&state.name.text, PART_ACCEPTING)) {
            state.accepting = true;
        } else if (state.name.text.size == 0 && state.name_column + 1 < row.filled) {
            state.name = row.cells[++state.name_column];
        } else {
            break;
        }
    }
    state.targets = row_from(row, state.name_column + 1);
    return state;
}

Row cell_members(Arena *arena, const Interner *names, Cell *cell) {
    static const char *const none[] = {"",  "-", "--", "---", "–",          "—",  "∅",
                                       "Ø", "φ", "ϕ",  "Φ",   "\\emptyset", "{}", NULL};
    Slice text = cell->text;
    const bool named = interner_has(names, text);
    if (!named && slice_is_one_of(text, none)) {
        return (Row){cell, 0, 0, 0};
    }
    const bool is_list = !named && (slice_unwrap(&text, "{", "}") || slice_contains(text, ","));
    return is_list ? sheet_split_list(arena, text) : (Row){cell, 1, 1, 0};
}

Slice without_trailing_f(Slice name) {
    const Slice stem =
        slice_ends_with(name, "F") ? slice_trim((Slice){name.data, name.size - 1}) : name;
    return stem.size > 0 ? stem : name;
}

bool is_sure_caption(Slice text) {
    return slice_is_one_of(
        text, (const char *[]){"state", "State", "STATE", "states", "States", "δ", "Δ", NULL});
}

static bool is_caption(Slice text) {
    static const char *const beginnings[] = {"state", "present", "current", "name",
                                             "from",  "node",    "delta",   "\\delta"};
    bool known = is_sure_caption(text) || slice_equals(text, "Q") || slice_equals(text, "q");
    for (size_t i = 0; i < COUNT_OF(beginnings); i++) {
        known = known || (text.size >= strlen(beginnings[i]) &&
                          strncasecmp(text.data, beginnings[i], strlen(beginnings[i])) == 0);
    }
    const bool divided =
        text.size > 2 && !strchr("\\[", text.data[0]) && slice_count(text, "/\\") > 0;
    return known || divided;
}

static void take_as_state(LayoutFinder *self, const StateRow *row) {
    intern(&self->below, row->name.text);
    for (uint32_t column = 0; column < row->targets.filled; column++) {
        const Row members = cell_members(self->arena, &self->names, &row->targets.cells[column]);
        for (uint32_t i = 0; i < members.count; i++) {
            intern(&self->targets, members.cells[i].text);
        }
    }
}

// Whether the row's first cell stands clear of the states' names, as a header without a caption
// does.
static bool is_indented(const LayoutFinder *self, uint32_t row) {
    const StateRow *marked = &self->rows[self->marked];
    const Row *written = &self->sheet->items[self->marked];
    const Slice name = marked->name.place;
    const char *start = written->cells[0].place.data;
    // Once columns are folded, the first cell may stand after the name in the source.
    const Slice markers = {start,
                           name.size > 0 && name.data > start ? (size_t)(name.data - start) : 0};
    // slice_width gives a tab no width, but it takes a column at least.
    const size_t name_end =
        written->indent + slice_width(markers) + slice_count(markers, "\t") + slice_width(name);
    return self->rows[row].name_column > marked->name_column ||
           self->sheet->items[row].indent >= name_end;
}

// Whether its cells name some state, or hold nothing but marks for no move.
static bool has_moves(const LayoutFinder *self, const StateRow *row) {
    bool names_anything = false;
    for (uint32_t column = 0; column < row->targets.filled; column++) {
        const Row members = cell_members(self->arena, &self->names, &row->targets.cells[column]);
        for (uint32_t i = 0; i < members.count; i++) {
            if (interner_has(&self->names, members.cells[i].text)) {
                return true;
            }
            names_anything = true;
        }
    }
    return !names_anything && row->targets.count > 0;
}

static bool could_be_header(const LayoutFinder *self, uint32_t row) {
    return self->sheet->items[row].filled >= self->rows[self->marked].targets.filled;
}

// Whether a row above those known to be states is one more, if perhaps one with a mistake in it.
// A name such as q or state0 is a caption only if no row above is more clearly the header.
static bool is_state_row(const LayoutFinder *self, uint32_t number) {
    const StateRow *row = &self->rows[number];
    const Slice name = row->name.text;
    if (interner_has(&self->below, name)) {
        return false;
    }
    if (interner_has(&self->targets, name) ||
        interner_has(&self->targets, without_trailing_f(name))) {
        return true;
    }
    const bool captions =
        is_sure_caption(name) || (is_caption(name) && number <= self->first_clear_header);
    return !captions && !is_indented(self, number) && has_moves(self, row);
}

// The rows of states reach up from the first with a marker, and the header is just above them.
static uint32_t find_header(LayoutFinder *self) {
    const uint32_t count = self->sheet->count;
    for (uint32_t row = count; row-- > 1;) {
        intern(&self->names, self->rows[row].name.text);
        intern(&self->names, without_trailing_f(self->rows[row].name.text));
        self->marked = self->rows[row].start || self->rows[row].accepting ? row : self->marked;
    }
    for (uint32_t row = self->marked; row < count; row++) {
        take_as_state(self, &self->rows[row]);
    }
    for (uint32_t row = self->marked; row-- > 0;) {
        const bool clear = could_be_header(self, row) &&
                           (is_indented(self, row) || is_caption(self->rows[row].name.text));
        self->first_clear_header = clear ? row : self->first_clear_header;
    }
    uint32_t header = self->marked - 1;
    for (; header > 0 && is_state_row(self, header); header--) {
        take_as_state(self, &self->rows[header]);
    }
    return header;
}

// Leaves out the header's cells over the markers and the names, which it may or may not have.
static void find_headings(const LayoutFinder *self, uint32_t number, TableLayout *layout) {
    const Row header = self->sheet->items[number];
    const uint32_t name_column = self->rows[self->marked].name_column;
    uint32_t widest = 0;
    for (uint32_t row = 0; row < layout->row_count; row++) {
        widest = MAX(widest, layout->rows[row].targets.filled);
    }
    const bool indented = is_indented(self, number);
    const bool two_words =
        header.filled > widest + 1 && header.filled > 2 && is_caption(header.cells[1].text);
    uint32_t skipped = 0;
    if (header.cells[0].text.size == 0) {
        skipped = name_column + 1;
    } else if (!indented && header.filled > widest && header.count > 1) {
        skipped = two_words ? 2 : 1;
        layout->doubtful_caption =
            two_words || is_caption(header.cells[0].text) ? (Slice){0} : header.cells[0].place;
    } else if (!indented && header.count > 1 && header.cells[0].text.size > 1 &&
               is_caption(header.cells[0].text)) {
        skipped = 1;
    }
    layout->headings = row_from(header, skipped);
}

TableLayout table_layout(Arena *arena, const Automaton *automaton, const Sheet *sheet) {
    if (sheet->count < 2) {
        AUTOMATON_FAIL(automaton, slice_trim(automaton->source->text),
                       "expected a transition table, with a header of symbols and a row for each "
                       "state; or a JFLAP file, or AT&T text");
    }
    LayoutFinder self = {.arena = arena,
                         .sheet = sheet,
                         .rows = NEW_ARRAY(arena, StateRow, sheet->count),
                         .marked = sheet->count - 1,
                         .names = interner_make(arena),
                         .below = interner_make(arena),
                         .targets = interner_make(arena),
                         .first_clear_header = NONE};
    uint32_t later_starts = 0;
    for (uint32_t row = 0; row < sheet->count; row++) {
        self.rows[row] = state_row(sheet->items[row]);
        later_starts += row > 0 && self.rows[row].start;
    }
    if (self.rows[0].start && later_starts == 0) {
        AUTOMATON_FAIL(automaton, self.rows[0].name.place,
                       "expected a header that lists the symbols above this row");
    }
    const uint32_t header = find_header(&self);
    TableLayout layout = {.rows = self.rows + header + 1,
                          .row_count = sheet->count - header - 1,
                          .targets = self.targets};
    const StateRow *chosen = &self.rows[header];
    if (header > 0 && could_be_header(&self, header - 1) && !is_sure_caption(chosen->name.text) &&
        !is_indented(&self, header) &&
        chosen->targets.filled >= self.rows[self.marked].targets.filled) {
        layout.doubtful_header = chosen->name.place;
    }
    find_headings(&self, header, &layout);
    return layout;
}
