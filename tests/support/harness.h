// What every suite shares: cmocka, an arena for each test, and shorthands for the pipeline.
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include "base/failure.h"
#include "pipeline/pipeline.h"

#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

// Defines a test whose body has an `arena`. A failure of the library fails the test.
#define TEST(name)                         \
    static void name##_body(Arena *arena); \
    static void name(void **state) {       \
        (void)state;                       \
        run_test_body(name##_body);        \
    }                                      \
    static void name##_body(Arena *arena)

#define CASE(name) cmocka_unit_test(name)

#define SUITE(...)                                                       \
    int main(void) {                                                     \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                 \
        return cmocka_run_group_tests_name(__FILE__, tests, NULL, NULL); \
    }

// Fails the test with a message unless the condition holds.
#define EXPECT(condition, ...) ((condition) ? (void)0 : stop_test(__FILE__, __LINE__, __VA_ARGS__))

#define EXPECT_CONTAINS(text, part) expect_contains(__FILE__, __LINE__, text, part)

void run_test_body(void (*body)(Arena *arena));
_Noreturn void stop_test(const char *file, int line, const char *format, ...) PRINTF_LIKE(3, 4);
void expect_contains(const char *file, int line, const char *text, const char *part);

// The messages of the current test's warnings, a line each.
const char *warnings_so_far(void);

#define PLAIN ((PatternOptions){0})
#define BYTES ((PatternOptions){.bytes = true})
#define TEXTBOOK ((PatternOptions){.dialect = DIALECT_TEXTBOOK})
#define BOOLEAN ((PatternOptions){.boolean = true})

// A slice of a string literal, NULs included.
#define LITERAL(text) ((Slice){text, sizeof(text) - 1})

Input pattern_input(Arena *arena, const char *pattern, PatternOptions options);

// An input that is read as a file called "test" with this content would be.
Input file_input(Arena *arena, InputKind kind, Slice content, PatternOptions options);

Input automaton_input(Arena *arena, const char *content);

const Nfa *pattern_nfa(Arena *arena, const char *pattern, PatternOptions options);
Pipeline pattern_pipeline(Arena *arena, const char *pattern, PatternOptions options);
bool input_matches(Arena *arena, Input input, Slice text);

// The failure that running the pipeline on the input must end in.
Diagnostic input_failure(Arena *arena, Input input);

// Whether two DFAs have the same states, transitions and verdicts under the same numbers.
bool dfas_identical(const Dfa *left, const Dfa *right);

#endif
