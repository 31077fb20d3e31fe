#include "tests/fuzz/answers.h"

#include "analysis/check/check.h"
#include "dfa/run.h"
#include "engine/finder.h"
#include "engine/set.h"
#include "tests/fuzz/programs.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

void fuzz_pipeline(Arena *arena, Slice program) {
    const char *pattern = build_pattern(arena, &program);
    const Input input = pattern_input(arena, pattern, PLAIN);
    const Pipeline pipeline =
        pipeline_run(arena, &input, STAGE_MINIMAL, minimizers[take(&program) % 3]);
    const Search search =
        search_make(arena, search_plan_make(arena, pipeline.nfa, (SearchOptions){.longest = true}));
    const Slice text = build_text(arena, &program, 7);
    Oracle *oracle = oracle_make(arena, pattern, false);
    Match expected = {0};
    Match actual = {0};
    const bool exists = oracle_search(oracle, text, 0, true, &expected);
    const bool matches = exists && expected.end - expected.start == text.size;
    oracle_free(oracle);
    EXPECT(dfa_match(pipeline.minimal.dfa, text) == matches &&
               search_find(&search, text, 0, &actual) == exists &&
               (!exists || memcmp(&actual, &expected, sizeof actual) == 0),
           "%s differs from PCRE2 on \"%s\"", pattern, text.data);
}

static bool agrees(const char *spans, const char *expected) {
    return strcmp(spans, expected) == 0 || strcmp(expected, ORACLE_GAVE_UP) == 0;
}

void fuzz_groups(Arena *arena, Slice program) {
    const char *pattern = build_groups(arena, &program);
    const Finder finder = finder_make(arena, pattern_nfa(arena, pattern, PLAIN), false);
    const Slice text = build_text(arena, &program, 8);
    const char *found = finder_search(arena, &finder, text, 0);
    const char *whole = finder_match(arena, &finder, text);
    arena_context(arena)->limits = DEFAULT_LIMITS; // nothing may fail while the oracle lives
    Oracle *oracle =
        oracle_make(arena, arena_printf(arena, "(*LIMIT_MATCH=50000)%s", pattern), false);
    const bool agree = agrees(found, oracle_groups(arena, oracle, text, 0, false)) &&
                       agrees(whole, oracle_groups(arena, oracle, text, 0, true));
    oracle_free(oracle);
    EXPECT(agree, "%s differs from PCRE2 on \"%s\"", pattern, text.data);
}

enum { LIST_SIZE = 3 };

static Input build_list(Arena *arena, Slice *program, const char *(*build)(Arena *, Slice *),
                        const char **patterns) {
    Text list = {.arena = arena};
    for (int i = 0; i < LIST_SIZE; i++) {
        patterns[i] = build(arena, program);
        text_printf(&list, "%s\n", patterns[i]);
    }
    return file_input(arena, INPUT_LINES, text_slice(&list), PLAIN);
}

// Whether PCRE2 finds the pattern in the text; or `otherwise` if it gives up.
static bool is_found(Arena *arena, const char *pattern, Slice text, bool otherwise) {
    arena_context(arena)->limits = DEFAULT_LIMITS; // nothing may fail while the oracle lives
    Oracle *oracle =
        oracle_make(arena, arena_printf(arena, "(*LIMIT_MATCH=50000)%s", pattern), false);
    const char *groups = oracle_groups(arena, oracle, text, 0, false);
    oracle_free(oracle);
    return strcmp(groups, ORACLE_GAVE_UP) == 0 ? otherwise : groups[0] != '-';
}

void fuzz_classify(Arena *arena, Slice program) {
    const char *patterns[LIST_SIZE];
    Input input = build_list(arena, &program, build_groups, patterns);
    input.purpose = PURPOSE_SET;
    const Slice text = build_text(arena, &program, 40);
    SetRun *run =
        set_run_make(arena, set_plan_make(arena, input_rules(arena, &input), (SetOptions){0}));
    int matching[LIST_SIZE + 1] = {0};
    matching[set_run_all(run, text, matching)] = 0;
    EXPECT(set_run_first(run, text, NULL) == matching[0], "the first of %s",
           input.source->text.data);
    for (int rule = 1, place = 0; rule <= LIST_SIZE; rule++) {
        const bool is_listed = matching[place] == rule;
        EXPECT(is_found(arena, patterns[rule - 1], text, is_listed) == is_listed,
               "rule %d differs from PCRE2 on \"%s\":\n%s", rule, text.data,
               input.source->text.data);
        place += is_listed;
    }
}

// A finding must hold for its own example, and for any other text.
void fuzz_check(Arena *arena, Slice program) {
    const char *patterns[LIST_SIZE];
    const CheckUse use = take(&program) % 2 ? CHECK_FOR_FIRST : CHECK_FOR_SET;
    const Input input = build_list(arena, &program, build_pattern, patterns);
    const Slice text = build_text(arena, &program, 8);
    const Findings findings = check_rules(arena, input, use, false);
    for (uint32_t i = 0; i < findings.list.count; i++) {
        const Finding found = findings.list.items[i];
        const char *own = patterns[found.rule - 1];
        bool holds = found.kind != FINDING_NEVER || !is_found(arena, own, text, false);
        if (found.kind == FINDING_DUPLICATE || found.kind == FINDING_COVERED) {
            const char *other = patterns[found.other - 1];
            holds = is_found(arena, own, found.example, true) &&
                    is_found(arena, other, found.example, true) &&
                    (!is_found(arena, own, text, false) || is_found(arena, other, text, true)) &&
                    (found.kind == FINDING_COVERED || !is_found(arena, other, text, false) ||
                     is_found(arena, own, text, true));
        }
        EXPECT(holds, "%s; but not on \"%s\":\n%s", found.message, text.data,
               input.source->text.data);
    }
}

void fuzz_pruning(Arena *arena, Slice program) {
    const unsigned choice = take(&program);
    const char *pattern = build_pattern(arena, &program);
    const Nfa *nfa = pattern_nfa(arena, pattern, PLAIN);
    SubsetOptions options = {.text_before = choice & 1,
                             .text_after = choice & 2,
                             .leftmost_first = choice & 4,
                             .pruning = PRUNE_NEVER};
    const Dfa *plain = minimal_dfa(arena, nfa, options, NULL);
    options.pruning = PRUNE_ALWAYS;
    EXPECT(dfas_identical(plain, minimal_dfa(arena, nfa, options, NULL)),
           "pruning changes %s under %u", pattern, choice % 8);
}

// The bits of `cuts` say in turn how much more text comes. Each piece is a fresh copy.
void fuzz_pieces(Arena *arena, Slice program) {
    const unsigned choice = take(&program);
    unsigned cuts = take(&program) << 8;
    cuts |= take(&program);
    const char *pattern = build_groups(arena, &program);
    const Slice text = build_text(arena, &program, 60);
    const Finder loop = finder_make(arena, pattern_nfa(arena, pattern, PLAIN), choice & 1);
    MatchFinder *finder = match_finder_make(arena, &loop.search.plan, loop.groups);
    size_t *spans = NEW_ARRAY(arena, size_t, 2 * (size_t)loop.groups.count);
    if (choice & 2) {
        match_finder_distrust(finder);
    }
    match_finder_begin(finder);
    Slice piece = slice_between(text, 0, 0);
    size_t from = 0;
    size_t offset = 0;
    for (int rule;
         (rule = match_finder_next(finder, piece, offset + piece.size == text.size, spans)) != 0;) {
        if (rule < 0) {
            const size_t end = MIN(offset + piece.size + 1 + cuts % 4, text.size);
            cuts = cuts >> 2 | cuts % 4 << 14;
            offset += match_finder_release(finder);
            piece = (Slice){arena_copy(arena, text.data + offset, end - offset, 1), end - offset};
            continue;
        }
        for (size_t i = 0; i < 2 * (size_t)loop.groups.count; i++) {
            spans[i] += spans[i] != SIZE_MAX ? offset : 0;
        }
        EXPECT(strcmp(finder_search(arena, &loop, text, from),
                      spans_text(arena, spans, loop.groups.count)) == 0,
               "a match of %s in \"%s\"", pattern, text.data);
        from = spans[1] + (spans[0] == spans[1]);
    }
    EXPECT(strcmp(finder_search(arena, &loop, text, from), "-") == 0, "%s misses a match in \"%s\"",
           pattern, text.data);
}

// What a reference to the groups of (?<n>a)(b)? gives in "a"; NULL if there is no such group.
static const char *group_called(Slice name) {
    while (name.size > 1 && name.data[0] == '0' && strspn(name.data, "0123456789") >= name.size) {
        name = slice_from(name, 1);
    }
    return slice_is_one_of(name, (const char *[]){"0", "1", "n", NULL}) ? "a"
           : slice_equals(name, "2")                                    ? ""
                                                                        : NULL;
}

static const char *expanded(Arena *arena, const char *with) {
    Text text = {.arena = arena};
    while (*with != '\0') {
        const size_t digits = with[0] == '$' ? strspn(with + 1, "0123456789") : 0;
        const bool is_braced = with[0] == '$' && with[1] == '{';
        if (digits == 0 && !is_braced) {
            text_add_byte(&text, *with);
            with += with[0] == '$' && with[1] == '$' ? 2 : 1;
            continue;
        }
        const Slice name =
            is_braced ? (Slice){with + 2, strcspn(with + 2, "}")} : (Slice){with + 1, digits};
        if (!group_called(name) || (is_braced && name.data[name.size] != '}')) {
            return NULL;
        }
        text_add(&text, group_called(name));
        with = name.data + name.size + is_braced;
    }
    return arena_printf(arena, "<%s>", text_string(&text));
}

void fuzz_templates(Arena *arena, Slice program) {
    const size_t room = take(&program) % 32;
    const char *with = arena_string(arena, program);
    const Finder loop = finder_make(arena, pattern_nfa(arena, "(?<n>a)(b)?", PLAIN), false);
    char *out = NEW_ARRAY(arena, char, room);
    const size_t size =
        match_finder_replace(match_finder_make(arena, &loop.search.plan, loop.groups),
                             slice_of("<a>"), with, (mdfa_output){out, room, 0});
    const char *expected = expanded(arena, with);
    EXPECT(expected
               ? size == strlen(expected) && (room == 0 || (strncmp(out, expected, room - 1) == 0 &&
                                                            out[MIN(size, room - 1)] == '\0'))
               : size == SIZE_MAX,
           "the template \"%s\" gives %zu bytes", with, size);
}
