// The commands, and the arguments that they are given.
#ifndef CLI_COMMON_COMMAND_H
#define CLI_COMMON_COMMAND_H

#include "base/file.h"
#include "cli/common/flags.h"
#include "pipeline/pipeline.h"

enum { EXIT_YES, EXIT_NO, EXIT_ERROR };

// An input as the command line names it.
typedef struct {
    InputKind kind;
    const char *text; // the pattern, or a path
    Dialect dialect;
    InputHistory *history;
} InputArgument;

// Some or all of a command's inputs.
typedef struct {
    const InputArgument *items;
    uint32_t count;
} InputArguments;

typedef struct {
    const char *values[FLAG_COUNT]; // NULL if the flag is not given; "" if it takes no value
    VECTOR(InputArgument) inputs;
    VECTOR(const char *) operands; // what follows the input
    PatternOptions pattern;
    const Minimizer *minimizer; // NULL for the default
} Arguments;

typedef struct {
    const char *name;
    const char *synopsis;
    const char *summary;
    const char *example;
    const char *api_help; // if its --api is not compile's
    FlagSet flags;
    uint32_t input_count;  // UNBOUNDED for one or more
    uint32_t max_operands; // likewise
    int (*run)(Arena *arena, const Arguments *arguments);
} Command;

extern const Command command_check;
extern const Command command_classify;
extern const Command command_compile;
extern const Command command_equiv;
extern const Command command_explain;
extern const Command command_lex; // has no `run`: see lex_main
extern const Command command_match;
extern const Command command_replace;
extern const Command command_scan;
extern const Command command_search;
extern const Command command_show;
extern const Command command_stats;
extern const Command command_strings;

// arguments.c

// `words` starts with the command's name. Sets the budgets of the arena's context.
Arguments arguments_parse(Arena *arena, const Command *command, int count, char **words);

// The index of a flag's value among `choices`, which ends with NULL.
uint32_t argument_choice(Arena *arena, Flag flag, Slice value, const char *const *choices);

// The same for the value that was given, or `fallback` if none was.
uint32_t argument_option(Arena *arena, const Arguments *arguments, Flag flag,
                         const char *const *choices, uint32_t fallback);

// Whether --api has captures, for a command that describes automata.
bool asks_for_captures(Arena *arena, const Arguments *arguments);

// The set of APIs in --api, and the first of them.
uint32_t argument_apis(Arena *arena, const char *list, uint32_t *first);

// Applies --max-states or --max-memory to the arena's context.
void set_budget(Arena *arena, Flag flag, const char *value);

// likely_mistakes.c

void warn_of_likely_mistakes(Arena *arena, const Arguments *arguments);

// lex.c

// Reads flex's flags in place of Arguments. `program` is the name that it was called by.
int lex_main(Arena *arena, const char *program, int count, char **words);

// inputs.c

Input input_read(Arena *arena, const Arguments *arguments, uint32_t index);

// Fails if an input has used up standard input.
void require_free_stdin(Arena *arena, const Arguments *arguments);

// Fails if writing to the path would destroy an input.
void protect_inputs(Arena *arena, const Arguments *arguments, const char *path);

// refusals.c

// Runs a job, as attempt() does. If it fails on the DFA of a rule that may be skipped, it is run
// again without the rules of that kind.
bool attempt_on_inputs(Arena *arena, InputArguments inputs, void (*work)(Arena *arena, void *data),
                       void *data);

// Prints the latest failure, and then the other refusals of the inputs. Returns whether to end with
// the hint.
bool print_errors(Arena *arena, InputArguments inputs);
void hint_at_skipping(Arena *arena);

// output.c

void print_diagnostic(const char *program, const char *severity, const Diagnostic *diagnostic);

// Adds "START<TAB>END<TAB>text" and a newline, and writes out what has piled up.
void print_span(Text *output, size_t start, Slice text, bool utf8);
void flush_output(Text *output);
void flush_output_if_full(Text *output);

// The columns of the terminal on standard output, or SIZE_MAX if there is none.
size_t output_width(void);

// As files_write and file_write do.
void write_results(Arena *arena, const Output *outputs, size_t count);
void write_result(Arena *arena, const char *path, Slice content);

// heap.c

void heap_prepare(void);

// progress.c

void progress_begin(Context *context);
void progress_clear(void); // before anything else is printed

// graphviz.c

// Runs `dot`. If that fails, returns NULL data and says why.
Slice graphviz_draw(Arena *arena, Slice dot, const char **problem);

// help.c

void print_overview(Text *output, const Command *const *commands);
void print_help(Text *output, const Command *command);

#endif
