// A finder runs the search of search_plan.c on the text that it has, from one match to the next.
//
// Where more text is to come, it first finds the open starts (open_starts.h). A match that starts
// before them is certain. The rest is searched again with the next piece.
//
// Both can read the same text again and again: ,(?=[^"]*$) reads to the end for each comma, and a
// long match may come a byte at a time. So reading again is paid from a credit, which new text
// earns. Once that is spent, a stand-by takes over for as far as the search has read. It is a
// scanner that skips what does not match: it can pause, and it remembers what it learned past a
// match (Reps). A pattern of short matches needs none.
#include "pipeline/find_plan.h"

#include "base/failure.h"
#include "dfa/shape.h"
#include "pipeline/sets/parts.h"

// A search that reads at most this many bytes from a start is linear enough as it is.
enum { SHORT_MATCH = 1024 };

// A stand-by takes about as long as this many readings by a search, and its threads one more for so
// many of their states. An overrun of the same cost as one match under it is free.
enum {
    DFA_READINGS = 4,
    THREAD_READINGS = 32,
    STATES_PER_READING = 16,
    FREE_BYTES_PER_READING = 32
};

FindPlan find_plan_make(Arena *arena, const SearchPlan *search, Groups groups,
                        const TaggedPlan *spans) {
    const RuleSet *rules = search->whole->origin;
    const TaggedPlan *tagged = spans ? spans : search->anchored;
    const uint32_t behind =
        rules && rules_look_around(rules) ? rules_reach_behind(arena, rules) : 0;
    FindPlan plan = {.search = search,
                     .groups = groups,
                     .tagged = tagged,
                     .carries = behind == NONE && tagged && tagged->program->contexts,
                     .aligns = search->aligns || (tagged && tagged->program->characters),
                     .has_origin = rules && rules_use(rules, MEMORY_ORIGIN),
                     .keeps = rules && rules_use(rules, MEMORY_KEEP),
                     .free_overrun = (size_t)DFA_READINGS * FREE_BYTES_PER_READING,
                     .rereadings = 1};
    plan.kept = search->conjunction || nfa_has_assertions(search->pattern) ? LONGEST_CHARACTER : 0;
    plan.kept += behind != NONE ? behind : tagged ? tagged->program->tags.reach : 0;
    plan.kept = behind == NONE && !tagged ? ALL_THE_TEXT : plan.kept;
    return plan;
}

static void make_program(Arena *arena, void *data) {
    FindPlan *plan = data;
    plan->program = search_plan_program(arena, plan->search, plan->groups);
}

// Returns whether it fits the budget. A conjunction's tagged plan lacks the lookaheads.
static bool add_program(Arena *arena, FindPlan *plan) {
    if (plan->tagged && !plan->search->conjunction) {
        plan->program = plan->tagged->program;
    }
    if (!plan->program) {
        Arena *home = arena_child(arena);
        if (!attempt_on_the_side(home, construction_steps(arena) / 8, make_program, plan)) {
            arena_destroy(home);
        }
    }
    return plan->program;
}

// What a lookahead reads lies past the match, though an automaton takes it for a part.
static bool may_read_past_matches(const FindPlan *plan) {
    const SearchPlan *search = plan->search;
    if (search->conjunction) {
        return !search->conjunction->tables.is_anchored;
    }
    return search->nfa->ignores_lookaround ||
           (search->strategy != STRATEGY_FROM_END && (!plan->tagged || plan->tagged->can_fail_far));
}

void find_plan_add_extent(Arena *arena, FindPlan *plan) {
    const SearchPlan *search = plan->search;
    const Alphabet *alphabet = search->nfa->alphabet;
    if (plan->extent.nfa) {
        return;
    }
    const bool is_exact = plan->tagged && plan->tagged->tdfa->is_complete;
    if (!search->conjunction && !plan->tagged && !search->nfa->has_false_starts) {
        plan->extent = extent_of_nfa(arena, search->pattern);
    } else if (!search->conjunction && plan->kept != ALL_THE_TEXT && add_program(arena, plan)) {
        plan->extent = is_exact ? extent_of_tdfa(arena, plan->tagged->tdfa, alphabet)
                                : extent_of_nfa(arena, plan->program->nfa);
        plan->characters = plan->program->characters;
    } else {
        plan->extent = extent_of_anything(
            arena, alphabet, search->conjunction && search->conjunction->tables.is_by_line);
    }
    const uint32_t length = extent_length(arena, &plan->extent);
    plan->longest =
        length != NONE ? (size_t)length * (plan->characters ? LONGEST_CHARACTER : 1) : ALL_THE_TEXT;
    plan->can_overrun = plan->longest > SHORT_MATCH && may_read_past_matches(plan);
}

// Its threads must fit on a stack, where a finder usually is.
static bool is_simulable(const Program *program) {
    enum { MOST_STATES = 60000 };
    return program->nfa->state_count <= MOST_STATES;
}

void find_plan_add_stand_by(Arena *arena, FindPlan *plan) {
    const SearchPlan *search = plan->search;
    find_plan_add_extent(arena, plan);
    if (plan->longest <= SHORT_MATCH || plan->kept == ALL_THE_TEXT) {
        return;
    }
    if (plan->groups.count == 1 && !search->conjunction) {
        plan->dfa = search_plan_anchored_dfa(arena, search);
    }
    plan->stands_by = plan->dfa || (add_program(arena, plan) && is_simulable(plan->program));
    if (plan->dfa) {
        plan->can_overrun = plan->can_overrun && dfa_can_overrun(arena, plan->dfa);
        plan->aligns = search->aligns;
        plan->rereadings = DFA_READINGS;
    } else if (plan->stands_by) {
        plan->aligns = plan->aligns || plan->program->characters;
        plan->rereadings = THREAD_READINGS + plan->program->nfa->state_count / STATES_PER_READING;
    }
    plan->free_overrun = FREE_BYTES_PER_READING * MIN(plan->rereadings, THREAD_READINGS);
}

bool find_plan_may_be_quadratic(Arena *arena, const FindPlan *plan) {
    return plan->can_overrun &&
           (!plan->stands_by || (!plan->dfa && plan->program->tables.has_late_tags &&
                                 rules_look_far_ahead(arena, plan->search->whole->origin)));
}

const mdfa_group_name *group_names_for_expanding(Arena *arena, const Groups *groups) {
    VECTOR(mdfa_group_name) names = {0};
    for (uint32_t rule = 1; groups->rules && rule <= groups->rules->rules.count; rule++) {
        for (uint32_t group = 1; group < groups_in_rule(groups, rule); group++) {
            const Slice name = group_name(groups, rule, group);
            if (name.size > 0) {
                const char *copy = arena_string(arena, name);
                PUSH(arena, &names, (mdfa_group_name){copy, (int)rule, group});
            }
        }
    }
    PUSH(arena, &names, (mdfa_group_name){0});
    return names.items;
}
