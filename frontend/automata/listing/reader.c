#include "frontend/automata/listing/reader.h"

#include "base/slice.h"

bool listing_take(ListingReader *self, ListingKind kind) {
    const bool found = self->next->kind == kind;
    self->next += found;
    return found;
}

bool listing_take_set(ListingReader *self, Names *words) {
    const Slice opening = self->next->text;
    words->count = 0;
    if (!listing_take(self, LISTING_OPEN_SET)) {
        return false;
    }
    for (; !listing_take(self, LISTING_CLOSE_SET); self->next++) {
        const ListingKind kind = self->next->kind;
        if (kind == LISTING_END || kind == LISTING_OPEN_SET) {
            AUTOMATON_FAIL(self->automaton, opening,
                           "expected '}' to close this set; a name with braces needs quotes");
        }
        if (kind != LISTING_COMMA && kind != LISTING_NEWLINE) {
            PUSH(self->automaton->arena, words, self->next->text);
        }
    }
    return true;
}

static bool means_nothing(Slice word) {
    return slice_is_one_of(
        word, (const char *[]){"∅", "Ø", "-", "\\emptyset", "\\varnothing", "none", "None", NULL});
}

void listing_declare(ListingReader *self, Part part, const Slice *words, uint32_t count) {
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

void listing_add_moves(ListingReader *self, Slice source, Slice symbol, const Slice *targets,
                       uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (!means_nothing(targets[i])) {
            describe_move(&self->description, source, symbol, targets[i], ORDER_KNOWN);
        }
    }
}
