#include "frontend/pattern/read.h"

#include "frontend/encoding.h"
#include "frontend/pattern/pattern.h"
#include "frontend/pattern/rule_line.h"

#include <string.h>

// Each form of input adds the rules that it finds in the span.
typedef void Reader(Arena *arena, RuleSet *rules, PatternParser *parser, Span span);

static RuleSet *read_rules(Arena *arena, const Source *source, Span span,
                           const PatternOptions *options, Reader *reader) {
    RuleSet *rules = rules_make(arena, source);
    Arena *scratch = arena_child(arena);
    PatternParser *parser = pattern_parser_make(scratch, &rules->tree, source, options);
    rules->is_posix = dialects[options->dialect].is_posix;
    reader(arena, rules, parser, span);
    rules->alphabet = pattern_alphabet(arena, parser);
    arena_destroy(scratch);
    return rules;
}

static void read_pattern(Arena *arena, RuleSet *rules, PatternParser *parser, Span span) {
    warn_of_script_literal(parser, span);
    (void)arena;
    const uint32_t root = pattern_parse(parser, &span);
    rules_add(rules, (Rule){.root = root, .span = span});
}

RuleSet *rules_from_pattern(Arena *arena, const Source *source, Span span,
                            const PatternOptions *options) {
    return read_rules(arena, source, span, options, read_pattern);
}

bool next_pattern_line(const Source *source, Slice *rest, Span *line) {
    for (Slice text; slice_next_line(rest, &text);) {
        if (slice_trim(text).size > 0) {
            *line = source_span(source, text);
            return true;
        }
    }
    return false;
}

// Editors hide such blanks, so they are pointed out. Returns whether the line has any.
static bool warn_of_last_blank(Arena *arena, const Source *source, Span line) {
    const char *last = source->text.data + line.end - 1;
    const bool blank = (*last == ' ' || *last == '\t') && last[-1] != '\\';
    if (blank) {
        warn_at(arena, source, (Span){line.end - 1, line.end},
                "blanks at the end of a line are part of its pattern");
    }
    return blank;
}

static void read_lines(Arena *arena, RuleSet *rules, PatternParser *parser, Span span) {
    NodeList patterns = NO_NODES;
    Slice rest = source_slice(rules->source, span);
    bool has_warned = false;
    for (Span line; next_pattern_line(rules->source, &rest, &line);) {
        has_warned = has_warned || warn_of_last_blank(arena, rules->source, line);
        warn_of_script_literal(parser, line);
        patterns = syntax_append(&rules->tree, patterns, pattern_parse(parser, &line));
        PUSH(arena, &rules->lines,
             (Rule){patterns.last, line, NULL, rules->tree.capture_names.count});
    }
    if (patterns.first == NONE) {
        warn_at(arena, NULL, span, "%s holds no pattern, so nothing matches", rules->source->name);
    }
    rules_add(rules,
              (Rule){.root = syntax_join(&rules->tree, NODE_UNION, patterns, span), .span = span});
}

RuleSet *rules_from_lines(Arena *arena, const Source *source, const PatternOptions *options) {
    return read_rules(arena, source, source_whole(source), options, read_lines);
}

static void check_rule_line(Arena *arena, const Source *source, const RuleLine *line,
                            Interner *names) {
    const Span name = source_span(source, line->name);
    if (!slice_is_identifier(line->name)) {
        fail_at(arena, source, name,
                "expected a rule name of letters, digits and '_', then blanks and a pattern");
    }
    if (line->pattern.size == 0) {
        fail_at(arena, source, (Span){name.end, name.end}, "expected a pattern after the name");
    }
    const uint32_t count = interner_count(names);
    if (intern(names, line->name) < count) {
        fail_at(arena, source, name, "an earlier rule has this name; join the patterns with '|'");
    }
}

// Whether the brace at the front holds a rule's name.
static bool uses_definition(Slice text, const Interner *names) {
    const size_t size =
        strspn(text.data + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");
    return size + 1 < text.size && text.data[size + 1] == '}' &&
           interner_find(names, (Slice){text.data + 1, size}) != NONE;
}

// Other lexer generators have signs, comments and definitions where this has just a pattern.
static void warn_of_habits(Arena *arena, const Source *source, Slice pattern,
                           const Interner *names) {
    const Slice sign = {pattern.data, strcspn(pattern.data, " \t\n")};
    if (sign.size < pattern.size &&
        slice_is_one_of(sign, (const char *[]){"=", ":", ":=", "::=", "->", NULL})) {
        warn_at(arena, source, source_span(source, sign),
                "this is part of the pattern, since only blanks part a name from it");
    }
    const bool is_extended = slice_contains(pattern, "(?x");
    for (size_t at = 0; at < pattern.size; at++) {
        const Slice rest = slice_from(pattern, at);
        if (!is_extended && (slice_starts_with(rest, " # ") || slice_starts_with(rest, "\t# "))) {
            warn_at(arena, source, source_span(source, slice_from(rest, 1)),
                    "this is part of the pattern: a comment needs a line of its own");
            return;
        }
        if (rest.data[0] == '\\' && rest.size > 2) {
            at += rest.data[2] == '{' ? 2 : 1;
        } else if (rest.data[0] == '{' && uses_definition(rest, names)) {
            warn_at(arena, source, source_span(source, (Slice){rest.data, 1}),
                    "this is literal text: a rule cannot use another, as it can in a flex file");
        }
    }
}

// The longest match would leave a lazy repeat no meaning. The rule's nodes are those from `first`.
static uint32_t ending_as_in_pcre(SyntaxTree *tree, uint32_t first, uint32_t root) {
    for (const Node *node = tree->nodes.items + first; node <= tree->nodes.items + root; node++) {
        if (node->kind == NODE_LAZY_REPEAT && node->value != node->maximum) {
            return syntax_wrap(tree, NODE_FIRST_MATCH, root, tree->nodes.items[root].span);
        }
    }
    return root;
}

static void read_rule_file(Arena *arena, RuleSet *rules, PatternParser *parser, Span span) {
    Interner names = interner_make(arena);
    Slice rest = source_slice(rules->source, span);
    for (RuleLine line; rule_line_next(&rest, &line);) {
        check_rule_line(arena, rules->source, &line, &names);
        warn_of_habits(arena, rules->source, line.pattern, &names);
        Span pattern = source_span(rules->source, line.pattern);
        const uint32_t first = rules->tree.nodes.count;
        const uint32_t root =
            ending_as_in_pcre(&rules->tree, first, pattern_parse(parser, &pattern));
        rules_add(rules,
                  (Rule){.root = root, .span = pattern, .name = arena_string(arena, line.name)});
    }
    if (rules->rules.count == 0) {
        fail(arena, PROBLEM_INPUT, "%s holds no rule: expected lines such as 'NUMBER [0-9]+'",
             rules->source->name);
    }
}

RuleSet *rules_from_rule_file(Arena *arena, const Source *source, const PatternOptions *options,
                              bool for_tokens) {
    RuleSet *rules = read_rules(arena, source, source_whole(source), options, read_rule_file);
    const bool looks_around =
        rules_look_around(rules) || syntax_has_empty_rounds(arena, &rules->tree);
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        Node *root = &rules->tree.nodes.items[rule_numbered(rules, rule)->root];
        if (root->kind == NODE_FIRST_MATCH && (looks_around || !for_tokens)) {
            root->kind = for_tokens ? NODE_ATOMIC : NODE_CONCATENATION;
        }
    }
    rules->any_character = rules_any_one(rules, NODE_CHARACTERS);
    return rules;
}
