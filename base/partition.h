// A refinable partition of the numbers below a count, after Valmari and Lehtinen, "Efficient
// minimization of DFAs with partial transition functions" (2008).
//
// Each block is a stretch of one array, with its marked members at the front. Marking costs
// constant time, and splitting costs no more than the marking before it.
#ifndef BASE_PARTITION_H
#define BASE_PARTITION_H

#include "base/vector.h"

typedef struct {
    uint32_t first;
    uint32_t first_unmarked;
    uint32_t end;
} PartitionBlock;

typedef struct {
    uint32_t block;
    uint32_t position; // in `members`
} PartitionPlace;

typedef struct {
    uint32_t *members;
    PartitionPlace *places; // by member
    PartitionBlock *blocks;
    uint32_t block_count;
    uint32_t *touched; // the blocks with a marked member
    uint32_t touched_count;
} Partition;

// Starts with a block for each key in use. All keys are below `key_count`.
Partition partition_make(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_count);

// Marks a member that is not marked yet.
static inline void partition_mark(Partition *partition, uint32_t member) {
    PartitionPlace *place = &partition->places[member];
    PartitionBlock *block = &partition->blocks[place->block];
    if (block->end - block->first == 1) {
        return;
    }
    if (block->first_unmarked == block->first) {
        partition->touched[partition->touched_count++] = place->block;
    }
    const uint32_t displaced = partition->members[block->first_unmarked];
    partition->members[place->position] = displaced;
    partition->places[displaced].position = place->position;
    partition->members[block->first_unmarked] = member;
    place->position = block->first_unmarked++;
}

// Parts the marked from the unmarked members of each block, and clears the marks. The smaller
// part becomes a new block, numbered after all others.
void partition_split(Partition *partition);

static inline Ids partition_members(const Partition *partition, uint32_t block) {
    const PartitionBlock *found = &partition->blocks[block];
    return (Ids){partition->members + found->first, found->end - found->first};
}

// Each member's block, with the blocks numbered in order of their least members.
uint32_t *partition_numbering(Arena *arena, const Partition *partition, uint32_t count);

#endif
