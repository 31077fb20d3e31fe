#include "pipeline/search_report.h"

static void add_set(Text *text, const ByteSet *set) {
    enum { FEW = 3 };
    if (byte_set_size(set) > FEW) {
        text_printf(text, "one of %u bytes", byte_set_size(set));
        return;
    }
    const char *separator = "'";
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (byte_set_has(set, byte)) {
            text_add(text, separator);
            text_add_escaped(text, (Slice){&(char){(char)byte}, 1}, false);
            separator = "' or '";
        }
    }
    text_add(text, "'");
}

static void add_prefilter(Text *text, const char *place, const Prefilter *prefilter) {
    if (!prefilter) {
        return;
    }
    text_printf(text, "\n  prefilter %s a match: ", place);
    if (prefilter->teddy) {
        text_printf(text, "Teddy, on %u bytes of its spellings", prefilter->teddy->size);
    }
    for (uint32_t i = 0; !prefilter->teddy && i < MIN(prefilter->rare_bytes.count, 4); i++) {
        text_add(text, i > 0 ? ", " : "");
        add_set(text, &prefilter->rare_bytes.items[i].bytes);
        text_printf(text, " at %d", prefilter->rare_bytes.items[i].offset);
    }
    text_add(text, prefilter->first_characters ? "; then a trie of its first characters" : "");
}

static void add_anchored(Text *text, const TaggedPlan *anchored) {
    text_printf(text, "\n  anchored DFA: %u states over %s", anchored->tdfa->state_count,
                anchored->program->characters ? "characters" : "bytes");
    if (!anchored->tdfa->is_complete) {
        text_printf(text, ", the likeliest of too many; past them, an NFA of %u is simulated",
                    anchored->program->nfa->state_count);
    }
}

const char *search_plan_describe(Arena *arena, const SearchPlan *plan) {
    static const char *const strategies[] = {
        "one anchored run",         "one backward run",
        "a DFA for each lookahead", "a set",
        "anchored attempts",        "a forward DFA and a backward one"};
    static const char *const fallbacks[] = {NULL, "a forward DFA and a backward one",
                                            "a simulation of the NFA"};
    Text text = {.arena = arena};
    text_printf(&text, "search is by %s, because %s", strategies[plan->strategy], plan->reason);
    if (plan->fallback != FALLBACK_NONE) {
        text_printf(&text, "\n  if they waste too much: %s", fallbacks[plan->fallback]);
    }
    if (plan->set) {
        text_printf(&text, "\n  %s", set_plan_describe(arena, plan->set));
    }
    if (plan->anchored) {
        add_anchored(&text, plan->anchored);
    }
    if (plan->forward) {
        text_printf(&text, "\n  forward DFA: %u states", plan->forward->state_count);
    }
    if (plan->backward) {
        text_printf(&text, "\n  backward DFA: %u states", plan->backward->state_count);
    }
    add_prefilter(&text, "at the start of", plan->prefilters.start);
    add_prefilter(&text, "inside", plan->prefilters.inner);
    return text.data;
}
