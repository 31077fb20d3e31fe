#include "frontend/pattern/actions.h"

#include "frontend/pattern/sets.h"

uint32_t pattern_repeat(PatternParser *parser, uint32_t operand, Repeat repeat, Span span) {
    const NodeKind kind = repeat.lazy ? NODE_LAZY_REPEAT : NODE_REPEAT;
    const uint32_t node = syntax_wrap(parser->tree, kind, operand, span);
    parser->tree->nodes.items[node].value = repeat.minimum;
    parser->tree->nodes.items[node].maximum = repeat.maximum;
    return node;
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
    const uint32_t all = pattern_repeat(parser, any, (Repeat){0, UNBOUNDED, false}, span);
    return syntax_pair(parser->tree, NODE_DIFFERENCE, all, operand, span);
}

uint32_t pattern_empty(PatternParser *parser, Span span) {
    if (parser->options.dialect == DIALECT_TEXTBOOK) {
        PATTERN_FAIL(parser, "expected a symbol or a group here; in textbook syntax '+' is union, "
                             "and the empty string is written ε");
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
