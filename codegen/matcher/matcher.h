// Writing a matcher as C.
#ifndef CODEGEN_MATCHER_MATCHER_H
#define CODEGEN_MATCHER_MATCHER_H

#include "codegen/emit/generator.h"
#include "pipeline/input.h"
#include "pipeline/pipeline.h"

typedef enum { API_MATCH, API_PREFIX, API_SEARCH, API_STREAM, API_SCAN, API_COUNT } Api;

// By Api, then NULL.
extern const char *const api_names[];

typedef struct {
    const char *name; // starts every public name; must be an identifier
    Slice title;      // what the opening comment calls the input
    bool apis[API_COUNT];
    Style style;
    bool longest; // search is leftmost-longest
    bool with_main;
    Api main_api; // one of `apis`
    const Minimizer *minimizer;
} MatcherOptions;

typedef struct {
    Slice source; // stands alone
    Slice header; // declares what it defines
} Matcher;

// The title holds no folder, so that the output does not depend on where the input lies.
MatcherOptions matcher_defaults(const Input *input);

// `nfa` is over bytes.
Matcher matcher_generate(Arena *arena, const Nfa *nfa, const MatcherOptions *options);

#endif
