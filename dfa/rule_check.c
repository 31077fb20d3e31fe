#include "dfa/rule_check.h"

#include "base/failure.h"
#include "dfa/paths.h"

// The shortest token on which a rule matches, and the one on which it wins.
typedef struct {
    uint32_t matched_in; // a state, or NONE
    uint32_t winner;     // the rule that wins there
    uint32_t won_in;
} Record;

typedef struct {
    Arena *arena;
    const RuleSet *rules;
    Paths paths;
    const Alphabet *alphabet;
    Record *records; // by rule
} Checker;

static void note_state(const Checker *self, const Dfa *dfa, uint32_t state) {
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Ids matching =
            interned_ids(&dfa->verdicts->rule_lists, dfa_verdict(dfa, state, side));
        for (uint32_t i = 0; i < matching.count; i++) {
            Record *record = &self->records[matching.items[i]];
            if (record->matched_in == NONE) {
                record->matched_in = state;
                record->winner = matching.items[0];
            }
            record->won_in = i == 0 && record->won_in == NONE ? state : record->won_in;
        }
    }
}

// The input that leads to the state, quoted, with the start condition if there is a choice.
static const char *example(const Checker *self, uint32_t state) {
    const Slice spelled = path_text(self->arena, self->alphabet, &self->paths, state);
    const uint32_t entry = self->paths.steps[state].start / SIDE_COUNT;
    return arena_printf(self->arena, "\"%s\"%s%s", abbreviate(self->arena, spelled),
                        entry > 0 ? " in start condition " : "",
                        entry > 0 ? self->rules->conditions.items[entry].name : "");
}

static const char *describe(const Checker *self, uint32_t number) {
    const Rule *rule = rule_numbered(self->rules, number);
    return rule->name ? rule->name
                      : abbreviate(self->arena, source_slice(self->rules->source, rule->span));
}

static void warn_hidden(const Checker *self, uint32_t number) {
    const Source *source = self->rules->source;
    const Span span = rule_numbered(self->rules, number)->span;
    const Record *record = &self->records[number];
    if (record->matched_in == NONE) {
        warn_at(self->arena, source, span,
                "the rule %s can never match: no token fits it, and tokens are never empty",
                describe(self, number));
        return;
    }
    warn_at(self->arena, source, span,
            "the rule %s can never match: earlier rules take all that it matches; for example, %s "
            "goes to the rule %s on line %u",
            describe(self, number), example(self, record->matched_in),
            describe(self, record->winner),
            source_locate(source, rule_numbered(self->rules, record->winner)->span.start).line);
}

void check_rules(Arena *arena, const RuleSet *rules, const Dfa *dfa) {
    Arena *scratch = arena_child(arena);
    const Checker self = {
        scratch, rules,
        shortest_paths(scratch, dfa, (PathOptions){.non_empty = true, .readable = true}),
        dfa->alphabet, NEW_ARRAY(scratch, Record, (size_t)rules->rules.count + 2)};
    for (uint32_t rule = 1; rule <= rules->rules.count + 1; rule++) {
        self.records[rule] = (Record){NONE, 0, NONE};
    }
    for (uint32_t i = 0; i < self.paths.order.count; i++) {
        note_state(&self, dfa, self.paths.order.items[i]);
    }
    for (uint32_t rule = 1; rule <= rules->written_count; rule++) {
        if ((rules->can_reject ? self.records[rule].matched_in : self.records[rule].won_in) ==
            NONE) {
            warn_hidden(&self, rule);
        }
    }
    const uint32_t unmatched =
        rules->must_match_all ? self.records[rules->written_count + 1].won_in : NONE;
    if (unmatched != NONE) {
        const uint32_t end =
            rules->written_count > 0 ? rule_numbered(rules, rules->written_count)->span.start : 0;
        warn_at(scratch, rules->source, (Span){end, end},
                "nodefault is set, but no rule up to this last one matches the input %s",
                example(&self, unmatched));
    }
    arena_destroy(scratch);
}

static uint32_t earliest(Ids matching) {
    return matching.count > 0 ? matching.items[0] : 0;
}

const Dfa *dfa_of_earliest_rules(Arena *arena, const Dfa *dfa) {
    return dfa_judged(arena, dfa, earliest);
}
