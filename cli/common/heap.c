// Page faults take half the time on automata of middling size, whose arrays are too small to get
// huge pages of their own. So the program grows glibc's heap once, and asks for huge pages on all
// of it but the beginning, which is all that a small job touches. The library leaves the heap to
// its host.
#define _DEFAULT_SOURCE // NOLINT: the name is libc's, for sbrk and madvise
#include "cli/common/command.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

// In bytes. A job that stays under SMALL_JOB is spared the clearing of a huge page; HEAP_SIZE is
// address space, asked for at once to save system calls.
enum { HUGE_PAGE = 1 << 21, SMALL_JOB = 1 << 19, HEAP_SIZE = 1 << 26 };

void heap_prepare(void) {
    mallopt(M_MMAP_THRESHOLD, 2 * HUGE_PAGE);
    mallopt(M_TRIM_THRESHOLD, 2 * HEAP_SIZE);
    mallopt(M_TOP_PAD, HEAP_SIZE);
    char *const start = sbrk(0);
    void *volatile block = malloc(SMALL_JOB);
    free(block);
    mallopt(M_TOP_PAD, SMALL_JOB);
    const size_t skipped = SMALL_JOB + (0 - ((uintptr_t)start + SMALL_JOB)) % HUGE_PAGE;
    const size_t size = (size_t)((char *)sbrk(0) - start);
    if (size > skipped) {
        madvise(start + skipped, size - skipped, MADV_HUGEPAGE);
    }
}
#else
void heap_prepare(void) {
}
#endif
