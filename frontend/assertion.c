#include "frontend/assertion.h"

Assertion assertion_between(unsigned before, unsigned after) {
    Assertion assertion = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        assertion |= before & SIDE_BIT(side) ? after << (side * SIDE_COUNT) : 0;
    }
    return assertion;
}

Assertion assertion_between_characters(void) {
    return ALWAYS & ~assertion_between(SIDE_BIT(SIDE_OTHER) | SIDE_BIT(SIDE_CONTINUATION),
                                       SIDE_BIT(SIDE_CONTINUATION));
}

Assertion assertion_reverse(Assertion assertion) {
    Assertion reversed = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        reversed |=
            assertion_between((assertion >> (side * SIDE_COUNT)) & ANY_SIDE, SIDE_BIT(side));
    }
    return reversed;
}

Side side_of_byte(unsigned char byte) {
    if (byte == '\n') {
        return SIDE_NEWLINE;
    }
    if ((byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
        (byte >= '0' && byte <= '9') || byte == '_') {
        return SIDE_WORD;
    }
    return (byte & 0xC0) == 0x80 ? SIDE_CONTINUATION : SIDE_OTHER;
}
