// Prints the dates in each argument, and then the number of words on standard input.
#include "date.h"
#include "words.h"

#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        size_t start = 0;
        size_t end = 0;
        while (date_search(argv[i], strlen(argv[i]), end, &start, &end)) {
            printf("%.*s\n", (int)(end - start), argv[i] + start);
        }
    }
    int count = 0;
    while (yylex() != 0) {
        count++;
    }
    printf("%d words\n", count);
    return 0;
}
