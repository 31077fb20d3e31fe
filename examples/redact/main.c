// Hides the addresses and card numbers in a stream of any length, through one small buffer.
#include "secret.h"

#include <stdio.h>
#include <string.h>

int main(void) {
    char text[512]; // has room for the longest match
    size_t len = 0;
    size_t written = 0;
    size_t start = 0;
    size_t end = 0;
    secret_finder finder;
    secret_finder_init(&finder);
    for (int rule; (rule = secret_find(&finder, text, len, feof(stdin), &start, &end)) != 0;) {
        if (rule > 0) {
            fwrite(text + written, 1, start - written, stdout);
            fputs(rule == secret_CARD ? "[card]" : "[address]", stdout);
            written = end;
            continue;
        }
        // No match starts in what is released, so that can go out as it is.
        const size_t released = secret_finder_release(&finder);
        if (written < released) {
            fwrite(text + written, 1, released - written, stdout);
            written = released;
        }
        written -= released;
        len -= released;
        memmove(text, text + released, len);
        len += fread(text + len, 1, sizeof text - len, stdin);
        if (ferror(stdin)) {
            perror("redact");
            return 2;
        }
    }
    fwrite(text + written, 1, len - written, stdout);
    return 0;
}
