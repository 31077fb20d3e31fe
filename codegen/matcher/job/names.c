#include "codegen/matcher/job/names.h"

#include "base/failure.h"
#include "codegen/emit/c_text.h"

typedef struct {
    Job *job;
    const RuleSet *rules;
    Interner names;              // less the matcher's own
    VECTOR(const char *) owners; // by name
    Text list;
} Namer;

static void take(Namer *self, const char *name, const char *owner, Span span) {
    Arena *arena = self->list.arena;
    const uint32_t id = intern(&self->names, slice_of(name));
    if (id < self->owners.count) {
        fail_at(arena, self->rules->source, span,
                "the constant for %s would clash with %s; rename it", owner,
                self->owners.items[id]);
    }
    PUSH(arena, &self->owners, owner);
}

static void take_generated(Namer *self, const char *const *names) {
    for (; *names; names++) {
        take(self, *names, "a generated function or type", (Span){0});
    }
}

static void add_constant(Namer *self, const char *name, uint32_t value) {
    text_printf(&self->list, "%s    %s_%s = %u", self->list.size > 0 ? ",\n" : "",
                self->job->options->name, name, value);
}

static const char *finish_enum(Namer *self) {
    const char *text = self->list.size > 0
                           ? arena_printf(self->list.arena, "enum {\n%s\n};\n", self->list.data)
                           : NULL;
    self->list = (Text){.arena = self->list.arena};
    return text;
}

// Whether an earlier rule of the same name has brought this group's constant already.
static bool is_shared(const Namer *self, uint32_t number, uint32_t group) {
    const Groups *groups = &self->job->groups;
    const Slice name = group_name(groups, number, group);
    for (uint32_t other = 1; self->rules->has_namesakes && other < number; other++) {
        if (rule_kind(self->rules, (int)other) != rule_kind(self->rules, (int)number)) {
            continue;
        }
        for (uint32_t theirs = 1; theirs < groups_in_rule(groups, other); theirs++) {
            if (slice_compare(group_name(groups, other, theirs), name) != 0) {
                continue;
            }
            if (group >= groups_in_rule(groups, other) ||
                slice_compare(group_name(groups, other, group), name) != 0) {
                fail_at(self->list.arena, self->rules->source,
                        source_span(self->rules->source, name),
                        "this is group %u, and in an earlier rule %s it is group %u; they share a "
                        "constant, so give them one place or two names",
                        group, rule_numbered(self->rules, number)->name, theirs);
            }
            return true;
        }
    }
    return false;
}

static void add_groups(Namer *self, uint32_t number) {
    Arena *arena = self->list.arena;
    const bool by_line = self->job->options->apis[API_FIRST] && self->rules->lines.count > 1;
    const char *rule =
        by_line ? arena_printf(arena, "%u", number) : rule_numbered(self->rules, number)->name;
    for (uint32_t group = 1; group < groups_in_rule(&self->job->groups, number); group++) {
        const Slice own = group_name(&self->job->groups, number, group);
        if (own.size == 0 || is_shared(self, number, group)) {
            continue;
        }
        const Span span = source_span(self->rules->source, own);
        uint32_t rank = 1; // among the groups with this name
        for (uint32_t other = 0;
             (other = group_namesake(&self->job->groups, number, group, other)) != group;) {
            rank++;
        }
        const char *name =
            arena_printf(arena, "GROUP_%s%s%.*s%s", rule ? rule : "", rule ? "_" : "",
                         SLICE_ARGUMENTS(own), rank > 1 ? arena_printf(arena, "_%u", rank) : "");
        if (!slice_is_identifier(slice_of(name))) {
            fail_at(arena, self->rules->source, span,
                    "this name becomes that of a C constant, so it must be in ASCII");
        }
        take(self, name,
             arena_printf(arena, "the group '%.*s'%s%s", SLICE_ARGUMENTS(own),
                          rule ? " of the rule " : "", rule ? rule : ""),
             span);
        add_constant(self, name, group);
    }
}

// The names that actions and positions bring.
static void add_modes(Namer *self) {
    Arena *arena = self->list.arena;
    const bool *apis = self->job->options->apis;
    const RuleSet *rules = self->job->nfa->origin;
    const bool has_modes = rules && rules->has_modes && (apis[API_SCAN] || apis[API_PUSH]);
    const struct {
        const char *name;
        bool is_wanted;
    } functions[] = {{"position", apis[API_SCAN] && apis[API_POSITION]},
                     {"seek", apis[API_SEEK]},
                     {"mode", apis[API_SCAN] && has_modes},
                     {"set_mode", apis[API_SCAN] && has_modes},
                     {"push_position", apis[API_PUSH] && apis[API_POSITION]},
                     {"push_skipped", apis[API_PUSH] && rules_act(rules)},
                     {"push_mode", apis[API_PUSH] && has_modes},
                     {"push_set_mode", apis[API_PUSH] && has_modes}};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        take_generated(self,
                       (const char *[]){functions[i].is_wanted ? functions[i].name : NULL, NULL});
    }
    for (uint32_t mode = 0; has_modes && mode < rules->conditions.count; mode++) {
        const char *name = arena_printf(arena, "MODE_%s", rules->conditions.items[mode].name);
        take(self, name, arena_printf(arena, "the mode %s", rules->conditions.items[mode].name),
             (Span){0});
        add_constant(self, name, mode);
    }
    bind_text(&self->job->bindings, "MODE_CONSTANTS", finish_enum(self));
}

void bind_constants(Job *job) {
    Arena *arena = job->generator.arena;
    const bool *apis = job->options->apis;
    const bool is_set = (apis[API_SET] || apis[API_FIRST]) && job->nfa->origin;
    Namer self = {job, nfa_rule_names(job->nfa), interner_make(arena), {0}, {.arena = arena}};
    take_generated(&self, (const char *[]){"match", "prefix", "search", "stream", "stream_init",
                                           "stream_feed", "stream_accepts", "scan", "scanner",
                                           "scanner_init", NULL});
    add_modes(&self);
    if (apis[API_PUSH]) {
        take_generated(&self, (const char *[]){"push", "push_init", "push_next", NULL});
    }
    if (apis[API_FIND]) {
        take_generated(&self, (const char *[]){"find", "finder", "finder_init", "finder_release",
                                               apis[API_CAPTURES] ? "find_captures" : NULL, NULL});
    }
    take_generated(&self, (const char *[]){apis[API_REPLACE] ? "replace" : NULL, NULL});
    if (is_set) {
        take_generated(&self, (const char *[]){"RULES", apis[API_SET] ? "set" : NULL, NULL});
    }
    if (apis[API_FIRST]) {
        take_generated(
            &self, (const char *[]){"first", apis[API_CAPTURES] ? "first_captures" : NULL, NULL});
    }
    if (apis[API_CAPTURES]) {
        take_generated(
            &self, (const char *[]){"GROUPS", "captures", "match_captures", "scan_captures", NULL});
        bind_text(&job->bindings, "GROUP_COUNT",
                  arena_printf(arena, "%s_GROUPS", job->options->name));
        add_constant(&self, "GROUPS", job->groups.count);
    }
    for (uint32_t number = 1;
         job->groups.rules &&
         number <= (apis[API_FIRST] ? rules_set_size(self.rules) : self.rules->rules.count);
         number++) {
        add_groups(&self, number);
    }
    bind_text(&job->bindings, "GROUP_CONSTANTS", finish_enum(&self));
    if (is_set) {
        bind_text(&job->bindings, "SET_SIZE", arena_printf(arena, "%s_RULES", job->options->name));
        add_constant(&self, "RULES", rules_set_size(self.rules));
    }
    for (uint32_t number = 1; (is_set || apis[API_SCAN] || apis[API_PUSH] || apis[API_FIND]) &&
                              job_has_rules(job) && number <= self.rules->rules.count;
         number++) {
        const Rule *rule = rule_numbered(self.rules, number);
        if (rule->namesake != 0 || !slice_is_identifier(slice_of(rule->name))) {
            continue; // a JSON file may have any name
        }
        take(&self, rule->name, arena_printf(arena, "the rule '%s'", rule->name), rule->span);
        add_constant(&self, rule->name, number);
    }
    bind_text(&job->bindings, "RULE_CONSTANTS", finish_enum(&self));
}

void bind_name_lists(Job *job, bool as_set) {
    Text rules = {.arena = job->generator.arena};
    Text groups = {.arena = job->generator.arena};
    const uint32_t count = as_set                     ? rules_set_size(job->nfa->origin)
                           : nfa_rule_names(job->nfa) ? nfa_rule_names(job->nfa)->rules.count
                                                      : 1;
    for (uint32_t rule = 0; rule <= count; rule++) {
        if (rule > 0) {
            text_add(&rules, rule > 1 ? ",\n        " : "");
            c_add_string(&rules,
                         slice_of(job_has_rules(job)
                                      ? rule_numbered(nfa_rule_names(job->nfa), rule)->name
                                      : arena_printf(rules.arena, "%u", as_set ? rule : 1)));
        }
        text_add(&groups, "        {");
        for (uint32_t group = 0; group < groups_in_rule(&job->groups, rule); group++) {
            c_add_string(&groups, group_name(&job->groups, rule, group));
            text_add(&groups, ", ");
        }
        text_add(&groups, "NULL},\n");
    }
    bind_text(&job->bindings, "RULE_NAMES", rules.data);
    bind_text(&job->bindings, "GROUP_NAMES", groups.data);
}
