// A matcher for every name of a rule file, all in one file.
#ifndef CODEGEN_MATCHER_EACH_H
#define CODEGEN_MATCHER_EACH_H

#include "codegen/matcher/file.h"

// Adds them to the file, and their code to the generator.
void define_each(MatcherFile *file, Generator *generator, const RuleSet *rules);

#endif
