// Looking keywords up by a perfect hash.
#ifndef CODEGEN_LOOPS_KEYWORD_TABLE_H
#define CODEGEN_LOOPS_KEYWORD_TABLE_H

#include "codegen/emit/generator.h"
#include "dfa/keywords.h"

// Defines `int <name>(rule, start, token, size, end)`, which gives the rule of a token that the DFA
// without its keywords has found.
void keyword_table_define(Generator *generator, const char *name, const Keywords *keywords);

#endif
