// Transition tables as people type them: perhaps a title, a header of symbols, and a row a state.
#include "frontend/automata/tables/table.h"

#include "base/slice.h"
#include "frontend/automata/tables/columns.h"
#include "frontend/automata/tables/table_layout.h"

#include <string.h>
#include <strings.h>

typedef struct {
    Automaton *automaton;
    bool by_blanks; // a second try, which must leave no doubt
    bool by_columns;
    Arena *scratch;
    TableLayout layout;
    Interner names;   // as they are written
    uint32_t *labels; // by column
} Reader;

static void read_headings(Reader *self) {
    Automaton *automaton = self->automaton;
    const Row headings = self->layout.headings;
    self->labels = NEW_ARRAY(self->scratch, uint32_t, headings.filled);
    for (uint32_t column = 0; column < headings.filled; column++) {
        const Slice text = headings.cells[column].text;
        const uint32_t known = interner_count(&automaton->labels);
        self->labels[column] =
            text.size == 0 || names_empty_move(text) ? NONE : label_of_heading(automaton, text);
        if (self->labels[column] < known) {
            AUTOMATON_FAIL(automaton, headings.cells[column].place,
                           "an earlier column has this symbol");
        }
    }
}

// A trailing F marks a state that the cells call by the rest of its name. Returns whether no cell
// settles it.
static bool settle_trailing_f(const Reader *self, StateRow *row, const Interner *written,
                              bool uses_stars) {
    const Slice stem = without_trailing_f(row->name.text);
    const Interner *targets = &self->layout.targets;
    if (interner_has(written, stem) || interner_has(targets, row->name.text)) {
        return false;
    }
    const bool numbered = stem.data[stem.size - 1] >= '0' && stem.data[stem.size - 1] <= '9';
    if (interner_has(targets, stem) || (numbered && !uses_stars)) {
        row->name.text = stem;
        row->accepting = true;
    }
    return !interner_has(targets, stem) && (numbered || !uses_stars);
}

static void define_state(Reader *self, const StateRow *row) {
    Automaton *automaton = self->automaton;
    const uint32_t state = intern(&self->names, row->name.text);
    if (row->name.text.size == 0) {
        AUTOMATON_FAIL(automaton, row->name.place, "expected the name of a state");
    }
    if (state < automaton->names.count) {
        const Span earlier = source_span(automaton->source, self->layout.rows[state].name.place);
        AUTOMATON_FAIL(automaton, row->name.place,
                       "the state '%s' is repeated: it has a row on line %u",
                       abbreviate(self->scratch, row->name.text),
                       source_locate(automaton->source, earlier.start).line);
    }
    automaton_marked_state(automaton, name_unescape(self->scratch, row->name.text), row->start,
                           row->accepting);
}

// Returns the first row whose trailing F was a guess, or NULL.
static const StateRow *define_states(Reader *self) {
    StateRow *const end = self->layout.rows + self->layout.row_count;
    Interner written = interner_make(self->scratch);
    const StateRow *guessed = NULL;
    bool uses_stars = false;
    for (const StateRow *row = self->layout.rows; row < end; row++) {
        intern(&written, row->name.text);
        uses_stars = uses_stars || row->accepting;
    }
    for (StateRow *row = self->layout.rows; row < end; row++) {
        guessed = settle_trailing_f(self, row, &written, uses_stars) && !guessed ? row : guessed;
        define_state(self, row);
    }
    return guessed;
}

static _Noreturn void reject_target(const Reader *self, const Cell *cell, Slice name) {
    if (slice_contains(name, "/")) {
        AUTOMATON_FAIL(self->automaton, cell->place,
                       "this cell seems to have an output: transducers such as Mealy machines are "
                       "not supported");
    }
    const char *wanted = arena_string(self->scratch, name);
    const char *hint = "";
    for (uint32_t state = 0; !*hint && state < self->layout.row_count; state++) {
        const char *other = arena_string(self->scratch, interned(&self->names, state));
        if (strcasecmp(other, wanted) == 0) {
            hint = arena_printf(self->scratch, "; did you mean '%s'?",
                                abbreviate(self->scratch, slice_of(other)));
        } else if (strstr(other, wanted) && strpbrk(other, "*(<←")) {
            hint =
                arena_printf(self->scratch,
                             "; one is called '%s', but the markers are '>' and '*' before a name",
                             abbreviate(self->scratch, slice_of(other)));
        }
    }
    AUTOMATON_FAIL(self->automaton, cell->place,
                   "the state '%s' is undefined: no row has that name%s",
                   abbreviate(self->scratch, name), hint);
}

static void read_moves(const Reader *self, uint32_t state) {
    const StateRow *row = &self->layout.rows[state];
    const Row headings = self->layout.headings;
    if (row->targets.count < headings.filled) {
        AUTOMATON_FAIL(
            self->automaton, row->name.place,
            "this row is short: it has cells for %u of the %u headings; write '-' for no move",
            row->targets.count, headings.filled);
    }
    for (uint32_t column = 0; column < row->targets.filled; column++) {
        Cell *cell = &row->targets.cells[column];
        if (cell->text.size > 0 &&
            (column >= headings.filled || headings.cells[column].text.size == 0)) {
            AUTOMATON_FAIL(self->automaton, cell->place, "the header has no symbol for this cell%s",
                           strstr(self->automaton->source->text.data, " #")
                               ? "; a '#' after a blank starts a comment, unless it is quoted"
                               : "");
        }
        const Row members = cell_members(self->scratch, &self->names, cell);
        for (uint32_t i = 0; i < members.count; i++) {
            const uint32_t target = interner_find(&self->names, members.cells[i].text);
            if (target == NONE) {
                reject_target(self, cell, members.cells[i].text);
            }
            automaton_move(self->automaton, state, self->labels[column], target);
        }
    }
}

// "Input 0", "x=0", "'0'" and "a-z" are rather about symbols than the names of some.
static bool is_decorated(Arena *arena, Slice heading) {
    return slice_count(heading, " =:('") > 0 || slice_starts_with(heading, "“") ||
           slice_contains(heading, "closure") ||
           slice_starts_with(lower_case(arena, heading), "input_") ||
           (heading.size == 3 && heading.data[1] == '-');
}

// Decorated headings are all of one style, so one warning serves for them.
static void warn_of_headings(const Reader *self) {
    const Row headings = self->layout.headings;
    bool has_warned = false;
    for (uint32_t column = 0; column < headings.filled; column++) {
        const Slice text = headings.cells[column].text;
        const bool lists = text.size > 1 && slice_contains(text, ",");
        if ((lists || (!has_warned && text.size > 2 && is_decorated(self->scratch, text))) &&
            text.data[0] != '[') {
            has_warned = true;
            AUTOMATON_WARN(
                self->automaton, headings.cells[column].place,
                "this is one symbol, %s; a class such as [ab] heads a column for several",
                lists ? "comma included"
                      : "all of it, so write just the symbol if that is shorter");
        }
    }
}

static void warn_of_guesses(const Reader *self, const StateRow *guessed) {
    const Automaton *automaton = self->automaton;
    const TableLayout *layout = &self->layout;
    if (layout->doubtful_header.data) {
        AUTOMATON_WARN(automaton, layout->doubtful_header,
                       "this row is taken as the header, not as a state, and what is above it as a "
                       "title; '#' makes a title a comment");
    }
    if (layout->doubtful_caption.data) {
        AUTOMATON_WARN(automaton, layout->doubtful_caption,
                       "no row has a move for every heading, so this one is taken as a caption, "
                       "not as a symbol; the caption 'state' is never in doubt");
    }
    warn_of_headings(self);
    if (guessed) {
        const Slice name = guessed->name.text;
        AUTOMATON_WARN(
            automaton, guessed->name.place,
            "no cell names this state, so its F is taken as %s; '*' marks a state plainly",
            without_trailing_f(name).size < name.size ? "part of its name"
                                                      : "the mark of an accepting state");
    }
    if (automaton->accepting.count == 0) {
        AUTOMATON_WARN(automaton, layout->rows[0].name.place,
                       "no state is marked with '*', so nothing is accepted");
    }
}

static void read_sheet(Arena *scratch, void *data) {
    Reader *self = data;
    Automaton *automaton = self->automaton;
    const Sheet sheet =
        sheet_read_plain(scratch, automaton->source, self->by_blanks, self->by_columns);
    self->scratch = scratch;
    self->layout = table_layout(scratch, automaton, &sheet);
    self->names = interner_make(scratch);
    read_headings(self);
    const StateRow *guessed = define_states(self);
    if (automaton->starts.count == 0) {
        AUTOMATON_FAIL(automaton, self->layout.rows[0].name.place,
                       "no start state: mark one with '>' or '->' before its name");
    }
    for (uint32_t state = 0; state < automaton->names.count; state++) {
        read_moves(self, state);
    }
    if (self->by_blanks && self->layout.doubtful_caption.data) {
        fail(scratch, PROBLEM_INPUT, "the header is in doubt");
    }
    warn_of_guesses(self, guessed);
}

// A title may look like a row of special headings, so the plain reading comes first. And what looks
// like the separator may only stand after the names, or within cells, so blanks get a try too. If
// all fail, the error is that of the fullest reading with the separator.
bool read_table(Automaton *automaton) {
    enum { BY_COLUMNS = 1, BY_BLANKS = 2, READING_COUNT = 4 };
    const Automaton empty = *automaton;
    Context *context = arena_context(automaton->arena);
    Diagnostic failure = {0};
    for (int reading = 0; reading < READING_COUNT; reading++) {
        Arena *scratch = arena_child(automaton->arena);
        Reader reader = {.automaton = automaton,
                         .by_blanks = reading & BY_BLANKS,
                         .by_columns = reading & BY_COLUMNS};
        const bool done = attempt(scratch, read_sheet, &reader);
        arena_destroy(scratch);
        if (done) {
            return true;
        }
        if (context->failure.problem != PROBLEM_INPUT) {
            fail_again(automaton->arena);
        }
        failure = reading == BY_COLUMNS ? context->failure : failure;
        *automaton = empty;
    }
    context->failure = failure;
    return false;
}

// Whether the cell begins an item of a Markdown list, such as "* F = {q}".
static bool is_bullet(const Source *source, Slice place) {
    Slice rest = slice_from(source->text, (size_t)(place.data - source->text.data));
    const Slice line = slice_take_until(&rest, "\n");
    return slice_starts_with(line, "* ") && slice_count(line, "=:") > 0;
}

// In a table most rows are those of states that some cell names.
TableLikeness table_likeness(Arena *arena, const Source *source) {
    Arena *scratch = arena_child(arena);
    const Sheet sheet = sheet_read_plain(scratch, source, false, true);
    Interner targets = interner_make(scratch);
    uint32_t marked = 0;
    uint32_t named = 0;
    for (uint32_t row = 0; row < sheet.count; row++) {
        const Slice first = sheet.items[row].cells[0].text;
        marked += has_marker(first) && !is_bullet(source, sheet.items[row].cells[0].place);
        for (uint32_t column = 1; column < sheet.items[row].count; column++) {
            intern(&targets, sheet.items[row].cells[column].text);
        }
    }
    for (uint32_t row = 0; row < sheet.count; row++) {
        named += interner_has(&targets, sheet.items[row].cells[0].text);
    }
    const bool is_unmarked = sheet.count > 1 && 2 * named + 1 >= sheet.count;
    arena_destroy(scratch);
    return marked > 0 ? TABLE_WITH_MARKS : is_unmarked ? TABLE_WITHOUT_MARKS : NO_TABLE;
}
