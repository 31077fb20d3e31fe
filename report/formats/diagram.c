#include "report/formats/diagram.h"

#include "base/failure.h"
#include "dfa/edges.h"
#include "nfa/builder.h"
#include "nfa/plain.h"
#include "nfa/transform.h"

#include <string.h>

// No format can say "no states", so the empty language is shown by its dead state.
static const Nfa *dead_state_alone(Arena *arena, const Alphabet *alphabet) {
    NfaBuilder builder = builder_make(arena, alphabet, NULL);
    builder_start(&builder, 0, builder_states(&builder, 1));
    return builder_finish(&builder);
}

static void add_name(Text *text, const Interner *names, uint32_t state) {
    if (names) {
        text_add_slice(text, interned(names, state));
    } else {
        text_add_number(text, state);
    }
}

void add_state_set(Text *text, const Interner *names, Ids states) {
    text_add(text, "{");
    for (uint32_t i = 0; i < states.count; i++) {
        text_add(text, i > 0 ? "," : "");
        add_name(text, names, states.items[i]);
    }
    text_add(text, "}");
}

static Interner *no_names(Arena *arena) {
    Interner *names = NEW(arena, Interner);
    *names = interner_make(arena);
    return names;
}

static const Interner *own_names(Arena *arena, const Nfa *nfa) {
    Interner *names = nfa->names ? no_names(arena) : NULL;
    for (uint32_t state = 0; names && state < nfa->state_count; state++) {
        intern_distinct(names, nfa->names[state]);
    }
    return names;
}

static void name_set(Interner *result, Text *scratch, const Interner *names, Ids states,
                     bool bare) {
    text_set_size(scratch, 0);
    if (bare) {
        add_name(scratch, names, states.items[0]);
    } else {
        add_state_set(scratch, names, states);
    }
    intern_distinct(result, text_slice(scratch));
}

Interner *subset_names(Arena *arena, const Nfa *nfa, SubsetStore *subsets) {
    const Interner *members = own_names(arena, nfa);
    const bool bare =
        subset_store_is_trivial(subsets) || (nfa->legend && nfa_is_deterministic(arena, nfa));
    Interner *names = no_names(arena);
    Text name = {.arena = arena};
    for (uint32_t state = 0; state < subset_store_count(subsets); state++) {
        name_set(names, &name, members, subset_store_get(subsets, state).states, bare);
    }
    return names;
}

const Interner *class_names(Arena *arena, const Interner *names, const Minimized *minimal) {
    const Buckets classes =
        buckets_by_key(arena, minimal->state_of, interner_count(names), minimal->dfa->state_count);
    Interner *result = no_names(arena);
    Text name = {.arena = arena};
    for (uint32_t state = 0; state < minimal->dfa->state_count; state++) {
        name_set(result, &name, names, bucket(&classes, state), bucket(&classes, state).count == 1);
    }
    return result;
}

// What stands before a start becomes part of the entry, so that no assertion is needed.
static const Nfa *drawn_dfa(Arena *arena, const Dfa *dfa, bool by_line_start) {
    Dfa split = *dfa;
    split.entry_count = dfa->entry_count << by_line_start;
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, dfa_start_count(&split));
    for (uint32_t i = 0; i < dfa_start_count(&split); i++) {
        const uint32_t entry = i / SIDE_COUNT;
        starts[i] = dfa_start(dfa, entry >> by_line_start,
                              by_line_start && entry % 2 == 1 ? SIDE_OTHER : SIDE_EDGE);
    }
    split.starts = starts;
    return dfa_as_nfa(arena, &split);
}

Diagram diagram_of_stage(Arena *arena, const Input *input, const Pipeline *pipeline, Stage stage) {
    const Nfa *nfa = pipeline->nfa;
    Diagram diagram = {.rules = input_has_rules(input) ? pipeline->rules : nfa->legend,
                       .by_line_start =
                           input->kind == INPUT_FLEX &&
                           memchr(nfa_meets_assertion(arena, nfa), true, nfa->state_count),
                       .textbook = input->options.dialect == DIALECT_TEXTBOOK};
    if (stage == STAGE_NFA) {
        diagram.nfa = nfa_without_assertions(arena, nfa, diagram.by_line_start);
        diagram.names = own_names(arena, nfa);
    } else {
        diagram.nfa = drawn_dfa(arena, stage == STAGE_DFA ? pipeline->dfa : pipeline->minimal.dfa,
                                diagram.by_line_start);
        diagram.names = pipeline->subsets ? subset_names(arena, nfa, pipeline->subsets) : NULL;
    }
    if (stage == STAGE_MINIMAL && diagram.names) {
        diagram.names = class_names(arena, diagram.names, &pipeline->minimal);
    }
    if (diagram.nfa->state_count == 0) {
        diagram = (Diagram){.nfa = dead_state_alone(arena, diagram.nfa->alphabet),
                            .textbook = diagram.textbook};
    }
    return diagram;
}

void diagram_add_name(Text *text, const Diagram *diagram, uint32_t state) {
    add_name(text, diagram->names, state);
}

const char *diagram_entry_name(Arena *arena, const Diagram *diagram, uint32_t entry) {
    if (diagram->nfa->entry_count == 1) {
        return "";
    }
    const char *name = diagram->rules->conditions.items[entry >> diagram->by_line_start].name;
    return diagram->by_line_start && entry % 2 == 0 ? arena_printf(arena, "^%s", name) : name;
}

void add_rule_name(Text *text, const RuleSet *rules, uint32_t rule) {
    const Rule *found = rule_numbered(rules, rule);
    if (found->name) {
        text_add(text, found->name);
    } else {
        text_printf(text, "rule %u: %s", rule,
                    abbreviate(text->arena, source_slice(rules->source, found->span)));
    }
}

bool *diagram_starts(Arena *arena, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    bool *starts = NEW_ARRAY(arena, bool, nfa->state_count);
    for (uint32_t i = 0; i < nfa->starts.offsets[nfa->entry_count]; i++) {
        starts[nfa->starts.items[i]] = true;
    }
    return starts;
}

const Nfa *diagram_with_one_start(Arena *arena, const Diagram *diagram) {
    if (diagram->rules) {
        note(arena, "this format has no place for rules or start conditions: it holds what any "
                    "rule matches from the first start");
    }
    return bucket(&diagram->nfa->starts, 0).count == 1 ? diagram->nfa
                                                       : nfa_guarded(arena, diagram->nfa, ALWAYS);
}
