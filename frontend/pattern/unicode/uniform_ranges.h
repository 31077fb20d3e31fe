// Going through all of Unicode without asking about each character.
#ifndef FRONTEND_PATTERN_UNICODE_UNIFORM_RANGES_H
#define FRONTEND_PATTERN_UNICODE_UNIFORM_RANGES_H

#include "base/common.h"

#include <unictype.h>

// The last of the characters from this one on that have the same properties, as far as is plain:
// most planes are unused or private, and all alike but for the two noncharacters at the end.
static inline uint32_t last_alike(uint32_t character) {
    enum { PLANE_SIZE = 0x10000, TAG_PLANE = 14 };
    const bool begins_blank_plane =
        character % PLANE_SIZE == 0 && character / PLANE_SIZE != TAG_PLANE &&
        uc_is_general_category_withtable(character, UC_CATEGORY_MASK_Cn | UC_CATEGORY_MASK_Co);
    return begins_blank_plane ? character + PLANE_SIZE - 3 : character;
}

#endif
