#include "codegen/prefilter/prefilter.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/skip.h"

typedef const char *Test(Generator *generator, const ByteSet *set, const char *subject);

// Joins the tests of some rare bytes. Each reads a vector by `load`, or without that a byte.
static const char *joined(Generator *generator, const RareByte *first, uint32_t count, Test *test,
                          const char *load) {
    Text all = {.arena = generator->arena};
    for (const RareByte *rare = first; rare < first + count; rare++) {
        const char *subject =
            load ? arena_printf(all.arena, "%s(p %c %d)", load, rare->offset < 0 ? '-' : '+',
                                MAX(rare->offset, -rare->offset))
                 : arena_printf(all.arena, "p[%d]", rare->offset);
        text_add(&all, rare == first ? "" : load ? " &\n           " : " && ");
        text_printf(&all, load || count == 1 ? "%s" : "(%s)",
                    test(generator, &rare->bytes, subject));
    }
    return all.data;
}

static void bind_rare_bytes(Generator *generator, const RareBytes *rare, bool leaps,
                            Bindings *bindings) {
    const RareByte *more = rare->items + rare->count;
    const uint32_t more_count = rare->total - rare->count;
    int reach = 0;
    int behind = 0;
    for (uint32_t i = 0; i < rare->total; i++) {
        reach = MAX(reach, rare->items[i].offset);
        behind = MAX(behind, -rare->items[i].offset);
    }
    bind_text(bindings, "BYTE_TEST",
              joined(generator, rare->items, rare->total, generator_test, NULL));
    bind_text(bindings, "TEST",
              joined(generator, rare->items, rare->count, vector_test, "mdfa_load"));
    bind_text(bindings, "MORE", joined(generator, more, more_count, vector_test, "mdfa_load"));
    if (leaps) {
        bind_text(bindings, "WIDE_TEST",
                  joined(generator, rare->items, rare->count, wide_vector_test, "mdfa_wide_load"));
        bind_text(bindings, "WIDE_MORE",
                  joined(generator, more, more_count, wide_vector_test, "mdfa_wide_load"));
    }
    bind_number(bindings, "REACH", (uint64_t)reach);
    bind_text(bindings, "RAREST", arena_printf(generator->arena, "%d", rare->items[0].offset));
    bind_text(bindings, "BEHIND", behind > 0 ? arena_printf(generator->arena, "%d", behind) : NULL);
}

static const char *teddy_test(Arena *arena, const char *name, const Teddy *teddy,
                              const char *function, const char *bytes) {
    Text test = {.arena = arena};
    for (uint32_t i = 0; i < teddy->size; i++) {
        text_printf(&test, "%s%s(%s_groups + %u, ", i > 0 ? " &\n            " : "", function, name,
                    i * 2 * NIBBLE_VALUES);
        text_printf(&test, bytes, teddy->offsets[i], teddy->offsets[i]);
        text_add(&test, ")");
    }
    return test.data;
}

static void bind_teddy(Generator *generator, const char *name, const Teddy *teddy,
                       Bindings *bindings) {
    Arena *arena = generator->arena;
    uint32_t reach = 0;
    for (uint32_t i = 0; i < teddy->size; i++) {
        reach = MAX(reach, teddy->offsets[i]);
    }
    c_add_array(&generator->code, name, "groups", teddy_table(arena, teddy));
    bind_text(bindings, "BYTE_TEST", teddy_test(arena, name, teddy, "mdfa_byte_groups", "p[%u]"));
    bind_text(bindings, "WIDE_TEST",
              teddy_test(arena, name, teddy, "mdfa_wide_groups", "mdfa_wide_load(p + %u)"));
    bind_text(
        bindings, "HALVES_TEST",
        teddy_test(arena, name, teddy, "mdfa_wide_groups", "mdfa_wide_halves(p + %u, last + %u)"));
    bind_number(bindings, "REACH", reach);
    generator->uses_vectors = generator->uses_wide_vectors = true;
}

static void define_first_characters(Generator *generator, const char *name,
                                    const FirstCharacters *first_characters) {
    c_add_typed_array(&generator->code, "uint16_t", name, "nodes", first_characters->nodes);
    c_add_typed_array(&generator->code, "uint8_t", name, "bits", first_characters->bits);
    text_printf(&generator->code,
                "static const mdfa_first_characters %s_first_characters = {%s_nodes, %s_bits};\n\n",
                name, name, name);
    generator->uses_vectors = generator->uses_wide_vectors = true;
}

static Bindings bindings_for(const Generator *generator, const char *name) {
    Bindings bindings = {.arena = generator->arena};
    bind_text(&bindings, "PREFILTER", name);
    bind_text(&bindings, "AND_FINDER", "");
    bind_text(&bindings, "PASS_FINDER", "");
    return bindings;
}

const char *finder_define(Generator *generator, const char *name, const Prefilter *prefilter) {
    if (!prefilter) {
        return NULL;
    }
    Bindings bindings = bindings_for(generator, name);
    if (prefilter->first_characters) {
        define_first_characters(generator, name, prefilter->first_characters);
        bind_flag(&bindings, "SIFTS", true);
        bind_text(&bindings, "FIRST_CHARACTERS",
                  arena_printf(generator->arena, "&%s_first_characters", name));
    }
    if (prefilter->teddy) {
        bind_teddy(generator, name, prefilter->teddy, &bindings);
    } else {
        bind_rare_bytes(generator, &prefilter->rare_bytes, prefilter->rare_bytes.passing < SELDOM,
                        &bindings);
    }
    template_render(&generator->code, prefilter->teddy ? template_teddy : template_rare_bytes,
                    &bindings);
    return arena_printf(generator->arena, "%s_find", name);
}

void open_starts_define(Generator *generator, const char *name, const OpenStarts *starts,
                        Bindings *bindings) {
    bool is_by_side = false;
    for (uint32_t state = 0; state < starts->sides.count; state++) {
        is_by_side = is_by_side || starts->sides.items[state] % ANY_SIDE != 0;
    }
    c_add_array(&generator->code, name, "open_classes",
                (Ids){starts->classes.class_of, BYTE_COUNT});
    c_add_array(&generator->code, name, "open_next", ids_of(&starts->next));
    c_add_array(&generator->code, name, "open_sides", ids_of(&starts->sides));
    bind_text(bindings, "OPEN_STEP",
              arena_printf(generator->arena, "%s_open_next[state * %uU + %s_open_classes[symbol]]",
                           name, starts->classes.count, name));
    bind_text(bindings, "IS_OPEN",
              arena_printf(generator->arena, "(%s_open_sides[state] %s)", name,
                           is_by_side ? ">> mdfa_side_before(mdfa_at(text, 0), p) & 1" : "!= 0"));
}

void prefilter_define(Generator *generator, const char *name, const Prefilter *prefilter) {
    Bindings bindings = bindings_for(generator, name);
    if (prefilter->approach) {
        open_starts_define(generator, name, prefilter->approach, &bindings);
        bind_flag(&bindings, "BACKS_UP", true);
        bind_text(&bindings, "LONGEST_APPROACH",
                  prefilter->longest_approach != NONE
                      ? arena_printf(generator->arena, "%uU", prefilter->longest_approach)
                      : "(size_t)-1 / 2");
    }
    template_render(&generator->code, template_prefilter, &bindings);
}
