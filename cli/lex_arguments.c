// Nearly every flag of flex is the %option of the same name. As in flex, a long flag may be cut
// short while it stays unambiguous.
#include "cli/lex_arguments.h"

#include "cli/common/command.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

// Each flag's letter, if it has one, is what getopt_long returns for it.
static const struct option flags[] = {
    {"7bit", no_argument, NULL, '7'},
    {"8bit", no_argument, NULL, '8'},
    {"backup", no_argument, NULL, 'b'},
    {"batch", no_argument, NULL, 'B'},
    {"c++", no_argument, NULL, '+'},
    {"case-insensitive", no_argument, NULL, 'i'},
    {"debug", no_argument, NULL, 'd'},
    {"fast", no_argument, NULL, 'F'},
    {"full", no_argument, NULL, 'f'},
    {"header-file", optional_argument, NULL, 0},
    {"help", no_argument, NULL, 'h'},
    {"interactive", no_argument, NULL, 'I'},
    {"lex-compat", no_argument, NULL, 'l'},
    {"max-memory", required_argument, NULL, 0},
    {"max-states", required_argument, NULL, 0},
    {"nodefault", no_argument, NULL, 's'},
    {"noline", no_argument, NULL, 'L'},
    {"nowarn", no_argument, NULL, 'w'},
    {"outfile", required_argument, NULL, 'o'},
    {"perf-report", no_argument, NULL, 'p'},
    {"posix-compat", no_argument, NULL, 'X'},
    {"prefix", required_argument, NULL, 'P'},
    {"reentrant", no_argument, NULL, 'R'},
    {"skel", required_argument, NULL, 'S'},
    {"stdout", no_argument, NULL, 't'},
    {"trace", no_argument, NULL, 'T'},
    {"verbose", no_argument, NULL, 'v'},
    {"version", no_argument, NULL, 'V'},
    {"yyclass", required_argument, NULL, 0},
    {NULL, 0, NULL, 0},
};

#define LETTERS ":78bB+idFfhIlsLwo:pXP:RS:tTvVC::D:cn"

// A flag that is not in the table, such as --nounput or --bison-bridge.
static void apply_option(Arena *arena, LexArguments *arguments, const char *word) {
    const Slice name = {word + 2, strcspn(word + 2, "=")};
    const Slice value =
        name.data[name.size] == '=' ? slice_of(name.data + name.size + 1) : (Slice){0};
    flex_option_set(arena, &arguments->options, name, value, NULL, (Span){0});
}

static void apply_flag(Arena *arena, LexArguments *arguments, const char *name, const char *value) {
    if (strcmp(name, "help") == 0 || strcmp(name, "version") == 0) {
        *(name[0] == 'h' ? &arguments->wants_help : &arguments->wants_version) = true;
    } else if (strcmp(name, "header-file") == 0 && !value) {
        arguments->wants_header = true;
    } else if (strncmp(name, "max-", 4) == 0) {
        set_budget(arena, strcmp(name, "max-states") == 0 ? FLAG_MAX_STATES : FLAG_MAX_MEMORY,
                   value);
    } else {
        flex_option_set(arena, &arguments->options, slice_of(name),
                        value ? slice_of(value) : (Slice){0}, NULL, (Span){0});
    }
}

// Of the table flags, what counts is whether they ask for speed, for a small size, or for read().
static void apply_table_flags(Arena *arena, LexArguments *arguments, const char *letters) {
    if (letters[strspn(letters, "aefFmr")] != '\0') {
        fail(arena, PROBLEM_INPUT, "-C takes the letters a, e, f, F, m and r, not '%s'",
             abbreviate(arena, slice_of(letters)));
    }
    if (strpbrk(letters, "fFem")) {
        arguments->options.switches[strpbrk(letters, "fF") ? FLEX_FAST_TABLES : FLEX_SMALL_TABLES] =
            SETTING_ON;
    }
    if (strchr(letters, 'r')) {
        arguments->options.switches[FLEX_READ] = SETTING_ON;
    }
}

// -DNAME or -DNAME=VALUE
static void define_macro(Arena *arena, LexArguments *arguments, const char *definition) {
    const Slice name = {definition, strcspn(definition, "=")};
    if (!slice_is_identifier(name) || strchr(definition, '\n')) {
        fail(arena, PROBLEM_INPUT, "-D takes NAME or NAME=VALUE, not '%s'",
             abbreviate(arena, slice_of(definition)));
    }
    const char *macro = arena_printf(arena, "%.*s %s", SLICE_ARGUMENTS(name),
                                     definition[name.size] ? definition + name.size + 1 : "1");
    PUSH(arena, &arguments->options.macros, macro);
}

static void apply_letter(Arena *arena, LexArguments *arguments, int letter) {
    if (letter == 'C') {
        apply_table_flags(arena, arguments, optarg ? optarg : "");
    } else if (letter == 'D') {
        define_macro(arena, arguments, optarg ? optarg : "");
    }
    for (const struct option *flag = flags; flag->name; flag++) {
        if (flag->val == letter) {
            apply_flag(arena, arguments, flag->name, flag->has_arg ? optarg : NULL);
        }
    }
}

LexArguments lex_arguments_parse(Arena *arena, int count, char **words) {
    LexArguments arguments = {0};
    if (getenv("POSIXLY_CORRECT")) {
        arguments.options.switches[FLEX_POSIX_COMPAT] = SETTING_ON;
    }
    for (int at = optind, index = 0, code;
         (code = getopt_long(count, words, "-" LETTERS, flags, &index)) != -1; at = optind) {
        if (code == 1) {
            PUSH(arena, &arguments.files, optarg);
        } else if (code == 0) {
            apply_flag(arena, &arguments, flags[index].name, optarg);
        } else if (code == ':') {
            fail(arena, PROBLEM_INPUT, "'%s' needs a value",
                 abbreviate(arena, slice_of(words[at])));
        } else if (code != '?') {
            apply_letter(arena, &arguments, code);
        } else if (words[at][1] == '-') {
            apply_option(arena, &arguments, words[at]);
        } else if (optopt == '?') {
            arguments.wants_help = true;
        } else {
            fail(arena, PROBLEM_INPUT, "unknown flag '-%c'; --help lists them", optopt);
        }
    }
    for (int i = optind; i < count; i++) {
        PUSH(arena, &arguments.files, words[i]);
    }
    return arguments;
}
