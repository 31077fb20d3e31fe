#include "tests/support/trials.h"

#include "dfa/run.h"
#include "tests/support/batch.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"
#include "tests/support/posix.h"
#include "tests/support/shell.h"

#include <stdlib.h>

enum { TEXT_COUNT = 24, COMPILED_EVERY = 31 };

typedef struct {
    const char *pattern;
    const Nfa *nfa;
    Oracle *oracle; // NULL for POSIX
    const Dfa *whole;
    Finder finders[2];
} Subject;

static void check_text(Arena *arena, const Subject *subject, Slice text, size_t from, bool whole) {
    const char *expected = subject->oracle
                               ? oracle_groups(arena, subject->oracle, text, from, whole)
                               : posix_groups(arena, subject->nfa->origin, text, from, whole);
    for (int starved = 0; starved < 2; starved++) {
        const Finder *finder = &subject->finders[starved];
        const char *actual =
            whole ? finder_match(arena, finder, text) : finder_search(arena, finder, text, from);
        EXPECT(strcmp(actual, expected) == 0,
               "%s on \"%s\" from %zu (whole %d, starved %d) gives %s, not %s", subject->pattern,
               text.data, from, whole, starved, actual, expected);
    }
    EXPECT(!whole || (dfa_match(subject->whole, text) != 0) == (strcmp(expected, "-") != 0),
           "the DFA of %s is wrong on \"%s\"", subject->pattern, text.data);
}

static void check_pattern(Arena *arena, Random *random, const char *pattern, const Nfa *nfa,
                          bool posix) {
    Subject subject = {.pattern = pattern,
                       .nfa = nfa,
                       .oracle = posix ? NULL : oracle_make(arena, pattern, false),
                       .whole = whole_dfa(arena, nfa, NULL)};
    for (int starved = 1; starved >= 0; starved--) {
        starve_dfas(arena, starved);
        subject.finders[starved] = finder_make(arena, nfa, posix);
    }
    for (int i = 0; i < TEXT_COUNT; i++) {
        const Slice text = random_string(arena, random, valid_text_pieces, i % 2 ? 3 : 7);
        check_text(arena, &subject, text, 0, true);
        check_text(arena, &subject, text, 0, false);
        check_text(arena, &subject, text, text.size > 0 ? slice_character_size(text) : 0, false);
    }
    if (subject.oracle) {
        oracle_free(subject.oracle);
    }
}

static void add_to_batch(Batch *batch, const char *pattern, const Nfa *nfa, bool posix,
                         const Strings *texts) {
    const bool starved = batch->matcher_count % 3 == 2;
    MatcherOptions options = every_api(pattern, batch->matcher_count % 4, posix);
    options.apis[API_CAPTURES] = starved || batch->matcher_count % 5 != 0;
    options.apis[API_MATCH] = options.apis[API_STREAM] = false;
    options.apis[API_PREFIX] = nfa->ignores_lookaround;
    starve_dfas(batch->arena, starved);
    batch_add(batch, nfa, options, texts);
    starve_dfas(batch->arena, false);
}

void run_trials(Arena *arena, Trials trials) {
    const char *factor = getenv("MINDFA_TRIALS");
    Random random = {trials.count};
    Batch batch = batch_make(arena);
    Strings texts = {0};
    while (texts.count < 4 * TEXT_COUNT) {
        const Slice text = random_string(arena, &random, text_pieces, texts.count % 4 ? 8 : 90);
        PUSH(arena, &texts, text);
    }
    for (uint32_t i = 0; i < trials.count * (factor ? slice_number(slice_of(factor)) : 1); i++) {
        Arena *scratch = arena_child(arena);
        const char *pattern = arena_printf(scratch, "%s%s", trials.prefix,
                                           random_groups(scratch, &random, 1 + i % 6, trials.kind));
        const Nfa *nfa = pattern_nfa(scratch, pattern, PLAIN);
        // Without lookaround, empty rounds are RE2's.
        const bool differs = trials.kind.repeats_empty && !trials.posix && !nfa->ignores_lookaround;
        if (!differs) {
            check_pattern(scratch, &random, pattern, nfa, trials.posix);
        }
        if (i % COMPILED_EVERY == 0) {
            add_to_batch(&batch, pattern, nfa, trials.posix, &texts);
        }
        arena_destroy(scratch);
    }
    enter_folder(arena, trials.name);
    batch_check(&batch, "cc -std=c99 $MINDFA_SANITIZE $MINDFA_COVERAGE " STRICT_WARNINGS, "");
}
