// Finding a landmark by comparing the bytes at its rarest offsets, with the vectors of any machine.
#ifndef CODEGEN_PROBES_H
#define CODEGEN_PROBES_H

#include "codegen/generator.h"
#include "codegen/landmark.h"
#include "codegen/template.h"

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
