// The tables of a program, as the code of runtime/ reads them.
#ifndef CODEGEN_TAGGED_NFA_TABLES_H
#define CODEGEN_TAGGED_NFA_TABLES_H

#include "codegen/emit/generator.h"
#include "tagged/program.h"

// The C expression for the program's decoder, which this defines once; or "NULL".
const char *decoder_define(Generator *generator, const Program *program);

// Likewise for <name>_contexts.
const char *contexts_define(Generator *generator, const char *name, const Program *program);

// Defines <name>_program, after the contexts.
void program_define(Generator *generator, const char *name, const Program *program);

#endif
