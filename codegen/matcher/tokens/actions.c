#include "codegen/matcher/tokens/actions.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"

static void add_case(Job *job, Text *cases, uint32_t number) {
    const Rule *rule = rule_numbered(job->nfa->origin, number);
    const char *name = job->options->name;
    const char *act = generator_name(&job->generator, "act");
    if (rule->namesake != 0) {
        text_printf(cases, "    case %u: /* %s */\n", number, rule->name);
    } else {
        text_printf(cases, "    case %s_%s:\n", name, rule->name);
    }
    for (uint32_t i = 0; i < rule->actions.moves.count; i++) {
        const Move move = rule->actions.moves.items[i];
        const char *mode = job->nfa->origin->conditions.items[move.mode].name;
        if (move.kind == MOVE_PUSH) {
            text_printf(cases, "        if (!%s_push(modes, %s_MODE_%s)) { return -3; }\n", act,
                        name, mode);
            bind_flag(&job->bindings, "PUSHES", true);
        } else if (move.kind == MOVE_POP) {
            text_printf(cases, "        %s_pop(modes);\n", act);
            bind_flag(&job->bindings, "POPS", true);
        } else {
            text_printf(cases, "        modes->mode = %s_MODE_%s;\n", name, mode);
        }
    }
    if (rule->actions.skips || rule->actions.keeps) {
        text_printf(cases, "        return %s_%s;\n", act,
                    rule->actions.skips ? "skipped" : "kept");
    } else {
        text_add(cases, "        return rule;\n");
    }
    if (rule->actions.keeps) {
        bind_flag(&job->bindings, "KEEPS", true);
    }
}

static void define_act(Job *job, const RuleSet *rules) {
    Bindings *bindings = &job->bindings;
    Text cases = {.arena = job->generator.arena};
    for (uint32_t number = 1; number <= rules->rules.count; number++) {
        if (actions_exist(&rule_numbered(rules, number)->actions)) {
            add_case(job, &cases, number);
        }
    }
    bind_text(bindings, "ACT", generator_name(&job->generator, "act"));
    bind_text(bindings, "CASES", text_string(&cases));
    bind_text(bindings, "FOLLOW",
              arena_printf(job->generator.arena, "%s_act(%srule)", job->generator.prefix,
                           rules->has_modes ? "&s->modes, " : ""));
    bind_text(bindings, "MODES",
              rules->has_modes ? generator_name(&job->generator, "modes") : NULL);
    bind_text(bindings, "MODE_TYPE", c_type_for(rules->conditions.count - 1));
    bind_text(bindings, "DEPTH_TYPE", c_type_for(rules->depth));
    bind_number(bindings, "MODE_COUNT", rules->conditions.count);
    bind_number(bindings, "DEPTH", rules->depth);
    job_render(job, template_modes);
}

void define_actions(Job *job) {
    if (job->has_actions) {
        return;
    }
    job->has_actions = true;
    job->generator.uses_utf8 = job->generator.uses_utf8 || job->nfa->alphabet->utf8;
    if (rules_act(job->nfa->origin)) {
        define_act(job, job->nfa->origin);
    }
    if (job->options->apis[API_POSITION]) {
        bind_text(&job->bindings, "COUNT_LINES", generator_name(&job->generator, "count_lines"));
        job_render(job, template_position);
    }
}

const char *start_in_mode(Job *job, const char *side) {
    return is_bound(&job->bindings, "MODES")
               ? arena_printf(job->generator.arena, "(unsigned)s->modes.mode * %dU + %s",
                              SIDE_COUNT, side)
               : side;
}
