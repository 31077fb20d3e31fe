// The fuzzers' seeds, and the inputs that once showed a fault.
#include "base/file.h"
#include "tests/fuzz/targets.h"
#include "tests/support/harness.h"

#include <glob.h>
#include <stdlib.h>

TEST(each_kept_input_passes_its_target) {
    for (const FuzzTarget *target = fuzz_targets; target->name; target++) {
        glob_t files;
        const char *pattern =
            arena_printf(arena, "%s/tests/fuzz/inputs/%s/*", getenv("MINDFA_ROOT"), target->name);
        assert_int_equal(glob(pattern, 0, NULL, &files), 0);
        for (size_t i = 0; i < files.gl_pathc; i++) {
            const Text input = file_read(arena, files.gl_pathv[i]);
            fuzz_one(target, text_slice(&input), true);
        }
        globfree(&files);
    }
}

SUITE(CASE(each_kept_input_passes_its_target))
