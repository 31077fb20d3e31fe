#include "codegen/matcher/matcher.h"

#include "base/failure.h"
#include "base/file.h"
#include "codegen/matcher/each.h"
#include "codegen/matcher/file.h"
#include "codegen/matcher/functions.h"
#include "codegen/matcher/main.h"

MatcherOptions matcher_defaults(const Input *input) {
    MatcherOptions options = {
        .name = "re",
        .title = input->kind == INPUT_PATTERN ? input_title(input)
                                              : slice_of(file_base_name(input->source->name)),
        .is_each = input->is_each,
        .main_api = input_has_rules(input) && !input->is_each ? API_SCAN : API_MATCH};
    options.apis[options.main_api] = true;
    return options;
}

Purpose matcher_purpose(const MatcherOptions *options) {
    const bool *apis = options->apis;
    if (options->is_each) {
        return PURPOSE_SET;
    }
    if (apis[API_MATCH] || apis[API_PREFIX] || apis[API_STREAM] || apis[API_SCAN] ||
        apis[API_PUSH] || apis[API_POSITION] || apis[API_SEEK] ||
        (apis[API_CAPTURES] && !apis[API_FIRST])) {
        return PURPOSE_ANY;
    }
    return !apis[API_SEARCH] && !apis[API_FIND] && !apis[API_REPLACE] ? PURPOSE_SET
           : options->longest                                         ? PURPOSE_ANY
                                                                      : PURPOSE_SEARCH;
}

// Positions are those of tokens, and it is a scanner that seeks.
static const MatcherOptions *checked(Arena *arena, const MatcherOptions *given) {
    if (!slice_is_identifier(slice_of(given->name))) {
        fail(arena, PROBLEM_INPUT, "the name '%s' is not a C identifier",
             abbreviate(arena, slice_of(given->name)));
    }
    MatcherOptions *options = arena_copy(arena, given, 1, sizeof *given);
    options->apis[API_SCAN] |=
        given->apis[API_SEEK] || (given->apis[API_POSITION] && !given->apis[API_PUSH]);
    return options;
}

Matcher matcher_generate(Arena *arena, const Nfa *nfa, const MatcherOptions *options) {
    options = checked(arena, options);
    MatcherFile file = {.options = options, .declarations = {.arena = arena}};
    Generator generator =
        generator_make(arena, arena_printf(arena, "mdfa_%s", options->name), options->style);
    if (options->is_each) {
        define_each(&file, &generator, nfa->origin);
        return file_finish(&file, &generator);
    }
    Job job = job_with_functions(generator, nfa, options);
    file_add_job(&file, &job);
    if (options->with_main) {
        define_main(&job);
    }
    return file_finish(&file, &job.generator);
}
