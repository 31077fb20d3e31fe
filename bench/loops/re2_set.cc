// re_set by RE2's Set.
#include "bench/loops/contract.h"

#include <re2/set.h>

#include <cstdlib>

static const RE2::Set *compile() {
    RE2::Options options(RE2::Latin1);
    options.set_max_mem(1 << 30);
    RE2::Set *set = new RE2::Set(options, RE2::UNANCHORED);
    size_t count = 0;
    const char **rules = read_rules(&count);
    for (size_t i = 0; i < count; i++) {
        if (set->Add(rules[i], nullptr) < 0) {
            exit(1);
        }
    }
    if (!set->Compile()) {
        exit(1);
    }
    return set;
}

size_t re_set(const char *text, size_t len, int *rules) {
    static const RE2::Set *set = compile();
    static std::vector<int> found;
    set->Match(re2::StringPiece(text, len), &found);
    for (size_t i = 0; i < found.size(); i++) {
        rules[i] = found[i] + 1;
    }
    return found.size();
}
