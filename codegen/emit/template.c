#include "codegen/emit/template.h"

#include "base/failure.h"

#include <string.h>

#define MARK "GEN_"

Bindings bindings_copied(const Bindings *bindings) {
    Bindings copy = {.arena = bindings->arena};
    for (uint32_t i = 0; i < bindings->list.count; i++) {
        PUSH(copy.arena, &copy.list, bindings->list.items[i]);
    }
    return copy;
}

void bind_text(Bindings *bindings, const char *name, const char *value) {
    PUSH(bindings->arena, &bindings->list, (Binding){name, value});
}

void bind_number(Bindings *bindings, const char *name, uint64_t value) {
    bind_text(bindings, name, arena_printf(bindings->arena, "%llu", (unsigned long long)value));
}

void bind_flag(Bindings *bindings, const char *name, bool value) {
    bind_text(bindings, name, value ? "1" : NULL);
}

// The name that follows the mark.
static Slice name_at(const char *mark) {
    Slice name = {mark + strlen(MARK), strspn(mark + strlen(MARK), "ABCDEFGHIJKLMNOPQRSTUVWXYZ_")};
    while (name.size > 0 && name.data[name.size - 1] == '_') {
        name.size--;
    }
    return name;
}

static const char *value_of(const Bindings *bindings, Slice name) {
    for (uint32_t i = bindings->list.count; i-- > 0;) {
        const Binding *binding = &bindings->list.items[i];
        if (binding->name[0] == name.data[0] && slice_equals(name, binding->name)) {
            return binding->value;
        }
    }
    return NULL;
}

const char *bound_value(const Bindings *bindings, const char *name) {
    return value_of(bindings, slice_of(name));
}

bool is_bound(const Bindings *bindings, const char *name) {
    return bound_value(bindings, name) != NULL;
}

// A name alone on its line stands for whole lines, which bring their own indent and newline.
static void render_line(Text *output, const char *line, const Bindings *bindings) {
    const Slice content = slice_trim(slice_of(line));
    for (const char *mark; (mark = strstr(line, MARK));) {
        const Slice name = name_at(mark);
        const char *value = value_of(bindings, name);
        if (!value) {
            fail(output->arena, PROBLEM_SYSTEM, "internal error: a template needs %.*s",
                 SLICE_ARGUMENTS(name));
        }
        if (content.size == strlen(MARK) + name.size) {
            text_add(output, value);
            return;
        }
        // A value that continues a list, or is empty, needs no space before it.
        const bool joins = mark > line && mark[-1] == ' ' &&
                           (value[0] == ',' || value[0] == '\0') && line[0] != '#';
        text_add_slice(output, (Slice){line, (size_t)(mark - line) - joins});
        text_add(output, value);
        line = name.data + name.size;
    }
    text_add(output, line);
    text_add_byte(output, '\n');
}

// The open conditionals, as stacks of bits with the innermost lowest.
typedef struct {
    uint64_t ours;    // decided here, not left to the C compiler
    uint64_t skipped; // in the branch that is not taken
} Conditionals;

// Follows a directive, and returns whether it was one of ours.
static bool follow_directive(Conditionals *open, Slice line, const Bindings *bindings) {
    bool ours = open->ours & 1;
    if (slice_starts_with(line, "#if")) {
        const bool negated = slice_starts_with(line, "#if !" MARK);
        ours = negated || slice_starts_with(line, "#if " MARK);
        const bool skipped =
            ours && negated == (value_of(bindings, name_at(strstr(line.data, MARK))) != NULL);
        *open = (Conditionals){open->ours << 1 | ours, open->skipped << 1 | skipped};
    } else if (slice_starts_with(line, "#else")) {
        open->skipped ^= ours;
    } else if (slice_starts_with(line, "#endif")) {
        *open = (Conditionals){open->ours >> 1, open->skipped >> 1};
    } else {
        return false;
    }
    return ours;
}

void template_render(Text *output, const char *const *lines, const Bindings *bindings) {
    Conditionals open = {0};
    for (; *lines; lines++) {
        const Slice line = slice_trim(slice_of(*lines));
        const bool directive = line.data[0] == '#' && follow_directive(&open, line, bindings);
        const bool doubles_blank =
            line.size == 0 && output->size > 1 && output->data[output->size - 2] == '\n';
        if (!directive && open.skipped == 0 && !doubles_blank && !slice_starts_with(line, "//")) {
            render_line(output, *lines, bindings);
        }
    }
}
