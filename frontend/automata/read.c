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

typedef struct {
    Automaton *automaton;
    const AutomatonOptions *options;
} Request;

static void read_as_table(Arena *arena, void *data) {
    const Request *request = data;
    Automaton *automaton = request->automaton;
    if (!request->options->bytes) {
        source_require_utf8(arena, automaton->source, source_whole(automaton->source), "");
    }
    read_table(automaton);
}

// A table may have any title, so it is tried first. What the text looks like only picks among the
// other readers, and among the errors.
static void read_loose_text(Request request) {
    Automaton *automaton = request.automaton;
    Arena *arena = automaton->arena;
    const Automaton empty = *automaton;
    Context *context = arena_context(arena);
    if (attempt(arena, read_as_table, &request)) {
        return;
    }
    const Diagnostic failure = context->failure;
    *automaton = empty;
    if (failure.problem == PROBLEM_INPUT) {
        refuse_foreign_format(automaton);
        source_require_utf8(
            arena, automaton->source,
            (Span){0, request.options->bytes ? 0 : (uint32_t)automaton->source->text.size}, "");
        const TableLikeness likeness = table_likeness(arena, automaton->source);
        if (likeness != TABLE_WITH_MARKS && is_listing(arena, automaton->source->text)) {
            read_listing(automaton);
            return;
        }
        if (likeness == NO_TABLE) {
            fail(arena, PROBLEM_INPUT,
                 "%s is in no format that mindfa knows: expected " READABLE_FORMATS,
                 automaton->source->name);
        }
    }
    context->failure = failure;
    fail_again(arena);
}

// foma writes nothing at all for the empty language.
static void read_nothing(Automaton *automaton) {
    warn_at(automaton->arena, NULL, (Span){0},
            "%s is empty, so it is taken as the AT&T text of the empty language",
            automaton->source->name);
    PUSH(automaton->arena, &automaton->starts, automaton_state(automaton, slice_of("0")));
}

// A file that is one block of Markdown has its fences turned to blanks, which keeps all places.
static const Source *without_fences(Arena *arena, const Source *source) {
    const Slice text = slice_trim(source->text);
    const size_t opening = strcspn(text.data, "\n");
    if (!slice_starts_with(text, "```") || text.size < opening + 3 ||
        !slice_equals(slice_from(text, text.size - 3), "```")) {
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

typedef enum { FORMAT_EMPTY, FORMAT_XML, FORMAT_JSON, FORMAT_ATT, FORMAT_DOT, FORMAT_LOOSE } Format;

static Format format_of(Slice text, uint32_t *att_lines) {
    const Slice trimmed = slice_trim(text);
    return trimmed.size == 0                            ? FORMAT_EMPTY
           : is_xml(trimmed)                            ? FORMAT_XML
           : is_json(text)                              ? FORMAT_JSON
           : (*att_lines = att_line_count(trimmed)) > 0 ? FORMAT_ATT
           : is_dot(text)                               ? FORMAT_DOT
                                                        : FORMAT_LOOSE;
}

Automaton *automaton_read(Arena *arena, const Source *source, const AutomatonOptions *options) {
    source = without_fences(arena, source);
    uint32_t att_lines = 0;
    const Format format = format_of(source->text, &att_lines);
    const Source *tabular = format == FORMAT_LOOSE ? latex_table(arena, source) : NULL;
    Automaton *automaton = automaton_make(arena, tabular ? tabular : source);
    if (format == FORMAT_ATT && !options->bytes) {
        source_require_utf8(arena, source, source_whole(source), "");
    }
    switch (format) {
    case FORMAT_EMPTY:
        read_nothing(automaton);
        break;
    case FORMAT_XML:
        read_jflap(automaton, options);
        break;
    case FORMAT_JSON:
        read_json(automaton);
        break;
    case FORMAT_ATT:
        read_att(automaton, options, att_lines);
        break;
    case FORMAT_DOT:
        read_dot(automaton, options);
        break;
    case FORMAT_LOOSE:
        read_loose_text((Request){automaton, options});
        break;
    }
    return automaton;
}
