// Uses every name that 0.1.0 generates.
#include "t.h"

#include <stdio.h>

int main(void) {
    size_t start = 0;
    size_t end = 0;
    t_scanner scanner;
    t_scanner_init(&scanner, "if x;", 5);
    for (int rule; (rule = t_scan(&scanner, &start, &end)) != 0;) {
        printf("%d:%zu-%zu ", rule, start, end);
    }
    t_stream stream;
    t_stream_init(&stream);
    const int is_alive = t_stream_feed(&stream, "12.", 3);
    const int is_found = t_search(";;ab", 4, 0, &start, &end);
    printf("%d %d %d %d %d %d %d %zu\n", t_GROUPS, t_push, is_alive, t_stream_accepts(&stream),
           t_match("1.5", 3), (int)t_prefix("12a", 3), is_found, start);
    return 0;
}
