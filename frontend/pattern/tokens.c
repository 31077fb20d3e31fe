#include "frontend/pattern/tokens.h"

#include "frontend/encoding.h"

#include <stdlib.h>
#include <string.h>

uint32_t token_character(PatternParser *parser, size_t skipped) {
    const Slice text = slice_from(token_text(parser), skipped);
    uint32_t character = (unsigned char)text.data[0];
    if (!parser->options.bytes && slice_decode(text, &character) == 0) {
        source_require_utf8(parser->arena, parser->feed.source, parser->feed.token,
                            parser->options.definitions ? "" : ", or use --bytes");
    }
    return character;
}

// Reads digits off the front, stopping short of an overflow.
static uint32_t take_number(Slice *text, int base) {
    uint32_t number = 0;
    for (; text->size > 0; *text = slice_from(*text, 1)) {
        const char digit[] = {text->data[0], '\0'};
        char *end = NULL;
        const uint32_t value = (uint32_t)strtoul(digit, &end, base);
        if (end == digit) {
            break;
        }
        number = MIN(number, UINT32_MAX / 32) * (uint32_t)base + value;
    }
    return number;
}

uint32_t token_number(PatternParser *parser, size_t skipped, int base) {
    Slice digits = slice_from(token_text(parser), skipped);
    const uint32_t character = take_number(&digits, base);
    if (parser->options.bytes && character >= BYTE_COUNT) {
        PATTERN_FAIL(parser, "expected a value up to \\xFF, since a character is a byte here");
    }
    if (character > MAX_CHARACTER) {
        PATTERN_FAIL(parser, "expected a character up to \\x{10FFFF}, where Unicode ends");
    }
    return character;
}

uint32_t token_control(PatternParser *parser) {
    static const char letters[] = "abefnrtv";
    const char *text = token_text(parser).data;
    if (text[1] == 'c') {
        return (uint32_t)text[2] % 32;
    }
    return (uint32_t) "\a\b\033\f\n\r\t\v"[strchr(letters, text[1]) - letters];
}

uint32_t token_assertion(PatternParser *parser) {
    const Slice text = token_text(parser);
    const unsigned line = parser->flags & MODE_MULTILINE ? LINE_SIDES : SIDE_BIT(SIDE_EDGE);
    switch (text.data[text.size - 1]) {
    case '^':
        return assertion_between(line, ANY_SIDE);
    case '$':
        return assertion_between(ANY_SIDE, line);
    case 'A':
        return assertion_between(SIDE_BIT(SIDE_EDGE), ANY_SIDE);
    case 'z':
        return assertion_between(ANY_SIDE, SIDE_BIT(SIDE_EDGE));
    case 'b':
        return assertion_word_boundary();
    default:
        return ALWAYS & ~assertion_word_boundary();
    }
}

// {n}, {n,} or {n,m}
static Repeat counted_repeat(PatternParser *parser) {
    Slice rest = slice_from(token_text(parser), 1);
    Repeat repeat = {.minimum = take_number(&rest, 10)};
    repeat.maximum = repeat.minimum;
    if (rest.data[0] == ',') {
        rest = slice_from(rest, 1);
        repeat.maximum = rest.data[0] == '}' ? UNBOUNDED : take_number(&rest, 10);
    }
    if (repeat.minimum > MAX_REPEAT ||
        (repeat.maximum > MAX_REPEAT && repeat.maximum != UNBOUNDED)) {
        PATTERN_FAIL(parser, "expected a repeat count up to %d", MAX_REPEAT);
    }
    if (repeat.minimum > repeat.maximum) {
        PATTERN_FAIL(parser, "expected the smaller count first, as in {%u,%u}", repeat.maximum,
                     repeat.minimum);
    }
    return repeat;
}

Repeat token_repeat(PatternParser *parser) {
    const Slice text = token_text(parser);
    const char symbol = text.data[0];
    if (parser->after_repeat && symbol != '{' && parser->options.dialect == DIALECT_REGEX) {
        PATTERN_FAIL(parser, "expected a group around a repeat that is repeated, as in (a+)%c",
                     symbol);
    }
    Repeat repeat = symbol == '{' ? counted_repeat(parser)
                                  : (Repeat){symbol == '+', symbol == '?' ? 1 : UNBOUNDED, false};
    const bool marked = text.size > 1 && text.data[text.size - 1] == '?';
    repeat.lazy = marked != ((parser->flags & MODE_UNGREEDY) != 0);
    return repeat;
}

// (?flags-flags: or (?flags-flags)
void token_flags(PatternParser *parser) {
    static const char letters[] = "imsUx"; // in the order of their bits
    bool enable = true;
    for (uint32_t at = parser->feed.token.start + 2; at + 1 < parser->feed.token.end; at++) {
        const char letter = parser->feed.source->text.data[at];
        const char *known = strchr(letters, letter);
        if (known) {
            const unsigned flag = 1U << (known - letters);
            parser->flags = enable ? parser->flags | flag : parser->flags & ~flag;
        } else if (letter == '-') {
            enable = false;
        } else {
            fail_at(parser->arena, parser->feed.source, (Span){at, at + 1},
                    "unknown flag '%c': expected i, m, s, U or x", letter);
        }
    }
}

void token_open_group(PatternParser *parser) {
    PUSH(parser->arena, &parser->groups, (OpenGroup){parser->feed.token, parser->flags});
}

void token_close_group(PatternParser *parser) {
    if (parser->groups.count > 0) {
        parser->flags = POP(&parser->groups).outer_flags;
    }
}

uint32_t token_capture(PatternParser *parser, size_t name_offset) {
    const Span name = {parser->feed.token.start + (uint32_t)name_offset,
                       parser->feed.token.end - 1};
    PUSH(parser->tree->arena, &parser->tree->capture_names, name);
    return parser->tree->capture_names.count;
}
