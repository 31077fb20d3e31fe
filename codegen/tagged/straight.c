// Up to eight bytes are tested at once in an ordinary register, with no branch between them.
#include "codegen/tagged/straight.h"

enum { WORD_SIZE = 8, TOP_BIT = 0x80 };

typedef struct {
    uint64_t fixed_mask; // the bits that must have a value
    uint64_t fixed;
    uint64_t range_mask; // the top bits of the bytes that must lie in a range
    uint64_t low;
    uint64_t high;
} WordTest;

// Returns whether the set can be tested so. Two bytes that differ in one bit can, as cases do.
static bool add_to_word(WordTest *test, const ByteSet *set, uint32_t place) {
    const ByteRanges ranges = byte_set_ranges(set);
    const uint32_t low = ranges.items[0].low;
    const uint32_t high = ranges.items[ranges.count - 1].high;
    const uint32_t loose = low ^ high;
    if (byte_set_size(set) <= 2 && (loose & (loose - 1)) == 0) {
        test->fixed_mask |= (uint64_t)(UINT8_MAX - loose) << 8 * place;
        test->fixed |= (uint64_t)low << 8 * place;
    } else if (ranges.count == 1 && high < TOP_BIT) {
        test->range_mask |= (uint64_t)TOP_BIT << 8 * place;
        test->low |= (uint64_t)(TOP_BIT - low) << 8 * place;
        test->high |= (uint64_t)(TOP_BIT - 1 - high) << 8 * place;
    } else {
        return false;
    }
    return true;
}

static void begin_term(Text *terms) {
    text_add(terms, terms->size > 0 ? " |\n         " : "");
}

static void add_word(Text *terms, const WordTest *test, const char *word) {
    if (test->fixed_mask != 0) {
        begin_term(terms);
        text_printf(terms, "((%s & 0x%llXU) ^ 0x%llXU)", word, (unsigned long long)test->fixed_mask,
                    (unsigned long long)test->fixed);
    }
    if (test->range_mask != 0) {
        begin_term(terms);
        text_printf(terms, "(mdfa_outside(%s, 0x%llXU, 0x%llXU) & 0x%llXU)", word,
                    (unsigned long long)test->low, (unsigned long long)test->high,
                    (unsigned long long)test->range_mask);
    }
}

// The last word overlaps the one before, so that none reads past the superstate.
const char *straight_misfits(Generator *generator, const Superstate *superstate) {
    const uint32_t size = superstate->count >= WORD_SIZE ? WORD_SIZE
                          : superstate->count >= 4       ? 4
                                                         : 2;
    Text terms = {.arena = generator->arena};
    generator->uses_words = true;
    for (uint32_t done = 0; done < superstate->count; done += size) {
        const uint32_t first = MIN(done, superstate->count - size);
        WordTest test = {0};
        for (uint32_t i = done; i < first + size; i++) {
            if (!add_to_word(&test, &superstate->steps[i].bytes, i - first)) {
                begin_term(&terms);
                text_printf(&terms, "(uint64_t)!(%s)",
                            generator_test(generator, &superstate->steps[i].bytes,
                                           arena_printf(generator->arena, "p[%u]", i)));
            }
        }
        add_word(&terms, &test,
                 arena_printf(generator->arena, "mdfa_word_%u(p + %u)", size, first));
    }
    return terms.data;
}
