#include "frontend/automata/foreign.h"

#define AS_EDGES \
    "write a line 'source symbol target' for each transition, with 'start: p' and 'accept: q'"

// A file has the format if one of its first lines begins with the mark.
static const struct {
    const char *mark;
    const char *name;
    const char *remedy;
} formats[] = {
    {"\xD6\xFD\xB2\x7E", "a binary OpenFst file", "'fstprint' turns it into AT&T text"},
    {"\x1F\x8B", "compressed, as foma's binary files are", "unpack it, or use foma's 'write att'"},
    {"##foma-net", "in foma's own format", "use foma's 'write att'"},
    {"HFST", "a binary HFST file", "'hfst-fst2txt' turns it into AT&T text"},
    {"PK\x03\x04", "a ZIP archive, as a spreadsheet is", "save the table as CSV"},
    {"%PDF", "a PDF", "give the text that it was made from"},
    {"\x89PNG", "a picture", "give the text that it was made from"},
    {"@NFA-", "in Mata's format", "use Mata's print_to_dot"},
    {"@DFA-", "in Mata's format", "use Mata's print_to_dot"},
    {"@NFA", "in FAdo's format", "use FAdo's dotFormat()"},
    {"@DFA", "in FAdo's format", "use FAdo's dotFormat()"},
    {"(START) |-", "in Grail's format",
     "write 'start: p' for '(START) |- p', and 'accept: q' for 'q -| (FINAL)'"},
    {"HOA:", "in the HOA format, for automata on infinite words",
     "mindfa's words are finite; if that is meant, " AS_EDGES},
    {"#states", "in the format of Noam's FSM simulator", AS_EDGES},
    {"from automata.", "Python for automata-lib",
     "write its arguments as JSON, under the same keys"},
    {"Ops ", "in Timbuk's format", AS_EDGES},
    {"des (", "in Aldebaran's format", AS_EDGES},
    {"\\begin{tikzpicture}", "a TikZ picture", AS_EDGES},
    {"stateDiagram", "a Mermaid diagram", AS_EDGES},
    {"flowchart ", "a Mermaid diagram", AS_EDGES},
    {"@startuml", "a PlantUML diagram", AS_EDGES},
};

static _Noreturn void refuse(const Automaton *automaton, const char *name, const char *remedy) {
    fail(automaton->arena, PROBLEM_INPUT, "%s is %s, which mindfa does not read: %s",
         automaton->source->name, name, remedy);
}

void refuse_foreign_format(const Automaton *automaton) {
    enum { FIRST_LINES = 12 };
    Slice rest = automaton->source->text;
    Slice line;
    for (int count = 0; count < FIRST_LINES && slice_next_line(&rest, &line); count++) {
        line = slice_trim(line);
        for (size_t i = 0; i < COUNT_OF(formats); i++) {
            if (slice_starts_with(line, formats[i].mark)) {
                refuse(automaton, formats[i].name, formats[i].remedy);
            }
        }
        if (slice_contains(line, "]->[") && slice_contains(line, ",[")) {
            refuse(automaton, "in the BA format", AS_EDGES);
        }
    }
}
