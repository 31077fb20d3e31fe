// What a matcher is to have, and the text that it becomes.
#ifndef CODEGEN_MATCHER_JOB_OPTIONS_H
#define CODEGEN_MATCHER_JOB_OPTIONS_H

#include "codegen/emit/generator.h"
#include "minimize/minimize.h"

typedef enum {
    API_MATCH,
    API_PREFIX,
    API_SEARCH,
    API_STREAM,
    API_SCAN,
    API_CAPTURES,
    API_PUSH,
    API_SET,
    API_FIRST,
    API_POSITION,
    API_FIND,
    API_REPLACE,
    API_SEEK,
    API_COUNT
} Api;

// By Api, then NULL.
extern const char *const api_names[];

// By Api: its flag in the templates.
extern const char *const api_flags[];

// Whether it goes through all the matches of a text, with a finder.
static inline bool api_finds(Api api) {
    return api == API_FIND || api == API_REPLACE;
}

typedef struct {
    const char *name; // starts every public name; must be an identifier
    Slice title;      // what the opening comment calls the input
    bool apis[API_COUNT];
    Style style;
    bool longest; // search is leftmost-longest, and the groups are POSIX's
    bool is_each; // every name of a rule file is a matcher of its own
    bool with_main;
    bool verbose; // notes how it searches
    Api main_api; // one of `apis`
    const Minimizer *minimizer;
} MatcherOptions;

typedef struct {
    Slice source; // stands alone
    Slice header; // declares what it defines
} Matcher;

#endif
