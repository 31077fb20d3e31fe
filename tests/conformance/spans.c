// RE2's search tests and AT&T's testregex, with every group. Each case goes through
// the interpreter, and compiled C must then give the interpreter's answers.
#include "dfa/run.h"
#include "tests/support/batch.h"
#include "tests/support/data.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <stdio.h>

// Takes what stands before the next of the separators, and all that then follow.
static Slice next_field(Slice *rest, const char *separators) {
    size_t size = 0;
    while (size < rest->size && !strchr(separators, rest->data[size])) {
        size++;
    }
    const Slice field = {rest->data, size};
    while (size < rest->size && strchr(separators, rest->data[size])) {
        size++;
    }
    *rest = slice_from(*rest, size);
    return field;
}

static bool agrees(Slice expected, const char *actual, const char *pattern, Slice text) {
    if (!slice_equals(expected, actual)) {
        printf("%s on \"%.*s\": %s, not %.*s\n", pattern, SLICE_ARGUMENTS(text), actual,
               SLICE_ARGUMENTS(expected));
    }
    return slice_equals(expected, actual);
}

// Checks the result lines of one regex, which are next in `rest`, and returns how many are right.
static uint32_t check_re2_regex(Arena *arena, Batch *batch, const char *pattern,
                                const Strings *texts, Slice *rest) {
    const Nfa *nfa = pattern_nfa(arena, pattern, PLAIN);
    const Dfa *whole = minimal_dfa(arena, nfa, (SubsetOptions){0}, NULL);
    Finder finders[2];
    for (int longest = 0; longest < 2; longest++) {
        finders[longest] = finder_make(arena, nfa, longest);
        const MatcherOptions options = {
            .title = slice_of(pattern),
            .apis = {[API_MATCH] = !longest, [API_SEARCH] = true, [API_CAPTURES] = true},
            .longest = longest};
        batch_add(batch, nfa, options, texts);
    }
    uint32_t right = 0;
    Slice line;
    for (const Slice *text = texts->items;
         text < texts->items + texts->count && slice_next_line(rest, &line); text++) {
        bool all = true;
        for (int column = 0; column < 4; column++) {
            const Slice spans = next_field(&line, ";");
            const Finder *finder = &finders[column / 2];
            all = agrees(spans,
                         column % 2 ? finder_search(arena, finder, *text, 0)
                                    : finder_match(arena, finder, *text),
                         pattern, *text) &&
                  (column % 2 || slice_equals(spans, "-") == (dfa_match(whole, *text) == 0)) && all;
        }
        right += all;
    }
    return right;
}

TEST(re2_search) {
    Batch batch = batch_make(arena);
    Strings texts = {0};
    bool in_regexes = false;
    uint32_t count = 0;
    uint32_t right = 0;
    for (Slice rest = data_read(arena, "re2/re2-search.txt"), line;
         slice_next_line(&rest, &line);) {
        if (slice_equals(line, "strings") || slice_equals(line, "regexps")) {
            in_regexes = slice_equals(line, "regexps");
            texts = in_regexes ? texts : (Strings){0};
        } else if (slice_starts_with(line, "\"") && !in_regexes) {
            PUSH(arena, &texts, unescape(arena, slice_between(line, 1, line.size - 1)));
        } else if (slice_starts_with(line, "\"")) {
            Arena *scratch = arena_child(arena);
            right += check_re2_regex(scratch, &batch,
                                     unescape(scratch, slice_between(line, 1, line.size - 1)).data,
                                     &texts, &rest);
            count += texts.count;
            arena_destroy(scratch);
        }
    }
    printf("re2: %u of %u cases right in all four columns\n", right, count);
    assert_int_equal(right, count);
    enter_folder(arena, "re2");
    batch_check(&batch, "clang -std=c99 " STRICT_WARNINGS, "");
}

// From "(0,1)(?,?)", which leaves out the last groups if they took no part.
static Slice att_spans(Arena *arena, Slice result, size_t count) {
    size_t *spans = NEW_ARRAY(arena, size_t, 2 * count);
    const bool matches = result.data[0] == '(';
    result = slice_from(result, 1);
    for (size_t i = 0; i < 2 * count; i++) {
        const uint32_t position = slice_number(next_field(&result, "(,)"));
        spans[i] = position != NONE ? position : SIZE_MAX;
    }
    return slice_of(spans_text(arena, spans, matches ? count : 0));
}

// The files' backreferences are all to this group, and must be refused.
static bool is_unbounded_reference(Slice pattern) {
    return slice_starts_with(pattern, "\\(a*\\)*\\(x\\)\\(\\1\\)");
}

// The flags are B or E for the syntax, i to ignore case, n for REG_NEWLINE and $ for escapes. A
// digit says how many groups are given.
static bool check_att_case(Arena *arena, Batch *batch, Dialect dialect, const char *flags,
                           Slice pattern, Slice text, Slice result) {
    const bool escaped = strchr(flags, '$');
    const char *regex =
        arena_printf(arena, "%s%s", strchr(flags, 'n') ? "(?m)" : "",
                     escaped ? unescape(arena, pattern).data : arena_string(arena, pattern));
    const PatternOptions options = {
        .dialect = dialect, .bytes = true, .ignore_case = strchr(flags, 'i')};
    if (is_unbounded_reference(pattern) ||
        (result.data[0] != '(' && !slice_equals(result, "NOMATCH"))) {
        return input_failure(arena, pattern_input(arena, regex, options)).problem == PROBLEM_INPUT;
    }
    Strings texts = {0};
    PUSH(arena, &texts,
         slice_equals(text, "NULL") ? slice_of("")
         : escaped                  ? unescape(arena, text)
                                    : text);
    const Nfa *nfa = pattern_nfa(arena, regex, options);
    const Finder finder = finder_make(arena, nfa, true);
    batch_add(batch, nfa,
              (MatcherOptions){.title = pattern,
                               .apis = {[API_SEARCH] = true, [API_CAPTURES] = true},
                               .longest = true},
              &texts);
    const char *digit = strpbrk(flags + strcspn(flags, "BE"), "123456789");
    const size_t count = digit ? (size_t)(*digit - '0') : finder.groups.count;
    const bool found = strcmp(finder_search(arena, &finder, texts.items[0], 0), "-") != 0;
    return agrees(att_spans(arena, result, count),
                  spans_text(arena, finder.spans, found ? count : 0), regex, text);
}

TEST(att_testregex) {
    static const char *const files[] = {"basic", "nullsubexpr", "repetition"};
    Batch batch = batch_make(arena);
    uint32_t count = 0;
    uint32_t right = 0;
    uint32_t refused = 0;
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Slice pattern = {0};
        Slice previous = slice_of(" ");
        for (Slice rest = data_read(arena, arena_printf(arena, "att-testregex/%s.dat", files[i])),
                   line;
             slice_next_line(&rest, &line);) {
            // Where the file has RE2's groups in place of POSIX's, the original stands above it.
            const Slice original = previous;
            previous = line;
            line = strstr(arena_string(arena, line), "\tRE2/Go") ? slice_from(original, 1) : line;
            const char *label = arena_string(arena, next_field(&line, "\t"));
            const char *flags = label[0] == ':' ? strrchr(label, ':') : label;
            if (label[0] == '#' || strcmp(label, "NOTE") == 0 || !strpbrk(flags, "BE")) {
                continue;
            }
            const Slice written = next_field(&line, "\t");
            const Slice text = next_field(&line, "\t");
            pattern = slice_equals(written, "SAME") ? pattern : written;
            const Slice result = next_field(&line, "\t");
            for (Dialect dialect = DIALECT_POSIX; dialect <= DIALECT_POSIX_BASIC; dialect++) {
                if (strchr(flags, dialect == DIALECT_POSIX ? 'E' : 'B')) {
                    right += check_att_case(arena, &batch, dialect, flags, pattern, text, result);
                    refused += is_unbounded_reference(pattern);
                    count++;
                }
            }
        }
    }
    printf("att-testregex: %u of %u basic and extended cases right, %u refused as not regular\n",
           right - refused, count, refused);
    assert_int_equal(right, count);
    enter_folder(arena, "att");
    batch_check(&batch, "clang -std=c99 " STRICT_WARNINGS, "");
}

SUITE(CASE(re2_search), CASE(att_testregex))
