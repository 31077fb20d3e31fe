// Prints the best time of a loop on the text in a file, and its answer.
#include "bench/loops/contract.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define MIN_SECONDS 0.05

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

int needs_unicode(const char *pattern) {
    for (; *pattern; pattern++) {
        if ((unsigned char)*pattern > INT8_MAX || (pattern[0] == '\\' && pattern[1] == 'p')) {
            return 1;
        }
    }
    return 0;
}

int main(int argc, char **argv) {
    size_t size = 0;
    char *text = read_whole(argc > 1 ? argv[1] : "", &size);
    prepare(text, size);
    const uint64_t answer = work(text, size);
    const double deadline = now() + MIN_SECONDS;
    double best = 1e9;
    do {
        const double start = now();
        const uint64_t again = work(text, size);
        const double seconds = now() - start;
        best = seconds < best ? seconds : best;
        if (again != answer) {
            return 1;
        }
    } while (now() < deadline);
    printf("%.9f %llu", best, (unsigned long long)answer);
    return 0;
}
