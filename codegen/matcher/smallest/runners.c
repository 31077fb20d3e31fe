#include "codegen/matcher/smallest/runners.h"

#include "base/failure.h"
#include "codegen/bytecode/listing.h"
#include "codegen/emit/templates.h"
#include "dfa/shape.h"
#include "pipeline/search_plan.h"
#include "pipeline/sets/parts.h"
#include "pipeline/tagged_plan.h"
#include "tagged/trailing.h"

typedef struct {
    const Job *job;
    const Nfa *nfa;
    RunnerOptions options;
    Runner runner;
} Trial;

// Whether this style can pick the start of a run.
static bool can_start(Arena *arena, const Trial *trial, const Program *program) {
    return program->tables.origin_entry == 0 &&
           (!program->contexts || !rules_look_far_behind(arena, trial->nfa->origin));
}

// Over bytes a Unicode \b has hundreds of contexts, nearly all inside a character, and the minimal
// DFA starts alike in those. The result has an entry for each kind of context that is left.
static const Dfa *with_kinds_of_contexts(Arena *arena, const Dfa *dfa, uint32_t count,
                                         uint32_t *kinds) {
    const uint32_t modes = dfa->entry_count / count;
    Interner rows = interner_make(arena);
    uint32_t *row = NEW_ARRAY(arena, uint32_t, (size_t)modes * SIDE_COUNT);
    for (uint32_t context = 0; context < count; context++) {
        for (uint32_t i = 0; i < modes * SIDE_COUNT; i++) {
            row[i] = dfa_start(dfa, i / SIDE_COUNT * count + context, i % SIDE_COUNT);
        }
        kinds[context] = intern_ids(&rows, (Ids){row, modes * SIDE_COUNT});
    }
    Dfa *result = arena_copy(arena, dfa, 1, sizeof *dfa);
    result->entry_count = modes * interner_count(&rows);
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, dfa_start_count(result));
    for (uint32_t i = 0; i < dfa_start_count(result); i++) {
        const uint32_t entry = i / SIDE_COUNT;
        starts[i] = interned_ids(&rows, entry % interner_count(&rows))
                        .items[entry / interner_count(&rows) * SIDE_COUNT + i % SIDE_COUNT];
    }
    result->starts = starts;
    return result;
}

static const Dfa *small_dfa(Arena *arena, Trial *trial, const Nfa *nfa) {
    SubsetOptions subsets = TOKEN_OPTIONS;
    subsets.leftmost_first = trial->options.kind == MATCH_FIRST;
    subsets.trial_size = 10 * MAX_MACHINE_STATES;
    const Dfa *dfa = minimal_dfa(arena, nfa, subsets, trial->job->options->minimizer);
    trial->runner.can_fail_far = dfa_can_overrun(arena, dfa);
    return dfa;
}

static void plan_with_program(Arena *arena, Trial *trial, bool is_guarded) {
    const RunnerOptions *options = &trial->options;
    const ProgramOptions wanted = {.kind = options->kind,
                                   .posix = trial->job->options->longest,
                                   .groups = options->groups,
                                   .keeps = options->keeps,
                                   .with_modes = options->with_modes,
                                   .reads_bytes = true,
                                   .guard = is_guarded ? assertion_between_characters() : 0};
    Runner *runner = &trial->runner;
    const TaggedPlan *plan = options->gives_back ? NULL
                                                 : tagged_plan_make(arena, trial->nfa, &wanted,
                                                                    trial->job->options->minimizer);
    const Program *program = runner->program =
        plan ? plan->program : program_make(arena, trial->nfa, &wanted);
    const Nfa *giving = plan ? NULL : nfa_giving_back(arena, program, UINT8_MAX);
    if (!can_start(arena, trial, program) || (!plan && !giving)) {
        return;
    }
    const Machine *machine = NULL;
    const uint32_t *kinds = ids_below(arena, program->mode_size).items;
    if (plan) {
        runner->can_fail_far = plan->can_fail_far;
        runner->context_count = program->mode_size;
        machine = machine_of_tdfa(arena, plan->tdfa);
    } else {
        uint32_t *fewer = NEW_ARRAY(arena, uint32_t, program->mode_size);
        const Dfa *dfa = with_kinds_of_contexts(arena, small_dfa(arena, trial, giving),
                                                program->mode_size, fewer);
        runner->context_count = dfa->entry_count / (giving->entry_count / program->mode_size);
        machine = machine_giving_back(arena, dfa, program->rule_count);
        kinds = fewer;
    }
    if (runner->context_count > 1) {
        runner->contexts =
            bytecode_make(arena, machine_of_contexts(arena, program->contexts, kinds));
    }
    runner->code =
        runner->context_count == 1 || runner->contexts ? bytecode_make(arena, machine) : NULL;
}

static void plan(Arena *arena, void *data) {
    Trial *trial = data;
    const RunnerOptions *options = &trial->options;
    const RuleSet *rules = trial->nfa->origin;
    const bool *nullable = rules ? syntax_nullable(arena, &rules->tree) : NULL;
    trial->runner.can_be_empty = !rules;
    for (uint32_t rule = 1; rules && rule <= rules->rules.count; rule++) {
        trial->runner.can_be_empty |= nullable[rule_numbered(rules, rule)->root];
    }
    const Nfa *nfa = options->searches ? nfa_for_search(arena, trial->nfa) : trial->nfa;
    trial->runner.can_be_empty = trial->runner.can_be_empty && nfa == trial->nfa;
    if (options->groups.count > 1 || options->kind == MATCH_WHOLE ||
        trial->nfa->ignores_lookaround ||
        (rules && options->kind == MATCH_FIRST && syntax_has_empty_rounds(arena, &rules->tree))) {
        plan_with_program(arena, trial, nfa != trial->nfa);
        return;
    }
    trial->runner.code =
        bytecode_make(arena, machine_of_dfa(arena, small_dfa(arena, trial, nfa), false));
}

Runner runner_plan(const Job *job, const Nfa *nfa, RunnerOptions options) {
    Trial trial = {job, nfa, options, {0}};
    return attempt_within_budget(job->generator.arena, plan, &trial) ? trial.runner : (Runner){0};
}

void note_stack(Job *job, const Runner *runner, size_t states, size_t words) {
    const size_t own =
        runner->program ? runner->code->machine->register_count + runner->program->tags.slot_count
                        : 2;
    generator_note_stack(&job->generator, 2 * states, words + own);
}

Bindings runner_define(Job *job, const Runner *runner, const char *suffix) {
    Generator *generator = &job->generator;
    const char *name = generator_name(generator, suffix);
    Bindings bindings = bindings_copied(&job->bindings);
    if (runner->contexts) {
        const char *contexts = arena_printf(generator->arena, "%s_behind", name);
        const Ids starts = runner->contexts->machine->starts;
        listing_define(generator, contexts, runner->contexts, &bindings);
        bind_text(&bindings, "CONTEXT_MACHINE", contexts);
        bind_number(&bindings, "FIRST_CONTEXT", address_of(runner->contexts, starts.items[0]));
        bind_number(&bindings, "ANY_CONTEXT", address_of(runner->contexts, starts.items[1]));
        bind_number(&bindings, "WINDOW", runner->program->contexts->automaton.window);
        bind_number(&bindings, "CONTEXT_COUNT", runner->context_count);
    }
    listing_define(generator, name, runner->code, &bindings);
    bind_number(&bindings, "SLOT_COUNT", runner->program ? runner->program->tags.slot_count : 2);
    bind_text(&bindings, "RULE_HERE",
              arena_printf(generator->arena,
                           is_bound(&bindings, "BY_SIDE")
                               ? "%s_rule(state, mdfa_at((const char *)text, at), mdfa_at((const "
                                 "char *)text, len))"
                               : "(int)%s_verdict(state)",
                           name));
    generator->uses_symbols = true;
    note_stack(job, runner, 0, 0);
    template_render(&generator->code, template_small_run, &bindings);
    return bindings;
}

void runner_define_search(Job *job, const Runner *runner, Bindings *bindings) {
    Arena *arena = job->generator.arena;
    const bool aligns = runner->can_be_empty && job->nfa->alphabet->utf8;
    if (runner->can_fail_far) {
        const uint32_t count = machine_most_runs(arena, runner->code->machine) + 1;
        bind_number(bindings, "THREAD_COUNT", count);
        note_stack(job, runner, count, count);
    }
    bind_flag(bindings, "ALIGNS", aligns);
    bind_text(bindings, "MAY_SPAWN",
              aligns ? arena_printf(arena, "first == MDFA_NIL && %s_can_start(text, len, at)",
                                    bound_value(bindings, "MACHINE"))
                     : "first == MDFA_NIL");
    template_render(&job->generator.code, template_small_search, bindings);
}
