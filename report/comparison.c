#include "report/comparison.h"

#include "base/slice.h"
#include "report/formats/diagram.h"
#include "report/text/quoting.h"

static const char *const ordinals[] = {"first", "second"};

static const char *const side_names[SIDE_COUNT] = {
    "the edge of the text", "a newline", "a word character",
    "a character that is not part of a word", "a UTF-8 continuation byte"};

static const char *quoted(Arena *arena, Slice string) {
    Text text = {.arena = arena};
    text_add(&text, "\"");
    text_add_escaped(&text, string, true);
    text_add(&text, string.size > 0 ? "\"" : "\" (the empty string)");
    return text.data;
}

static Slice picked_rule(Arena *arena, const Comparison *comparison, int which) {
    Text name = {.arena = arena};
    add_rule_name(&name, comparison->rules[which], comparison->picked[which]);
    return text_slice(&name);
}

// What stands on one side of the witness; NULL data for nothing.
static Slice neighbour(Arena *arena, Side side, Slice text) {
    return text.size > 0       ? slice_of(quoted(arena, text))
           : side != SIDE_EDGE ? slice_of(side_names[side])
                               : (Slice){0};
}

static void describe_rules(Text *text, const Comparison *comparison) {
    const bool has_text = comparison->token.data;
    text_add(text, "not equivalent: they differ ");
    if (has_text) {
        text_printf(text, "in the text %s, ", quoted(text->arena, comparison->witness));
    }
    text_printf(text, "on %s",
                quoted(text->arena, has_text ? comparison->token : comparison->witness));
    if (comparison->condition) {
        text_printf(text, " in %s %s", has_text ? "mode" : "start condition",
                    comparison->condition);
    }
    const Slice before = neighbour(text->arena, comparison->before, comparison->text_before);
    const Slice after = neighbour(text->arena, comparison->after, comparison->text_after);
    if (before.data) {
        text_printf(text, ", after %s", before.data);
    }
    if (after.data) {
        text_printf(text, ", before %s", after.data);
    }
    for (int i = 0; i < 2; i++) {
        text_printf(text, "\nthe %s %s%s", ordinals[i],
                    comparison->accepts[i] ? "picks " : "has no rule for all of it",
                    comparison->accepts[i] ? picked_rule(text->arena, comparison, i).data : "");
        if (comparison->accepts[i] && comparison->actions[i].size > 0) {
            text_printf(text, ", with the action %s",
                        abbreviate(text->arena, comparison->actions[i]));
        }
    }
    text_add(text, comparison->same_action
                       ? "\nthe trailing contexts differ, or the rules that REJECT passes on to\n"
                       : "\n");
}

static void describe_endings(Text *text, const Comparison *comparison) {
    text_printf(text, "not equivalent: they differ on <<EOF>> in start condition %s\n",
                comparison->condition);
    for (int i = 0; i < 2; i++) {
        text_printf(text, "the %s has the action %s\n", ordinals[i],
                    comparison->actions[i].size > 0
                        ? abbreviate(text->arena, comparison->actions[i])
                        : ";");
    }
}

static void describe_languages(Text *text, const Comparison *comparison) {
    const int owner = comparison->accepts[1];
    text_printf(text, "not equivalent: only the %s accepts %s\n", ordinals[owner],
                quoted(text->arena, comparison->witness));
    if (comparison->is_subset[!owner]) {
        text_printf(text, "the %s contains the %s\n", ordinals[owner], ordinals[!owner]);
    } else if (comparison->only[!owner].data) {
        text_printf(text, "neither contains the other: only the %s accepts %s\n", ordinals[!owner],
                    quoted(text->arena, comparison->only[!owner]));
    } else {
        text_printf(
            text,
            "whether the %s contains the %s was not settled (--max-states raises the budget)\n",
            ordinals[owner], ordinals[!owner]);
    }
}

static void describe_searches(Text *text, const Comparison *comparison) {
    text_printf(text, "not equivalent: they differ in the text %s\n",
                quoted(text->arena, comparison->witness));
    for (int i = 0; i < 2; i++) {
        const Match match = comparison->found[i];
        if (comparison->accepts[i]) {
            text_printf(
                text, "the %s finds %s at %zu..%zu\n", ordinals[i],
                quoted(text->arena, slice_between(comparison->witness, match.start, match.end)),
                match.start, match.end);
        } else {
            text_printf(text, "the %s finds nothing\n", ordinals[i]);
        }
    }
}

Slice comparison_text(Arena *arena, const Comparison *comparison) {
    Text text = {.arena = arena};
    if (comparison->equivalent) {
        text_add(&text, "equivalent\n");
    } else if (comparison->by_search) {
        describe_searches(&text, comparison);
    } else if (comparison->at_end) {
        describe_endings(&text, comparison);
    } else {
        (comparison->by_rules ? describe_rules : describe_languages)(&text, comparison);
    }
    return text_slice(&text);
}

static void add_member(Text *json, const char *before, Slice value) {
    text_add(json, before);
    if (value.data) {
        add_json_string(json, value);
    } else {
        text_add(json, "null");
    }
}

static void add_picks(Text *json, const Comparison *comparison) {
    for (int i = 0; i < 2; i++) {
        add_member(json, i == 0 ? ", \"rules\": [" : ", ",
                   comparison->accepts[i] ? picked_rule(json->arena, comparison, i)
                   : comparison->at_end   ? slice_of("<<EOF>>")
                                          : (Slice){0});
    }
    add_member(json, "], \"condition\": ",
               comparison->condition ? slice_of(comparison->condition) : (Slice){0});
    if (comparison->token.data) {
        add_member(json, ", \"token\": ", comparison->token);
    }
    add_member(json, ", \"preceded_by\": ",
               neighbour(json->arena, comparison->before, comparison->text_before));
    add_member(json, ", \"followed_by\": ",
               neighbour(json->arena, comparison->after, comparison->text_after));
}

Slice comparison_json(Arena *arena, const Comparison *comparison) {
    const bool *accepts = comparison->accepts;
    Text json = {.arena = arena};
    text_printf(&json, "{\"equivalent\": %s", json_boolean(comparison->equivalent));
    add_member(&json, ", \"witness\": ", comparison->equivalent ? (Slice){0} : comparison->witness);
    text_printf(&json, ", \"accepted_by\": %s",
                accepts[0] == accepts[1] ? "null"
                : accepts[0]             ? "1"
                                         : "2");
    if (comparison->by_rules && !comparison->equivalent) {
        add_picks(&json, comparison);
    }
    for (int i = 0; comparison->by_search && !comparison->equivalent && i < 2; i++) {
        const Match match = comparison->found[i];
        text_printf(&json, i == 0 ? ", \"spans\": [%s" : ", %s]",
                    accepts[i] ? arena_printf(arena, "[%zu, %zu]", match.start, match.end)
                               : "null");
    }
    for (int i = 0; !comparison->by_rules && !comparison->by_search && i < 2; i++) {
        const bool settled = comparison->is_subset[!i] || comparison->only[!i].data;
        text_printf(&json, ", \"%s_contains_%s\": %s", ordinals[i], ordinals[!i],
                    settled ? json_boolean(comparison->is_subset[!i]) : "null");
    }
    text_add(&json, "}\n");
    return text_slice(&json);
}
