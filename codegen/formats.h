// The formats in which an automaton can be written. docs/formats.md describes them.
#ifndef CODEGEN_FORMATS_H
#define CODEGEN_FORMATS_H

#include "codegen/view.h"

void write_table(Text *output, const View *view);
void write_dot(Text *output, const View *view);

#endif
