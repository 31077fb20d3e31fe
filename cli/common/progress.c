// One line on a terminal, for work that has gone on for a while.
#include "base/clock.h"
#include "cli/common/command.h"

#include <stdio.h>
#include <unistd.h>

#define QUIET_SECONDS 2.0
#define REFRESH_SECONDS 0.2

// Standard error is the process's, and so is what stands on it.
static double next_refresh;
static bool is_shown;

static void show_progress(void *listener, const char *work, uint64_t count, const char *unit) {
    (void)listener;
    if (clock_seconds() >= next_refresh) {
        next_refresh = clock_seconds() + REFRESH_SECONDS;
        is_shown = true;
        fprintf(stderr, "\r%s: %llu %s\033[K", work, (unsigned long long)count, unit);
    }
}

void progress_begin(Context *context) {
    next_refresh = clock_seconds() + QUIET_SECONDS;
    context->on_progress = isatty(STDERR_FILENO) ? show_progress : NULL;
}

void progress_clear(void) {
    if (is_shown) {
        is_shown = false;
        fputs("\r\033[K", stderr);
    }
}
