// A listing is a sequence of statements, in any order:
//
//   F = {p, q}    Accept states: p q    accept,p    M = ({p,q}, {a}, δ, p, {q})
//   δ(p, a) = q   p, a -> {q, r}        p -a-> q    p -> q : a, b    p: a -> q, b -> r
//   p a q         (p, a, q)             p a,b q     from,to,symbol
//
// A line of the alphabet's symbols heads a table, whose rows follow.
#include "frontend/formats/listing.h"

#include "frontend/automata/description.h"
#include "frontend/formats/listing_tokens.h"

enum { MAX_KEY_WORDS = 5 };

typedef struct {
    Automaton *automaton;
    const ListingToken *next;
    Description description;
    Interner later_words; // those that stand first on no line, and so may be states
    Interner symbols;
    Names left; // of the current statement
    Names right;
    IdVector gaps;     // the words of `left` that no comma stands before
    Names capital_s;   // which is the states if something else is the start
    Slice tuple_start; // as "M = (Q, Σ, δ, q0, F)" calls it
    Part section;      // whose members follow on lines of their own
    Names headings;    // of the current table
    size_t columns[3]; // of the source, the symbol and the target
    size_t width;      // of an edge list with a header; else 0
    bool has_remarks;  // in further columns of an edge list
    bool has_begun;
} Reader;

static bool take(Reader *self, ListingKind kind) {
    const bool found = self->next->kind == kind;
    self->next += found;
    return found;
}

static bool ends_line(const ListingToken *token) {
    return token->kind >= LISTING_NEWLINE;
}

static bool means_nothing(Slice word) {
    return slice_is_one_of(
        word, (const char *[]){"∅", "Ø", "-", "\\emptyset", "\\varnothing", "none", "None", NULL});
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

static void read_set(Reader *self, Names *words) {
    const Slice opening = self->next[-1].text;
    for (; !take(self, LISTING_CLOSE_SET); self->next++) {
        const ListingKind kind = self->next->kind;
        if (kind == LISTING_END || kind == LISTING_OPEN_SET) {
            AUTOMATON_FAIL(self->automaton, opening,
                           "expected '}' to close this set; a name with braces needs quotes");
        }
        if (kind != LISTING_COMMA && kind != LISTING_NEWLINE) {
            PUSH(self->automaton->arena, words, self->next->text);
        }
    }
}

// A set; or the words to the end of the line, or only one if a further statement follows there.
static void read_value(Reader *self, Names *words) {
    words->count = 0;
    if (take(self, LISTING_OPEN_SET)) {
        read_set(self, words);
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

static void declare(Reader *self, Part part, const Slice *words, uint32_t count) {
    self->description.has_accepting |= part == PART_ACCEPTING;
    for (uint32_t i = 0; i < count; i++) {
        if (part == PART_ALPHABET) {
            intern(&self->symbols, words[i]);
        }
        if (part == PART_ALPHABET || count > 1 || !means_nothing(words[i])) {
            describe_part(&self->description, part, words[i]);
        }
    }
}

static void read_declaration(Reader *self, Part part, Slice key) {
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
        declare(self, part, self->right.items, self->right.count);
    }
}

// M = (Q, Σ, δ, q0, F), where any but δ may be written out.
static void read_tuple(Reader *self, Slice name) {
    static const Part parts[] = {PART_STATES, PART_ALPHABET, PART_TRANSITIONS, PART_START,
                                 PART_ACCEPTING};
    for (size_t i = 0; !take(self, LISTING_CLOSE); i++, take(self, LISTING_COMMA)) {
        if (i == COUNT_OF(parts) ||
            (parts[i] == PART_TRANSITIONS && self->next->kind != LISTING_WORD)) {
            AUTOMATON_FAIL(self->automaton, name,
                           "expected five parts, as in (Q, Σ, δ, q0, F), with the transitions "
                           "below; pushdown automata, Turing machines and transducers have more");
        }
        self->right.count = 0;
        if (take(self, LISTING_OPEN_SET)) {
            read_set(self, &self->right);
            declare(self, parts[i], self->right.items, self->right.count);
        } else if (!take(self, LISTING_WORD)) {
            AUTOMATON_FAIL(self->automaton, self->next->text, "expected a name or a set");
        } else if (parts[i] == PART_START) {
            self->tuple_start = self->next[-1].text;
        }
    }
}

static void add_moves(Reader *self, Slice source, const Names *symbols, uint32_t first_symbol,
                      const Names *targets) {
    for (uint32_t i = first_symbol; i < symbols->count; i++) {
        for (uint32_t j = 0; j < targets->count; j++) {
            if (!means_nothing(targets->items[j])) {
                describe_move(&self->description, source, symbols->items[i], targets->items[j],
                              ORDER_KNOWN);
            }
        }
    }
}

// After the operator. `left` has the source, and the symbols unless they come last.
static void read_arrow(Reader *self, bool is_function) {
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
    if (left->count > 1) {
        add_moves(self, left->items[0], left, 1, right);
    } else {
        const bool has_filler = right->count > 2 && part_named(right->items[1]) == PART_SYMBOL;
        add_moves(self, left->items[0], right, has_filler ? 2 : 1, &(Names){right->items, 1, 1});
    }
}

// Whether the words name the three fields of an edge list.
static bool read_header(Reader *self) {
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
static bool lists_alphabet(const Reader *self, const Slice *words, uint32_t count) {
    uint32_t known = 0;
    for (uint32_t i = 0; i < count; i++) {
        const bool is_symbol = interner_find(&self->symbols, words[i]) != NONE;
        if (!is_symbol && !names_empty_move(words[i])) {
            return false;
        }
        known += is_symbol;
    }
    return known > 0 && known == interner_count(&self->symbols);
}

// Whether the words head a table. With no alphabet to go by, that takes a caption such as "State".
static bool read_headings(Reader *self, Part caption) {
    const Names *words = &self->left;
    const Slice *word = words->items;
    const bool has_caption = caption == PART_TRANSITIONS || caption == PART_NAME;
    const bool is_loop =
        !has_caption && words->count == 3 &&
        (slice_compare(word[0], word[1]) == 0 || slice_compare(word[1], word[2]) == 0 ||
         slice_compare(word[0], word[2]) == 0);
    const bool fits =
        interner_count(&self->symbols) > 0
            ? lists_alphabet(self, word + has_caption, words->count - has_caption)
            : words->count > 1 && (caption == PART_NAME || slice_equals(word[0], "δ"));
    if (!fits || is_loop || self->description.triples.count > 0) {
        return false;
    }
    for (uint32_t i = has_caption; i < words->count; i++) {
        PUSH(self->automaton->arena, &self->headings, words->items[i]);
    }
    return true;
}

static void read_row(Reader *self) {
    const Slice source = self->next++->text;
    for (uint32_t column = 0; column < self->headings.count; column++) {
        take(self, LISTING_COMMA);
        self->right.count = 0;
        if (take(self, LISTING_OPEN_SET)) {
            read_set(self, &self->right);
        } else if (self->next->kind <= LISTING_DASH) {
            PUSH(self->automaton->arena, &self->right, self->next++->text);
        } else {
            AUTOMATON_FAIL(self->automaton, source, "this row is short; write '-' for no move");
        }
        add_moves(self, source, &(Names){self->headings.items + column, 1, 1}, 0, &self->right);
    }
}

static bool is_title(const Names *words) {
    static const char *const kinds[] = {"DFA", "NFA", "automaton", "Automaton", "machine", NULL};
    bool is = words->count != 3;
    for (uint32_t i = 0; i < words->count; i++) {
        is = is || slice_is_one_of(words->items[i], kinds);
    }
    return is;
}

// Whether blanks part the words into a state and two lists, as in "p a,b q".
static bool has_lists(const Reader *self) {
    return self->left.count > 3 && self->gaps.count == 2 && self->gaps.items[0] == 1;
}

static void read_lists(Reader *self) {
    const Slice *word = self->left.items;
    for (uint32_t middle = 1; middle < self->gaps.items[1]; middle++) {
        for (uint32_t last = self->gaps.items[1]; last < self->left.count; last++) {
            describe_move(&self->description, word[0], word[middle], word[last], ORDER_UNSTATED);
        }
    }
}

// The part that the first word names, unless that is rather a state, as q0 and f often are.
static Part bare_key(const Reader *self) {
    const Slice word = self->left.items[0];
    const Part part = part_named(word);
    const bool is_short = word.size <= 2 && word.data[0] != '\xCE';
    const bool recurs = interner_find(&self->later_words, word) != NONE;
    const bool is_said =
        part != PART_NONE && part < PART_TRANSITIONS && self->description.lists[part].count > 0;
    const bool is_state = self->left.count == 3 || has_lists(self)
                              ? recurs || is_short
                              : self->left.count > 3 && is_short && (is_said || part == PART_START);
    return is_state ? PART_NONE : part;
}

// A statement without an operator.
static void read_words(Reader *self) {
    const Names *words = &self->left;
    const Slice *word = words->items;
    const Part part = bare_key(self);
    if (read_header(self) || (self->section == PART_NONE && read_headings(self, part))) {
        return;
    }
    if (self->section != PART_NONE &&
        ((words->count != 3 && !has_lists(self)) ||
         self->description.lists[self->section].count == 0) &&
        (part == PART_NONE || word[0].size <= 2)) {
        declare(self, self->section, word, words->count);
    } else if (part == PART_TRANSITIONS && words->count == 4) {
        describe_move(&self->description, word[1], word[2], word[3], ORDER_UNSTATED);
    } else if (part != PART_NONE && part <= PART_TRANSITIONS) {
        const uint32_t first =
            words->count > 2 && part != PART_STATES &&
                    slice_starts_with(lower_case(self->automaton->arena, word[1]), "state") &&
                    word[1].size <= 6
                ? 2
                : 1;
        self->section = words->count == 1 && part < PART_TRANSITIONS && part != PART_ACCEPTING
                            ? part
                            : PART_NONE;
        declare(self, part, word + first, part < PART_TRANSITIONS ? words->count - first : 0);
    } else if (self->width > 0 &&
               (words->count == self->width || (words->count > self->width && self->has_remarks))) {
        describe_move(&self->description, word[self->columns[0]], word[self->columns[1]],
                      word[self->columns[2]], ORDER_KNOWN);
    } else if (words->count == 3 && (self->has_begun || !is_title(words))) {
        describe_move(&self->description, word[0], word[1], word[2], ORDER_UNSTATED);
    } else if (has_lists(self) &&
               (self->has_begun || interner_find(&self->later_words, word[0]) != NONE)) {
        read_lists(self);
    } else if (self->has_begun) {
        AUTOMATON_FAIL(
            self->automaton, word[0],
            "expected a part such as 'F = {q}', or a transition such as 'p, a -> q' or 'p a q'%s",
            words->count > 3
                ? "; one with more fields belongs to a transducer or a pushdown automaton"
                : "");
    }
}

// Two commas in a row leave an empty field, which is the empty move.
static void gather_left(Reader *self) {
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
static void read_transition(Reader *self, Slice source) {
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
    if (take(self, LISTING_ARROW) || take(self, LISTING_EQUALS)) {
        self->section = PART_NONE;
        read_arrow(self, is_function);
    } else if (self->left.count > (source.data != NULL)) {
        read_words(self);
    }
}

static void read_statement(Reader *self) {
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
    } else if (part != PART_NONE) {
        self->next = after;
        read_declaration(self, part, first->text);
    } else if (after && after[-1].kind == LISTING_EQUALS && after->kind == LISTING_OPEN) {
        self->next = after + 1;
        read_tuple(self, first->text);
    } else if (self->headings.count > 0) {
        read_row(self);
    } else {
        read_transition(self, (Slice){0});
    }
}

bool is_listing(Arena *arena, Slice text) {
    const ListingTokens tokens = listing_tokens(arena, text);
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
    arena_release(arena, tokens.items);
    return is;
}

// Until then, a line that makes no sense is a title.
static bool has_read_anything(const Reader *self) {
    bool has = self->description.triples.count > 0 || self->width > 0 || self->section != PART_NONE;
    for (size_t part = 0; part < COUNT_OF(self->description.lists); part++) {
        has = has || self->description.lists[part].count > 0;
    }
    return has;
}

void read_listing(Automaton *automaton) {
    Arena *arena = automaton->arena;
    const ListingTokens tokens = listing_tokens(arena, automaton->source->text);
    Reader self = {.automaton = automaton,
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
    declare(&self, has_start || self.tuple_start.data ? PART_STATES : PART_START,
            self.capital_s.items, self.capital_s.count);
    declare(&self, PART_START, &self.tuple_start, !has_start && self.tuple_start.data);
    description_finish(&self.description, "name one in a line such as 'start: q0'");
}
