#include "prefilter/sets/spelling.h"

#include "base/failure.h"

// More or longer strings wake a rule less often, and take room and time to verify. Exact ones
// spare the rule its automaton, so there may be more of them.
enum { MAX_STRINGS = 128, MAX_INEXACT = 24, MAX_EXACT_STRINGS = 256 };

// Counters of two bytes. Fewer would let the patterns of a long list share them.
enum { MENTION_SLOTS = 1 << 18 };

// A string this rare is not worth splitting into several.
#define RARE_ENOUGH 2e-6

Speller speller_make(Arena *arena, const Nfa *nfa, const Mentions *mentions) {
    const Speller self = {.arena = arena,
                          .nfa = nfa,
                          .mentions = mentions,
                          .labels = NEW_ARRAY(arena, ByteSet, interner_count(nfa->sets)),
                          .closure = closure_make(arena, nfa, false)};
    for (uint32_t label = 0; label < interner_count(nfa->sets); label++) {
        byte_set_add_ranges(&self.labels[label], nfa_symbols(nfa, label));
    }
    return self;
}

static uint32_t mention_slot(const char *bytes) {
    uint64_t word = 0;
    for (int i = 0; i < 4; i++) {
        word = word << 8 | ((unsigned char)bytes[i] | 0x20U);
    }
    return hash_mix(0, word) % MENTION_SLOTS;
}

Mentions mentions_make(Arena *arena) {
    const double past_ascii = 0.01; // a rule that spells such a byte has texts full of them
    Mentions mentions = {.counts = NEW_ARRAY(arena, uint16_t, MENTION_SLOTS)};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        ByteSet one = {0};
        byte_set_add(&one, byte);
        mentions.byte_shares[byte] = byte <= INT8_MAX ? byte_set_frequency(&one) : past_ascii;
    }
    return mentions;
}

void mentions_add(Mentions *mentions, Slice pattern) {
    mentions->rule_count++;
    for (size_t at = 0; at + 4 <= pattern.size; at++) {
        uint16_t *count = &mentions->counts[mention_slot(pattern.data + at)];
        *count = (uint16_t)MIN(*count + 1, UINT16_MAX);
    }
}

// Neighbouring bytes are far from independent, so each after the first tells less.
static double share_after(const Speller *self, double share, uint32_t byte) {
    const double own = self->mentions->byte_shares[byte];
    return share * (share < 1 ? 2 * own + 0.02 : own);
}

// A key of two or three bytes also fills the filter, for all the others.
static double share_of_key(const Speller *self, const char *key, uint32_t size) {
    const double mentioned = 0.002; // of a string that all rules mention
    double share = 1;
    double mentions = 0;
    for (uint32_t i = 0; i < size; i++) {
        share = share_after(self, share, (unsigned char)key[i]);
        mentions +=
            i + 4 <= size ? self->mentions->counts[mention_slot(key + i)] / (size - 3.0) : 0;
    }
    return share + mentioned * MAX(mentions - 1, 0) / MAX(self->mentions->rule_count, 100) +
           STRING_COST * (size == 2   ? 500
                          : size == 3 ? 100
                          : size == 4 ? 10
                                      : 1);
}

// The buffers have room for MAX_ATOM bytes.
static Atom atom_of(const Speller *self, uint32_t id, char *bytes, char *cases) {
    const uint32_t length = self->prefixes.items[id].length;
    for (const Prefix *prefix = &self->prefixes.items[id]; prefix->length > 0;
         prefix = &self->prefixes.items[prefix->parent]) {
        bytes[prefix->length - 1] = (char)prefix->byte;
        cases[prefix->length - 1] = (char)prefix->cases;
    }
    const uint32_t size = MIN(length, KEY_SIZE);
    Atom atom = {{bytes, length}, {cases, length}, size, UNCUTTABLE};
    for (uint32_t end = size; length >= MIN_ATOM && end <= length; end++) {
        const double share = share_of_key(self, bytes + end - size, size);
        atom.key_end = share < 0.9 * atom.share ? end : atom.key_end;
        atom.share = share < 0.9 * atom.share ? share : atom.share;
    }
    return atom;
}

// The bytes that the closure can read, less each capital that goes just where its small letter
// does.
static ByteSet next_bytes(const Speller *self, ByteSet *caseless) {
    const uint64_t capitals = 0x7FFFFFE; // in the second word
    uint64_t alike = capitals;
    ByteSet all = {0};
    for (uint32_t i = 0; i < self->closure.move_count; i++) {
        const ByteSet *own = &self->labels[self->closure.moves[i].label];
        all = byte_set_union(all, own);
        alike &= ~(own->words[1] ^ own->words[1] >> 32);
    }
    all.words[1] &= ~alike;
    *caseless = (ByteSet){{0, alike << 32}};
    return all;
}

static void extend(Speller *self, uint32_t id, uint32_t byte, bool is_caseless) {
    const Prefix parent = self->prefixes.items[id];
    const uint32_t first = self->states.count;
    for (uint32_t i = 0; i < self->closure.move_count; i++) {
        if (byte_set_has(&self->labels[self->closure.moves[i].label], byte)) {
            PUSH(self->arena, &self->states, self->closure.moves[i].target);
        }
    }
    PUSH(self->arena, &self->prefixes,
         (Prefix){id, parent.length + 1, (uint8_t)byte, is_caseless ? 0x20 : 0,
                  share_after(self, parent.share, byte), first, self->states.count - first});
}

void spell(Speller *self, Ids states, bool whole) {
    self->prefixes.count = self->states.count = self->finished.count = 0;
    self->all_accept = true;
    for (uint32_t i = 0; i < states.count; i++) {
        PUSH(self->arena, &self->states, states.items[i]);
    }
    PUSH(self->arena, &self->prefixes, (Prefix){NONE, 0, 0, 0, 1, 0, states.count});
    for (uint32_t id = 0; id < self->prefixes.count && (self->all_accept || !whole); id++) {
        const Prefix prefix = self->prefixes.items[id];
        closure_begin(&self->closure, ALWAYS);
        closure_add(&self->closure,
                    (Ids){self->states.items + prefix.first_state, prefix.state_count});
        spend_steps(self->arena, self->closure.state_count);
        ByteSet caseless;
        const ByteSet bytes = next_bytes(self, &caseless);
        const uint32_t branches = byte_set_size(&bytes);
        const uint32_t strings = self->finished.count + self->prefixes.count - id - 1 + branches;
        const bool goes_on =
            whole ? prefix.length < MAX_ATOM && strings <= MAX_EXACT_STRINGS &&
                        (branches <= 4 || prefix.length < KEY_SIZE)
                  : prefix.length < MAX_INEXACT && strings <= MAX_STRINGS &&
                        (branches <= 1 || (prefix.share > RARE_ENOUGH * branches &&
                                           (branches <= MAX_BRANCHES || prefix.length == 1)));
        if (self->closure.rule_count > 0 || !goes_on) {
            self->all_accept = self->all_accept && self->closure.rule_count > 0;
            PUSH(self->arena, &self->finished, id);
            continue;
        }
        for (uint32_t word = 0; word < COUNT_OF(bytes.words); word++) {
            for (uint32_t byte = 64 * word;
                 byte < 64 * word + 64 && bytes.words[word] >> byte % 64 != 0; byte++) {
                if (byte_set_has(&bytes, byte)) {
                    extend(self, id, byte, byte_set_has(&caseless, byte));
                }
            }
        }
    }
}

double price_of_strings(const Speller *self) {
    char bytes[MAX_ATOM] = {0};
    char cases[MAX_ATOM];
    double price = 0;
    for (uint32_t i = 0; i < self->finished.count; i++) {
        price += atom_of(self, self->finished.items[i], bytes, cases).share;
    }
    return MIN(price, UNCUTTABLE);
}

uint32_t keep_strings(Arena *arena, const Speller *self, Atoms *atoms) {
    uint32_t longest = 0;
    for (uint32_t i = 0; i < self->finished.count; i++) {
        const uint32_t length = self->prefixes.items[self->finished.items[i]].length;
        char *room = NEW_ARRAY(arena, char, 2 * (size_t)length);
        const Atom atom = atom_of(self, self->finished.items[i], room, room + length);
        PUSH(arena, &atoms->list, atom);
        atoms->share += atom.share;
        longest = MAX(longest, length);
        for (uint32_t at = 0; at < length; at++) {
            byte_set_add(&atoms->approach, (unsigned char)room[at]);
            byte_set_add(&atoms->approach, (unsigned char)(room[at] ^ room[length + at]));
        }
    }
    return longest;
}
