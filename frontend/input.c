#include "frontend/input.h"

const RuleSet *input_rules(Arena *arena, const Input *input) {
    switch (input->kind) {
    case INPUT_LINES:
        return rules_from_lines(arena, input->source, &input->options);
    case INPUT_RULES:
        return rules_from_rule_file(arena, input->source, &input->options);
    default:
        return rules_from_pattern(arena, input->source, input->span, &input->options);
    }
}

Slice input_title(const Input *input) {
    return input->kind == INPUT_PATTERN ? source_slice(input->source, input->span)
                                        : slice_of(input->source->name);
}
