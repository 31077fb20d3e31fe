#include "tagged/characters.h"

#include "base/partition.h"

// With no more than this many characters past ASCII, a set is as good as a few literals.
enum { SMALL_SET = 8 };

enum { BLOCK_SIZE = 64, TOP_SIZE = (MAX_CHARACTER + 1) / BLOCK_SIZE / BLOCK_SIZE };

// Returns how many characters it has past ASCII.
static uint32_t note_set(Arena *arena, Interner *sets, Ranges set) {
    RangeVector wide = {0};
    ranges_add_difference(arena, &wide, set, (Ranges){&(Range){0, FIRST_WIDE_SYMBOL - 1}, 1});
    intern_ranges(sets, ranges_of(&wide));
    uint32_t size = 0;
    for (uint32_t i = 0; i < wide.count; i++) {
        size += wide.items[i].high - wide.items[i].low + 1;
    }
    arena_release(arena, wide.items);
    return size;
}

static void note_text(Arena *arena, Interner *sets, Slice text) {
    for (uint32_t character = 0; text.size > 0;) {
        text = slice_from(text, slice_decode(text, &character));
        if (character >= FIRST_WIDE_SYMBOL) {
            note_set(arena, sets, (Ranges){&(Range){character, character}, 1});
        }
    }
}

// Collects the parts past ASCII of the sets in use, and returns whether classes would pay.
static bool collect_sets(Arena *arena, const RuleSet *rules, Interner *sets) {
    const SyntaxTree *tree = &rules->tree;
    bool *seen = NEW_ARRAY(arena, bool, interner_count(&tree->sets));
    uint32_t largest = 0;
    for (const Node *node = tree->nodes.items; node < tree->nodes.items + tree->nodes.count;
         node++) {
        if (node->kind == NODE_TEXT) {
            note_text(arena, sets, source_slice(rules->source, node->span));
        } else if (node->kind == NODE_CHARACTERS && !seen[node->value] &&
                   (uint32_t)(node - tree->nodes.items) != rules->any_character) {
            const uint32_t size = note_set(arena, sets, interned_ranges(&tree->sets, node->value));
            seen[node->value] = true;
            largest = MAX(largest, size);
        }
    }
    return largest > SMALL_SET;
}

// The intervals of characters within which no set begins or ends.
static RangeVector cut_intervals(Arena *arena, const Interner *sets) {
    IdVector cuts = {0};
    PUSH(arena, &cuts, MAX_CHARACTER + 1);
    for (uint32_t id = 0; id < interner_count(sets); id++) {
        const Ranges set = interned_ranges(sets, id);
        for (uint32_t i = 0; i < set.count; i++) {
            PUSH(arena, &cuts, set.items[i].low);
            PUSH(arena, &cuts, set.items[i].high + 1);
        }
    }
    ids_sort(cuts.items, cuts.count);
    RangeVector intervals = {0};
    for (uint32_t i = 0, low = FIRST_WIDE_SYMBOL; i < cuts.count; low = cuts.items[i++]) {
        if (cuts.items[i] > low) {
            PUSH(arena, &intervals, (Range){low, cuts.items[i] - 1});
        }
    }
    return intervals;
}

// By interval: its class. NULL if there are too many.
static const uint32_t *classify(Arena *arena, const Interner *sets, Ranges intervals) {
    Partition partition =
        partition_make(arena, NEW_ARRAY(arena, uint32_t, intervals.count), intervals.count, 1);
    for (uint32_t id = 0; id < interner_count(sets); id++) {
        const Ranges set = interned_ranges(sets, id);
        for (uint32_t i = 0; i < set.count; i++) {
            const uint32_t last = ranges_seek(intervals, set.items[i].high);
            for (uint32_t interval = ranges_seek(intervals, set.items[i].low); interval <= last;
                 interval++) {
                partition_mark(&partition, interval);
            }
        }
        partition_split(&partition);
        if (partition.block_count > INVALID_SYMBOL - FIRST_WIDE_SYMBOL) {
            return NULL;
        }
    }
    return partition_numbering(arena, &partition, intervals.count);
}

static uint32_t intern_leaf(Interner *leaves, Ranges intervals, const uint32_t *classes,
                            uint32_t first) {
    uint32_t symbols[BLOCK_SIZE];
    for (uint32_t i = 0, interval = ranges_seek(intervals, first); i < BLOCK_SIZE; i++) {
        interval += first + i > intervals.items[interval].high;
        symbols[i] = FIRST_WIDE_SYMBOL + classes[interval];
    }
    return intern_ids(leaves, (Ids){symbols, BLOCK_SIZE});
}

static void build_trie(Arena *arena, Characters *characters, Ranges intervals,
                       const uint32_t *classes) {
    Interner leaves = interner_make(arena);
    Interner middles = interner_make(arena);
    IdVector blocks = {0};
    for (uint32_t top = 0; top < TOP_SIZE; top++) {
        const uint32_t span = BLOCK_SIZE * BLOCK_SIZE;
        if (top > 1 && ranges_seek(intervals, (top - 1) * span) ==
                           ranges_seek(intervals, (top + 1) * span - 1)) {
            const uint32_t same = LAST(&blocks);
            PUSH(arena, &blocks, same);
            continue;
        }
        uint32_t middle[BLOCK_SIZE];
        for (uint32_t i = 0; i < BLOCK_SIZE; i++) {
            const uint32_t first = (top * BLOCK_SIZE + i) * BLOCK_SIZE;
            const bool repeats = i > 0 && first >= FIRST_WIDE_SYMBOL + BLOCK_SIZE &&
                                 ranges_seek(intervals, first - BLOCK_SIZE) ==
                                     ranges_seek(intervals, first + BLOCK_SIZE - 1);
            middle[i] = repeats ? middle[i - 1] : intern_leaf(&leaves, intervals, classes, first);
        }
        PUSH(arena, &blocks,
             TOP_SIZE + BLOCK_SIZE * intern_ids(&middles, (Ids){middle, BLOCK_SIZE}));
    }
    characters->blocks = append_keys(arena, &blocks, &middles);
    characters->symbols =
        (Ids){interned_ids(&leaves, 0).items, interner_count(&leaves) * BLOCK_SIZE};
    characters->decoder = (mdfa_decoder){ids_as_shorts(arena, characters->blocks),
                                         ids_as_bytes(arena, characters->symbols)};
}

// NULL if classes would not pay, or are too many.
static const Characters *characters_of_sets(Arena *arena, const RuleSet *rules) {
    Arena *scratch = arena_child(arena);
    Interner sets = interner_make(scratch);
    const RangeVector intervals =
        collect_sets(scratch, rules, &sets) ? cut_intervals(scratch, &sets) : (RangeVector){0};
    const uint32_t *classes =
        intervals.count > 0 ? classify(scratch, &sets, ranges_of(&intervals)) : NULL;
    Characters *characters = classes ? NEW(arena, Characters) : NULL;
    for (uint32_t i = 0; classes && i < intervals.count; i++) {
        if (classes[i] == characters->samples.count) {
            PUSH(arena, &characters->samples, intervals.items[i].low);
        }
    }
    if (classes) {
        build_trie(arena, characters, ranges_of(&intervals), classes);
    }
    arena_destroy(scratch);
    return characters;
}

// Finer classes serve as well, so those of the kin let all its rules share one trie. A trie of one
// class is far smaller than any other, and stays.
const Characters *characters_of_rules(Arena *arena, const RuleSet *rules) {
    if (!rules->alphabet->utf8 || rules->alphabet->declared ||
        syntax_find(&rules->tree, NODE_BYTES)) {
        return NULL;
    }
    const Characters *own = characters_of_sets(arena, rules);
    const Characters *shared =
        own && own->samples.count > 1 && rules->kin ? characters_of_sets(arena, rules->kin) : NULL;
    return shared ? shared : own;
}

void characters_add_symbols(Arena *arena, const Characters *characters, RangeVector *symbols,
                            Ranges set) {
    ranges_add_difference(arena, symbols, set,
                          (Ranges){&(Range){FIRST_WIDE_SYMBOL, MAX_CHARACTER}, 1});
    for (uint32_t i = 0; i < characters->samples.count; i++) {
        if (ranges_contain(set, characters->samples.items[i])) {
            ranges_add(arena, symbols, FIRST_WIDE_SYMBOL + i, FIRST_WIDE_SYMBOL + i);
        }
    }
}
