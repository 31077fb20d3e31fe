// A tagged DFA for whole texts, with its operations. docs/formats.md describes the notation.
#ifndef REPORT_TAGGED_H
#define REPORT_TAGGED_H

#include "pipeline/tagged_plan.h"

void write_tagged_table(Text *output, const Tdfa *tdfa);
void write_tagged_dot(Text *output, const Tdfa *tdfa);
void write_tagged_json(Text *output, const Tdfa *tdfa);

#endif
