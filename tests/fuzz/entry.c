// libFuzzer's way in. The environment names the target.
#include "tests/fuzz/targets.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// All inputs are if the environment says so, and else one in eight, by their content.
static bool is_thorough(const uint8_t *data, size_t size) {
    size_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        sum += data[i];
    }
    return sum % 8 == 0 || getenv("MINDFA_FUZZ_THOROUGH");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *name = getenv("MINDFA_FUZZ_TARGET");
    for (const FuzzTarget *target = fuzz_targets; name && target->name; target++) {
        if (strcmp(target->name, name) == 0) {
            fuzz_one(target, (Slice){(const char *)data, size}, is_thorough(data, size));
            return 0;
        }
    }
    abort();
}
