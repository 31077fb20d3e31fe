#define _DEFAULT_SOURCE // NOLINT: the name is libc's, for madvise
#include "base/arena.h"

#include "base/context.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

// The header before each allocation. An arena's blocks form a ring, so a block can move or leave
// without knowing its owner.
typedef struct Block {
    alignas(max_align_t) struct Block *previous;
    struct Block *next;
    size_t size; // header included
    bool holds_arena;
} Block;

struct Arena {
    Block ring;
    Context *context;
};

static Block *header_of(void *items) {
    return (Block *)items - 1;
}

static void link_neighbours(Block *block) {
    block->previous->next = block;
    block->next->previous = block;
}

// Page faults and misses in the TLB take a third of the time on large automata. Huge pages, where
// the system gives them on request, avoid most of both.
static void prefer_huge_pages(Block *block, size_t size) {
#ifdef MADV_HUGEPAGE
    enum { PAGE = 1 << 12, LARGE = 1 << 21 };
    if (size >= LARGE) {
        const size_t offset = (uintptr_t)block % PAGE;
        madvise((char *)block - offset, size + offset, MADV_HUGEPAGE);
    }
#else
    (void)block, (void)size;
#endif
}

static void *adopt(Arena *arena, Block *block, size_t size) {
    *block = (Block){.previous = &arena->ring, .next = arena->ring.next, .size = size};
    link_neighbours(block);
    arena->context->memory_used += size;
    return block + 1;
}

// The size of a block for the array, if the budget allows it in place of `old_size` bytes.
static size_t approve(Arena *arena, size_t count, size_t size, size_t old_size) {
    const Context *context = arena->context;
    const size_t used = context->memory_used - old_size + sizeof(Block);
    const size_t limit = context->limits.max_memory;
    if (used > limit || (size > 0 && count > (limit - used) / size)) {
        fail_memory_budget(arena->context);
    }
    return sizeof(Block) + count * size;
}

static Arena *initialize(Arena *arena, Context *context) {
    header_of(arena)->holds_arena = true;
    *arena = (Arena){.ring = {.previous = &arena->ring, .next = &arena->ring}, .context = context};
    return arena;
}

Arena *arena_create(Context *context) {
    Block *block = malloc(sizeof(Block) + sizeof(Arena));
    if (!block) {
        return NULL;
    }
    *block = (Block){.previous = block, .next = block};
    return initialize((Arena *)(block + 1), context);
}

Arena *arena_child(Arena *parent) {
    return initialize(NEW(parent, Arena), parent->context);
}

// NOLINTNEXTLINE(misc-no-recursion): arenas nest as deep as the code that makes them
void arena_destroy(Arena *arena) {
    for (Block *block = arena->ring.next, *next = NULL; block != &arena->ring; block = next) {
        next = block->next;
        if (block->holds_arena) {
            arena_destroy((Arena *)(block + 1));
        } else {
            arena_release(arena, block + 1);
        }
    }
    arena_release(arena, arena);
}

Context *arena_context(const Arena *arena) {
    return arena->context;
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
    const size_t total = approve(arena, count, size, 0);
    Block *block = calloc(1, total);
    if (!block) {
        fail_out_of_memory(arena->context);
    }
    prefer_huge_pages(block, total);
    return adopt(arena, block, total);
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_resize(arena, NULL, count, size);
    return count > 0 ? memcpy(copy, items, count * size) : copy;
}

void *arena_resize(Arena *arena, void *items, size_t count, size_t size) {
    Block *old = items ? header_of(items) : NULL;
    const size_t total = approve(arena, count, size, old ? old->size : 0);
    Block *block = realloc(old, total);
    if (!block) {
        fail_out_of_memory(arena->context);
    }
    prefer_huge_pages(block, total);
    if (!items) {
        return adopt(arena, block, total);
    }
    arena->context->memory_used += total - block->size;
    block->size = total;
    link_neighbours(block);
    return block + 1;
}

void arena_release(Arena *arena, void *items) {
    if (!items) {
        return;
    }
    Block *block = header_of(items);
    block->previous->next = block->next;
    block->next->previous = block->previous;
    arena->context->memory_used -= block->size;
    free(block);
}
