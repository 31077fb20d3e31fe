// Bytecode in C, with its interpreter.
#ifndef CODEGEN_BYTECODE_LISTING_H
#define CODEGEN_BYTECODE_LISTING_H

#include "codegen/bytecode/bytecode.h"
#include "codegen/emit/generator.h"

// Defines <name>_code and the functions of interpreter.inc. Binds MACHINE to the name, and what the
// templates that run it ask: START_OF_ENTRY, an expression in `entry`; STATE_TYPE; ACTIONS; and
// more.
void listing_define(Generator *generator, const char *name, const Bytecode *code,
                    Bindings *bindings);

#endif
