// AT&T text, as OpenFst and foma write it: a line for each arc and for each accepting state.
#include "frontend/automata/att.h"

#include "base/slice.h"
#include "frontend/automata/common/fields.h"
#include "frontend/encoding.h"

#include <string.h>
#include <unistr.h>

// Lines are read in batches, so that the cache misses of their states overlap.
enum { BATCH_SIZE = 16 };

typedef struct {
    Fields fields;
    uint32_t numbers[2]; // in the first two, or NONE
} Line;

typedef struct {
    Automaton *automaton;
    const AutomatonOptions *options;
    Interner spellings;       // of the labels, as the file has them
    VECTOR(Slice) first_uses; // by spelling
    IdVector state_of_number;
    Interner sparse_numbers; // those too large for that array
    IdVector sparse_states;
    Slice weight;   // the first that is not 0, if any
    Slice mismatch; // the first fourth column that may be an output label or a weight
    bool has_three_columns;
    bool has_five_columns;
} Reader;

// A table's rows have markers, and its other lines seldom start with a number.
uint32_t att_line_count(Slice text) {
    int64_t majority = 0;
    uint32_t count = 0;
    for (Slice line; slice_next_line(&text, &line);) {
        line = slice_trim(line);
        if (count > 0 && line.size == 2 && slice_equals(line, "--")) {
            continue;
        }
        size_t digits = 0;
        while (digits < line.size && line.data[digits] >= '0' && line.data[digits] <= '9') {
            digits++;
        }
        const bool fits = digits > 0 && (digits == line.size || line.data[digits] == ' ' ||
                                         line.data[digits] == '\t');
        if (line.size > 0 && !fits &&
            (count == 0 || strchr(">-*", line.data[0]) || slice_starts_with(line, "→"))) {
            return 0;
        }
        count += line.size > 0;
        majority += line.size == 0 ? 0 : fits ? 1 : -1;
    }
    return majority > 0 ? count : 0;
}

static uint32_t state_of(Reader *self, const Line *line, uint32_t column) {
    Automaton *automaton = self->automaton;
    const Slice field = line->fields.items[column];
    const uint32_t number = line->numbers[column];
    if (number == NONE && slice_equals(field, "--")) {
        AUTOMATON_FAIL(automaton, field,
                       "this line begins a second automaton: keep each in a file of its own");
    }
    if (number == NONE) {
        AUTOMATON_FAIL(automaton, field,
                       "expected the number of a state: a line of AT&T text is 'source target "
                       "label', or an accepting state");
    }
    const bool dense = number < automaton->source->text.size;
    IdVector *states = dense ? &self->state_of_number : &self->sparse_states;
    const uint32_t place = dense ? number : intern_ids(&self->sparse_numbers, (Ids){&number, 1});
    while (states->count <= place) {
        PUSH(automaton->arena, states, NONE);
    }
    if (states->items[place] == NONE) {
        states->items[place] = automaton_state(automaton, field);
    }
    return states->items[place];
}

static bool is_infinite(Slice field) {
    return slice_is_one_of(field, (const char *[]){"Infinity", "inf", NULL});
}

static bool is_weight(Slice field) {
    return is_infinite(field) || (strspn(field.data, "0123456789.+-eE") >= field.size &&
                                  strcspn(field.data, "0123456789") < field.size);
}

// An infinite weight is OpenFst's way to say that there is no such arc or accepting state.
static bool weight_allows(Reader *self, Slice field) {
    if (!is_weight(field)) {
        AUTOMATON_FAIL(self->automaton, field, "expected a weight here, or the end of the line");
    }
    if (is_infinite(field)) {
        return false;
    }
    if (!self->weight.data && strspn(field.data, "0.") < field.size) {
        self->weight = field;
    }
    return true;
}

static _Noreturn void refuse_transducer(const Reader *self, Slice output) {
    AUTOMATON_FAIL(self->automaton, output,
                   "this is a transducer: the arc writes a label other than the one it reads; "
                   "'fstproject' makes it an automaton%s",
                   is_weight(output) && !self->has_five_columns
                       ? ", or give --acceptor if this column holds weights"
                       : "");
}

// Returns the arc's weight, or NULL data if it has none.
static Slice check_columns(Reader *self, const Fields *fields) {
    const Slice *field = fields->items;
    self->has_three_columns = self->has_three_columns || fields->count == 3;
    self->has_five_columns = self->has_five_columns || fields->count == 5;
    if (fields->count > 5) {
        AUTOMATON_FAIL(self->automaton, field[5], "a line of AT&T text has at most five columns");
    }
    if (fields->count == 3 || slice_compare(field[2], field[3]) == 0) {
        return fields->count == 5 ? field[4] : (Slice){0};
    }
    if (fields->count == 5 || !is_weight(field[3])) {
        refuse_transducer(self, field[3]);
    }
    if (!self->mismatch.data && slice_number(field[2]) != NONE && slice_number(field[3]) != NONE) {
        self->mismatch = field[3];
    }
    return field[3];
}

// Until all labels have been seen, a move's label is the id of its spelling.
static void read_line(Reader *self, const Line *line) {
    const Fields *fields = &line->fields;
    Automaton *automaton = self->automaton;
    const uint32_t source = state_of(self, line, 0);
    if (fields->count <= 2) {
        if (fields->count == 1 || weight_allows(self, fields->items[1])) {
            PUSH(automaton->arena, &automaton->accepting, source);
        }
        return;
    }
    const uint32_t target = state_of(self, line, 1);
    const Slice weight = check_columns(self, fields);
    const uint32_t spelling = intern(&self->spellings, fields->items[2]);
    if (spelling == self->first_uses.count) {
        PUSH(automaton->arena, &self->first_uses, fields->items[2]);
    }
    if (!weight.data || weight_allows(self, weight)) {
        automaton_move(automaton, source, spelling, target);
    }
}

static bool is_empty_label(Slice spelling) {
    return slice_is_one_of(spelling, (const char *[]){"", "<eps>", "eps", "<epsilon>", "@0@",
                                                      "@_EPSILON_SYMBOL_@", "ε", NULL});
}

static uint32_t label_of_symbol(const Reader *self, Slice name, Slice use) {
    if (slice_is_one_of(name,
                        (const char *[]){"@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@", NULL})) {
        AUTOMATON_FAIL(self->automaton, use,
                       "foma's 'any other symbol' is not supported: list the symbols");
    }
    if (name.size > 4 && name.data[0] == '@' && strchr("PNRDCUE", name.data[1]) &&
        name.data[2] == '.' && name.data[name.size - 1] == '@') {
        AUTOMATON_FAIL(self->automaton, use,
                       "flag diacritics are not supported: foma's 'eliminate flags' removes them");
    }
    if (slice_is_one_of(name, (const char *[]){"<space>", "@_SPACE_@", "@_TAB_@", NULL})) {
        return label_of_name(self->automaton, slice_of(slice_equals(name, "@_TAB_@") ? "\t" : " "));
    }
    return is_empty_label(name)
               ? NONE
               : label_of_name(self->automaton, name_unescape(self->automaton->arena, name));
}

static uint32_t label_of_code(const Reader *self, Slice use) {
    const uint32_t code = slice_number(use);
    if (code == 0 || code == NONE) {
        return NONE;
    }
    const bool escaped = code >= ESCAPED_BYTES && code < ESCAPED_BYTES + BYTE_COUNT;
    if (escaped || (self->options->bytes && code < BYTE_COUNT)) {
        self->automaton->has_byte_classes = true;
        return label_of_name(self->automaton, (Slice){&(char){(char)(code % BYTE_COUNT)}, 1});
    }
    if (u32_check(&code, 1)) {
        AUTOMATON_FAIL(self->automaton, use,
                       "no character has this code; --symbols FILE gives labels names");
    }
    return label_of_characters(self->automaton, (Range){code, code});
}

typedef struct {
    Interner keys[2];       // the names, and the numbers as they are written
    VECTOR(Slice) names[2]; // by key; empty for the empty move
} SymbolTable;

static SymbolTable read_symbols(Arena *arena, const Source *source) {
    SymbolTable table = {.keys = {interner_make(arena), interner_make(arena)}};
    RESERVE(arena, &table.names[0], 1);
    RESERVE(arena, &table.names[1], 1);
    source_require_utf8(arena, source, source_whole(source), "");
    Fields fields;
    for (Slice rest = source->text; fields_next(&rest, &fields);) {
        if (fields.count != 2 || slice_number(fields.items[1]) == NONE) {
            fail_at(arena, source, source_span(source, fields.items[0]),
                    "expected a symbol and its number on this line");
        }
        for (int column = 0; column < 2; column++) {
            if (intern(&table.keys[column], fields.items[column]) == table.names[column].count) {
                PUSH(arena, &table.names[column],
                     slice_number(fields.items[1]) != 0 ? fields.items[0] : (Slice){0});
            }
        }
    }
    return table;
}

// The labels are the table's names if it has them all, and else its numbers.
static void look_up_labels(const Reader *self, uint32_t *labels, bool numeric) {
    const SymbolTable table = read_symbols(self->automaton->arena, self->options->symbols);
    bool by_number = false;
    for (uint32_t i = 0; i < self->first_uses.count; i++) {
        by_number =
            by_number || (numeric && !interner_has(&table.keys[0], self->first_uses.items[i]));
    }
    for (uint32_t i = 0; i < self->first_uses.count; i++) {
        const Slice use = self->first_uses.items[i];
        const uint32_t key = interner_find(&table.keys[by_number], use);
        if (key == NONE && !is_empty_label(use) && !(by_number && slice_number(use) == 0)) {
            AUTOMATON_FAIL(self->automaton, use, "this label is not in the symbol table %s",
                           self->options->symbols->name);
        }
        const Slice name = key != NONE ? table.names[by_number].items[key] : (Slice){0};
        labels[i] = name.size > 0 ? label_of_symbol(self, name, use) : NONE;
    }
}

static void resolve_labels(const Reader *self) {
    Automaton *automaton = self->automaton;
    const Slice *uses = self->first_uses.items;
    uint32_t *labels = NEW_ARRAY(automaton->arena, uint32_t, self->first_uses.count);
    Slice number = {0};
    bool numeric = true;
    uint32_t highest = 0;
    for (uint32_t i = self->first_uses.count; i-- > 0;) {
        const uint32_t value = slice_number(uses[i]);
        if (value != NONE) {
            number = uses[i];
            highest = MAX(highest, value);
        } else {
            numeric = numeric && is_empty_label(uses[i]);
        }
    }
    if (self->options->symbols) {
        look_up_labels(self, labels, numeric);
    } else if (self->options->named_labels) {
        numeric = false;
    } else if (!numeric && number.data) {
        AUTOMATON_WARN(automaton, number,
                       "other labels are names, so this is read as a name too, not as a character "
                       "code; --symbols FILE settles it");
    } else if (highest > 0 && highest <= '\t') {
        AUTOMATON_WARN(automaton, number,
                       "numbers are character codes and 0 is the empty move, so these labels are "
                       "control characters; --named-labels reads them as digits, and --symbols "
                       "FILE gives them names");
    }
    for (uint32_t i = 0; !self->options->symbols && i < self->first_uses.count; i++) {
        labels[i] =
            numeric ? label_of_code(self, uses[i]) : label_of_symbol(self, uses[i], uses[i]);
    }
    for (uint32_t i = 0; i < automaton->moves.count; i++) {
        automaton->moves.items[i].label = labels[automaton->moves.items[i].label];
    }
}

// Blanks separate fields too, unless only tabs make sense: foma writes a label as it is, twice,
// even if it has a blank or is empty.
static bool next_line(Slice *rest, Fields *fields) {
    if (!fields_next(rest, fields)) {
        return false;
    }
    const Slice *field = fields->items;
    if (fields->count < 3 || (field[2].data == field[1].data + field[1].size + 1 &&
                              field[2].data[field[2].size] != ' ')) {
        return true;
    }
    Slice line = {field[0].data, strcspn(field[0].data, "\n")};
    Fields tabbed = {0};
    while (line.size > 0 && tabbed.count < MAX_FIELDS) {
        tabbed.items[tabbed.count++] = slice_take_until(&line, "\t");
    }
    const Slice label = tabbed.items[2];
    const bool is_twice = tabbed.count >= 4 && slice_compare(label, tabbed.items[3]) == 0 &&
                          (label.size > 0 ? slice_contains(slice_trim(label), " ")
                                          : slice_contains(tabbed.items[4], "."));
    const bool is_words = tabbed.count == 3 && fields->count > 3 &&
                          slice_compare(field[2], field[3]) != 0 && !is_weight(field[3]);
    if ((is_twice || is_words) && slice_compare(tabbed.items[1], field[1]) == 0) {
        *fields = tabbed;
    }
    return true;
}

// Returns whether more lines may follow.
static bool read_batch(Reader *self, Slice *rest) {
    Line lines[BATCH_SIZE];
    uint32_t count = 0;
    for (; count < BATCH_SIZE && next_line(rest, &lines[count].fields); count++) {
        for (uint32_t column = 0; column < MIN(lines[count].fields.count, 2); column++) {
            const uint32_t number = slice_number(lines[count].fields.items[column]);
            lines[count].numbers[column] = number;
            if (number < self->state_of_number.count) {
                PREFETCH(&self->state_of_number.items[number]);
            }
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        read_line(self, &lines[i]);
    }
    return count == BATCH_SIZE;
}

void read_att(Automaton *automaton, const AutomatonOptions *options, uint32_t line_count) {
    Arena *arena = automaton->arena;
    if (!options->bytes) {
        source_require_utf8(arena, automaton->source, source_whole(automaton->source), "");
    }
    Reader self = {.automaton = automaton,
                   .options = options,
                   .spellings = interner_make(arena),
                   .sparse_numbers = interner_make(arena)};
    RESERVE(arena, &automaton->moves, line_count);
    Slice rest = automaton->source->text;
    for (uint32_t step = 0; read_batch(&self, &rest); step++) {
        report_progress(arena, step, "reading", automaton->moves.count, "arcs");
    }
    arena_release(arena, self.state_of_number.items);
    if (self.mismatch.data && !options->acceptor &&
        (self.has_five_columns || !self.has_three_columns)) {
        refuse_transducer(&self, self.mismatch);
    }
    if (self.weight.data) {
        AUTOMATON_WARN(automaton, self.weight, "weights are ignored");
    }
    resolve_labels(&self);
    PUSH(arena, &automaton->starts, 0);
}
