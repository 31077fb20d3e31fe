// One DFA for a whole list blows up, and one for each rule reads the same text again and again. So
// a rule takes one of three ways, by what each is expected to cost (costs.h).
//
// Anchored rules merge into a few minimal DFAs, which run once from the start of the text.
//
// Other rules give a few atoms. One pass finds the atoms of all, and a rule that one of them wakes
// is run by a DFA of its own, near that place.
//
// Rules whose atoms are common, or that have none, are woken by DFAs of their merged heads instead,
// which read all the text.
#include "pipeline/sets/set_plan.h"

#include "base/failure.h"
#include "pipeline/sets/costs.h"
#include "pipeline/sets/offers.h"
#include "pipeline/sets/spans.h"

#include <string.h>

// A wide union with many gaps has no DFA, but its halves may. Each piece costs its own atoms and
// code, so a rule is cut at most this often.
enum { MAX_CUTS = 15 };

static bool is_one_string(const SetPlan *plan, const Draft *draft) {
    const RuleSet *exact = draft->variants.exact;
    return draft->atoms.list.count == 1 && !draft->is_trimmed &&
           rules_longest(draft->variants.arena, exact) == draft->atoms.reach &&
           (!plan->options.with_groups || exact->tree.capture_names.count == 0);
}

// A rule that matches nothing, as a skipped one does, reads nothing.
static void note_if_without_atoms(Planner *self, const Draft *draft, const LonePlan *lone) {
    IdVector *list = &self->plan->without_atoms;
    const bool reads_all = draft->atoms.list.count == 0 && !draft->is_anchored &&
                           (!lone->detector || lone->detector->dfa.state_count > 0);
    if (reads_all) {
        PUSH(self->arena, list, draft->owner);
    }
}

// Without `offers`, it joins no group. False if it is better cut in two.
static bool plan_piece(Planner *self, Offers *offers, Draft *draft, bool may_cut) {
    SetPlan *plan = self->plan;
    uint32_t record[MDFA_RULE_FIELDS];
    memset(record, 0xFF, sizeof record);
    record[MDFA_RULE_OWNER] = draft->number != draft->owner ? draft->owner : NONE;
    draft_find_atoms(self, draft);
    if (draft->atoms.is_exact && draft->atoms.list.count > 0) {
        record[MDFA_RULE_SIMULATION] = MDFA_IS_EXACT;
        record[MDFA_RULE_DETECTOR] = is_one_string(plan, draft) ? MDFA_IS_EXACT : NONE;
        planner_place_alone(self, draft->number, &draft->atoms, record);
        return true;
    }
    const LonePlan lone =
        lone_plan_make(&plan->pools, &draft->variants, draft->is_anchored, draft_use(self, draft));
    if (!lone.detector && may_cut &&
        rules_halved(draft->variants.arena, draft->variants.exact, false)) {
        return false;
    }
    note_if_without_atoms(self, draft, &lone);
    const bool is_costly = offers && !draft->is_anchored && draft_cycles(draft) > LEAST_WORTH;
    if (is_costly && offer_costly(offers, draft, &lone)) {
        return true;
    }
    lone_plan_place(&plan->pools, &lone, &draft->variants, record);
    record[MDFA_RULE_TURN] = plan->turn_count++;
    if (!is_costly || !offer_head(offers, draft, &lone, record)) {
        planner_place_alone(self, draft->number, &draft->atoms, record);
    }
    return true;
}

static void plan_pieces(Planner *self, Offers *offers, Draft *whole) {
    Arena *arena = whole->variants.arena;
    VECTOR(const RuleSet *) waiting = {0};
    if (!plan_piece(self, offers, whole, true)) {
        PUSH(arena, &waiting, whole->variants.exact);
    }
    for (uint32_t cuts = waiting.count; waiting.count > 0;) {
        const RuleSet *cut = POP(&waiting);
        for (int half = 0; half < 2; half++) {
            Draft piece = draft_of_half(self, whole, cut, half);
            if (!plan_piece(self, offers, &piece, cuts < MAX_CUTS)) {
                cuts++;
                PUSH(arena, &waiting, piece.variants.exact);
            }
        }
    }
}

static void plan_part_spans(SetPlan *plan, const Draft *draft) {
    const Part part = plan->parts.items[draft->number];
    uint32_t *record = plan->span_records.items + (size_t)MDFA_SPANS_FIELDS * draft->number;
    const uint32_t place = plan->records.items[draft->number];
    if (place != NONE &&
        plan->pools.numbers.values.items[place + MDFA_RULE_DETECTOR] == MDFA_IS_EXACT) {
        memcpy(record, (uint32_t[]){MDFA_IS_EXACT, draft->atoms.reach, NONE, 2, part.rule, 0},
               MDFA_SPANS_FIELDS * sizeof *record);
        return;
    }
    Arena *arena = draft->variants.arena;
    const Variants whole =
        variants_of(arena, rule_of_part(plan, arena, draft->number), plan->characters);
    plan_spans(&plan->pools, &whole, part,
               (VariantUse){true, plan->options.with_groups, plan->options.longest},
               plan->options.minimizer, record);
    plan->slot_count =
        MAX(plan->slot_count, record[MDFA_SPANS_FIRST_SLOT] + record[MDFA_SPANS_SLOTS]);
}

// A part that no group has taken comes here again, without `offers`.
static void plan_part(Planner *self, Offers *offers, uint32_t number) {
    SetPlan *plan = self->plan;
    const size_t stack = set_plan_stack(plan);
    Draft draft = draft_of_part(self, number);
    if (!offers || !draft.is_anchored || !offer_anchored(offers, &draft)) {
        plan_pieces(self, offers, &draft);
    }
    if (offers && wants_spans(plan)) {
        plan_part_spans(plan, &draft);
    }
    if (set_plan_stack(plan) - stack > plan->greed) {
        plan->greed = set_plan_stack(plan) - stack;
        plan->greediest = number;
    }
    arena_destroy(draft.variants.arena);
}

static void finish(Planner *self) {
    Arena *arena = self->arena;
    SetPlan *plan = self->plan;
    const IdVector *lists[] = {&self->loose, &self->groups, &self->far};
    for (size_t i = 0; i < COUNT_OF(lists) - !plan->options.searches; i++) {
        for (uint32_t j = 0; j < lists[i]->count; j++) {
            PUSH(arena, &plan->lists, lists[i]->items[j]);
        }
    }
    pools_finish(&plan->pools);
    plan->without_atoms.count =
        ids_sort_distinct(plan->without_atoms.items, plan->without_atoms.count).count;
    plan->dictionary = dictionary_make(arena, self->atoms.items, self->atoms.count);
    plan->tables = (mdfa_set){plan->parts.count,
                              self->loose.count,
                              self->groups.count / MDFA_GROUP_FIELDS,
                              self->far.count,
                              plan->tables.reach + 1,
                              plan->lists.items,
                              plan->records.items,
                              plan->pools.numbers.values.items,
                              ids_as_shorts(arena, ids_of(&plan->pools.shorts.values)),
                              ids_as_bytes(arena, ids_of(&plan->pools.bytes.values)),
                              ids_as_bytes(arena, plan->pools.classes),
                              {ids_as_bytes(arena, ids_of(&plan->pools.sets.values)),
                               plan->characters ? &plan->characters->decoder : NULL},
                              plan->dictionary.tables};
}

static SetPlan *plan_begin(Arena *arena, const RuleSet *rules, SetOptions options) {
    if (!rules) {
        fail(arena, PROBLEM_INPUT,
             "a set is made of patterns, so it takes -r or -f, and no automaton");
    }
    SetPlan *plan = NEW(arena, SetPlan);
    *plan = (SetPlan){.rules = rules,
                      .options = options,
                      .parts = (options.searches ? parts_of_union : parts_of_set)(arena, rules),
                      .characters = characters_of_rules(arena, rules),
                      .slot_count = options.searches && options.with_groups
                                        ? 2 * groups_counted(arena, rules).count
                                        : 2};
    plan->pools = pools_make(arena, plan->characters);
    while (wants_spans(plan) &&
           plan->span_records.count < (size_t)MDFA_SPANS_FIELDS * plan->parts.count) {
        PUSH(arena, &plan->span_records, NONE);
    }
    return plan;
}

const SetPlan *set_plan_make(Arena *arena, const RuleSet *rules, SetOptions options) {
    SetPlan *plan = plan_begin(arena, rules, options);
    Planner self = {.arena = arena, .plan = plan, .mentions = mentions_make(arena)};
    Offers *offers = offers_make(&self);
    for (uint32_t i = 0; i < plan->parts.count; i++) {
        PUSH(arena, &plan->records, NONE);
        mentions_add(
            &self.mentions,
            source_slice(rules->source, rules->tree.nodes.items[plan->parts.items[i].root].span));
    }
    const uint64_t spent = arena_context(arena)->steps_spent;
    for (uint32_t i = 0; i < plan->parts.count; i++) {
        report_progress(arena, i, "set", i, "rules");
        plan_part(&self, offers, i);
    }
    const IdVector unplaced = offers_settle(offers);
    for (uint32_t i = 0; i < unplaced.count; i++) {
        plan_part(&self, NULL, unplaced.items[i]);
    }
    arena_context(arena)->steps_spent = spent;
    finish(&self);
    return plan;
}

// A list of plain words is better served by its trie, which is far quicker to build.
bool is_large_union(Arena *arena, const RuleSet *rules) {
    enum { MANY_PARTS = 24, LONG_LIST = 5000 };
    const SyntaxTree *tree = &rules->tree;
    uint32_t words = 0;
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        words += tree->nodes.items[id].kind == NODE_TEXT;
    }
    if (words > LONG_LIST || rules->alphabet->declared || syntax_find(tree, NODE_BYTES)) {
        return false;
    }
    Arena *scratch = arena_child(arena);
    const bool is_large = parts_of_union(scratch, rules).count >= MANY_PARTS;
    arena_destroy(scratch);
    return is_large;
}

SetRoom set_plan_room(const SetPlan *plan) {
    const Pools *pools = &plan->pools;
    return (SetRoom){.bytes =
                         sizeof(uint64_t) * ((size_t)bits_width(plan->parts.count) +
                                             bits_width(plan->turn_count) + pools->thread_words) +
                         sizeof(uint32_t) * (pools->thread_lists + pools->pike_numbers),
                     .words = plan->turn_count + pools->pike_registers + pools->registers +
                              pools->slot_count + MDFA_MOST_CANDIDATES * (size_t)4};
}

size_t set_plan_stack(const SetPlan *plan) {
    enum { WORD = 8, FRAMES = 1024 };
    const SetRoom room = set_plan_room(plan);
    return FRAMES + room.bytes + WORD * room.words;
}

const char *set_plan_describe(Arena *arena, const SetPlan *plan) {
    enum { MOST_NAMED = 30 };
    Text text = {.arena = arena};
    text_printf(&text,
                "%s: %u; literals that they require: %u; a call takes at most %zu KB of stack",
                plan->options.searches ? "alternatives" : "rules", plan->parts.count,
                plan->dictionary.entries.count / 2, set_plan_stack(plan) / 1024 + 1);
    if (plan->grouped_count > 0) {
        text_printf(&text, "\n  %u of them share %zu DFA%s of %u states", plan->grouped_count,
                    plan->tables.group_count, plan->tables.group_count > 1 ? "s" : "",
                    plan->group_states);
    }
    for (uint32_t i = 0; i < MIN(plan->without_atoms.count, MOST_NAMED); i++) {
        const Part part = plan->parts.items[plan->without_atoms.items[i]];
        const char *name =
            plan->rules->lines.count == 0 ? rule_numbered(plan->rules, part.rule)->name : NULL;
        text_add(
            &text,
            i == 0 ? "\n  these consume no rare literal, so they read all the text and cost most: "
                   : ", ");
        text_add(&text, name ? name : arena_printf(arena, "%u", plan->without_atoms.items[i] + 1));
    }
    if (plan->without_atoms.count > MOST_NAMED) {
        text_printf(&text, " and %u more", plan->without_atoms.count - MOST_NAMED);
    }
    return text.data;
}
