// Thompson's construction as Aho, Lam, Sethi and Ullman give it, but top-down: a task is to
// connect two given states by a subtree, and a stack of tasks takes the place of recursion.
//
// Invariant: only a task's own subtree adds edges out of its source or into its target. So the
// edges of a state are added together, in the order that leftmost-first matching prefers them.
#include "nfa/thompson.h"

#include "base/failure.h"
#include "nfa/utf8.h"

// What an arc costs here and in the subset construction, roughly; and one of a Unicode class that
// is like no other.
enum { BYTES_PER_ARC = 48, BYTES_PER_UTF8_ARC = 400 };

struct Thompson {
    Arena *arena;
    const RuleSet *rules;
    Interner *sets;
    uint32_t *arc_counts;        // by node, roughly
    const Fragment **characters; // by set of the tree, once it is needed
    size_t utf8_arc_count;
    Interner substituted; // nodes
    VECTOR(Fragment) substitutes;
};

typedef struct {
    uint32_t node;
    uint32_t source;
    uint32_t target;
    uint32_t counted_repeat; // the innermost one around the node, or NONE
    bool is_last;            // nothing of the rule follows it
} Task;

// A repeat whose copies are not all built yet.
typedef struct {
    const Node *node;
    uint32_t first_inner; // they are built from the last to the first, from this state on
    uint32_t task_count;  // when they are done
} OpenRepeat;

typedef struct {
    Thompson *thompson;
    const SyntaxTree *tree;
    NfaBuilder builder;
    VECTOR(Span) spans;
    VECTOR(Task) tasks;
    VECTOR(OpenRepeat) repeats;
    Lineages lineages;
    bool has_false_starts;
    uint32_t *byte_labels; // NONE until the byte is met
} Construction;

static Fragment single_arc(Thompson *thompson, Ranges symbols) {
    Fragment fragment = {.state_count = FRAGMENT_ENDS};
    if (symbols.count > 0) {
        const Arc arc = {FRAGMENT_ENTRY, intern_ranges(thompson->sets, symbols), FRAGMENT_EXIT};
        PUSH(thompson->arena, &fragment.arcs, arc);
    }
    return fragment;
}

static Fragment declared_fragment(Thompson *thompson, Ranges characters) {
    const Alphabet *alphabet = thompson->rules->alphabet;
    RangeVector symbols = {0};
    for (uint32_t symbol = 0; symbol < alphabet->count; symbol++) {
        if (ranges_contain(characters, alphabet_character(alphabet, symbol))) {
            ranges_add(thompson->arena, &symbols, symbol, symbol);
        }
    }
    return single_arc(thompson, ranges_of(&symbols));
}

static const Fragment *leaf_fragment(Thompson *thompson, const Node *node) {
    const Fragment **known = &thompson->characters[2 * node->value + (node->kind == NODE_BYTES)];
    if (*known) {
        return *known;
    }
    const Alphabet *alphabet = thompson->rules->alphabet;
    const Ranges set = interned_ranges(&thompson->rules->tree.sets, node->value);
    Fragment *fragment = NEW(thompson->arena, Fragment);
    if (alphabet->declared) {
        *fragment = declared_fragment(thompson, set);
    } else if (alphabet->utf8 && node->kind == NODE_CHARACTERS && set.count > 0 &&
               set.items[set.count - 1].high > INT8_MAX) {
        *fragment = utf8_fragment(thompson->arena, thompson->sets, set);
        thompson->utf8_arc_count += fragment->arcs.count;
        if (thompson->utf8_arc_count >
            arena_context(thompson->arena)->limits.max_memory / BYTES_PER_UTF8_ARC) {
            fail_budget_at(thompson->arena, thompson->rules->source, node->span,
                           "so many different Unicode classes need more memory than the budget "
                           "(--max-memory raises that)");
        }
    } else {
        *fragment = single_arc(thompson, set);
    }
    return *known = fragment;
}

static uint32_t copies_of(const Node *repeat) {
    return repeat->maximum == UNBOUNDED ? MAX(repeat->value, 1) : repeat->maximum;
}

// About how many arcs the node makes, given that of its children.
static uint64_t arcs_of(Thompson *thompson, const Node *node) {
    uint64_t sum = 0;
    FOR_EACH_CHILD (child, &thompson->rules->tree, node) {
        sum += (uint64_t)thompson->arc_counts[child] + (node->kind == NODE_UNION ? 2 : 0);
    }
    switch (node->kind) {
    case NODE_CHARACTERS:
    case NODE_BYTES:
        return MAX(leaf_fragment(thompson, node)->arcs.count, 1);
    case NODE_MARK:
        return 2;
    case NODE_TEXT:
        return node->span.end - node->span.start;
    case NODE_REPEAT:
    case NODE_LAZY_REPEAT:
        return sum * copies_of(node) + 2 * (uint64_t)(copies_of(node) - node->value) + 1;
    default:
        return MAX(sum, 1);
    }
}

// Nested repeats multiply. Finding that out first makes the refusal quick and precise.
static void check_size(Thompson *thompson) {
    Arena *arena = thompson->arena;
    const SyntaxTree *tree = &thompson->rules->tree;
    Context *context = arena_context(arena);
    const uint64_t limit = MIN(context->limits.max_memory / BYTES_PER_ARC, INT32_MAX);
    thompson->arc_counts = NEW_ARRAY(arena, uint32_t, tree->nodes.count);
    for (uint32_t node = 0; node < tree->nodes.count; node++) {
        const uint64_t arcs = arcs_of(thompson, &tree->nodes.items[node]);
        thompson->arc_counts[node] = (uint32_t)arcs;
        if (arcs > limit) {
            fail_budget_at(arena, thompson->rules->source, tree->nodes.items[node].span,
                           "written out, this makes an NFA of %llu transitions, which needs more "
                           "memory than the budget (--max-memory raises that); smaller repeat "
                           "counts would help, since nested ones multiply",
                           (unsigned long long)arcs);
        }
    }
}

Thompson *thompson_make(Arena *arena, const RuleSet *rules) {
    Thompson *thompson = NEW(arena, Thompson);
    *thompson = (Thompson){.arena = arena,
                           .rules = rules,
                           .sets = NEW(arena, Interner),
                           .characters = NEW_ARRAY(arena, const Fragment *,
                                                   2 * (size_t)interner_count(&rules->tree.sets)),
                           .substituted = interner_make(arena)};
    *thompson->sets = interner_make(arena);
    check_size(thompson);
    return thompson;
}

void thompson_substitute(Thompson *thompson, uint32_t node, const Nfa *equivalent) {
    Arena *arena = thompson->arena;
    Fragment fragment = {.state_count = FRAGMENT_ENDS + equivalent->state_count};
    const Ids starts = bucket(&equivalent->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        PUSH(arena, &fragment.arcs,
             (Arc){FRAGMENT_ENTRY, EPSILON, FRAGMENT_ENDS + starts.items[i]});
    }
    for (uint32_t state = 0; state < equivalent->state_count; state++) {
        if (equivalent->rules[state] != 0) {
            PUSH(arena, &fragment.arcs, (Arc){FRAGMENT_ENDS + state, EPSILON, FRAGMENT_EXIT});
        }
        FOR_EACH_EDGE (edge, equivalent, state) {
            const uint32_t label = import_label(thompson->sets, equivalent, edge->label);
            PUSH(arena, &fragment.arcs,
                 (Arc){FRAGMENT_ENDS + state, label, FRAGMENT_ENDS + edge->target});
        }
    }
    intern_ids(&thompson->substituted, (Ids){&node, 1});
    PUSH(arena, &thompson->substitutes, fragment);
}

// Gives the states that have no span yet that of the node, or of the counted repeat around it.
static void blame(Construction *construction, uint32_t node, uint32_t counted_repeat) {
    const Span span =
        construction->tree->nodes.items[counted_repeat != NONE ? counted_repeat : node].span;
    while (construction->spans.count < construction->builder.rules.count) {
        PUSH(construction->builder.arena, &construction->spans, span);
    }
}

// Leaves the child for later. NONE for its target makes a new state, which is returned.
static uint32_t connect(Construction *construction, const Task *parent, uint32_t child,
                        uint32_t source, uint32_t target) {
    if (target == NONE) {
        target = builder_states(&construction->builder, 1);
    }
    blame(construction, child, parent->counted_repeat);
    PUSH(construction->builder.arena, &construction->tasks,
         (Task){child, source, target, parent->counted_repeat, parent->is_last});
    return target;
}

static void build_sequence(Construction *construction, const Task *task, const Node *node) {
    uint32_t state = task->source;
    FOR_EACH_CHILD (child, construction->tree, node) {
        const bool last = construction->tree->nodes.items[child].next_sibling == NONE;
        Task part = *task;
        part.is_last = task->is_last && last;
        state = connect(construction, &part, child, state, last ? task->target : NONE);
    }
}

static void build_text(Construction *construction, const Task *task, const Node *node) {
    NfaBuilder *builder = &construction->builder;
    const Slice text = source_slice(construction->thompson->rules->source, node->span);
    const uint32_t inner = builder_states(builder, (uint32_t)text.size - 1);
    for (uint32_t i = 0; i < text.size; i++) {
        const uint32_t byte = (unsigned char)text.data[i];
        uint32_t *label = &construction->byte_labels[byte];
        *label = *label != NONE ? *label : builder_range(builder, byte, byte);
        builder_arc(builder, i > 0 ? inner + i - 1 : task->source, *label,
                    i + 1 < text.size ? inner + i : task->target);
    }
}

static void build_union(Construction *construction, const Task *task, const Node *node) {
    NfaBuilder *builder = &construction->builder;
    FOR_EACH_CHILD (child, construction->tree, node) {
        const uint32_t first = builder_states(builder, 1);
        builder_arc(builder, task->source, EPSILON, first);
        builder_arc(builder, connect(construction, task, child, first, NONE), EPSILON,
                    task->target);
    }
}

static void build_mark(NfaBuilder *builder, const Task *task, Mark mark) {
    const uint32_t state = builder_states(builder, 1);
    builder_mark(builder, state, mark);
    builder_arc(builder, task->source, EPSILON, state);
    builder_arc(builder, state, EPSILON, task->target);
}

// The choice between one more round and leaving, in the order that the repeat prefers.
static void add_choice(NfaBuilder *builder, const Node *repeat, uint32_t state, uint32_t again,
                       uint32_t leave) {
    const bool lazy = repeat->kind == NODE_LAZY_REPEAT;
    builder_arc(builder, state, EPSILON, lazy ? leave : again);
    builder_arc(builder, state, EPSILON, lazy ? again : leave);
}

// x{2,4} is xx(x(x)?)?, x{3,} is xxx+, and x* is (x+)?.
static void build_repeat(Construction *construction, Task task, const Node *node) {
    NfaBuilder *builder = &construction->builder;
    const uint32_t copies = copies_of(node);
    task.counted_repeat = copies > 1 ? task.node : task.counted_repeat;
    task.is_last = task.is_last && node->maximum == 1;
    uint32_t state = task.source;
    uint32_t first = NONE; // of the latest copy
    for (uint32_t copy = 1; copy <= copies; copy++) {
        first = state;
        if (copy > node->value) {
            first = builder_states(builder, 1);
            add_choice(builder, node, state, first, task.target);
        } else if (copy == copies && node->maximum == UNBOUNDED) {
            first = builder_states(builder, 1);
            builder_arc(builder, state, EPSILON, first);
        }
        const bool ends = copy == node->value && copy == node->maximum;
        state = connect(construction, &task, node->first_child, first, ends ? task.target : NONE);
    }
    if (node->maximum == UNBOUNDED) {
        add_choice(builder, node, state, first, task.target);
    } else if (state != task.target) {
        builder_arc(builder, state, EPSILON, task.target);
    }
    if (copies > MAX(node->value, 1)) {
        PUSH(builder->arena, &construction->repeats,
             (OpenRepeat){node, builder->rules.count, construction->tasks.count - copies});
    }
}

// The copies after which the repeat may end become twins, and so do the states after them.
static void close_repeat(Construction *construction, OpenRepeat repeat) {
    const uint32_t state_count = construction->builder.rules.count;
    const uint32_t size = (state_count - repeat.first_inner) / repeat.node->maximum;
    const uint32_t later = repeat.node->maximum - MAX(repeat.node->value, 1);
    lineages_extend(construction->builder.arena, &construction->lineages, state_count);
    lineages_relate(&construction->lineages,
                    (Copies){repeat.first_inner + later * size, -(int64_t)size, size, later + 1});
    lineages_relate(&construction->lineages,
                    (Copies){repeat.first_inner - 1 - 2 * later, 2, 1, later + 1});
}

static const Fragment *substitute_of(Thompson *thompson, uint32_t node) {
    return &thompson->substitutes.items[intern_ids(&thompson->substituted, (Ids){&node, 1})];
}

static void approximate(Construction *construction, const Task *task, const Node *node) {
    if (node->kind == NODE_LOOK && node->value == 0 && task->is_last) {
        build_sequence(construction, task, node);
        return;
    }
    builder_arc(&construction->builder, task->source, EPSILON, task->target);
    construction->has_false_starts |=
        node->kind == NODE_LOOK || memory_kind(node->value) != MEMORY_KEEP;
}

static void perform(Construction *construction, Task task) {
    const Node *node = &construction->tree->nodes.items[task.node];
    NfaBuilder *builder = &construction->builder;
    construction->has_false_starts |= node->kind == NODE_ATOMIC;
    switch (node->kind) {
    case NODE_ASSERTION:
        builder_arc(builder, task.source, EMPTY_MOVE | node->value, task.target);
        break;
    case NODE_CHARACTERS:
    case NODE_BYTES:
        builder_insert(builder, leaf_fragment(construction->thompson, node), task.source,
                       task.target);
        break;
    case NODE_TEXT:
        build_text(construction, &task, node);
        break;
    case NODE_LOOK:
    case NODE_MEMORY:
    case NODE_REFERENCE:
        approximate(construction, &task, node);
        break;
    case NODE_MARK:
        build_mark(builder, &task, node->value);
        break;
    case NODE_INTERSECTION:
    case NODE_DIFFERENCE:
    case NODE_FIRST_MATCH:
    case NODE_AUTOMATON:
        builder_insert(builder, substitute_of(construction->thompson, task.node), task.source,
                       task.target);
        break;
    case NODE_CONCATENATION:
    case NODE_TRAILING:
    case NODE_CAPTURE:
    case NODE_ATOMIC:
        build_sequence(construction, &task, node);
        break;
    case NODE_UNION:
        build_union(construction, &task, node);
        break;
    case NODE_REPEAT:
    case NODE_LAZY_REPEAT:
        build_repeat(construction, task, node);
        break;
    }
    blame(construction, task.node, task.counted_repeat);
}

// Returns the rule's start state. Its accepting state comes next, and then all its others.
static uint32_t build_rule(Construction *construction, uint32_t root, uint32_t rule) {
    Arena *arena = construction->builder.arena;
    const uint32_t size = construction->thompson->arc_counts[root] + 2;
    RESERVE(arena, &construction->builder.arcs, size);
    RESERVE(arena, &construction->builder.rules, size);
    RESERVE(arena, &construction->spans, size);
    const uint32_t start = builder_states(&construction->builder, 1);
    const uint32_t accept =
        connect(construction, &(Task){.counted_repeat = NONE, .is_last = true}, root, start, NONE);
    construction->builder.rules.items[accept] = rule;
    while (construction->tasks.count > 0) {
        perform(construction, POP(&construction->tasks));
        while (construction->repeats.count > 0 &&
               LAST(&construction->repeats).task_count == construction->tasks.count) {
            close_repeat(construction, POP(&construction->repeats));
        }
    }
    return start;
}

static Construction begin(Arena *arena, Thompson *thompson) {
    return (Construction){.thompson = thompson,
                          .tree = &thompson->rules->tree,
                          .byte_labels = ids_unset(arena, BYTE_COUNT),
                          .builder =
                              builder_make(arena, thompson->rules->alphabet, thompson->sets)};
}

static Nfa *finish(Construction *construction) {
    arena_release(construction->builder.arena, construction->tasks.items);
    Nfa *nfa = builder_finish(&construction->builder);
    nfa->origin = construction->thompson->rules;
    nfa->has_false_starts = construction->has_false_starts;
    nfa->spans = construction->spans.items;
    if (construction->lineages.count > 0) {
        lineages_extend(construction->builder.arena, &construction->lineages, nfa->state_count);
        nfa->lineages = construction->lineages.items;
    }
    return nfa;
}

Nfa *thompson_of_rules(Arena *arena, Thompson *thompson) {
    const RuleSet *rules = thompson->rules;
    Construction construction = begin(arena, thompson);
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, (size_t)rules->rules.count + 1);
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        starts[rule] = build_rule(&construction, rule_numbered(rules, rule)->root, rule);
    }
    construction.builder.entry_count = rules->conditions.count;
    for (uint32_t entry = 0; entry < rules->conditions.count; entry++) {
        const IdVector *active = &rules->conditions.items[entry].rules;
        for (uint32_t i = 0; i < active->count; i++) {
            builder_start(&construction.builder, entry, starts[active->items[i]]);
        }
    }
    arena_release(arena, starts);
    return finish(&construction);
}

Nfa *thompson_of_nodes(Arena *arena, Thompson *thompson, Ids roots) {
    Construction construction = begin(arena, thompson);
    for (uint32_t i = 0; i < roots.count; i++) {
        builder_start(&construction.builder, 0, build_rule(&construction, roots.items[i], i + 1));
    }
    return finish(&construction);
}
