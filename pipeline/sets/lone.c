// A bounded gap, as in key.{0,200}value, would make even one rule's DFA large. Its DFA is then for
// key.*value, which is right about every text that it rejects, and every match that has no run
// long enough to pass the bound. For the rest, the exact NFA is simulated. If that DFA is too large
// as well, a rougher one may still reject most texts.
#include "pipeline/sets/lone.h"

#include "pipeline/sets/assembly.h"
#include "pipeline/sets/costs.h"
#include "pipeline/sets/positions.h"

// A state of an NFA takes about this many bytes of a simulation's code.
enum { SIMULATION_BYTES = 16 };

// A construction that goes past this seldom ends in a DFA that is worth its size.
uint32_t most_states_for(const Program *program) {
    enum { PER_STATE = 6, BESIDES = 300 };
    return PER_STATE * program->nfa->state_count + BESIDES;
}

typedef struct {
    Pools *pools;
    Arena *arena;
    Use use;
} Trial;

// Takes the program's detector for the plan, if it has at most that many states and bytes.
static bool takes(const Trial *trial, LonePlan *plan, const Program *program, uint32_t most_states,
                  double most_bytes) {
    const DetectorOptions options = {0, most_states, plan->is_anchored, !plan->is_anchored, false};
    const Detector *detector = detector_make(trial->arena, program, options);
    const Ids code =
        detector ? detector_assemble(trial->arena, trial->pools, detector, program, trial->use)
                 : (Ids){0};
    const bool is_taken = detector && code.count <= most_bytes;
    if (is_taken) {
        *plan = (LonePlan){plan->exact, program, detector, code, plan->bounds, plan->is_anchored};
    }
    return is_taken;
}

// A detector may be twice as large as the simulation, and larger by half of the time that it saves.
// An exact one replaces both, if it is no larger.
LonePlan lone_plan_make(Pools *pools, const Variants *variants, bool is_anchored, Use use) {
    const Trial trial = {pools, variants->arena, use};
    LonePlan plan = {.exact = variant_program(variants, variants->exact, (VariantUse){0}),
                     .bounds = variants->bounds,
                     .is_anchored = is_anchored};
    const Program *relaxed = plan.bounds.count > 0
                                 ? variant_program(variants, variants->relaxed, (VariantUse){0})
                                 : plan.exact;
    const double simulation = (double)SIMULATION_BYTES * relaxed->nfa->state_count;
    const double most_bytes =
        2 * simulation + use.reading * SIMULATION_CYCLES / 2 / TABLE_BYTE_CYCLES;
    if (takes(&trial, &plan, relaxed, most_states_for(relaxed), most_bytes)) {
        const uint32_t most_states =
            2 * (plan.detector->dfa.state_count + relaxed->nfa->state_count);
        if (relaxed != plan.exact) {
            takes(&trial, &plan, plan.exact, most_states, plan.code.count + simulation);
        }
    } else if (!rules_look_far_behind(trial.arena, variants->exact)) {
        RuleSet *rough = rules_copied(trial.arena, variants->exact);
        plan.bounds = rules_relax(trial.arena, rough, true);
        const Program *program = variant_program(variants, rough, (VariantUse){0});
        takes(&trial, &plan, program, most_states_for(program), most_bytes);
    }
    return plan;
}

void lone_plan_place(Pools *pools, const LonePlan *plan, const Variants *variants,
                     uint32_t *record) {
    if (plan->detector) {
        record[MDFA_RULE_DETECTOR] = pools_add_code(pools, plan->code);
    }
    if (plan->used != plan->exact) {
        record[MDFA_RULE_SIMULATION] = simulation_assemble(pools, plan->exact, plan->is_anchored);
    }
    if (plan->detector && plan->used != plan->exact) {
        record[MDFA_RULE_BOUNDS] = pools_add_bounds(pools, &plan->bounds);
        record[MDFA_RULE_LONGEST] = rules_reach(variants->arena, variants->exact);
    }
}
