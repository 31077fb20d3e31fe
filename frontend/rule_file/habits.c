#include "frontend/rule_file/habits.h"

#include "base/failure.h"
#include "frontend/rule_file/line.h"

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

// flex has <<EOF>>, and before a pattern its start conditions, as in <A,B>.
static void warn_of_angle_brackets(Arena *arena, const Source *source, Slice pattern) {
    const Slice word = first_word(pattern);
    const bool is_end = slice_ends_with(word, "<<EOF>>");
    if (is_end || slice_starts_with(word, "<INITIAL>") || slice_starts_with(word, "<INITIAL,") ||
        (slice_starts_with(word, "<*>") && word.size > strlen("<*>"))) {
        warn_at(arena, source, source_span(source, word), "this is literal text: %s",
                is_end ? "a rule file has no rule for the end of the input, where a scanner gives 0"
                       : "a line '%mode NAME' puts the rules below it in a mode");
    }
}

void warn_of_habits(Arena *arena, const Source *source, Slice pattern) {
    warn_of_angle_brackets(arena, source, pattern);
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

typedef struct {
    Slice first_literal; // with its quotes
    uint32_t rule_count;
    uint32_t sign_count;    // of flex or re2c: quoted literals, <<EOF>> and \"
    bool has_strings;       // a rule such as "[^"]*" takes quotes for text
    bool has_perl_notation; // which neither tool has
} Style;

// A word such as "px", or an operator such as "++"; but not a regex such as "[^"]*" or '.'.
static bool is_literal(Slice quoted) {
    const Slice text = slice_between(quoted, 1, quoted.size - 1);
    if (slice_count(text, "\\") > 0) {
        return slice_is_one_of(text, (const char *[]){"\\n", "\\r", "\\t", "\\r\\n", NULL});
    }
    if (slice_count(text, "[]()*+?.|{}^$") == 0) {
        return text.size > 0;
    }
    return text.size <= strlen("...") && !slice_contains(text, "[^") &&
           !slice_contains(text, ".*") && !slice_contains(text, ".+") &&
           !slice_equals(quoted, "'.'");
}

// The size of the class or the escape at the front, in which a quote opens nothing; or 1.
static size_t unquoted_size(Slice text) {
    size_t size = text.data[0] == '\\' ? 2 : 1;
    while (text.data[0] == '[' && size < text.size && text.data[size - 1] != ']') {
        size += text.data[size] == '\\' ? 2 : 1;
    }
    return MIN(size, text.size);
}

static void add_to_style(Style *style, Slice pattern) {
    style->rule_count++;
    style->sign_count += slice_contains(pattern, "<<EOF>>") || slice_starts_with(pattern, "\\\"");
    for (Slice rest = pattern; rest.size > 0;) {
        const char first = rest.data[0];
        const char *close =
            first == '"' || first == '\'' ? memchr(rest.data + 1, first, rest.size - 1) : NULL;
        const Slice piece = {rest.data,
                             close ? (size_t)(close - rest.data) + 1 : unquoted_size(rest)};
        if (close && is_literal(piece)) {
            style->first_literal = style->first_literal.data ? style->first_literal : piece;
            style->sign_count++;
        } else if (close) {
            style->has_strings = style->has_strings || first == '"';
            return;
        }
        style->has_perl_notation = style->has_perl_notation ||
                                   (first == '\\' && slice_count(piece, "dwsDWSpP") > 0) ||
                                   slice_starts_with(rest, "(?");
        rest = slice_from(rest, piece.size);
    }
}

void warn_of_quoted_literals(Arena *arena, const Source *source) {
    Style style = {0};
    Slice rest = source->text;
    for (RuleLine line; rule_line_next(&rest, &line);) {
        add_to_style(&style, line.pattern);
    }
    const Slice literal = style.first_literal;
    if (literal.data && !style.has_strings &&
        (style.sign_count > 1 || (style.rule_count > 1 && !style.has_perl_notation))) {
        warn_at(arena, source, source_span(source, literal),
                "these quotes are literal text, unlike those of flex and re2c. Leave them out and "
                "escape any operator, or give --syntax lex; to match a quote, write [%c]",
                literal.data[0]);
    }
}
