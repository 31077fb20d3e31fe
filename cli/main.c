// Picks the command, and turns a failure into a message and an exit status.
#include "base/failure.h"
#include "base/suggest.h"
#include "cli/common/command.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>

static const Command *const commands[] = {&command_compile,  &command_lex,
                                          &command_stats,    &command_match,
                                          &command_search,   &command_replace,
                                          &command_classify, &command_scan,
                                          &command_show,     &command_explain,
                                          &command_equiv,    &command_check,
                                          &command_strings,  NULL};

typedef struct {
    const char *program; // the name to give in messages
    int count;
    char **words; // from the command's name on
    int status;
} Invocation;

static const Command *find_command(Arena *arena, const char *name) {
    Suggestion suggestion = {.typed = slice_of(name)};
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0) {
            return *command;
        }
        suggestion_offer(&suggestion, (*command)->name);
    }
    static const char *const stages[] = {"minimize", "minimise", "determinize", "determinise",
                                         "convert",  "draw",     NULL};
    if (slice_is_one_of(slice_of(name), stages)) {
        fail(arena, PROBLEM_INPUT,
             "unknown command '%s'; 'mindfa show' prints the automaton at any --stage, in any "
             "--format",
             name);
    }
    fail(arena, PROBLEM_INPUT, "unknown command '%s'%s", abbreviate(arena, slice_of(name)),
         suggestion.best ? suggestion_text(arena, &suggestion, "")
                         : "; 'mindfa --help' lists them");
}

typedef struct {
    const Command *command;
    const Arguments *arguments;
    int status;
} Job;

static void run_job(Arena *arena, void *data) {
    Job *job = data;
    job->status = job->command->run(arena, job->arguments);
}

static int run_command(Arena *arena, const Command *command, const Arguments *arguments) {
    const InputArguments inputs = {arguments->inputs.items, arguments->inputs.count};
    Job job = {command, arguments, EXIT_ERROR};
    if (!attempt_on_inputs(arena, inputs, run_job, &job) && print_errors(arena, inputs)) {
        hint_at_skipping(arena);
    }
    return job.status;
}

static void run(Arena *arena, void *data) {
    Invocation *invocation = data;
    Text output = {.arena = arena};
    if (invocation->count <= 0) {
        print_overview(&output, commands);
        fputs(output.data, stderr);
        invocation->status = EXIT_ERROR;
        return;
    }
    const Slice first = slice_of(invocation->words[0]);
    if (slice_equals(first, "--version") || slice_equals(first, "-V")) {
        text_add(&output, "mindfa " MINDFA_VERSION "\n");
    } else if (slice_equals(first, "help") && invocation->count > 1) {
        const Command *command = find_command(arena, invocation->words[1]);
        if (command == &command_lex) {
            lex_main(arena, "mindfa-lex", 2,
                     (char *[]){invocation->words[1], (char[]){"--help"}, NULL});
        } else {
            print_help(&output, command);
        }
    } else if (slice_equals(first, "help") || slice_equals(first, "--help") ||
               slice_equals(first, "-h")) {
        print_overview(&output, commands);
    } else {
        const Command *command = find_command(arena, first.data);
        const Arguments arguments =
            arguments_parse(arena, command, invocation->count, invocation->words);
        if (arguments.values[FLAG_HELP]) {
            print_help(&output, command);
        } else {
            invocation->status = run_command(arena, command, &arguments);
        }
    }
    flush_output(&output);
}

static void run_lex(Arena *arena, void *data) {
    Invocation *invocation = data;
    invocation->status = lex_main(arena, invocation->program, invocation->count, invocation->words);
}

static void print_warning(void *invocation, const Diagnostic *warning) {
    print_diagnostic(((const Invocation *)invocation)->program, "warning", warning);
}

static bool is_lex_name(const char *name) {
    const size_t size = strlen(name);
    return size >= 3 && strcmp(name + size - 3, "lex") == 0;
}

int main(int argc, char **argv) {
    Invocation invocation = {"mindfa", argc - 1, argv + 1, EXIT_YES};
    if (argc > 0 && is_lex_name(file_base_name(argv[0]))) {
        invocation = (Invocation){file_base_name(argv[0]), argc, argv, EXIT_YES};
    } else if (argc > 1 && strcmp(argv[1], "lex") == 0) {
        invocation.program = "mindfa-lex";
    }
    const bool lex = is_lex_name(invocation.program);
    signal(SIGXFSZ, SIG_IGN); // a file that grows past its limit is then a failed write
    Context context = {.limits = DEFAULT_LIMITS,
                       .on_warning = print_warning,
                       .listener = &invocation,
                       .failure = {.message = "the system is out of memory"}};
    heap_prepare();
    progress_begin(&context);
    Arena *arena = arena_create(&context);
    if (!arena || !attempt(arena, lex ? run_lex : run, &invocation)) {
        print_diagnostic(invocation.program, "error", &context.failure);
        invocation.status = lex ? EXIT_NO : EXIT_ERROR;
    }
    if (arena) {
        arena_destroy(arena);
    }
    return invocation.status;
}
