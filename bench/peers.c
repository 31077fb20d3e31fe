#include "bench/peers.h"

#include "base/file.h"
#include "codegen/emit/c_text.h"
#include "frontend/encoding.h"
#include "tagged/tags.h"

const RuleSet *read_rules(Arena *arena, InputKind kind, const char *path) {
    const Input input = {
        .kind = kind, .source = source_read(arena, path), .options = {.bytes = true}};
    return input_rules(arena, &input);
}

// No text here has a NUL, so leaving it out changes no answer and lets it be a sentinel.
static void add_set(Text *text, Ranges set, bool ragel) {
    text_add(text, ragel ? "(" : "[");
    for (uint32_t i = 0; i < set.count; i++) {
        const uint32_t low = MAX(set.items[i].low, 1);
        text_add(text, ragel && i > 0 ? "|" : "");
        text_printf(text, ragel ? "%u" : "\\x%02x", low);
        if (low < set.items[i].high) {
            text_printf(text, ragel ? "..%u" : "-\\x%02x", set.items[i].high);
        }
    }
    text_add(text, ragel ? ")" : "]");
}

typedef enum { NOTATION_LEX, NOTATION_RAGEL, NOTATION_TAGS } Notation;

// re2c and flex read the same notation, and ragel differs only in its sets.
// NOLINTNEXTLINE(misc-no-recursion): the patterns are this folder's own
static void add_node(Text *text, const RuleSet *rules, uint32_t id, Notation notation) {
    const SyntaxTree *tree = &rules->tree;
    const Node *node = &tree->nodes.items[id];
    if (node->kind == NODE_TEXT) {
        c_add_string(text, source_slice(rules->source, node->span));
        return;
    }
    if (node->kind == NODE_CHARACTERS) {
        add_set(text, interned_ranges(&tree->sets, node->value), notation == NOTATION_RAGEL);
        return;
    }
    text_add(text, node->first_child != NONE ? "(" : "(\"\"");
    const bool tags = notation == NOTATION_TAGS && node->kind == NODE_CAPTURE;
    if (tags) {
        text_printf(text, "@t%u ", 2 * node->value);
    }
    FOR_EACH_CHILD (child, tree, node) {
        text_add(text, child != node->first_child && node->kind == NODE_UNION ? "|" : "");
        add_node(text, rules, child, notation);
    }
    text_printf(text, tags ? " @t%u)" : ")", 2 * node->value + 1);
    if (node->kind != NODE_REPEAT) {
        return;
    }
    if (node->maximum == UNBOUNDED && node->value <= 1) {
        text_add(text, node->value == 0 ? "*" : "+");
    } else if (node->maximum == 1 && node->value == 0) {
        text_add(text, "?");
    } else {
        text_printf(text, node->maximum == UNBOUNDED ? "{%u,}" : "{%u,%u}", node->value,
                    node->maximum);
    }
}

static const char *pattern_of(Arena *arena, const RuleSet *rules, uint32_t rule,
                              Notation notation) {
    Text text = {.arena = arena};
    add_node(&text, rules, rule_numbered(rules, rule)->root, notation);
    return text.data;
}

#define RE2C_SETTINGS "/*!re2c\nre2c:define:YYCTYPE = \"unsigned char\";\nre2c:yyfill:enable = 0;\n"

void write_re2c_matcher(Arena *arena, const RuleSet *rules, const char *path) {
    Text text = {.arena = arena};
    text_printf(
        &text,
        "#include <stddef.h>\nint re_match(const char *text, size_t len) {\n"
        "const unsigned char *YYCURSOR = (const unsigned char *)text, *YYMARKER;\n" RE2C_SETTINGS
        "%s [\\x00] { return 1; }\n* { return 0; }\n*/\n}\n",
        pattern_of(arena, rules, 1, NOTATION_LEX));
    file_write(arena, path, text_slice(&text));
}

void write_re2c_prefixes(Arena *arena, const RuleSet *rules, const char *path) {
    Text text = {.arena = arena};
    text_add(&text, "#include <stddef.h>\n");
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        text_printf(&text,
                    "ptrdiff_t re_%s_prefix(const char *text, size_t len) {\n"
                    "const unsigned char *YYCURSOR = (const unsigned char *)text, "
                    "*YYMARKER;\n" RE2C_SETTINGS
                    "%s { return (const char *)YYCURSOR - text; }\n* { return -1; }\n*/\n}\n",
                    rule_numbered(rules, rule)->name, pattern_of(arena, rules, rule, NOTATION_LEX));
    }
    file_write(arena, path, text_slice(&text));
}

// The groups that every match has need no test for NULL, as a programmer would know.
void write_re2c_groups(Arena *arena, const RuleSet *rules, const char *path) {
    const Groups groups = groups_of_rules(arena, rules);
    const Tags tags = tags_plan(arena, rules, &groups, false);
    Text text = {.arena = arena};
    Text stores = {.arena = arena};
    text_add(&text, "#include <stddef.h>\nint re_match_captures(const char *text, size_t len, "
                    "size_t *spans) {\n"
                    "const unsigned char *const first = (const unsigned char *)text, *YYCURSOR = "
                    "first, *YYMARKER;\n"
                    "/*!stags:re2c format = 'const unsigned char *@@ = NULL;'; */\n");
    for (uint32_t slot = 2; slot < tags.slot_count; slot++) {
        text_printf(&text, "const unsigned char *t%u;\n", slot);
        text_printf(&stores,
                    tags.certain[slot] ? "spans[%u] = t%u - first; "
                                       : "spans[%u] = t%u ? t%u - first : -1; ",
                    slot, slot, slot);
    }
    text_printf(&text,
                RE2C_SETTINGS "re2c:tags = 1;\n%s [\\x00] { spans[0] = 0; spans[1] = len; %sreturn "
                              "1; }\n* { return 0; }\n*/\n}\n",
                pattern_of(arena, rules, 1, NOTATION_TAGS), stores.data);
    file_write(arena, path, text_slice(&text));
}

void write_ragel_matcher(Arena *arena, const RuleSet *rules, const char *path) {
    Text text = {.arena = arena};
    text_printf(&text,
                "#include <stddef.h>\n%%%%{ machine m; alphtype unsigned char; main := %s; write "
                "data; }%%%%\n"
                "int re_match(const char *text, size_t len) {\n"
                "const unsigned char *p = (const unsigned char *)text, *pe = p + len; int cs;\n"
                "%%%%{ write init; write exec; }%%%%\nreturn cs >= m_first_final;\n}\n",
                pattern_of(arena, rules, 1, NOTATION_RAGEL));
    file_write(arena, path, text_slice(&text));
}

// As a user of re2c would write it: a skipped token jumps straight to its next mode, if that is
// known.
static void add_re2c_rule(Text *text, const RuleSet *rules, uint32_t rule, uint32_t mode) {
    const Actions *actions = &rule_numbered(rules, rule)->actions;
    text_printf(text, "%s { ", pattern_of(text->arena, rules, rule, NOTATION_LEX));
    for (uint32_t i = 0; i < actions->moves.count; i++) {
        const Move move = actions->moves.items[i];
        text_add(text, move.kind == MOVE_PUSH
                           ? "if (s->count == 64) TOKEN(-3) s->saved[s->count++] = s->mode; "
                           : "");
        text_add(text, move.kind == MOVE_POP
                           ? "if (s->count > 0) s->mode = s->saved[--s->count]; "
                           : arena_printf(text->arena, "s->mode = %u; ", move.mode));
        mode = move.kind == MOVE_POP ? NONE : move.mode;
    }
    text_add(text, !actions->skips ? arena_printf(text->arena, "TOKEN(%u) }\n", rule)
                   : mode != NONE  ? arena_printf(text->arena, "goto mode_%u; }\n", mode)
                                   : "goto any_mode; }\n");
}

// A block for each mode, behind a switch, is what re2c makes of conditions.
void write_re2c_scanner(Arena *arena, const RuleSet *rules, const char *path) {
    Text text = {.arena = arena};
    text_add(&text, rules->has_modes
                        ? "#define MODE s->mode\n#define RESET s->mode = s->count = 0;\n"
                        : "#define MODE 0\n#define RESET\n");
    text_add(&text,
             "#include <stddef.h>\ntypedef struct { const unsigned char *text, *next; int mode, "
             "count, saved[64]; } re_scanner;\n"
             "void re_scanner_init(re_scanner *s, const char *text, size_t len) {\n"
             "s->text = s->next = (const unsigned char *)text; RESET\n}\n"
             "#define TOKEN(rule) { s->next = YYCURSOR; *end = YYCURSOR - s->text; return rule; }\n"
             "int re_scan(re_scanner *s, size_t *start, size_t *end) {\n"
             "const unsigned char *YYCURSOR = s->next, *YYMARKER;\nany_mode: switch (MODE) {\n");
    for (uint32_t mode = 1; mode < rules->conditions.count; mode++) {
        text_printf(&text, "case %u: goto mode_%u;\n", mode, mode);
    }
    text_add(&text, "}\n");
    for (uint32_t mode = 0; mode < rules->conditions.count; mode++) {
        const IdVector *active = &rules->conditions.items[mode].rules;
        text_printf(&text, "mode_%u: *start = YYCURSOR - s->text;\n" RE2C_SETTINGS, mode);
        for (uint32_t i = 0; i < active->count; i++) {
            add_re2c_rule(&text, rules, active->items[i], mode);
        }
        text_add(&text, "[\\x00] { return 0; }\n* { TOKEN(-1) }\n*/\n");
    }
    text_add(&text, "}\n");
    file_write(arena, path, text_slice(&text));
}

void write_ragel_scanner(Arena *arena, const RuleSet *rules, const char *path) {
    Text text = {.arena = arena};
    text_add(&text, "#include <stddef.h>\n%%{ machine m; alphtype unsigned char; main := |*\n");
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        text_printf(&text, "%s => { rule = %u; fbreak; };\n",
                    pattern_of(arena, rules, rule, NOTATION_RAGEL), rule);
    }
    text_add(&text,
             "any => { rule = -1; fbreak; };\n*|; write data; }%%\n"
             "typedef struct { const unsigned char *text, *next, *end; } re_scanner;\n"
             "void re_scanner_init(re_scanner *s, const char *text, size_t len) {\n"
             "s->text = s->next = (const unsigned char *)text; s->end = s->text + len;\n}\n"
             "int re_scan(re_scanner *s, size_t *start, size_t *end) {\n"
             "const unsigned char *p = s->next, *pe = s->end, *eof = pe, *ts, *te;\n"
             "int cs, act, rule = 0;\n*start = p - s->text;\n%%{ write init; write exec; }%%\n"
             "s->next = p; *end = p - s->text;\nreturn rule;\n}\n");
    file_write(arena, path, text_slice(&text));
}

void write_flex_scanner(Arena *arena, const RuleSet *rules, const char *path) {
    Text text = {.arena = arena};
    text_add(&text, "%option noyywrap 8bit\n%%\n");
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        text_printf(&text, "%s return %u;\n", pattern_of(arena, rules, rule, NOTATION_LEX), rule);
    }
    text_add(&text, ".|\\n return -1;\n");
    file_write(arena, path, text_slice(&text));
}
