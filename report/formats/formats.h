// The formats in which an automaton can be written. docs/formats.md describes them.
#ifndef REPORT_FORMATS_FORMATS_H
#define REPORT_FORMATS_FORMATS_H

#include "report/formats/diagram.h"
#include "report/text/grid.h"

typedef void FormatWriter(Text *output, const Diagram *diagram);

// In the order of the functions below. The names end with "svg", whose writer gives the DOT
// for Graphviz to draw, and NULL.
extern const char *const format_names[];
extern FormatWriter *const format_writers[];

void write_table(Text *output, const Diagram *diagram);
void write_dot(Text *output, const Diagram *diagram);
void write_att(Text *output, const Diagram *diagram);
void write_jflap(Text *output, const Diagram *diagram);
void write_json(Text *output, const Diagram *diagram);
void write_regex(Text *output, const Diagram *diagram);
void write_tikz(Text *output, const Diagram *diagram);
void write_mermaid(Text *output, const Diagram *diagram);

// The cells of write_table. Names are protected only in a table that is to be read back.
Grid transition_grid(Arena *arena, const Diagram *diagram, bool reads_back);

// The symbol table that OpenFst needs where the labels of write_att are words.
void write_att_symbols(Text *output, const Diagram *diagram);

#endif
