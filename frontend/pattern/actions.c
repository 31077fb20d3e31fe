#include "frontend/pattern/actions.h"

#include "frontend/pattern/sets.h"

uint32_t pattern_repeat(PatternParser *parser, uint32_t operand, Repeat repeat, Span span) {
    const uint32_t node = syntax_repeat(parser->tree, repeat.lazy ? NODE_LAZY_REPEAT : NODE_REPEAT,
                                        operand, (Range){repeat.minimum, repeat.maximum}, span);
    return repeat.possessive ? syntax_wrap(parser->tree, NODE_ATOMIC, node, span) : node;
}

uint32_t pattern_look(PatternParser *parser, uint32_t body, uint32_t flags, Span span) {
    const uint32_t node = syntax_wrap(parser->tree, NODE_LOOK, body, span);
    parser->tree->nodes.items[node].value = flags;
    return node;
}

static uint32_t look_at_set(PatternParser *parser, uint32_t set, uint32_t flags) {
    const Span span = parser->feed.token;
    return pattern_look(parser, syntax_leaf(parser->tree, NODE_CHARACTERS, set, span), flags, span);
}

// One byte tells whether an ASCII word character stands on a side. Unicode's take lookaround.
uint32_t pattern_word_boundary(PatternParser *parser, WordSides sides) {
    const unsigned kinds[] = {ANY_SIDE & ~SIDE_BIT(SIDE_WORD), SIDE_BIT(SIDE_WORD)};
    const Span span = parser->feed.token;
    Assertion assertion = 0;
    NodeList places = NO_NODES;
    for (unsigned place = 0; place < 4; place++) {
        if (((sides >> place) & 1) && (parser->flags & MODE_UNICODE)) {
            const uint32_t before = look_at_set(parser, set_of_word(parser),
                                                LOOK_BEHIND | (place / 2 ? 0 : LOOK_NEGATED));
            const uint32_t after =
                look_at_set(parser, set_of_word(parser), place % 2 ? 0 : LOOK_NEGATED);
            places =
                syntax_append(parser->tree, places,
                              syntax_pair(parser->tree, NODE_CONCATENATION, before, after, span));
        }
        assertion |=
            (sides >> place) & 1 ? assertion_between(kinds[place / 2], kinds[place % 2]) : 0;
    }
    return places.first != NONE ? syntax_join(parser->tree, NODE_UNION, places, span)
                                : syntax_leaf(parser->tree, NODE_ASSERTION, assertion, span);
}

// (?>\r\n|[\n-\r\x85\u2028\u2029])
uint32_t pattern_line_break(PatternParser *parser) {
    SyntaxTree *tree = parser->tree;
    const Span span = parser->feed.token;
    const uint32_t first =
        syntax_set(tree, NODE_CHARACTERS, (Ranges){&(Range){'\r', '\r'}, 1}, span);
    const uint32_t second =
        syntax_set(tree, NODE_CHARACTERS, (Ranges){&(Range){'\n', '\n'}, 1}, span);
    const uint32_t pair = syntax_pair(tree, NODE_CONCATENATION, first, second, span);
    const uint32_t single = syntax_leaf(tree, NODE_CHARACTERS, set_of_line_breaks(parser), span);
    return syntax_wrap(tree, NODE_ATOMIC, syntax_pair(tree, NODE_UNION, pair, single, span), span);
}

uint32_t pattern_group(PatternParser *parser, uint32_t body, uint32_t capture, Span span) {
    if (capture == 0) {
        return body;
    }
    const uint32_t node = syntax_wrap(parser->tree, NODE_CAPTURE, body, span);
    parser->tree->nodes.items[node].value = capture;
    return node;
}

// A complement is taken among strings of characters, so it never matches invalid UTF-8.
uint32_t pattern_complement(PatternParser *parser, uint32_t operand, Span span) {
    const uint32_t any =
        syntax_leaf(parser->tree, NODE_CHARACTERS, set_of_everything(parser), span);
    const uint32_t all = pattern_repeat(parser, any, (Repeat){.maximum = UNBOUNDED}, span);
    return syntax_pair(parser->tree, NODE_DIFFERENCE, all, operand, span);
}

uint32_t pattern_empty(PatternParser *parser, Span span) {
    if (parser->options.dialect == DIALECT_TEXTBOOK) {
        PATTERN_FAIL(parser, "expected a symbol or a group here; in textbook syntax '+' is union, "
                             "one or more is written x^+, and the empty string ε");
    }
    return syntax_leaf(parser->tree, NODE_ASSERTION, ALWAYS, span);
}

// A trailing context stays at the root, so the anchor joins its head.
uint32_t pattern_at_line_start(PatternParser *parser, uint32_t body, Span span) {
    SyntaxTree *tree = parser->tree;
    const Node whole = tree->nodes.items[body];
    const uint32_t head = whole.kind == NODE_TRAILING ? whole.first_child : body;
    const uint32_t tail = tree->nodes.items[head].next_sibling;
    const uint32_t anchor =
        syntax_leaf(tree, NODE_ASSERTION, assertion_between(LINE_SIDES, ANY_SIDE), span);
    span.end = MAX(span.end, whole.span.end);
    tree->nodes.items[head].next_sibling = NONE;
    const uint32_t anchored = syntax_pair(tree, NODE_CONCATENATION, anchor, head, span);
    return tail != NONE ? syntax_pair(tree, NODE_TRAILING, anchored, tail, span) : anchored;
}

// In a flex file `r$` is `r/\n`. Elsewhere the end of the text ends a line too.
uint32_t pattern_at_line_end(PatternParser *parser, uint32_t body, Span span) {
    SyntaxTree *tree = parser->tree;
    if (parser->options.definitions) {
        const uint32_t newline =
            syntax_leaf(tree, NODE_CHARACTERS, set_of_character(parser, '\n'), span);
        return syntax_pair(tree, NODE_TRAILING, body, newline, span);
    }
    const uint32_t anchor =
        syntax_leaf(tree, NODE_ASSERTION, assertion_between(ANY_SIDE, LINE_SIDES), span);
    return syntax_pair(tree, NODE_CONCATENATION, body, anchor, span);
}
