#include "base/partition.h"

Partition partition_make(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_count) {
    const Buckets groups = buckets_by_key(arena, keys, count, key_count);
    Partition partition = {
        .members = groups.items,
        .places = NEW_ARRAY(arena, PartitionPlace, count),
        .blocks = NEW_ARRAY(arena, PartitionBlock, count),
        .touched = NEW_ARRAY(arena, uint32_t, count / 2), // a touched block has two members
    };
    for (uint32_t key = 0; key < key_count; key++) {
        const PartitionBlock block = {groups.offsets[key], groups.offsets[key],
                                      groups.offsets[key + 1]};
        for (uint32_t at = block.first; at < block.end; at++) {
            partition.places[groups.items[at]] = (PartitionPlace){partition.block_count, at};
        }
        if (block.first < block.end) {
            partition.blocks[partition.block_count++] = block;
        }
    }
    arena_release(arena, groups.offsets);
    return partition;
}

static void split_block(Partition *partition, PartitionBlock *block) {
    const PartitionBlock marked = {block->first, block->first, block->first_unmarked};
    const PartitionBlock unmarked = {marked.end, marked.end, block->end};
    if (unmarked.first == unmarked.end) {
        *block = marked;
        return;
    }
    const bool fewer_marked = marked.end - marked.first <= unmarked.end - unmarked.first;
    const PartitionBlock smaller = fewer_marked ? marked : unmarked;
    *block = fewer_marked ? unmarked : marked;
    for (uint32_t at = smaller.first; at < smaller.end; at++) {
        partition->places[partition->members[at]].block = partition->block_count;
    }
    partition->blocks[partition->block_count++] = smaller;
}

void partition_split(Partition *partition) {
    while (partition->touched_count > 0) {
        split_block(partition, &partition->blocks[partition->touched[--partition->touched_count]]);
    }
}

uint32_t *partition_numbering(Arena *arena, const Partition *partition, uint32_t count) {
    uint32_t *numbering = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *number_of_block = ids_unset(arena, partition->block_count);
    uint32_t used = 0;
    for (uint32_t member = 0; member < count; member++) {
        uint32_t *number = &number_of_block[partition->places[member].block];
        if (*number == NONE) {
            *number = used++;
        }
        numbering[member] = *number;
    }
    arena_release(arena, number_of_block);
    return numbering;
}
