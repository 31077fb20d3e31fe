#include "t.h"
#include <stdio.h>

int main(void) {
    static const char text[] = "f(x) /* a */ {NAME}";
    size_t spans[2 * t_GROUPS];
    t_scanner scanner;
    t_scanner_init(&scanner, text, sizeof text - 1);
    for (int rule; (rule = t_scan_captures(&scanner, spans)) != 0;) {
        printf("%d %d %d %d\n", rule, rule == t_mode, (int)spans[1], (int)spans[2 * t_GROUP_CALL_name]);
    }
    return 0;
}
