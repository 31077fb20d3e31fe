// The documentation is true: its examples run, its links lead somewhere, and it has every flag.
#include "base/file.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <glob.h>
#include <stdlib.h>

// Runs the command on a terminal of 80 columns. Times vary, so they become those of the page.
static const char *terminal_output(Arena *arena, Slice command, const char *expected) {
    file_write(arena, "example", command);
    char *output = arena_printf(
        arena, "%s",
        SUCCEED(arena,
                "script -qec 'stty cols 80; sh example' typescript </dev/null | tr -d '\\r'"));
    for (size_t i = 2; i + 2 < MIN(strlen(output), strlen(expected)); i++) {
        if (output[i] == '.' && expected[i] == '.' && strspn(output + i + 1, "0123456789") == 2) {
            memcpy(output + i - 2, expected + i - 2, 5);
        }
    }
    return output;
}

static void check_example(Arena *arena, const char *page, Slice command, const Text *expected,
                          bool on_terminal) {
    const char *output = on_terminal
                             ? terminal_output(arena, command, text_string(expected))
                             : shell(arena, "{ %.*s\n} 2>&1", SLICE_ARGUMENTS(command)).output;
    EXPECT(strcmp(output, text_string(expected)) == 0, "%s: %.*s\nprints:\n%s", page,
           SLICE_ARGUMENTS(command), output);
}

// In a ```console block, a line that starts with "$ " is a command, and what follows is its output.
// One that opens with ```console terminal runs on one.
static uint32_t check_examples(Arena *arena, const char *page) {
    const Text text = file_read(arena, page);
    Text expected = {.arena = arena};
    Slice command = {0};
    bool inside = false;
    bool on_terminal = false;
    uint32_t count = 0;
    for (Slice rest = text_slice(&text), line; slice_next_line(&rest, &line);) {
        const bool fence = slice_starts_with(line, "```");
        const bool prompt = inside && slice_starts_with(line, "$ ");
        if ((fence || prompt) && command.data) {
            check_example(arena, page, command, &expected, on_terminal);
            count++;
        }
        if (fence || prompt) {
            command = prompt ? slice_from(line, 2) : (Slice){0};
            inside = prompt || slice_starts_with(line, "```console");
            on_terminal = prompt ? on_terminal : slice_equals(line, "```console terminal");
            text_set_size(&expected, 0);
        } else {
            text_printf(&expected, "%.*s\n", SLICE_ARGUMENTS(line));
        }
    }
    return count;
}

TEST(examples_print_what_the_pages_show_and_links_lead_to_files) {
    glob_t pages;
    uint32_t count = 0;
    assert_int_equal(
        glob(arena_printf(arena, "%s/docs/*.md", getenv("MINDFA_ROOT")), 0, NULL, &pages), 0);
    assert_int_equal(
        glob(arena_printf(arena, "%s/README.md", getenv("MINDFA_ROOT")), GLOB_APPEND, NULL, &pages),
        0);
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *page = pages.gl_pathv[i];
        enter_folder(arena, "docs");
        count += check_examples(arena, page);
        SUCCEED(arena,
                "cd \"$(dirname '%s')\" && grep -o '](\\([a-zA-Z./][^)#]*\\)' '%s' | cut -c 3- | "
                "xargs -r ls",
                page, page);
    }
    globfree(&pages);
    assert_true(count > 20);
}

TEST(each_help_has_an_example_that_runs_and_flags_that_the_man_pages_have) {
    static const char *const commands[] = {"compile", "lex",     "stats",    "match",
                                           "search",  "scan",    "show",     "explain",
                                           "equiv",   "strings", "classify", "replace"};
    enter_folder(arena, "help");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        SUCCEED(arena,
                "mindfa %s --help >help && tail -n 2 help | grep -q Example: && sh -c \"$(tail -n "
                "1 help)\"",
                commands[i]);
        SUCCEED(arena, "cat \"$MINDFA_ROOT\"/docs/man/*.1 | tr -d '\\\\' >manual; "
                       "for flag in $(grep -o -e '--[a-z][a-z-]*' help); do echo $flag; grep -q -e "
                       "$flag manual || exit; done");
    }
}

SUITE(CASE(examples_print_what_the_pages_show_and_links_lead_to_files),
      CASE(each_help_has_an_example_that_runs_and_flags_that_the_man_pages_have))
