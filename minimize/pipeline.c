#include "minimize/pipeline.h"

#include "base/clock.h"
#include "dfa/boolean.h"
#include "nfa/transform.h"

Pipeline pipeline_run(Arena *arena, const Input *input, Stage last, const Minimizer *minimizer) {
    Pipeline pipeline = {0};
    for (Stage stage = STAGE_PARSE; stage <= last; stage++) {
        const double start = clock_seconds();
        switch (stage) {
        case STAGE_PARSE:
            pipeline.rules = input_rules(arena, input);
            break;
        case STAGE_NFA:
            pipeline.nfa = nfa_of_rules(arena, pipeline.rules);
            break;
        case STAGE_DFA:
            pipeline.dfa = determinize(arena, pipeline.nfa, (SubsetOptions){0}, NULL);
            break;
        default:
            pipeline.minimal = minimize(arena, pipeline.dfa, minimizer);
        }
        pipeline.seconds[stage] = clock_seconds() - start;
    }
    return pipeline;
}

const Nfa *nfa_of_rules(Arena *arena, const RuleSet *rules) {
    Thompson *thompson = thompson_make(arena, rules);
    resolve_boolean_operators(arena, thompson, &rules->tree);
    return thompson_of_rules(arena, thompson);
}

const Nfa *nfa_of_text(Arena *arena, const Input *input) {
    return nfa_spelled(arena, pipeline_run(arena, input, STAGE_NFA, NULL).nfa, true);
}

const Dfa *minimal_dfa(Arena *arena, const Nfa *nfa, SubsetOptions options,
                       const Minimizer *minimizer) {
    const Dfa *dfa = determinize(arena, nfa, options, NULL);
    const Minimized minimal = minimize(arena, dfa, minimizer);
    arena_release(arena, (void *)minimal.state_of);
    if (minimal.dfa != dfa) {
        arena_release(arena, (void *)dfa->first_transition);
        arena_release(arena, (void *)dfa->transitions);
        arena_release(arena, (void *)dfa->labels);
    }
    return minimal.dfa;
}
