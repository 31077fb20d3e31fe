// A picture for TikZ's automata library. States stand in columns by their distance from the start.
// A tall column is split, and a long row of columns winds down the page in bands. A picture that is
// still wider than the text is scaled to it.
#include "base/failure.h"
#include "report/formats/formats.h"
#include "report/formats/picture.h"
#include "report/text/tex.h"

// What fits a page unscaled; and what fits TeX's memory, roughly.
enum { PAGE_COLUMNS = 4, UNWRAPPED_COLUMNS = 8, PAGE_ROWS = 7, MOST_PARTS = 4000 };

// In millimetres. TeX knows no length past 5,758, and TikZ bends no arrow longer than 360.
enum { COLUMN_WIDTH = 28, LARGEST_SIDE = 4000, LONGEST_BEND = 300 };

typedef struct {
    int x;
    int y;
    uint32_t band;
    uint32_t column; // counted through all bands
} Place;

typedef struct {
    Place *places; // by state
    uint32_t width;
    uint32_t height;
    uint32_t spacing; // between columns
} Layout;

static uint32_t square_root(size_t number) {
    uint32_t root = 1;
    while ((size_t)root * root < number) {
        root++;
    }
    return root;
}

// Gives each state its column and its row within that, and returns the columns' heights.
static IdVector fill_columns(Arena *arena, const Nfa *nfa, Place *places) {
    const Buckets levels =
        buckets_by_key(arena, state_columns(arena, nfa), nfa->state_count, nfa->state_count + 1);
    const uint32_t tallest = MAX(square_root(nfa->state_count), PAGE_ROWS);
    IdVector heights = {0};
    for (uint32_t level = 0; level <= nfa->state_count; level++) {
        const Ids states = bucket(&levels, level);
        for (uint32_t i = 0; i < states.count; i++) {
            if (i % tallest == 0) {
                PUSH(arena, &heights, 0);
            }
            places[states.items[i]] =
                (Place){.y = (int)LAST(&heights)++, .column = heights.count - 1};
        }
    }
    return heights;
}

// The row at which each band begins, and then the height of all.
static IdVector band_tops(Arena *arena, const IdVector *heights, uint32_t width) {
    IdVector tops = {0};
    PUSH(arena, &tops, 0);
    for (uint32_t column = 0; column < heights->count; column++) {
        if (column % width == 0) {
            PUSH(arena, &tops, 0);
        }
        LAST(&tops) = MAX(LAST(&tops), tops.items[tops.count - 2] + heights->items[column]);
    }
    return tops;
}

// A text of that size is set in lines of this many bytes, which makes it about square.
static uint32_t line_size(size_t size) {
    enum { SHORT_TEXT = 12 };
    return MAX(square_root(2 * size), SHORT_TEXT);
}

static Layout layout_make(Arena *arena, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    Layout layout = {.places = NEW_ARRAY(arena, Place, nfa->state_count)};
    const IdVector heights = fill_columns(arena, nfa, layout.places);
    layout.width = MIN(heights.count, UNWRAPPED_COLUMNS);
    IdVector tops = band_tops(arena, &heights, layout.width);
    while (layout.width < heights.count && LAST(&tops) > layout.width) {
        layout.width += layout.width / 8;
        tops = band_tops(arena, &heights, layout.width);
    }
    layout.width = MAX(MIN(layout.width, heights.count), 1);
    layout.height = LAST(&tops);
    size_t longest = 0;
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        Place *place = &layout.places[state];
        const uint32_t offset = place->column % layout.width;
        place->band = place->column / layout.width;
        place->x = (int)(place->band % 2 ? layout.width - 1 - offset : offset);
        place->y += (int)tops.items[place->band];
        longest = MAX(longest, slice_width(state_caption(arena, diagram, state)));
    }
    const uint32_t diameter = 3 * (uint32_t)MIN(longest, line_size(longest));
    layout.spacing =
        MIN(MAX(diameter + 16, COLUMN_WIDTH), LARGEST_SIDE / MAX(layout.width, layout.height) + 3);
    return layout;
}

// A line ends after a comma where it can.
static void add_lines(Text *output, Slice text) {
    const uint32_t most = line_size(text.size);
    text_add(output, text.size > most ? "[align=center] {" : " {");
    while (text.size > 0) {
        size_t size = 0;
        while (size < MIN(text.size, most + most / 2) &&
               (size < most || text.data[size - 1] != ',')) {
            size += slice_character_size(slice_from(text, size));
        }
        add_tex_text(output, slice_between(text, 0, size));
        text = slice_from(text, size);
        text_add(output, text.size > 0 ? "\\\\{}\n    " : "");
    }
    text_add(output, "}");
}

static void add_state(Text *output, const Diagram *diagram, uint32_t state, const Text *entries,
                      Place place) {
    text_add(output, "  \\node[state");
    if (entries->data) {
        text_add(output, ", initial, initial text={");
        add_tex_text(output, text_slice(entries));
        text_add(output, "}");
    }
    text_printf(output, "%s] (s%u) at (%d, %d)",
                diagram->nfa->rules[state] != 0 ? ", accepting" : "", state, place.x, place.y);
    add_lines(output, state_caption(output->arena, diagram, state));
    text_add(output, ";\n");
}

// By state: the names of the entries that start there; NULL data if none does.
static const Text *entry_lists(Arena *arena, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    Text *lists = NEW_ARRAY(arena, Text, nfa->state_count);
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        const Ids starts = bucket(&nfa->starts, entry);
        for (uint32_t i = 0; i < starts.count; i++) {
            Text *list = &lists[starts.items[i]];
            list->arena = arena;
            text_add(list, list->size > 0 ? ", " : "");
            text_add(list, diagram_entry_name(arena, diagram, entry));
        }
    }
    return lists;
}

// A point that many tenths along the way, and one tenth of the way to its left.
static void add_control_point(Text *output, Place from, Place to, int tenths) {
    const int dx = to.x - from.x;
    const int dy = to.y - from.y;
    text_printf(output, "(%d/10, %d/10)", 10 * from.x + tenths * dx + dy,
                10 * from.y + tenths * dy - dx);
}

// Only an arrow to the next column goes straight, so none runs through a state or over another.
static void add_arrow(Text *output, const Layout *layout, Arrow arrow) {
    const Place from = layout->places[arrow.source];
    const Place to = layout->places[arrow.target];
    const int square = (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y);
    const bool is_next = to.column == from.column + 1 && (to.band == from.band || square == 1);
    if (!is_next && square_root((size_t)square) * layout->spacing > LONGEST_BEND) {
        text_printf(output, "  \\draw[->] (s%u) .. controls ", arrow.source);
        add_control_point(output, from, to, 3);
        text_add(output, " and ");
        add_control_point(output, from, to, 7);
        text_add(output, " .. node");
    } else {
        text_printf(output, "  \\path[->] (s%u) edge%s node", arrow.source,
                    square == 0 ? "[loop above]"
                    : is_next   ? ""
                                : "[bend left=35]");
    }
    add_lines(output, text_slice(&arrow.label));
    text_printf(output, " (s%u);\n", arrow.target);
}

void write_tikz(Text *output, const Diagram *diagram) {
    Arena *arena = output->arena;
    const Nfa *nfa = diagram->nfa;
    const Layout layout = layout_make(arena, diagram);
    const Text *entries = entry_lists(arena, diagram);
    const Arrows arrows = arrows_of(arena, nfa);
    Text body = {.arena = arena};
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        add_state(&body, diagram, state, &entries[state], layout.places[state]);
    }
    for (uint32_t i = 0; i < arrows.count; i++) {
        add_arrow(&body, &layout, arrows.items[i]);
    }
    const bool scales = layout.width * layout.spacing > PAGE_COLUMNS * COLUMN_WIDTH ||
                        layout.height * layout.spacing > PAGE_ROWS * COLUMN_WIDTH;
    text_add(output, "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n");
    text_add(output,
             slice_contains(text_slice(&body), TEX_CHARACTER) ? tex_character_definition : "");
    if (scales) {
        text_add(
            output,
            "\\resizebox{!}{\\ifdim\\height>.9\\textheight.9\\textheight\\else\\height\\fi}{%\n"
            "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
    }
    text_printf(output,
                "\\begin{tikzpicture}[>=stealth, shorten >=1pt, auto, x=%umm, y=-%umm]\n%s"
                "\\end{tikzpicture}%s\n",
                layout.spacing, layout.spacing - 2, body.data, scales ? "}}" : "");
    if (nfa->state_count + arrows.count > MOST_PARTS) {
        note(arena,
             "%u states and %u arrows may be more than pdfLaTeX has memory for; LuaLaTeX has "
             "no such limit",
             nfa->state_count, arrows.count);
    }
}
