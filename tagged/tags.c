// Fixed tags, after Borsotti and Trofimovich, "A closer look at TDFA" (2022). A level is a rule, an
// alternative or the body of a repeat: its positions are all passed, or none. It falls into chains
// of positions with only parts of a fixed length between them.
#include "tagged/tags.h"

#include "tagged/attributes.h"

// Past this, a distance would not fit beside MDFA_IN_CHARACTERS.
enum { MAX_DISTANCE = 1 << 15 };

typedef struct {
    uint32_t slot;
    uint32_t offset; // from the chain's beginning
} Link;

typedef struct {
    uint32_t node;
    bool closes; // its group, rather than being entered
} Visit;

typedef struct {
    Arena *arena;
    const SyntaxTree *tree;
    bool utf8;
    const Attributes *attributes; // these two only for groups
    const uint32_t *node_counts;
    const uint32_t *lengths;
    Tags tags;
    size_t first_slot; // of the current rule
    uint32_t base;     // of its groups
    uint32_t next_tag;
    bool is_top_level;
    IdVector levels;
    VECTOR(Visit) visits;
    VECTOR(Link) chain;
    uint32_t offset;
} Planner;

static uint32_t utf8_size(uint32_t character) {
    return 1U + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
}

static uint32_t set_length(const RuleSet *rules, const Node *node) {
    const Ranges set = interned_ranges(&rules->tree.sets, node->value);
    if (!rules->alphabet->utf8 || node->kind == NODE_BYTES || set.count == 0) {
        return 1;
    }
    const uint32_t size = utf8_size(set.items[0].low);
    return size == utf8_size(set.items[set.count - 1].high) ? size : NONE;
}

// The bytes that every match of the node has, given those of its children; or NONE.
static uint64_t length_of(const RuleSet *rules, const uint32_t *lengths, const Node *node) {
    uint64_t sum = 0;
    bool alike = true;
    FOR_EACH_CHILD (child, &rules->tree, node) {
        sum += lengths[child];
        alike = alike && lengths[child] == lengths[node->first_child];
    }
    switch (node->kind) {
    case NODE_CHARACTERS:
    case NODE_BYTES:
        return set_length(rules, node);
    case NODE_TEXT:
        return node->span.end - node->span.start;
    case NODE_ASSERTION:
    case NODE_LOOK:
    case NODE_MEMORY:
        return 0;
    case NODE_CONCATENATION:
    case NODE_CAPTURE:
    case NODE_ATOMIC:
    case NODE_FIRST_MATCH:
        return sum;
    case NODE_UNION:
        return alike ? lengths[node->first_child] : NONE;
    case NODE_REPEAT:
    case NODE_LAZY_REPEAT:
        return node->value == node->maximum ? sum * node->value : NONE;
    default:
        return NONE;
    }
}

// The start is known for nothing. Otherwise the last position is noted, which frees registers
// longest.
static void finish_chain(Planner *self) {
    if (self->chain.count > 0) {
        const Link anchor =
            self->chain.items[0].slot == 0 ? self->chain.items[0] : LAST(&self->chain);
        const uint32_t tag = anchor.slot < FIRST_GROUP_TAG ? anchor.slot : self->next_tag++;
        if (tag >= FIRST_GROUP_TAG) {
            self->tags.noted[2 * self->base + anchor.slot] = tag;
        }
        for (const Link *link = self->chain.items; link <= &LAST(&self->chain); link++) {
            self->tags.slots[self->first_slot + link->slot] =
                (Slot){tag, tag == TAG_START ? link->offset : anchor.offset - link->offset};
            self->tags.certain[self->first_slot + link->slot] = self->is_top_level;
        }
    }
    self->chain.count = 0;
    self->offset = 0;
}

static void add_link(Planner *self, uint32_t slot) {
    PUSH(self->arena, &self->chain, (Link){slot, self->offset});
}

// A group with several nodes has tags of its own. One in a lookbehind has one for both its ends,
// which is set where the lookbehind stands.
static void place_group(Planner *self, Visit next) {
    const uint32_t group = self->tree->nodes.items[next.node].value;
    const Attributes *own = &self->attributes[next.node];
    const uint32_t slot = 2 * (group - self->base) + next.closes;
    if (own->behind == NONE && self->node_counts[group] == 1) {
        add_link(self, slot);
        return;
    }
    uint32_t *tag = &self->tags.noted[2 * group + (own->behind != NONE || next.closes)];
    const uint32_t back = own->behind != NONE ? own->after + (next.closes ? 0 : own->length) : 0;
    *tag = *tag != NONE ? *tag : self->next_tag++;
    self->tags.slots[self->first_slot + slot] =
        (Slot){*tag, back > 0 && self->utf8 ? MDFA_IN_CHARACTERS + back : back};
    self->tags.reach = MAX(self->tags.reach, 4 * back);
}

static void visit(Planner *self, Visit next) {
    const Node *node = &self->tree->nodes.items[next.node];
    if (node->kind == NODE_CAPTURE) {
        place_group(self, next);
    }
    if (next.closes) {
        return;
    }
    if (node->next_sibling != NONE && self->visits.count > 0) {
        PUSH(self->arena, &self->visits, (Visit){node->next_sibling, false});
    }
    if (node->kind == NODE_CAPTURE || node->kind == NODE_CONCATENATION ||
        node->kind == NODE_ATOMIC || node->kind == NODE_FIRST_MATCH) {
        PUSH(self->arena, &self->visits, (Visit){next.node, true});
        PUSH(self->arena, &self->visits, (Visit){node->first_child, false});
        return;
    }
    if (node->kind != NODE_LOOK || !(node->value & LOOK_NEGATED)) {
        FOR_EACH_CHILD (child, self->tree, node) {
            PUSH(self->arena, &self->levels, child);
        }
    }
    if (self->lengths[next.node] >= MAX_DISTANCE - self->offset) {
        finish_chain(self);
    } else {
        self->offset += self->lengths[next.node];
    }
}

static void plan_level(Planner *self, uint32_t root) {
    for (visit(self, (Visit){root, false}); self->visits.count > 0;) {
        visit(self, POP(&self->visits));
    }
}

static void plan_rule(Planner *self, uint32_t root, bool with_groups) {
    self->next_tag = FIRST_GROUP_TAG + (uint32_t)self->tags.keeps;
    self->is_top_level = true;
    add_link(self, 0);
    if (with_groups) {
        plan_level(self, root);
    } else if (self->lengths[root] < MAX_DISTANCE) {
        self->offset = self->lengths[root];
    } else {
        finish_chain(self);
    }
    add_link(self, 1);
    finish_chain(self);
    for (self->is_top_level = false; self->levels.count > 0; finish_chain(self)) {
        plan_level(self, POP(&self->levels));
    }
    if (self->tags.keeps) {
        self->tags.slots[self->first_slot] = (Slot){TAG_KEEP, 0};
    }
    self->tags.count = MAX(self->tags.count, self->next_tag);
}

Tags tags_plan(Arena *arena, const RuleSet *rules, const Groups *groups, bool keeps) {
    const SyntaxTree *tree = &rules->tree;
    const size_t slot_count = 2 * (size_t)groups->count;
    Arena *scratch = arena_child(arena);
    uint32_t *lengths = NEW_ARRAY(scratch, uint32_t, tree->nodes.count);
    for (uint32_t node = 0; node < tree->nodes.count; node++) {
        const uint64_t length = length_of(rules, lengths, &tree->nodes.items[node]);
        lengths[node] = (uint32_t)MIN(length, NONE);
    }
    Planner self = {
        .arena = scratch,
        .tree = tree,
        .utf8 = rules->alphabet->utf8,
        .attributes = groups->rules ? attributes_of(scratch, rules, false, false) : NULL,
        .lengths = lengths,
        .tags = {.keeps = keeps && rules_use(rules, MEMORY_KEEP),
                 .slot_count = (uint32_t)slot_count,
                 .slots = NEW_ARRAY(arena, Slot, slot_count * rules->rules.count),
                 .certain = NEW_ARRAY(arena, bool, slot_count * rules->rules.count),
                 .noted = ids_unset(arena, 2 * ((size_t)tree->capture_names.count + 1))}};
    self.node_counts = groups->rules ? group_node_counts(scratch, tree, self.attributes) : NULL;
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++, self.first_slot += slot_count) {
        for (size_t slot = 0; slot < slot_count; slot++) {
            self.tags.slots[self.first_slot + slot].tag = NONE;
        }
        self.base = groups->rules ? groups->bases[rule] : 0;
        plan_rule(&self, rule_numbered(rules, rule)->root, groups->rules);
    }
    arena_destroy(scratch);
    return self.tags;
}
