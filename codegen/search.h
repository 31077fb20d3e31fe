// The generated search function.
#ifndef CODEGEN_SEARCH_H
#define CODEGEN_SEARCH_H

#include "codegen/generator.h"
#include "minimize/searcher.h"

// Defines <name>_search.
void search_define(Generator *generator, const char *name, const Searcher *searcher);

#endif
