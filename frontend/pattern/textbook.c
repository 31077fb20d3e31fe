#include "frontend/pattern/textbook.h"

#include <string.h>
#include <unictype.h>

enum { MAX_POWER = 1000000 };

bool declares_token(const PatternParser *parser) {
    const Slice text = token_text(parser);
    return parser->options.alphabet &&
           slice_contains(
               slice_of(parser->options.alphabet),
               arena_string(parser->arena, (Slice){text.data, slice_character_size(text)}));
}

Repeat token_power(PatternParser *parser) {
    uint32_t power = 0;
    for (Slice rest = token_text(parser); rest.size > 0;) {
        uint32_t character = 0;
        rest = slice_from(rest, slice_decode(rest, &character));
        power = uc_digit_value(character) >= 0 ? power * 10 + (uint32_t)uc_digit_value(character)
                                               : power;
        if (power > MAX_POWER) {
            PATTERN_FAIL(parser, "expected a power up to %d", MAX_POWER);
        }
    }
    const Slice text = token_text(parser);
    if (text.size > 2 && text.data[0] == '^' && text.data[1] != '{') {
        warn_at(
            parser->arena, parser->feed.source, parser->feed.token,
            "all of these digits are taken as the power; braces say where it ends, as in a^{2}1");
    }
    return (Repeat){.minimum = power, .maximum = power};
}

static const char *course_notation_for(const char *symbol) {
    static const char *const advice[][2] = {
        {"?", "an optional part is written (a+ε)"},
        {".•∙", "concatenation needs no sign, and any symbol is Σ"},
        {"U∨⋃", "union is written + or ∪"},
        {"^⋆", "a power is a number, * or +"},
        {"[{", "a choice is written (a+b), and only parentheses group"}};
    for (size_t i = 0; i < COUNT_OF(advice); i++) {
        if (strstr(advice[i][0], symbol)) {
            return advice[i][1];
        }
    }
    return "the empty string is written ε, and the empty language ∅";
}

void warn_of_course_notation(PatternParser *parser) {
    const Slice symbol = token_text(parser);
    if (!declares_token(parser)) {
        warn_at(parser->arena, parser->feed.source, parser->feed.token,
                "'%.*s' is taken as a symbol, and \\%.*s says so; %s", SLICE_ARGUMENTS(symbol),
                SLICE_ARGUMENTS(symbol), course_notation_for(arena_string(parser->arena, symbol)));
    }
}
