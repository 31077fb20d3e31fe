#include "frontend/pattern/tokens.h"

#include "frontend/encoding.h"
#include "frontend/pattern/named_sets.h"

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

static uint32_t read_code(PatternParser *parser, size_t skipped, int base) {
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

// In a class, surrogates are common as the ends of a range, and do no harm there.
uint32_t token_number(PatternParser *parser, size_t skipped, int base) {
    const uint32_t character = read_code(parser, skipped, base);
    const bool in_range = parser->class_phase == CLASS_IN_RANGE ||
                          (parser->class_phase != CLASS_CLOSED &&
                           parser->feed.source->text.data[parser->feed.token.end] == '-');
    if (character >= 0xD800 && character <= 0xDFFF && !in_range) {
        warn_at(parser->arena, parser->feed.source, parser->feed.token,
                "this is half of a surrogate pair, which no UTF-8 text has, so it matches nothing");
    }
    return character;
}

uint32_t token_octal(PatternParser *parser) {
    const Span rest = {parser->feed.token.start + 1, (uint32_t)parser->feed.source->text.size};
    Slice digits = source_slice(parser->feed.source, rest);
    const bool may_refer = digits.data[0] != '0' && parser->class_phase == CLASS_CLOSED;
    const uint32_t group = take_number(&digits, 10);
    if (may_refer && group <= parser->tree->capture_names.count - parser->earlier_captures) {
        warn_at(
            parser->arena, parser->feed.source, parser->feed.token,
            "this is a character in octal, as in RE2; PCRE reads it as a backreference to group "
            "%u. For the character, write \\o{%.*s}",
            group, SLICE_ARGUMENTS(slice_from(token_text(parser), 1)));
    }
    return token_number(parser, 1, 8);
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
    default:
        return assertion_between(ANY_SIDE, SIDE_BIT(SIDE_EDGE));
    }
}

// \b, \B, [[:<:]], [[:>:]] or \b{...}
WordSides token_word_sides(PatternParser *parser) {
    static const struct {
        const char *spelling;
        WordSides sides;
    } kinds[] = {
        {"\\b", WORD_STARTS | WORD_ENDS},
        {"\\B", WORD_INSIDE | WORD_OUTSIDE},
        {"[[:<:]]", WORD_STARTS},
        {"\\b{start}", WORD_STARTS},
        {"\\b{start-half}", WORD_STARTS | WORD_OUTSIDE},
        {"[[:>:]]", WORD_ENDS},
        {"\\b{end}", WORD_ENDS},
        {"\\b{end-half}", WORD_ENDS | WORD_OUTSIDE},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (slice_equals(token_text(parser), kinds[i].spelling)) {
            return kinds[i].sides;
        }
    }
    PATTERN_FAIL(parser, "unknown kind of boundary: expected \\b{start}, \\b{end}, \\b{start-half} "
                         "or \\b{end-half}");
}

uint32_t token_surrogate_pair(PatternParser *parser) {
    enum { HALF_BITS = 10, FIRST_PAIRED = 0x10000 };
    const uint32_t high = read_code(parser, 2, 16);
    const uint32_t low = read_code(parser, 8, 16);
    return FIRST_PAIRED + (high % (1 << HALF_BITS) << HALF_BITS) + low % (1 << HALF_BITS);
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
                                  : (Repeat){.minimum = symbol == '+',
                                             .maximum = symbol == '?' ? 1 : UNBOUNDED};
    const bool marked = text.size > 1 && text.data[text.size - 1] == '?';
    repeat.possessive = text.size > 1 && text.data[text.size - 1] == '+';
    repeat.lazy = !repeat.possessive && marked != ((parser->flags & MODE_UNGREEDY) != 0);
    return repeat;
}

// (?flags-flags: or (?flags-flags). A caret first turns PCRE's flags off, Python's `a` undoes `u`,
// and PCRE's `J` allows what is allowed anyway until groups are asked for.
void token_flags(PatternParser *parser) {
    static const char letters[] = "imsUxun"; // in the order of their bits
    const bool is_lex = parser->options.dialect == DIALECT_LEX;
    bool enable = true;
    for (uint32_t at = parser->feed.token.start + 2; at + 1 < parser->feed.token.end; at++) {
        const char letter = parser->feed.source->text.data[at];
        const char *known =
            strchr(letters, is_lex && strchr("ISX", letter) ? letter - 'A' + 'a' : letter);
        if (letter == 'x' && enable && !is_lex && parser->feed.source->text.data[at - 1] == 'x') {
            warn_at(parser->arena, parser->feed.source, (Span){at - 1, at + 1},
                    "this is (?x), and blanks in a class stay; PCRE's (?xx) ignores those too");
        } else if (known) {
            const unsigned flag = 1U << (known - letters);
            parser->flags = enable ? parser->flags | flag : parser->flags & ~flag;
        } else if (letter == '^' || letter == 'a') {
            parser->flags &= letter == '^' ? MODE_UNGREEDY | MODE_UNICODE : ~(unsigned)MODE_UNICODE;
        } else if (letter == '-') {
            enable = false;
        } else if (letter == 'R') {
            fail_at(parser->arena, parser->feed.source, (Span){at, at + 1},
                    "Rust's CRLF flag is not supported: write (?=\\r?$) for $ and [^\\r\\n] for .");
        } else if (letter != 'J') {
            fail_at(parser->arena, parser->feed.source, (Span){at, at + 1},
                    "unknown flag '%c': expected i, m, n, s, U, u or x", letter);
        }
    }
}

void warn_of_bare_posix_class(PatternParser *parser) {
    const Slice text = token_text(parser);
    if (add_posix_class(parser->arena, &parser->scratch, slice_between(text, 2, text.size - 2))) {
        warn_at(parser->arena, parser->feed.source, parser->feed.token,
                "this is a class of these letters and ':'; the POSIX class is written [%.*s]",
                SLICE_ARGUMENTS(text));
    }
    parser->scratch.count = 0;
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
