// Small definitions that every stage shares.
#ifndef BASE_COMMON_H
#define BASE_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MINDFA_VERSION "0.3.0"

// The id of nothing: no node, no symbol, the dead state.
#define NONE UINT32_MAX

// The most bytes of a character in UTF-8.
enum { LONGEST_CHARACTER = 4 };

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

#if defined(__GNUC__)
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PRINTF_LIKE(string, first)
#define PREFETCH(address) ((void)(address))
#endif

// Bytes that someone else owns. They may hold NULs and need not end in one.
typedef struct {
    const char *data;
    size_t size;
} Slice;

// The arguments for printing a slice with "%.*s".
#define SLICE_ARGUMENTS(slice) (int)(slice).size, (slice).data

#endif
