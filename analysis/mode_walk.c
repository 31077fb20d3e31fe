#include "analysis/mode_walk.h"

#include "base/failure.h"
#include "dfa/paths.h"
#include "dfa/product.h"
#include "engine/tokens.h"
#include "tagged/token_contexts.h"

#include <string.h>

// Where both files do the same with their stacks, the pairs of modes are all that matters. The top
// of the stacks is followed too, to find a text that shows a difference in that.
enum { KEPT_MODES = 2 };

typedef struct {
    uint32_t modes[2];
    uint32_t counts[2];
    uint32_t saved[2][KEPT_MODES];
} Stacks;

// How the walk came to some stacks.
typedef struct {
    uint32_t parent;
    Slice token;
} Arrival;

typedef struct {
    Arena *arena;
    const ModeWalk *walk;
    const RuleSet *rules[2];
    Interner reached; // Stacks
    VECTOR(Arrival) arrivals;
    Interner compared; // pairs of modes
    IdVector hidden;   // pairs that a token only passed through, and where
    Comparison unlike; // the first actions that were found to differ
    uint32_t unlike_at;
} Walker;

static Slice text_leading_to(const Walker *self, uint32_t id, const char *gap,
                             const Comparison *found) {
    VECTOR(Slice) tokens = {0};
    for (; id != 0; id = self->arrivals.items[id].parent) {
        PUSH(self->arena, &tokens, self->arrivals.items[id].token);
    }
    Text text = {.arena = self->arena};
    text_add(&text, tokens.count == 0 ? gap : "");
    while (tokens.count > 0) {
        text_add_slice(&text, POP(&tokens));
        text_add(&text, gap);
    }
    text_add_slice(&text, found->text_before);
    text_add_slice(&text, found->witness);
    text_add_slice(&text, found->text_after);
    return text_slice(&text);
}

static bool scans_differ(const Walker *self, Tokens scanners[2], Slice text) {
    tokens_begin(&scanners[0], text);
    tokens_begin(&scanners[1], text);
    for (;;) {
        Token tokens[2];
        const bool goes_on = tokens_next(&scanners[0], &tokens[0]);
        const bool so_does_other = tokens_next(&scanners[1], &tokens[1]);
        if (!goes_on || !so_does_other) {
            return goes_on != so_does_other;
        }
        const char *names[2];
        for (int i = 0; i < 2; i++) {
            names[i] =
                tokens[i].rule != 0 ? rule_numbered(self->rules[i], tokens[i].rule)->name : "";
        }
        if (tokens[0].start != tokens[1].start || tokens[0].end != tokens[1].end ||
            strcmp(names[0], names[1]) != 0) {
            return true;
        }
    }
}

// Tokens that stand together may run into one, so a few gaps between them are tried.
static void finish_witness(const Walker *self, uint32_t id) {
    static const char *const gaps[] = {"", " ", "\n", "a", ";"};
    Comparison *comparison = self->walk->comparison;
    Tokens scanners[2];
    for (int i = 0; i < 2; i++) {
        scanners[i] = tokens_make(self->arena, self->walk->nfas[i], ONLY_GROUP_0, false, NULL);
    }
    size_t gap = 0;
    while (gap < COUNT_OF(gaps) &&
           !scans_differ(self, scanners, text_leading_to(self, id, gaps[gap], comparison))) {
        gap++;
    }
    const Slice text = text_leading_to(self, id, gaps[gap % COUNT_OF(gaps)], comparison);
    comparison->token = comparison->witness;
    comparison->witness = text;
    for (int i = 0; i < 2; i++) {
        const uint32_t rule = comparison->picked[i];
        comparison->actions[i] =
            rule != 0 ? source_slice(self->rules[i]->source,
                                     rule_numbered(self->rules[i], rule)->actions.span)
                      : (Slice){0};
    }
}

static bool picks_differ(Walker *self, const uint32_t modes[2], uint32_t id) {
    const uint32_t count = interner_count(&self->compared);
    if (intern_ids(&self->compared, (Ids){modes, 2}) < count ||
        !self->walk->picks_differ(self->arena, self->walk->judge, modes)) {
        return false;
    }
    finish_witness(self, id);
    return true;
}

static void follow(Stacks *stacks, int side, const Actions *actions) {
    for (uint32_t i = 0; i < actions->moves.count; i++) {
        uint32_t saved[KEPT_MODES + 1] = {0};
        memcpy(saved, stacks->saved[side], sizeof stacks->saved[side]);
        ModeStack stack = {stacks->modes[side], stacks->counts[side], saved};
        mode_stack_follow(
            &stack, &(Actions){.moves = {.items = actions->moves.items + i, .count = 1}}, NONE);
        const uint32_t dropped = stack.count > KEPT_MODES;
        stacks->modes[side] = stack.mode;
        stacks->counts[side] = stack.count - dropped;
        memset(stacks->saved[side], 0, sizeof stacks->saved[side]);
        memcpy(stacks->saved[side], saved + dropped, stacks->counts[side] * sizeof *saved);
    }
}

// If so, notes the modes that they pass through.
static bool moves_are_alike(Walker *self, const Actions *actions[2], uint32_t id) {
    bool are_alike = actions[0]->moves.count == actions[1]->moves.count;
    for (uint32_t i = 0; are_alike && i < actions[0]->moves.count; i++) {
        are_alike = actions[0]->moves.items[i].kind == actions[1]->moves.items[i].kind;
        if (are_alike && actions[0]->moves.items[i].kind != MOVE_POP) {
            PUSH(self->arena, &self->hidden, actions[0]->moves.items[i].mode);
            PUSH(self->arena, &self->hidden, actions[1]->moves.items[i].mode);
            PUSH(self->arena, &self->hidden, id);
        }
    }
    return are_alike;
}

static uint32_t arrive(Walker *self, Stacks stacks, uint32_t parent, Slice token) {
    const uint32_t id = intern(&self->reached, (Slice){(const char *)&stacks, sizeof stacks});
    if (id == self->arrivals.count) {
        PUSH(self->arena, &self->arrivals, (Arrival){parent, token});
    }
    return id;
}

// Where rules look around, the token stands between two brackets.
static Slice token_of_symbols(Arena *arena, IdVector symbols) {
    Text token = {.arena = arena};
    for (uint32_t i = 0; i < symbols.count && symbols.items[i] != SYMBOL_TOKEN_END; i++) {
        if (symbols.items[i] == SYMBOL_TOKEN_START) {
            token = (Text){.arena = arena};
        } else {
            text_add_byte(&token, (char)symbols.items[i]);
        }
    }
    return text_slice(&token);
}

static void take_token(Walker *self, uint32_t id, Stacks stacks, const uint32_t picked[2],
                       Slice token) {
    const Actions *actions[] = {&rule_numbered(self->rules[0], picked[0])->actions,
                                &rule_numbered(self->rules[1], picked[1])->actions};
    const char *mode =
        self->rules[0]->has_modes ? self->rules[0]->conditions.items[stacks.modes[0]].name : "MAIN";
    follow(&stacks, 0, actions[0]);
    follow(&stacks, 1, actions[1]);
    if (!moves_are_alike(self, actions, arrive(self, stacks, id, token)) &&
        self->unlike_at == NONE) {
        self->unlike_at = id;
        self->unlike = (Comparison){.by_rules = true,
                                    .witness = token,
                                    .accepts = {true, true},
                                    .rules = {self->rules[0], self->rules[1]},
                                    .picked = {picked[0], picked[1]},
                                    .condition = mode};
    }
}

// Of the rules with one name, only some take the same tokens in both files.
static void take_shared_token(Walker *self, uint32_t id, Stacks stacks, const uint32_t picked[2]) {
    Witness witness = {0};
    for (Side before = 0; !witness.found && before < SIDE_COUNT; before++) {
        const Dfa *const *dfas = self->walk->dfas;
        const Contestant contestants[] = {
            {dfas[0], dfa_start(dfas[0], stacks.modes[0], before), NULL},
            {dfas[1], dfa_start(dfas[1], stacks.modes[1], before), NULL}};
        witness = dfa_meeting(self->arena, contestants, picked);
    }
    if (witness.found) {
        take_token(self, id, stacks, picked, token_of_symbols(self->arena, witness.symbols));
    }
}

// The files pick alike here, so the second has a rule of that name, unless neither name is seen.
static void take_rule(Walker *self, uint32_t id, Stacks stacks, uint32_t rule, Slice token) {
    const Rule *first = rule_numbered(self->rules[0], rule);
    for (uint32_t other = 1; other <= self->rules[1]->rules.count; other++) {
        const Rule *second = rule_numbered(self->rules[1], other);
        if (strcmp(first->name, second->name) != 0) {
            continue;
        }
        if (self->rules[1]->has_namesakes &&
            first->actions.moves.count + second->actions.moves.count > 0) {
            take_shared_token(self, id, stacks, (uint32_t[]){rule, other});
        } else if (ids_find_sorted(ids_of(&self->rules[1]->conditions.items[stacks.modes[1]].rules),
                                   other) != NONE) {
            take_token(self, id, stacks, (uint32_t[]){rule, other}, token);
        }
    }
}

// Takes the shortest token of each rule.
static void expand(Walker *self, uint32_t id, Stacks stacks) {
    Dfa dfa = *self->walk->dfas[0];
    dfa.starts += (size_t)stacks.modes[0] * SIDE_COUNT;
    dfa.entry_count = 1;
    Arena *scratch = arena_child(self->arena);
    const Paths paths =
        shortest_paths(scratch, &dfa, (PathOptions){.non_empty = true, .readable = true});
    bool *is_taken = NEW_ARRAY(scratch, bool, (size_t)self->rules[0]->rules.count + 1);
    spend_steps(self->arena, dfa_transition_count(&dfa));
    for (uint32_t i = 0; i < paths.order.count * SIDE_COUNT; i++) {
        const uint32_t state = paths.order.items[i / SIDE_COUNT];
        const uint32_t rule = dfa_verdict(&dfa, state, i % SIDE_COUNT);
        if (rule != 0 && !is_taken[rule]) {
            is_taken[rule] = true;
            take_rule(self, id, stacks, rule,
                      token_of_symbols(self->arena, path_symbols(self->arena, &paths, state)));
        }
    }
    arena_destroy(scratch);
}

void walk_modes(Arena *arena, const ModeWalk *walk) {
    Walker self = {.arena = arena,
                   .walk = walk,
                   .rules = {walk->nfas[0]->origin, walk->nfas[1]->origin},
                   .reached = interner_make(arena),
                   .compared = interner_make(arena),
                   .unlike_at = NONE};
    arrive(&self, (Stacks){0}, NONE, slice_of(""));
    for (uint32_t id = 0, passed = 0; id < self.arrivals.count; id++) {
        Stacks stacks;
        memcpy(&stacks, interned(&self.reached, id).data, sizeof stacks);
        if (picks_differ(&self, stacks.modes, id)) {
            return;
        }
        expand(&self, id, stacks);
        for (; id + 1 == self.arrivals.count && passed < self.hidden.count; passed += 3) {
            const uint32_t *pair = self.hidden.items + passed;
            const bool is_new =
                !interner_has(&self.compared, (Slice){(const char *)pair, 2 * sizeof *pair});
            if (is_new) {
                arrive(&self, (Stacks){.modes = {pair[0], pair[1]}}, pair[2], slice_of(""));
            }
        }
    }
    if (self.unlike_at != NONE) {
        *walk->comparison = self.unlike;
        finish_witness(&self, self.unlike_at);
    }
}
