// Which rows of a sheet are the title, the header and the states of a transition table.
#ifndef FRONTEND_AUTOMATA_TABLES_TABLE_LAYOUT_H
#define FRONTEND_AUTOMATA_TABLES_TABLE_LAYOUT_H

#include "frontend/automata/common/automaton.h"
#include "frontend/automata/tables/sheet.h"

typedef struct {
    Cell name; // without its markers
    uint32_t name_column;
    bool start;
    bool accepting;
    Row targets;
} StateRow;

typedef struct {
    Row headings; // those over the targets
    StateRow *rows;
    uint32_t row_count;
    Interner targets;       // the names in the cells
    Slice doubtful_caption; // a heading that is taken as the caption but may be a symbol, if any
    Slice doubtful_header;  // a row that is taken as the header but may be a state, if any
} TableLayout;

// The automaton serves only for messages.
TableLayout table_layout(Arena *arena, const Automaton *automaton, const Sheet *sheet);

// The states that a cell lists. One that is among the `names`, even {p,q}, is that state.
Row cell_members(Arena *arena, const Interner *names, Cell *cell);

// Whether a first cell is a caption even where it could be the name of a state.
bool is_sure_caption(Slice text);

// The name less its trailing F, if it has one after something else.
Slice without_trailing_f(Slice name);

#endif
