// Takes the lines of a web server's log apart, and prints some of their fields.
#include "line.h"

#include <stdio.h>
#include <string.h>

static void print_field(const char *name, const char *text, const size_t *spans, size_t group) {
    const size_t start = spans[2 * group];
    if (start != (size_t)-1) {
        printf("%s=%.*s ", name, (int)(spans[2 * group + 1] - start), text + start);
    }
}

int main(void) {
    char text[8192];
    size_t spans[2 * line_GROUPS];
    while (fgets(text, sizeof text, stdin)) {
        if (!line_match_captures(text, strcspn(text, "\r\n"), spans)) {
            fprintf(stderr, "not a log line: %s", text);
            continue;
        }
        print_field("address", text, spans, line_GROUP_address);
        print_field("path", text, spans, line_GROUP_path);
        print_field("query", text, spans, line_GROUP_query);
        print_field("status", text, spans, line_GROUP_status);
        putchar('\n');
    }
    return 0;
}
