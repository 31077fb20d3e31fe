#include "frontend/automata/tables/latex.h"

#include "base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    Slice rest;
    Text table;
    Text cell;
    int64_t newlines; // of the source, that the table still lacks
    uint32_t span;    // how many columns the cell takes
    bool accepts;     // it has a star as a superscript
} Converter;

// What a command stands for, after the arguments that are dropped. Any other stands for nothing.
static const struct {
    const char *names;
    const char *text;
    int dropped;
} commands[] = {
    {" rightarrow Rightarrow longrightarrow to mapsto triangleright rhd textrightarrow ", "→", 0},
    {" leftarrow Leftarrow longleftarrow gets ", "←", 0},
    {" leftrightarrow Leftrightarrow longleftrightarrow ", "↔", 0},
    {" ast star bigstar textasteriskcentered ", "*", 0},
    {" emptyset varnothing phi varphi Phi O ", "∅", 0},
    {" epsilon varepsilon lambda Lambda ", "ε", 0},
    {" delta Delta ", "δ", 0},
    {" checkmark ", "✓", 0},
    {" Sigma ", "Σ", 0},
    {" backslash setminus ", "/", 0},
    {" lbrace ", "{", 0},
    {" rbrace ", "}", 0},
    {" prime ", "'", 0},
    {" diagbox backslashbox ", "state", 2},
    {" multirow ", "", 2},
    {" cline cmidrule hhline hspace vspace phantom rowcolor cellcolor textcolor color noalign ", "",
     1},
};

static char take(Converter *self) {
    const char byte = self->rest.data[0];
    self->newlines += byte == '\n';
    self->rest = slice_from(self->rest, 1);
    return byte;
}

// Takes an argument in braces, after any optional ones.
static Slice take_argument(Converter *self) {
    while (self->rest.size > 0 && self->rest.data[0] != '{' && self->rest.data[0] != '&') {
        take(self);
    }
    const char *first = self->rest.data;
    for (size_t depth = 0;
         self->rest.size > 0 && (depth > 0 || (self->rest.data == first && *first == '{'));) {
        const char byte = take(self);
        depth += byte == '{';
        depth -= byte == '}';
    }
    return (Slice){first, (size_t)(self->rest.data - first)};
}

static bool is_between_rows(const Converter *self) {
    return self->table.size == 0 || slice_ends_with(text_slice(&self->table), "\n");
}

static void end_cell(Converter *self) {
    const Slice text = slice_trim(text_slice(&self->cell));
    const bool is_quoted = slice_count(text, "|#\"/") > 0;
    text_add(&self->table, is_between_rows(self) ? "| " : " ");
    text_add(&self->table, is_quoted ? "\"" : "");
    text_add(&self->table, self->accepts ? "*" : "");
    for (size_t i = 0; i < text.size; i++) {
        text_add(&self->table, text.data[i] == '"' ? "\"" : "");
        text_add_byte(&self->table, text.data[i]);
    }
    text_add(&self->table, is_quoted ? "\" |" : " |");
    for (; self->span > 1; self->span--) {
        text_add(&self->table, " |");
    }
    text_set_size(&self->cell, 0);
    self->accepts = false;
}

static void end_row(Converter *self) {
    end_cell(self);
    text_add(&self->table, "\n");
    self->newlines--;
    if (slice_starts_with(self->rest, "[")) {
        slice_take_until(&self->rest, "]");
    }
}

// Returns false at the end of the table.
static bool read_command(Converter *self) {
    enum { MOST_COLUMNS = 99, LONGEST_NAME = 30 };
    Slice name = {self->rest.data, 0};
    while (name.size < self->rest.size && isalpha((unsigned char)name.data[name.size])) {
        name.size++;
    }
    self->rest = slice_from(self->rest, name.size);
    if (name.size == 0 && self->rest.size > 0) {
        const char byte = take(self);
        if (byte == '\\') {
            end_row(self);
        } else if (!strchr(",;:! \n()", byte)) {
            text_add_byte(&self->cell, byte);
        }
    } else if (slice_equals(name, "multicolumn")) {
        const Slice count = take_argument(self);
        self->span = count.size > 2
                         ? MIN(slice_number(slice_between(count, 1, count.size - 1)), MOST_COLUMNS)
                         : 1;
        take_argument(self);
    }
    char key[LONGEST_NAME + 3];
    snprintf(key, sizeof key, " %.*s ", (int)MIN(name.size, LONGEST_NAME), name.data);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strstr(commands[i].names, key)) {
            for (int j = 0; j < commands[i].dropped; j++) {
                take_argument(self);
            }
            text_add(&self->cell, commands[i].text);
        }
    }
    return !slice_equals(name, "end");
}

static void convert(Converter *self) {
    while (self->rest.size > 0) {
        // A row begins on the line where its first text stands.
        for (; is_between_rows(self) && self->newlines > 0; self->newlines--) {
            text_add(&self->table, "\n");
        }
        if (slice_starts_with(self->rest, "^*") || slice_starts_with(self->rest, "^{*}")) {
            self->accepts = slice_take_until(&self->rest, "*").size > 0;
            continue;
        }
        const char byte = take(self);
        if (byte == '\\' && !read_command(self)) {
            break;
        }
        if (byte == '&') {
            end_cell(self);
        } else if (byte == '%') {
            slice_take_until(&self->rest, "\n");
            self->newlines++;
        } else if (!strchr("\\${}_^", byte)) {
            text_add_byte(&self->cell, (char)(byte == '\n' || byte == '~' ? ' ' : byte));
        }
    }
    end_cell(self);
}

const Source *latex_table(Arena *arena, const Source *source) {
    const char *tabular = strstr(source->text.data, "\\begin{tabular");
    const char *begin = tabular ? tabular : strstr(source->text.data, "\\begin{array}");
    if (!begin || (begin > source->text.data && begin[-1] == '\\')) { // that is a name, escaped
        return source;
    }
    const size_t offset = (size_t)(begin - source->text.data);
    Converter self = {.rest = slice_from(source->text, offset),
                      .table = {.arena = arena},
                      .cell = {.arena = arena},
                      .newlines =
                          (int64_t)slice_count(slice_between(source->text, 0, offset), "\n")};
    if (slice_count(take_argument(&self), "x*") > 0) {
        take_argument(&self); // the width
    }
    take_argument(&self);
    convert(&self);
    return arena_copy(arena, &(Source){.name = source->name, .text = text_slice(&self.table)}, 1,
                      sizeof(Source));
}
