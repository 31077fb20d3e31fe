#include "frontend/automata/read.h"

#include "frontend/automata/att.h"
#include "frontend/automata/dot/drawing.h"
#include "frontend/automata/dot/grammar.h"
#include "frontend/automata/foreign.h"
#include "frontend/automata/jflap.h"
#include "frontend/automata/json/read.h"
#include "frontend/automata/json/value.h"
#include "frontend/automata/listing/read.h"
#include "frontend/automata/tables/latex.h"
#include "frontend/automata/tables/table.h"
#include "frontend/automata/xml.h"
#include "frontend/encoding.h"

#include <string.h>

// A table may have any title, so it is tried first. What the text looks like only picks among the
// other readers, and among the errors.
static void read_table_or_listing(Automaton *automaton, bool bytes) {
    Arena *arena = automaton->arena;
    const Source *source = automaton->source;
    const bool is_readable = bytes || !slice_find_invalid(source->text);
    if (is_readable && read_table(automaton)) {
        return;
    }
    refuse_foreign_format(automaton);
    if (!is_readable) {
        source_require_utf8(arena, source, source_whole(source), "");
    }
    const TableLikeness likeness = table_likeness(arena, source);
    if (likeness != TABLE_WITH_MARKS && read_listing(automaton)) {
        return;
    }
    if (likeness == NO_TABLE) {
        fail(arena, PROBLEM_INPUT,
             "%s is in no format that mindfa knows: expected " READABLE_FORMATS, source->name);
    }
    fail_again(arena); // as a table
}

// A file that is one block of Markdown has its fences turned to blanks, which keeps all places.
static const Source *without_fences(Arena *arena, const Source *source) {
    const Slice text = slice_trim(source->text);
    const size_t opening = strcspn(text.data, "\n");
    if (!slice_starts_with(text, "```") || text.size < opening + 3 ||
        !slice_ends_with(text, "```")) {
        return source;
    }
    char *copy = arena_copy(arena, source->text.data, source->text.size + 1, 1);
    char *block = copy + (text.data - source->text.data);
    memset(block, ' ', opening);
    memset(block + text.size - 3, ' ', 3);
    Source *result = arena_copy(arena, source, 1, sizeof *source);
    result->text.data = copy;
    return result;
}

Automaton *automaton_read(Arena *arena, const Source *source, const AutomatonOptions *options) {
    source = without_fences(arena, source);
    Automaton *automaton = automaton_make(arena, source);
    const Slice trimmed = slice_trim(source->text);
    const uint32_t att_lines = att_line_count(trimmed);
    if (trimmed.size == 0) {
        // foma writes nothing at all for the empty language.
        warn_at(arena, NULL, (Span){0},
                "%s is empty, so it is taken as the AT&T text of the empty language", source->name);
        automaton_marked_state(automaton, slice_of("0"), true, false);
    } else if (is_xml(trimmed)) {
        read_jflap(automaton, options);
    } else if (is_json(source->text)) {
        read_json(automaton);
    } else if (att_lines > 0) {
        read_att(automaton, options, att_lines);
    } else if (is_dot(source->text)) {
        read_dot(automaton, options);
    } else {
        automaton->source = latex_table(arena, source);
        read_table_or_listing(automaton, options->bytes);
    }
    return automaton;
}
