#include "frontend/pattern/pattern.h"

#include "frontend/pattern/grammar.h"
#include "frontend/pattern/references.h"
#include "frontend/pattern/scanner.h"
#include "frontend/pattern/sets.h"
#include "frontend/pattern/surrogates.h"
#include "frontend/pattern/tokens.h"

#include <string.h>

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
                              .dialect = &dialects[options->dialect],
                              .property_names = interner_make(arena)};
    tree->empty_rounds = parser->dialect->empty_rounds;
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
                         ((options->dialect == DIALECT_REGEX || options->dialect >= DIALECT_PCRE) &&
                          strcspn(text.data, "\\.[]{}()*+?|^$&~\n") >= text.size);
    return literal && text.size > 0 && !options->ignore_case && !options->alphabet &&
           !slice_find_invalid(text);
}

uint32_t pattern_parse(PatternParser *parser, Span *span) {
    if (is_plain_text(parser, *span)) {
        return syntax_leaf(parser->tree, NODE_TEXT, 0, *span);
    }
    parser->flags = parser->options.ignore_case ? MODE_IGNORE_CASE : 0;
    parser->flags |=
        parser->options.unicode || (parser->dialect->is_unicode && !parser->options.bytes)
            ? MODE_UNICODE
            : 0;
    if (parser->options.dialect == DIALECT_LITERAL) {
        return parse_literal(parser, *span);
    }
    const uint32_t first = parser->tree->nodes.count;
    parser->latest_capture = parser->earlier_captures = parser->tree->capture_names.count;
    parser->at_start = parser->at_branch = true;
    parser->in_tail = parser->after_anchor = parser->shares_nodes = parser->has_script_names =
        false;
    parser->after_repeat = parser->awaits_mark = false;
    parser->whole = *span;
    parser->script_groups = NONE;
    parser->references.count = parser->halves.count = 0;
    pattern_read_from(parser, *span);
    pattern_yyparse(parser);
    warn_of_surrogates(parser);
    span->end = parser->feed.token.end;
    return parser->references.count > 0 || parser->shares_nodes ? expand_references(parser, first)
                                                                : parser->root;
}

typedef struct {
    PatternParser *parser;
    Span span;
    uint32_t root;
} Parse;

static void run_parse(Arena *arena, void *data) {
    Parse *parse = data;
    (void)arena;
    parse->root = pattern_parse(parse->parser, &parse->span);
}

uint32_t pattern_try(PatternParser *parser, Span *span) {
    SyntaxTree *tree = parser->tree;
    const uint32_t node_count = tree->nodes.count;
    const uint32_t group_count = tree->capture_names.count;
    const size_t expanded_size = parser->expanded_size;
    Parse parse = {parser, *span, NONE};
    if (attempt(parser->arena, run_parse, &parse)) {
        *span = parse.span;
        return parse.root;
    }
    tree->nodes.count = node_count;
    tree->capture_names.count = group_count;
    parser->expanded_size = expanded_size;
    parser->expansions.count = parser->groups.count = 0;
    parser->class_members.count = parser->scratch.count = 0;
    parser->class_phase = CLASS_CLOSED;
    parser->class_names_halves = false;
    return NONE;
}

// Paths such as /usr/g look alike, so outside JavaScript it takes flags and an operator.
void warn_of_script_literal(PatternParser *parser, Span span) {
    const Slice text = source_slice(parser->feed.source, span);
    size_t end = text.size;
    while (end > 0 && text.data[end - 1] != '\0' && strchr("dgimsuvy", text.data[end - 1])) {
        end--;
    }
    if (end < 3 || text.data[0] != '/' || text.data[end - 1] != '/' || !parser->dialect->name ||
        speaks(parser, DIALECT_LEX) || speaks(parser, DIALECT_TEXTBOOK)) {
        return;
    }
    const Slice body = slice_between(text, 1, end - 1);
    const Slice flags = slice_from(text, end);
    const bool has_bare_slash = slice_count(body, "/") > 0 && slice_count(body, "\\[") == 0;
    if (has_bare_slash || (!speaks(parser, DIALECT_JAVASCRIPT) &&
                           (flags.size == 0 || slice_count(body, "\\[(*+?|^$") == 0))) {
        return;
    }
    const char *kept = arena_printf(parser->arena, "%s%s%s", slice_count(flags, "i") > 0 ? "i" : "",
                                    slice_count(flags, "m") > 0 ? "m" : "",
                                    slice_count(flags, "s") > 0 ? "s" : "");
    warn_at(parser->arena, parser->feed.source, span,
            "the slashes and flags are matched as text; for this JavaScript literal, write "
            "--syntax javascript '%s%s%s%.*s'",
            *kept ? "(?" : "", kept, *kept ? ")" : "", SLICE_ARGUMENTS(body));
}

const Alphabet *pattern_alphabet(Arena *arena, PatternParser *parser) {
    const bool utf8 = !parser->options.bytes;
    if (parser->options.alphabet || parser->options.dialect == DIALECT_TEXTBOOK) {
        return alphabet_of_characters(arena, ranges_normalize(&parser->symbols), utf8);
    }
    return alphabet_of_bytes(arena, utf8);
}

// What the scanner must know of the tokens before its next one.
static ClassPhase class_phase_after(ClassPhase phase, int token) {
    switch (token) {
    case TOKEN_OPEN_CLASS:
        return CLASS_BEGUN;
    case TOKEN_NEGATED:
        return CLASS_NEGATED;
    case TOKEN_CHARACTER:
        return phase == CLASS_IN_RANGE ? CLASS_OPEN : CLASS_AFTER_CHARACTER;
    case TOKEN_THROUGH:
        return CLASS_IN_RANGE;
    case TOKEN_SET:
        return phase == CLASS_IN_RANGE ? CLASS_OPEN : CLASS_AFTER_SET;
    case TOKEN_CLOSE_CLASS:
        return CLASS_CLOSED;
    default:
        return phase;
    }
}

static bool token_is_anchor(const PatternParser *parser, uint32_t leaf) {
    const NodeKind kind = parser->tree->nodes.items[leaf].kind;
    return kind != NODE_CHARACTERS && kind != NODE_REFERENCE;
}

int pattern_yylex(PATTERN_YYSTYPE *value, Span *span, PatternParser *parser) {
    const int token = pattern_scan(value, parser, parser->scanner);
    *span = parser->feed.token;
    if (token == TOKEN_OPEN_CLASS) {
        parser->class_opening = parser->feed.token;
    }
    parser->class_phase = class_phase_after(parser->class_phase, token);
    parser->awaits_mark = token == TOKEN_REPEAT;
    parser->after_repeat = token == TOKEN_REPEAT || token == TOKEN_MARK;
    parser->after_anchor = token == TOKEN_LEAF && token_is_anchor(parser, value->TOKEN_LEAF);
    parser->at_branch = token == TOKEN_OPEN || token == TOKEN_OR;
    parser->at_start = false;
    return token;
}
