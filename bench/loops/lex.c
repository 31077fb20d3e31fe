// The scanner reads the text through stdio, as flex scanners usually do.
#include "bench/loops/contract.h"

#include <stdio.h>

extern int yyleng;
int yylex(void);
void yyrestart(FILE *file);

static FILE *file;

void prepare(char *text, size_t size) {
    file = tmpfile();
    fwrite(text, 1, size, file);
}

uint64_t work(const char *text, size_t size) {
    uint64_t digest = 0;
    (void)text, (void)size;
    rewind(file);
    yyrestart(file);
    for (int rule; (rule = yylex()) != 0;) {
        digest = digest * 3 + (uint64_t)(rule + yyleng);
    }
    return digest;
}
