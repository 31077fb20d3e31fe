// Writing the scanner for a flex file.
#ifndef CODEGEN_FLEX_SCANNER_H
#define CODEGEN_FLEX_SCANNER_H

#include "pipeline/flex_plan.h"

// The paths are what #line directives call the generated files.
Slice scanner_source(Arena *arena, const FlexPlan *plan, const char *path);
Slice scanner_header(Arena *arena, const FlexPlan *plan, const char *path);

// What flex's -b writes: one line if the scanner never backs up, else the states in which it may.
Slice scanner_backup_report(Arena *arena, const FlexPlan *plan);

#endif
