// Transition tables as people type them: perhaps a title, a header of symbols, and a row a state.
#include "base/slice.h"
#include "frontend/automaton.h"
#include "frontend/sheet.h"

#include <string.h>
#include <strings.h>

// A row, seen as that of a state.
typedef struct {
    Cell name;
    uint32_t name_column;
    bool start;
    bool accepting;
    Row targets;
} StateRow;

typedef struct {
    Automaton *automaton;
    Arena *scratch;
    Sheet sheet;
    StateRow *rows;   // by row of the sheet
    Interner called;  // the names in the cells of the state rows
    Interner defined; // the names of the state rows, as they are written
    uint32_t header;  // its row
    uint32_t first_marked;
    Row headings;
    uint32_t *labels; // by column
} Reader;

static bool take_marker(Slice *text, const char *const *markers) {
    for (; *markers; markers++) {
        if (slice_starts_with(*text, *markers)) {
            *text = slice_trim(slice_from(*text, strlen(*markers)));
            return true;
        }
    }
    return false;
}

static Row row_from(Row row, uint32_t column) {
    column = MIN(column, row.count);
    return (Row){row.cells + column, row.count - column, MAX(row.filled, column) - column, 0};
}

// Markers may stand in any order, and in cells of their own.
static StateRow state_row(Row row) {
    static const char *const starts[] = {">", "->", "-->", "=>", "→", "⇒", "⟶", NULL};
    static const char *const accepts[] = {"*", "\\*", "∗", NULL};
    StateRow state = {.name = row.cells[0]};
    while (true) {
        if (take_marker(&state.name.text, starts)) {
            state.start = true;
        } else if (take_marker(&state.name.text, accepts)) {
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

static bool is_none(Slice text) {
    return slice_is_one_of(text, (const char *[]){"", "-", "--", "–", "—", "∅", "Ø", "{}", NULL});
}

// The states that a cell lists. One that has the name of a row, even {p,q}, is that state.
static Row members_of(const Reader *self, const Cell *cell) {
    const Slice text = cell->text;
    const bool braced = text.size > 1 && text.data[0] == '{' && text.data[text.size - 1] == '}';
    if (interner_find(&self->defined, text) != NONE) {
        return (Row){cell, 1, 1, 0};
    }
    if (is_none(text)) {
        return (Row){cell, 0, 0, 0};
    }
    if (!braced && !memchr(text.data, ',', text.size)) {
        return (Row){cell, 1, 1, 0};
    }
    return sheet_split_list(self->scratch, slice_between(text, braced, text.size - braced));
}

static void note_calls(Reader *self, const StateRow *row) {
    for (uint32_t column = 0; column < row->targets.filled; column++) {
        const Row members = members_of(self, &row->targets.cells[column]);
        for (uint32_t i = 0; i < members.count; i++) {
            intern(&self->called, members.cells[i].text);
        }
    }
}

static bool is_called(const Reader *self, Slice name) {
    return interner_find(&self->called, name) != NONE;
}

// The name less its trailing F, or NULL data if it has none.
static Slice without_f(Slice name) {
    const bool has = name.size > 1 && name.data[name.size - 1] == 'F';
    return has ? slice_trim(slice_between(name, 0, name.size - 1)) : (Slice){0};
}

static bool is_caption(Slice text) {
    return (text.size >= 5 && strncasecmp(text.data, "state", 5) == 0) ||
           (text.size > 2 &&
            (memchr(text.data, '/', text.size) || (memchr(text.data, '\\', text.size) &&
                                                   text.data[0] != '\\' && text.data[0] != '['))) ||
           slice_is_one_of(text, (const char *[]){"δ", "Δ", "delta", "Q", NULL});
}

// Whether a row above those known to be states is one more.
static bool is_state_row(const Reader *self, const StateRow *row) {
    const Slice name = row->name.text;
    const Slice stem = without_f(name);
    if (interner_find(&self->defined, name) == NONE &&
        (is_called(self, name) || (stem.data && is_called(self, stem)))) {
        return true;
    }
    const StateRow *model = &self->rows[self->first_marked];
    bool fits = row->targets.count == model->targets.count &&
                row->name_column <= model->name_column && !is_caption(name);
    for (uint32_t column = 0; fits && column < row->targets.filled; column++) {
        const Row members = members_of(self, &row->targets.cells[column]);
        for (uint32_t i = 0; i < members.count; i++) {
            const Slice member = members.cells[i].text;
            fits =
                fits && (is_called(self, member) || interner_find(&self->defined, member) != NONE ||
                         slice_compare(member, name) == 0);
        }
    }
    return fits;
}

// The rows of states reach up from the first with a marker, and the header is just above them.
static void find_header(Reader *self) {
    const uint32_t count = self->sheet.count;
    uint32_t row = 1;
    while (row < count && !self->rows[row].start && !self->rows[row].accepting) {
        row++;
    }
    uint32_t later_starts = 0;
    for (uint32_t i = row; i < count; i++) {
        later_starts += self->rows[i].start;
    }
    if (self->rows[0].start && later_starts == 0) {
        AUTOMATON_FAIL(self->automaton, self->rows[0].name.place,
                       "expected a header that lists the symbols above this row");
    }
    self->first_marked = row = row < count ? row : count - 1;
    for (uint32_t i = row; i < count; i++) {
        intern(&self->defined, self->rows[i].name.text);
    }
    for (uint32_t i = row; i < count; i++) {
        note_calls(self, &self->rows[i]);
    }
    for (; row > 1 && is_state_row(self, &self->rows[row - 1]); row--) {
        intern(&self->defined, self->rows[row - 1].name.text);
        note_calls(self, &self->rows[row - 1]);
    }
    self->header = row - 1;
    const uint32_t width = self->rows[self->first_marked].targets.filled;
    if (row > 1 && self->sheet.items[row - 1].filled > width &&
        self->sheet.items[row - 1].cells[0].text.size > 0 &&
        !is_caption(self->rows[row - 1].name.text) && self->sheet.items[row - 2].filled >= width) {
        AUTOMATON_WARN(self->automaton, self->rows[row - 1].name.place,
                       "this line is taken as the header, and what is above it as a title; '#' "
                       "makes a title a comment");
    }
}

// The header less the cells above the markers and names, which it may or may not have.
static Row find_headings(const Reader *self) {
    const Row header = self->sheet.items[self->header];
    const StateRow *model = &self->rows[self->first_marked];
    const StateRow *caption = &self->rows[self->header];
    uint32_t widest = 0;
    for (uint32_t row = self->header + 1; row < self->sheet.count; row++) {
        widest = MAX(widest, self->rows[row].targets.count);
    }
    if (header.cells[0].text.size == 0) {
        return row_from(header, model->name_column + 1);
    }
    const Slice first = header.cells[0].text;
    const bool indented =
        header.indent >= self->sheet.items[self->first_marked].indent + model->name.place.size;
    if (header.count == widest || (!is_caption(first) && (indented || header.count < widest))) {
        return is_caption(first) && header.count > 1 && !indented ? row_from(header, 1) : header;
    }
    if (first.size == 1 && !is_caption(first)) {
        AUTOMATON_WARN(
            self->automaton, caption->name.place,
            "the rows have no cell for this, so it is taken as a caption, not as a symbol");
    }
    return row_from(header, 1);
}

static void read_headings(Reader *self) {
    Automaton *automaton = self->automaton;
    self->headings = find_headings(self);
    self->labels = NEW_ARRAY(self->scratch, uint32_t, self->headings.filled);
    for (uint32_t column = 0; column < self->headings.filled; column++) {
        const Cell *heading = &self->headings.cells[column];
        const uint32_t known = interner_count(&automaton->labels);
        const bool empty = heading->text.size == 0 || names_empty_move(heading->text);
        self->labels[column] = empty ? NONE : label_of_heading(automaton, heading->text);
        if (self->labels[column] < known) {
            AUTOMATON_FAIL(automaton, heading->place, "an earlier column has this symbol");
        }
    }
}

// A trailing F marks a state that the cells call by the rest of its name.
static void settle_trailing_f(const Reader *self, StateRow *row, bool uses_stars) {
    const Slice stem = without_f(row->name.text);
    if (!stem.data || is_called(self, row->name.text) ||
        interner_find(&self->defined, stem) != NONE) {
        return;
    }
    const bool likely = !uses_stars && strchr("0123456789", stem.data[stem.size - 1]);
    if (!is_called(self, stem) && !uses_stars) {
        AUTOMATON_WARN(
            self->automaton, row->name.place,
            "no cell names this state, so its F is taken as %s; '*' marks a state plainly",
            likely ? "the mark of an accepting state" : "part of its name");
    }
    if (likely || is_called(self, stem)) {
        row->name.text = stem;
        row->accepting = true;
    }
}

static void define_states(Reader *self) {
    Automaton *automaton = self->automaton;
    Interner names = interner_make(self->scratch);
    bool uses_stars = false;
    for (uint32_t i = self->header + 1; i < self->sheet.count; i++) {
        uses_stars = uses_stars || self->rows[i].accepting;
    }
    for (StateRow *row = &self->rows[self->header + 1]; row < self->rows + self->sheet.count;
         row++) {
        settle_trailing_f(self, row, uses_stars);
        const uint32_t state = intern(&names, row->name.text);
        if (row->name.text.size == 0) {
            AUTOMATON_FAIL(automaton, row->name.place, "expected the name of a state");
        }
        if (state < automaton->names.count) {
            const Span earlier =
                source_span(automaton->source, self->rows[self->header + 1 + state].name.place);
            AUTOMATON_FAIL(automaton, row->name.place,
                           "the state '%s' is repeated: it has a row on line %u",
                           abbreviate(self->scratch, row->name.text),
                           source_locate(automaton->source, earlier.start).line);
        }
        Slice name = name_unescape(self->scratch, row->name.text);
        name.data = arena_string(automaton->arena, name);
        automaton_state(automaton, name);
        if (row->start) {
            PUSH(automaton->arena, &automaton->starts, state);
        }
        if (row->accepting) {
            PUSH(automaton->arena, &automaton->accepting, state);
        }
    }
    self->defined = names;
}

static _Noreturn void reject_target(const Reader *self, const Cell *cell, Slice name) {
    if (memchr(name.data, '/', name.size)) {
        AUTOMATON_FAIL(self->automaton, cell->place,
                       "this cell seems to have an output: transducers such as Mealy machines are "
                       "not supported");
    }
    AUTOMATON_FAIL(self->automaton, cell->place,
                   "the state '%s' is undefined: no row has that name",
                   abbreviate(self->scratch, name));
}

static void read_moves(const Reader *self, uint32_t state) {
    const StateRow *row = &self->rows[self->header + 1 + state];
    const uint32_t width = self->headings.filled;
    if (row->targets.count < width) {
        AUTOMATON_FAIL(
            self->automaton, row->name.place,
            "this row is short: expected %u cells after the state, not %u; write '-' for no move",
            width, row->targets.count);
    }
    for (uint32_t column = 0; column < row->targets.filled; column++) {
        const Cell *cell = &row->targets.cells[column];
        if (cell->text.size > 0 &&
            (column >= width || self->headings.cells[column].text.size == 0)) {
            AUTOMATON_FAIL(self->automaton, cell->place, "the header has no symbol for this cell");
        }
        const Row members = members_of(self, cell);
        for (uint32_t i = 0; i < members.count; i++) {
            const uint32_t target = interner_find(&self->defined, members.cells[i].text);
            if (target == NONE) {
                reject_target(self, cell, members.cells[i].text);
            }
            automaton_move(self->automaton, state, self->labels[column], target);
        }
    }
}

void read_table(Automaton *automaton) {
    Arena *scratch = arena_child(automaton->arena);
    Reader self = {.automaton = automaton,
                   .scratch = scratch,
                   .sheet = sheet_read(scratch, automaton->source),
                   .called = interner_make(scratch),
                   .defined = interner_make(scratch)};
    if (self.sheet.count < 2) {
        AUTOMATON_FAIL(automaton, slice_trim(automaton->source->text),
                       "expected a transition table, with a header of symbols and a row for each "
                       "state; or a JFLAP file, or AT&T text");
    }
    self.rows = NEW_ARRAY(scratch, StateRow, self.sheet.count);
    for (uint32_t row = 0; row < self.sheet.count; row++) {
        self.rows[row] = state_row(self.sheet.items[row]);
    }
    find_header(&self);
    read_headings(&self);
    define_states(&self);
    if (automaton->starts.count == 0) {
        AUTOMATON_FAIL(automaton, self.rows[self.header + 1].name.place,
                       "no start state: mark one with '>' or '->' before its name");
    }
    for (uint32_t state = 0; state < automaton->names.count; state++) {
        read_moves(&self, state);
    }
    if (automaton->accepting.count == 0) {
        AUTOMATON_WARN(automaton, self.rows[self.header + 1].name.place,
                       "no state is marked with '*', so nothing is accepted");
    }
    arena_destroy(scratch);
}
