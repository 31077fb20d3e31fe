// A listing is a sequence of statements, in any order:
//
//   F = {p, q}    Accept states: p q    accept,p    M = ({p,q}, {a}, δ, p, {q})
//   δ(p, a) = q   p, a -> {q, r}        p -a-> q    p -> q : a, b    p: a -> q, b -> r
//   p a q         (p, a, q)             p a,b q     from,to,symbol
//
// A line of the symbols heads a table, whose rows follow.
#include "frontend/automata/listing/read.h"

#include "frontend/automata/common/description.h"
#include "frontend/automata/listing/tokens.h"
#include "frontend/automata/listing/words.h"

enum { MAX_KEY_WORDS = 5 };

static bool ends_line(const ListingToken *token) {
    return token->kind >= LISTING_NEWLINE;
}

// The part that the words at a token name, if ':' or '=' follows, perhaps after a remark such as
// "(Q)". `after` is NULL if none does.
static Part key_at(const ListingToken *first, const ListingToken **after) {
    const ListingToken *end = first;
    while (end->kind == LISTING_WORD && end - first < MAX_KEY_WORDS) {
        end++;
    }
    const bool has_remark =
        end->kind == LISTING_OPEN && end[1].kind == LISTING_WORD && end[2].kind == LISTING_CLOSE;
    const ListingToken *mark = has_remark ? end + 3 : end;
    *after = end > first && (mark->kind == LISTING_COLON || mark->kind == LISTING_EQUALS) ? mark + 1
                                                                                          : NULL;
    Part part = PART_NONE;
    for (; *after && part == PART_NONE && end > first; end--) {
        part = part_named((Slice){first->text.data, (size_t)(end[-1].text.data - first->text.data) +
                                                        end[-1].text.size});
    }
    return part;
}

// A set; or the words to the end of the line, or only one if a further statement follows there.
static void read_value(ListingReader *self, Names *words) {
    if (listing_take_set(self, words)) {
        self->next += self->next->kind == LISTING_WORD && slice_equals(self->next->text, ".");
        return;
    }
    for (; !ends_line(self->next) && self->next->kind != LISTING_CLOSE_SET &&
           !(words->count > 0 && self->next->has_operator);
         self->next++) {
        if (self->next->kind <= LISTING_DASH) {
            PUSH(self->automaton->arena, words, self->next->text);
        }
    }
}

static void read_declaration(ListingReader *self, Part part, Slice key) {
    if (machine_with(part)) {
        refuse_machine(self->automaton, part, key);
    }
    if (part == PART_EMPTY_MOVES && self->next[-1].has_operator) {
        AUTOMATON_FAIL(self->automaton, key,
                       "expected each empty move as a transition, such as 'p, ε -> q'");
    }
    self->section = part < PART_TRANSITIONS && ends_line(self->next) ? part : PART_NONE;
    const bool is_signature =
        self->next->kind == LISTING_WORD &&
        (slice_contains(self->next->text, "×") || slice_equals(self->next[1].text, "×"));
    if (part == PART_TRANSITIONS && !is_signature) {
        return;
    }
    if (part >= PART_TRANSITIONS) {
        while (!ends_line(self->next)) {
            self->next++;
        }
    } else if (slice_equals(key, "S")) {
        read_value(self, &self->capital_s);
    } else {
        read_value(self, &self->right);
        listing_declare(self, part, self->right.items, self->right.count);
    }
}

// M = (Q, Σ, δ, q0, F), where any but δ may be written out.
static void read_tuple(ListingReader *self, Slice name) {
    static const Part parts[] = {PART_STATES, PART_ALPHABET, PART_TRANSITIONS, PART_START,
                                 PART_ACCEPTING};
    for (size_t i = 0; !listing_take(self, LISTING_CLOSE); i++, listing_take(self, LISTING_COMMA)) {
        if (i == COUNT_OF(parts) ||
            (parts[i] == PART_TRANSITIONS && self->next->kind != LISTING_WORD)) {
            AUTOMATON_FAIL(self->automaton, name,
                           "expected five parts, as in (Q, Σ, δ, q0, F), with the transitions "
                           "below; pushdown automata, Turing machines and transducers have more");
        }
        if (listing_take_set(self, &self->right)) {
            listing_declare(self, parts[i], self->right.items, self->right.count);
        } else if (!listing_take(self, LISTING_WORD)) {
            AUTOMATON_FAIL(self->automaton, self->next->text, "expected a name or a set");
        } else if (parts[i] == PART_START) {
            self->tuple_start = self->next[-1].text;
        }
    }
}

// After the operator. `left` has the source, and the symbols unless they come last.
static void read_arrow(ListingReader *self, bool is_function) {
    const Names *left = &self->left;
    Names *right = &self->right;
    const Slice place = self->next[-1].text;
    if (is_function && left->count > 2) {
        refuse_machine(self->automaton, PART_STACK, left->items[2]);
    }
    if (left->count > 1 && self->next->kind == LISTING_OPEN) {
        AUTOMATON_FAIL(self->automaton, self->next->text,
                       "expected a state or a set; a move to a pair or more belongs to a "
                       "transducer, a pushdown automaton or a Turing machine");
    }
    read_value(self, right);
    if (left->count == 0 || (left->count == 1 && right->count < 2)) {
        AUTOMATON_FAIL(self->automaton, place,
                       "expected a state, a symbol and a state, as in 'p, a -> q'");
    }
    for (uint32_t i = 1; i < left->count; i++) {
        listing_add_moves(self, left->items[0], left->items[i], right->items, right->count);
    }
    if (left->count == 1) {
        const bool has_filler = right->count > 2 && part_named(right->items[1]) == PART_SYMBOL;
        for (uint32_t i = has_filler ? 2 : 1; i < right->count; i++) {
            listing_add_moves(self, left->items[0], right->items[i], right->items, 1);
        }
    }
}

// Two commas in a row leave an empty field, which is the empty move.
static void gather_left(ListingReader *self) {
    Names *left = &self->left;
    for (; !ends_line(self->next) && self->next->kind != LISTING_ARROW &&
           self->next->kind != LISTING_EQUALS;
         self->next++) {
        const ListingToken *token = self->next;
        const bool is_empty = token->kind == LISTING_COMMA && token[1].kind == LISTING_COMMA &&
                              left->count == 1 && token[2].kind == LISTING_WORD;
        if (token->kind == LISTING_CLOSE && left->count >= 3 && !token->has_operator) {
            return;
        }
        if (token->kind == LISTING_WORD || is_empty ||
            (token->kind == LISTING_DASH && !token->has_operator && left->count > 0)) {
            if (left->count > 0 && token[-1].kind <= LISTING_DASH) {
                PUSH(self->automaton->arena, &self->gaps, left->count);
            }
            PUSH(self->automaton->arena, left,
                 (Slice){token->text.data, is_empty ? 0 : token->text.size});
        }
    }
}

// `source` has NULL data unless the line began with "state:".
static void read_transition(ListingReader *self, Slice source) {
    const bool is_function =
        self->next[1].kind == LISTING_OPEN &&
        (part_named(self->next->text) == PART_TRANSITIONS || self->next->text.size == 1) &&
        self->next->has_operator;
    self->next += is_function;
    self->left.count = self->gaps.count = 0;
    if (source.data) {
        PUSH(self->automaton->arena, &self->left, source);
    }
    gather_left(self);
    if (listing_take(self, LISTING_ARROW) || listing_take(self, LISTING_EQUALS)) {
        self->section = PART_NONE;
        read_arrow(self, is_function);
    } else if (self->left.count > (source.data != NULL)) {
        listing_read_words(self);
    }
}

static void read_statement(ListingReader *self) {
    const ListingToken *first = self->next;
    const ListingToken *after = NULL;
    const Part part = key_at(first, &after);
    const bool lists_moves = after && after[-1].kind == LISTING_COLON && after == first + 2 &&
                             after[-1].has_operator && part != PART_TRANSITIONS &&
                             after[1].kind != LISTING_EQUALS;
    if (lists_moves) {
        for (self->next = after; !ends_line(self->next);) {
            read_transition(self, first->text);
        }
    } else if (after && part != PART_NONE) {
        self->next = after;
        read_declaration(self, part, first->text);
    } else if (after && after[-1].kind == LISTING_EQUALS && after->kind == LISTING_OPEN) {
        self->next = after + 1;
        read_tuple(self, first->text);
    } else if (self->headings.count > 0) {
        listing_read_row(self);
    } else {
        read_transition(self, (Slice){0});
    }
}

// Whether some line names a part of an automaton, as "F = {q}" and "start,q" do, or has an arrow
// between names.
static bool is_listing(ListingTokens tokens) {
    bool is = false;
    for (uint32_t i = 0; !is && i + 1 < tokens.count; i++) {
        const ListingToken *token = &tokens.items[i];
        const ListingToken *after = NULL;
        const Part keyed = key_at(token, &after);
        const Part bare =
            token->kind == LISTING_WORD && token->text.size > 2 && (i == 0 || ends_line(token - 1))
                ? part_named(token->text)
                : PART_NONE;
        is = (keyed != PART_NONE && keyed < PART_TRANSITIONS) || bare == PART_START ||
             bare == PART_FROM ||
             (token->kind != LISTING_NEWLINE && token->kind != LISTING_COMMA &&
              token[1].kind == LISTING_ARROW) ||
             (token->kind == LISTING_CLOSE && token[1].kind == LISTING_EQUALS);
    }
    return is;
}

// Until then, a line that makes no sense is a title.
static bool has_read_anything(const ListingReader *self) {
    bool has = self->description.triples.count > 0 || self->width > 0 || self->section != PART_NONE;
    for (size_t part = 0; part < COUNT_OF(self->description.lists); part++) {
        has = has || self->description.lists[part].count > 0;
    }
    return has;
}

bool read_listing(Automaton *automaton) {
    Arena *arena = automaton->arena;
    const ListingTokens tokens = listing_tokens(arena, automaton->source->text);
    if (!is_listing(tokens)) {
        return false;
    }
    ListingReader self = {.automaton = automaton,
                          .next = tokens.items,
                          .description = {.automaton = automaton},
                          .later_words = interner_make(arena),
                          .symbols = interner_make(arena)};
    bool is_later = false;
    for (const ListingToken *token = tokens.items; token->kind != LISTING_END; token++) {
        if (token->kind == LISTING_WORD && is_later) {
            intern(&self.later_words, token->text);
        }
        is_later = token->kind == LISTING_WORD || (is_later && !ends_line(token));
    }
    while (self.next->kind != LISTING_END) {
        if (self.next->kind != LISTING_WORD ||
            slice_is_one_of(self.next->text, (const char *[]){"*", "where", "and", NULL})) {
            self.next++;
            continue;
        }
        read_statement(&self);
        self.has_begun = has_read_anything(&self);
    }
    const bool has_start = self.description.lists[PART_START].count > 0;
    listing_declare(&self, has_start || self.tuple_start.data ? PART_STATES : PART_START,
                    self.capital_s.items, self.capital_s.count);
    listing_declare(&self, PART_START, &self.tuple_start, !has_start && self.tuple_start.data);
    description_finish(&self.description, "name one in a line such as 'start: q0'");
    return true;
}
