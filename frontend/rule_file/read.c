#include "frontend/rule_file/read.h"

#include "base/suggest.h"
#include "frontend/encoding.h"
#include "frontend/pattern/parser.h"
#include "frontend/pattern/pattern.h"
#include "frontend/pattern/read.h"
#include "frontend/refusals.h"
#include "frontend/rule_file/habits.h"
#include "frontend/rule_file/line.h"
#include "frontend/rule_file/modes.h"

#include <string.h>

typedef struct {
    Arena *arena;
    RuleSet *rules;
    PatternParser *parser;
    Interner names;
    Definitions definitions;
    Modes modes;
    RuleLine line; // the current one
} Reader;

static Span span_of(const Reader *self, Slice text) {
    return source_span(self->rules->source, text);
}

#define FAIL_AT(self, text, ...) \
    fail_at((self)->arena, (self)->rules->source, span_of(self, text), __VA_ARGS__)

// The longest match would leave a lazy repeat no meaning. The rule's nodes are those from `first`.
static uint32_t ending_as_in_pcre(SyntaxTree *tree, uint32_t first, uint32_t root) {
    for (const Node *node = tree->nodes.items + first; node <= tree->nodes.items + root; node++) {
        if (node->kind == NODE_LAZY_REPEAT && node->value != node->maximum) {
            return syntax_wrap(tree, NODE_FIRST_MATCH, root, tree->nodes.items[root].span);
        }
    }
    return root;
}

// What follows the name, for the latest rule.
static void read_rule_body(Arena *arena, void *data) {
    Reader *self = data;
    RuleSet *rules = self->rules;
    const RuleLine line = self->line;
    Rule *rule = &LAST(&rules->rules);
    const Slice actions = slice_from(line.name, strlen(rule->name));
    modes_check_actions(&self->modes, actions);
    if (line.pattern.size == 0) {
        FAIL_AT(self, slice_from(line.name, line.name.size), "expected a pattern after the name");
    }
    rule->actions.span = span_of(self, actions);
    warn_of_habits(arena, rules->source, line.pattern);
    const uint32_t first = rules->tree.nodes.count;
    const uint32_t root = pattern_try(self->parser, &rule->span);
    if (root == NONE) {
        fail_again(arena);
    }
    rule->root = ending_as_in_pcre(&rules->tree, first, root);
    rule->last_group = rules->tree.capture_names.count;
}

// line: NAME ['(' actions ')'] blanks PATTERN
static void read_rule(Reader *self, RuleLine line) {
    RuleSet *rules = self->rules;
    const Slice name = {line.name.data, MIN(strcspn(line.name.data, "("), line.name.size)};
    if (!slice_is_identifier(name)) {
        FAIL_AT(self, name.size > 0 ? name : line.name,
                "expected a rule name of letters, digits and '_', then blanks and a pattern");
    }
    const Span pattern = span_of(self, line.pattern);
    intern(&self->names, name);
    rules_add(rules, (Rule){.span = pattern, .name = arena_string(self->arena, name)});
    modes_add_rule(&self->modes);
    if (!attempt(self->arena, read_rule_body, self)) {
        rules_refuse(rules, rules->rules.count);
        LAST(&rules->rules).root = rules_nothing(rules, pattern);
    }
}

// line: '%define' blanks NAME blanks PATTERN
// The pattern is parsed by itself too, so that its mistakes are found where it stands.
static void read_definition(Reader *self, Slice rest) {
    const Slice name = first_word(rest);
    const Slice body =
        slice_from(rest, MIN(name.size + strspn(name.data + name.size, " \t"), rest.size));
    if (!slice_is_identifier(name) || body.size == 0) {
        FAIL_AT(self, slice_is_identifier(name) ? body : name,
                "expected a name and a pattern, as in '%%define DIGIT [0-9]'");
    }
    if (intern(&self->definitions.names, name) < self->definitions.bodies.count) {
        FAIL_AT(self, name, "an earlier definition has this name");
    }
    Span span = span_of(self, body);
    PUSH(self->arena, &self->definitions.bodies, span);
    warn_of_habits(self->arena, self->rules->source, body);
    SyntaxTree *tree = &self->rules->tree;
    const SyntaxTree before = *tree;
    self->definitions.is_checking = true;
    if (pattern_try(self->parser, &span) == NONE) {
        rules_refuse(self->rules, 0);
        PUSH(self->arena, &self->definitions.refused, self->definitions.bodies.count - 1);
    }
    self->definitions.is_checking = false;
    tree->nodes.count = before.nodes.count;
    tree->capture_names.count = before.capture_names.count;
}

static void read_directive(Reader *self, RuleLine line) {
    if (slice_equals(line.name, "%define")) {
        read_definition(self, line.pattern);
    } else if (slice_equals(line.name, "%mode")) {
        modes_enter(&self->modes, line.pattern);
    } else {
        Suggestion suggestion = {.typed = line.name};
        suggestion_offer(&suggestion, "%define");
        suggestion_offer(&suggestion, "%mode");
        FAIL_AT(self, line.name, "expected %%define, %%mode or the name of a rule%s",
                suggestion_text(self->arena, &suggestion, ""));
    }
}

static void read_line(Arena *arena, void *data) {
    Reader *self = data;
    (void)arena;
    (self->line.name.data[0] == '%' ? read_directive : read_rule)(self, self->line);
}

static Interner names_defined(Arena *arena, Slice text) {
    Interner names = interner_make(arena);
    for (RuleLine line; rule_line_next(&text, &line);) {
        if (slice_equals(line.name, "%define")) {
            intern(&names, first_word(line.pattern));
        }
    }
    return names;
}

static void read_rule_file(Arena *arena, RuleSet *rules, PatternParser *parser, Span span) {
    Reader self = {.arena = arena,
                   .rules = rules,
                   .parser = parser,
                   .names = interner_make(arena),
                   .definitions.names = interner_make(arena),
                   .modes = modes_make(arena, rules)};
    self.definitions.rule_names = &self.names;
    self.definitions.in_file = names_defined(arena, source_slice(rules->source, span));
    if (!speaks(parser, DIALECT_LEX) && !speaks(parser, DIALECT_LITERAL)) {
        warn_of_quoted_literals(arena, rules->source);
    }
    parser->defined = &self.definitions;
    Slice rest = source_slice(rules->source, span);
    while (rule_line_next(&rest, &self.line)) {
        if (!attempt(arena, read_line, &self)) {
            rules_refuse(rules, 0)->is_fatal = true;
        }
    }
    parser->defined = NULL;
    if (rules->rules.count == 0 && !rules_first_fatal(rules)) {
        fail(arena, PROBLEM_INPUT, "%s holds no rule: expected lines such as 'NUMBER [0-9]+'",
             rules->source->name);
    }
    modes_finish(&self.modes);
    rules_link_namesakes(arena, rules);
}

RuleSet *rules_from_rule_file(Arena *arena, const Source *source, const PatternOptions *options,
                              bool for_tokens) {
    RuleSet *rules = rules_read(arena, source, source_whole(source), options, read_rule_file);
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
