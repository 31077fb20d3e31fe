#include "l.h"
#include "t.h"
#include <stdio.h>

int main(void) {
    static const char text[] = "f(1) \"a${2}\n\"b\"";
    size_t start, end, size, line, column, spans[2 * l_GROUPS];
    t_scanner scanner;
    t_scanner_init(&scanner, text, sizeof text - 1);
    for (int rule; (rule = t_scan(&scanner, &start, &end)) != 0;) {
        t_position(&scanner, start, &line, &column);
        printf("%d %d %d %d:%d\n", rule, rule == t_find || rule == t_seek || rule == t_more,
               t_mode(&scanner) == t_MODE_TEXT, (int)line, (int)column);
    }
    t_push push;
    t_push_init(&push);
    t_push_set_mode(&push, t_MODE_REMARK);
    const int rule = t_push_next(&push, "a */ 7 ", 7, 0, &size);
    t_push_position(&push, &line, &column);
    printf("%d %d %d %d %d\n", rule, (int)size, (int)t_push_skipped(&push), t_push_mode(&push),
           (int)column);
    int rules[l_RULES];
    printf("%d ", (int)l_set("disk sdb full", 13, rules));
    printf("%d %d %d ", rules[1], l_first("ERROR 5", 7), l_first_captures("disk sdc", 8, spans));
    printf("%d\n", (int)spans[2 * l_GROUP_2_unit]);
    return 0;
}
