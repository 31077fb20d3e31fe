// Memory by lifetime.
//
// An arena owns blocks and child arenas, and frees them all at once. Every block counts against
// the memory budget of the arena's context. No function here but arena_create returns NULL: an
// allocation that cannot be met fails as base/failure.h describes.
//
// A function that takes an arena puts its result there. For working memory it makes a child and
// destroys it before returning; after a failure the child simply goes with its parent.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/common.h"

typedef struct Arena Arena;
typedef struct Context Context;

// A root arena, or NULL if the system has no memory for one.
Arena *arena_create(Context *context);
Arena *arena_child(Arena *parent);
void arena_destroy(Arena *arena);
Context *arena_context(const Arena *arena);

// A zeroed array.
void *arena_allocate(Arena *arena, size_t count, size_t size);
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);

// Like realloc. A block stays with the arena that first made it, and new bytes are not zeroed.
void *arena_resize(Arena *arena, void *items, size_t count, size_t size);

// Frees one block early. NULL is ignored.
void arena_release(Arena *arena, void *items);

#define NEW(arena, Type) ((Type *)arena_allocate(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_allocate(arena, count, sizeof(Type)))

#endif
