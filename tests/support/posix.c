// The recursion is as deep as the tests' patterns and texts are long.
// NOLINTBEGIN(misc-no-recursion)
#include "tests/support/posix.h"

#include "tests/support/finder.h"

typedef struct {
    Arena *arena;
    const RuleSet *rules;
    Slice text;
    Interner questions;
    VECTOR(bool) answers;
    size_t *spans;
} Judge;

// Whether a node matches text[start..end), after `rounds` of it if it is a repeat.
static bool matches(Judge *self, uint32_t id, uint32_t rounds, uint32_t start, uint32_t end);

static const Node *node_of(const Judge *self, uint32_t id) {
    return &self->rules->tree.nodes.items[id];
}

// Where the longest match of a node ends that lets its later siblings match the rest; or NONE.
static uint32_t sequence_split(Judge *self, uint32_t id, uint32_t start, uint32_t end) {
    const uint32_t next = node_of(self, id)->next_sibling;
    for (uint32_t split = end + 1; split-- > start;) {
        if (matches(self, id, 0, start, split) &&
            (next != NONE ? sequence_split(self, next, split, end) != NONE : split == end)) {
            return split;
        }
    }
    return NONE;
}

// The same for the next round of a repeat, which may be empty only if it is the first or is owed.
static uint32_t round_split(Judge *self, uint32_t id, uint32_t rounds, uint32_t start,
                            uint32_t end) {
    const Node *node = node_of(self, id);
    for (uint32_t split = end + 1; rounds < node->maximum && split-- > start;) {
        if ((split > start || rounds < MAX(node->value, 1)) &&
            matches(self, node->first_child, 0, start, split) &&
            matches(self, id, rounds + 1, split, end)) {
            return split;
        }
    }
    return NONE;
}

static uint32_t first_alternative(Judge *self, const Node *node, uint32_t start, uint32_t end) {
    FOR_EACH_CHILD (child, &self->rules->tree, node) {
        if (matches(self, child, 0, start, end)) {
            return child;
        }
    }
    return NONE;
}

static bool look_holds(Judge *self, const Node *node, uint32_t at) {
    bool found = false;
    for (uint32_t other = 0; other <= self->text.size; other++) {
        found = found || ((node->value & LOOK_BEHIND ? other <= at : other >= at) &&
                          matches(self, node->first_child, 0, MIN(at, other), MAX(at, other)));
    }
    return found != ((node->value & LOOK_NEGATED) != 0);
}

static bool decide(Judge *self, uint32_t id, uint32_t rounds, uint32_t start, uint32_t end) {
    const Node *node = node_of(self, id);
    const Slice piece = slice_between(self->text, start, end);
    uint32_t character = 0;
    switch (node->kind) {
    case NODE_ASSERTION:
        return start == end && (node->value & assertion_at(side_before(self->text, start),
                                                           side_after(self->text, start)));
    case NODE_LOOK:
        return start == end && look_holds(self, node, start);
    case NODE_CHARACTERS:
        return start < end && slice_decode(piece, &character) == piece.size &&
               ranges_contain(interned_ranges(&self->rules->tree.sets, node->value), character);
    case NODE_TEXT:
        return slice_compare(piece, source_slice(self->rules->source, node->span)) == 0;
    case NODE_UNION:
        return first_alternative(self, node, start, end) != NONE;
    case NODE_REPEAT:
    case NODE_LAZY_REPEAT:
        return (start == end && rounds >= node->value) ||
               round_split(self, id, rounds, start, end) != NONE;
    default:
        return sequence_split(self, node->first_child, start, end) != NONE;
    }
}

static bool matches(Judge *self, uint32_t id, uint32_t rounds, uint32_t start, uint32_t end) {
    const uint32_t question =
        intern_ids(&self->questions, (Ids){(uint32_t[]){id, rounds, start, end}, 4});
    if (question == self->answers.count) {
        PUSH(self->arena, &self->answers, false);
        const bool answer = decide(self, id, rounds, start, end);
        self->answers.items[question] = answer;
    }
    return self->answers.items[question];
}

// Sets the groups of a node that matches. Of a repeat, only the last round counts.
static void assign(Judge *self, uint32_t id, uint32_t start, uint32_t end) {
    const Node *node = node_of(self, id);
    if (node->kind == NODE_CAPTURE) {
        self->spans[2 * (size_t)node->value] = start;
        self->spans[2 * (size_t)node->value + 1] = end;
    }
    if (node->kind == NODE_UNION) {
        assign(self, first_alternative(self, node, start, end), start, end);
    } else if (node->kind == NODE_REPEAT || node->kind == NODE_LAZY_REPEAT) {
        uint32_t last = NONE;
        for (uint32_t rounds = 0, split;
             (split = round_split(self, id, rounds, start, end)) != NONE; rounds++) {
            last = start;
            start = split;
        }
        if (last != NONE) {
            assign(self, node->first_child, last, end);
        }
    } else if (node->kind != NODE_LOOK) {
        FOR_EACH_CHILD (child, &self->rules->tree, node) {
            const uint32_t split = sequence_split(self, child, start, end);
            assign(self, child, start, split);
            start = split;
        }
    }
}
// NOLINTEND(misc-no-recursion)

const char *posix_groups(Arena *arena, const RuleSet *rules, Slice text, size_t from, bool whole) {
    const size_t count = (size_t)rules->tree.capture_names.count + 1;
    const uint32_t root = rule_numbered(rules, 1)->root;
    const uint32_t size = (uint32_t)text.size;
    Judge self = {
        arena, rules, text, interner_make(arena), {0}, NEW_ARRAY(arena, size_t, 2 * count)};
    for (uint32_t start = (uint32_t)from; start <= (whole ? 0 : size); start++) {
        for (uint32_t end = size + 1;
             side_after(text, start) != SIDE_CONTINUATION && end-- > (whole ? size : start);) {
            if (matches(&self, root, 0, start, end)) {
                mdfa_only_span(self.spans, 2 * count, start, end);
                assign(&self, root, start, end);
                return spans_text(arena, self.spans, count);
            }
        }
    }
    return "-";
}
