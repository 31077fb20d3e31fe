#include "codegen/matcher/tokens/masks.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/skip.h"
#include "prefilter/comparisons.h"

#include <inttypes.h>

// With fewer keywords than this, direct code predicts well enough to be the faster.
enum { FEW_KEYWORDS = 8 };

// For both classes together. Each comparison is four instructions or more for 64 bytes.
enum { MOST_COMPARISONS = 16 };

// What is known of a piece is one number. Its rule is lowest. Then comes a bit for each set of
// bytes that make a token longer, and two that every byte has: for its first byte, and for a word.
enum { RULE_BITS = 10, DOUBTFUL_FIRST = 30, DOUBTFUL_WORD = 31 };

const SimpleTokens *masks_plan(const Job *job, const Dfa *dfa) {
    const Style style = job->generator.style;
    const SimpleTokens *tokens =
        job->nfa->origin && (style == STYLE_DEFAULT || style == STYLE_FASTEST)
            ? simple_tokens_find(job->generator.arena, dfa, job->nfa->origin)
            : NULL;
    return tokens && job->nfa->origin->rules.count >> RULE_BITS == 0 &&
                   tokens->keywords.count >= FEW_KEYWORDS && byte_set_size(&tokens->blank) > 0 &&
                   vector_test_cost(&tokens->word) + vector_test_cost(&tokens->blank) <=
                       MOST_COMPARISONS
               ? tokens
               : NULL;
}

// A piece is a token unless its first byte and the byte after it have a bit in common.
static void define_pieces(Generator *generator, const char *name, const SimpleTokens *tokens) {
    Interner sets = interner_make(generator->arena);
    uint32_t firsts[BYTE_COUNT];
    uint32_t afters[BYTE_COUNT] = {0};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const ByteSet *longer = &tokens->longer[byte];
        const uint32_t bit =
            tokens->rules[byte] != 0 ? RULE_BITS + intern_byte_set(&sets, longer) : DOUBTFUL_FIRST;
        firsts[byte] = 1U << MIN(bit, (uint32_t)DOUBTFUL_FIRST) | tokens->rules[byte];
        for (uint32_t after = 0; after < BYTE_COUNT; after++) {
            afters[after] |= (bit < DOUBTFUL_FIRST && byte_set_has(longer, after) ? 1U << bit : 0) |
                             1U << DOUBTFUL_FIRST | 1U << DOUBTFUL_WORD;
        }
    }
    c_add_typed_array(&generator->code, "uint32_t", name, "firsts", (Ids){firsts, BYTE_COUNT});
    c_add_typed_array(&generator->code, "uint32_t", name, "afters", (Ids){afters, BYTE_COUNT});
}

// Fills the slots with the keywords' numbers from 1, unless two would share one.
static bool is_perfect(const SimpleTokens *tokens, uint64_t factor, uint32_t bits,
                       uint32_t *slots) {
    memset(slots, 0, sizeof *slots << bits);
    for (uint32_t i = 0; i < tokens->keywords.count; i++) {
        uint32_t *slot = &slots[tokens->keywords.items[i].key * factor >> (64 - bits)];
        if (*slot != 0) {
            return false;
        }
        *slot = i + 1;
    }
    return true;
}

static void add_long_array(Text *text, const char *name, const char *suffix, const uint64_t *values,
                           uint32_t count) {
    text_printf(text, "static const uint64_t %s_%s[%u] = {", name, suffix, count);
    for (uint32_t i = 0; i < count; i++) {
        text_printf(text, "%s0x%" PRIx64 "U,", i % 4 == 0 ? "\n    " : " ", values[i]);
    }
    text_add(text, "\n};\n");
}

// Multiplicative hashing. Factors are tried in a fixed order, and the table grows until one fits.
static void define_keywords(Job *job, const char *name, const SimpleTokens *tokens) {
    enum { TRIES = 4096, PIECE_SIZES = 64 };
    Generator *generator = &job->generator;
    uint64_t factor = 1;
    uint32_t bits = 4;
    uint32_t *slots = NULL;
    for (uint32_t tries = 0; tries == 0 || !is_perfect(tokens, factor, bits, slots); tries++) {
        slots =
            tries % TRIES == 0 ? NEW_ARRAY(generator->arena, uint32_t, (size_t)1 << ++bits) : slots;
        factor = factor * 6364136223846793005U + 2 * 1442695040888963407U;
    }
    const uint32_t count = tokens->keywords.count;
    uint64_t *keys = NEW_ARRAY(generator->arena, uint64_t, (size_t)count + 1);
    uint32_t *changes = NEW_ARRAY(generator->arena, uint32_t, (size_t)count + 1);
    for (uint32_t i = 0; i < count; i++) {
        const SimpleKeyword keyword = tokens->keywords.items[i];
        keys[i + 1] = keyword.key;
        changes[i + 1] = keyword.rule != 0 ? keyword.rule ^ tokens->name : 1U << DOUBTFUL_WORD;
    }
    uint64_t sizes[PIECE_SIZES];
    for (uint32_t size = 0; size < PIECE_SIZES; size++) {
        sizes[size] = size < KEY_BYTES ? ((uint64_t)1 << 8 * size) - 1 : UINT64_MAX;
    }
    add_long_array(&generator->code, name, "sizes", sizes, PIECE_SIZES);
    add_long_array(&generator->code, name, "keys", keys, count + 1);
    c_add_typed_array(&generator->code, "uint32_t", name, "changes", (Ids){changes, count + 1});
    c_add_array(&generator->code, name, "slots", (Ids){slots, 1U << bits});
    bind_text(&job->bindings, "FACTOR", arena_printf(generator->arena, "0x%" PRIx64 "U", factor));
    bind_number(&job->bindings, "SHIFT", 64 - bits);
}

void masks_define(Job *job, const SimpleTokens *tokens) {
    Generator *generator = &job->generator;
    const char *name = bound_value(&job->bindings, "MASKS");
    bind_text(&job->bindings, "IS_WORD", vector_test(generator, &tokens->word, "bytes"));
    bind_text(&job->bindings, "IS_BLANK", vector_test(generator, &tokens->blank, "bytes"));
    bind_flag(&job->bindings, "SKIPS_BLANKS", tokens->skips_blanks);
    bind_number(&job->bindings, "RULE_MASK", (1U << RULE_BITS) - 1);
    bind_flag(&job->bindings, "FOLDS", tokens->folds);
    text_add(&generator->code, "#if MDFA_WIDTH\n");
    define_pieces(generator, name, tokens);
    define_keywords(job, name, tokens);
    text_add(&generator->code, "#endif\n\n");
    job_render(job, template_masks);
}
