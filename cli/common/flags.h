// Every flag of mindfa's own commands, in one table that parsing and help both read.
#ifndef CLI_COMMON_FLAGS_H
#define CLI_COMMON_FLAGS_H

#include "base/common.h"

typedef enum {
    FLAG_PATTERN,
    FLAG_LINES,
    FLAG_RULES,
    FLAG_FLEX,
    FLAG_AUTOMATON,
    FLAG_SYMBOLS,
    FLAG_ACCEPTOR,
    FLAG_LOOSE_LABELS,
    FLAG_NAMED_LABELS,
    FLAG_LITERAL,
    FLAG_COMMENTS,
    FLAG_SKIP_REFUSED,
    FLAG_IGNORE_CASE,
    FLAG_UNICODE,
    FLAG_BYTES,
    FLAG_SYNTAX,
    FLAG_BOOLEAN,
    FLAG_ALPHABET,
    FLAG_NODEFAULT,
    FLAG_LONGEST,
    FLAG_MINIMIZER,
    FLAG_MAX_STATES,
    FLAG_MAX_MEMORY,
    FLAG_HELP,
    // Those above, but for FLAG_FLEX, are taken by every command.
    FLAG_OUTPUT,
    FLAG_HEADER,
    FLAG_NAME,
    FLAG_API,
    FLAG_STYLE,
    FLAG_MAIN,
    FLAG_VERBOSE,
    FLAG_STAGE,
    FLAG_FORMAT,
    FLAG_JSON,
    FLAG_CSV,
    FLAG_EACH,
    FLAG_COMPARE,
    FLAG_HTML,
    FLAG_NUMBERED,
    FLAG_WRITE_SYMBOLS,
    FLAG_LIMIT,
    FLAG_LENGTH,
    FLAG_TALLY,
    FLAG_RANDOM,
    FLAG_SEED,
    FLAG_REJECTED,
    FLAG_SEARCH,
    FLAG_FIRST,
    FLAG_OVERLAPS,
    FLAG_CRLF,
    FLAG_DEPTH,
    FLAG_POSITION,
    FLAG_WITH,
    FLAG_COUNT
} Flag;

typedef uint64_t FlagSet;

#define WITH(flag) ((FlagSet)1 << (flag))
#define SHARED_FLAGS ((WITH(FLAG_HELP + 1) - 1) & ~WITH(FLAG_FLEX))

typedef struct {
    const char *name;
    char letter;       // or 0
    const char *value; // what to call its value, or NULL if it takes none
    const char *help;
} FlagInfo;

extern const FlagInfo flag_table[FLAG_COUNT];

#endif
