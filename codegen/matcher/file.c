#include "codegen/matcher/file.h"

#include "base/failure.h"
#include "codegen/bytecode/machine.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/prune.h"
#include "codegen/emit/templates.h"

#include <string.h>

// Generous for the frames of the few functions that a call goes through, in words.
enum { FRAME_WORDS = 48, GENERAL_FRAME_WORDS = 160 };

// No machine has less RAM than this to spare, so a file that needs no more has no check.
enum { TRIFLING_RAM = 256 };

// Half of what a thread gets under musl, which gives least.
enum { ORDINARY_STACK = 64 << 10 };

// About the bytes that the smallest style takes on an AVR: of flash for its code, and for each
// state of flash and, in a search, of stack.
enum { SMALLEST_CODE = 1024, SMALLEST_STATE = 4 };

static size_t arrays_for(const Generator *generator, size_t word_size) {
    return generator->stack_bytes + generator->stack_words * word_size;
}

static size_t stack_for(const Generator *generator, size_t word_size) {
    const size_t frames = generator->style == STYLE_SMALLEST ? FRAME_WORDS : GENERAL_FRAME_WORDS;
    return arrays_for(generator, word_size) + frames * word_size;
}

// Trying that style would take longer than all the rest, so this goes by what is known to stop it.
static bool may_be_smallest(const MatcherFile *file, const Generator *generator) {
    return file->options->style != STYLE_SMALLEST && !file->is_long_set &&
           generator->most_states <= MAX_MACHINE_STATES;
}

static void add_checks(Text *source, const MatcherFile *file, const Generator *generator,
                       size_t table_bytes) {
    const size_t in_ram = table_bytes - MIN(generator->flash_bytes, table_bytes);
    const size_t arrays = arrays_for(generator, 2);
    if (in_ram + arrays <= TRIFLING_RAM) {
        return;
    }
    Bindings bindings = {.arena = source->arena};
    const size_t needed = in_ram + stack_for(generator, 2);
    bind_number(&bindings, "AVR_RAM", needed);
    bind_text(
        &bindings, "AVR_PROBLEM",
        arena_printf(source->arena,
                     "%s needs %zu bytes of RAM, %zu of them for its stack, more than this AVR has",
                     file->options->name, needed, needed - in_ram));
    if (may_be_smallest(file, generator)) {
        const size_t per_state =
            (size_t)SMALLEST_STATE * MAX(generator->most_states, file->most_states);
        bind_number(&bindings, "SMALLEST_RAM",
                    arrays + 2ULL * FRAME_WORDS + (file->searches ? per_state : 0));
        bind_number(&bindings, "SMALLEST_FLASH", SMALLEST_CODE + per_state);
    }
    if (arrays > TRIFLING_RAM) {
        bind_number(&bindings, "STACK", stack_for(generator, 4));
    }
    text_add(source, "\n");
    template_render(source, template_small_targets, &bindings);
    text_set_size(source, source->size - 1);
}

// Of the rule that has most of the NFA's states, which a simulation keeps its threads for.
static Span largest_rule(Arena *arena, const Nfa *nfa) {
    const RuleSet *rules = nfa->origin;
    uint32_t *before =
        NEW_ARRAY(arena, uint32_t, rules->source->text.size + 2); // by place: the states
    for (uint32_t state = 0; nfa->spans && state < nfa->state_count; state++) {
        before[nfa->spans[state].start + 1]++;
    }
    for (size_t place = 0; place <= rules->source->text.size; place++) {
        before[place + 1] += before[place];
    }
    Span largest = {0};
    for (uint32_t rule = 1; rule <= rules_set_size(rules); rule++) {
        const Span own = rules->tree.nodes.items[set_rule_numbered(rules, rule)->root].span;
        largest = before[own.end] - before[own.start] >= before[largest.end] - before[largest.start]
                      ? own
                      : largest;
    }
    return largest;
}

static void warn_of_stack(const Job *job) {
    const Generator *generator = &job->generator;
    const size_t bytes = stack_for(generator, sizeof(uint64_t));
    const RuleSet *rules = job->nfa->origin;
    if (bytes <= ORDINARY_STACK) {
        return;
    }
    const bool is_shared = generator->uses_set && generator->set_stack < bytes / 2;
    const Span cause = !rules || is_shared   ? (Span){0}
                       : generator->uses_set ? generator->stack_cause
                                             : largest_rule(generator->arena, job->nfa);
    warn_at(generator->arena, rules && cause.end > 0 ? rules->source : NULL, cause,
            "a call takes %zu KB of stack, which a thread may not have; %s", bytes / 1024 + 1,
            cause.end > 0
                ? "most is for simulating this rule, and smaller repeat counts in it would help"
            : is_shared ? "most is for simulating all the rules at once, so fewer rules would help"
            : rules     ? "each rule takes 8 bytes, so two smaller sets would help"
                        : "it is for simulating the NFA");
}

// Says where the automata begin, if helpers come before them. `first` is the code's first line.
static const char *guide_to(const Generator *generator, Slice code, size_t first) {
    enum { NEAR_THE_TOP = 12 };
    Text guide = {.arena = generator->arena};
    for (uint32_t i = 0; i < generator->automata.count; i++) {
        const char *name = generator->automata.items[i];
        const char *found = strstr(code.data, name);
        const size_t line =
            found ? slice_count((Slice){code.data, (size_t)(found - code.data)}, "\n") : 0;
        if (line > NEAR_THE_TOP || (found && guide.size > 0)) {
            text_printf(&guide, "%s %s from line %zu",
                        guide.size > 0 ? "," : "/* The automata:", name, first + 1 + line);
        }
    }
    return guide.size > 0 ? arena_printf(generator->arena, "%s. */\n", guide.data) : "";
}

Slice file_add_job(MatcherFile *file, const Job *job) {
    const Generator *generator = &job->generator;
    const size_t start = file->declarations.size;
    template_render(&file->declarations, template_declarations, &job->bindings);
    warn_of_stack(job);
    file->stack_bytes = MAX(file->stack_bytes, generator->stack_bytes);
    file->stack_words = MAX(file->stack_words, generator->stack_words);
    file->is_general |= generator->style != STYLE_SMALLEST;
    file->searches |= job->options->apis[API_SEARCH] || job_gives_groups(job, API_SEARCH);
    file->is_long_set |=
        generator->uses_set && job->nfa->origin && rules_set_size(job->nfa->origin) > UINT8_MAX;
    file->most_states = MAX(file->most_states, job->nfa->state_count);
    return slice_from(text_slice(&file->declarations), start);
}

static Slice header_of(const MatcherFile *file) {
    Arena *arena = file->declarations.arena;
    Bindings bindings = {.arena = arena};
    Text title = {.arena = arena};
    Text header = {.arena = arena};
    c_add_comment_text(&title, file->options->title);
    bind_text(&bindings, "TITLE", text_string(&title));
    bind_text(&bindings, "VERSION", MINDFA_VERSION);
    bind_text(&bindings, "NAME", file->options->name);
    bind_text(&bindings, "DECLARATIONS", file->declarations.data);
    template_render(&header, template_header, &bindings);
    return text_slice(&header);
}

Matcher file_finish(const MatcherFile *file, Generator *generator) {
    Arena *arena = generator->arena;
    generator->style = file->is_general ? STYLE_TABLE : STYLE_SMALLEST;
    generator->stack_bytes = file->stack_bytes;
    generator->stack_words = file->stack_words;
    Text code = {.arena = arena};
    generator_finish(generator, &code);
    arena_release(arena, generator->code.data);
    const Pruned pruned = prune(arena, text_slice(&code), file->options->name);
    arena_release(arena, code.data);
    const Slice header = header_of(file);
    const size_t title_size = strcspn(header.data, "\n") + 1;
    Text source = {.arena = arena};
    text_add_slice(&source, slice_between(header, 0, title_size));
    text_add(&source, guide_to(generator, pruned.code, slice_count(header, "\n") + 1));
    text_add_slice(&source, slice_from(header, title_size));
    text_add_slice(&source, pruned.code);
    add_checks(&source, file, generator, pruned.table_bytes);
    if (file->options->verbose) {
        note(arena,
             "the tables take %zu bytes, and a call at most %zu bytes of stack with 64-bit words, "
             "%zu with 32 and %zu with 16",
             pruned.table_bytes + pruned.vector_bytes, stack_for(generator, 8),
             stack_for(generator, 4), stack_for(generator, 2));
    }
    // A template ends with a blank line, which the end of a file does not need.
    return (Matcher){text_slice(&source), {header.data, header.size - 1}};
}
