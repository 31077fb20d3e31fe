// What a tagged automaton reads: tagged/characters.h and lookaround/contexts.h have the ideas.
#ifndef MDFA_SYMBOLS
#define MDFA_SYMBOLS
#define MDFA_NONE 0xFFFFFFFFU
#define MDFA_NIL ((size_t)-1) /* the position of a group that took no part */

/* Writes the spans of a match in which no other group takes part. */
MDFA_INLINE void mdfa_only_span(size_t *spans, size_t count, size_t start, size_t end) {
    for (size_t i = 2; i < count; i++) {
        spans[i] = MDFA_NIL;
    }
    spans[0] = start;
    spans[1] = end;
}

/* The position that many bytes before another; or from MDFA_IN_CHARACTERS on, characters. */
#define MDFA_IN_CHARACTERS 0x8000U
MDFA_INLINE size_t mdfa_before(mdfa_cursor text, size_t position, size_t distance) {
    while (distance > MDFA_IN_CHARACTERS) {
        distance -= (text[--position] & 0xC0) != 0x80;
    }
    return position - distance % MDFA_IN_CHARACTERS;
}

/* A symbol is an ASCII byte, a class of other characters, or 255 for an invalid byte. The classes
   are in a trie with a level for each six bits of a character. */
typedef struct {
    const uint16_t *blocks;
    const uint8_t *symbols;
} mdfa_decoder;

/* Each size is a constant on a branch of its own, so the next character need not wait for the trie.
 */
MDFA_OUTLINE unsigned mdfa_decode_long(const mdfa_decoder *decoder, mdfa_cursor p, mdfa_cursor end,
                                       size_t *size) {
    enum { mdfa_overlong = 0, mdfa_surrogates = 0xD800 >> 11 };
    if (p[0] - 0xE0U < 16 && end - p > 2 && ((p[1] ^ 0x80U) | (p[2] ^ 0x80U)) < 64) {
        const unsigned top = (p[0] & 15U) << 1 | (p[1] >> 5 & 1U);
        if (top != mdfa_overlong && top != mdfa_surrogates) {
            const size_t block = decoder->blocks[decoder->blocks[top / 2] + (p[1] & 63)];
            *size = 3;
            return decoder->symbols[block * 64 + (p[2] & 63)];
        }
    }
    if (mdfa_character_size(p, end) < 4) {
        *size = 1;
        return 255;
    }
    const unsigned top = (p[0] & 7U) << 6 | (p[1] & 63U);
    const size_t block = decoder->blocks[decoder->blocks[top] + (p[2] & 63)];
    *size = 4;
    return decoder->symbols[block * 64 + (p[3] & 63)];
}

/* The symbol of the character at p, which is not ASCII, and its size. */
MDFA_INLINE unsigned mdfa_decode(const mdfa_decoder *decoder, mdfa_cursor p, mdfa_cursor end,
                                 size_t *size) {
    enum { mdfa_first_block = 272 };
    if (MDFA_UNLIKELY(p[0] - 0xC2U > 0xDF - 0xC2 || end - p < 2 || p[1] - 0x80U > 63)) {
        size_t taken = 0; /* so that the caller's size can stay in a register */
        const unsigned symbol = mdfa_decode_long(decoder, p, end, &taken);
        *size = taken;
        return symbol;
    }
    *size = 2;
    return decoder
        ->symbols[(size_t)decoder->blocks[mdfa_first_block - 0xC0 + p[0]] * 64 + p[1] - 0x80];
}

/* Takes the symbol at *p. Without a decoder that is a byte. */
MDFA_INLINE unsigned mdfa_take_symbol(const mdfa_decoder *decoder, mdfa_cursor *p,
                                      mdfa_cursor end) {
    if (!decoder || **p < 0x80) {
        return *(*p)++;
    }
    size_t size = 0;
    const unsigned symbol = mdfa_decode(decoder, *p, end, &size);
    *p += size;
    return symbol;
}

/* Whether no symbol but an invalid byte begins at p. */
MDFA_INLINE int mdfa_is_inside(const mdfa_decoder *decoder, mdfa_cursor p) {
    return decoder && (*p & 0xC0) == 0x80;
}

/* Takes the symbol that ends at *p, and does not begin before `floor`. */
MDFA_INLINE unsigned mdfa_take_backward(const mdfa_decoder *decoder, mdfa_cursor floor,
                                        mdfa_cursor *p) {
    const mdfa_cursor end = (*p)--;
    for (mdfa_cursor lead = *p;
         decoder && end - lead < 4 && lead != floor && (*lead & 0xC0) == 0x80;) {
        lead--;
        *p = lead + mdfa_character_size(lead, end) == end ? lead : *p;
    }
    mdfa_cursor first = *p;
    return mdfa_take_symbol(decoder, &first, end);
}

/* The first position from p on that is not inside a valid character. */
MDFA_INLINE mdfa_cursor mdfa_align(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
    for (mdfa_cursor lead = p;
         p != end && (*lead & 0xC0) == 0x80 && lead != text && p - lead < 3;) {
        lead--;
        if (lead + mdfa_character_size(lead, end) > p) {
            return lead + mdfa_character_size(lead, end);
        }
    }
    return p;
}

/* How much failed attempts may read before the simulation, which is this much slower, takes over.
 */
enum { MDFA_WASTE_AT_FIRST = 4096, MDFA_WASTE_PER_BYTE = 32 };

/* Attempts on a whole DFA may also reread what the simulation would have had to read once. */
enum { MDFA_REREADINGS = 8 };

/* How much they may waste before a DFA takes over, with what an attempt costs beside its reading.
 */
enum { MDFA_FEW_ATTEMPTS = 48, MDFA_ATTEMPT_COST = 6 };

/* A prefilter reads a text of up to this many bytes sooner than a DFA reads its last line. */
enum { MDFA_SHORT_TEXT = 1024 };

/* A context is all that lookbehind must know of the text before a position. This DFA finds it. Its
   states from `count` on stand for several contexts, the first of them for any. */
typedef struct {
    unsigned count;
    unsigned window; /* the symbols that usually settle it; 0 if it must read from the start */
    size_t class_count;
    const uint8_t *classes;
    const uint16_t *next;
} mdfa_contexts;

/* A position whose context is known. That of the text's start is 0. */
typedef struct {
    mdfa_cursor p;
    unsigned context;
} mdfa_known;

/* The text, and how far an automaton has come in it. */
typedef struct {
    mdfa_cursor text;
    mdfa_cursor p;
    mdfa_cursor end;
    mdfa_cursor origin; /* where the search began, for \G */
    mdfa_known known;
    size_t first_entry; /* that of the mode */
    unsigned before;    /* the side before the text */
    int skips_ahead;    /* after a failure: no match starts between the run's start and p */
} mdfa_reader;

MDFA_INLINE mdfa_reader mdfa_reader_at(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
    const mdfa_reader reader = {text, p, end, p, {text, 0}, 0, MDFA_EDGE, 0};
    return reader;
}

MDFA_INLINE unsigned mdfa_side_of_reader(const mdfa_reader *reader, mdfa_cursor p) {
    return p == reader->text ? reader->before : mdfa_side(p[-1]);
}

/* Backs up over that many symbols or more, to the start of one, but not past `floor`. */
MDFA_INLINE mdfa_cursor mdfa_back_up(const mdfa_decoder *decoder, mdfa_cursor floor, mdfa_cursor p,
                                     size_t count) {
    for (; count > 0 && p != floor; count--) {
        p--;
        while (decoder && p != floor && (*p & 0xC0) == 0x80) {
            p--;
        }
    }
    return p;
}

/* The context at p, which must not lie before the known position, and becomes it. */
MDFA_INLINE unsigned mdfa_context_at(const mdfa_contexts *contexts, const mdfa_decoder *decoder,
                                     mdfa_known *known, mdfa_cursor p) {
    unsigned state = contexts->count;
    for (size_t window = contexts->window; state >= contexts->count; window *= 4) {
        mdfa_cursor from = window > 0 ? mdfa_back_up(decoder, known->p, p, window) : known->p;
        state = from == known->p ? known->context : contexts->count;
        while (from != p) {
            const size_t column = contexts->classes[mdfa_take_symbol(decoder, &from, p)];
            state = contexts->next[state * contexts->class_count + column];
        }
    }
    known->p = p;
    return known->context = state;
}
#endif
