// The product of minimal detectors for different rules is minimal itself, since what parts two
// states of either still does. Rules that start alike share the states for that, and where they
// part each goes on alone, so a list of log lines has about as many states as it has distinct text.
//
// Groups merge in pairs, as the runs of a merge sort do, so each state is built a logarithmic
// number of times. A rule that multiplies the states of others soon fails to fit, and is then set
// aside.
#include "pipeline/sets/groups.h"

#include "base/byte_set.h"

#include <stdlib.h>

// A merge that fails costs as much as one that does not. These bound how often a group pays that.
enum { MAX_REFUSALS = 2, MAX_PARTNERS = 3 };

// In the end the small groups merge with each other, and then a few with the largest.
enum { MAX_SMALL_MERGES = 40, MAX_LARGE_MERGES = 4 };

typedef struct {
    Arena *arena;
    const Detector *parts[2];
    uint32_t class_count;
    uint32_t symbols[BYTE_COUNT]; // by class: the least
    Buckets classes[2];           // by a part's class: those that it is made of
    IdVector pairs;               // by state: one of each part, or NONE
    uint32_t *alone[2];           // by a part's state: the product's for it beside NONE, or NONE
    Interner joint;               // the other pairs
    IdVector joint_states;        // by those
    IdVector first_transition;
    VECTOR(Transition) transitions;
    IdVector first_report;
    IdVector reports;
} Product;

// A detector that stops has nothing more to say of its rule, so in a group it may as well be idle.
static void fill_row(const Product *self, int side, uint32_t state, uint32_t row[BYTE_COUNT]) {
    const Detector *part = self->parts[side];
    uint32_t own[BYTE_COUNT];
    dfa_fill_row(&part->dfa, state, own);
    const bool restarts =
        part->stops && !part->is_anchored && bucket(&part->reports, state).count > 0;
    for (uint32_t i = 0; i < self->class_count; i++) {
        row[i] = own[part->dfa.class_of[self->symbols[i]]];
        row[i] = row[i] == NONE && restarts
                     ? dfa_start(&part->dfa, 0, side_of_byte((unsigned char)self->symbols[i]))
                     : row[i];
    }
}

static uint32_t state_count(const Product *self) {
    return self->pairs.count / 2;
}

// Most states are one part's alone, and need no hash.
static uint32_t state_of(Product *self, uint32_t left, uint32_t right) {
    if (left == NONE && right == NONE) {
        return NONE;
    }
    uint32_t *known = left == NONE    ? &self->alone[1][right]
                      : right == NONE ? &self->alone[0][left]
                                      : NULL;
    if (!known) {
        const uint32_t id = intern_ids(&self->joint, (Ids){(uint32_t[]){left, right}, 2});
        if (id == self->joint_states.count) {
            PUSH(self->arena, &self->joint_states, NONE);
        }
        known = &self->joint_states.items[id];
    }
    if (*known == NONE) {
        *known = state_count(self);
        PUSH(self->arena, &self->pairs, left);
        PUSH(self->arena, &self->pairs, right);
    }
    return *known;
}

// And of those, most have one way on, which needs no rows.
static bool follows_chain(Product *self, Arena *home, const uint32_t pair[2]) {
    const int side = pair[0] == NONE;
    const Detector *part = self->parts[side];
    if (pair[!side] != NONE || dfa_degree(&part->dfa, pair[side]) != 1 ||
        bucket(&part->reports, pair[side]).count > 0) {
        return false;
    }
    const Transition only = part->dfa.transitions[part->dfa.first_transition[pair[side]]];
    const uint32_t target =
        state_of(self, side == 0 ? only.target : NONE, side == 0 ? NONE : only.target);
    const Ids classes = bucket(&self->classes[side], only.class_id);
    for (uint32_t i = 0; i < classes.count; i++) {
        PUSH(home, &self->transitions, (Transition){classes.items[i], target});
    }
    return true;
}

static void follow_rows(Product *self, Arena *home, const uint32_t pair[2]) {
    uint32_t rows[2][BYTE_COUNT];
    for (int side = 0; side < 2; side++) {
        const uint32_t own = pair[side];
        const Ids reports = own != NONE ? bucket(&self->parts[side]->reports, own) : (Ids){0};
        for (uint32_t i = 0; i < reports.count; i++) {
            PUSH(home, &self->reports, reports.items[i]);
        }
        for (uint32_t i = 0; own == NONE && i < self->class_count; i++) {
            rows[side][i] = NONE;
        }
        if (own != NONE) {
            fill_row(self, side, own, rows[side]);
        }
    }
    uint32_t last[] = {NONE, NONE, NONE}; // neighbours mostly go to the same pair
    for (uint32_t i = 0; i < self->class_count; i++) {
        if (rows[0][i] == NONE && rows[1][i] == NONE) {
            continue;
        }
        if (rows[0][i] != last[0] || rows[1][i] != last[1]) {
            last[2] = state_of(self, last[0] = rows[0][i], last[1] = rows[1][i]);
        }
        PUSH(home, &self->transitions, (Transition){i, last[2]});
    }
}

static void expand(Product *self, Arena *home, size_t state) {
    const uint32_t pair[] = {self->pairs.items[2 * state], self->pairs.items[2 * state + 1]};
    if (!follows_chain(self, home, pair)) {
        follow_rows(self, home, pair);
    }
    PUSH(home, &self->first_transition, self->transitions.count);
    PUSH(home, &self->first_report, self->reports.count);
}

// Those of both parts, and of each side, on which a restart depends.
static const uint32_t *joint_classes(Product *self, Arena *home) {
    uint32_t *class_of = NEW_ARRAY(home, uint32_t, BYTE_COUNT);
    Interner classes = interner_make(self->arena);
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        const uint32_t key[] = {self->parts[0]->dfa.class_of[symbol],
                                self->parts[1]->dfa.class_of[symbol],
                                side_of_byte((unsigned char)symbol)};
        class_of[symbol] = intern_ids(&classes, (Ids){key, COUNT_OF(key)});
        if (class_of[symbol] == self->class_count) {
            self->symbols[self->class_count++] = symbol;
        }
    }
    for (int side = 0; side < 2; side++) {
        uint32_t own[BYTE_COUNT];
        for (uint32_t i = 0; i < self->class_count; i++) {
            own[i] = self->parts[side]->dfa.class_of[self->symbols[i]];
        }
        self->classes[side] =
            buckets_by_key(self->arena, own, self->class_count, self->parts[side]->dfa.class_count);
    }
    return class_of;
}

// Few pairs stand in for states of one part alone, so too many pairs tell of a failure early.
static bool may_fit(const Product *self, uint32_t most) {
    enum { PAIRS_PER_STATE = 2 }; // more would keep a few more merges, and take longer to refuse
    const uint64_t sizes[] = {self->parts[0]->dfa.state_count, self->parts[1]->dfa.state_count};
    return state_count(self) <= most && self->joint_states.count + sizes[0] + sizes[1] <=
                                            most + PAIRS_PER_STATE * MIN(sizes[0], sizes[1]) +
                                                (self->parts[0]->is_anchored ? 0 : most);
}

// NULL if it has more states than that.
static const Detector *product_of(Arena *home, const Detector *left, const Detector *right,
                                  uint32_t most) {
    Arena *scratch = arena_child(home);
    Product self = {.arena = scratch,
                    .parts = {left, right},
                    .alone = {ids_unset(scratch, left->dfa.state_count),
                              ids_unset(scratch, right->dfa.state_count)},
                    .joint = interner_make(scratch)};
    const uint32_t *class_of = joint_classes(&self, home);
    uint32_t *starts = NEW_ARRAY(home, uint32_t, SIDE_COUNT);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        starts[side] =
            state_of(&self, dfa_start(&left->dfa, 0, side), dfa_start(&right->dfa, 0, side));
    }
    PUSH(home, &self.first_transition, 0);
    PUSH(home, &self.first_report, 0);
    RESERVE(home, &self.reports, 1);
    RESERVE(home, &self.transitions, dfa_transition_count(&left->dfa) + 1);
    uint32_t count = 0;
    while (count < state_count(&self) && may_fit(&self, most)) {
        expand(&self, home, count++);
    }
    const bool fits = may_fit(&self, most);
    arena_destroy(scratch);
    const Detector product = {.dfa = {.class_count = self.class_count,
                                      .class_of = class_of,
                                      .state_count = count,
                                      .first_transition = self.first_transition.items,
                                      .transitions = self.transitions.items,
                                      .entry_count = 1,
                                      .starts = starts},
                              .reports = {self.first_report.items, self.reports.items},
                              .is_ever_idle = left->is_ever_idle,
                              .is_anchored = left->is_anchored};
    return fits ? arena_copy(home, &product, 1, sizeof product) : NULL;
}

static bool absorbs(const Merger *merger, Group *group, const Group *other, uint32_t slack) {
    const double sum = (double)group->detector->dfa.state_count + other->detector->dfa.state_count;
    Group merged = {.home = arena_child(merger->arena), .worth = group->worth + other->worth};
    merged.detector = product_of(merged.home, group->detector, other->detector,
                                 (uint32_t)MIN(merger->growth * sum + slack, merger->most_states));
    if (!merged.detector) {
        arena_destroy(merged.home);
        return false;
    }
    for (uint32_t i = 0; i < group->members.count + other->members.count; i++) {
        PUSH(merged.home, &merged.members,
             i < group->members.count ? group->members.items[i]
                                      : other->members.items[i - group->members.count]);
    }
    arena_destroy(group->home);
    arena_destroy(other->home);
    *group = merged;
    return true;
}

static int by_worth(const void *first, const void *second) {
    const Group *left = first;
    const Group *right = second;
    const int order = (left->worth < right->worth) - (left->worth > right->worth);
    return order != 0 ? order
                      : (left->members.items[0] > right->members.items[0]) -
                            (left->members.items[0] < right->members.items[0]);
}

static void sort_groups(GroupList *groups) {
    if (groups->count > 1) {
        qsort(groups->items, groups->count, sizeof(Group), by_worth);
    }
}

// Each group, from the largest down, goes into one of those before it if it fits.
static GroupList merge_among(Merger *merger, GroupList groups) {
    GroupList kept = {0};
    sort_groups(&groups);
    for (uint32_t i = 0; i < groups.count; i++) {
        Group group = groups.items[i];
        uint32_t partner = kept.count - MIN(kept.count, MAX_PARTNERS);
        while (partner < kept.count &&
               !absorbs(merger, &kept.items[partner], &group, merger->slack)) {
            partner++;
        }
        if (partner == kept.count) {
            group.refusals += kept.count > 0;
            PUSH(merger->arena, group.refusals > MAX_REFUSALS ? &merger->misfits : &kept, group);
        }
    }
    arena_release(merger->arena, groups.items);
    return kept;
}

static void move_groups(Arena *arena, GroupList *target, GroupList *source) {
    while (source->count > 0) {
        const Group group = POP(source);
        PUSH(arena, target, group);
    }
}

void merger_add(Merger *merger, Arena *home, const Detector *detector, uint32_t rule,
                double worth) {
    Group group = {.home = home, .detector = detector, .worth = worth};
    GroupList carried = {0};
    PUSH(home, &group.members, rule);
    PUSH(merger->arena, &carried, group);
    uint32_t level = 0;
    for (; level < merger->levels.count && merger->levels.items[level].count > 0; level++) {
        move_groups(merger->arena, &carried, &merger->levels.items[level]);
        carried = merge_among(merger, carried);
    }
    if (level == merger->levels.count) {
        PUSH(merger->arena, &merger->levels, (GroupList){0});
    }
    arena_release(merger->arena, merger->levels.items[level].items);
    merger->levels.items[level] = carried;
}

// A lone detector stops at its report, where a product goes on.
static Group restarting(Group group) {
    static const uint32_t class_of[BYTE_COUNT];
    static const uint32_t starts[SIDE_COUNT] = {NONE, NONE, NONE, NONE, NONE};
    const Detector nothing = {
        .dfa = {.class_count = 1, .class_of = class_of, .entry_count = 1, .starts = starts}};
    group.detector = group.detector->stops ? product_of(group.home, group.detector, &nothing, NONE)
                                           : group.detector;
    return group;
}

// A group that is worth a run of its own is worth as many more states in another. One that is not
// may still come along, for states in proportion.
static void merge_at_last(const Merger *merger, GroupList *groups, uint32_t first, uint32_t most) {
    uint32_t count = MIN(first, groups->count);
    for (uint32_t i = count; i < groups->count; i++) {
        const Group group = groups->items[i];
        const uint32_t slack = (uint32_t)(MIN(group.worth, merger->cycles) / merger->state_cycles);
        const uint32_t end = i <= most ? MIN(count, first + MAX_PARTNERS) : first;
        uint32_t partner = first;
        while (partner < end && !absorbs(merger, &groups->items[partner], &group, slack)) {
            partner++;
        }
        if (partner == end) {
            groups->items[count++] = group;
        }
    }
    groups->count = count;
    sort_groups(groups);
}

GroupList merger_finish(Merger *merger) {
    GroupList groups = {0};
    for (uint32_t level = 0; level < merger->levels.count; level++) {
        move_groups(merger->arena, &groups, &merger->levels.items[level]);
        groups = merge_among(merger, groups);
    }
    move_groups(merger->arena, &groups, &merger->misfits);
    sort_groups(&groups);
    merge_at_last(merger, &groups, 1, MAX_SMALL_MERGES);
    merge_at_last(merger, &groups, 0, MAX_LARGE_MERGES);
    for (uint32_t i = 0; i < groups.count; i++) {
        groups.items[i] = restarting(groups.items[i]);
    }
    return groups;
}
