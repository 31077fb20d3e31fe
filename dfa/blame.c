// A DFA is large because many NFA states come and go independently. So a sample of the subsets
// shows the cause: the states that are in some of them but not in all.
#include "dfa/blame.h"

#include <string.h>

// Subsets to look at. More would blame more surely, and delay the error.
enum { SAMPLE_SIZE = 512 };

// Scores each state by how evenly it divides the sample, and returns the mean subset size.
static uint64_t score_states(const Nfa *nfa, const uint32_t *originals, SubsetStore *subsets,
                             uint32_t *scores) {
    const uint32_t count = subset_store_count(subsets);
    const uint32_t sample_size = MIN(count, SAMPLE_SIZE);
    uint64_t members = 0;
    memset(scores, 0, nfa->state_count * sizeof *scores);
    for (uint32_t i = 0; i < sample_size; i++) {
        // Even spacing would fall in step with the binary patterns of a blow-up.
        const uint32_t number = sample_size < count ? (uint32_t)(hash_mix(1, i) % count) : i;
        const Ids states = subset_store_get(subsets, number).states;
        members += states.count;
        for (uint32_t j = 0; j < states.count; j++) {
            scores[originals ? originals[states.items[j]] : states.items[j]]++;
        }
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        scores[state] = MIN(scores[state], sample_size - MIN(scores[state], sample_size));
    }
    return members / sample_size;
}

// A stretch of states that belong to one rule.
typedef struct {
    uint32_t first;
    uint32_t end;
    uint64_t score;
} Suspect;

// Thompson's construction numbers each rule's states together, with the accepting one second.
static Suspect worst_rule(const Nfa *nfa, const uint32_t *scores) {
    Suspect worst = {0};
    Suspect current = {0};
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        if (state + 1 < nfa->state_count && nfa->rules[state + 1] != 0) {
            current = (Suspect){.first = state};
        }
        current.end = state + 1;
        current.score += scores[state];
        worst = current.score >= worst.score && current.score > 0 ? current : worst;
    }
    return worst;
}

// The span that covers the rule's states that vary most, or failing that all that vary.
static Span worst_span(const Nfa *nfa, const uint32_t *scores, Suspect rule) {
    const uint32_t accept = rule.first + 1; // its span is the whole rule
    uint32_t top = 0;
    for (uint32_t state = accept + 1; state < rule.end; state++) {
        top = nfa->spans[state].end > 0 ? MAX(top, scores[state]) : top;
    }
    Span cover = {NONE, 0};
    for (uint32_t state = accept + 1; state < rule.end; state++) {
        const Span span = nfa->spans[state];
        if (top > 0 && scores[state] * 2 >= top && span.end > 0) {
            cover = (Span){MIN(cover.start, span.start), MAX(cover.end, span.end)};
        }
    }
    return cover.start != NONE ? cover : nfa->spans[rule.first];
}

// The rule of the user's that holds these states, or NULL.
static const Rule *rule_of(const Nfa *nfa, Suspect suspect) {
    const uint32_t number = suspect.end - suspect.first > 1 ? nfa->rules[suspect.first + 1] : 0;
    const RuleSet *rules = nfa->origin;
    if (number == 0 || number > rules->rules.count) {
        return NULL;
    }
    const Rule *rule = rule_numbered(rules, number);
    const Span root = rules->tree.nodes.items[rule->root].span;
    return memcmp(&root, &nfa->spans[suspect.first], sizeof root) == 0 ? rule : NULL;
}

void blame_budget(Diagnostic *failure, const Nfa *nfa, const uint32_t *originals,
                  SubsetStore *subsets, uint32_t *counts) {
    if (failure->problem != PROBLEM_BUDGET || !nfa->origin || subset_store_count(subsets) == 0) {
        return;
    }
    const bool overlapping = score_states(nfa, originals, subsets, counts) > 2;
    const Suspect suspect = worst_rule(nfa, counts);
    if (suspect.score == 0) {
        return;
    }
    const Rule *rule = rule_of(nfa, suspect);
    const bool named = rule && rule->name;
    diagnostic_add(failure, "\nMost of the states come from the marked part%s%.60s. %s",
                   named ? " of rule " : "", named ? rule->name : "",
                   overlapping
                       ? "It can be entered at many places at once, and the DFA must remember "
                         "them all. A smaller count would help, or keeping what comes before "
                         "it from matching the same characters."
                       : "It is simply long: a smaller count, or a plain * or + with a length "
                         "check in your code, would help.");
    diagnostic_point(failure, nfa->origin->source, worst_span(nfa, counts, suspect));
}
