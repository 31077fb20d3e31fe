// However a text is cut, its matches and tokens are those of the whole.
#include "engine/matches.h"
#include "engine/tokens.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

typedef struct {
    Arena *arena;
    Random *random;
    Slice whole;
    size_t offset;
    size_t end;
} Feed;

// A fresh copy each time, so that the sanitizers see any read of what was dropped.
static Slice next_piece(Feed *feed, size_t dropped) {
    for (uint32_t i = random_below(feed->random, 4); i > 0 && feed->end < feed->whole.size; i--) {
        feed->end += slice_character_size(slice_from(feed->whole, feed->end));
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

static const char *matches_in_pieces(Feed feed, const Finder *finder) {
    Matches matches = matches_make(feed.arena, finder->search.plan, finder->groups);
    Text notes = {.arena = feed.arena};
    for (bool is_last = false; !is_last;) {
        const size_t spent = matches_spent(&matches);
        is_last = feed.end == feed.whole.size;
        matches_resume(&matches, spent, next_piece(&feed, spent), is_last);
        while (matches_next(&matches) != 0) {
            note_spans(&notes, feed.offset, matches.spans, finder->groups.count);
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
    for (int i = 0; i < 6; i++) {
        const Slice text = random_string(arena, random, text_pieces, i > 0 ? 12 : 120);
        const Feed feed = {arena, random, text, 0, 0};
        EXPECT(strcmp(matches_in_pieces(feed, &finder), matches_at_once(arena, &finder, text)) == 0,
               "the matches of %s in \"%s\"", pattern, text.data);
        EXPECT(strcmp(tokens_in_pieces(feed, &tokens),
                      tokens_in_pieces((Feed){arena, random, text, 0, text.size}, &tokens)) == 0,
               "the tokens of %s in \"%s\"", pattern, text.data);
    }
}

TEST(cuts_change_no_answer) {
    Random random = {13};
    for (uint32_t i = 0; i < 1200; i++) {
        Arena *scratch = arena_child(arena);
        const PatternKind kind = {.looks_around = i % 2, .looks_far_behind = i % 4 == 1};
        check_pattern(scratch, &random,
                      arena_printf(scratch, "%s%s", i % 50 == 0 ? "(?u)" : "",
                                   random_groups(scratch, &random, 1 + i % 5, kind)),
                      i % 3 == 0, i % 7 == 0);
        arena_destroy(scratch);
    }
}

TEST(only_what_a_match_may_need_is_kept) {
    static const struct {
        const char *pattern;
        const char *text;
        const char *kept;
    } cases[] = {
        {"\\w+", "some words here", "rds here"},
        {"\"[^\"]*\"", "\"closed\" and then text", "text"},
        {"(?s)<.*?>", "<lazy> and then text", "text"},
        {"(?s)\\bon.*x", "none of this text is one", " is one"},
        {"a(?=[^!]*!)", "first an open one", "rst an open one"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Nfa *nfa = pattern_nfa(arena, cases[i].pattern, PLAIN);
        Matches matches =
            matches_make(arena, search_plan_make(arena, nfa, (SearchOptions){0}), ONLY_GROUP_0);
        matches_resume(&matches, 0, slice_of(cases[i].text), false);
        while (matches_next(&matches) != 0) {
        }
        assert_string_equal(cases[i].text + matches_spent(&matches), cases[i].kept);
    }
}

SUITE(CASE(cuts_change_no_answer), CASE(only_what_a_match_may_need_is_kept))
