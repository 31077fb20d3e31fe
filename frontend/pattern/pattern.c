#include "frontend/encoding.h"
#include "frontend/pattern/grammar.h"

#include <string.h>
#include <unistr.h>

static void declare_symbols(PatternParser *parser) {
    for (Slice rest = slice_of(parser->options.alphabet); rest.size > 0;) {
        uint32_t character = (unsigned char)rest.data[0];
        const size_t size = parser->options.bytes ? 1 : slice_decode(rest, &character);
        if (size == 0) {
            fail(parser->arena, PROBLEM_INPUT, "the alphabet is not valid UTF-8; use --bytes");
        }
        ranges_add(parser->arena, &parser->symbols, character, character);
        rest = slice_from(rest, size);
    }
    ranges_normalize(&parser->symbols);
}

PatternParser *pattern_parser_make(Arena *arena, SyntaxTree *tree, const Source *source,
                                   const PatternOptions *options) {
    PatternParser *parser = NEW(arena, PatternParser);
    *parser = (PatternParser){.arena = arena,
                              .tree = tree,
                              .feed = {.source = source},
                              .options = *options,
                              .property_names = interner_make(arena)};
    memset(parser->ascii_sets, 0xFF, sizeof parser->ascii_sets);
    if (options->alphabet) {
        declare_symbols(parser);
    }
    pattern_scanner_create(parser);
    return parser;
}

static uint32_t parse_literal(PatternParser *parser, Span span) {
    NodeList characters = NO_NODES;
    for (uint32_t at = span.start; at < span.end; at = parser->feed.token.end) {
        const Slice rest = source_slice(parser->feed.source, (Span){at, span.end});
        const size_t size = parser->options.bytes ? 1 : slice_character_size(rest);
        parser->feed.token = (Span){at, at + (uint32_t)size};
        const uint32_t set = set_of_character(parser, token_character(parser, 0));
        const uint32_t node = syntax_leaf(parser->tree, NODE_CHARACTERS, set, parser->feed.token);
        characters = syntax_append(parser->tree, characters, node);
    }
    return syntax_join(parser->tree, NODE_CONCATENATION, characters, span);
}

// Word lists are long, and a word needs neither the grammar nor a node for each letter.
static bool is_plain_text(const PatternParser *parser, Span span) {
    const PatternOptions *options = &parser->options;
    const Slice text = source_slice(parser->feed.source, span);
    const bool literal = options->dialect == DIALECT_LITERAL ||
                         (options->dialect == DIALECT_REGEX &&
                          strcspn(text.data, "\\.[]{}()*+?|^$&~\n") >= text.size);
    return literal && text.size > 0 && !options->ignore_case && !options->alphabet &&
           !u8_check((const uint8_t *)text.data, text.size);
}

uint32_t pattern_parse(PatternParser *parser, Span *span) {
    if (is_plain_text(parser, *span)) {
        return syntax_leaf(parser->tree, NODE_TEXT, 0, *span);
    }
    parser->flags = parser->options.ignore_case ? MODE_IGNORE_CASE : 0;
    if (parser->options.dialect == DIALECT_LITERAL) {
        return parse_literal(parser, *span);
    }
    parser->at_start = true;
    parser->in_tail = false;
    pattern_read_from(parser, *span);
    pattern_yyparse(parser);
    span->end = parser->feed.token.end;
    return parser->root;
}

const Alphabet *pattern_alphabet(Arena *arena, PatternParser *parser) {
    const bool utf8 = !parser->options.bytes;
    if (parser->options.alphabet || parser->options.dialect == DIALECT_TEXTBOOK) {
        return alphabet_of_characters(arena, ranges_normalize(&parser->symbols), utf8);
    }
    return alphabet_of_bytes(arena, utf8);
}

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
    if (parser->class_phase == CLASS_IN_RANGE) {
        PATTERN_FAIL(parser, "expected a single character to end the range, not '%s'", text);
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
