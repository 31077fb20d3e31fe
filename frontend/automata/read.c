#include "frontend/automata/read.h"

#include "frontend/automata/att.h"
#include "frontend/automata/jflap.h"
#include "frontend/automata/table.h"
#include "frontend/encoding.h"

Automaton *automaton_read(Arena *arena, const Source *source, const AutomatonOptions *options) {
    Automaton *automaton = automaton_make(arena, source);
    const Slice text = slice_trim(source->text);
    if (text.size == 0) {
        fail(arena, PROBLEM_INPUT,
             "%s is empty: expected a transition table, a JFLAP file or AT&T text", source->name);
    }
    if (slice_starts_with(text, "<?xml") || slice_starts_with(text, "<!") ||
        slice_starts_with(text, "<structure")) {
        read_jflap(automaton, options);
        return automaton;
    }
    if (!options->bytes) {
        source_require_utf8(arena, source, source_whole(source), "");
    }
    const uint32_t att_lines = att_line_count(text);
    if (att_lines > 0) {
        read_att(automaton, options, att_lines);
    } else {
        read_table(automaton);
    }
    return automaton;
}
