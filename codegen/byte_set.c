#include "codegen/byte_set.h"

#include <string.h>

void byte_set_add_ranges(ByteSet *set, Ranges ranges) {
    FOR_EACH_MEMBER (byte, ranges) {
        byte_set_add(set, byte);
    }
}

ByteSet byte_set_union(ByteSet left, ByteSet right) {
    for (size_t i = 0; i < COUNT_OF(left.words); i++) {
        left.words[i] |= right.words[i];
    }
    return left;
}

ByteSet byte_set_complement(ByteSet set) {
    for (size_t i = 0; i < COUNT_OF(set.words); i++) {
        set.words[i] = ~set.words[i];
    }
    return set;
}

uint32_t byte_set_size(const ByteSet *set) {
    uint32_t size = 0;
    for (size_t i = 0; i < COUNT_OF(set->words); i++) {
        for (uint64_t word = set->words[i]; word != 0; word &= word - 1) {
            size++;
        }
    }
    return size;
}

ByteRanges byte_set_ranges(const ByteSet *set) {
    ByteRanges ranges;
    ranges.count = 0;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (!byte_set_has(set, byte)) {
            continue;
        }
        if (ranges.count > 0 && ranges.items[ranges.count - 1].high + 1 == byte) {
            ranges.items[ranges.count - 1].high = byte;
        } else {
            ranges.items[ranges.count++] = (Range){byte, byte};
        }
    }
    return ranges;
}

uint32_t intern_byte_set(Interner *interner, const ByteSet *set) {
    return intern(interner, (Slice){(const char *)set, sizeof *set});
}

// Occurrences in 10,000 bytes, in rough tiers.
static uint32_t weight_of(uint32_t byte) {
    static const struct {
        const char *bytes;
        uint32_t weight;
    } tiers[] = {
        {" ", 1400},          {"e", 700},      {"taoinsr", 420},         {"hldc\n", 220},
        {"umfpg01", 130},     {"wyb.,_2", 90}, {"vk3456789-/:\"()", 45}, {"ETAISRNOCL\t*=;'", 30},
        {"xDPMFHUBGW[]", 15},
    };
    for (size_t i = 0; byte != 0 && i < COUNT_OF(tiers); i++) {
        if (strchr(tiers[i].bytes, (int)byte)) {
            return tiers[i].weight;
        }
    }
    // A lead byte is shared by a whole script, so where it occurs at all it is frequent.
    const bool lead = byte >= 0xC2 && byte <= 0xE9;
    return (byte >= ' ' && byte <= '~') || lead ? 7 : 1;
}

double byte_set_frequency(const ByteSet *set) {
    uint32_t weight = 0;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        weight += byte_set_has(set, byte) ? weight_of(byte) : 0;
    }
    return MIN(weight / 10000.0, 1.0);
}
