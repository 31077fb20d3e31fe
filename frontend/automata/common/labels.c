#include "frontend/automata/common/labels.h"

#include <ctype.h>
#include <string.h>

// Until the alphabet is known, the label for all of it.
#define ANY_SYMBOL (NONE - 1)

void refuse_machine(const Automaton *automaton, Part part, Slice place) {
    AUTOMATON_FAIL(automaton, place,
                   "this is %s; mindfa reads only finite automata that accept strings",
                   machine_with(part));
}

LabelReader label_reader_make(Automaton *automaton) {
    return (LabelReader){.automaton = automaton,
                         .declared_count = interner_count(&automaton->symbols),
                         .spellings = interner_make(automaton->arena)};
}

static bool is_declared(const LabelReader *self, Slice name) {
    return interner_find(&self->automaton->symbols, name) < self->declared_count;
}

// Reads "a-z" or "a..z".
static bool is_range(Slice text, Range *range) {
    const size_t size = slice_decode(text, &range->low);
    const Slice rest = slice_from(text, size);
    const size_t gap = slice_starts_with(rest, "-") ? 1 : slice_starts_with(rest, "..") ? 2 : 0;
    return size > 0 && gap > 0 && gap < rest.size &&
           slice_decode(slice_from(rest, gap), &range->high) == rest.size - gap &&
           range->low < range->high;
}

// "a, X → Y" and "a, X/Y" use a stack; "0 → 1, R" and "0/1, R" a tape; "a/x" writes.
static Part foreign_part(Slice text) {
    const Slice line = slice_trim(slice_take_until(&text, "\n"));
    static const char *const separators[] = {"→", "->", "/", ";"};
    for (size_t i = 0; i < COUNT_OF(separators); i++) {
        Slice after = line;
        const Slice before = slice_trim(slice_take_until(&after, separators[i]));
        if (before.size == 0 || after.size == 0 || slice_ends_with(before, ",") ||
            before.data[0] == '[') {
            continue;
        }
        slice_take_until(&after, ",");
        if (slice_is_one_of(slice_trim(after), (const char *[]){"L", "R", NULL})) {
            return PART_TAPE;
        }
        if (slice_contains(before, ",") || separators[i][0] != ';') {
            return slice_contains(before, ",") ? PART_STACK : PART_OUTPUT;
        }
    }
    return PART_NONE;
}

static uint32_t label_of_item(const LabelReader *self, Slice item, Slice place) {
    static const char *const substitutes[] = {"e", "E", "$", "&", "#", "_", "-", NULL};
    Automaton *automaton = self->automaton;
    Range range;
    if (is_declared(self, item)) {
        return label_of_name(automaton, item);
    }
    if (names_empty_move(item) ||
        slice_is_one_of(item, (const char *[]){"", "''", "@epsilon", NULL})) {
        return NONE;
    }
    if (slice_is_one_of(item, (const char *[]){"Σ", "\\Sigma", NULL})) {
        return ANY_SYMBOL;
    }
    if (self->declared_count > 0 && slice_is_one_of(item, substitutes)) {
        AUTOMATON_WARN(automaton, place,
                       "'%c' is not in the alphabet, so it is taken as the empty move",
                       item.data[0]);
        return NONE;
    }
    const uint32_t label = is_range(name_unescape(automaton->arena, item), &range)
                               ? label_of_characters(automaton, range)
                               : label_of_heading(automaton, item);
    if (self->declared_count > 0 && interner_count(&automaton->symbols) > self->declared_count) {
        AUTOMATON_FAIL(automaton, place, "the symbol '%s' is not in the alphabet",
                       abbreviate(automaton->arena, item));
    }
    return label;
}

static void add_item(LabelReader *self, Slice item, Slice place) {
    if (!is_declared(self, item)) {
        slice_unwrap(&item, "'", "'");
    }
    PUSH(self->automaton->arena, &self->labels, label_of_item(self, item, place));
}

// Whether it is "a b c", with one character in each word.
static bool is_spaced_list(Slice text) {
    bool is = slice_contains(text, " ");
    while (is && text.size > 0) {
        const Slice word = slice_take_until(&text, " ");
        is = word.size == 0 || slice_character_size(word) == word.size;
    }
    return is;
}

// The size of a character reference that stands for nothing, such as "&xyz;"; or else 1.
static size_t reference_size(Slice text) {
    size_t size = 1;
    while (text.data[0] == '&' && size < text.size &&
           (isalnum((unsigned char)text.data[size]) || text.data[size] == '#')) {
        size++;
    }
    return size > 1 && size < text.size && text.data[size] == ';' ? size + 1 : 1;
}

// An item runs to a separator, but it may be one, or be a class that holds one.
static Slice take_item(Slice *rest, const char *separators) {
    size_t size = 1;
    while (rest->data[0] == '[' && size < rest->size && !strchr("[] ", rest->data[size])) {
        size++;
    }
    size = size < rest->size && rest->data[size] == ']' ? size : reference_size(*rest);
    while (size < rest->size && !strchr(separators, rest->data[size])) {
        size += reference_size(slice_from(*rest, size));
    }
    const Slice item = slice_trim(slice_between(*rest, 0, size));
    *rest = slice_trim(slice_from(*rest, MIN(size + 1, rest->size)));
    return item;
}

// "a+b", "a ∪ b" or "a or b" with commas, if each operand is one character; else the text.
static Slice with_commas(Arena *arena, Slice text) {
    static const char *const unions[] = {"+", "∪", " or "};
    for (size_t i = 0; i < COUNT_OF(unions); i++) {
        Text list = {.arena = arena};
        bool fits = slice_contains(text, unions[i]) && text.data[text.size - 1] != '+';
        for (Slice rest = text; fits && rest.size > 0;) {
            const Slice operand = slice_trim(slice_take_until(&rest, unions[i]));
            fits = operand.size > 0 && slice_character_size(operand) == operand.size &&
                   operand.data[0] != ',';
            text_add(&list, list.size > 0 ? "," : "");
            text_add_slice(&list, operand);
        }
        if (fits) {
            return text_slice(&list);
        }
    }
    return text;
}

static void read_spelling(LabelReader *self, Slice text, Slice place) {
    Range range;
    if (text.size <= 1 || is_declared(self, text) || is_range(text, &range)) {
        add_item(self, text, place);
        return;
    }
    const Part part = foreign_part(text);
    if (part != PART_NONE) {
        refuse_machine(self->automaton, part, place);
    }
    Slice rest = text;
    slice_unwrap(&rest, "$", "$");
    slice_unwrap(&rest, "{", "}");
    rest = with_commas(self->automaton->arena, slice_trim(rest));
    const char *separators = slice_contains(rest, ",")   ? ",\n"
                             : slice_contains(rest, "|") ? "|\n"
                             : is_spaced_list(rest)      ? " \n"
                                                         : ";\n";
    do {
        add_item(self, rest.size > 0 ? take_item(&rest, separators) : text, place);
    } while (rest.size > 0);
}

void add_labelled_moves(LabelReader *self, uint32_t source, Slice text, uint32_t target,
                        Slice place) {
    const uint32_t spelling = intern(&self->spellings, text);
    if (spelling == self->ends.count) {
        read_spelling(self, text, place);
        PUSH(self->automaton->arena, &self->ends, self->labels.count);
    }
    for (uint32_t i = spelling > 0 ? self->ends.items[spelling - 1] : 0;
         i < self->ends.items[spelling]; i++) {
        automaton_move(self->automaton, source, self->labels.items[i], target);
    }
}

static bool is_spelled_by_others(const Interner *symbols, Slice word) {
    bool is = word.size > 0 && slice_character_size(word) < word.size;
    while (is && word.size > 0) {
        is = interner_has(symbols, slice_take_character(&word));
    }
    return is;
}

void label_reader_finish(LabelReader *self) {
    Automaton *automaton = self->automaton;
    const uint32_t count = interner_count(&automaton->symbols);
    uint32_t all = NONE;
    for (uint32_t i = 0; i < automaton->moves.count; i++) {
        uint32_t *label = &automaton->moves.items[i].label;
        if (*label == ANY_SYMBOL && all == NONE) {
            all = count > 0 ? intern_ids(&automaton->labels, ids_below(automaton->arena, count))
                            : label_of_name(automaton, slice_of("Σ"));
        }
        *label = *label == ANY_SYMBOL ? all : *label;
    }
    if (all != NONE && self->declared_count == 0) {
        AUTOMATON_WARN(automaton, slice_of("Σ"), "Σ is taken as %s",
                       count > 0 ? "any of the symbols that other labels have"
                                 : "one symbol, since no label has another");
    }
    for (uint32_t symbol = self->declared_count; symbol < count; symbol++) {
        const Slice word = interned(&automaton->symbols, symbol);
        if (is_spelled_by_others(&automaton->symbols, word)) {
            AUTOMATON_WARN(automaton, word,
                           "'%s' is taken as one symbol, not as a string or a list of them; commas "
                           "make a list",
                           abbreviate(automaton->arena, word));
            return;
        }
    }
}
