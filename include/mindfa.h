/* mindfa: regular expressions to minimal DFAs, and those to C.

   No function prints, exits or keeps global state, and one that fails has freed all that it took.
   Automata never change once they are made, so threads may share them. They may be freed in any
   order. Wherever a function takes a `mindfa_error *`, that may be NULL. */
#ifndef MINDFA_H
#define MINDFA_H

#include <stddef.h>

#if defined(__GNUC__)
#define MINDFA_API __attribute__((visibility("default")))
#else
#define MINDFA_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct mindfa_nfa mindfa_nfa;
typedef struct mindfa_dfa mindfa_dfa;

typedef enum {
    MINDFA_BAD_INPUT = 1,
    MINDFA_OVER_BUDGET, /* max_states or max_memory */
    MINDFA_NO_MEMORY
} mindfa_problem;

typedef struct {
    mindfa_problem problem;
    unsigned line; /* from 1; 0 if the message points nowhere */
    unsigned column;
    char message[768];
    char excerpt[768]; /* the text around the place, and a caret under it; or empty */
} mindfa_error;

typedef enum {
    MINDFA_PATTERN,
    MINDFA_LINES,    /* the union of a pattern a line */
    MINDFA_RULES,    /* a name and a pattern a line */
    MINDFA_FLEX,     /* a flex file */
    MINDFA_AUTOMATON /* a table, five-tuple, edge list, DOT, JSON, JFLAP or AT&T text */
} mindfa_input;

typedef enum {
    MINDFA_SYNTAX_REGEX,
    MINDFA_SYNTAX_LEX,
    MINDFA_SYNTAX_TEXTBOOK,
    MINDFA_SYNTAX_LITERAL,
    MINDFA_SYNTAX_PCRE,
    MINDFA_SYNTAX_PYTHON,
    MINDFA_SYNTAX_JAVASCRIPT,
    MINDFA_SYNTAX_POSIX,
    MINDFA_SYNTAX_POSIX_BASIC
} mindfa_syntax;

enum {
    MINDFA_IGNORE_CASE = 1,
    MINDFA_BYTES = 2,
    MINDFA_BOOLEAN = 4,
    MINDFA_UNICODE = 8,
    /* The patterns will only be searched for: by a searcher, a set, or the C of search, set and
       first. Parsing then builds and checks nothing that could blow up, which a large set needs.
       All other uses are refused. */
    MINDFA_FOR_SEARCH = 16,
    MINDFA_COMMENTS = 32, /* skips the lines of MINDFA_LINES that begin with # */
    /* A rule of MINDFA_LINES or MINDFA_RULES that cannot be parsed, or whose NFA cannot be built,
       draws a warning and never matches. The others keep their numbers. */
    MINDFA_SKIP_REFUSED = 64,
    /* The rules of MINDFA_RULES do not compete: mindfa_emit_c writes a matcher for each, as
       `compile --each` does. For all else this is MINDFA_FOR_SEARCH. */
    MINDFA_EACH = 128
};

/* Start from all zero, which is the default. */
typedef struct {
    mindfa_input input;
    mindfa_syntax syntax;
    unsigned flags;
    const char *alphabet;
    const char *file_name; /* for messages and #line */
    size_t max_states;     /* the budgets of each call on this input and what is made from it */
    size_t max_memory;
    void (*on_warning)(void *listener, const mindfa_error *warning); /* while parsing */
    void *listener;
    size_t depth; /* how deep the modes of MINDFA_RULES can nest, to 65535; 0 for 64 */
    void *reserved[3];
} mindfa_options;

/* Each returns NULL if it fails. `options` may be NULL. */
MINDFA_API mindfa_nfa *mindfa_parse(const char *text, size_t size, const mindfa_options *options,
                                    mindfa_error *error);
MINDFA_API mindfa_dfa *mindfa_determinize(const mindfa_nfa *nfa, mindfa_error *error);
MINDFA_API mindfa_dfa *mindfa_minimize(const mindfa_dfa *dfa, mindfa_error *error);

/* NULL is ignored. */
MINDFA_API void mindfa_nfa_free(mindfa_nfa *nfa);
MINDFA_API void mindfa_dfa_free(mindfa_dfa *dfa);

/* What MINDFA_SKIP_REFUSED skipped, in the order of the text and counted from 0. Gives the rule as
   a set numbers it, 0 for a %define, or -1 past the last. */
MINDFA_API size_t mindfa_refusal_count(const mindfa_nfa *nfa);
MINDFA_API int mindfa_refusal(const mindfa_nfa *nfa, size_t index, mindfa_error *reason);

/* Only the last counts the dead state, if a complete DFA needs one. */
MINDFA_API size_t mindfa_nfa_states(const mindfa_nfa *nfa);
MINDFA_API size_t mindfa_dfa_states(const mindfa_dfa *dfa);
MINDFA_API size_t mindfa_dfa_complete_states(const mindfa_dfa *dfa);

/* The number of the first rule that matches all of the text, or 0. A pattern is rule 1. */
MINDFA_API int mindfa_match(const mindfa_dfa *dfa, const char *text, size_t size);

/* Searchers and scanners run patterns without a C compiler, as the commands `search` and `scan`
   do. A call is linear in the text and allocates nothing, and so cannot fail. Each has working
   memory, so a thread needs its own. They take any NFA but a flex file's, and may outlive it. */
typedef struct mindfa_searcher mindfa_searcher;
typedef struct mindfa_scanner mindfa_scanner;

enum {
    MINDFA_GROUPS = 1, /* gives every group, and not only the whole match */
    MINDFA_LONGEST = 2 /* matches and groups are POSIX's */
};

MINDFA_API mindfa_searcher *mindfa_searcher_new(const mindfa_nfa *nfa, unsigned flags,
                                                mindfa_error *error);
MINDFA_API mindfa_scanner *mindfa_scanner_new(const mindfa_nfa *nfa, unsigned flags,
                                              mindfa_error *error);
MINDFA_API void mindfa_searcher_free(mindfa_searcher *searcher);
MINDFA_API void mindfa_scanner_free(mindfa_scanner *scanner);

/* The most groups that any rule has, with group 0, the whole match. */
MINDFA_API size_t mindfa_group_count(const mindfa_nfa *nfa);

/* A name lives as long as what gives it. What has no name, or does not exist, gives NULL; and an
   unknown name gives -1. */

/* Rules count from 1, and those of MINDFA_RULES have names. Of several with one name, a match gives
   the number of the first. The count is that of a set, so for MINDFA_LINES that of its patterns; an
   automaton has 0. */
MINDFA_API size_t mindfa_rule_count(const mindfa_nfa *nfa);
MINDFA_API const char *mindfa_rule_name(const mindfa_nfa *nfa, int rule);
MINDFA_API int mindfa_rule_number(const mindfa_nfa *nfa, const char *name);

/* The groups of a rule, with group 0; an unknown rule has none, and the first of several with one
   name has those of them all. Of groups with one name, the number is the first's. As for a
   searcher, all of MINDFA_LINES is rule 1 here. */
MINDFA_API size_t mindfa_rule_group_count(const mindfa_nfa *nfa, int rule);
MINDFA_API const char *mindfa_group_name(const mindfa_nfa *nfa, int rule, int group);
MINDFA_API int mindfa_group_number(const mindfa_nfa *nfa, int rule, const char *name);

/* `spans` has a start and an end for the whole match, or under MINDFA_GROUPS for each of
   mindfa_group_count groups. A group that took no part has (size_t)-1 twice. */

/* Finds the first match that starts at or after `from`. Gives 0 if there is none; else 1, or under
   MINDFA_GROUPS its rule. */
MINDFA_API int mindfa_search(mindfa_searcher *searcher, const char *text, size_t size, size_t from,
                             size_t *spans);

/* All the matches in a text, which may come in pieces, in linear time together. They are those of a
   loop over mindfa_search, which can take quadratic time. Begin anew for each text. text[0..size)
   is all the input so far, less what was released, and may have moved; `last` says that no more
   will come. Gives what mindfa_search does, or -2 if it needs more. What only some texts call for
   is allocated when one comes; without the memory it goes on more slowly. */
MINDFA_API void mindfa_find_begin(mindfa_searcher *searcher);
MINDFA_API int mindfa_find(mindfa_searcher *searcher, const char *text, size_t size, int last,
                           size_t *spans);

/* How many bytes at the front of the text are no longer needed. The caller must drop them. */
MINDFA_API size_t mindfa_find_release(mindfa_searcher *searcher);

/* Writes the text with each match replaced, as snprintf would. In `with`, $0 is the match, $$ a
   dollar sign, and under MINDFA_GROUPS $1, ${1} and ${name} are groups. Gives the length of the
   whole result, or (size_t)-1 if there is no such group. It ends what mindfa_find was doing. */
MINDFA_API size_t mindfa_replace(mindfa_searcher *searcher, const char *text, size_t size,
                                 const char *with, char *out, size_t room);

/* The text must outlive its scanning. All its tokens together take linear time. */
MINDFA_API void mindfa_scan_begin(mindfa_scanner *scanner, const char *text, size_t size);

/* The next token's rule; 0 at the end; -1 for one character that no rule matches; -3 for a token
   that pushes a mode past the depth. */
MINDFA_API int mindfa_scan(mindfa_scanner *scanner, size_t *spans);

/* The next token starts at `offset`, or at the end if that is sooner. Seeking forward keeps the
   scanning linear. */
MINDFA_API void mindfa_scan_seek(mindfa_scanner *scanner, size_t offset);

/* Modes count from 0, which is MAIN. An unknown name gives -1, and an unknown mode is not set. */
MINDFA_API size_t mindfa_mode_count(const mindfa_nfa *nfa);
MINDFA_API const char *mindfa_mode_name(const mindfa_nfa *nfa, int mode);
MINDFA_API int mindfa_mode_number(const mindfa_nfa *nfa, const char *name);
MINDFA_API int mindfa_scan_mode(const mindfa_scanner *scanner);
MINDFA_API void mindfa_scan_set_mode(mindfa_scanner *scanner, int mode);

/* Both count from 1, and columns in characters. Offsets that never decrease take linear time. */
MINDFA_API void mindfa_scan_position(mindfa_scanner *scanner, size_t offset, size_t *line,
                                     size_t *column);

/* A set searches for each rule on its own, as `classify` does. The rules of MINDFA_LINES are its
   patterns. As with a searcher, a call cannot fail, and a thread needs its own. */
typedef struct mindfa_set mindfa_set;

MINDFA_API mindfa_set *mindfa_set_new(const mindfa_nfa *nfa, unsigned flags, mindfa_error *error);
MINDFA_API void mindfa_set_free(mindfa_set *set);
MINDFA_API size_t mindfa_set_size(const mindfa_set *set);

/* Writes the rules that match anywhere in the text, ascending, and gives their number. `rules` has
   room for mindfa_set_size. */
MINDFA_API size_t mindfa_set_all(mindfa_set *set, const char *text, size_t size, int *rules);

/* The earliest rule that matches anywhere, or 0. Under MINDFA_GROUPS, `spans` gets the groups of
   its first match, unless it is NULL. */
MINDFA_API int mindfa_set_first(mindfa_set *set, const char *text, size_t size, size_t *spans);

/* The groups of a rule as the set numbers them: each pattern of MINDFA_LINES counts its own. */
MINDFA_API size_t mindfa_set_group_count(const mindfa_set *set, int rule);
MINDFA_API const char *mindfa_set_group_name(const mindfa_set *set, int rule, int group);
MINDFA_API int mindfa_set_group_number(const mindfa_set *set, int rule, const char *name);

/* Bytes that the caller frees with mindfa_text_free. A NUL follows them. */
typedef struct {
    char *data;
    size_t size;
} mindfa_text;

MINDFA_API void mindfa_text_free(mindfa_text *text);

/* 0 if the two accept the same strings, or -1 on a failure. Otherwise 1 or 2, for the one that
   accepts the shortest string on which they differ. That goes to `witness`, unless it is NULL.
   Only the strings count: not which rule takes one, nor start conditions past the first.
   A textbook pattern keeps its own alphabet, so give both the same one in their options. */
MINDFA_API int mindfa_compare(const mindfa_dfa *first, const mindfa_dfa *second,
                              mindfa_text *witness, mindfa_error *error);

/* The same for NFAs. Where their DFAs would be huge, it does without them. */
MINDFA_API int mindfa_compare_nfas(const mindfa_nfa *first, const mindfa_nfa *second,
                                   mindfa_text *witness, mindfa_error *error);

/* 0 if the two find their first match in the same place in every text, or -1 on a failure.
   Otherwise 1, and `witness` gets a shortest text in which they do not. `flags` may be
   MINDFA_LONGEST. */
MINDFA_API int mindfa_compare_searches(const mindfa_nfa *first, const mindfa_nfa *second,
                                       unsigned flags, mindfa_text *witness, mindfa_error *error);

typedef enum {
    MINDFA_C, /* of the minimal DFA; for a flex file, its scanner */
    MINDFA_C_HEADER,
    MINDFA_TABLE,
    MINDFA_DOT,
    MINDFA_ATT,
    MINDFA_JFLAP,
    MINDFA_JSON,
    MINDFA_REGEX,
    MINDFA_TIKZ,
    MINDFA_MERMAID
} mindfa_format;

enum {
    MINDFA_API_MATCH = 1,
    MINDFA_API_PREFIX = 2,
    MINDFA_API_SEARCH = 4,
    MINDFA_API_STREAM = 8,
    MINDFA_API_SCAN = 16,
    MINDFA_API_CAPTURES = 32,
    MINDFA_API_PUSH = 64,
    MINDFA_API_SET = 128,
    MINDFA_API_FIRST = 256,
    MINDFA_API_POSITION = 512,
    MINDFA_API_FIND = 1024,
    MINDFA_API_REPLACE = 2048,
    MINDFA_API_SEEK = 4096
};

/* What `mindfa check` reports, for MINDFA_LINES or MINDFA_RULES. Parse with MINDFA_SKIP_REFUSED to
   have refused rules among the findings. */
typedef struct mindfa_findings mindfa_findings;

typedef enum {
    MINDFA_FINDING_REFUSED,
    MINDFA_FINDING_NEVER,
    MINDFA_FINDING_DUPLICATE,
    MINDFA_FINDING_COVERED,
    MINDFA_FINDING_OVERLAP,
    MINDFA_FINDING_UNDECIDED
} mindfa_finding_kind;

typedef struct {
    mindfa_finding_kind kind;
    int rule;  /* 0 for a refused line that is none */
    int other; /* or 0 */
    size_t line;
    size_t column;
    const char *message;
    const char *example; /* NULL if there is none */
    size_t example_size;
} mindfa_finding;

/* `api` is MINDFA_API_SET, MINDFA_API_FIRST or MINDFA_API_SCAN; or 0 for the command's default. */
MINDFA_API mindfa_findings *mindfa_check(const mindfa_nfa *nfa, unsigned api, int with_overlaps,
                                         mindfa_error *error);
MINDFA_API void mindfa_findings_free(mindfa_findings *findings);

/* They are in the order of the file, and live until they are freed. Past the count there is NULL.
 */
MINDFA_API size_t mindfa_finding_count(const mindfa_findings *findings);
MINDFA_API const mindfa_finding *mindfa_finding_at(const mindfa_findings *findings, size_t index);

typedef enum {
    MINDFA_STYLE_DEFAULT,
    MINDFA_STYLE_SWITCH,
    MINDFA_STYLE_TABLE,
    MINDFA_STYLE_FASTEST,
    MINDFA_STYLE_SMALLEST
} mindfa_style;

/* For a matcher in C, as the flags of `mindfa compile`. All zero is the default. */
typedef struct {
    const char *name;
    unsigned functions; /* of MINDFA_API_MATCH and its kin */
    mindfa_style style;
    int longest;
    void *reserved[4];
} mindfa_c_options;

/* The result has NULL data if it fails. `options` may be NULL. */
MINDFA_API mindfa_text mindfa_emit(const mindfa_dfa *dfa, mindfa_format format,
                                   const mindfa_c_options *options, mindfa_error *error);

/* The same for MINDFA_C and MINDFA_C_HEADER, without a DFA of the whole, which a set may not have.
 */
MINDFA_API mindfa_text mindfa_emit_c(const mindfa_nfa *nfa, mindfa_format format,
                                     const mindfa_c_options *options, mindfa_error *error);

MINDFA_API const char *mindfa_version(void);

#ifdef __cplusplus
}
#endif

#endif
