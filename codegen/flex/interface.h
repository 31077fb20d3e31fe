// The names and signatures that a flex scanner shows to the user's code.
#ifndef CODEGEN_FLEX_INTERFACE_H
#define CODEGEN_FLEX_INTERFACE_H

#include "codegen/emit/template.h"
#include "frontend/flex/file.h"

// What the scanner templates need to know of the file's options. Public names are declared with
// `prefix` in place of "yy".
Bindings interface_bindings(Arena *arena, const FlexFile *file, const char *prefix);

// The macros that give the public names the file's prefix, and those from -D.
void add_renaming_macros(Text *output, const FlexFile *file);

// Defines yyget_text and its kin.
void add_accessors(Text *output, const FlexFile *file, Bindings *bindings);

const char *scanner_prefix(const FlexFile *file);

#endif
