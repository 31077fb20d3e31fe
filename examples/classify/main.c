/* Says what kind each line of a log is, with the fields of that kind. */
#include "line.h"

#include <stdio.h>
#include <string.h>

#define FIELD(group) (int)(spans[2 * (group) + 1] - spans[2 * (group)]), text + spans[2 * (group)]

int main(void) {
    char text[4096];
    size_t spans[2 * line_GROUPS];
    while (fgets(text, sizeof text, stdin)) {
        switch (line_first_captures(text, strlen(text), spans)) {
        case line_LOGIN_FAILED:
            printf("%.*s could not log in from %.*s\n", FIELD(line_GROUP_LOGIN_FAILED_user),
                   FIELD(line_GROUP_LOGIN_FAILED_address));
            break;
        case line_DISK_ERROR:
            printf("%.*s fails at sector %.*s\n", FIELD(line_GROUP_DISK_ERROR_device),
                   FIELD(line_GROUP_DISK_ERROR_sector));
            break;
        case line_KILLED:
            printf("%.*s ran out of memory\n", FIELD(line_GROUP_KILLED_program));
            break;
        case line_OTHER_ERROR:
            fputs(text, stdout);
            break;
        default:
            break;
        }
    }
    return 0;
}
