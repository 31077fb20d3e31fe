#include "report/formats/picture.h"

#include "report/formats/labels.h"

const uint32_t *state_columns(Arena *arena, const Nfa *nfa) {
    uint32_t *columns = ids_unset(arena, nfa->state_count);
    IdVector queue = {0};
    for (uint32_t i = 0; i < nfa->starts.offsets[nfa->entry_count]; i++) {
        columns[nfa->starts.items[i]] = 0;
        PUSH(arena, &queue, nfa->starts.items[i]);
    }
    for (uint32_t done = 0; done < queue.count; done++) {
        const uint32_t state = queue.items[done];
        FOR_EACH_EDGE (edge, nfa, state) {
            if (columns[edge->target] == NONE) {
                columns[edge->target] = columns[state] + 1;
                PUSH(arena, &queue, edge->target);
            }
        }
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        columns[state] = MIN(columns[state], queue.count > 0 ? columns[LAST(&queue)] + 1 : 0);
    }
    return columns;
}

Arrows arrows_of(Arena *arena, const Nfa *nfa) {
    Arrows arrows = {0};
    uint32_t *latest = ids_unset(arena, nfa->state_count); // by target
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            uint32_t *arrow = &latest[edge->target];
            if (*arrow >= arrows.count || arrows.items[*arrow].source != state) {
                *arrow = arrows.count;
                PUSH(arena, &arrows, (Arrow){state, edge->target, {.arena = arena}});
            }
            Text *label = &arrows.items[*arrow].label;
            text_add(label, label->size > 0 ? ", " : "");
            add_edge_label(label, nfa, edge->label);
        }
    }
    return arrows;
}

Slice state_caption(Arena *arena, const Diagram *diagram, uint32_t state) {
    Text caption = {.arena = arena};
    diagram_add_name(&caption, diagram, state);
    if (diagram->rules && diagram->nfa->rules[state] != 0) {
        text_add(&caption, " ");
        add_rule_name(&caption, diagram->rules, diagram->nfa->rules[state]);
        const Span actions =
            rule_numbered(diagram->rules, diagram->nfa->rules[state])->actions.span;
        text_add_slice(&caption, actions.end > actions.start
                                     ? source_slice(diagram->rules->source, actions)
                                     : (Slice){0});
    }
    return text_slice(&caption);
}
