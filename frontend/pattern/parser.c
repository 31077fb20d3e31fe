#include "frontend/pattern/parser.h"

static _Noreturn void reject_unclosed(PatternParser *parser, char closer, const char *what,
                                      Span opening) {
    PATTERN_FAIL(parser, "expected '%c' to close the %s opened at column %u", closer, what,
                 source_locate(parser->feed.source, opening.start).column);
}

void pattern_reject(PatternParser *parser, Unexpected found) {
    const char *text = abbreviate(parser->arena, token_text(parser));
    if (found == FOUND_END && parser->class_phase != CLASS_CLOSED) {
        reject_unclosed(parser, ']', "class", parser->class_opening);
    }
    if (found == FOUND_END && parser->groups.count > 0) {
        const Span opening = LAST(&parser->groups).opening;
        const bool quote = slice_equals(source_slice(parser->feed.source, opening), "\"");
        reject_unclosed(parser, quote ? '"' : ')', quote ? "string" : "group", opening);
    }
    switch (found) {
    case FOUND_END:
        PATTERN_FAIL(parser, "expected an operand before the end of the pattern");
    case FOUND_CLOSE:
        PATTERN_FAIL(parser, "unmatched ')': expected a '(' and its content before it; write \\) "
                             "for the character");
    case FOUND_REPEAT:
        PATTERN_FAIL(parser, "expected something to repeat before '%s'", text);
    case FOUND_CONTEXT:
        PATTERN_FAIL(parser, "expected at most one trailing context, outside all parentheses");
    default:
        PATTERN_FAIL(parser, "expected a character, a class or a group here, not '%s'", text);
    }
}
