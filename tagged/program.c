#include "tagged/program.h"

#include "base/graphs/graph.h"
#include "dfa/operators.h"
#include "lookaround/resolve.h"
#include "nfa/compact.h"

_Static_assert((int)MDFA_ACCEPT == MARK_ACCEPT && (int)MDFA_GROUP_TAGS == FIRST_GROUP_TAG &&
                   MDFA_EMPTY_MOVE == EMPTY_MOVE && MDFA_EPSILON == EPSILON,
               "the runtime must agree");

// `automaton` stands for the NODE_AUTOMATON in the rules, if they have one.
static Resolved build(Arena *arena, const RuleSet *rules, const Marking *marking,
                      const Nfa *automaton) {
    const Marked marked = mark_rules(arena, rules, marking);
    const SyntaxTree *tree = &marked.rules->tree;
    Thompson *thompson = thompson_make(arena, marked.rules);
    if (automaton) {
        thompson_substitute(
            thompson, (uint32_t)(syntax_find(tree, NODE_AUTOMATON) - tree->nodes.items), automaton);
    }
    resolve_operators(arena, thompson, tree);
    const Nfa *nfa = thompson_of_nodes(arena, thompson, ids_of(&marked.roots));
    return marked.needs_resolving
               ? lookaround_resolve(arena, nfa, rules->rules.count, marking->kind == MATCH_WHOLE)
               : (Resolved){.nfa = nfa};
}

// Each entry has a start for every rule. In the result the first modes each have a copy of the
// entries, with their own rules.
static const Nfa *by_modes(Arena *arena, const Nfa *nfa, const RuleSet *rules, uint32_t count) {
    if (!rules->has_modes) {
        return nfa;
    }
    IdVector entries = {0};
    IdVector starts = {0};
    for (uint32_t entry = 0; entry < count * nfa->entry_count; entry++) {
        const IdVector *active = &rules->conditions.items[entry / nfa->entry_count].rules;
        for (uint32_t i = 0; i < active->count; i++) {
            PUSH(arena, &entries, entry);
            PUSH(arena, &starts,
                 bucket(&nfa->starts, entry % nfa->entry_count).items[active->items[i] - 1]);
        }
    }
    Nfa *result = arena_copy(arena, nfa, 1, sizeof *nfa);
    result->entry_count *= count;
    result->starts = buckets_of_values(arena, entries.items, ids_of(&starts), result->entry_count);
    return result;
}

const Nfa *nfa_with_lookaround(Arena *arena, const RuleSet *rules) {
    const Nfa *whole =
        build(arena, rules, &(Marking){.kind = MATCH_WHOLE, .guard = ALWAYS}, NULL).nfa;
    Nfa *nfa = nfa_compacted(arena, by_modes(arena, whole, rules, rules->conditions.count));
    nfa->origin = rules;
    return nfa;
}

static const RuleSet *rules_of_automaton(Arena *arena, const Nfa *nfa) {
    RuleSet *rules = rules_make(arena, NULL);
    rules->alphabet = nfa->alphabet;
    rules_add(rules, (Rule){.root = syntax_leaf(&rules->tree, NODE_AUTOMATON, 0, (Span){0})});
    return rules;
}

static Ids tabulate_sets(Arena *arena, const Nfa *nfa) {
    const uint32_t count = interner_count(nfa->sets) * (BYTE_COUNT / 8);
    uint32_t *bits = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t set = 0; set < interner_count(nfa->sets); set++) {
        const Ranges bytes = nfa_symbols(nfa, set);
        FOR_EACH_MEMBER (byte, bytes) {
            bits[(set * BYTE_COUNT + byte) / 8] |= 1U << (byte % 8);
        }
    }
    return (Ids){bits, count};
}

// A step stacks each empty move once, and each mark at most once more.
static void measure(Arena *arena, const Nfa *nfa, mdfa_program *tables) {
    bool *entered = NEW_ARRAY(arena, bool, nfa->state_count);
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        tables->thread_count = MAX(tables->thread_count, bucket(&nfa->starts, entry).count);
    }
    tables->thread_count++;
    tables->stack_size = 2;
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        const MarkKind kind = mark_kind(nfa->marks[state]);
        tables->stack_size += kind == MARK_ENTER || kind == MARK_LEAVE;
        FOR_EACH_EDGE (edge, nfa, state) {
            tables->stack_size += is_empty_move(edge->label);
            tables->thread_count += !is_empty_move(edge->label) && !entered[edge->target];
            entered[edge->target] |= !is_empty_move(edge->label);
        }
    }
    arena_release(arena, entered);
}

static bool has_late_tags(Arena *arena, const Nfa *nfa) {
    Arena *scratch = arena_child(arena);
    bool *leads_to_tag = NEW_ARRAY(scratch, bool, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        const MarkKind kind = mark_kind(nfa->marks[state]);
        leads_to_tag[state] = (kind == MARK_TAG || kind == MARK_CLEAR) &&
                              mark_value(nfa->marks[state]) >= FIRST_GROUP_TAG;
    }
    const Buckets predecessors = nfa_predecessors(scratch, nfa, false);
    mark_reachable(scratch, &predecessors, leads_to_tag, nfa->state_count);
    bool has = false;
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        has = has || (leads_to_tag[state] && nfa->marks[state] == mark_make(MARK_TAG, TAG_END));
    }
    arena_destroy(scratch);
    return has;
}

static const Nfa *with_accept_marks(Arena *arena, Nfa *nfa) {
    Mark *marks = NEW_ARRAY(arena, Mark, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        marks[state] = nfa->rules[state] != 0 ? mark_make(MARK_ACCEPT, nfa->rules[state])
                                              : nfa_mark(nfa, state);
    }
    nfa->marks = marks;
    return nfa;
}

const Program *program_make(Arena *arena, const Nfa *nfa, const ProgramOptions *options) {
    const RuleSet *rules = nfa->origin ? nfa->origin : rules_of_automaton(arena, nfa);
    Program *program = NEW(arena, Program);
    program->rule_count = rules->rules.count;
    program->tags = tags_plan(arena, rules, &options->groups, options->keeps);
    program->characters = options->reads_bytes || options->characters
                              ? options->characters
                              : characters_of_rules(arena, rules);
    const Marking marking = {
        options->kind, (options->posix || rules->is_posix) && options->groups.rules, &program->tags,
        program->characters, options->guard != 0 && !program->characters ? options->guard : ALWAYS};
    const Resolved resolved = build(arena, rules, &marking, nfa->origin ? NULL : nfa);
    nfa = by_modes(arena, resolved.nfa, rules, options->with_modes ? rules->conditions.count : 1);
    program->nfa = nfa = with_accept_marks(arena, nfa_compacted(arena, nfa));
    program->mode_size = resolved.nfa->entry_count;
    program->is_posix = marking.posix;
    program->contexts = resolved.contexts;
    program->sets = tabulate_sets(arena, nfa);
    program->tables =
        (mdfa_program){.state_count = nfa->state_count,
                       .tag_count = program->tags.count,
                       .slot_count = program->tags.slot_count,
                       .origin_entry = resolved.origin_entry,
                       .marks = nfa->marks,
                       .first_edge = nfa->first_edge,
                       .edges = (const uint32_t *)nfa->edges,
                       .sets = ids_as_bytes(arena, program->sets),
                       .first_start = nfa->starts.offsets,
                       .starts = nfa->starts.items,
                       .slots = (const uint32_t *)program->tags.slots,
                       .decoder = program->characters ? &program->characters->decoder : NULL,
                       .contexts = program->contexts ? &program->contexts->automaton : NULL};
    program->tables.has_late_tags = program->tags.count > FIRST_GROUP_TAG &&
                                    rules_look_around(rules) && has_late_tags(arena, nfa);
    measure(arena, nfa, &program->tables);
    return program;
}

uint32_t program_refine_classes(Arena *arena, const Program *program, const uint32_t *of_nfa,
                                uint32_t class_of[BYTE_COUNT]) {
    const mdfa_contexts *contexts = program->tables.contexts;
    Interner pairs = interner_make(arena);
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const uint32_t pair[] = {of_nfa[byte], contexts ? contexts->classes[byte] : 0};
        class_of[byte] = intern_ids(&pairs, (Ids){pair, COUNT_OF(pair)});
    }
    return interner_count(&pairs);
}
