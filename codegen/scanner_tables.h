// The part of a flex scanner that comes from its automata.
#ifndef CODEGEN_SCANNER_TABLES_H
#define CODEGEN_SCANNER_TABLES_H

#include "codegen/template.h"
#include "minimize/lexer.h"

// Adds the walk and the tables, and binds what the templates need to use them.
void add_scanner_tables(Text *output, const Lexer *lexer, Bindings *bindings);

#endif
