#include "codegen/emit/generator.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"

#include <string.h>

// Direct code is faster than a table, but gcc takes about two seconds for MOST_JUMPS of it.
enum { SETS_PER_BITMAP = 8, MOST_JUMPS = 1900 };

Generator generator_make(Arena *arena, const char *prefix, Style style) {
    Generator generator = {.shared_prefix = prefix,
                           .code = {.arena = arena},
                           .bitmaps = interner_make(arena),
                           .skips = interner_make(arena),
                           .character_skips = interner_make(arena),
                           .decoders = interner_make(arena)};
    generator_begin_next(&generator, arena, prefix, style);
    return generator;
}

void generator_begin_next(Generator *generator, Arena *arena, const char *prefix, Style style) {
    generator->arena = arena;
    generator->prefix = prefix;
    generator->style = style;
    generator->saves_space = false;
    generator->jumps_left = style == STYLE_DEFAULT ? MOST_JUMPS : SIZE_MAX;
    generator->stack_bytes = generator->stack_words = 0;
    generator->set_stack = 0;
    generator->stack_cause = (Span){0};
    memset(&generator->automata, 0, sizeof generator->automata);
}

const char *generator_name(const Generator *generator, const char *suffix) {
    return arena_printf(generator->arena, "%s_%s", generator->prefix, suffix);
}

void generator_note_automaton(Generator *generator, const char *name, uint32_t state_count) {
    generator->most_states = MAX(generator->most_states, state_count);
    PUSH(generator->arena, &generator->automata, name);
}

void generator_note_stack(Generator *generator, size_t bytes, size_t words) {
    generator->stack_bytes = MAX(generator->stack_bytes, bytes);
    generator->stack_words = MAX(generator->stack_words, words);
}

// gcc -O2 takes about a millisecond for a jump in the dense code of a search or of groups, and
// half that for one between states elsewhere.
bool generator_affords(Generator *generator, Slice code, bool is_dense) {
    size_t cost = 0;
    for (const char *jump = code.data; (jump = strstr(jump, is_dense ? "goto " : "goto state_"));
         jump++) {
        cost += is_dense ? 2 : 1;
    }
    const bool affords = cost <= generator->jumps_left;
    generator->jumps_left -= affords ? cost : 0;
    return affords;
}

size_t generator_withhold_jumps(Generator *generator) {
    const size_t kept = generator->jumps_left / 4 * 3;
    generator->jumps_left -= kept;
    return kept;
}

void generator_restore_jumps(Generator *generator, size_t kept) {
    generator->jumps_left += kept;
}

static void add_comparison(Text *test, const char *byte, const char *relation, uint32_t value) {
    text_printf(test, "%s%s %s ", test->size > 0 ? " && " : "", byte, relation);
    c_add_byte(test, value);
}

const char *generator_test(Generator *generator, const ByteSet *set, const char *byte) {
    const ByteRanges ranges = byte_set_ranges(set);
    if (ranges.count == 0 || byte_set_size(set) == BYTE_COUNT) {
        return ranges.count == 0 ? "0" : "1";
    }
    const uint32_t capital = ranges.items[0].low;
    if (byte_set_size(set) == 2 && capital - 'A' < 26 && byte_set_has(set, capital | 0x20)) {
        return arena_printf(generator->arena, "(%s | 0x20) == '%c'", byte, (int)(capital | 0x20));
    }
    if (ranges.count > 1) {
        const uint32_t id = intern_byte_set(&generator->bitmaps, set);
        return arena_printf(generator->arena, "%s_sets_%u[%s] & %u", generator->shared_prefix,
                            id / SETS_PER_BITMAP, byte, 1U << (id % SETS_PER_BITMAP));
    }
    const Range range = ranges.items[0];
    Text test = {.arena = generator->arena};
    if (range.low > 0 || range.low == range.high) {
        add_comparison(&test, byte, range.low == range.high ? "==" : ">=", range.low);
    }
    if (range.low < range.high && range.high < BYTE_COUNT - 1) {
        add_comparison(&test, byte, "<=", range.high);
    }
    return test.data;
}

static void add_bitmaps(const Generator *generator, Text *output) {
    const uint32_t count = interner_count(&generator->bitmaps);
    text_add(output, count > 0 ? "/* Sets of bytes, one in each bit. */\n" : "");
    for (uint32_t first = 0; first < count; first += SETS_PER_BITMAP) {
        uint32_t bits[BYTE_COUNT] = {0};
        for (uint32_t id = first; id < MIN(count, first + SETS_PER_BITMAP); id++) {
            ByteSet set;
            memcpy(&set, interned(&generator->bitmaps, id).data, sizeof set);
            for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
                bits[byte] |= (uint32_t)byte_set_has(&set, byte) << (id - first);
            }
        }
        c_add_array(output, generator->shared_prefix,
                    arena_printf(generator->arena, "sets_%u", first / SETS_PER_BITMAP),
                    (Ids){bits, BYTE_COUNT});
    }
    text_add(output, count > 0 ? "\n" : "");
}

static const char allow_dead_reads[] = "/* A set's tables hold only what its rules use. gcc warns "
                                       "of the paths that read the rest. */\n"
                                       "#if defined(__GNUC__)\n"
                                       "#pragma GCC diagnostic push\n"
                                       "#pragma GCC diagnostic ignored \"-Warray-bounds\"\n"
                                       "#endif\n\n";
static const char restore_warnings[] = "#if defined(__GNUC__)\n"
                                       "#pragma GCC diagnostic pop\n"
                                       "#endif\n\n";

void generator_finish(Generator *generator, Text *output) {
    Bindings bindings = {.arena = generator->arena};
    bind_flag(&bindings, "SIDES", generator->uses_sides || generator->uses_symbols);
    bind_flag(&bindings, "CHARACTERS", generator->uses_utf8 || generator->uses_symbols);
    bind_flag(&bindings, "PLAIN", generator->style == STYLE_SMALLEST);
    const char *const *const parts[] = {template_prelude,
                                        generator->flash_bytes > 0 ? template_flash : NULL,
                                        generator->uses_vectors ? template_vectors : NULL,
                                        generator->uses_wide_vectors ? template_wide : NULL,
                                        generator->uses_symbols ? template_symbols : NULL,
                                        generator->uses_pike ? template_pike : NULL,
                                        generator->uses_thread_memo ? template_thread_memo : NULL,
                                        generator->uses_expansion ? template_expand : NULL,
                                        generator->uses_words ? template_words : NULL,
                                        generator->uses_set ? template_dictionary : NULL,
                                        generator->uses_set ? template_key_starts : NULL,
                                        generator->uses_set ? template_detector : NULL,
                                        generator->uses_set ? template_positions : NULL,
                                        generator->uses_set ? template_set : NULL,
                                        generator->uses_set_spans ? template_set_spans : NULL,
                                        generator->uses_conjunction ? template_conjunction : NULL};
    text_add(output, generator->uses_set ? allow_dead_reads : "");
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i]) {
            template_render(output, parts[i], &bindings);
        }
    }
    add_bitmaps(generator, output);
    text_add_slice(output, text_slice(&generator->code));
    text_add(output, generator->uses_set ? restore_warnings : "");
}
