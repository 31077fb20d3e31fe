// The scanner works on the text where it lies, through yy_scan_buffer.
#include "bench/loops/contract.h"

extern int yyleng;
int yylex(void);
int yylex_destroy(void);
struct yy_buffer_state *yy_scan_buffer(char *text, size_t size);

static char *buffer;

void prepare(char *text, size_t size) {
    (void)size;
    buffer = text;
}

uint64_t work(const char *text, size_t size) {
    uint64_t digest = 0;
    (void)text;
    yy_scan_buffer(buffer, size + 2);
    for (int rule; (rule = yylex()) != 0;) {
        digest = digest * 3 + (uint64_t)(rule + yyleng);
    }
    yylex_destroy();
    return digest;
}
