// Fails each allocation in turn. The functions below take the place of libc's for the whole
// process, so those of expat, GMP, libunistring and libc itself fail too.
#include "analysis/strings/string_counts.h"
#include "include/mindfa.h"
#include "tests/support/harness.h"

#include <errno.h>

static long countdown = -1; // the allocation that finds this at 0 fails
static long live_blocks;

#ifdef __SANITIZE_ADDRESS__
#define REAL(name) __interceptor_##name
#else
#define REAL(name) __libc_##name
#endif
#define ALLOCATOR __attribute__((visibility("default"), no_sanitize("address", "undefined")))

// NOLINTBEGIN: the names are libc's
void *REAL(malloc)(size_t size);
void *REAL(calloc)(size_t count, size_t size);
void *REAL(realloc)(void *block, size_t size);
void REAL(free)(void *block);
void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *block, size_t size);
void free(void *block);

ALLOCATOR void *malloc(size_t size) {
    return countdown-- == 0 ? (errno = ENOMEM, NULL) : (live_blocks++, REAL(malloc)(size));
}

ALLOCATOR void *calloc(size_t count, size_t size) {
    return countdown-- == 0 ? (errno = ENOMEM, NULL) : (live_blocks++, REAL(calloc)(count, size));
}

ALLOCATOR void *realloc(void *block, size_t size) {
    return countdown-- == 0 ? (errno = ENOMEM, NULL)
                            : (live_blocks += !block, REAL(realloc)(block, size));
}

ALLOCATOR void free(void *block) {
    live_blocks -= block != NULL;
    REAL(free)(block);
}
// NOLINTEND

typedef struct {
    const char *text;
    mindfa_options options;
    mindfa_format format;
} Job;

static uint64_t digest_of(const char *text) {
    uint64_t digest = 1;
    while (*text) {
        digest = hash_mix(digest, (unsigned char)*text++);
    }
    return digest;
}

// A digest of the answer, or 0 after a failure.
typedef uint64_t Work(const Job *job, mindfa_error *error);

static uint64_t convert(const Job *job, mindfa_error *error) {
    const mindfa_c_options every_function = {.functions = 31, .style = MINDFA_STYLE_FASTEST};
    mindfa_nfa *nfa = mindfa_parse(job->text, strlen(job->text), &job->options, error);
    mindfa_dfa *dfa = nfa ? mindfa_determinize(nfa, error) : NULL;
    mindfa_dfa *minimal = dfa ? mindfa_minimize(dfa, error) : NULL;
    mindfa_text text =
        minimal ? mindfa_emit(minimal, job->format, &every_function, error) : (mindfa_text){0};
    const bool done = text.data && mindfa_compare(dfa, minimal, NULL, error) == 0;
    const uint64_t digest = done ? digest_of(text.data) : 0;
    mindfa_text_free(&text);
    mindfa_nfa_free(nfa);
    mindfa_dfa_free(dfa);
    mindfa_dfa_free(minimal);
    return digest;
}

static void fail_each_allocation(const Job *job, Work *work) {
    mindfa_error error = {0};
    const uint64_t expected = work(job, &error);
    EXPECT(expected != 0, "%s: %s", job->text, error.message);
    long failures = 0;
    for (bool reached = true; reached; failures++) {
        live_blocks = 0;
        countdown = failures;
        const uint64_t digest = work(job, &error);
        reached = countdown < 0;
        countdown = -1;
        EXPECT(live_blocks == 0 && (digest == expected ||
                                    (digest == 0 && reached && error.problem == MINDFA_NO_MEMORY)),
               "%s: with allocation %ld failing, %ld blocks stay: %s", job->text, failures,
               live_blocks, digest != 0 ? "another answer" : error.message);
    }
    assert_true(failures > 100);
}

static void a_call_fails_cleanly_or_gives_the_same_answer(void **state) {
    static const Job jobs[] = {
        {"\\b(ab|cé)+[0-9]", {0}, MINDFA_C},
        {"[ab]*&~(.*aa)", {.flags = MINDFA_BOOLEAN | MINDFA_BYTES}, MINDFA_REGEX},
        {"A a*b\nB a\nC a\n", {.input = MINDFA_RULES}, MINDFA_DOT},
        {"%define D [\nA (a\nB {D}\nC(x) c\nE e(?=f)\nF ((a{999}){999}){999}\n",
         {.input = MINDFA_RULES, .flags = MINDFA_SKIP_REFUSED},
         MINDFA_DOT},
        {"%x S\nD [0-9]\n%%\n<S>{D}+/a+ REJECT;\n", {.input = MINDFA_FLEX}, MINDFA_C},
        {"state,coin,eps\n>p,\"{p,q}\",q\n*q,,\n", {.input = MINDFA_AUTOMATON}, MINDFA_JFLAP},
        {"0 1 97\n1 0 0\n1\n", {.input = MINDFA_AUTOMATON}, MINDFA_TABLE},
        {"<structure><type>fa</type><state "
         "id='0'><initial/><final/></state><transition><from>0</from>"
         "<to>0</to><read>ab</read></transition></structure>",
         {.input = MINDFA_AUTOMATON},
         MINDFA_JSON},
        {"{\"start\": \"p\", \"accept\": [1.5], \"delta\": {\"p\": {\"\\u00e9\": [\"p\", 15e-1]}}}",
         {.input = MINDFA_AUTOMATON},
         MINDFA_JSON},
        {"strict digraph { i [shape=point]; i -> p; p -> {p q} [label=\"&alpha;\"]; q "
         "[peripheries=2] }",
         {.input = MINDFA_AUTOMATON},
         MINDFA_TABLE},
        {"Start: p\nAccept: q\nδ(p, a) = {p, q}\n", {.input = MINDFA_AUTOMATON}, MINDFA_DOT},
        {"(?i)ks(?=s)s", {0}, MINDFA_TABLE},
        {"\\p{Ogham}", {0}, MINDFA_JSON},
    };
    (void)state;
    for (const Job *job = jobs; job < jobs + COUNT_OF(jobs); job++) {
        fail_each_allocation(job, convert);
    }
}

// A finder builds its helpers as the text calls for them, and must do without any of them.
static uint64_t find_in_pieces(const Job *job, mindfa_error *error) {
    char text[1600];
    size_t spans[4];
    uint64_t digest = 1;
    mindfa_nfa *nfa = mindfa_parse(job->text, strlen(job->text), &job->options, error);
    mindfa_searcher *searcher = nfa ? mindfa_searcher_new(nfa, MINDFA_GROUPS, error) : NULL;
    memset(text, 'a', sizeof text);
    for (size_t offset = 0, given = 0; searcher && given < sizeof text;
         offset += mindfa_find_release(searcher)) {
        given += sizeof text / 4;
        while (mindfa_find(searcher, text + offset, given - offset, given == sizeof text, spans) >
               0) {
            digest += (offset + spans[1]) * (offset + spans[1]);
        }
    }
    const size_t length =
        searcher ? mindfa_replace(searcher, "bab", 3, "<$0>", text, sizeof text) : 0;
    EXPECT(!searcher || (length == 5 && strcmp(text, "b<a>b") == 0 && digest == 1366613601), "%s",
           job->text);
    mindfa_nfa_free(nfa);
    mindfa_searcher_free(searcher);
    return searcher ? digest : 0;
}

static void so_does_finding(void **state) {
    (void)state;
    fail_each_allocation(&(Job){.text = "a+x|a"}, find_in_pieces);
    fail_each_allocation(&(Job){.text = "(a+)x|a"}, find_in_pieces);
}

typedef struct {
    const char *pattern;
    uint64_t digest;
} Counting;

static void count_strings(Arena *arena, void *data) {
    Counting *counting = data;
    const Pipeline pipeline = pattern_pipeline(arena, counting->pattern, BYTES);
    const StringGraph graph = string_graph(arena, pipeline.minimal.dfa, false, true);
    StringCounts *counts = string_counts_make(arena, &graph, (Range){250, 250}, true);
    Text text = {.arena = arena};
    string_counts_add_total(&text, counts);
    text_printf(&text, "%u", string_counts_draw(counts, &(uint64_t){1}).items[0]);
    counting->digest = digest_of(text.data);
}

static uint64_t count(const Job *job, mindfa_error *error) {
    Context context = {.limits = DEFAULT_LIMITS};
    Counting counting = {job->text, 0};
    Arena *arena = arena_create(&context);
    const bool done = arena && attempt(arena, count_strings, &counting);
    error->problem =
        !arena || context.failure.problem == PROBLEM_SYSTEM ? MINDFA_NO_MEMORY : MINDFA_OVER_BUDGET;
    if (arena) {
        arena_destroy(arena);
    }
    return done ? counting.digest : 0;
}

static void so_does_counting(void **state) {
    (void)state;
    fail_each_allocation(&(Job){.text = ".*"}, count);
}

SUITE(CASE(a_call_fails_cleanly_or_gives_the_same_answer), CASE(so_does_finding),
      CASE(so_does_counting))
