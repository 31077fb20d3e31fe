#include "base/partition.h"
#include "base/suggest.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

static void allocate_too_much(Arena *arena, void *data) {
    arena_allocate(arena_child(arena), 100, 1);
    arena_allocate(arena, *(size_t *)data, 16);
}

TEST(a_failure_unwinds_and_its_arena_frees_everything) {
    const Context *context = arena_context(arena);
    const size_t before = context->memory_used;
    const size_t counts[] = {(size_t)1 << 27, SIZE_MAX / 8}; // past the budget; overflowing
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        Arena *child = arena_child(arena);
        assert_false(attempt(child, allocate_too_much, &(size_t){counts[i]}));
        assert_int_equal(context->failure.problem, PROBLEM_BUDGET);
        EXPECT_CONTAINS(context->failure.message, "--max-memory");
        arena_destroy(child);
        assert_int_equal(context->memory_used, before);
    }
}

TEST(the_interner_numbers_keys_in_order) {
    Interner interner = interner_make(arena);
    assert_int_equal(interner_find(&interner, slice_of("")), NONE);
    for (uint32_t i = 0; i < 20000; i++) {
        assert_int_equal(intern(&interner, slice_of(arena_printf(arena, "%.0u", i % 10000))),
                         i % 10000);
    }
    assert_true(slice_equals(interned(&interner, 0), ""));
    assert_true(slice_equals(interned(&interner, 4321), "4321"));
    assert_int_equal(interner_find(&interner, slice_of("10000")), NONE);
}

static uint64_t add_random_ranges(Arena *arena, Random *random, RangeVector *set) {
    uint64_t bits = 0;
    for (uint32_t count = random_below(random, 6); count > 0; count--) {
        const uint32_t low = random_below(random, 50);
        const uint32_t size = 1 + random_below(random, 10);
        ranges_add(arena, set, low, low + size - 1);
        bits |= (((uint64_t)1 << size) - 1) << low;
    }
    return bits;
}

TEST(range_sets_agree_with_bit_sets) {
    Random random = {1};
    for (int round = 0; round < 2000; round++) {
        RangeVector left = {0};
        RangeVector right = {0};
        RangeVector difference = {0};
        const uint64_t kept = add_random_ranges(arena, &random, &left);
        const uint64_t expected = kept & ~add_random_ranges(arena, &random, &right);
        ranges_add_difference(arena, &difference, ranges_normalize(&left),
                              ranges_normalize(&right));
        for (uint32_t value = 0; value < 64; value++) {
            assert_int_equal(ranges_contain(ranges_of(&difference), value),
                             (expected >> value) & 1);
        }
    }
}

TEST(sorting_handles_long_reversed_lists) {
    uint32_t ids[1000];
    for (uint32_t i = 0; i < COUNT_OF(ids); i++) {
        ids[i] = 999 - i;
    }
    ids_sort(ids, COUNT_OF(ids));
    for (uint32_t i = 0; i < COUNT_OF(ids); i++) {
        assert_int_equal(ids[i], i);
    }
    (void)arena;
}

TEST(a_split_makes_the_smaller_part_the_new_block) {
    Partition partition = partition_make(arena, (uint32_t[]){0, 0, 0, 0, 2}, 5, 3);
    for (uint32_t member = 1; member < 5; member++) {
        partition_mark(&partition, member);
    }
    partition_split(&partition);
    assert_int_equal(partition.block_count, 3);
    assert_true(ids_equal(partition_members(&partition, 2), (Ids){(uint32_t[]){0}, 1}));
    assert_memory_equal(partition_numbering(arena, &partition, 5), ((uint32_t[]){0, 1, 1, 1, 2}),
                        20);
}

TEST(escaping_keeps_characters_and_spells_out_the_rest) {
    Text text = {.arena = arena};
    text_add_escaped(&text, LITERAL("a\t\\\0é\xFF\n"), true);
    text_add_escaped(&text, LITERAL("é"), false);
    assert_string_equal(text.data, "a\\t\\\\\\x00é\\xff\\n\\xc3\\xa9");
}

TEST(suggestions_are_close_or_absent) {
    static const char *const cases[][2] = {
        {"stast", "stats"}, {"comp", "compile"}, {"serach", "search"}, {"zebra", NULL}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Suggestion suggestion = {.typed = slice_of(cases[i][0])};
        suggestion_offer(&suggestion, "compile");
        suggestion_offer(&suggestion, "search");
        suggestion_offer(&suggestion, "stats");
        assert_string_equal(suggestion_text(arena, &suggestion, ""),
                            cases[i][1] ? arena_printf(arena, "; did you mean '%s'?", cases[i][1])
                                        : "");
    }
}

SUITE(CASE(a_failure_unwinds_and_its_arena_frees_everything),
      CASE(the_interner_numbers_keys_in_order), CASE(range_sets_agree_with_bit_sets),
      CASE(sorting_handles_long_reversed_lists), CASE(a_split_makes_the_smaller_part_the_new_block),
      CASE(escaping_keeps_characters_and_spells_out_the_rest),
      CASE(suggestions_are_close_or_absent))
