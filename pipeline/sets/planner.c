#include "pipeline/sets/planner.h"

#include "base/context.h"
#include "dfa/operators.h"
#include "nfa/transform.h"
#include "pipeline/sets/costs.h"

// Backing up this many bytes costs less than testing them on the way.
enum { SHORT_REACH = 12 };

// Each has the whole budget of work, so that the size of a set is limited by memory alone.
static Draft draft_of(const Planner *self, Arena *arena, const RuleSet *rule, uint32_t number,
                      uint32_t owner) {
    arena_context(arena)->steps_spent = 0;
    return (Draft){.number = number,
                   .owner = owner,
                   .variants = variants_of(arena, rule, self->plan->characters),
                   .is_anchored = rules_are_anchored(arena, rule)};
}

RuleSet *rule_of_part(const SetPlan *plan, Arena *arena, uint32_t number) {
    return rules_of_parts(arena, plan->rules, &plan->parts.items[number], 1);
}

// Where a match starts matters only for its spans.
Draft draft_of_part(const Planner *self, uint32_t number) {
    Arena *scratch = arena_child(self->arena);
    RuleSet *rule = rule_of_part(self->plan, scratch, number);
    const bool is_trimmed = rules_trim(scratch, rule, !wants_spans(self->plan));
    Draft draft = draft_of(self, scratch, rule, number, number);
    draft.is_trimmed = is_trimmed;
    return draft;
}

Draft draft_of_half(Planner *self, const Draft *whole, const RuleSet *cut, bool is_second) {
    Arena *arena = whole->variants.arena;
    PUSH(self->arena, &self->plan->records, NONE);
    return draft_of(self, arena, rules_halved(arena, cut, is_second), self->plan->records.count - 1,
                    whole->owner);
}

// A rule that looks far behind must read from the start anyway, and so must one that is anchored.
void draft_find_atoms(Planner *self, Draft *draft) {
    draft->nfa = nfa_spelled(draft->variants.arena,
                             nfa_of_rules(draft->variants.arena, draft->variants.exact), false);
    if (!rules_look_far_behind(draft->variants.arena, draft->variants.exact)) {
        draft->atoms = atoms_of(self->arena, draft->nfa, &self->mentions);
    }
    if (draft->is_anchored && !draft->atoms.is_exact) {
        draft->atoms.approach = byte_set_complement((ByteSet){0});
    }
}

// The share of all text that a rule reads: from where a match may start, and on for a few bytes.
static double use_of(const Atoms *atoms) {
    return atoms->list.count > 0 ? MIN(atoms->share * MIN(atoms->reach, LINE_BYTES / 2), 1) : 1;
}

// Nothing tells which rules a real text wakes most, so each gets its part of the lines besides: for
// its loops, and if it is anchored for all of it.
Use draft_use(const Planner *self, const Draft *draft) {
    const double part = 1.0 / MAX(self->plan->parts.count, LINE_BYTES);
    return (Use){MIN(use_of(&draft->atoms) + (draft->is_anchored ? part / 2 : 0), 1),
                 MIN(draft->atoms.share * LINE_BYTES + part, 1) / 2};
}

double draft_cycles(const Draft *draft) {
    return draft->atoms.share * WAKE_CYCLES + use_of(&draft->atoms) * LOOSE_CYCLES;
}

void planner_place(Planner *self, uint32_t number, const uint32_t *record) {
    self->plan->records.items[number] =
        pools_add_numbers(&self->plan->pools, (Ids){record, MDFA_RULE_FIELDS});
}

void planner_place_alone(Planner *self, uint32_t number, const Atoms *atoms, uint32_t *record) {
    SetPlan *plan = self->plan;
    for (uint32_t i = 0; i < atoms->list.count; i++) {
        PUSH(self->arena, &self->atoms, (RuleAtom){.atom = atoms->list.items[i], .rule = number});
    }
    plan->share += atoms->share;
    if (atoms->list.count == 0 || atoms->reach == NONE) {
        PUSH(self->arena, atoms->list.count == 0 ? &self->loose : &self->far, number);
    } else {
        plan->tables.reach = MAX(plan->tables.reach, atoms->reach);
    }
    record[MDFA_RULE_REACH] = atoms->reach;
    if (atoms->reach > SHORT_REACH && !atoms->is_exact &&
        byte_set_size(&atoms->approach) < BYTE_COUNT) {
        record[MDFA_RULE_APPROACH] = pools_add_set(&plan->pools, &atoms->approach);
    }
    planner_place(self, number, record);
}
