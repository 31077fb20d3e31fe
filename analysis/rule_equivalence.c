// Two longest-match scanners cut every text alike if each string is given the same rule by both.
#include "analysis/equivalence.h"
#include "analysis/mode_walk.h"
#include "analysis/shared_texts.h"
#include "base/failure.h"
#include "base/slice.h"
#include "dfa/product.h"
#include "frontend/flex/c_code.h"
#include "pipeline/flex_plan.h"
#include "tagged/token_contexts.h"

#define DEFAULT_ENDING "yyterminate();"

// Things of two lists, which correspond where they have the same key.
typedef struct {
    Interner keys;
    IdVector ids[2];
} Pairing;

// Gives the keys that only the second list has those that only the first has, in order. Returns how
// many were so paired. The first `fixed` keys stay as they are.
static uint32_t pair_leftovers(Arena *arena, Pairing *pairing, uint32_t fixed) {
    const uint32_t count = interner_count(&pairing->keys);
    uint32_t *owners = NEW_ARRAY(arena, uint32_t, count); // a bit for each list
    uint32_t *renamed = ids_unset(arena, count);
    for (int list = 0; list < 2; list++) {
        for (uint32_t i = 0; i < pairing->ids[list].count; i++) {
            owners[pairing->ids[list].items[i]] |= 1U << list;
        }
    }
    uint32_t paired = 0;
    for (uint32_t key = 0, spare = fixed; key < count; key++) {
        while (spare < count && owners[spare] != 1) {
            spare++;
        }
        const bool pairs = owners[key] == 2 && key >= fixed && spare < count;
        renamed[key] = pairs ? spare++ : key;
        paired += pairs;
    }
    for (uint32_t i = 0; i < pairing->ids[1].count; i++) {
        pairing->ids[1].items[i] = renamed[pairing->ids[1].items[i]];
    }
    return paired;
}

// The code without its layout, its comments and its outermost braces.
static Slice essence_of(Arena *arena, Slice code) {
    Text essence = {.arena = arena};
    Slice token;
    for (CToken kind; (kind = c_next_token(&code, &token)) != C_END;) {
        text_add_slice(&essence, kind != C_BLANK && kind != C_NEWLINE ? token : (Slice){0});
        text_add(&essence, kind == C_WORD ? " " : "");
    }
    const Slice text = text_slice(&essence);
    const bool braced = slice_starts_with(text, "{") && text.data[text.size - 1] == '}';
    const Slice inner = slice_between(text, braced, text.size - braced);
    return slice_equals(inner, ";") ? slice_of("") : inner;
}

// By rule; and after those, by start condition, what happens at the end of the input.
static const Slice *actions_of(Arena *arena, const FlexFile *file) {
    const RuleSet *rules = file->rules;
    Slice *actions =
        NEW_ARRAY(arena, Slice, (size_t)rules->rules.count + 1 + rules->conditions.count);
    Slice *endings = actions + rules->rules.count + 1;
    Slice action =
        slice_of(rules->must_match_all ? "YY_FATAL_ERROR(\"flex scanner jammed\");" : "ECHO;");
    for (uint32_t rule = rules->written_count + 1; rule <= rules->rules.count; rule++) {
        actions[rule] = action;
    }
    for (uint32_t condition = 0; condition < rules->conditions.count; condition++) {
        endings[condition] = slice_of(DEFAULT_ENDING);
    }
    for (uint32_t i = file->items.count; i-- > 0;) {
        const FlexItem *item = &file->items.items[i];
        if (item->kind != ITEM_CODE && !item->shares_action) {
            action = slice_trim(source_slice(rules->source, item->code));
        }
        actions[item->kind == ITEM_RULE ? item->rule : 0] = action;
        for (uint32_t j = 0; j < item->conditions.count; j++) {
            endings[item->conditions.items[j]] = action;
        }
    }
    return actions;
}

static Ids rules_of_verdict(const Dfa *dfa, const uint32_t *verdict) {
    const Interner *lists = &dfa->verdicts->rule_lists;
    return interner_count(lists) > 0 ? interned_ids(lists, *verdict)
                                     : (Ids){verdict, *verdict != 0};
}

// A verdict means the list of its rules: what each does, and how much of the match it gives back.
static const uint32_t *meanings_of(Arena *arena, Interner *meanings, const FlexPlan *plan,
                                   Ids identities) {
    uint32_t *cuts = NEW_ARRAY(arena, uint32_t, (size_t)identities.count + 1);
    for (uint32_t i = 0; i < plan->contexts.count; i++) {
        const TrailingContext *context = &plan->contexts.items[i];
        const Slice pattern = source_slice(plan->file->rules->source,
                                           rule_numbered(plan->file->rules, context->rule)->span);
        const char *cut =
            arena_printf(arena, "%u/%u %.*s", context->head_length, context->tail_length,
                         context->head ? (int)pattern.size : 0, pattern.data);
        cuts[context->rule] = intern(meanings, slice_of(cut));
    }
    const uint32_t list_count = interner_count(&plan->dfa->verdicts->rule_lists);
    const uint32_t count = list_count > 0 ? list_count : identities.count + 1;
    uint32_t *result = NEW_ARRAY(arena, uint32_t, count);
    IdVector meaning = {0};
    for (uint32_t verdict = 0; verdict < count; verdict++) {
        const Ids rules = rules_of_verdict(plan->dfa, &verdict);
        meaning.count = 0;
        for (uint32_t i = 0; i < rules.count; i++) {
            PUSH(arena, &meaning, identities.items[rules.items[i] - 1]);
            PUSH(arena, &meaning, cuts[rules.items[i]]);
        }
        result[verdict] = intern_ids(meanings, ids_of(&meaning));
    }
    return result;
}

typedef struct {
    FlexPlan plans[2];    // for a rule file, only the DFA is set
    const Slice *code[2]; // by rule, for a flex file
    Pairing actions;
    Pairing endings; // by start condition, for flex files
    Pairing conditions;
    Contestant contestants[2];
    const Nfa *nfas[2]; // of rule files
    bool looks_around;  // so the DFAs are those of tagged/token_contexts.h
    uint32_t shortest;
    Comparison comparison;
} Contest;

// The name of a token that is only skipped or kept is never seen.
static Slice key_of_rule(Arena *arena, const Rule *rule) {
    const Actions *actions = &rule->actions;
    return slice_of(!actions->skips && !actions->keeps
                        ? rule->name
                        : arena_printf(arena, "%s(%s)", actions->moves.count > 0 ? rule->name : "",
                                       actions->skips ? "skip" : "more"));
}

static void load(Arena *arena, Contest *contest, int list, const Input *input) {
    const RuleSet *rules = NULL;
    if (input->kind == INPUT_FLEX) {
        contest->plans[list] = flex_plan_make(arena, input_flex_file(arena, input));
        rules = contest->plans[list].file->rules;
        contest->code[list] = actions_of(arena, contest->plans[list].file);
    } else {
        contest->nfas[list] = nfa_of_text(arena, input);
        contest->looks_around |= contest->nfas[list]->ignores_lookaround;
        rules = contest->nfas[list]->origin;
    }
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        const Slice key = contest->code[list] ? essence_of(arena, contest->code[list][rule])
                                              : key_of_rule(arena, rule_numbered(rules, rule));
        PUSH(arena, &contest->actions.ids[list], intern(&contest->actions.keys, key));
    }
    for (uint32_t i = 0; i < rules->conditions.count; i++) {
        PUSH(arena, &contest->conditions.ids[list],
             intern(&contest->conditions.keys, slice_of(rules->conditions.items[i].name)));
        if (contest->code[list]) {
            const Slice ending = essence_of(arena, contest->code[list][rules->rules.count + 1 + i]);
            PUSH(arena, &contest->endings.ids[list], intern(&contest->endings.keys, ending));
        }
    }
    contest->comparison.rules[list] = rules;
}

static const Dfa *dfa_of_rule_file(Arena *arena, const Contest *contest, int list,
                                   const Minimizer *minimizer) {
    const Nfa *nfa = contest->nfas[list];
    nfa = contest->looks_around ? nfa_of_tokens_in_context(arena, nfa, true) : nfa;
    return minimal_dfa(arena, nfa_on_shared_texts(arena, nfa, contest->nfas),
                       contest->looks_around ? (SubsetOptions){0} : TOKEN_OPTIONS, minimizer);
}

// The symbols are bytes, and perhaps the brackets around the token.
static void spell_witness(Arena *arena, Comparison *comparison, Ids symbols) {
    Text parts[] = {{.arena = arena}, {.arena = arena}, {.arena = arena}};
    size_t part = 0;
    for (uint32_t i = 0; i < symbols.count; i++) {
        if (symbols.items[i] < BYTE_COUNT) {
            text_add_byte(&parts[part], (char)symbols.items[i]);
        } else {
            part = symbols.items[i] == SYMBOL_TOKEN_START ? 1 : 2;
        }
    }
    comparison->witness = text_slice(&parts[part > 0]);
    comparison->text_before = part > 0 ? text_slice(&parts[0]) : (Slice){0};
    comparison->text_after = text_slice(&parts[2]);
}

static void compare_entries(Arena *arena, Contest *contest, const uint32_t entries[2],
                            Side before) {
    for (int i = 0; i < 2; i++) {
        contest->contestants[i].start = dfa_start(contest->plans[i].dfa, entries[i], before);
    }
    const Witness witness = dfa_difference(arena, contest->contestants, true).first;
    if (!witness.found || witness.symbols.count >= contest->shortest) {
        return;
    }
    Comparison *comparison = &contest->comparison;
    contest->shortest = witness.symbols.count;
    comparison->equivalent = false;
    spell_witness(arena, comparison, ids_of(&witness.symbols));
    comparison->condition = contest->plans[0].file || comparison->rules[0]->has_modes
                                ? comparison->rules[0]->conditions.items[entries[0]].name
                                : NULL;
    comparison->before = before;
    comparison->after = witness.after;
    for (int i = 0; i < 2; i++) {
        const Ids rules = rules_of_verdict(contest->plans[i].dfa, &witness.verdicts[i]);
        comparison->accepts[i] = rules.count > 0;
        comparison->picked[i] = rules.count > 0 ? rules.items[0] : 0;
        comparison->actions[i] =
            contest->code[i] ? contest->code[i][comparison->picked[i]] : (Slice){0};
    }
    const IdVector *ids = contest->actions.ids;
    comparison->same_action =
        comparison->accepts[0] && comparison->accepts[1] &&
        ids[0].items[comparison->picked[0] - 1] == ids[1].items[comparison->picked[1] - 1];
}

// The end of the input is the shortest witness of all.
static void compare_endings(Contest *contest, const uint32_t entries[2]) {
    const IdVector *ids = contest->endings.ids;
    Comparison *comparison = &contest->comparison;
    if (ids[0].count == 0 || contest->shortest == 0 ||
        ids[0].items[entries[0]] == ids[1].items[entries[1]]) {
        return;
    }
    contest->shortest = 0;
    *comparison =
        (Comparison){.by_rules = true,
                     .witness = slice_of(""),
                     .at_end = true,
                     .rules = {comparison->rules[0], comparison->rules[1]},
                     .condition = comparison->rules[0]->conditions.items[entries[0]].name};
    for (int i = 0; i < 2; i++) {
        comparison->actions[i] =
            contest->code[i][comparison->rules[i]->rules.count + 1 + entries[i]];
    }
}

static bool picks_differ(Arena *arena, void *judge, const uint32_t entries[2]) {
    Contest *contest = judge;
    const bool looks_behind =
        dfa_looks_behind(contest->plans[0].dfa) || dfa_looks_behind(contest->plans[1].dfa);
    for (Side side = 0; side < (looks_behind ? SIDE_COUNT : 1); side++) {
        compare_entries(arena, contest, entries, side);
    }
    return !contest->comparison.equivalent;
}

static void compare_conditions(Arena *arena, Contest *contest) {
    const IdVector *ids = contest->conditions.ids;
    if (contest->nfas[0] && contest->nfas[1] &&
        (rules_act(contest->nfas[0]->origin) || rules_act(contest->nfas[1]->origin))) {
        walk_modes(arena, &(ModeWalk){{contest->nfas[0], contest->nfas[1]},
                                      {contest->plans[0].dfa, contest->plans[1].dfa},
                                      picks_differ,
                                      contest,
                                      &contest->comparison});
        return;
    }
    for (uint32_t right = 0; right < ids[1].count; right++) {
        // The first list's keys are its own numbers.
        const uint32_t entries[] = {ids[1].items[right], right};
        if (entries[0] < ids[0].count) {
            compare_endings(contest, entries);
            picks_differ(arena, contest, entries);
        }
    }
    if (ids[0].count != ids[1].count) {
        note(arena,
             "one file has more start conditions than the other; the extra ones are not compared");
    }
}

Comparison compare_rules(Arena *arena, const Input inputs[2], const Minimizer *minimizer) {
    Contest contest = {.actions = {.keys = interner_make(arena)},
                       .endings = {.keys = interner_make(arena)},
                       .conditions = {.keys = interner_make(arena)},
                       .shortest = NONE,
                       .comparison = {.equivalent = true, .by_rules = true}};
    RESERVE(arena, &contest.actions.ids[0], 1);
    RESERVE(arena, &contest.actions.ids[1], 1);
    intern(&contest.endings.keys, essence_of(arena, slice_of(DEFAULT_ENDING)));
    load(arena, &contest, 0, &inputs[0]);
    load(arena, &contest, 1, &inputs[1]);
    const uint32_t edited = inputs[0].kind == INPUT_FLEX
                                ? pair_leftovers(arena, &contest.actions, 0) +
                                      pair_leftovers(arena, &contest.conditions, 0) +
                                      pair_leftovers(arena, &contest.endings, 1)
                                : 0;
    if (edited > 0) {
        note(arena, "actions and start conditions whose text differs are paired in order (%u)",
             edited);
    }
    Interner meanings = interner_make(arena);
    intern_ids(&meanings, (Ids){0});
    for (int i = 0; i < 2; i++) {
        if (contest.nfas[i]) {
            contest.plans[i].dfa = dfa_of_rule_file(arena, &contest, i, minimizer);
        }
        contest.contestants[i] = (Contestant){
            contest.plans[i].dfa, NONE,
            meanings_of(arena, &meanings, &contest.plans[i], ids_of(&contest.actions.ids[i]))};
    }
    compare_conditions(arena, &contest);
    return contest.comparison;
}
