// Inputs at and past the limits, and outputs that cannot be finished.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

// The sanitizers and an emulator need address space and stack of their own.
#define CONFINED \
    "[ -n \"$MINDFA_SANITIZE$MINDFA_EMULATOR\" ] || { ulimit -v 2500000; ulimit -s 256; }; "
#define REPEAT "repeat() { yes \"$1\" | head -n $2 | tr -d '\\n'; }; "

TEST(a_refusal_is_short_and_names_the_cause) {
    static const char *const cases[][2] = {
        {"mindfa compile 'x[ab]*a[ab]{60}'", "  x[ab]*a[ab]{60}\n        ^~~~~~~~~\n"},
        {"mindfa compile '((a{1000}){1000}){1000}'", "nested ones multiply"},
        {"mindfa compile '[ab]*a[ab]{20}' --api search,stream --max-states 9999",
         "this is for stream"},
        {"mindfa compile 'a{1000001}'", "1000000"},
        {"printf 'A x\\nB [ab]*a[ab]{30}\\n' | mindfa compile -r - --max-states 9999", "of rule B"},
        {"repeat '(' 200000 | mindfa compile -f -", "expected ')'"},
        {"repeat 'a?' 5000 | mindfa compile -f - --max-memory 4M", "--max-memory"},
        {"mindfa stats -f /dev/zero --max-memory 50M", "--max-memory"},
        {"{ echo 'D0 ab'; for i in $(seq 50); do echo \"D$i {D$((i-1))}{D$((i-1))}\"; done; printf "
         "'%%%%\\n{D50} ;'; } | "
         "mindfa stats -l - --max-memory 50M",
         "the definitions need more memory"},
    };
    enter_folder(arena, "refusals");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, "%s%s", CONFINED REPEAT, cases[i][0]);
        EXPECT_CONTAINS(outcome.errors, cases[i][1]);
        assert_true(outcome.status == 2 && strlen(outcome.errors) < 800);
    }
}

// Each would take minutes or hours without its budget. The limit on CPU time is no race.
TEST(every_stage_counts_its_work) {
    static const char *const commands[] = {
        "mindfa compile --api prefix \"^$(printf '(?=.*%s)' error disk full retry timeout socket "
        "refused kernel panic mount quota inode crash abort signal memory)\"",
        "mindfa stats --minimizer moore 'a{300000}'",
        "mindfa strings --count --length 9000000 '[a-z]*[a-f][a-z]{9}'"};
    enter_folder(arena, "work");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        expect_error(arena, arena_printf(arena, "ulimit -t 200; %s", commands[i]),
                     "more work than the budget allows (--max-states");
    }
}

TEST(depth_takes_no_stack) {
    enter_folder(arena, "depth");
    SUCCEED(arena, REPEAT "{ repeat '(' 200000; printf a; repeat ')*' 200000; } >nested; { repeat "
                          "'(a' 3000; repeat ')?' 3000; } >optional");
    expect_outcome(arena, CONFINED "mindfa match -f nested aaa b", 1, "accept\nreject\n");
    SUCCEED(arena,
            CONFINED "mindfa compile -f nested --api match,search,scan -o nested.c && "
                     "mindfa show -f optional --format regex | mindfa equiv -f - 'a{0,3000}'");
}

// The text is zero pages that were never written, so it takes no memory.
static const char huge_text_program[] =
    "#include \"re.c\"\n#include <stdio.h>\n#include <sys/mman.h>\n"
    "int main(void) {\n"
    "    const size_t size = ((size_t)1 << 32) + 1000;\n"
    "    char *text = mmap(0, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | "
    "MAP_NORESERVE, -1, 0);\n"
    "    size_t start, end;\n    re_scanner scanner;\n"
    "    madvise(text, size, MADV_HUGEPAGE);\n    text[size - 1] = 'x';\n"
    "    printf(\"%d %td\", re_match(text, size), re_prefix(text, size));\n"
    "    re_search(text, size, size - 5, &start, &end);\n    printf(\" %zu %zu\", start, end);\n"
    "    re_scanner_init(&scanner, text, size);\n    re_scan(&scanner, &start, &end);\n"
    "    printf(\" %zu\", end);\n}\n";

TEST(generated_code_takes_a_text_over_4_gib) {
    enter_folder(arena, "huge_text");
    put_file(arena, "main.c", huge_text_program);
    expect_outcome(arena,
                   "mindfa compile '\\0*x' --api match,prefix,search,scan --style fastest -o re.c "
                   "&& cc -O2 main.c && ./a.out",
                   0, "1 4294968296 4294968291 4294968296 4294968296");
}

TEST(an_interrupt_or_a_closed_pipe_leaves_the_old_output) {
    enter_folder(arena, "interrupts");
    SUCCEED(arena, "echo old >out.c; mkfifo input");
    // Opening the pipe for writing waits until mindfa is at work.
    expect_outcome(arena,
                   "mindfa compile -f input -o out.c & exec 3>input; kill $!; wait; cat out.c", 0,
                   "old\n");
    expect_outcome(arena,
                   "mindfa compile 'a{50000}' --style table --header out.c | true; cat out.c; ls "
                   "-A | grep -c mindfa",
                   1, "old\n0\n");
}

TEST(output_depends_on_the_input_alone) {
    enter_folder(arena, "reproducible");
    put_file(arena, "rules", "WORD \\pL+\nFAR a*b\n");
    SUCCEED(arena, "mindfa compile -r rules --api scan,search --style fastest -o first.c && "
                   "MALLOC_PERTURB_=85 mindfa compile -r \"$PWD/rules\" --api scan,search --style "
                   "fastest | cmp - first.c");
}

SUITE(CASE(a_refusal_is_short_and_names_the_cause), CASE(every_stage_counts_its_work),
      CASE(depth_takes_no_stack), CASE(generated_code_takes_a_text_over_4_gib),
      CASE(an_interrupt_or_a_closed_pipe_leaves_the_old_output),
      CASE(output_depends_on_the_input_alone))
