#include "report/explain/document.h"

#include "base/slice.h"
#include "codegen/emit/templates.h"
#include "report/formats/formats.h"
#include "report/text/quoting.h"

#include <string.h>

// Graphviz takes minutes over larger graphs, and nobody can read them.
enum { LINE_WIDTH = 88, MAX_PICTURED_STATES = 100, MAX_PICTURED_EDGES = 400 };

void document_add_lines(Document *document, const char *const *lines) {
    for (; *lines; lines++) {
        text_printf(&document->output, "%s\n", *lines);
    }
}

static void add_element(Document *document, const char *tag, Slice content) {
    text_printf(&document->output, "<%s>", tag);
    add_xml_text(&document->output, content);
    text_printf(&document->output, "</%s>\n", tag);
}

Document document_begin(Arena *arena, Slice title, bool html, Painter *painter) {
    Document document = {{.arena = arena}, html, painter};
    if (html) {
        text_add(&document.output,
                 "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                 "<meta name=\"viewport\" content=\"width=device-width\">\n<style>\n");
        document_add_lines(&document, template_page_css);
        text_add(&document.output, "</style>\n");
        add_element(&document, "title", title);
        text_add(&document.output, "</head>\n<body>\n");
        add_element(&document, "h1", title);
    } else {
        text_printf(&document.output, "%s\n", abbreviate(arena, title));
    }
    return document;
}

void document_heading(Document *document, const char *heading) {
    if (document->html) {
        add_element(document, "h2", slice_of(heading));
    } else {
        text_printf(&document->output, "\n%s\n%.*s\n", heading, (int)strlen(heading),
                    "----------------------------------------");
    }
}

void document_paragraph(Document *document, const char *text) {
    if (document->html) {
        add_element(document, "p", slice_of(text));
        return;
    }
    text_add(&document->output, "\n");
    size_t column = 0;
    for (size_t size; *text; text += size + (text[size] == ' ')) {
        size = strcspn(text, " ");
        const bool wraps = column > 0 && column + size >= LINE_WIDTH;
        text_add(&document->output, wraps ? "\n" : column > 0 ? " " : "");
        text_add_slice(&document->output, (Slice){text, size});
        column = (wraps ? 0 : column) + size + 1;
    }
    text_add(&document->output, "\n");
}

void document_grid(Document *document, const Grid *grid) {
    Text *output = &document->output;
    if (!document->html) {
        text_add(output, "\n");
        grid_print(output, grid, 2);
        return;
    }
    text_add(output, "<figure><table>\n");
    for (uint32_t row = 0; row < grid->row_starts.count; row++) {
        text_add(output, "<tr>\n");
        for (uint32_t column = 0; column < grid_width(grid, row); column++) {
            add_element(document, row == 0 ? "th" : "td", grid_at(grid, row, column));
        }
        text_add(output, "</tr>\n");
    }
    text_add(output, "</table></figure>\n");
}

static void add_picture(Document *document, const Diagram *diagram, const char *kind) {
    Text dot = {.arena = document->output.arena};
    write_dot(&dot, diagram);
    const char *problem = "Graphviz's 'dot' drew nothing";
    const Slice picture = document->painter(dot.arena, text_slice(&dot), &problem);
    const char *svg = picture.data ? strstr(picture.data, "<svg") : NULL;
    if (svg) {
        text_printf(&document->output, "<figure data-automaton=\"%s\">%s</figure>\n", kind, svg);
    } else {
        document->painter = NULL;
        document_paragraph(document,
                           arena_printf(dot.arena, "There are no pictures. %s.", problem));
    }
}

void document_automaton(Document *document, const Diagram *diagram, const char *kind) {
    if (document->painter && diagram->nfa->state_count <= MAX_PICTURED_STATES &&
        nfa_edge_count(diagram->nfa) <= MAX_PICTURED_EDGES) {
        add_picture(document, diagram, kind);
    }
    const Grid grid = transition_grid(document->output.arena, diagram, false);
    document_grid(document, &grid);
}

Slice document_end(Document *document) {
    text_add(&document->output, document->html ? "</body>\n</html>\n" : "");
    return text_slice(&document->output);
}
