// Table filling with dependency lists (Hopcroft and Ullman, 1979), in O(k n²) for k classes.
//
// Each pair of states is looked at once. If a class leads it to a pair that is marked as
// distinguishable, it is marked too. Otherwise it joins the lists of all pairs that it leads to,
// and is marked when one of them is. Pairs left unmarked are equivalent.
#include "base/failure.h"
#include "minimize/minimize.h"

// A pair's cell holds this, or the head of its list: the number of a link from 1, or 0.
#define MARKED NONE

typedef struct {
    uint32_t pair;
    uint32_t next;
} Link;

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    uint32_t *cells;
    VECTOR(Link) links;
    IdVector lists; // whose pairs are still to be marked
    uint64_t marked_count;
} Table;

// The place of two different states in the triangle.
static uint32_t pair_of(uint32_t left, uint32_t right) {
    const uint64_t row = MAX(left, right);
    return (uint32_t)(row * (row - 1) / 2) + MIN(left, right);
}

static void mark_one(Table *table, uint32_t pair) {
    if (table->cells[pair] != MARKED) {
        PUSH(table->arena, &table->lists, table->cells[pair]);
        table->cells[pair] = MARKED;
        table->marked_count++;
    }
}

static void mark(Table *table, uint32_t pair) {
    mark_one(table, pair);
    while (table->lists.count > 0) {
        for (uint32_t link = POP(&table->lists); link != 0;
             link = table->links.items[link - 1].next) {
            mark_one(table, table->links.items[link - 1].pair);
        }
    }
}

static bool is_known_to_differ(const Table *table, uint32_t left, uint32_t right) {
    const Dfa *dfa = table->dfa;
    if (dfa->labels[left] != dfa->labels[right] ||
        dfa_degree(dfa, left) != dfa_degree(dfa, right)) {
        return true;
    }
    const Transition *other = dfa->transitions + dfa->first_transition[right];
    FOR_EACH_TRANSITION (own, dfa, left) {
        if (own->class_id != other->class_id ||
            (own->target != other->target &&
             table->cells[pair_of(own->target, other->target)] == MARKED)) {
            return true;
        }
        other++;
    }
    return false;
}

static void join_lists(Table *table, uint32_t left, uint32_t right) {
    const Transition *other = table->dfa->transitions + table->dfa->first_transition[right];
    FOR_EACH_TRANSITION (own, table->dfa, left) {
        if (own->target != other->target) {
            uint32_t *head = &table->cells[pair_of(own->target, other->target)];
            PUSH(table->arena, &table->links, (Link){pair_of(left, right), *head});
            *head = table->links.count;
        }
        other++;
    }
}

static Blocks read_off_blocks(Arena *arena, const Table *table) {
    Blocks blocks = {NEW_ARRAY(arena, uint32_t, table->dfa->state_count), 0, table->marked_count};
    for (uint32_t state = 0; state < table->dfa->state_count; state++) {
        uint32_t twin = 0;
        while (twin < state && table->cells[pair_of(state, twin)] == MARKED) {
            twin++;
        }
        blocks.block_of[state] = twin < state ? blocks.block_of[twin] : blocks.block_count++;
    }
    return blocks;
}

static Blocks fill_table(Arena *arena, const Dfa *dfa) {
    const uint64_t pair_count = (uint64_t)dfa->state_count * (MAX(dfa->state_count, 1) - 1) / 2;
    if (pair_count > MIN(arena_context(arena)->limits.max_memory / sizeof(uint32_t), INT32_MAX)) {
        fail(arena, PROBLEM_BUDGET,
             "table filling on %u states needs more memory than the budget (--max-memory raises "
             "that); --minimizer hopcroft gives the same result",
             dfa->state_count);
    }
    Arena *scratch = arena_child(arena);
    Table table = {
        .arena = scratch, .dfa = dfa, .cells = NEW_ARRAY(scratch, uint32_t, (size_t)pair_count)};
    for (uint32_t left = 1; left < dfa->state_count; left++) {
        report_progress(arena, left, "table filling", left, "rows");
        spend_steps(arena, (uint64_t)left * (dfa_degree(dfa, left) + 1));
        for (uint32_t right = 0; right < left; right++) {
            if (is_known_to_differ(&table, left, right)) {
                mark(&table, pair_of(left, right));
            } else {
                join_lists(&table, left, right);
            }
        }
    }
    const Blocks blocks = read_off_blocks(arena, &table);
    arena_destroy(scratch);
    return blocks;
}

const Minimizer minimizer_table = {"table", "marks", fill_table};
