// Finding a required literal by comparing the bytes at its rarest offsets, with the vectors of any
// machine.
#ifndef CODEGEN_PREFILTER_RARE_BYTES_H
#define CODEGEN_PREFILTER_RARE_BYTES_H

#include "codegen/emit/generator.h"
#include "codegen/emit/template.h"
#include "codegen/prefilter/required_literals.h"

typedef struct {
    uint32_t offset;
    ByteSet bytes;
} RareByte;

typedef struct {
    RareByte items[MAX_LITERAL_LENGTH];
    uint32_t count;
    double cost;
} RareBytes;

RareBytes rare_bytes_plan(const RequiredLiteral *literal);

// Defines <PREFILTER>_find(p, end).
void rare_bytes_define(Generator *generator, const RareBytes *rare_bytes, Bindings *bindings);

#endif
