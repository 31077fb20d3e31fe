#include "codegen/loops/skip.h"

#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"
#include "prefilter/comparisons.h"

// A test with more comparisons than this loses to a lookup a byte on runs of ordinary length.
enum { MAX_COMPARISONS = 10 };

// Vectors take 200 bytes of code for each set. Compact code spends that only on sets of this many
// bytes, whose runs are strings and lines, and not names or blanks.
enum { WIDE_SET = 96 };

static void add_comparisons(Text *test, const ByteRanges *ranges, const char *vector,
                            const char *prefix) {
    for (uint32_t i = 0; i < ranges->count; i++) {
        const Range range = ranges->items[i];
        text_printf(test, "%s%s_%s(%s, ", test->size > 0 ? " | " : "", prefix,
                    range.low == range.high ? "IS" : "WITHIN", vector);
        c_add_byte(test, range.low);
        if (range.low != range.high) {
            text_add(test, ", ");
            c_add_byte(test, range.high);
        }
        text_add(test, ")");
    }
}

static const char *test_with(Generator *generator, const ByteSet *set, const char *vector,
                             const char *prefix) {
    const Comparisons comparisons = cheapest_comparisons(set);
    Text test = {.arena = generator->arena};
    add_comparisons(&test, &comparisons.caseless,
                    arena_printf(generator->arena, "%s | 0x20", vector), prefix);
    add_comparisons(&test, &comparisons.plain, vector, prefix);
    generator->uses_vectors = true;
    return arena_printf(generator->arena, "%s(%s)", comparisons.negated ? "~" : "",
                        text_string(&test));
}

const char *vector_test(Generator *generator, const ByteSet *set, const char *vector) {
    return test_with(generator, set, vector, "MDFA");
}

const char *wide_vector_test(Generator *generator, const ByteSet *set, const char *vector) {
    generator->uses_wide_vectors = true;
    return test_with(generator, set, vector, "MDFA_WIDE");
}

const char *character_skip_function(Generator *generator, const ByteSet *ascii) {
    const ByteSet stops = {{~ascii->words[0], ~ascii->words[1], 0, 0}};
    const uint32_t known = interner_count(&generator->character_skips);
    const uint32_t id = intern_byte_set(&generator->character_skips, &stops);
    const char *name =
        arena_printf(generator->arena, "%s_skip_characters_%u", generator->shared_prefix, id);
    if (id == known) {
        Bindings bindings = {.arena = generator->arena};
        bind_text(&bindings, "FUNCTION", name);
        bind_text(&bindings, "STOPS",
                  byte_set_size(&stops) > 0 ? vector_test(generator, &stops, "bytes") : NULL);
        generator->uses_vectors = true;
        template_render(&generator->code, template_skip_characters, &bindings);
    }
    return name;
}

const char *skip_function(Generator *generator, const ByteSet *set) {
    const uint32_t known = interner_count(&generator->skips);
    const uint32_t id = intern_byte_set(&generator->skips, set);
    const char *name = arena_printf(generator->arena, "%s_skip_%u", generator->shared_prefix, id);
    if (id == known) {
        const ByteSet stops = byte_set_complement(*set);
        const bool uses_vectors = vector_test_cost(set) <= MAX_COMPARISONS &&
                                  (!generator->is_compact || byte_set_size(set) >= WIDE_SET);
        Bindings bindings = {.arena = generator->arena};
        bind_text(&bindings, "FUNCTION", name);
        bind_text(&bindings, "STAYS", generator_test(generator, set, "*p"));
        bind_flag(&bindings, "IS_OFTEN_EMPTY",
                  !generator->is_compact && (!generator->saves_space || !byte_set_has(set, 'e')));
        bind_flag(&bindings, "IS_CALLED", generator->is_compact && uses_vectors);
        bind_flag(&bindings, "OVERLAPS", generator->is_compact || !generator->saves_space);
        if (uses_vectors) {
            bind_text(&bindings, "STOPS", vector_test(generator, &stops, "bytes"));
        }
        template_render(&generator->code, template_skip, &bindings);
    }
    return name;
}
