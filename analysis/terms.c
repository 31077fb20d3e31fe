#include "analysis/terms.h"

// How deep common beginnings and endings are taken out of a choice.
enum { MAX_FACTORING_DEPTH = 24 };

static void append(Terms *terms, IdVector *list, Ids items) {
    for (uint32_t i = 0; i < items.count; i++) {
        PUSH(terms->arena, list, items.items[i]);
    }
}

// Spends the key.
static uint32_t make(Terms *terms, IdVector *key) {
    const TermKind kind = key->items[0];
    const bool lone = key->count == 2 && (kind == TERM_SEQUENCE || kind == TERM_CHOICE);
    const uint32_t term = lone ? key->items[1] : intern_ids(&terms->keys, ids_of(key));
    if (term == terms->facts.count) {
        TermFacts facts = {kind == TERM_SEQUENCE ? 0 : 1,
                           kind == TERM_SEQUENCE || kind == TERM_STAR};
        for (uint32_t i = 1; kind != TERM_SET && i < key->count; i++) {
            const TermFacts part = terms->facts.items[key->items[i]];
            facts.size += part.size + (kind == TERM_CHOICE);
            facts.nullable = kind == TERM_SEQUENCE ? facts.nullable && part.nullable
                                                   : facts.nullable || part.nullable;
        }
        PUSH(terms->arena, &terms->facts, facts);
    }
    arena_release(terms->arena, key->items);
    return term;
}

static IdVector key_of(Terms *terms, TermKind kind, Ids parts) {
    IdVector key = {0};
    PUSH(terms->arena, &key, kind);
    append(terms, &key, parts);
    return key;
}

static uint32_t compose(Terms *terms, TermKind kind, Ids parts) {
    IdVector key = key_of(terms, kind, parts);
    return make(terms, &key);
}

Terms terms_make(Arena *arena) {
    Terms terms = {arena, interner_make(arena), interner_make(arena), {0}};
    RESERVE(arena, &terms.facts, 1);
    compose(&terms, TERM_SEQUENCE, (Ids){0});
    return terms;
}

uint32_t term_set(Terms *terms, Ranges characters) {
    const uint32_t set = intern_ranges(&terms->sets, characters);
    return compose(terms, TERM_SET, (Ids){&set, 1});
}

uint32_t term_then(Terms *terms, uint32_t first, uint32_t second) {
    if (first == NONE || second == NONE) {
        return NONE;
    }
    IdVector key = key_of(terms, TERM_SEQUENCE, term_as(terms, TERM_SEQUENCE, &first));
    const Ids rest = term_as(terms, TERM_SEQUENCE, &second);
    // x*x* is x*.
    key.count -= key.count > 1 && rest.count > 0 && LAST(&key) == rest.items[0] &&
                 term_kind(terms, LAST(&key)) == TERM_STAR;
    append(terms, &key, rest);
    return make(terms, &key);
}

// The x* of a term xx* or x*x, or NONE.
static uint32_t star_of_plus(const Terms *terms, uint32_t term) {
    const Ids parts = term_as(terms, TERM_SEQUENCE, &term);
    for (uint32_t last = 0; parts.count > 1 && last < 2; last++) {
        const uint32_t star = parts.items[last ? parts.count - 1 : 0];
        if (term_kind(terms, star) == TERM_STAR &&
            ids_equal(term_as(terms, TERM_SEQUENCE, term_parts(terms, star).items),
                      (Ids){parts.items + !last, parts.count - 1})) {
            return star;
        }
    }
    return NONE;
}

static uint32_t slice_of_sequence(Terms *terms, uint32_t term, uint32_t front, uint32_t back) {
    const Ids parts = term_as(terms, TERM_SEQUENCE, &term);
    return compose(terms, TERM_SEQUENCE, (Ids){parts.items + front, parts.count - front - back});
}

static uint32_t join_sets(Terms *terms, uint32_t left, uint32_t right) {
    RangeVector set = {0};
    ranges_add_all(terms->arena, &set, term_characters(terms, left));
    ranges_add_all(terms->arena, &set, term_characters(terms, right));
    const uint32_t joined = term_set(terms, ranges_normalize(&set));
    arena_release(terms->arena, set.items);
    return joined;
}

static uint32_t choose(Terms *terms, uint32_t left, uint32_t right, uint32_t depth);

// One term for two alternatives, or NONE if they have nothing in common.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_FACTORING_DEPTH
static uint32_t merge(Terms *terms, uint32_t left, uint32_t right, uint32_t depth) {
    if (left == right) {
        return left;
    }
    if (left == EMPTY_TERM || right == EMPTY_TERM) {
        const uint32_t other = MAX(left, right);
        return terms->facts.items[other].nullable ? other : star_of_plus(terms, other);
    }
    if (term_kind(terms, left) == TERM_SET && term_kind(terms, right) == TERM_SET) {
        return join_sets(terms, left, right);
    }
    const Ids a = term_as(terms, TERM_SEQUENCE, &left);
    const Ids b = term_as(terms, TERM_SEQUENCE, &right);
    const uint32_t most = depth < MAX_FACTORING_DEPTH ? MIN(a.count, b.count) : 0;
    uint32_t front = 0;
    uint32_t back = 0;
    while (front < most && a.items[front] == b.items[front]) {
        front++;
    }
    while (front + back < most && a.items[a.count - 1 - back] == b.items[b.count - 1 - back]) {
        back++;
    }
    if (front + back == 0) {
        return NONE;
    }
    const uint32_t own = slice_of_sequence(terms, left, front, back);
    const uint32_t middle =
        choose(terms, own, slice_of_sequence(terms, right, front, back), depth + 1);
    const uint32_t start =
        term_then(terms, slice_of_sequence(terms, left, 0, a.count - front), middle);
    return term_then(terms, start, slice_of_sequence(terms, left, a.count - back, 0));
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_FACTORING_DEPTH
static uint32_t choose(Terms *terms, uint32_t left, uint32_t right, uint32_t depth) {
    IdVector key = key_of(terms, TERM_CHOICE, term_as(terms, TERM_CHOICE, &left));
    IdVector pending = {0};
    append(terms, &pending, term_as(terms, TERM_CHOICE, &right));
    while (pending.count > 0) {
        const uint32_t next = POP(&pending);
        uint32_t merged = NONE;
        uint32_t place = 1;
        while (place < key.count &&
               (merged = merge(terms, key.items[place], next, depth)) == NONE) {
            place++;
        }
        if (merged == NONE) {
            PUSH(terms->arena, &key, next);
        } else {
            key.items[place] = key.items[key.count - 1];
            key.count--;
            append(terms, &pending, term_as(terms, TERM_CHOICE, &merged));
        }
    }
    arena_release(terms->arena, pending.items);
    ids_sort(key.items + 1, key.count - 1);
    return make(terms, &key);
}

uint32_t term_or(Terms *terms, uint32_t left, uint32_t right) {
    return left == NONE || right == NONE ? MIN(left, right) : choose(terms, left, right, 0);
}

// Within a star, an alternative loses its own star, and the empty string goes.
uint32_t term_star(Terms *terms, uint32_t body) {
    IdVector alternatives = {0};
    append(terms, &alternatives, body != NONE ? term_as(terms, TERM_CHOICE, &body) : (Ids){0});
    body = NONE;
    for (uint32_t i = 0; i < alternatives.count; i++) {
        const uint32_t term = alternatives.items[i];
        const uint32_t star =
            term_kind(terms, term) == TERM_STAR ? term : star_of_plus(terms, term);
        body = term == EMPTY_TERM
                   ? body
                   : term_or(terms, body, star != NONE ? term_parts(terms, star).items[0] : term);
    }
    arena_release(terms->arena, alternatives.items);
    return body != NONE ? compose(terms, TERM_STAR, (Ids){&body, 1}) : EMPTY_TERM;
}
