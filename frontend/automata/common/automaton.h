// Automata as files describe them, and what the readers of those files share.
#ifndef FRONTEND_AUTOMATA_COMMON_AUTOMATON_H
#define FRONTEND_AUTOMATA_COMMON_AUTOMATON_H

#include "base/failure.h"
#include "base/ranges.h"
#include "frontend/rules.h"

// In AT&T text, a byte that is no character, or is NUL, has this code plus its value. No character
// has such a code: Unicode keeps them for surrogates.
enum { ESCAPED_BYTES = 0xDC00 };

typedef struct {
    const Source *symbols; // an OpenFst symbol table, or NULL
    bool acceptor;         // a fourth column of AT&T text is a weight
    bool loose_labels;     // in JFLAP, commas separate alternatives and λ is the empty move
    bool named_labels;     // numbers in AT&T text are names
    bool bytes;            // character codes are bytes
} AutomatonOptions;

typedef struct {
    uint32_t source;
    uint32_t label;
    uint32_t target;
} Arc;

typedef VECTOR(Arc) ArcVector;

typedef struct {
    Arena *arena;
    const Source *source;
    VECTOR(Slice) names; // by state
    IdVector starts;
    IdVector accepting;
    ArcVector moves;  // an empty one has the label NONE
    Interner symbols; // their names
    Interner labels;  // lists of symbols
    bool has_byte_classes;

    // Only mindfa's JSON has these. The rules have names, and no patterns.
    RuleSet *legend;
    IdVector start_entries;   // beside `starts`
    IdVector accepting_rules; // beside `accepting`
} Automaton;

// One with no states yet.
Automaton *automaton_make(Arena *arena, const Source *source);

const Alphabet *automaton_alphabet(Arena *arena, const Automaton *automaton);

// For the readers.

#define AUTOMATON_FAIL(automaton, place, ...)                                            \
    fail_at((automaton)->arena, (automaton)->source, automaton_locate(automaton, place), \
            __VA_ARGS__)
#define AUTOMATON_WARN(automaton, place, ...)                                            \
    warn_at((automaton)->arena, (automaton)->source, automaton_locate(automaton, place), \
            __VA_ARGS__)

// Where a slice of the source stands; for any other, the first place that spells it as a word.
Span automaton_locate(const Automaton *automaton, Slice place);

// The name must outlive the automaton.
uint32_t automaton_state(Automaton *automaton, Slice name);
// This one copies the name.
uint32_t automaton_marked_state(Automaton *automaton, Slice name, bool starts, bool accepts);
void automaton_move(Automaton *automaton, uint32_t source, uint32_t label, uint32_t target);

// The label for one symbol; for a range of characters; and for a symbol or a class of bytes as the
// heading of a column spells it.
uint32_t label_of_name(Automaton *automaton, Slice name);
uint32_t label_of_characters(Automaton *automaton, Range characters);
uint32_t label_of_heading(Automaton *automaton, Slice heading);

// Decodes \xNN, \t, \n, \r and \\. Any other backslash stands for itself.
Slice name_unescape(Arena *arena, Slice name);

// Whether the text is ε, λ or another usual spelling of the empty move.
bool names_empty_move(Slice text);

#endif
