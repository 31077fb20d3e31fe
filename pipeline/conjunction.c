#include "pipeline/conjunction.h"

#include "dfa/operators.h"
#include "dfa/subset.h"
#include "nfa/transform.h"
#include "pipeline/sets/parts.h"
#include "tagged/program.h"

// Each lookahead can double the states of one DFA. From this many on, a pass over the text for each
// is the lesser cost.
enum { MANY_LOOKAHEADS = 7 };

typedef struct {
    const Nfa *nfa;
    bool is_negated;
} Test;

typedef VECTOR(Test) Tests;

static const Nfa *nfa_of_node(Arena *arena, const RuleSet *rules, uint32_t root) {
    const Part part = {root, 1, {0, rules->tree.capture_names.count}, 0};
    return nfa_of_rules(arena, rules_of_parts(arena, rules, &part, 1));
}

// Takes the leading lookaheads out of the rule, and returns the assertions among them.
static Assertion take_lookaheads(Arena *arena, RuleSet *rules, bool with_groups, Tests *tests) {
    Node *nodes = rules->tree.nodes.items;
    Assertion assertion = ALWAYS;
    for (uint32_t id = nodes[rule_numbered(rules, 1)->root].first_child; id != NONE;
         id = nodes[id].next_sibling) {
        Node *node = &nodes[id];
        const Test test = {node->kind == NODE_LOOK && !(node->value & LOOK_BEHIND)
                               ? nfa_of_node(arena, rules, node->first_child)
                               : NULL,
                           node->value & LOOK_NEGATED};
        if (node->kind == NODE_ASSERTION) {
            assertion &= node->value;
        } else if (test.nfa && !test.nfa->has_false_starts &&
                   (!with_groups || test.is_negated ||
                    !syntax_find(&test.nfa->origin->tree, NODE_CAPTURE))) {
            PUSH(arena, tests, test);
            *node = (Node){NODE_ASSERTION, NONE, node->next_sibling, ALWAYS, 0, node->span};
        } else {
            break;
        }
    }
    return assertion;
}

static bool reads_newline(const Nfa *nfa) {
    bool reads = false;
    for (uint32_t i = 0; i < nfa_edge_count(nfa); i++) {
        reads = reads || (!is_empty_move(nfa->edges[i].label) &&
                          ranges_contain(nfa_symbols(nfa, nfa->edges[i].label), '\n'));
    }
    return reads;
}

typedef struct {
    IdVector places;
    IdVector starts;
    IdVector classes;
    IdVector cells;
    IdVector verdicts;
} Tables;

// The DFA is complete.
static void add_condition(Arena *arena, Tables *tables, const Dfa *dfa, bool is_negated) {
    PUSH(arena, &tables->places, dfa->state_count);
    PUSH(arena, &tables->places, tables->cells.count);
    PUSH(arena, &tables->places, tables->verdicts.count);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        PUSH(arena, &tables->starts, MIN(dfa_start(dfa, 0, side), dfa->state_count - 1));
    }
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        PUSH(arena, &tables->classes, dfa->class_of[byte]);
    }
    for (uint32_t i = 0; i < dfa->class_count * dfa->state_count; i++) {
        PUSH(arena, &tables->cells, dfa_follow(dfa, i % dfa->state_count, i / dfa->state_count));
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        uint32_t sides = 0;
        for (Side side = 0; side < SIDE_COUNT; side++) {
            sides |= (dfa_verdict(dfa, state, side) != 0) != is_negated ? SIDE_BIT(side) : 0;
        }
        PUSH(arena, &tables->verdicts, sides);
    }
}

static Conjunction *tabulate(Arena *arena, const Tests *tests, ConjunctionOptions options) {
    Tables tables = {0};
    for (uint32_t i = 0; i < tests->count; i++) {
        const Nfa *reversed = nfa_reverse(arena, tests->items[i].nfa);
        const bool ends_with_text = options.is_whole && i + 1 == tests->count;
        const Dfa *subsets =
            determinize(arena, ends_with_text ? reversed : nfa_unanchored(arena, reversed),
                        (SubsetOptions){.text_before = true, .text_after = true});
        const Dfa *dfa = dfa_completed(arena, minimize(arena, subsets, options.minimizer).dfa);
        if (dfa->state_count > UINT16_MAX) {
            return NULL;
        }
        add_condition(arena, &tables, dfa, tests->items[i].is_negated);
    }
    Conjunction *self = NEW(arena, Conjunction);
    *self = (Conjunction){LAST(tests).nfa,
                          ids_of(&tables.places),
                          ids_of(&tables.starts),
                          ids_of(&tables.classes),
                          ids_of(&tables.cells),
                          ids_of(&tables.verdicts),
                          {0}};
    self->tables = (mdfa_conjunction){.count = tests->count,
                                      .is_utf8 = self->rest->alphabet->utf8,
                                      .places = self->places.items,
                                      .starts = ids_as_shorts(arena, self->starts),
                                      .classes = ids_as_bytes(arena, self->classes),
                                      .cells = ids_as_shorts(arena, self->cells),
                                      .verdicts = ids_as_bytes(arena, self->verdicts)};
    return self;
}

static uint32_t count_looks(const SyntaxTree *tree, const Node *parent) {
    uint32_t count = 0;
    FOR_EACH_CHILD (child, tree, parent) {
        count += tree->nodes.items[child].kind == NODE_LOOK;
    }
    return count;
}

const Conjunction *conjunction_make(Arena *arena, const Nfa *nfa, ConjunctionOptions options) {
    const RuleSet *original = nfa->origin;
    const Node *root =
        original ? &original->tree.nodes.items[rule_numbered(original, 1)->root] : NULL;
    if (!root || original->rules.count > 1 || original->alphabet->declared ||
        root->kind != NODE_CONCATENATION || count_looks(&original->tree, root) < MANY_LOOKAHEADS) {
        return NULL;
    }
    RuleSet *rules = arena_copy(arena, original, 1, sizeof *rules);
    rules->tree.nodes.items =
        arena_copy(arena, rules->tree.nodes.items, rules->tree.nodes.count, sizeof(Node));
    Tests tests = {0};
    const Assertion assertion = take_lookaheads(arena, rules, options.with_groups, &tests);
    const Test rest = {nfa_of_node(arena, rules, rule_numbered(rules, 1)->root), false};
    if (tests.count < MANY_LOOKAHEADS || rest.nfa->has_false_starts) {
        return NULL;
    }
    PUSH(arena, &tests, rest);
    if (options.is_whole && rest.nfa->ignores_lookaround) {
        LAST(&tests).nfa = nfa_with_lookaround(arena, rest.nfa->origin);
    }
    Conjunction *self = tabulate(arena, &tests, options);
    bool is_by_line = true;
    for (uint32_t i = 0; i < tests.count; i++) {
        is_by_line = is_by_line && !reads_newline(tests.items[i].nfa);
    }
    const bool is_at_start = !(assertion & ~assertion_between(SIDE_BIT(SIDE_EDGE), ANY_SIDE));
    if (self) {
        self->rest = rest.nfa;
        self->tables.is_by_line = is_by_line && !is_at_start;
        self->tables.is_anchored =
            is_at_start || (is_by_line && !(assertion & ~assertion_between(LINE_SIDES, ANY_SIDE)));
    }
    return self;
}
