#include "pipeline/input.h"

#include "base/failure.h"
#include "frontend/refusals.h"
#include "pipeline/trials.h"

const FlexFile *input_flex_file(Arena *arena, const Input *input) {
    const FlexOptions options = {.switches[FLEX_CASELESS] =
                                     input->options.ignore_case ? SETTING_ON : SETTING_DEFAULT};
    return flex_file_parse(arena, input->source, &options);
}

static RuleSet *parse(Arena *arena, const Input *input) {
    switch (input->kind) {
    case INPUT_LINES:
        return rules_from_lines(arena, input->source, &input->options);
    case INPUT_RULES: {
        RuleSet *rules = rules_from_rule_file(arena, input->source, &input->options,
                                              input->purpose == PURPOSE_ANY);
        rules->must_match_all = input->must_match_all;
        rules->depth = input->depth > 0 ? input->depth : DEFAULT_DEPTH;
        return rules;
    }
    case INPUT_FLEX:
        return input_flex_file(arena, input)->rules;
    default:
        return rules_from_pattern(arena, input->source, input->span, &input->options);
    }
}

// Some refusals would come only from a later stage, when it is too late to go on. So each rule is
// tried by itself first.
static RuleSet *parse_skipping(Arena *arena, Input input) {
    input.options.recovers = true;
    RuleSet *rules = parse(arena, &input);
    for (uint32_t i = 0; input.history && i < input.history->refusals.count; i++) {
        rules_refuse_again(rules, input.history->refusals.items[i]);
    }
    const uint32_t count = rules_set_size(rules);
    const RuleUse use = {input.purpose != PURPOSE_ANY && !input.is_each, input.with_groups,
                         input.is_each || (count == 1 && input.purpose != PURPOSE_SET)};
    if (count > 0) {
        rules_try(rules, (Range){1, count}, try_nfa, &use);
    }
    return rules;
}

typedef struct {
    const Input *input;
    RuleSet *rules;
} Reading;

static void run_reading(Arena *arena, void *data) {
    Reading *reading = data;
    reading->rules = parse_skipping(arena, *reading->input);
}

RuleSet *input_rules_quietly(Arena *arena, const Input *input) {
    Context *context = arena_context(arena);
    void (*const on_warning)(void *, const Diagnostic *) = context->on_warning;
    Reading reading = {input, NULL};
    context->on_warning = NULL;
    const bool is_read = attempt(arena, run_reading, &reading);
    context->on_warning = on_warning;
    if (!is_read) {
        fail_again(arena);
    }
    return reading.rules;
}

static void announce_refusals(Arena *arena, const RuleSet *rules) {
    Context *context = arena_context(arena);
    const Refusal *fatal = rules_first_fatal(rules);
    if (fatal) {
        context->failure = refusal_error(rules->source, fatal);
        fail_again(arena);
    }
    for (uint32_t i = 0; context->on_warning && i < rules->refusals.count; i++) {
        const Diagnostic warning = refusal_warning(rules, &rules->refusals.items[i]);
        context->on_warning(context->listener, &warning);
    }
}

RuleSet *input_rules(Arena *arena, const Input *input) {
    InputHistory *history = input->history;
    if (history) {
        history->input = *input;
    }
    if (!input->skips_refused || !input_is_list(input)) {
        return parse(arena, input);
    }
    if (history && history->has_warned) {
        return input_rules_quietly(arena, input);
    }
    RuleSet *rules = parse_skipping(arena, *input);
    announce_refusals(arena, rules);
    if (history) {
        history->has_warned = true;
    }
    return rules;
}

Slice input_title(const Input *input) {
    return input->kind == INPUT_PATTERN ? source_slice(input->source, input->span)
                                        : slice_of(input->source->name);
}
