// A report that is written once, and comes out as plain text or as one HTML page.
#ifndef REPORT_EXPLAIN_DOCUMENT_H
#define REPORT_EXPLAIN_DOCUMENT_H

#include "report/formats/diagram.h"
#include "report/text/grid.h"

// Turns DOT into SVG. If it cannot, returns NULL data and says why.
typedef Slice Painter(Arena *arena, Slice dot, const char **problem);

typedef struct {
    Text output;
    bool html;
    Painter *painter; // NULL for no pictures, or once one has failed
} Document;

Document document_begin(Arena *arena, Slice title, bool html, Painter *painter);
void document_heading(Document *document, const char *heading);
void document_paragraph(Document *document, const char *text);

// The first row holds the headings.
void document_grid(Document *document, const Grid *grid);

// Its picture, if there can be one, and its transition table. A script finds it by its kind.
void document_automaton(Document *document, const Diagram *diagram, const char *kind);

// Adds markup as it is.
void document_add_lines(Document *document, const char *const *lines);

Slice document_end(Document *document);

#endif
