#include "tagged/marking.h"

#include "lookaround/state_facts.h"
#include "nfa/marks.h"
#include "tagged/attributes.h"

// A lookahead with groups.
typedef struct {
    Range groups;
    uint32_t body; // the value of its MARK_FOLLOW
} Followed;

typedef struct {
    Arena *scratch;
    const RuleSet *old;
    const Marking *marking;
    const Attributes *attributes;
    SyntaxTree *tree;
    uint32_t *nodes; // by old node: what it became
    uint32_t *sets;  // likewise, or NONE
    RangeVector declared;
    Interner body_shapes;
    uint32_t *tags_behind; // by old node in a lookbehind: what sets its tags, or NONE
    VECTOR(Followed) followed;
    Span span; // of the current node
    Marked result;
} Marker;

static uint32_t mark(Marker *self, MarkKind kind, uint32_t value) {
    self->result.needs_resolving = self->result.needs_resolving || kind >= MARK_LOOK;
    return syntax_leaf(self->tree, NODE_MARK, mark_make(kind, value), self->span);
}

static uint32_t then(Marker *self, uint32_t first, uint32_t second) {
    return syntax_pair(self->tree, NODE_CONCATENATION, first, second, self->span);
}

static uint32_t between(Marker *self, MarkKind before, uint32_t node, MarkKind after,
                        uint32_t value) {
    const uint32_t opened = then(self, mark(self, before, value), node);
    return then(self, opened, mark(self, after, value));
}

// A repeat's child has no sibling, so several repeats can share it.
static uint32_t repeat(Marker *self, NodeKind kind, uint32_t child, uint32_t least, uint32_t most) {
    return syntax_repeat(self->tree, kind, child, (Range){least, most}, self->span);
}

static uint32_t symbols_of(Marker *self, Ranges set) {
    RangeVector symbols = {0};
    if (self->marking->characters) {
        characters_add_symbols(self->scratch, self->marking->characters, &symbols, set);
    } else if (self->marking->tags && self->old->alphabet->declared) {
        RangeVector others = {0};
        ranges_add_difference(self->scratch, &others, set, ranges_of(&self->declared));
        ranges_add_difference(self->scratch, &symbols, set, ranges_of(&others));
    } else {
        ranges_add_all(self->scratch, &symbols, set);
    }
    const uint32_t id = intern_ranges(&self->tree->sets, ranges_normalize(&symbols));
    arena_release(self->scratch, symbols.items);
    return id;
}

static uint32_t rewrite_set(Marker *self, const Node *node) {
    uint32_t *set = &self->sets[node->value];
    *set =
        *set != NONE ? *set : symbols_of(self, interned_ranges(&self->old->tree.sets, node->value));
    return syntax_leaf(self->tree, self->old->alphabet->declared ? NODE_CHARACTERS : node->kind,
                       *set, self->span);
}

static uint32_t rewrite_text(Marker *self) {
    if (!self->marking->characters) {
        return syntax_leaf(self->tree, NODE_TEXT, 0, self->span);
    }
    NodeList list = NO_NODES;
    uint32_t character = 0;
    for (Slice rest = source_slice(self->old->source, self->span); rest.size > 0;) {
        rest = slice_from(rest, slice_decode(rest, &character));
        const uint32_t set = symbols_of(self, (Ranges){&(Range){character, character}, 1});
        list = syntax_append(self->tree, list,
                             syntax_leaf(self->tree, NODE_CHARACTERS, set, self->span));
    }
    return syntax_join(self->tree, NODE_CONCATENATION, list, self->span);
}

// The tag at one end of a group, or NONE.
static uint32_t tag_at(const Marker *self, uint32_t place) {
    return self->marking->tags ? self->marking->tags->noted[place] : NONE;
}

static uint32_t rewrite_capture(Marker *self, uint32_t group, uint32_t body) {
    const uint32_t opening = tag_at(self, 2 * group);
    const uint32_t closing = tag_at(self, 2 * group + 1);
    body = opening != NONE ? then(self, mark(self, MARK_TAG, opening), body) : body;
    return closing != NONE ? then(self, body, mark(self, MARK_TAG, closing)) : body;
}

// For POSIX and JavaScript, only what the last round matched is reported.
static uint32_t clearing_groups(Marker *self, const Node *node, uint32_t body) {
    const Range groups = self->attributes[node->first_child].groups;
    if (node->maximum <= 1) {
        return body;
    }
    for (uint32_t place = 2 * groups.high + 1; place / 2 >= groups.low; place--) {
        body = tag_at(self, place) != NONE
                   ? then(self, mark(self, MARK_CLEAR, tag_at(self, place)), body)
                   : body;
    }
    for (uint32_t i = 0; i < self->followed.count; i++) {
        const Followed inner = self->followed.items[i];
        if (inner.groups.low >= groups.low && inner.groups.high <= groups.high) {
            body = then(self, mark(self, MARK_DISMISS, inner.body), body);
        }
    }
    return body;
}

// Staying in a repeat beats leaving it whatever the order of the edges, so that order only decides
// on an empty round: the first may be one, and the others only to make up the count.
static uint32_t rewrite_posix_repeat(Marker *self, const Node *node, uint32_t body) {
    if (node->value > 0 || node->maximum == 0) {
        return repeat(self, NODE_LAZY_REPEAT, body, node->value, node->maximum);
    }
    return repeat(self, NODE_REPEAT, repeat(self, NODE_LAZY_REPEAT, body, 1, node->maximum), 0, 1);
}

// For PCRE the last of the rounds that there must be is checked too.
static uint32_t rewrite_checked_loop(Marker *self, const Node *node, uint32_t body,
                                     uint32_t depth) {
    const EmptyRounds kind = self->old->tree.empty_rounds;
    const uint32_t unchecked = node->value - (kind <= ROUNDS_PCRE && node->value > 0);
    uint32_t round =
        then(self, mark(self, MARK_ROUND, depth), repeat(self, NODE_REPEAT, body, 1, 1));
    round = kind == ROUNDS_JAVASCRIPT ? then(self, round, mark(self, MARK_PROGRESS, depth)) : round;
    const uint32_t rounds =
        repeat(self, node->kind, round, node->value - unchecked,
               node->maximum == UNBOUNDED ? UNBOUNDED : node->maximum - unchecked);
    const uint32_t loop = then(self, rounds, mark(self, MARK_DONE, depth));
    return unchecked > 0 ? then(self, repeat(self, NODE_REPEAT, body, unchecked, unchecked), loop)
                         : loop;
}

static uint32_t rewrite_repeat(Marker *self, uint32_t id, uint32_t body) {
    const Node *node = &self->old->tree.nodes.items[id];
    const Attributes *own = &self->attributes[id];
    if (own->depth != NONE || self->old->tree.empty_rounds == ROUNDS_JAVASCRIPT) {
        body = clearing_groups(self, node, body);
    }
    if (own->depth != NONE) {
        return rewrite_posix_repeat(self, node, body);
    }
    return own->is_boolean || !checks_rounds(&self->old->tree, self->attributes, id)
               ? repeat(self, node->kind, body, node->value, node->maximum)
               : rewrite_checked_loop(self, node, body, own->loop_depth);
}

// The value of a mark for that body, less its flags. Bodies with one key are built once.
static uint32_t add_body(Marker *self, Ids key, uint32_t body) {
    const uint32_t known = interner_count(&self->body_shapes);
    const uint32_t number = intern_ids(&self->body_shapes, key);
    if (number == known) {
        PUSH(self->tree->arena, &self->result.roots, body);
    }
    return number << LOOK_FLAG_BITS;
}

static bool reports_groups(const Marker *self, uint32_t id) {
    return self->marking->tags && self->marking->tags->slot_count > 2 &&
           self->attributes[id].groups.low != NONE && !self->attributes[id].is_denied;
}

// A lookbehind for this alternative of another, with all that comes after it.
static uint32_t look_behind_for(Marker *self, uint32_t id) {
    const uint32_t after = self->attributes[id].after;
    const Range all = {0, self->old->alphabet->utf8 ? MAX_CHARACTER : BYTE_COUNT - 1};
    const uint32_t any =
        syntax_leaf(self->tree, NODE_CHARACTERS, symbols_of(self, (Ranges){&all, 1}), self->span);
    const uint32_t own = repeat(self, NODE_REPEAT, self->nodes[id], 1, 1);
    const uint32_t body = then(self, own, repeat(self, NODE_REPEAT, any, after, after));
    return mark(self, MARK_LOOK,
                add_body(self, (Ids){(uint32_t[]){id, LOOK_BEHIND}, 2}, body) | LOOK_BEHIND);
}

// The tags of a lookbehind are set where it stands, by a copy of its choices that reads nothing.
static uint32_t tags_behind(Marker *self, uint32_t id) {
    const Node *node = &self->old->tree.nodes.items[id];
    NodeList parts = NO_NODES;
    if (node->kind == NODE_CAPTURE) {
        parts = syntax_append(self->tree, parts,
                              mark(self, MARK_TAG, tag_at(self, 2 * node->value + 1)));
    }
    FOR_EACH_CHILD (child, &self->old->tree, node) {
        uint32_t part = self->tags_behind[child];
        if (node->kind == NODE_UNION) {
            part = part != NONE ? then(self, look_behind_for(self, child), part)
                                : look_behind_for(self, child);
        }
        parts = part != NONE ? syntax_append(self->tree, parts, part) : parts;
    }
    return node->kind == NODE_UNION
               ? between(self, MARK_ATOMIC, syntax_join(self->tree, NODE_UNION, parts, self->span),
                         MARK_COMMIT, 0)
               : syntax_join(self->tree, NODE_CONCATENATION, parts, self->span);
}

static uint32_t rewrite_look(Marker *self, uint32_t id, uint32_t body) {
    const Node *node = &self->old->tree.nodes.items[id];
    const Attributes *inner = &self->attributes[node->first_child];
    const uint32_t look =
        mark(self, MARK_LOOK, add_body(self, (Ids){&inner->shape, 1}, body) | node->value);
    if (!reports_groups(self, id)) {
        return look;
    }
    if (node->value & LOOK_BEHIND) {
        return then(self, look, self->tags_behind[node->first_child]);
    }
    const uint32_t atomic =
        between(self, MARK_ATOMIC, repeat(self, NODE_REPEAT, body, 1, 1), MARK_COMMIT, 0);
    const uint32_t followed = add_body(self, (Ids){(uint32_t[]){id, 0}, 2}, atomic) |
                              (inner->may_skip_groups ? FOLLOW_MAY_SKIP : 0);
    PUSH(self->scratch, &self->followed, (Followed){inner->groups, followed});
    return then(self, look, mark(self, MARK_FOLLOW, followed));
}

static uint32_t rewrite_memory(Marker *self, const Node *node) {
    if (memory_kind(node->value) != MEMORY_KEEP) {
        return mark(self, MARK_MEMORY, node->value);
    }
    return self->marking->tags && self->marking->tags->keeps
               ? mark(self, MARK_TAG, TAG_KEEP)
               : syntax_leaf(self->tree, NODE_ASSERTION, ALWAYS, self->span);
}

static uint32_t copy_node(Marker *self, const Node *node) {
    NodeList children = NO_NODES;
    FOR_EACH_CHILD (child, &self->old->tree, node) {
        children = syntax_append(self->tree, children, self->nodes[child]);
    }
    return children.first != NONE ? syntax_wrap(self->tree, node->kind, children.first, self->span)
                                  : syntax_leaf(self->tree, node->kind, node->value, self->span);
}

static uint32_t rewrite(Marker *self, uint32_t id) {
    const Node *node = &self->old->tree.nodes.items[id];
    const uint32_t body = node->first_child != NONE ? self->nodes[node->first_child] : NONE;
    switch (node->kind) {
    case NODE_CHARACTERS:
    case NODE_BYTES:
        return rewrite_set(self, node);
    case NODE_TEXT:
        return rewrite_text(self);
    case NODE_CAPTURE:
        return rewrite_capture(self, node->value, body);
    case NODE_REPEAT:
    case NODE_LAZY_REPEAT:
        return rewrite_repeat(self, id, body);
    case NODE_LOOK:
        return rewrite_look(self, id, body);
    case NODE_MEMORY:
        return rewrite_memory(self, node);
    case NODE_ATOMIC:
    case NODE_FIRST_MATCH:
        return self->attributes[node->first_child].nesting > 0
                   ? between(self, MARK_ATOMIC, body, MARK_COMMIT, 0)
                   : body;
    default:
        return copy_node(self, node);
    }
}

// The rules share the subexpression at depth 1, which the simulation enters for them.
static uint32_t finish_rule(Marker *self, uint32_t root) {
    const Marking *marking = self->marking;
    if (marking->tags && marking->tags->keeps) {
        root = then(self, mark(self, MARK_TAG, TAG_KEEP), root);
    }
    if (marking->guard != ALWAYS) {
        root =
            then(self, syntax_leaf(self->tree, NODE_ASSERTION, marking->guard, self->span), root);
    }
    if (marking->kind == MATCH_LONGEST) {
        root = then(self, root, mark(self, MARK_LEAVE, 1));
    } else if (marking->kind == MATCH_WHOLE && marking->tags) {
        root = then(self, root,
                    syntax_leaf(self->tree, NODE_ASSERTION,
                                assertion_between(ANY_SIDE, SIDE_BIT(SIDE_EDGE)), self->span));
    }
    return marking->tags ? then(self, root, mark(self, MARK_TAG, TAG_END)) : root;
}

static const Alphabet *choose_alphabet(Arena *arena, Marker *self) {
    const Alphabet *alphabet = self->old->alphabet;
    for (uint32_t symbol = 0; alphabet->declared && symbol < alphabet->count; symbol++) {
        const uint32_t character = alphabet_character(alphabet, symbol);
        ranges_add(self->scratch, &self->declared, character, character);
    }
    ranges_normalize(&self->declared);
    return self->marking->tags
               ? alphabet_of_bytes(arena, alphabet->utf8 && !self->marking->characters)
               : alphabet;
}

Marked mark_rules(Arena *arena, const RuleSet *rules, const Marking *marking) {
    Arena *scratch = arena_child(arena);
    RuleSet *marked = rules_make(arena, rules->source);
    Marker self = {.scratch = scratch,
                   .old = rules,
                   .marking = marking,
                   .attributes =
                       attributes_of(scratch, rules, marking->posix, marking->kind != MATCH_FIRST),
                   .tree = &marked->tree,
                   .nodes = NEW_ARRAY(scratch, uint32_t, rules->tree.nodes.count),
                   .sets = ids_unset(scratch, interner_count(&rules->tree.sets)),
                   .body_shapes = interner_make(scratch),
                   .tags_behind = ids_unset(scratch, rules->tree.nodes.count),
                   .result = {.rules = marked}};
    marked->alphabet = choose_alphabet(arena, &self);
    RESERVE(arena, &self.result.roots, rules->rules.count);
    self.result.roots.count = rules->rules.count;
    for (uint32_t id = 0; id < rules->tree.nodes.count; id++) {
        const Node *node = &rules->tree.nodes.items[id];
        const uint32_t depth = self.attributes[id].depth;
        self.span = node->span;
        self.nodes[id] = rewrite(&self, id);
        if (self.attributes[id].behind != NONE && reports_groups(&self, id)) {
            self.tags_behind[id] = tags_behind(&self, id);
        }
        if (depth != NONE && node->first_child != NONE && node->kind != NODE_CAPTURE) {
            self.nodes[id] = between(&self, MARK_ENTER, self.nodes[id], MARK_LEAVE, depth + 1);
        }
    }
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        self.span = rule_numbered(rules, rule)->span;
        self.result.roots.items[rule - 1] =
            finish_rule(&self, self.nodes[rule_numbered(rules, rule)->root]);
    }
    arena_destroy(scratch);
    return self.result;
}
