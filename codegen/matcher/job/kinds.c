#include "codegen/matcher/job/kinds.h"

#include "codegen/emit/templates.h"

void begin_kinds(Job *job) {
    Arena *arena = job->generator.arena;
    const char *own =
        job_has_kinds(job) ? generator_name(&job->generator, "own") : job->options->name;
    const char *linkage = job_has_kinds(job) ? "static " : "";
    bind_text(&job->bindings, "OWN", own);
    bind_text(&job->bindings, "INT_OWN", arena_printf(arena, "%sint %s", linkage, own));
    bind_text(&job->bindings, "SIZE_OWN", arena_printf(arena, "%ssize_t %s", linkage, own));
}

// Comparisons, and not a table, so that on an AVR they stay in flash.
void end_kinds(Job *job) {
    if (!job_has_kinds(job)) {
        return;
    }
    const RuleSet *rules = nfa_rule_names(job->nfa);
    Text tests = {.arena = job->generator.arena};
    for (uint32_t first = 1, last = 1; first <= rules->rules.count; first = ++last) {
        const Rule *rule = rule_numbered(rules, first);
        while (last < rules->rules.count &&
               rule_numbered(rules, last + 1)->namesake == rule->namesake) {
            last++;
        }
        if (rule->namesake != 0) {
            text_printf(&tests, "    kind = rule >= %u && rule <= %u ? %u : kind; /* %s */\n",
                        first, last, rule->namesake, rule->name);
        }
    }
    bind_text(&job->bindings, "KIND_TESTS", tests.data);
    job_render(job, template_kinds);
}
