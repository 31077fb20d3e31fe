#include "frontend/pattern/shorthands.h"

#include "frontend/pattern/actions.h"
#include "frontend/pattern/sets.h"

static uint32_t one_of(PatternParser *parser, uint32_t set) {
    return syntax_leaf(parser->tree, NODE_CHARACTERS, set, parser->feed.token);
}

static uint32_t byte(PatternParser *parser, uint32_t value) {
    return syntax_set(parser->tree, NODE_CHARACTERS, (Ranges){&(Range){value, value}, 1},
                      parser->feed.token);
}

static uint32_t holds(PatternParser *parser, Assertion assertion) {
    return syntax_leaf(parser->tree, NODE_ASSERTION, assertion, parser->feed.token);
}

static uint32_t look(PatternParser *parser, uint32_t body, uint32_t flags) {
    return pattern_look(parser, body, flags, parser->feed.token);
}

static uint32_t times(PatternParser *parser, uint32_t body, uint32_t least, uint32_t most) {
    return syntax_repeat(parser->tree, NODE_REPEAT, body, (Range){least, most}, parser->feed.token);
}

// The list ends with NONE.
static uint32_t join(PatternParser *parser, NodeKind kind, const uint32_t *nodes) {
    NodeList list = NO_NODES;
    for (; *nodes != NONE; nodes++) {
        list = syntax_append(parser->tree, list, *nodes);
    }
    return syntax_join(parser->tree, kind, list, parser->feed.token);
}

#define SEQUENCE(...) join(parser, NODE_CONCATENATION, (const uint32_t[]){__VA_ARGS__, NONE})
#define CHOICE(...) join(parser, NODE_UNION, (const uint32_t[]){__VA_ARGS__, NONE})

uint32_t shorthand_text_start(PatternParser *parser) {
    return holds(parser, assertion_between(SIDE_BIT(SIDE_EDGE), ANY_SIDE));
}

uint32_t shorthand_text_end(PatternParser *parser) {
    return holds(parser, assertion_between(ANY_SIDE, SIDE_BIT(SIDE_EDGE)));
}

uint32_t shorthand_last_line_end(PatternParser *parser) {
    const uint32_t newline = times(parser, byte(parser, '\n'), 0, 1);
    return look(parser, SEQUENCE(newline, shorthand_text_end(parser)), 0);
}

// For PCRE no line begins after a last newline.
uint32_t shorthand_line_start(PatternParser *parser) {
    if (!(parser->flags & MODE_MULTILINE)) {
        return shorthand_text_start(parser);
    }
    if (parser->dialect->line_ends.count > 1) {
        const uint32_t start = shorthand_text_start(parser);
        return look(parser, CHOICE(start, one_of(parser, set_of_line_ends(parser))), LOOK_BEHIND);
    }
    return holds(parser,
                 assertion_between(LINE_SIDES, ANY_SIDE) &
                     ~(speaks(parser, DIALECT_PCRE) ? assertion_at(SIDE_NEWLINE, SIDE_EDGE) : 0));
}

uint32_t shorthand_line_end(PatternParser *parser) {
    if (!(parser->flags & MODE_MULTILINE)) {
        return (parser->dialect->ends_before_newline ? shorthand_last_line_end
                                                     : shorthand_text_end)(parser);
    }
    if (parser->dialect->line_ends.count > 1) {
        const uint32_t end = shorthand_text_end(parser);
        return look(parser, CHOICE(end, one_of(parser, set_of_line_ends(parser))), 0);
    }
    return holds(parser, assertion_between(ANY_SIDE, LINE_SIDES));
}

static uint32_t look_at_word(PatternParser *parser, bool is_word, uint32_t flags) {
    return look(parser, one_of(parser, set_of_word(parser)), flags | (is_word ? 0 : LOOK_NEGATED));
}

// One byte tells whether an ASCII word character stands on a side. Others take lookaround. For
// Python an empty text has no \B.
uint32_t shorthand_word_boundary(PatternParser *parser, WordSides sides) {
    const unsigned kinds[] = {ANY_SIDE & ~SIDE_BIT(SIDE_WORD), SIDE_BIT(SIDE_WORD)};
    const Ranges word = interned_ranges(&parser->tree->sets, set_of_word(parser));
    const bool is_ascii = word.items[word.count - 1].high < ASCII_COUNT;
    const Assertion allowed = speaks(parser, DIALECT_PYTHON) && sides & WORD_OUTSIDE
                                  ? ALWAYS & ~assertion_at(SIDE_EDGE, SIDE_EDGE)
                                  : ALWAYS;
    Assertion assertion = 0;
    NodeList places = NO_NODES;
    for (unsigned place = 0; place < 4; place++) {
        if (((sides >> place) & 1) && !is_ascii) {
            const uint32_t before = look_at_word(parser, place / 2, LOOK_BEHIND);
            places = syntax_append(parser->tree, places,
                                   SEQUENCE(before, look_at_word(parser, place % 2, 0)));
        }
        assertion |=
            (sides >> place) & 1 ? assertion_between(kinds[place / 2], kinds[place % 2]) : 0;
    }
    if (is_ascii) {
        return holds(parser, assertion & allowed);
    }
    const uint32_t node = syntax_join(parser->tree, NODE_UNION, places, parser->feed.token);
    return allowed != ALWAYS ? SEQUENCE(node, holds(parser, allowed)) : node;
}

static uint32_t both_line_ends(PatternParser *parser) {
    const uint32_t first = byte(parser, '\r');
    return SEQUENCE(first, byte(parser, '\n'));
}

uint32_t shorthand_line_break(PatternParser *parser) {
    const uint32_t pair = both_line_ends(parser);
    return syntax_wrap(parser->tree, NODE_ATOMIC,
                       CHOICE(pair, one_of(parser, set_of_line_breaks(parser))),
                       parser->feed.token);
}

static uint32_t kind(PatternParser *parser, const char *name) {
    return one_of(parser, set_of_property_named(parser, name));
}

static uint32_t any(PatternParser *parser, const char *name) {
    return times(parser, kind(parser, name), 0, UNBOUNDED);
}

static uint32_t set_of_kinds(PatternParser *parser, const char *a, const char *b, const char *c) {
    const uint32_t first = set_of_property_named(parser, a);
    const uint32_t two = set_union(parser, first, set_of_property_named(parser, b));
    return set_union(parser, two, set_of_property_named(parser, c));
}

// The expression for an extended grapheme cluster in table 1b of UAX #29.
uint32_t shorthand_cluster(PatternParser *parser) {
    const uint32_t controls = set_of_kinds(parser, "gcb=cn", "gcb=cr", "gcb=lf");
    const uint32_t others = set_difference(parser, set_of_everything(parser), controls);
    const uint32_t marks = set_of_kinds(parser, "gcb=ex", "gcb=zwj", "gcb=sm");
    const uint32_t vowels = CHOICE(
        SEQUENCE(CHOICE(kind(parser, "gcb=v"), kind(parser, "gcb=lv")), any(parser, "gcb=v")),
        kind(parser, "gcb=lvt"));
    const uint32_t hangul = CHOICE(SEQUENCE(any(parser, "gcb=l"), vowels, any(parser, "gcb=t")),
                                   times(parser, kind(parser, "gcb=l"), 1, UNBOUNDED),
                                   times(parser, kind(parser, "gcb=t"), 1, UNBOUNDED));
    const uint32_t joined =
        SEQUENCE(any(parser, "gcb=ex"), kind(parser, "gcb=zwj"), kind(parser, "extpict"));
    const uint32_t core =
        CHOICE(hangul, times(parser, kind(parser, "gcb=ri"), 2, 2),
               SEQUENCE(kind(parser, "extpict"), times(parser, joined, 0, UNBOUNDED)),
               one_of(parser, others));
    const uint32_t cluster =
        SEQUENCE(any(parser, "gcb=pp"), core, times(parser, one_of(parser, marks), 0, UNBOUNDED));
    return syntax_wrap(parser->tree, NODE_ATOMIC,
                       CHOICE(both_line_ends(parser), one_of(parser, controls), cluster),
                       parser->feed.token);
}
