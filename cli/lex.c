// The lexer generator, which takes flex's flags and files.
#include "cli/common/command.h"
#include "cli/lex_arguments.h"
#include "codegen/flex/interface.h"
#include "codegen/flex/scanner.h"
#include "frontend/encoding.h"

#include <stdio.h>

// Build systems read this as the level of compatibility.
#define FLEX_VERSION "2.6.4"

static const char flag_help[] =
    "\nFlags:\n"
    "  -o, --outfile FILE       write the scanner here (default lex.yy.c)\n"
    "  -t, --stdout             write it to standard output\n"
    "      --header-file=FILE   also write a header\n"
    "  -P, --prefix PREFIX      use PREFIX in place of yy\n"
    "  -R, --reentrant          keep all state in a yyscan_t\n"
    "  -+, --c++                write a C++ class (default lex.yy.cc)\n"
    "      --yyclass NAME       its yylex is that of this subclass\n"
    "  -Cem                     make the scanner small\n"
    "  -Cf, -CF, -f, -F         give every state direct code, however large\n"
    "  -i, --case-insensitive   ignore case\n"
    "  -I, --interactive        read pipes a line at a time too\n"
    "  -s, --nodefault          make unmatched input an error, and warn if there can be any\n"
    "  -d, --debug              trace each token\n"
    "  -D NAME[=VALUE]          define a macro in the scanner\n"
    "  -L, --noline             write no #line directives\n"
    "  -b, --backup             list the states that back up in lex.backup\n"
    "  -v, --verbose            print the state counts before and after minimization\n"
    "  -w, --nowarn             print no warnings\n"
    "  -l, -X                   follow AT&T or POSIX lex\n"
    "      --OPTION             any %option, such as --yylineno, --nounput or --unicode\n"
    "      --max-states N, --max-memory SIZE   the budgets\n"
    "  -V, --version            print the version of flex that this stands in for\n"
    "  -h, --help               print this help\n"
    "The flags -7, -8, -p and -T are accepted, and change nothing.\n";

static void print_counts(const FlexPlan *plan) {
    const RuleSet *rules = plan->file->rules;
    const uint32_t saved = plan->unminimized_count - plan->dfa->state_count;
    fprintf(
        stderr,
        "%s:\n  %u rules\n  %u start conditions\n  %u classes of bytes\n  %u NFA states\n"
        "  %u DFA states before minimization\n  %u DFA states after minimization (%.1f%% saved)\n",
        rules->source->name, rules->written_count, rules->conditions.count, plan->dfa->class_count,
        plan->nfa->state_count, plan->unminimized_count, plan->dfa->state_count,
        100.0 * saved / plan->unminimized_count);
}

static void check_destinations(Arena *arena, const LexArguments *arguments, const Output *outputs,
                               size_t count) {
    for (size_t i = 0; i < count; i++) {
        for (uint32_t file = 0; file < arguments->files.count; file++) {
            if (files_are_same(outputs[i].path, arguments->files.items[file])) {
                fail(arena, PROBLEM_INPUT, "writing to %s would replace an input", outputs[i].path);
            }
        }
    }
}

static void write_outputs(Arena *arena, const LexArguments *arguments, const FlexPlan *plan) {
    const FlexOptions *options = &plan->file->options;
    const char *prefix = scanner_prefix(plan->file);
    const bool to_stdout = flex_on(options, FLEX_STDOUT);
    const char *source = options->values[FLEX_OUTFILE];
    source = source      ? source
             : to_stdout ? "<stdout>"
                         : arena_printf(arena, "lex.%s.%s", prefix,
                                        flex_on(options, FLEX_CXX) ? "cc" : "c");
    const char *header = options->values[FLEX_HEADER_FILE];
    header = header || !arguments->wants_header ? header : arena_printf(arena, "lex.%s.h", prefix);

    Output outputs[3] = {{to_stdout ? "-" : source, scanner_source(arena, plan, source)}};
    size_t count = 1;
    if (header) {
        outputs[count++] = (Output){header, scanner_header(arena, plan, header)};
    }
    if (flex_on(options, FLEX_BACKUP)) {
        outputs[count++] = (Output){"lex.backup", scanner_backup_report(arena, plan)};
    }
    check_destinations(arena, arguments, outputs, count);
    write_results(arena, outputs, count);
}

int lex_main(Arena *arena, const char *program, int count, char **words) {
    LexArguments arguments = lex_arguments_parse(arena, count, words);
    if (arguments.wants_help || arguments.wants_version) {
        const char *text = arguments.wants_version
                               ? arena_printf(arena, "%s " FLEX_VERSION "\n", program)
                               : arena_printf(arena, "usage: %s %s\n\n%s\n%s\nExample:\n  %s\n",
                                              program, command_lex.synopsis, command_lex.summary,
                                              flag_help, command_lex.example);
        write_result(arena, "-", slice_of(text));
        return EXIT_YES;
    }
    if (arguments.files.count == 0) {
        PUSH(arena, &arguments.files, "-");
    }
    const Source *source = source_read_all(arena, arguments.files.items, arguments.files.count);
    const FlexPlan plan = flex_plan_make(arena, flex_file_parse(arena, source, &arguments.options));
    write_outputs(arena, &arguments, &plan);
    if (flex_on(&plan.file->options, FLEX_VERBOSE)) {
        print_counts(&plan);
    }
    return EXIT_YES;
}

const Command command_lex = {
    .name = "lex",
    .synopsis = "[FLAGS] [FILE.l...]",
    .summary = "Write the scanner for a flex file.\n"
               "Also runs as mindfa-lex, flex or lex. The exit status is 1 on an error.",
    .example = "printf '%%%%\\n[0-9]+ puts(\"number\");\\n' | mindfa lex --main -o numbers.c",
};
