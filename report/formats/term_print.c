// Printing a term, with a stack of what is still to come in place of recursion.
#include "analysis/terms.h"
#include "frontend/alphabet.h"

#include <string.h>
#include <unictype.h>

// How tightly what stands around a term binds.
typedef enum { IN_CHOICE, IN_SEQUENCE, IN_REPEAT } Binding;

typedef struct {
    const char *text; // if not NULL, printed in place of a term
    uint32_t term;
    Binding binding;
} Item;

typedef struct {
    Text *output;
    const Terms *terms;
    Notation notation;
    VECTOR(Item) items; // of the current term, in order
} Printer;

static void add_character(Printer *self, uint32_t character, const char *special) {
    static const char controls[] = "\t\n\r";
    const char *control =
        character < ' ' ? memchr(controls, (int)character, sizeof controls - 1) : NULL;
    const bool ascii = character <= INT8_MAX;
    if (self->notation.textbook) {
        const bool plain = ascii ? uc_is_alnum(character) && character != 'U'
                                 : uc_is_alpha(character) && character != 0x3B5 &&
                                       character != 0x3BB && character != 0x3F5 &&
                                       character != 0x39B && character != 0x3A3;
        text_add(self->output, plain ? "" : "\\");
        text_add_character(self->output, character);
    } else if (control) {
        text_printf(self->output, "\\%c", "tnr"[control - controls]);
    } else if (ascii ? character < ' ' || character > '~'
                     : self->notation.bytes || !uc_is_general_category(character, UC_CATEGORY_L)) {
        text_printf(self->output, character < BYTE_COUNT ? "\\x%02x" : "\\x{%x}", character);
    } else {
        const bool leads = character == '-' && self->output->size == 0; // it would look like a flag
        text_add(self->output, leads || (ascii && strchr(special, (int)character)) ? "\\" : "");
        text_add_character(self->output, character);
    }
}

static void add_class(Printer *self, Ranges set) {
    static const Range characters[] = {{0, 0xD7FF}, {0xE000, MAX_CHARACTER}};
    RangeVector others = {0};
    ranges_add_difference(self->terms->arena, &others,
                          self->notation.bytes ? (Ranges){&(Range){0, BYTE_COUNT - 1}, 1}
                                               : (Ranges){characters, 2},
                          set);
    if (others.count == 0 ||
        (others.count == 1 && others.items[0].low == '\n' && others.items[0].high == '\n')) {
        text_add(self->output, others.count == 0 ? "(?s:.)" : ".");
        return;
    }
    const bool negated = others.count < set.count;
    set = negated ? ranges_of(&others) : set;
    text_add(self->output, negated ? "[^" : "[");
    for (const Range *range = set.items; range < set.items + set.count; range++) {
        add_character(self, range->low, "\\[]^-&");
        text_add(self->output, range->high > range->low + 1 ? "-" : "");
        if (range->high > range->low) {
            add_character(self, range->high, "\\[]^-&");
        }
    }
    text_add(self->output, "]");
}

static void add_set(Printer *self, Ranges set, Binding binding) {
    const bool several = set.count > 1 || set.items[0].low < set.items[0].high;
    if (several && !self->notation.textbook) {
        add_class(self, set);
        return;
    }
    text_add(self->output, several && binding > IN_CHOICE ? "(" : "");
    FOR_EACH_MEMBER (character, set) {
        text_add(self->output, character > set.items[0].low ? "|" : "");
        add_character(self, character, "\\.[]{}()*+?|^$&~");
    }
    text_add(self->output, several && binding > IN_CHOICE ? ")" : "");
}

static void then_text(Printer *self, const char *text) {
    PUSH(self->terms->arena, &self->items, (Item){text, NONE, IN_CHOICE});
}

static void then_term(Printer *self, uint32_t term, Binding binding) {
    PUSH(self->terms->arena, &self->items, (Item){NULL, term, binding});
}

// Whether the part at `star` is a star, and the parts beside it from `first` on spell its body.
static bool repeats_at(const Terms *terms, Ids parts, uint32_t star, uint32_t first) {
    if (star >= parts.count || term_kind(terms, parts.items[star]) != TERM_STAR) {
        return false;
    }
    const Ids body = term_as(terms, TERM_SEQUENCE, term_parts(terms, parts.items[star]).items);
    const uint32_t room = first < star ? star - first : parts.count - first;
    return (first < star ? room == body.count : room >= body.count) &&
           ids_equal(body, (Ids){parts.items + first, body.count});
}

// Writes xx* and x*x as x+, and a run as x{n}, where that is shorter. Returns the next place.
static uint32_t then_parts(Printer *self, Ids parts, uint32_t place) {
    enum { LOOKAHEAD = 32 };
    const Terms *terms = self->terms;
    const uint32_t term = parts.items[place];
    for (uint32_t star = place; !self->notation.textbook && star < place + LOOKAHEAD; star++) {
        if (repeats_at(terms, parts, star, star == place ? place + 1 : place)) {
            const uint32_t *body = term_parts(terms, parts.items[star]).items;
            then_term(self, *body, IN_REPEAT);
            then_text(self, "+");
            return place + 1 + term_as(terms, TERM_SEQUENCE, body).count;
        }
    }
    uint32_t run = 1;
    while (!self->notation.textbook && place + run < parts.count &&
           parts.items[place + run] == term) {
        run++;
    }
    const Ranges set =
        term_kind(terms, term) == TERM_SET ? term_characters(terms, term) : (Ranges){0};
    const bool counted = run > (set.count == 1 && set.items[0].low == set.items[0].high ? 4 : 1);
    then_term(self, term, counted ? IN_REPEAT : IN_SEQUENCE);
    then_text(self, counted ? arena_printf(terms->arena, "{%u}", run) : "");
    return place + (counted ? run : 1);
}

static void then_choice(Printer *self, Ids parts, Binding binding) {
    const bool optional = parts.items[0] == EMPTY_TERM && !self->notation.textbook;
    const bool lone = optional && parts.count == 2;
    const bool grouped = optional ? !lone : binding > IN_CHOICE;
    then_text(self, optional && binding == IN_REPEAT ? "(" : "");
    then_text(self, grouped ? "(" : "");
    for (uint32_t i = optional; i < parts.count; i++) {
        then_text(self, i > (uint32_t)optional ? "|" : "");
        then_term(self, parts.items[i], lone ? IN_REPEAT : IN_CHOICE);
    }
    then_text(self, grouped ? ")" : "");
    then_text(self, !optional ? "" : binding == IN_REPEAT ? "?)" : "?");
}

static void expand(Printer *self, Item item) {
    const TermKind kind = term_kind(self->terms, item.term);
    const Ids parts = term_parts(self->terms, item.term);
    const bool grouped = item.binding == IN_REPEAT || item.term == EMPTY_TERM;
    if (kind == TERM_SET) {
        add_set(self, term_characters(self->terms, item.term), item.binding);
    } else if (kind == TERM_CHOICE) {
        then_choice(self, parts, item.binding);
    } else {
        then_text(self, grouped ? "(" : "");
        for (uint32_t place = 0; kind == TERM_SEQUENCE && place < parts.count;) {
            place = then_parts(self, parts, place);
        }
        if (kind == TERM_STAR) {
            then_term(self, parts.items[0], IN_REPEAT);
            then_text(self, "*");
        }
        then_text(self, grouped ? ")" : "");
    }
}

void term_print(Text *output, const Terms *terms, uint32_t term, Notation notation) {
    Printer self = {output, terms, notation, {0}};
    VECTOR(Item) stack = {0};
    const char *nothing = notation.textbook ? "∅" : "[^\\s\\S]";
    PUSH(terms->arena, &stack, (Item){term == NONE ? nothing : NULL, term, IN_CHOICE});
    while (stack.count > 0) {
        const Item item = POP(&stack);
        if (item.text) {
            text_add(output, item.text);
        } else {
            expand(&self, item);
        }
        while (self.items.count > 0) {
            const Item later = POP(&self.items);
            PUSH(terms->arena, &stack, later);
        }
    }
}
