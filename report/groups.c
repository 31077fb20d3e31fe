#include "report/groups.h"

#include "report/text/quoting.h"

// `spans` is NULL if no group took part.
static void add_lists(Text *output, const Groups *groups, uint32_t rule, Slice text, size_t offset,
                      const size_t *spans) {
    const uint32_t count = groups_in_rule(groups, rule);
    for (size_t group = 0; group < count; group++) {
        text_add(output, group == 0 ? ", \"groups\": [" : ", ");
        if (spans && spans[2 * group] != SIZE_MAX) {
            text_printf(output, "[%zu, %zu]", offset + spans[2 * group],
                        offset + spans[2 * group + 1]);
        } else {
            text_add(output, "null");
        }
    }
    text_add(output, "], \"named\": {");
    const char *separator = "";
    for (uint32_t group = 1; group < count; group++) {
        if (group_namesake(groups, rule, group, 0) != group) {
            continue;
        }
        size_t set = spans ? group : NONE;
        while (set != NONE && spans[2 * set] == SIZE_MAX) {
            set = group_namesake(groups, rule, group, (uint32_t)set);
        }
        text_add(output, separator);
        separator = ", ";
        add_json_string(output, group_name(groups, rule, group));
        text_add(output, ": ");
        if (set != NONE) {
            add_json_string(output, slice_between(text, spans[2 * set], spans[2 * set + 1]));
        } else {
            text_add(output, "null");
        }
    }
    text_add(output, "}}\n");
}

static void add_extent(Text *output, size_t start, Slice text) {
    text_printf(output, "\"start\": %zu, \"end\": %zu, \"text\": ", start, start + text.size);
    add_json_string(output, text);
}

void add_groups_json(Text *output, const Groups *groups, uint32_t rule, Slice text, size_t offset,
                     const size_t *spans) {
    add_extent(output, offset + spans[0], slice_between(text, spans[0], spans[1]));
    add_lists(output, groups, rule, text, offset, spans);
}

void add_rejection_json(Text *output, const Groups *groups, Slice text) {
    text_add(output, "{\"accepted\": false, ");
    add_extent(output, 0, text);
    add_lists(output, groups, 1, text, 0, NULL);
}
