#include "codegen/matcher/each.h"

#include "base/failure.h"
#include "codegen/emit/c_text.h"
#include "codegen/matcher/functions.h"
#include "frontend/flex/c_code.h"
#include "nfa/transform.h"
#include "pipeline/sets/parts.h"

typedef struct {
    MatcherFile *file;
    Generator *generator;
    const RuleSet *rules;
    Parts parts;
    Buckets kinds;   // by rule: the rules with its name, less 1, if it is the first of them
    Interner names;  // the public ones so far
    IdVector owners; // by name: its rule
} Each;

// The rules of one name as a lone pattern, which is their union.
static const RuleSet *pattern_of(Arena *arena, const Each *self, Ids members) {
    Part *parts = NEW_ARRAY(arena, Part, members.count);
    for (uint32_t i = 0; i < members.count; i++) {
        parts[i] = self->parts.items[members.items[i]];
    }
    RuleSet *own = rules_of_parts(arena, self->rules, parts, members.count);
    NodeList roots = NO_NODES;
    for (uint32_t rule = 1; rule <= members.count; rule++) {
        roots = syntax_append(&own->tree, roots, rule_numbered(own, rule)->root);
    }
    const Span span = self->rules->rules.items[members.items[0]].span;
    own->rules.count = own->written_count = own->conditions.items[0].rules.count = 0;
    own->kin = self->rules;
    rules_add(own, (Rule){.root = syntax_join(&own->tree, NODE_UNION, roots, span), .span = span});
    return own;
}

static void add_heading(const Each *self, Ids members) {
    Text *text = &self->file->declarations;
    for (uint32_t i = 0; i < members.count; i++) {
        const Rule *rule = &self->rules->rules.items[members.items[i]];
        text_printf(text, "/* %s: ", rule->name);
        c_add_comment_text(text, source_slice(self->rules->source, rule->span));
        text_add(text, " */\n");
    }
    text_add(text, "\n");
}

// The rules A and A_match would both have an A_match_captures.
static void claim_names(Each *self, uint32_t number, const char *prefix, Slice declarations) {
    Arena *arena = self->file->declarations.arena;
    Slice word;
    for (CToken kind; (kind = c_next_token(&declarations, &word)) != C_END;) {
        if (kind != C_WORD || !slice_starts_with(word, prefix)) {
            continue;
        }
        const uint32_t id = intern(&self->names, word);
        if (id == self->owners.count) {
            PUSH(arena, &self->owners, number);
        } else if (self->owners.items[id] != number) {
            fail_at(arena, self->rules->source, rule_numbered(self->rules, number)->span,
                    "the rules %s and %s would both have the name %.*s; rename one",
                    rule_numbered(self->rules, self->owners.items[id])->name,
                    rule_numbered(self->rules, number)->name, SLICE_ARGUMENTS(word));
        }
    }
}

// The number keeps private names apart, whatever the rules are called.
static void define_one(Arena *arena, Each *self, uint32_t number) {
    const Ids members = bucket(&self->kinds, number);
    const char *rule = rule_numbered(self->rules, number)->name;
    MatcherOptions options = *self->file->options;
    options.name = arena_printf(arena, "%s_%s", options.name, rule);
    generator_begin_next(
        self->generator, arena,
        arena_printf(arena, "%s_%u_%s", self->generator->shared_prefix, number, rule),
        options.style);
    if (options.verbose) {
        note(arena, "for the rule %s:", rule);
    }
    const Nfa *nfa =
        nfa_spelled(arena, nfa_of_rules(arena, pattern_of(arena, self, members)), true);
    const Job job = job_with_functions(*self->generator, nfa, &options);
    *self->generator = job.generator;
    add_heading(self, members);
    claim_names(self, number, options.name, file_add_job(self->file, &job));
}

void define_each(MatcherFile *file, Generator *generator, const RuleSet *rules) {
    Arena *arena = generator->arena;
    const uint32_t count = rules->rules.count;
    uint32_t *kinds = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        kinds[i] = (uint32_t)rule_kind(rules, (int)i + 1);
    }
    Each self = {file,
                 generator,
                 rules,
                 parts_of_set(arena, rules),
                 buckets_by_key(arena, kinds, count, count + 1),
                 interner_make(arena),
                 {0}};
    generator->is_compact = file->options->style == STYLE_DEFAULT;
    for (uint32_t number = 1; number <= count; number++) {
        if (kinds[number - 1] == number) {
            Arena *scratch = arena_child(arena);
            arena_context(arena)->steps_spent = 0;
            define_one(scratch, &self, number);
            arena_destroy(scratch);
        }
    }
    generator_begin_next(generator, arena, generator->shared_prefix, file->options->style);
}
