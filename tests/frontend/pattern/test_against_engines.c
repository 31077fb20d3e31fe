// Each syntax against its own engine, with all groups, through the interpreter and compiled C.
#include "tests/support/batch.h"
#include "tests/support/engines.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <stdio.h>
#include <stdlib.h>

// Lists of spellings, parted by blanks. In a wrapper, each % is a subpattern.
typedef struct {
    Dialect dialect;
    const char *flags;
    const char *atoms;
    const char *anchors;
    const char *repeats;
    const char *wrappers;
} Spellings;

#define PERL_ATOMS                                                                             \
    "a a b b é A . \\w \\W \\s \\S \\d [ab] [^a] \\n \\r \\v [\\s\\d] [^\\w\\n] \\1 \\1 \\2 " \
    "(a|b) (a?) ([ab]) "
#define PERL_REPEATS "* + ? *? +? ?? {2} {0,2} {1,3} {1,2}? {2,} "
#define PERL_WRAPPERS "%% %% %% %% %|% %|% %| |% (%) (%) (%) (?:%) (?=%) (?!%) (?<=%) (?<!%) "

static const Spellings pcre = {
    DIALECT_PCRE,
    "(?i) (?m) (?s) (?U) (?J) (?ms)",
    PERL_ATOMS
    "\\h \\R \\N \\X \\g{-1} \\k<n> (?1) (?&n) \\12 \\x9 [[:upper:]] \\p{Lu} a{,2} (*FAIL)",
    "^ $ $ \\b \\B \\A \\z \\Z \\K \\G",
    PERL_REPEATS "*+ ?+",
    PERL_WRAPPERS "(?>%) (?<n>%) (?|(%)|(%)) (?(1)%|%) (?(<n>)%) (?(?=%)%|%) (?(?<!a)%|%) (?i:%) "
                  "(?(DEFINE)(%))%"};

static const Spellings python = {DIALECT_PYTHON,
                                 "(?i) (?m) (?s) (?a) (?ai) (?x)",
                                 PERL_ATOMS "(?P=n) \\012 [[:a:]] a{} \\xa0",
                                 "^ $ $ \\b \\B \\A \\Z",
                                 PERL_REPEATS "{,2} {,}",
                                 PERL_WRAPPERS "(?>%) (?P<n>%) (?i:%) (a)?(?(1)%|%)"};

static const Spellings javascript = {DIALECT_JAVASCRIPT,
                                     "(?i) (?m) (?m) (?s) (?im)",
                                     PERL_ATOMS "[^] [] \\k<n> \\cJ \\u00a0 \\- a{ [\\d-a] \\12",
                                     "^ $ $ \\b \\B",
                                     PERL_REPEATS,
                                     PERL_WRAPPERS "(?<n>%)"};

#define POSIX_ATOMS                                                                            \
    "a a b b é A . \\w \\W \\s \\S [ab] [^a] [\\w] []a] [[:alpha:]] [[:space:]] [[:upper:]] " \
    "[[.a.]-b] \\. "

static const Spellings posix = {
    DIALECT_POSIX,     "(?i) (?m)", POSIX_ATOMS "} )", "", "* + ? *? {2} {,2} {1,}",
    "%% %% %|% %| (%)"};

static const Spellings basic = {DIALECT_POSIX_BASIC,
                                "(?i) (?m)",
                                POSIX_ATOMS "+ ? | { * a^ $a",
                                "",
                                "* \\+ \\? \\{2\\} \\{,2\\} \\{1,\\}",
                                "%% %% %\\|% \\(%\\)"};

static Strings words_of(Arena *arena, const char *list) {
    Strings words = {0};
    for (Slice rest = slice_trim(slice_of(list)); rest.size > 0;) {
        const Slice word = slice_take_until(&rest, " ");
        PUSH(arena, &words, slice_of(arena_string(arena, word)));
    }
    return words;
}

static const char *pick(Arena *arena, Random *random, const char *list) {
    const Strings words = words_of(arena, list);
    return words.count > 0 ? words.items[random_below(random, words.count)].data : "";
}

// Fills in the leftmost hole until none is left.
static Slice random_regex(Arena *arena, Random *random, const Spellings *spellings, uint32_t size) {
    const bool is_posix = dialects[spellings->dialect].is_posix;
    Arena *scratch = arena_child(arena);
    // glibc loses track of anchors in repeats, and lets ^ and $ hold beside a newline that it
    // matches.
    const char *pattern =
        is_posix ? pick(scratch, random, "% % % % % % ^% %$ \\b% %\\b %\\B \\<% %\\> \\`% %\\'")
                 : "%";
    for (const char *hole; (hole = strchr(pattern, '%'));) {
        const uint32_t left = size - (size > 0);
        const bool wraps = size > 0 && (random_below(random, 4) > 0 || !strchr(hole + 1, '%'));
        const bool anchors = !wraps && !is_posix && random_below(random, 5) == 0;
        const char *part = pick(scratch, random,
                                wraps     ? spellings->wrappers
                                : anchors ? spellings->anchors
                                          : spellings->atoms);
        const bool repeats = !anchors && (!*part || part[strlen(part) - 1] != '%') &&
                             !strstr(part, "%|") == (part[0] != '%') &&
                             random_below(random, 3) == 0;
        pattern = arena_printf(scratch, "%.*s%s%s%s", (int)(hole - pattern), pattern, part,
                               repeats ? pick(scratch, random, spellings->repeats) : "", hole + 1);
        size = wraps ? left : size;
    }
    const Slice result = slice_of(arena_printf(
        arena, "%s%s", random_below(random, 3) ? "" : pick(scratch, random, spellings->flags),
        pattern));
    arena_destroy(scratch);
    return result;
}

typedef struct {
    PatternOptions options;
    const Strings *texts;
    Slice pattern;
    const char **expected;
    Batch *batch; // or NULL
    uint32_t wrong;
} Check;

static void check_pattern(Arena *arena, void *data) {
    Check *check = data;
    const Nfa *nfa = pattern_nfa(arena, check->pattern.data, check->options);
    const Finder finder = finder_make(arena, nfa, false);
    const bool is_posix = dialects[check->options.dialect].is_posix;
    for (uint32_t i = 0; i < check->texts->count; i++) {
        const Slice text = check->texts->items[i];
        const size_t from = engine_start(check->options.dialect, text, i);
        const char *expected = check->expected[i];
        Match match = {0};
        const bool found = search_find(&finder.search, text, from, &match);
        const char *whole = spans_text(arena, (size_t[]){match.start, match.end}, found);
        const char *actual = is_posix ? whole : finder_search(arena, &finder, text, from);
        if (expected && (strcmp(actual, expected) != 0 ||
                         !slice_equals((Slice){expected, strcspn(expected, " ")}, whole))) {
            printf("%s on \"%s\" from %zu: %s and %s, not %s\n", check->pattern.data,
                   abbreviate(arena, text), from, whole, actual, expected);
            check->wrong++;
            return;
        }
    }
    if (check->batch) {
        const MatcherOptions options = {
            .title = check->pattern,
            .apis = {[API_SEARCH] = true,
                     [API_CAPTURES] = check->batch->matcher_count % 3 > 0,
                     [API_SCAN] = true},
            .style = check->batch->matcher_count % STYLE_COUNT};
        batch_add(check->batch, nfa, options, check->texts);
    }
}

static bool is_stated_limit(const char *message) {
    return strstr(message, "not supported") || strstr(message, "too many for") ||
           strstr(message, "the budget") || strstr(message, "a fixed number");
}

// Returns how many patterns both took. One in `compiled_every` of those is compiled too.
static uint32_t compare(Arena *arena, PatternOptions options, const Strings *patterns,
                        const Strings *texts, uint32_t compiled_every) {
    const char **answers = engine_answers(arena, options, patterns, texts);
    Batch batch = batch_make(arena);
    Check check = {.options = options, .texts = texts};
    uint32_t taken = 0;
    for (size_t i = 0; i < patterns->count; i++) {
        Arena *scratch = arena_child(arena);
        check.pattern = patterns->items[i];
        check.expected = answers + i * texts->count;
        check.batch = taken % compiled_every == 0 ? &batch : NULL;
        starve_dfas(arena, i % 5 == 4 && !check.batch && !options.bytes &&
                               !dialects[options.dialect].is_unicode);
        if (check.expected[0] && attempt(scratch, check_pattern, &check)) {
            taken++;
        } else if (check.expected[0] && !is_stated_limit(arena_context(arena)->failure.message)) {
            printf("%s: %s\n", check.pattern.data, arena_context(arena)->failure.message);
            check.wrong++;
        }
        arena_destroy(scratch);
    }
    starve_dfas(arena, false);
    assert_int_equal(check.wrong, 0);
    batch_check(&batch, "cc -std=c99 $MINDFA_SANITIZE $MINDFA_COVERAGE " STRICT_WARNINGS, "");
    return taken;
}

static void compare_random(Arena *arena, const Spellings *spellings, bool bytes, uint32_t count) {
    static const char *const pieces[] = {"a",  "a",    "a", "b",        "b", "A",  "é", "É",
                                         "\n", "\r\n", " ", "\xC2\xA0", "1", "\v", NULL};
    const char *factor = getenv("MINDFA_TRIALS");
    const uint32_t times = factor ? slice_number(slice_of(factor)) : 1;
    Random random = {count + spellings->dialect};
    Strings texts = {0};
    Strings patterns = {0};
    PUSH(arena, &texts, slice_of(""));
    while (texts.count < 48) {
        const Slice text = random_string(arena, &random, pieces, texts.count % 2 ? 3 : 7);
        PUSH(arena, &texts, text);
    }
    while (patterns.count < count * times) {
        const Slice pattern = random_regex(arena, &random, spellings, 1 + patterns.count % 6);
        PUSH(arena, &patterns, pattern);
    }
    enter_folder(arena,
                 arena_printf(arena, "engine_%s_%d", dialects[spellings->dialect].name, bytes));
    const uint32_t taken =
        compare(arena, (PatternOptions){.dialect = spellings->dialect, .bytes = bytes}, &patterns,
                &texts, 47 * times);
    assert_in_range(taken, patterns.count / 4, patterns.count);
}

TEST(pcre_is_pcre2) {
    compare_random(arena, &pcre, false, 1500);
    compare_random(arena, &pcre, true, 700);
}

TEST(python_is_its_re) {
    compare_random(arena, &python, false, 300);
    compare_random(arena, &python, true, 1000);
}

TEST(javascript_is_node) {
    compare_random(arena, &javascript, false, 1200);
}

TEST(posix_is_glibc) {
    compare_random(arena, &posix, false, 100);
    compare_random(arena, &posix, true, 500);
    compare_random(arena, &basic, true, 500);
}

static void compare_listed(Arena *arena, Dialect dialect, const char *patterns, const char *texts,
                           uint32_t compiled_every) {
    const Strings pattern_list = words_of(arena, patterns);
    const Strings text_list = words_of(arena, texts);
    enter_folder(arena,
                 arena_printf(arena, "listed_%s_%u", dialects[dialect].name, compiled_every));
    assert_int_equal(compare(arena, (PatternOptions){.dialect = dialect}, &pattern_list, &text_list,
                             compiled_every),
                     pattern_list.count);
}

TEST(classes_and_cases_are_each_engines_own) {
    static const char *const odd =
        "i I İ ı s ſ k K ß ẞ µ Μ σ ς ǅ ² ٣ Ⅷ ª \xCC\x81 _ \x1C \xC2\x85 \xC2\xA0 \xE1\xA0\x8E "
        "\xE2\x80\x87 \xE2\x80\xA8 \xEF\xBB\xBF ー ¡ 😀";
#define CASELESS \
    "\\w \\s (?i)\\w (?i)\\W (?i)i (?i)ı (?i)[a-z] (?i)[^k] (?i)ß (?i)µ (?i)σ (?i)ǆ (?i)\\b. . "
    compare_listed(
        arena, DIALECT_PCRE,
        CASELESS
        "\\h \\v (?i)\\p{Lu} \\p{Katakana} \\p{sc=Kana} \\p{Emoji} \\p{ExtPict} \\P{EPres}",
        odd, 99);
    compare_listed(arena, DIALECT_PYTHON, CASELESS "\\d (?a)\\s (?ai)k", odd, 99);
    compare_listed(
        arena, DIALECT_JAVASCRIPT,
        CASELESS "(?i)\\P{Lu} (?i)[^\\p{Ll}] \\p{scx=Hira} \\p{scx=Common} \\p{Emoji_Presentation}",
        odd, 99);
    compare_listed(arena, DIALECT_POSIX,
                   "\\w \\s (?i)k (?i)µ (?i)σ [[:punct:]] [[:lower:]] [[:upper:]] [[:blank:]] "
                   "[[:cntrl:]] [[:graph:]]",
                   odd, 99);
}

// Shapes that random patterns seldom have, each of them compiled.
TEST(regular_uses_of_irregular_syntax) {
    compare_listed(arena, DIALECT_PCRE,
                   "([\"']).*?\\1 (<)?a(?(1)>) (?(DEFINE)(?<n>\\d+))(?&n)\\.(?&n) k=\\K\\w+ "
                   "a(?=(b+)) (?<=(.)(.))b (?<=x(?:(a)|(é)))b "
                   "\\G(?:a|b) (?:\\G|=)\\w (?=(a+))\\1b (?:(?=(\\w+))\\w){2} (?i)(ab|é)\\1 "
                   "(a|b)(?1)\\1 ((a|b)\\2)(?1)\\2 \\X\\X "
                   "(?J)(?:(?<n>a)|(?<n>b))\\k<n> (a{1,5})b\\1 b+$ (?:a|b$) \\w+\\s*$ (?xx)[a\tb]+ "
                   "(*pla:a)\\w (?|(a)(b)|(x))(.)",
                   "\"a'b\" <a <a> 1.22 k=v abb xab xéb ééb aab abAB éÉ aba aabba aabaaa a\n bb\n "
                   "e\xCC\x81\r\n 🇩🇪🇫🇷 각각 👩‍💻x",
                   1);
    compare_listed(
        arena, DIALECT_JAVASCRIPT,
        "(?:(a)|b)+ (?:(?=(.+))a|b)+ (?:(a)|b)*\\1c \\1(a) (a*)?b (?:|a)* (?<=(.){2})c (?m)^b$ "
        "\\8\\01\\c [\\w-.-z]+",
        "ab abc aac b a\rb\r 8\x01\\c a-.z", 1);
}

SUITE(CASE(pcre_is_pcre2), CASE(python_is_its_re), CASE(javascript_is_node), CASE(posix_is_glibc),
      CASE(classes_and_cases_are_each_engines_own), CASE(regular_uses_of_irregular_syntax))
