#include "codegen/matcher/tokens/simple_tokens.h"

#include "dfa/shape.h"

// The hash table for more keywords than this would crowd the processor's first cache.
enum { MOST_KEYWORDS = 300 };

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    const RuleSet *rules;
    uint32_t start;
    uint32_t name; // the state inside a name
    SimpleTokens *found;
} Finder;

// Where a run of one byte comes to rest, or NONE.
static uint32_t resting_state(const Dfa *dfa, uint32_t state, uint32_t byte) {
    for (uint32_t steps = 0; state != NONE && steps < dfa->state_count; steps++) {
        if (dfa_step(dfa, state, byte) == state) {
            return state;
        }
        state = dfa_step(dfa, state, byte);
    }
    return NONE;
}

// The late letters begin fewest other tokens. NONE if no run of a letter rests.
static uint32_t state_of_names(const Dfa *dfa, uint32_t start) {
    uint32_t state = NONE;
    for (uint32_t letter = 'z'; state == NONE && letter >= 'A';
         letter = letter == 'a' ? 'Z' : letter - 1) {
        state = resting_state(dfa, start, letter);
    }
    return state;
}

static bool acts(const Finder *self, uint32_t rule) {
    return actions_exist(&rule_numbered(self->rules, rule)->actions);
}

// The states that a run leads to from one. None if some of them fails or rejects.
static Ids states_in_run(const Finder *self, uint32_t first, const ByteSet *run, ByteSet *longer) {
    const Dfa *dfa = self->dfa;
    bool *is_seen = NEW_ARRAY(self->arena, bool, dfa->state_count);
    IdVector states = {0};
    PUSH(self->arena, &states, first);
    for (uint32_t i = 0; i < states.count * BYTE_COUNT; i++) {
        const uint32_t state = states.items[i / BYTE_COUNT];
        const uint32_t byte = i % BYTE_COUNT;
        const uint32_t target = dfa_step(dfa, state, byte);
        if (dfa_accepts(dfa, state) == 0 || dfa_looks_ahead(dfa, state) ||
            (target == NONE && byte_set_has(run, byte))) {
            return (Ids){0};
        }
        if (target != NONE && !byte_set_has(run, byte)) {
            byte_set_add(longer, byte);
        } else if (target != NONE && !is_seen[target]) {
            is_seen[target] = true;
            PUSH(self->arena, &states, target);
        }
    }
    return ids_of(&states);
}

// The rule of a piece that begins with the byte. For a word, that of names.
static uint32_t rule_of_piece(const Finder *self, uint32_t byte) {
    SimpleTokens *found = self->found;
    const uint32_t first = dfa_step(self->dfa, self->start, byte);
    const bool is_word = byte_set_has(&found->word, byte);
    const ByteSet run = is_word                             ? found->word
                        : byte_set_has(&found->blank, byte) ? found->blank
                                                            : (ByteSet){0};
    const Ids states =
        first != NONE ? states_in_run(self, first, &run, &found->longer[byte]) : (Ids){0};
    uint32_t rule = states.count > 0 ? dfa_accepts(self->dfa, is_word ? self->name : first) : 0;
    bool has_name = !is_word;
    for (uint32_t i = 0; i < states.count; i++) {
        has_name = has_name || states.items[i] == self->name;
        rule = is_word || dfa_accepts(self->dfa, states.items[i]) == rule ? rule : 0;
    }
    return has_name ? rule : 0;
}

// Whether the CASE_BIT changes nothing among the words, and they stay apart from all else.
static bool ignores_case(const Finder *self) {
    const SimpleTokens *found = self->found;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const bool is_word = byte_set_has(&found->word, byte);
        if (!is_word || !byte_set_has(&found->word, byte ^ CASE_BIT)) {
            continue;
        }
        const uint32_t first = dfa_step(self->dfa, self->start, byte);
        const Ids states = found->rules[byte] != 0
                               ? states_in_run(self, first, &found->word, &(ByteSet){0})
                               : (Ids){0};
        bool does = first == dfa_step(self->dfa, self->start, byte ^ CASE_BIT);
        for (uint32_t i = 0; does && i < states.count * BYTE_COUNT; i++) {
            const uint32_t state = states.items[i / BYTE_COUNT];
            const uint32_t next = i % BYTE_COUNT;
            does = !byte_set_has(&found->word, next) ||
                   !byte_set_has(&found->word, next ^ CASE_BIT) ||
                   dfa_step(self->dfa, state, next) == dfa_step(self->dfa, state, next ^ CASE_BIT);
        }
        if (!does) {
            return false;
        }
    }
    return true;
}

typedef struct {
    uint32_t state;
    uint32_t size;
    uint64_t key;
} Prefix;

// Spells the words that do not come to the state of names. Returns whether they are few enough.
static bool find_keywords(const Finder *self) {
    SimpleTokens *found = self->found;
    const uint32_t fold = found->folds ? CASE_BIT : 0;
    VECTOR(Prefix) prefixes = {0};
    PUSH(self->arena, &prefixes, (Prefix){self->start, 0, 0});
    for (uint32_t done = 0; done < prefixes.count && prefixes.count <= MOST_KEYWORDS * KEY_BYTES;
         done++) {
        const Prefix prefix = prefixes.items[done];
        const uint32_t rule = dfa_accepts(self->dfa, prefix.state);
        if (prefix.size == KEY_BYTES ||
            (prefix.size > 0 && rule != dfa_accepts(self->dfa, self->name))) {
            PUSH(self->arena, &found->keywords,
                 (SimpleKeyword){prefix.key,
                                 prefix.size == KEY_BYTES || acts(self, rule) ? 0 : rule});
        }
        for (uint32_t byte = 0; prefix.size < KEY_BYTES && byte < BYTE_COUNT; byte++) {
            const uint32_t target = dfa_step(self->dfa, prefix.state, byte);
            const bool is_twin = (byte | fold) != byte && byte_set_has(&found->word, byte | fold);
            if (byte_set_has(&found->word, byte) && !is_twin && target != self->name &&
                (prefix.size > 0 || found->rules[byte] != 0)) {
                PUSH(self->arena, &prefixes,
                     (Prefix){target, prefix.size + 1,
                              prefix.key | (uint64_t)(byte | fold) << 8 * prefix.size});
            }
        }
    }
    return prefixes.count <= MOST_KEYWORDS * KEY_BYTES && found->keywords.count <= MOST_KEYWORDS;
}

static bool skips_blanks(const Finder *self) {
    const SimpleTokens *found = self->found;
    bool skips = byte_set_size(&found->blank) > 0;
    for (uint32_t byte = 0; skips && byte < BYTE_COUNT; byte++) {
        const Actions *actions = found->rules[byte] != 0
                                     ? &rule_numbered(self->rules, found->rules[byte])->actions
                                     : NULL;
        skips = !byte_set_has(&found->blank, byte) ||
                (actions && actions->skips && actions->moves.count == 0 &&
                 byte_set_size(&found->longer[byte]) == 0);
    }
    return skips;
}

const SimpleTokens *simple_tokens_find(Arena *arena, const Dfa *dfa, const RuleSet *rules) {
    const uint32_t start = dfa_start(dfa, 0, SIDE_EDGE);
    const Finder self = {
        arena, dfa, rules, start, state_of_names(dfa, start), NEW(arena, SimpleTokens)};
    const uint32_t blanks = resting_state(dfa, start, ' ');
    SimpleTokens *found = self.found;
    if (self.name == NONE || dfa_looks_behind(dfa)) {
        return NULL;
    }
    found->name = dfa_accepts(dfa, self.name);
    found->word = dfa_loop_bytes(dfa, self.name);
    found->blank = blanks != NONE ? dfa_loop_bytes(dfa, blanks) : (ByteSet){0};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (byte_set_has(&found->word, byte) && (byte == 0 || byte_set_has(&found->blank, byte))) {
            return NULL; // a key ends with zeros
        }
        found->rules[byte] = rule_of_piece(&self, byte);
    }
    found->skips_blanks = skips_blanks(&self);
    found->folds = ignores_case(&self);
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const bool passes_for_word = found->folds && !byte_set_has(&found->word, byte) &&
                                     byte_set_has(&found->word, byte ^ CASE_BIT);
        if (found->rules[byte] != 0 && (acts(&self, found->rules[byte]) || passes_for_word)) {
            found->rules[byte] = 0;
        }
    }
    return find_keywords(&self) ? found : NULL;
}
