#include "frontend/automata/common/parts.h"

#include "base/slice.h"

#include <ctype.h>
#include <string.h>

enum { MAX_KEY_SIZE = 48 };

// Between blanks, in lower case and in the singular.
static const char *const spellings[PART_COUNT] = {
    [PART_STATES] = " q k states allstates stateset statelist nodes vertices numstates ",
    [PART_ALPHABET] = " Σ ∑ sigma alphabet inputalphabet inputsymbols symbols inputs letters ",
    [PART_START] = " q0 q₀ s0 s₀ s i start starting initial init startstate startingstate "
                   "initialstate initstate ",
    [PART_ACCEPTING] = " f accept accepting accepted final end acceptstate acceptingstate "
                       "acceptedstate acceptancestate finalstate endstate terminalstate ",
    [PART_TRANSITIONS] = " δ Δ delta transition transitionfunction transitiontable "
                         "transitionrelation transitionmatrix edge move arc link ",
    [PART_NAME] = " state name statename id node ",
    [PART_FROM] = " from source src origin fromstate sourcestate current currentstate "
                  "presentstate ",
    [PART_SYMBOL] = " symbol input inputsymbol label letter char character on read event with "
                    "by via action trigger ",
    [PART_TO] = " to target destination dest dst next tostate targetstate nextstate "
                "destinationstate ",
    [PART_NOTES] = " note comment description meaning remark explanation title type ",
    [PART_EMPTY_MOVES] = " epsilon eps epsilontransition epstransition epsilonmove epsilonedge "
                         "lambdatransition lambdamove emptytransition emptymove ",
    [PART_STACK] = " Γ gamma stack stackalphabet stacksymbol initialstacksymbol push pop ",
    [PART_TAPE] = " tape tapealphabet tapesymbol blank blanksymbol ",
    [PART_OUTPUT] = " output outputalphabet outputsymbol outputfunction ",
};

static Part part_spelled(Slice letters) {
    char key[MAX_KEY_SIZE + 3] = {' '};
    memcpy(key + 1, letters.data, letters.size);
    key[letters.size + 1] = ' ';
    for (Part part = PART_STATES; part < PART_COUNT; part++) {
        if (strstr(spellings[part], key)) {
            return part;
        }
    }
    return PART_NONE;
}

Part part_named(Slice key) {
    static const char *const fillers[] = {"the", "setof", "is"};
    char room[MAX_KEY_SIZE];
    Slice letters = {room, 0};
    for (size_t i = 0; key.size <= MAX_KEY_SIZE && i < key.size; i++) {
        const unsigned char byte = (unsigned char)key.data[i];
        room[letters.size] = (char)(byte <= INT8_MAX ? tolower(byte) : byte);
        letters.size += byte > INT8_MAX || isalnum(byte);
    }
    for (size_t i = 0; i < COUNT_OF(fillers); i++) {
        letters =
            slice_from(letters, slice_starts_with(letters, fillers[i]) ? strlen(fillers[i]) : 0);
    }
    const Part part = part_spelled(letters);
    const bool is_plural = letters.size > 2 && letters.data[letters.size - 1] == 's';
    return part == PART_NONE && is_plural ? part_spelled((Slice){letters.data, letters.size - 1})
                                          : part;
}

const char *machine_with(Part part) {
    return part == PART_STACK    ? "a pushdown automaton"
           : part == PART_TAPE   ? "a Turing machine"
           : part == PART_OUTPUT ? "a transducer, such as a Mealy or Moore machine"
                                 : NULL;
}
