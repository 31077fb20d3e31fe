#include "frontend/automata/listing/words.h"

#include "base/slice.h"

#include <string.h>

// Whether the words name the three fields of an edge list.
static bool read_header(ListingReader *self) {
    size_t columns[3] = {SIZE_MAX, SIZE_MAX, SIZE_MAX};
    for (uint32_t i = 0; i < self->left.count; i++) {
        const Part part = part_named(self->left.items[i]);
        if (part >= PART_NAME && part <= PART_TO) {
            columns[MAX(part, PART_FROM) - PART_FROM] = i;
        } else if (machine_with(part) && columns[0] != SIZE_MAX && columns[1] != SIZE_MAX) {
            refuse_machine(self->automaton, part, self->left.items[i]);
        }
    }
    if (MAX(columns[0], MAX(columns[1], columns[2])) == SIZE_MAX) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        self->columns[i] = columns[i];
        self->width = MAX(self->width, columns[i] + 1);
    }
    self->has_remarks = self->left.count > self->width;
    return true;
}

// Whether the words are the alphabet, perhaps with the empty move.
static bool lists_alphabet(const ListingReader *self, const Slice *words, uint32_t count) {
    uint32_t known = 0;
    for (uint32_t i = 0; i < count; i++) {
        const bool is_symbol = interner_has(&self->symbols, words[i]);
        if (!is_symbol && !names_empty_move(words[i])) {
            return false;
        }
        known += is_symbol;
    }
    return known > 0 && known == interner_count(&self->symbols);
}

// Whether the next line with words has at least that many, and is no statement of another kind.
static bool has_row_below(const ListingReader *self, uint32_t width) {
    const ListingToken *first = self->next;
    while (first->kind != LISTING_WORD && first->kind != LISTING_END) {
        first++;
    }
    uint32_t count = 0;
    for (const ListingToken *token = first; token->kind < LISTING_NEWLINE; token++) {
        count += token->kind <= LISTING_DASH;
    }
    return count >= width && !first->has_operator && !slice_equals(first->text, "δ") &&
           (first->text.size <= 2 || part_named(first->text) == PART_NONE);
}

// Whether the words head a table. With no alphabet to go by, that takes a caption such as "State".
static bool read_headings(ListingReader *self, Part caption) {
    const Names *words = &self->left;
    const Slice *word = words->items;
    const bool has_caption = caption == PART_TRANSITIONS || caption == PART_NAME;
    const bool is_loop =
        !has_caption && words->count == 3 &&
        (slice_compare(word[0], word[1]) == 0 || slice_compare(word[1], word[2]) == 0 ||
         slice_compare(word[0], word[2]) == 0);
    const bool fits = interner_count(&self->symbols) > 0
                          ? lists_alphabet(self, word + has_caption, words->count - has_caption)
                          : words->count > 2 &&
                                (caption == PART_NAME || slice_equals(word[0], "δ")) &&
                                has_row_below(self, words->count);
    if (!fits || is_loop || self->description.triples.count > 0) {
        return false;
    }
    for (uint32_t i = has_caption; i < words->count; i++) {
        PUSH(self->automaton->arena, &self->headings, words->items[i]);
    }
    return true;
}

void listing_read_row(ListingReader *self) {
    const Slice source = self->next++->text;
    for (uint32_t column = 0; column < self->headings.count; column++) {
        listing_take(self, LISTING_COMMA);
        if (!listing_take_set(self, &self->right)) {
            if (self->next->kind > LISTING_DASH) {
                AUTOMATON_FAIL(self->automaton, source, "this row is short; write '-' for no move");
            }
            PUSH(self->automaton->arena, &self->right, self->next++->text);
        }
        listing_add_moves(self, source, self->headings.items[column], self->right.items,
                          self->right.count);
    }
}

static bool is_title(const Names *words) {
    static const char *const kinds[] = {"DFA", "NFA", "automaton", "Automaton", "machine", NULL};
    bool is = false;
    for (uint32_t i = 0; i < words->count; i++) {
        is = is || slice_is_one_of(words->items[i], kinds);
    }
    return is;
}

// Whether blanks part the words into a state and two lists, as in "p a,b q".
static bool has_lists(const ListingReader *self) {
    return self->left.count > 3 && self->gaps.count == 2 && self->gaps.items[0] == 1;
}

static void read_lists(ListingReader *self) {
    const Slice *word = self->left.items;
    for (uint32_t middle = 1; middle < self->gaps.items[1]; middle++) {
        for (uint32_t last = self->gaps.items[1]; last < self->left.count; last++) {
            describe_move(&self->description, word[0], word[middle], word[last], ORDER_UNSTATED);
        }
    }
}

// The part that the first word names, unless that is rather a state, as q0 and f often are.
static Part bare_key(const ListingReader *self) {
    const Slice word = self->left.items[0];
    const Part part = part_named(word);
    const bool is_short = word.size <= 2 && word.data[0] != '\xCE';
    const bool recurs = interner_has(&self->later_words, word);
    const bool is_said =
        part != PART_NONE && part < PART_TRANSITIONS && self->description.lists[part].count > 0;
    const bool is_state = self->left.count == 3 || has_lists(self)
                              ? recurs || is_short
                              : self->left.count > 3 && is_short && (is_said || part == PART_START);
    return is_state ? PART_NONE : part;
}

// Whether the words are further members of the part that an earlier line named.
static bool continues_section(const ListingReader *self, Part key) {
    const bool may_be_edge = self->left.count == 3 || has_lists(self);
    return self->section != PART_NONE && (key == PART_NONE || self->left.items[0].size <= 2) &&
           (!may_be_edge || self->description.lists[self->section].count == 0);
}

// "start p", "accept states p q" or "edge p a q". A key that stands alone may open a section.
static void read_part(ListingReader *self, Part part) {
    const Slice *word = self->left.items;
    const uint32_t count = self->left.count;
    if (part == PART_TRANSITIONS && count == 4) {
        describe_move(&self->description, word[1], word[2], word[3], ORDER_UNSTATED);
        return;
    }
    self->section = count == 1 && part < PART_ACCEPTING ? part : PART_NONE;
    const bool says_state = count > 2 && part != PART_STATES && word[1].size <= strlen("states") &&
                            slice_starts_with(lower_case(self->automaton->arena, word[1]), "state");
    const uint32_t first = says_state ? 2 : 1;
    listing_declare(self, part, word + first, part < PART_TRANSITIONS ? count - first : 0);
}

// Returns whether the words are an edge, or several.
static bool read_edge(ListingReader *self) {
    const Slice *word = self->left.items;
    const uint32_t count = self->left.count;
    if (self->width > 0 && (count == self->width || (count > self->width && self->has_remarks))) {
        describe_move(&self->description, word[self->columns[0]], word[self->columns[1]],
                      word[self->columns[2]], ORDER_KNOWN);
    } else if (count == 3 && (self->has_begun || !is_title(&self->left))) {
        describe_move(&self->description, word[0], word[1], word[2], ORDER_UNSTATED);
    } else if (has_lists(self) && (self->has_begun || interner_has(&self->later_words, word[0]))) {
        read_lists(self);
    } else {
        return false;
    }
    return true;
}

void listing_read_words(ListingReader *self) {
    const Part key = bare_key(self);
    if (read_header(self) || (self->section == PART_NONE && read_headings(self, key))) {
        return;
    }
    if (continues_section(self, key)) {
        listing_declare(self, self->section, self->left.items, self->left.count);
    } else if (key != PART_NONE && key <= PART_TRANSITIONS) {
        read_part(self, key);
    } else if (!read_edge(self) && self->has_begun) {
        AUTOMATON_FAIL(
            self->automaton, self->left.items[0],
            "expected a part such as 'F = {q}', or a transition such as 'p, a -> q' or 'p a q'%s",
            self->left.count > 3
                ? "; one with more fields belongs to a transducer or a pushdown automaton"
                : "");
    }
}
