#ifndef FRONTEND_AUTOMATA_TABLES_TABLE_H
#define FRONTEND_AUTOMATA_TABLES_TABLE_H

#include "frontend/automata/common/automaton.h"

// If the text is no valid table, returns false with the automaton as it was and the reason as the
// context's latest failure.
bool read_table(Automaton *automaton);

typedef enum { NO_TABLE, TABLE_WITHOUT_MARKS, TABLE_WITH_MARKS } TableLikeness;

// For a text that is no valid table: how much it is still like one.
TableLikeness table_likeness(Arena *arena, const Source *source);

#endif
