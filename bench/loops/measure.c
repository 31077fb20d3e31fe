// Prints the best time of a loop on the text in a file, and its answer.
#include "bench/loops/contract.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MIN_SECONDS 0.05
#define MIN_TIMING 0.00005

static double now(void) {
    struct timespec time = {0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

char *read_whole(const char *path, size_t *size) {
    FILE *file = fopen(path, "rb");
    const long length = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *text =
        length >= 0 && fseek(file, 0, SEEK_SET) == 0 ? calloc((size_t)length + 2, 1) : NULL;
    if (!text) {
        perror(path);
        exit(1);
    }
    *size = fread(text, 1, (size_t)length, file);
    fclose(file);
    return text;
}

Pattern read_pattern(char between_lines) {
    size_t size = 0;
    Pattern pattern = {read_whole("pattern", &size), 0, 0};
    pattern.is_utf8 = pattern.has_unicode_classes = strncmp(pattern.text, "(?u)", 4) == 0;
    pattern.text += pattern.has_unicode_classes ? 4 : 0;
    for (char *at = pattern.text; *at; at++) {
        pattern.is_utf8 |= (unsigned char)*at > INT8_MAX || (at[0] == '\\' && at[1] == 'p');
        if (*at == '\n') {
            *at = between_lines;
        }
    }
    return pattern;
}

const char **read_rules(size_t *count) {
    static const char *rules[MAX_RULES];
    size_t size = 0;
    *count = 0;
    for (char *line = strtok(read_whole("pattern", &size), "\n"); line && *count < MAX_RULES;
         line = strtok(NULL, "\n")) {
        rules[(*count)++] = line;
    }
    return rules;
}

int model_is(const char *name) {
    size_t size = 0;
    char *model = read_whole("model", &size);
    const int same = strcmp(model, name) == 0;
    free(model);
    return same;
}

size_t group_count(void) {
    size_t size = 0;
    char *number = read_whole("groups", &size);
    const size_t count = strtoul(number, NULL, 10);
    free(number);
    return count;
}

uint64_t sum_over_lines(const char *text, size_t size,
                        uint64_t (*visit)(const char *line, size_t size)) {
    uint64_t sum = 0;
    for (const char *const end = text + size; text < end;) {
        const char *newline = memchr(text, '\n', (size_t)(end - text));
        const size_t length = (size_t)((newline ? newline : end) - text);
        sum += visit(text, length - (length > 0 && text[length - 1] == '\r'));
        text += length + 1;
    }
    return sum;
}

// NOLINTNEXTLINE(readability-non-const-parameter): some loops write to the text
__attribute__((weak)) void prepare(char *text, size_t size) {
    (void)text, (void)size;
}

// Short work is repeated within each timing, until the clock's own time does not count.
int main(int argc, char **argv) {
    size_t size = 0;
    char *text = read_whole(argc > 1 ? argv[1] : "", &size);
    prepare(text, size);
    const uint64_t answer = work(text, size);
    const double deadline = now() + MIN_SECONDS;
    double best = 1e9;
    unsigned repeats = 1;
    do {
        const double start = now();
        for (unsigned i = 0; i < repeats; i++) {
            if (work(text, size) != answer) {
                return 1;
            }
        }
        const double seconds = now() - start;
        best = seconds / repeats < best ? seconds / repeats : best;
        repeats *= seconds < MIN_TIMING ? 2 : 1;
    } while (now() < deadline);
    printf("%.12f %llu", best, (unsigned long long)answer);
    return 0;
}

Lines cut_lines(char *text, size_t size) {
    Lines lines = {calloc(size + 1, sizeof *lines.lengths), 0};
    for (size_t i = 0; lines.lengths && i < size; i++) {
        if (text[i] == '\n') {
            text[i] = '\0';
            lines.count++;
        } else {
            lines.lengths[lines.count]++;
        }
    }
    lines.count += lines.lengths && lines.lengths[lines.count] > 0;
    return lines;
}
