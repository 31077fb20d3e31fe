// The public functions that search and tokenize.
#include "engine/finder.h"
#include "engine/tokens.h"
#include "library/library.h"

#include <string.h>

struct mindfa_searcher {
    Product product;
};

struct mindfa_scanner {
    Product product;
};

typedef struct {
    Tokens tokens;
    Slice text;
    bool utf8;
    Position position;
} Scan;

// NULL for an automaton.
static const RuleSet *rules_of(const Product *product) {
    return product->parent->pipeline.rules;
}

static const Nfa *ordered_nfa(Arena *arena, const Order *order) {
    const Product *parent = order->product->parent;
    library_require(arena, parent, "nfa");
    if (parent->input.kind == INPUT_FLEX) {
        fail(arena, PROBLEM_INPUT,
             "a flex file's actions are C, so it runs only as the scanner that mindfa_emit writes");
    }
    library_require(arena, order->flags <= (MINDFA_GROUPS | MINDFA_LONGEST), "flags");
    return pipeline_text_nfa(arena, &parent->pipeline);
}

static void make_searcher(Arena *arena, void *data) {
    const Order *order = data;
    const Nfa *nfa = ordered_nfa(arena, order);
    const SearchPlan plan =
        search_plan_make(arena, nfa,
                         (SearchOptions){.longest = order->flags & MINDFA_LONGEST,
                                         .with_groups = order->flags & MINDFA_GROUPS});
    order->product->engine = match_finder_make(
        arena, &plan, groups_of_rules(arena, order->flags & MINDFA_GROUPS ? nfa->origin : NULL));
}

static void make_scanner(Arena *arena, void *data) {
    const Order *order = data;
    const Nfa *nfa = ordered_nfa(arena, order);
    library_require_more_than_search(arena, &order->product->parent->input);
    const Groups groups = groups_of_rules(arena, order->flags & MINDFA_GROUPS ? nfa->origin : NULL);
    const Scan scan = {tokens_make(arena, nfa, groups, order->flags & MINDFA_LONGEST, NULL),
                       slice_of(""), nfa->alphabet->utf8, FIRST_POSITION};
    order->product->engine = arena_copy(arena, &scan, 1, sizeof scan);
}

mindfa_searcher *mindfa_searcher_new(const mindfa_nfa *nfa, unsigned flags, mindfa_error *error) {
    const Product *parent = nfa ? &nfa->product : NULL;
    return produce(parent, context_of(parent), make_searcher, (Order){.flags = flags}, error);
}

mindfa_scanner *mindfa_scanner_new(const mindfa_nfa *nfa, unsigned flags, mindfa_error *error) {
    const Product *parent = nfa ? &nfa->product : NULL;
    return produce(parent, context_of(parent), make_scanner, (Order){.flags = flags}, error);
}

void mindfa_searcher_free(mindfa_searcher *searcher) {
    product_release(searcher ? &searcher->product : NULL);
}

void mindfa_scanner_free(mindfa_scanner *scanner) {
    product_release(scanner ? &scanner->product : NULL);
}

int mindfa_search(mindfa_searcher *searcher, const char *text, size_t size, size_t from,
                  size_t *spans) {
    return rule_kind(rules_of(&searcher->product),
                     match_finder_search(searcher->product.engine, (Slice){text ? text : "", size},
                                         from, spans));
}

void mindfa_find_begin(mindfa_searcher *searcher) {
    match_finder_begin(searcher->product.engine);
}

int mindfa_find(mindfa_searcher *searcher, const char *text, size_t size, int last, size_t *spans) {
    return rule_kind(
        rules_of(&searcher->product),
        match_finder_next(searcher->product.engine, (Slice){text ? text : "", size}, last, spans));
}

size_t mindfa_find_release(mindfa_searcher *searcher) {
    return match_finder_release(searcher->product.engine);
}

// NOLINTNEXTLINE(readability-non-const-parameter): it is written through the output
size_t mindfa_replace(mindfa_searcher *searcher, const char *text, size_t size, const char *with,
                      char *out, size_t room) {
    return match_finder_replace(searcher->product.engine, (Slice){text ? text : "", size}, with,
                                (mdfa_output){out, room, 0});
}

void mindfa_scan_begin(mindfa_scanner *scanner, const char *text, size_t size) {
    Scan *scan = scanner->product.engine;
    scan->text = (Slice){text ? text : "", size};
    scan->position = FIRST_POSITION;
    tokens_begin(&scan->tokens, scan->text);
}

int mindfa_scan(mindfa_scanner *scanner, size_t *spans) {
    Tokens *tokens = &((Scan *)scanner->product.engine)->tokens;
    Token token;
    if (!tokens_next(tokens, &token)) {
        return 0;
    }
    memcpy(spans, tokens->spans, 2 * sizeof(size_t) * tokens->groups.count);
    return tokens->overflows ? -3
           : token.rule != 0 ? rule_kind(rules_of(&scanner->product), (int)token.rule)
                             : -1;
}

void mindfa_scan_seek(mindfa_scanner *scanner, size_t offset) {
    tokens_seek(&((Scan *)scanner->product.engine)->tokens, offset);
}

int mindfa_scan_mode(const mindfa_scanner *scanner) {
    return (int)((const Scan *)scanner->product.engine)->tokens.modes.mode;
}

void mindfa_scan_set_mode(mindfa_scanner *scanner, int mode) {
    Tokens *tokens = &((Scan *)scanner->product.engine)->tokens;
    if (tokens->acting && (uint32_t)mode < tokens->acting->conditions.count) {
        tokens->modes.mode = (uint32_t)mode;
    }
}

void mindfa_scan_position(mindfa_scanner *scanner, size_t offset, size_t *line, size_t *column) {
    Scan *scan = scanner->product.engine;
    scan->position = offset < scan->position.offset ? FIRST_POSITION : scan->position;
    position_advance(&scan->position, slice_from(scan->text, scan->position.offset), offset,
                     scan->utf8);
    *line = scan->position.line;
    *column = scan->position.column;
}

static void make_set(Arena *arena, void *data) {
    const Order *order = data;
    const SetOptions options = {.with_groups = order->flags & MINDFA_GROUPS,
                                .longest = order->flags & MINDFA_LONGEST};
    const RuleSet *rules = ordered_nfa(arena, order)->origin;
    Product *product = order->product;
    product->engine = set_run_make(arena, set_plan_make(arena, rules, options));
    product->groups = groups_of_set(arena, rules);
    product->group_names = product->parent->group_names;
}

mindfa_set *mindfa_set_new(const mindfa_nfa *nfa, unsigned flags, mindfa_error *error) {
    const Product *parent = nfa ? &nfa->product : NULL;
    return produce(parent, context_of(parent), make_set, (Order){.flags = flags}, error);
}

void mindfa_set_free(mindfa_set *set) {
    product_release(set ? &set->product : NULL);
}

size_t mindfa_set_size(const mindfa_set *set) {
    return ((const SetRun *)set->product.engine)->plan->parts.count;
}

size_t mindfa_set_all(mindfa_set *set, const char *text, size_t size, int *rules) {
    return rules_to_kinds(rules_of(&set->product), rules,
                          set_run_all(set->product.engine, (Slice){text ? text : "", size}, rules));
}

int mindfa_set_first(mindfa_set *set, const char *text, size_t size, size_t *spans) {
    SetRun *run = set->product.engine;
    return rule_kind(rules_of(&set->product),
                     set_run_first(run, (Slice){text ? text : "", size},
                                   run->plan->options.with_groups ? spans : NULL));
}
