// Finding a landmark by comparing the bytes at its rarest offsets, with the vectors of any machine.
#ifndef CODEGEN_PREFILTER_RARE_BYTES_H
#define CODEGEN_PREFILTER_RARE_BYTES_H

#include "codegen/emit/generator.h"
#include "codegen/emit/template.h"
#include "codegen/prefilter/required_literals.h"

typedef struct {
    uint32_t offset;
    ByteSet bytes;
} Probe;

typedef struct {
    Probe items[MAX_LANDMARK_LENGTH];
    uint32_t count;
    double cost;
} Probes;

Probes probes_plan(const Landmark *landmark);

// Defines <PREFILTER>_find(p, end).
void probes_define(Generator *generator, const Probes *probes, Bindings *bindings);

#endif
