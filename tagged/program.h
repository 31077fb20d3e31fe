// The tagged NFA of a rule set, in the form that runtime/pike.inc runs.
#ifndef TAGGED_PROGRAM_H
#define TAGGED_PROGRAM_H

#include "lookaround/contexts.h"
#include "tagged/marking.h"

typedef struct {
    MatchKind kind;
    bool posix;
    Groups groups;
    bool keeps;                   // \K moves the start of a match
    bool with_modes;              // else it starts in the first only
    bool reads_bytes;             // even where characters would be better
    const Characters *characters; // those of the rules, if the caller has them
    Assertion guard; // where a match may start if the symbols are bytes; 0 for everywhere
} ProgramOptions;

typedef struct {
    const Nfa
        *nfa; // with an entry for each mode and context; a state that accepts has a MARK_ACCEPT
    uint32_t rule_count;
    uint32_t mode_size; // the entries of each mode
    bool is_posix;      // so a thread may yet overtake those before it
    Tags tags;
    const Characters *characters; // NULL if the symbols are bytes
    const Contexts *contexts;     // NULL if there is only one
    Ids sets;                     // 32 bytes for each
    mdfa_program tables;
} Program;

// `nfa` is that of the input, over bytes. The patterns that it comes from count, if it has any.
const Program *program_make(Arena *arena, const Nfa *nfa, const ProgramOptions *options);

static inline uint32_t program_next_context(const Program *program, uint32_t context,
                                            uint32_t symbol) {
    const mdfa_contexts *contexts = program->tables.contexts;
    return contexts ? contexts->next[context * contexts->class_count + contexts->classes[symbol]]
                    : 0;
}

// They are the NFA's first entries.
static inline uint32_t program_context_count(const Program *program) {
    return program->mode_size - program->tables.origin_entry;
}

// The NFA of the whole texts that rules with lookaround match, over their own alphabet.
const Nfa *nfa_with_lookaround(Arena *arena, const RuleSet *rules);

// Bytes are alike if both the NFA's classes and the contexts take them so. Returns the number of
// such classes.
uint32_t program_refine_classes(Arena *arena, const Program *program, const uint32_t *of_nfa,
                                uint32_t class_of[BYTE_COUNT]);

#endif
