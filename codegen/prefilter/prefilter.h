// Skipping, with vectors, the parts of a text in which no match can start.
#ifndef CODEGEN_PREFILTER_PREFILTER_H
#define CODEGEN_PREFILTER_PREFILTER_H

#include "codegen/emit/generator.h"
#include "nfa/nfa.h"

// Defines a function (p, end, &guide, rests, keeps_context) that returns how far a search with no
// match under way may jump from p. The search must not call it again before it reaches
// guide.resume, which keeps it linear. Returns the function's name, or NULL if the pattern has
// nothing rare to look for.
const char *prefilter_define(Generator *generator, const Nfa *nfa);

#endif
