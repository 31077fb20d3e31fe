// Finding a landmark that has many spellings, by byte shuffles: AVX2, chosen at run time, or NEON.
#ifndef CODEGEN_PREFILTER_TEDDY_H
#define CODEGEN_PREFILTER_TEDDY_H

#include "codegen/emit/generator.h"
#include "codegen/emit/template.h"
#include "codegen/prefilter/required_literals.h"

enum { FINGERPRINT_REACH = 10, MAX_FINGERPRINT_SIZE = 5, GROUP_COUNT = 8 };

// What some spellings have at each offset: a bit for each value of the low and of the high nibble.
typedef struct {
    uint16_t nibbles[FINGERPRINT_REACH][2];
} SpellingGroup;

typedef struct {
    uint32_t offsets[MAX_FINGERPRINT_SIZE];
    uint32_t size;
    SpellingGroup groups[GROUP_COUNT];
    double cost;
} Fingerprint;

// NULL if the landmark has too many spellings.
const Fingerprint *fingerprint_plan(Arena *arena, const Nfa *nfa, const Landmark *landmark);

// Defines <name>_find(p, end).
void fingerprint_define(Generator *generator, const char *name, const Fingerprint *fingerprint,
                        Bindings *bindings);

#endif
