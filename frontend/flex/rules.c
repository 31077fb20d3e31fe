// The rules section of a flex file.
#include "base/suggest.h"
#include "frontend/flex/c_code.h"
#include "frontend/flex/reader.h"

#include <string.h>

// Options that imply others.
static void settle_options(FlexOptions *options) {
    if (flex_on(options, FLEX_LEX_COMPAT)) {
        options->switches[FLEX_ARRAY] = SETTING_ON;
        options->switches[FLEX_YYLINENO] = SETTING_ON;
        options->switches[FLEX_POSIX_COMPAT] = SETTING_ON;
    }
    if (flex_on(options, FLEX_BISON_LOCATIONS)) {
        options->switches[FLEX_BISON_BRIDGE] = SETTING_ON;
    }
    if (flex_on(options, FLEX_MAIN)) {
        options->switches[FLEX_YYWRAP] = SETTING_OFF;
    }
}

static void check_class(FlexReader *reader) {
    static const struct {
        FlexSwitch option;
        const char *name;
    } others[] = {{FLEX_REENTRANT, "reentrant"},
                  {FLEX_BISON_BRIDGE, "bison-bridge"},
                  {FLEX_LEX_COMPAT, "lex-compat"}};
    FlexOptions *options = &reader->file->options;
    if (!flex_on(options, FLEX_CXX)) {
        if (options->values[FLEX_CLASS]) {
            READER_FAIL(reader, "the option yyclass needs the option c++");
        }
        return;
    }
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (flex_on(options, others[i].option)) {
            READER_FAIL(reader, "the option %s is for C scanners, and cannot go with c++",
                        others[i].name);
        }
    }
    if (flex_on(options, FLEX_ARRAY)) {
        READER_WARN(reader, "in a C++ class yytext is a pointer, so %%array is ignored");
    }
    options->switches[FLEX_ARRAY] = options->switches[FLEX_READ] = SETTING_OFF;
    options->switches[FLEX_STACK] = SETTING_ON;
}

void begin_rules(FlexReader *reader) {
    FlexOptions *options = &reader->file->options;
    settle_options(options);
    if (flex_off(options, FLEX_WARN)) {
        arena_context(reader->arena)->on_warning = NULL;
    }
    check_class(reader);
    const PatternOptions patterns = {.dialect = DIALECT_LEX,
                                     .ignore_case = flex_on(options, FLEX_CASELESS),
                                     .bytes = !flex_on(options, FLEX_UNICODE),
                                     .definitions = &reader->definitions,
                                     .bare_definitions = flex_on(options, FLEX_LEX_COMPAT),
                                     .loose_counts = flex_on(options, FLEX_POSIX_COMPAT)};
    reader->patterns =
        pattern_parser_make(reader->arena, &reader->file->rules->tree, reader->source, &patterns);
    reader->file->has_end_rule = NEW_ARRAY(reader->arena, bool, reader->exclusive.count);
}

void select_condition(FlexReader *reader) {
    const Slice name = feed_token(&reader->feed);
    const uint32_t named = interner_find(&reader->condition_names, name);
    Suggestion suggestion = {.typed = name};
    for (uint32_t condition = 0; named == NONE && condition < reader->exclusive.count;
         condition++) {
        PUSH(reader->arena, &reader->selected, condition);
        suggestion_offer(&suggestion, reader->file->rules->conditions.items[condition].name);
    }
    if (named != NONE) {
        PUSH(reader->arena, &reader->selected, named);
    } else if (!slice_equals(name, "*")) {
        READER_FAIL(reader, "undeclared start condition %s%s", abbreviate(reader->arena, name),
                    suggestion.best ? suggestion_text(reader->arena, &suggestion, "")
                                    : "; declare it with %x or %s");
    }
}

void open_scope(FlexReader *reader) {
    PUSH(reader->arena, &reader->scopes, (Scope){reader->feed.token, reader->scoped_count});
    reader->scoped_count = reader->selected.count;
}

void close_scope(FlexReader *reader) {
    if (reader->scopes.count == 0) {
        READER_FAIL(
            reader,
            "this '}' closes no scope of start conditions; write \"}\" to match that character");
    }
    reader->scoped_count = POP(&reader->scopes).outer_count;
    reader->selected.count = reader->scoped_count;
}

static Slice rest_from(const FlexReader *reader, uint32_t offset) {
    return slice_from(reader->source->text, offset);
}

// Code runs to the first end of a line at which all its braces are closed.
static Span plain_code(FlexReader *reader, uint32_t start) {
    Slice rest = rest_from(reader, start);
    Slice token;
    Slice outermost = {0};
    int64_t depth = 0;
    for (CToken kind;
         (kind = c_next_token(&rest, &token)) != C_END && (kind != C_NEWLINE || depth > 0);) {
        if (kind == C_OPEN_COMMENT) {
            READER_FAIL_AT(reader, source_span(reader->source, token),
                           "expected '*/' to close this comment");
        }
        outermost = kind == C_OPEN_BRACE && depth == 0 ? token : outermost;
        depth += (kind == C_OPEN_BRACE) - (kind == C_CLOSE_BRACE);
    }
    if (depth > 0) {
        READER_FAIL_AT(reader, source_span(reader->source, outermost),
                       "expected '}' to close this action");
    }
    reader->feed.token.end = source_span(reader->source, token).start;
    return (Span){start, reader->feed.token.end};
}

static void skip_line_from(FlexReader *reader, uint32_t offset) {
    reader->feed.token.end = offset + (uint32_t)strcspn(rest_from(reader, offset).data, "\n");
}

// Reads the code at the offset, which may stand in %{ %}, and extends the token over it.
static Span take_code(FlexReader *reader, uint32_t start) {
    const Slice rest = rest_from(reader, start);
    if (!slice_starts_with(rest, "%{")) {
        return plain_code(reader, start);
    }
    const char *close = strstr(rest.data, "%}");
    if (!close) {
        READER_FAIL_AT(reader, ((Span){start, start + 2}), "expected %%} to close this block");
    }
    const Span code = {start + 2, start + (uint32_t)(close - rest.data)};
    skip_line_from(reader, code.end);
    return code;
}

// Completes the item with the action that follows the offset.
static void add_item(FlexReader *reader, FlexItem item, uint32_t offset) {
    offset += (uint32_t)strspn(rest_from(reader, offset).data, " \t");
    item.shares_action = slice_starts_with(rest_from(reader, offset), "|");
    if (item.shares_action) {
        item.code = (Span){offset, offset + 1};
        skip_line_from(reader, offset);
    } else {
        item.code = take_code(reader, offset);
    }
    PUSH(reader->arena, &reader->file->items, item);
    reader->selected.count = reader->scoped_count;
}

static void activate(FlexReader *reader, uint32_t condition) {
    RuleSet *rules = reader->file->rules;
    IdVector *active = &rules->conditions.items[condition].rules;
    if (active->count == 0 || LAST(active) != rules->rules.count) {
        PUSH(reader->arena, active, rules->rules.count);
    }
}

void read_rule(FlexReader *reader) {
    RuleSet *rules = reader->file->rules;
    Span pattern = {reader->feed.token.start, reader->feed.unread.end};
    const uint32_t root = pattern_parse(reader->patterns, &pattern);
    PUSH(reader->arena, &rules->rules, (Rule){.root = root, .span = pattern});
    for (uint32_t i = 0; i < reader->selected.count; i++) {
        activate(reader, reader->selected.items[i]);
    }
    for (uint32_t condition = 0; reader->selected.count == 0 && condition < rules->conditions.count;
         condition++) {
        if (!reader->exclusive.items[condition]) {
            activate(reader, condition);
        }
    }
    add_item(reader, (FlexItem){.kind = ITEM_RULE, .rule = rules->rules.count}, pattern.end);
}

// Without start conditions, the rule is for all those that have none yet.
void read_end_rule(FlexReader *reader) {
    FlexItem item = {.kind = ITEM_END_OF_FILE};
    const bool general = reader->selected.count == 0;
    for (uint32_t i = 0; i < (general ? reader->exclusive.count : reader->selected.count); i++) {
        const uint32_t condition = general ? i : reader->selected.items[i];
        if (!reader->file->has_end_rule[condition]) {
            reader->file->has_end_rule[condition] = true;
            PUSH(reader->arena, &item.conditions, condition);
        }
    }
    if (item.conditions.count == 0) {
        READER_WARN(
            reader,
            "this rule can never match: each of its start conditions has an earlier <<EOF>> rule");
    }
    if (!strchr(" \t\n", rest_from(reader, reader->feed.token.end).data[0])) {
        READER_FAIL(reader, "expected a blank and an action after <<EOF>>");
    }
    add_item(reader, item, reader->feed.token.end);
}

void read_stray_code(FlexReader *reader) {
    const FlexItem item = {.kind = ITEM_CODE, .code = take_code(reader, reader->feed.token.start)};
    PUSH(reader->arena, &reader->file->items, item);
}

static void check_last_action(const FlexReader *reader) {
    const FlexItem *items = reader->file->items.items;
    uint32_t count = reader->file->items.count;
    while (count > 0 && items[count - 1].kind == ITEM_CODE) {
        count--;
    }
    if (count > 0 && items[count - 1].shares_action) {
        READER_FAIL_AT(reader, items[count - 1].code,
                       "expected a rule after this, whose action '|' stands for");
    }
}

void finish_rules(FlexReader *reader) {
    RuleSet *rules = reader->file->rules;
    if (reader->scopes.count > 0) {
        READER_FAIL_AT(reader, LAST(&reader->scopes).opening, "expected '}' to close this scope");
    }
    check_last_action(reader);
    for (uint32_t node = 0; node < rules->tree.nodes.count; node++) {
        const Node *found = &rules->tree.nodes.items[node];
        reader->file->uses_line_start |= found->kind == NODE_ASSERTION && found->value != ALWAYS;
    }
    rules->alphabet = pattern_alphabet(reader->arena, reader->patterns);
    rules->written_count = rules->rules.count;
    rules_add_default(rules, NODE_CHARACTERS);
    if (rules->alphabet->utf8) {
        rules_add_default(rules, NODE_BYTES);
    }
}
