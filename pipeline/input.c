#include "pipeline/input.h"

const FlexFile *input_flex_file(Arena *arena, const Input *input) {
    const FlexOptions options = {.switches[FLEX_CASELESS] =
                                     input->options.ignore_case ? SETTING_ON : SETTING_DEFAULT};
    return flex_file_parse(arena, input->source, &options);
}

RuleSet *input_rules(Arena *arena, const Input *input) {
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

Slice input_title(const Input *input) {
    return input->kind == INPUT_PATTERN ? source_slice(input->source, input->span)
                                        : slice_of(input->source->name);
}
