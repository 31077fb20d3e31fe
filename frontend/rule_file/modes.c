#include "frontend/rule_file/modes.h"

#include "base/failure.h"
#include "base/graphs/graph.h"
#include "base/suggest.h"
#include "frontend/refusals.h"

#include <string.h>

#define FAIL_AT(self, text, ...)                                                            \
    fail_at((self)->arena, (self)->rules->source, source_span((self)->rules->source, text), \
            __VA_ARGS__)

static uint32_t declare(Modes *self, Slice name, Span span) {
    const uint32_t mode = intern(&self->names, name);
    if (mode == self->conditions.count) {
        PUSH(self->arena, &self->conditions, (Condition){.name = arena_string(self->arena, name)});
        PUSH(self->arena, &self->mentions, span);
    }
    return mode;
}

Modes modes_make(Arena *arena, RuleSet *rules) {
    Modes self = {.arena = arena, .rules = rules, .names = interner_make(arena)};
    PUSH(arena, &self.current, declare(&self, slice_of("MAIN"), (Span){0, 0}));
    return self;
}

// Empty at the end.
static Slice take_word(Slice *rest) {
    *rest = slice_from(*rest, MIN(strspn(rest->data, " \t"), rest->size));
    const Slice word = {rest->data, MIN(strcspn(rest->data, " \t"), rest->size)};
    *rest = slice_from(*rest, word.size);
    return word;
}

void modes_enter(Modes *self, Slice names) {
    self->rules->has_modes = true;
    self->current.count = 0;
    for (Slice name; (name = take_word(&names)).size > 0 || self->current.count == 0;) {
        if (!slice_is_identifier(name)) {
            FAIL_AT(self, name,
                    "expected the names of modes with blanks between, as in '%%mode MAIN TEXT'");
        }
        const uint32_t mode = declare(self, name, source_span(self->rules->source, name));
        PUSH(self->arena, &self->current, mode);
    }
    self->current.count = ids_sort_distinct(self->current.items, self->current.count).count;
}

void modes_add_rule(Modes *self) {
    for (uint32_t i = 0; i < self->current.count; i++) {
        PUSH(self->arena, &self->conditions.items[self->current.items[i]].rules,
             self->rules->rules.count);
    }
}

void modes_check_actions(const Modes *self, Slice text) {
    const char *close = text.size > 0 ? memchr(text.data, ')', text.size) : NULL;
    if (text.size > 0 && !close) {
        FAIL_AT(self, slice_between(text, 0, 1), "expected ')' to close these actions");
    }
    if (close && close != text.data + text.size - 1) {
        FAIL_AT(self, slice_from(text, (size_t)(close + 1 - text.data)),
                "expected blanks between the actions and the pattern");
    }
}

static uint32_t mode_named(const Modes *self, Slice name, Slice verb) {
    if (name.size == 0) {
        FAIL_AT(self, verb, "expected a mode after this, as in '%.*s MAIN'", SLICE_ARGUMENTS(verb));
    }
    if (!interner_has(&self->names, name)) {
        Suggestion suggestion = {.typed = name};
        for (uint32_t mode = 0; mode < self->conditions.count; mode++) {
            suggestion_offer(&suggestion, self->conditions.items[mode].name);
        }
        FAIL_AT(self, name, "unknown mode '%s': no %%mode line names it%s",
                abbreviate(self->arena, name), suggestion_text(self->arena, &suggestion, ""));
    }
    return interner_find(&self->names, name);
}

// action: 'skip' | 'more' | 'pop' | 'push' MODE | 'goto' MODE
static void read_action(Modes *self, Slice text, Actions *actions) {
    static const char *const verbs[] = {"skip", "more", "push", "pop", "goto", NULL};
    const Slice verb = take_word(&text);
    if (!slice_is_one_of(verb, verbs)) {
        Suggestion suggestion = {.typed = verb};
        for (const char *const *known = verbs; *known; known++) {
            suggestion_offer(&suggestion, *known);
        }
        FAIL_AT(self, verb, "expected an action: skip, more, push MODE, pop or goto MODE%s",
                suggestion_text(self->arena, &suggestion, ""));
    }
    if (slice_equals(verb, "skip") || slice_equals(verb, "more")) {
        *(slice_equals(verb, "skip") ? &actions->skips : &actions->keeps) = true;
        if (actions->skips && actions->keeps) {
            FAIL_AT(self, verb, "skip drops the text and more keeps it, so a rule can do only one");
        }
    } else if (slice_equals(verb, "pop")) {
        PUSH(self->arena, &actions->moves, (Move){MOVE_POP, 0});
    } else {
        const uint32_t mode = mode_named(self, take_word(&text), verb);
        PUSH(self->arena, &actions->moves,
             (Move){slice_equals(verb, "push") ? MOVE_PUSH : MOVE_GOTO, mode});
    }
    const Slice extra = take_word(&text);
    if (extra.size > 0) {
        FAIL_AT(self, extra, "expected ',' or ')' after an action");
    }
}

typedef struct {
    Modes *modes;
    Actions *actions;
} Reading;

// actions: '(' action {',' action} ')'
static void read_actions(Arena *arena, void *data) {
    Modes *self = ((const Reading *)data)->modes;
    Actions *actions = ((const Reading *)data)->actions;
    (void)arena;
    for (Slice rest = source_slice(self->rules->source, actions->span); rest.size > 1;) {
        const Slice action = {rest.data + 1, strcspn(rest.data + 1, ",)")};
        read_action(self, action, actions);
        rest = slice_from(rest, MIN(action.size + 1, rest.size));
    }
    self->rules->has_modes = self->rules->has_modes || actions->moves.count > 0;
}

static void warn_of_idle_modes(const Modes *self) {
    const uint32_t count = self->conditions.count;
    Arcs moves = {0};
    for (uint32_t mode = 0; mode < count; mode++) {
        const IdVector *active = &self->conditions.items[mode].rules;
        for (uint32_t i = 0; i < active->count; i++) {
            const Actions *actions = &rule_numbered(self->rules, active->items[i])->actions;
            for (uint32_t j = 0; j < actions->moves.count; j++) {
                arcs_add(self->arena, &moves, mode, actions->moves.items[j].mode);
            }
        }
    }
    bool *is_entered = NEW_ARRAY(self->arena, bool, count);
    const Buckets successors = graph_of_arcs(self->arena, &moves, count);
    is_entered[0] = true;
    mark_reachable(self->arena, &successors, is_entered, count);
    for (uint32_t mode = 0; mode < count; mode++) {
        const Condition *own = &self->conditions.items[mode];
        if (!is_entered[mode] || own->rules.count == 0) {
            warn_at(self->arena, self->rules->source, self->mentions.items[mode], "the mode %s %s",
                    own->name,
                    own->rules.count == 0 ? "has no rule"
                                          : "cannot be entered: no push or goto leads to it from "
                                            "MAIN, so only set_mode can");
        }
    }
}

void modes_finish(Modes *self) {
    RuleSet *rules = self->rules;
    for (uint32_t i = 0; i < rules->rules.count; i++) {
        Rule *rule = &rules->rules.items[i];
        if (!attempt(self->arena, read_actions, &(Reading){self, &rule->actions})) {
            rule->actions = (Actions){0};
            if (!rule->is_refused) {
                rules_refuse(rules, i + 1);
            }
        }
    }
    if (rules->has_modes) {
        rules->conditions.count = 0;
        for (uint32_t mode = 0; mode < self->conditions.count; mode++) {
            PUSH(self->arena, &rules->conditions, self->conditions.items[mode]);
        }
        warn_of_idle_modes(self);
    }
}

bool mode_stack_follow(ModeStack *stack, const Actions *actions, uint32_t depth) {
    for (uint32_t i = 0; i < actions->moves.count; i++) {
        const Move move = actions->moves.items[i];
        if (move.kind == MOVE_PUSH && stack->count == depth) {
            return false;
        }
        if (move.kind == MOVE_PUSH) {
            stack->saved[stack->count++] = stack->mode;
        }
        stack->mode = move.kind != MOVE_POP ? move.mode
                      : stack->count > 0    ? stack->saved[--stack->count]
                                            : stack->mode;
    }
    return true;
}
