// Fails each allocation in turn. The linker sends the library's calls to the functions below.
#include "include/mindfa.h"
#include "tests/support/harness.h"

static long countdown = -1; // the allocation that finds this at 0 fails
static long live_blocks;

// NOLINTBEGIN(bugprone-reserved-identifier): the names are the linker's
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);
void *__wrap_realloc(void *block, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void __wrap_free(void *block);

void *__wrap_realloc(void *block, size_t size) {
    void *result = countdown-- == 0 ? NULL : __real_realloc(block, size);
    live_blocks += result && !block;
    return result;
}

void *__wrap_malloc(size_t size) {
    return __wrap_realloc(NULL, size);
}

void *__wrap_calloc(size_t count, size_t size) {
    void *block = __wrap_realloc(NULL, count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void __wrap_free(void *block) {
    live_blocks -= block != NULL;
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier)

typedef struct {
    const char *text;
    mindfa_options options;
    mindfa_format format;
} Job;

static bool succeeds(const Job *job, mindfa_error *error) {
    const mindfa_c_options every_function = {.functions = 31, .style = MINDFA_STYLE_FASTEST};
    mindfa_nfa *nfa = mindfa_parse(job->text, strlen(job->text), &job->options, error);
    mindfa_dfa *dfa = nfa ? mindfa_determinize(nfa, error) : NULL;
    mindfa_dfa *minimal = dfa ? mindfa_minimize(dfa, error) : NULL;
    mindfa_text text =
        minimal ? mindfa_emit(minimal, job->format, &every_function, error) : (mindfa_text){0};
    const bool done = text.data && mindfa_compare(dfa, minimal, NULL, error) == 0;
    mindfa_text_free(&text);
    mindfa_nfa_free(nfa);
    mindfa_dfa_free(dfa);
    mindfa_dfa_free(minimal);
    return done;
}

static void each_failed_allocation_is_reported_and_leaks_nothing(void **state) {
    static const Job jobs[] = {
        {"\\b(ab|cé)+[0-9]", {0}, MINDFA_C},
        {"[ab]*&~(.*aa)", {.flags = MINDFA_BOOLEAN | MINDFA_BYTES}, MINDFA_REGEX},
        {"A a*b\nB a\nC a\n", {.input = MINDFA_RULES}, MINDFA_DOT},
        {"%x S\nD [0-9]\n%%\n<S>{D}+/a+ REJECT;\n", {.input = MINDFA_FLEX}, MINDFA_C},
        {"state,coin,eps\n>p,\"{p,q}\",q\n*q,,\n", {.input = MINDFA_AUTOMATON}, MINDFA_JFLAP},
        {"0 1 97\n1 0 0\n1\n", {.input = MINDFA_AUTOMATON}, MINDFA_TABLE},
        {"<structure><type>fa</type><state "
         "id='0'><initial/><final/></state><transition><from>0</from>"
         "<to>0</to><read>ab</read></transition></structure>",
         {.input = MINDFA_AUTOMATON},
         MINDFA_JSON},
    };
    (void)state;
    for (const Job *job = jobs; job < jobs + COUNT_OF(jobs); job++) {
        long failures = 0;
        for (bool reached = true; reached; failures++) {
            mindfa_error error = {0};
            countdown = failures;
            const bool done = succeeds(job, &error);
            reached = countdown < 0;
            EXPECT(live_blocks == 0 && (done || (reached && error.problem == MINDFA_NO_MEMORY)),
                   "%s: with allocation %ld failing, %ld blocks stay: %s", job->text, failures,
                   live_blocks, error.message);
        }
        assert_true(failures > 100);
    }
    countdown = -1;
}

SUITE(CASE(each_failed_allocation_is_reported_and_leaks_nothing))
