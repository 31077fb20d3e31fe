#include "base/failure.h"
#include "cli/common/command.h"
#include "codegen/matcher/matcher.h"

static MatcherOptions matcher_options(Arena *arena, const Arguments *arguments,
                                      const Input *input) {
    static const char *const styles[] = {"switch", "table", "fastest", "smallest", NULL};
    const char *const *values = arguments->values;
    MatcherOptions options = matcher_defaults(input);
    options.name = values[FLAG_NAME] ? values[FLAG_NAME] : options.name;
    options.longest = values[FLAG_LONGEST];
    options.with_main = values[FLAG_MAIN];
    options.verbose = values[FLAG_VERBOSE];
    options.minimizer = arguments->minimizer;
    if (values[FLAG_STYLE]) {
        options.style = STYLE_SWITCH + argument_option(arena, arguments, FLAG_STYLE, styles, 0);
    }
    if (values[FLAG_API]) {
        uint32_t first = 0;
        const uint32_t apis = argument_apis(arena, values[FLAG_API], &first);
        options.main_api = first != API_POSITION && first != API_SEEK ? first
                           : apis >> API_PUSH & 1                     ? API_PUSH
                                                                      : API_SCAN;
        for (Api api = 0; api < API_COUNT; api++) {
            options.apis[api] = apis >> api & 1;
        }
    }
    return options;
}

static bool asks_for_each(Arena *arena, const Arguments *arguments, const Input *input) {
    if (arguments->values[FLAG_EACH] && input->kind != INPUT_RULES) {
        fail(arena, PROBLEM_INPUT,
             "--each needs a name for every pattern, so it takes a rule file (-r)");
    }
    if (arguments->values[FLAG_EACH] && arguments->values[FLAG_MAIN]) {
        fail(arena, PROBLEM_INPUT,
             "--main runs one matcher, and --each writes several; leave out one of them");
    }
    return arguments->values[FLAG_EACH];
}

static int run(Arena *arena, const Arguments *arguments) {
    const char *source = arguments->values[FLAG_OUTPUT] ? arguments->values[FLAG_OUTPUT] : "-";
    const char *header = arguments->values[FLAG_HEADER];
    protect_inputs(arena, arguments, source);
    protect_inputs(arena, arguments, header);
    Input input = input_read(arena, arguments, 0);
    input.is_each = asks_for_each(arena, arguments, &input);
    const MatcherOptions options = matcher_options(arena, arguments, &input);
    input.purpose = matcher_purpose(&options);
    input.with_groups = options.apis[API_CAPTURES] || options.apis[API_REPLACE];
    const Matcher matcher = matcher_generate(arena, nfa_of_text(arena, &input), &options);
    const Output outputs[] = {{source, matcher.source}, {header, matcher.header}};
    write_results(arena, outputs, header ? 2 : 1);
    return EXIT_YES;
}

const Command command_compile = {
    .name = "compile",
    .synopsis =
        "INPUT [-o FILE.c] [--header FILE.h] [--name NAME] [--api LIST] [--style STYLE] [--main]",
    .summary = "Write a matcher as one self-contained C file.\n"
               "With -r and --each, every rule becomes a matcher of its own, called NAME_RULE.",
    .example = "mindfa compile '[0-9]{4}-[0-9]{2}-[0-9]{2}' --name date -o date.c --header date.h",
    .flags = WITH(FLAG_OUTPUT) | WITH(FLAG_HEADER) | WITH(FLAG_NAME) | WITH(FLAG_API) |
             WITH(FLAG_STYLE) | WITH(FLAG_MAIN) | WITH(FLAG_VERBOSE) | WITH(FLAG_DEPTH) |
             WITH(FLAG_EACH),
    .input_count = 1,
    .run = run,
};
