#include "frontend/rule_file/habits.h"

#include "base/failure.h"

#include <ctype.h>

Slice first_word(Slice text) {
    size_t size = 0;
    while (size < text.size && !isblank((unsigned char)text.data[size])) {
        size++;
    }
    return slice_between(text, 0, size);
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

void warn_of_habits(Arena *arena, const Source *source, Slice pattern) {
    const bool is_extended = slice_contains(pattern, "(?x");
    for (Slice rest = pattern; rest.size > 0;) {
        const Slice word = first_word(rest);
        const bool is_first = rest.data == pattern.data;
        const bool follows_quoted_blank = rest.data - pattern.data > 1 && rest.data[-2] == '\\';
        const char *habit =
            follows_quoted_blank ? NULL : habit_of(word, rest, is_first, is_extended);
        if (habit) {
            warn_at(arena, source, source_span(source, word), "this is part of the pattern%s",
                    habit);
        }
        rest = slice_from(rest, habit && !is_first ? rest.size : MIN(word.size + 1, rest.size));
    }
}
