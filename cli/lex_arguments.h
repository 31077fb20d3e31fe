// flex's command line.
#ifndef CLI_LEX_ARGUMENTS_H
#define CLI_LEX_ARGUMENTS_H

#include "frontend/flex/options.h"

typedef struct {
    FlexOptions options;
    VECTOR(const char *) files;
    bool wants_header; // under its default name, unless the options give one
    bool wants_help;
    bool wants_version;
} LexArguments;

// `words` starts with the program's name. Sets the budgets of the arena's context.
LexArguments lex_arguments_parse(Arena *arena, int count, char **words);

#endif
