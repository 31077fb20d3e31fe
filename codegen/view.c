#include "codegen/view.h"

#include "dfa/edges.h"
#include "nfa/builder.h"

// No format can say "no states", so the empty language is shown by its dead state.
static const Nfa *dead_state_alone(Arena *arena, const Alphabet *alphabet) {
    NfaBuilder builder = builder_make(arena, alphabet, NULL);
    builder_start(&builder, 0, builder_states(&builder, 1));
    return builder_finish(&builder);
}

View view_of_stage(Arena *arena, const Pipeline *pipeline, Stage stage, bool with_rules) {
    View view = {pipeline->nfa, NULL, with_rules ? pipeline->rules : NULL};
    if (stage != STAGE_NFA) {
        view.nfa = dfa_as_nfa(arena, stage == STAGE_DFA ? pipeline->dfa : pipeline->minimal.dfa);
    }
    if (view.nfa->state_count == 0) {
        view = (View){dead_state_alone(arena, view.nfa->alphabet), NULL, NULL};
    }
    return view;
}

void view_add_name(Text *text, const View *view, uint32_t state) {
    if (view->names) {
        text_add_slice(text, interned(view->names, state));
    } else {
        text_add_number(text, state);
    }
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

bool *view_starts(Arena *arena, const View *view) {
    const Nfa *nfa = view->nfa;
    bool *starts = NEW_ARRAY(arena, bool, nfa->state_count);
    for (uint32_t i = 0; i < nfa->starts.offsets[nfa->entry_count]; i++) {
        starts[nfa->starts.items[i]] = true;
    }
    return starts;
}
