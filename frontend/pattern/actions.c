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

static uint32_t opposite(PatternParser *parser, Node test) {
    if (test.kind == NODE_LOOK) {
        parser->shares_nodes = true;
        return pattern_look(parser, test.first_child, test.value ^ LOOK_NEGATED, test.span);
    }
    Reference reference = parser->references.items[test.value];
    reference.kind = REFER_IS_UNSET;
    PUSH(parser->arena, &parser->references, reference);
    return syntax_leaf(parser->tree, NODE_REFERENCE, parser->references.count - 1, test.span);
}

// (?(c)x|y) is c x | not-c y. A definition is its body, no times.
uint32_t pattern_conditional(PatternParser *parser, uint32_t test, NodeList branches, Span span) {
    SyntaxTree *tree = parser->tree;
    const Node condition = tree->nodes.items[test];
    const bool defines = condition.kind == NODE_REFERENCE &&
                         parser->references.items[condition.value].kind == REFER_DEFINE;
    uint32_t other = tree->nodes.items[branches.first].next_sibling;
    if (other != NONE && (other != branches.last || defines)) {
        fail_at(parser->arena, parser->feed.source, span,
                "expected at most %s here; put a further choice in (?:...)",
                defines ? "one alternative" : "two alternatives");
    }
    if (defines) {
        return pattern_repeat(parser, branches.first, (Repeat){0}, span);
    }
    tree->nodes.items[branches.first].next_sibling = NONE;
    other = other != NONE ? other : syntax_leaf(tree, NODE_ASSERTION, ALWAYS, span);
    const uint32_t yes = syntax_pair(tree, NODE_CONCATENATION, test, branches.first, span);
    const uint32_t no =
        syntax_pair(tree, NODE_CONCATENATION, opposite(parser, condition), other, span);
    return syntax_pair(tree, NODE_UNION, yes, no, span);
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
