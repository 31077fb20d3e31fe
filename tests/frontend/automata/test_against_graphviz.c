// Seeded random graphs mean to mindfa what `dot -Tjson` draws for them.
#include "base/file.h"
#include "frontend/automata/json/value.h"
#include "frontend/automata/read.h"
#include "frontend/encoding.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"
#include "tests/support/shell.h"

#include <stdlib.h>

#define CHOOSE(self, ...) random_choice(&(self)->random, (const char *[]){__VA_ARGS__, NULL})

typedef struct {
    Text text;
    Random random;
    bool is_strict;
} Writer;

// Each begins with a letter and has no separator, so that it is one symbol. Graphviz 2.43 takes all
// strings with one content for HTML or none, so the two kinds begin differently.
static void add_label(Writer *self) {
    const bool is_html = random_below(&self->random, 4) == 0;
    text_add(&self->text, is_html ? "label=<h" : "label=\"s");
    for (uint32_t count = random_below(&self->random, 4); count > 0; count--) {
        text_add(&self->text,
                 random_below(&self->random, 2)
                     ? CHOOSE(self, "a", "é", "&alpha;", "&eacute;", "&Omega;", "&hearts;", "&lt;",
                              "&#66;", "&#x3b2;", "\\H", "\\T", "\\G")
                 : is_html ? CHOOSE(self, "&apos;", "<!-- <b> c -->", "<i>k</i>", "\"", "\n")
                           : CHOOSE(self, "\\*", "\\q", "\\\"", "\\N", "\\\n", "\" + \"", "&#0",
                                    "&no", "\" + <m> + \"", "&#92;y", "&amp;"));
    }
    text_add(&self->text, is_html ? ">" : "\"");
}

static void add_statements(Writer *self, uint32_t depth);

// NOLINTBEGIN(misc-no-recursion): subgraphs nest three deep
static void add_end(Writer *self, uint32_t depth) {
    if (depth < 3 && random_below(&self->random, 3) == 0) {
        text_add(&self->text, CHOOSE(self, "{", "subgraph {", "subgraph F {", "subgraph F {",
                                     "subgraph \"G\" {"));
        add_statements(self, depth + 1);
        text_add(&self->text, "}");
    } else {
        text_add(&self->text, CHOOSE(self, "p", "q", "\"q\"", "<q>", "r", "t:n", "u", "v, w", "7"));
    }
}

// In a strict graph, Graphviz makes a second edge for a new key within a subgraph.
static void add_edges(Writer *self, uint32_t depth) {
    add_end(self, depth);
    do {
        text_add(&self->text, " -> ");
        add_end(self, depth);
    } while (random_below(&self->random, 5) == 0);
    text_add(&self->text, " [");
    text_add(&self->text, self->is_strict && depth > 0 ? "" : CHOOSE(self, "", "key=k ", "key=m,"));
    if (random_below(&self->random, 3) != 0) {
        add_label(self);
    }
    text_add(&self->text, "]");
}

static void add_statements(Writer *self, uint32_t depth) {
    for (uint32_t count = random_below(&self->random, depth == 0 ? 14 : 3); count > 0; count--) {
        const uint32_t kind = random_below(&self->random, 7);
        if (kind < 2) {
            add_edges(self, depth);
        } else if (kind == 2) {
            text_add(&self->text, CHOOSE(self, "edge [", "edge [key=k; "));
            add_label(self);
            text_add(&self->text, "]");
        } else {
            kind == 3 ? text_add(&self->text, "node") : add_end(self, depth);
            text_add(&self->text,
                     CHOOSE(self, " [shape=doublecircle]", " [shape=circle]", " []",
                            " [peripheries=1]", " [peripheries=2.0]", " [peripheries=\"\"]"));
        }
        text_add(&self->text, CHOOSE(self, ";\n", "; "));
    }
}
// NOLINTEND(misc-no-recursion)

static Slice random_graph(Arena *arena, Random *random) {
    Writer self = {{.arena = arena}, *random, random_below(random, 3) == 0};
    text_printf(&self.text,
                "%sdigraph g { i [shape=point]; node [shape=circle]; i -> p; edge [label=z]\n",
                self.is_strict ? "strict " : "");
    add_statements(&self, 0);
    text_add(&self.text, "}\n");
    random->state = self.random.state + 1;
    return text_slice(&self.text);
}

// A sorted line for each accepting state and each move.
typedef VECTOR(const char *) Lines;

static int by_text(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static const char *joined(Arena *arena, Lines *lines) {
    Text text = {.arena = arena};
    PUSH(arena, lines, "");
    qsort(lines->items, lines->count, sizeof *lines->items, by_text);
    for (uint32_t i = 0; i < lines->count; i++) {
        text_printf(&text, "%s\n", lines->items[i]);
    }
    return text.data;
}

static const char *as_read(Arena *arena, Slice graph) {
    const Automaton *automaton =
        automaton_read(arena, source_verbatim(arena, "graph", graph), &(AutomatonOptions){0});
    const Slice *names = automaton->names.items;
    Lines lines = {0};
    for (uint32_t i = 0; i < automaton->accepting.count; i++) {
        PUSH(arena, &lines, arena_string(arena, names[automaton->accepting.items[i]]));
    }
    for (uint32_t i = 0; i < automaton->moves.count; i++) {
        const Arc move = automaton->moves.items[i];
        const Slice symbol =
            interned(&automaton->symbols, interned_ids(&automaton->labels, move.label).items[0]);
        PUSH(arena, &lines,
             arena_printf(arena, "%.*s %.*s %.*s", SLICE_ARGUMENTS(names[move.source]),
                          SLICE_ARGUMENTS(names[move.target]), SLICE_ARGUMENTS(symbol)));
    }
    return joined(arena, &lines);
}

static const char *as_drawn(Arena *arena, const Json *graph) {
    const Json *objects = json_member(graph, "objects");
    Lines lines = {0};
    FOR_EACH_JSON (node, objects, JSON_ARRAY) {
        uint32_t rings = 0;
        FOR_EACH_JSON (stroke, json_member(node, "_draw_"), JSON_ARRAY) {
            rings += slice_equals(json_string(json_member(stroke, "op")), "e");
        }
        if (rings > 1) {
            PUSH(arena, &lines, arena_string(arena, json_member(node, "name")->text));
        }
    }
    FOR_EACH_JSON (edge, json_member(graph, "edges"), JSON_ARRAY) {
        Text line = {.arena = arena};
        for (int end = 0; end < 2; end++) {
            const Json *node =
                json_item(objects, json_natural(json_member(edge, end ? "head" : "tail")));
            text_printf(&line, "%.*s ", SLICE_ARGUMENTS(json_member(node, "name")->text));
        }
        FOR_EACH_JSON (stroke, json_member(edge, "_ldraw_"), JSON_ARRAY) {
            text_add_slice(&line, json_string(json_member(stroke, "text")));
        }
        if (line.data[0] != 'i') {
            PUSH(arena, &lines, line.data);
        }
    }
    return joined(arena, &lines);
}

TEST(random_graphs_are_read_as_they_are_drawn) {
    enum { GRAPH_COUNT = 300 };
    Random random = {21};
    Slice graphs[GRAPH_COUNT];
    enter_folder(arena, "against_graphviz");
    for (uint32_t i = 0; i < GRAPH_COUNT; i++) {
        graphs[i] = random_graph(arena, &random);
        file_write(arena, arena_printf(arena, "%u.gv", i), graphs[i]);
    }
    SUCCEED(arena, "dot -Kcirco -Tjson -O *.gv");
    for (uint32_t i = 0; i < GRAPH_COUNT; i++) {
        const Source *json = source_read(arena, arena_printf(arena, "%u.gv.json", i));
        const char *drawn = as_drawn(arena, json_parse(arena, arena, json, false));
        const char *read = as_read(arena, graphs[i]);
        EXPECT(strcmp(read, drawn) == 0, "%s\nis drawn as%s\nbut read as%s", graphs[i].data, drawn,
               read);
    }
}

SUITE(CASE(random_graphs_are_read_as_they_are_drawn))
