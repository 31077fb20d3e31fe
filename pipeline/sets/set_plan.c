// One DFA for hundreds of unanchored rules blows up. So each rule gives a few atoms, one pass finds
// the atoms of all, and a rule that one of them wakes is run by a small DFA of its own, near that
// place. Rules that have no atoms share a few DFAs, which read all the text.
//
// A bounded gap, as in key.{0,200}value, would make even one rule's DFA large. Its DFA is then for
// key.*value, which is right about every text that it rejects and every short match. For the rest,
// the exact NFA is simulated.
#include "pipeline/sets/set_plan.h"

#include "base/failure.h"
#include "dfa/operators.h"
#include "nfa/transform.h"
#include "tagged/dfa/determinize.h"
#include "tagged/dfa/reduce.h"

#include <string.h>

// In cells: a detector that is kept exact; one for a rule; and one for a group of them.
enum { SMALL_DETECTOR = 700, LARGE_DETECTOR = 1 << 16, GROUP_DETECTOR = 1 << 16 };
enum { MAX_TAGGED_CELLS = 1 << 15, MAX_TAGGED_STATES = 1500, MAX_GROUP_SIZE = 256 };

// Backing up this far costs less than testing the bytes on the way.
enum { SHORT_REACH = 12 };

typedef struct {
    Arena *arena;
    SetPlan *plan;
    Mentions mentions;
    VECTOR(RuleAtom) atoms;
    IdVector ungrouped; // parts without atoms
    IdVector loose;
    IdVector groups;
    IdVector far;
} Planner;

// A rule by itself: as it is, and with its long repeats unbounded.
typedef struct {
    Arena *arena;
    const RuleSet *exact;
    RuleSet *relaxed;
    uint32_t trusted;
} Variants;

static const Program *program_of(const Planner *self, Arena *arena, const RuleSet *rules,
                                 bool for_spans) {
    const SetOptions *options = &self->plan->options;
    const bool is_longest = for_spans && (options->longest || rules->is_posix);
    const bool *nullable = syntax_nullable(arena, &rules->tree);
    bool guards = false;
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        guards = guards || (rules->alphabet->utf8 && nullable[rule_numbered(rules, rule)->root]);
    }
    const ProgramOptions wanted = {
        .kind = is_longest ? MATCH_LONGEST : MATCH_FIRST,
        .posix = is_longest,
        .groups = groups_of_rules(arena, for_spans && options->with_groups ? rules : NULL),
        .keeps = for_spans,
        .reads_bytes = true,
        .characters = self->plan->characters,
        .guard = guards ? assertion_between_characters() : 0};
    return program_make(arena, &(Nfa){.origin = rules}, &wanted);
}

static Atoms atoms_of_rule(Planner *self, Arena *scratch, const RuleSet *rules) {
    return atoms_of(self->arena, nfa_spelled(scratch, nfa_of_rules(scratch, rules), false),
                    &self->mentions);
}

// Fills in the detector, and what stands by for it.
static void plan_detector(Planner *self, const Variants *variants, uint32_t *record) {
    Arena *arena = variants->arena;
    Pools *pools = &self->plan->pools;
    const bool relaxes = variants->trusted != NONE;
    const Program *exact = program_of(self, arena, variants->exact, false);
    const Program *used = exact;
    const Detector *detector =
        detector_make(arena, exact, relaxes ? SMALL_DETECTOR : LARGE_DETECTOR);
    if (!detector && relaxes) {
        used = program_of(self, arena, variants->relaxed, false);
        detector = detector_make(arena, used, LARGE_DETECTOR);
        record[MDFA_RULE_TRUSTED] = variants->trusted;
        record[MDFA_RULE_LONGEST] =
            (uint32_t)MIN(rules_longest(arena, variants->exact) + 4ULL, NONE);
    }
    record[MDFA_RULE_DETECTOR] =
        detector ? pools_add_detector(pools, detector, used, (Ids){0}) : NONE;
    record[MDFA_RULE_PROGRAM] = !detector || used != exact ? pools_add_program(pools, exact) : NONE;
}

static void add_fields(Planner *self, IdVector *records, const uint32_t *fields, size_t count) {
    for (size_t i = 0; i < count; i++) {
        PUSH(self->arena, records, fields[i]);
    }
}

static void plan_spans(Planner *self, const Variants *variants, Part part) {
    Arena *arena = variants->arena;
    SetPlan *plan = self->plan;
    Limits *limits = &arena_context(arena)->limits;
    const Limits usual = *limits;
    const Program *exact = program_of(self, arena, variants->exact, true);
    const Program *used =
        variants->trusted != NONE ? program_of(self, arena, variants->relaxed, true) : exact;
    limits->max_states = MIN(usual.max_states, MAX_TAGGED_STATES);
    Tdfa *tdfa = plan->options.saves_space ? NULL : tdfa_determinize(arena, used);
    *limits = usual;
    uint32_t place = NONE;
    if (tdfa && tdfa->state_count * (tdfa->class_count + 1) <= MAX_TAGGED_CELLS) {
        tdfa_reduce(arena, tdfa, plan->options.minimizer);
        place = pools_add_tagged_dfa(&plan->pools, tdfa, used);
    }
    const bool suffices =
        place != NONE && used == exact && tdfa->is_complete && !tdfa_can_overrun(arena, tdfa);
    const uint32_t first = plan->options.with_groups ? 2 * part.first : 0;
    const uint32_t record[] = {place,
                               variants->trusted,
                               suffices ? NONE : pools_add_program(&plan->pools, exact),
                               exact->tags.slot_count,
                               part.rule,
                               first};
    add_fields(self, &plan->span_records, record, COUNT_OF(record));
    plan->pools.slot_count = MAX(plan->pools.slot_count, exact->tags.slot_count);
    plan->slot_count = MAX(plan->slot_count, first + exact->tags.slot_count);
}

static void add_atoms(Planner *self, const Atoms *atoms, uint32_t number, uint32_t *record) {
    SetPlan *plan = self->plan;
    for (uint32_t i = 0; i < atoms->list.count; i++) {
        PUSH(self->arena, &self->atoms, (RuleAtom){atoms->list.items[i], number});
    }
    plan->share += atoms->share;
    record[MDFA_RULE_REACH] = atoms->reach;
    if (atoms->reach > SHORT_REACH && !atoms->is_exact) {
        record[MDFA_RULE_APPROACH] = pools_add_set(&plan->pools, &atoms->approach);
    }
    if (atoms->reach == NONE) {
        PUSH(self->arena, &self->far, number);
    } else {
        plan->tables.reach = MAX(plan->tables.reach, atoms->reach);
    }
}

static bool is_one_string(const Planner *self, const Variants *variants, const Atoms *atoms) {
    return atoms->is_exact && atoms->list.count == 1 &&
           rules_longest(variants->arena, variants->exact) == atoms->reach &&
           (!self->plan->options.with_groups || variants->exact->tree.capture_names.count == 0);
}

// A rule that looks far behind must read from the start anyway.
static void plan_part(Planner *self, uint32_t number) {
    SetPlan *plan = self->plan;
    Arena *scratch = arena_child(self->arena);
    const Part *part = &plan->parts.items[number];
    Variants variants = {scratch, rules_of_parts(scratch, plan->rules, part, 1),
                         rules_of_parts(scratch, plan->rules, part, 1), NONE};
    const bool reads_all = rules_look_far_behind(scratch, variants.exact);
    variants.trusted = reads_all ? NONE : rules_relax(scratch, variants.relaxed);
    const Atoms atoms = reads_all ? (Atoms){0} : atoms_of_rule(self, scratch, variants.exact);
    uint32_t record[MDFA_RULE_FIELDS] = {NONE, NONE, NONE, NONE, NONE, NONE};
    if (atoms.list.count > 0) {
        add_atoms(self, &atoms, number, record);
    } else {
        PUSH(self->arena, &plan->without_atoms, number);
    }
    if (atoms.is_exact && atoms.list.count > 0) {
        record[MDFA_RULE_PROGRAM] = MDFA_IS_EXACT;
    } else if (atoms.list.count == 0 && !plan->options.searches &&
               detector_make(scratch, program_of(self, scratch, variants.exact, false),
                             GROUP_DETECTOR / 8)) {
        PUSH(self->arena, &self->ungrouped, number);
    } else {
        plan_detector(self, &variants, record);
        if (atoms.list.count == 0) {
            PUSH(self->arena, &self->loose, number);
        }
    }
    const bool wants_spans = plan->options.searches || plan->options.with_groups;
    if (wants_spans && is_one_string(self, &variants, &atoms)) {
        record[MDFA_RULE_DETECTOR] = MDFA_IS_EXACT;
        add_fields(self, &plan->span_records,
                   (uint32_t[]){MDFA_IS_EXACT, atoms.reach, NONE, 2, part->rule, 0},
                   MDFA_SPANS_FIELDS);
    } else if (wants_spans) {
        plan_spans(self, &variants, *part);
    }
    add_fields(self, &plan->records, record, COUNT_OF(record));
    arena_destroy(scratch);
}

typedef struct {
    Planner *planner;
    Ids members;
    bool keeps;
    bool fits;
} Trial;

static void try_group(Arena *arena, void *data) {
    Trial *trial = data;
    Planner *self = trial->planner;
    Parts parts = {0};
    for (uint32_t i = 0; i < trial->members.count; i++) {
        PUSH(arena, &parts, self->plan->parts.items[trial->members.items[i]]);
    }
    const Program *program = program_of(
        self, arena, rules_of_parts(arena, self->plan->rules, parts.items, parts.count), false);
    const Detector *detector = detector_make(arena, program, GROUP_DETECTOR);
    trial->fits = detector;
    if (detector && trial->keeps) {
        const uint32_t place =
            pools_add_detector(&self->plan->pools, detector, program, trial->members);
        PUSH(self->arena, &self->groups, place);
    }
}

static bool group_fits(Planner *self, Ids members, bool keeps) {
    Arena *scratch = arena_child(self->arena);
    Trial trial = {self, members, keeps, false};
    arena_context(scratch)->steps_spent = 0;
    attempt_within_budget(scratch, try_group, &trial);
    arena_destroy(scratch);
    return trial.fits;
}

// Each group takes as many of the next rules as fit, by a binary search. One alone is known to.
static void form_groups(Planner *self) {
    for (Ids rest = ids_of(&self->ungrouped); rest.count > 0;) {
        uint32_t most = 1;
        for (uint32_t beyond = MIN(rest.count, MAX_GROUP_SIZE) + 1, count = beyond - 1;
             most + 1 < beyond; count = (most + beyond) / 2) {
            *(group_fits(self, (Ids){rest.items, count}, false) ? &most : &beyond) = count;
        }
        if (!group_fits(self, (Ids){rest.items, most}, true)) {
            fail_again(self->arena);
        }
        rest = (Ids){rest.items + most, rest.count - most};
    }
}

static void finish(Planner *self) {
    Arena *arena = self->arena;
    SetPlan *plan = self->plan;
    const IdVector *lists[] = {&self->loose, &self->groups, &self->far};
    for (size_t i = 0; i < COUNT_OF(lists) - !plan->options.searches; i++) {
        add_fields(self, &plan->lists, lists[i]->items, lists[i]->count);
    }
    pools_finish(&plan->pools);
    plan->dictionary = dictionary_make(arena, self->atoms.items, self->atoms.count);
    plan->tables = (mdfa_set){plan->parts.count,
                              self->loose.count,
                              self->groups.count,
                              self->far.count,
                              plan->tables.reach + 1,
                              plan->lists.items,
                              plan->records.items,
                              plan->pools.numbers.values.items,
                              ids_as_shorts(arena, ids_of(&plan->pools.shorts.values)),
                              ids_as_bytes(arena, ids_of(&plan->pools.bytes.values)),
                              ids_as_bytes(arena, plan->pools.classes),
                              ids_as_bytes(arena, ids_of(&plan->pools.sets.values)),
                              plan->characters ? &plan->characters->decoder : NULL,
                              plan->dictionary.tables};
}

// Each rule has the whole budget of work, so that the size of a set is limited by memory alone.
const SetPlan *set_plan_make(Arena *arena, const RuleSet *rules, SetOptions options) {
    if (!rules) {
        fail(arena, PROBLEM_INPUT,
             "a set is made of patterns, so it takes -r or -f, and no automaton");
    }
    SetPlan *plan = NEW(arena, SetPlan);
    *plan = (SetPlan){.rules = rules,
                      .options = options,
                      .parts = (options.searches ? parts_of_union : parts_of_set)(arena, rules),
                      .characters = characters_of_rules(arena, rules),
                      .pools = pools_make(arena),
                      .slot_count = options.searches && options.with_groups
                                        ? 2 * groups_counted(arena, rules).count
                                        : 2};
    Planner self = {.arena = arena, .plan = plan, .mentions = mentions_make(arena)};
    for (uint32_t i = 0; i < plan->parts.count; i++) {
        mentions_add(
            &self.mentions,
            source_slice(rules->source, rules->tree.nodes.items[plan->parts.items[i].root].span));
    }
    const uint64_t spent = arena_context(arena)->steps_spent;
    for (uint32_t i = 0; i < plan->parts.count; i++) {
        report_progress(arena, i, "set", i, "rules");
        plan_part(&self, i);
        arena_context(arena)->steps_spent = spent;
    }
    form_groups(&self);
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

size_t set_plan_stack(const SetPlan *plan) {
    enum { WORD = 8, FRAMES = 1024 };
    const Pools *pools = &plan->pools;
    return FRAMES + 4 * pools->pike_numbers +
           WORD * (plan->parts.count + 2 * (plan->parts.count / 64 + 1) + pools->pike_registers +
                   pools->registers + pools->slot_count);
}

const char *set_plan_describe(Arena *arena, const SetPlan *plan) {
    enum { MOST_NAMED = 30 };
    Text text = {.arena = arena};
    text_printf(&text, "%u %s, which %u literals wake; a call takes at most %zu KB of stack",
                plan->parts.count, plan->options.searches ? "alternatives" : "rules",
                plan->dictionary.entries.count / 2, set_plan_stack(plan) / 1024 + 1);
    for (uint32_t i = 0; i < MIN(plan->without_atoms.count, MOST_NAMED); i++) {
        const Part part = plan->parts.items[plan->without_atoms.items[i]];
        const char *name =
            plan->rules->lines.count == 0 ? rule_numbered(plan->rules, part.rule)->name : NULL;
        text_add(&text, i == 0
                            ? "\n  these have no literal, so they read all the text and cost most: "
                            : ", ");
        text_add(&text, name ? name : arena_printf(arena, "%u", plan->without_atoms.items[i] + 1));
    }
    if (plan->without_atoms.count > MOST_NAMED) {
        text_printf(&text, " and %u more", plan->without_atoms.count - MOST_NAMED);
    }
    return text.data;
}
