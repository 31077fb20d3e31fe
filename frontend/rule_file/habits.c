#include "frontend/rule_file/habits.h"

#include "base/failure.h"

#include <ctype.h>

static Slice first_word(Slice text) {
    size_t size = 0;
    while (size < text.size && !isblank((unsigned char)text.data[size])) {
        size++;
    }
    return slice_between(text, 0, size);
}

// The braces at the front, if they hold the name of a definition; or an empty slice.
static Slice definition_at(const Interner *defined, Slice text) {
    size_t end = 1;
    while (end < text.size && (isalnum((unsigned char)text.data[end]) || text.data[end] == '_')) {
        end++;
    }
    const bool is_defined = end < text.size && text.data[end] == '}' &&
                            interner_has(defined, slice_between(text, 1, end));
    return slice_between(text, 0, is_defined ? end + 1 : 0);
}

// Why a word of a pattern is probably not meant as part of it, or NULL. `rest` begins with it.
static const char *habit_of(Slice word, Slice rest, bool is_first, bool is_extended) {
    const bool has_more = word.size < rest.size;
    if (is_first && has_more &&
        slice_is_one_of(word, (const char *[]){"=", ":", ":=", "::=", "->", NULL})) {
        return ", since only blanks part a name from it";
    }
    if ((has_more || !is_first) &&
        slice_is_one_of(word,
                        (const char *[]){"(skip)", "(pop)", "(skip,", "(push", "(goto", NULL})) {
        return ": actions follow the name without a blank";
    }
    if (!is_first && has_more &&
        (slice_equals(word, "//") || (!is_extended && slice_equals(word, "#")))) {
        return ": a comment needs a line of its own, after '#'";
    }
    return !is_first && slice_equals(word, "{") && slice_ends_with(rest, "; }")
               ? ": unlike a flex file, a rule file has no C code"
               : NULL;
}

void warn_of_habits(Arena *arena, const Source *source, const Interner *defined, Slice pattern) {
    const bool is_extended = slice_contains(pattern, "(?x");
    bool is_in_class = false;
    for (size_t at = 0; at < pattern.size; at++) {
        const Slice rest = slice_from(pattern, at);
        if (!is_in_class && (at == 0 || isblank((unsigned char)rest.data[-1]))) {
            const Slice word = first_word(rest);
            const char *habit = habit_of(word, rest, at == 0, is_extended);
            if (habit) {
                warn_at(arena, source, source_span(source, word), "this is part of the pattern%s",
                        habit);
                return;
            }
        }
        const Slice name =
            is_in_class && rest.data[0] == '{' ? definition_at(defined, rest) : (Slice){0};
        if (name.size > 0) {
            warn_at(arena, source, source_span(source, name),
                    "this is literal text: a class cannot hold a definition");
        }
        is_in_class = rest.data[0] == '[' || (is_in_class && rest.data[0] != ']');
        if (rest.data[0] == '\\' && rest.size > 2) {
            at += rest.data[2] == '{' ? 2 : 1;
        }
    }
}
