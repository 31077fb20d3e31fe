// However a text is cut, its matches and tokens are those of the whole.
#include "engine/finder.h"
#include "engine/tokens.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    Random *random;
    Slice whole;
    size_t offset;
    size_t end;
    bool cuts_characters;
} Feed;

// A fresh copy each time, so that the sanitizers see any read of what was dropped.
static Slice next_piece(Feed *feed, size_t dropped) {
    const uint32_t most = random_below(feed->random, 8) == 0 ? 60 : 4;
    for (uint32_t i = random_below(feed->random, most); i > 0 && feed->end < feed->whole.size;
         i--) {
        feed->end +=
            feed->cuts_characters ? 1 : slice_character_size(slice_from(feed->whole, feed->end));
    }
    feed->offset += dropped;
    const size_t size = feed->end - feed->offset;
    return (Slice){arena_copy(feed->arena, feed->whole.data + feed->offset, size, 1), size};
}

static void note_spans(Text *notes, size_t offset, const size_t *spans, uint32_t group_count) {
    for (uint32_t i = 0; i < 2 * group_count; i++) {
        text_printf(notes, spans[i] != SIZE_MAX ? "%zu " : "- ", offset + spans[i]);
    }
}

// Text is released between the pieces, and now and then between two matches.
static const char *matches_in_pieces(Feed feed, MatchFinder *matches, const Finder *finder) {
    Text notes = {.arena = feed.arena};
    feed.cuts_characters = true;
    match_finder_begin(matches);
    Slice text = next_piece(&feed, 0);
    bool is_last = false;
    for (int rule; (rule = match_finder_next(matches, text, is_last, finder->spans)) != 0;) {
        if (rule > 0) {
            note_spans(&notes, feed.offset, finder->spans, finder->groups.count);
        }
        if (rule < 0 || random_below(feed.random, 4) == 0) {
            text = next_piece(&feed, match_finder_release(matches));
            is_last = is_last || (feed.end == feed.whole.size && random_below(feed.random, 2));
        }
    }
    return text_string(&notes);
}

static const char *matches_at_once(Arena *arena, const Finder *finder, Slice text) {
    Text notes = {.arena = arena};
    const size_t *spans = finder->spans;
    for (size_t from = 0; strcmp(finder_search(arena, finder, text, from), "-") != 0;
         from = spans[1] + (spans[0] == spans[1])) {
        note_spans(&notes, 0, spans, finder->groups.count);
    }
    return text_string(&notes);
}

static const char *tokens_in_pieces(Feed feed, Tokens *tokens) {
    Text notes = {.arena = feed.arena};
    tokens_begin(tokens, slice_of(""));
    for (bool is_last = false; !is_last;) {
        const size_t spent = tokens_spent(tokens);
        is_last = feed.end == feed.whole.size;
        tokens_resume(tokens, spent, next_piece(&feed, spent), is_last);
        for (Token token; tokens_next(tokens, &token);) {
            text_printf(&notes, "%u: ", token.rule);
            note_spans(&notes, feed.offset, tokens->spans, tokens->groups.count);
        }
    }
    return text_string(&notes);
}

static void check_pattern(Arena *arena, Random *random, const char *pattern, bool longest,
                          bool starved) {
    const Nfa *nfa = pattern_nfa(arena, pattern, PLAIN);
    starve_dfas(arena, starved);
    const Finder finder = finder_make(arena, nfa, longest);
    starve_dfas(arena, starved && nfa->ignores_lookaround);
    Tokens tokens = tokens_make(arena, nfa, longest ? ONLY_GROUP_0 : finder.groups, false, NULL);
    MatchFinder *matches = match_finder_make(arena, &finder.search.plan, finder.groups);
    match_finder_distrust(matches);
    for (int i = 0; i < 6; i++) {
        const Slice text = random_string(arena, random, text_pieces, i > 1 ? 12 : 200);
        const Feed feed = {arena, random, text, 0, i == 1 ? text.size : 0, false};
        EXPECT(strcmp(matches_in_pieces(feed, matches, &finder),
                      matches_at_once(arena, &finder, text)) == 0,
               "the matches of %s in \"%s\"", pattern, text.data);
        EXPECT(strcmp(tokens_in_pieces(feed, &tokens),
                      tokens_in_pieces((Feed){arena, random, text, 0, text.size, false},
                                       &tokens)) == 0,
               "the tokens of %s in \"%s\"", pattern, text.data);
    }
}

TEST(cuts_change_no_answer) {
    Random random = {13};
    const char *factor = getenv("MINDFA_TRIALS");
    for (uint32_t i = 0; i < 1200 * (factor ? slice_number(slice_of(factor)) : 1); i++) {
        Arena *scratch = arena_child(arena);
        const PatternKind kind = {.repeats_empty = i % 11 == 0,
                                  .looks_around = i % 2,
                                  .looks_far_behind = i % 4 == 1,
                                  .is_atomic = i % 10 == 3};
        check_pattern(scratch, &random,
                      arena_printf(scratch, "%s%s", i % 50 == 0 ? "(?u)" : "",
                                   i % 4 == 0 ? random_pattern(scratch, &random, 1 + i % 7)
                                              : random_groups(scratch, &random, 1 + i % 5, kind)),
                      i % 3 == 0, i % 7 == 0);
        arena_destroy(scratch);
    }
}

static MatchFinder *finder_of(Arena *arena, const char *pattern) {
    const Nfa *nfa = pattern_nfa(arena, pattern, (PatternOptions){.dialect = DIALECT_PCRE});
    const SearchPlan plan = search_plan_make(arena, nfa, (SearchOptions){0});
    return match_finder_make(arena, &plan, ONLY_GROUP_0);
}

TEST(what_is_certain_is_given_and_the_rest_is_kept) {
    static const struct {
        const char *pattern;
        const char *text;
        int count;
        const char *kept;
    } cases[] = {
        {"\\w+", "some words here", 2, "here"},
        {"\"[^\"]*\"", "\"closed\" and then text", 1, ""},
        {"(?s)<.*?>", "<lazy> and then <text>", 2, ""},
        {"(?s)\\bon.*x", "none of this text is one", 0, " is one"},
        {"a(?=[^!]*!)", "first an open one", 0, "rst an open one"},
        {"(?s)^a.*x", "no start at all", 0, " all"},
        {"\\r?\\n", "one\ntwo\r\n", 2, ""},
        {"(?<=abcdef)g", "abcdefg 0123456789", 1, "0123456789"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        MatchFinder *finder = finder_of(arena, cases[i].pattern);
        size_t spans[2];
        int count = 0;
        while (match_finder_next(finder, slice_of(cases[i].text), false, spans) > 0) {
            count++;
        }
        assert_string_equal(cases[i].text + match_finder_release(finder), cases[i].kept);
        assert_int_equal(count, cases[i].count);
    }
}

// One for each way to search, and for each thing that a stand-by must keep apart.
TEST(cuts_change_no_answer_of_the_rarer_kinds) {
    static const char large_union[] = "aab|abb|bab|bba|cab|cba|aac|acc|bcc|cbc|a b|b a|c a|a c|b "
                                      "c|c b|aaaa|bbbb|cccc|abab|baba|acac|caca|bcbc|ca[^x]*x";
    static const char *const patterns[] = {
        "a[^c]*\\Kb|a\\K",
        "\\Ga[^c]*b|\\Gb|c",
        "\\G[ab]+ ?",
        "a(?=[^c]*(c))",
        "(?=(a+))a|b[^x]*x",
        "[ab]+$",
        "(?m)^a.*|\\s+$",
        "(a|b)\\1+[^x]*x|a",
        "a[^x]{0,40}b.*x|b",
        "\\pL{2,9}[^x]*x|é",
        "(?=.*a)(?=.*b)(?=.*c)(?=.* )(?=.*ab)(?=.*ba)(?=.*aa)(?=.*bb)(?=.*[é1])(?!.*cc)[ab]+",
        large_union};
    Random random = {14};
    for (size_t i = 0; i < 3 * COUNT_OF(patterns); i++) {
        Arena *scratch = arena_child(arena);
        const char *pattern = patterns[i % COUNT_OF(patterns)];
        const Finder finder = finder_make(
            scratch, pattern_nfa(scratch, pattern, (PatternOptions){.dialect = DIALECT_PCRE}),
            false);
        MatchFinder *matches = match_finder_make(scratch, &finder.search.plan, finder.groups);
        match_finder_distrust(matches);
        for (int j = 0; j < 60; j++) {
            const Slice text = random_string(scratch, &random, text_pieces, 300);
            const Feed feed = {scratch, &random, text, 0, j % 2 ? text.size : 0, false};
            EXPECT(strcmp(matches_in_pieces(feed, matches, &finder),
                          matches_at_once(scratch, &finder, text)) == 0,
                   "the matches of %s in \"%s\"", pattern, text.data);
        }
        arena_destroy(scratch);
    }
}

SUITE(CASE(cuts_change_no_answer), CASE(what_is_certain_is_given_and_the_rest_is_kept),
      CASE(cuts_change_no_answer_of_the_rarer_kinds))
