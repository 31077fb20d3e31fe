#include "tests/support/finder.h"

#include "base/failure.h"

Finder finder_make(Arena *arena, const Nfa *nfa, bool longest) {
    const Groups groups = groups_of_rules(arena, nfa->origin);
    const SearchPlan plan =
        search_plan_make(arena, nfa, (SearchOptions){.longest = longest, .with_groups = true});
    const Conjunction *conjunction =
        conjunction_make(arena, nfa, (ConjunctionOptions){true, true, NULL});
    nfa = conjunction ? conjunction->rest : nfa;
    return (Finder){groups,
                    conjunction,
                    search_make(arena, plan),
                    tagged_run_make(arena, search_plan_groups(arena, &plan, groups)),
                    tagged_run_make(arena, whole_plan_make(arena, nfa, groups, longest, NULL)),
                    NEW_ARRAY(arena, size_t, 2 * (size_t)groups.count)};
}

const char *finder_search(Arena *arena, const Finder *finder, Slice text, size_t from) {
    const int rule =
        search_find_groups(&finder->search, &finder->searched, text, from, finder->spans);
    return spans_text(arena, finder->spans, rule != 0 ? finder->groups.count : 0);
}

const char *finder_match(Arena *arena, const Finder *finder, Slice text) {
    mdfa_reader reader = reader_of(text, 0);
    const bool holds =
        !finder->conjunction || mdfa_conjunction_holds(&finder->conjunction->tables, reader.text,
                                                       reader.text, reader.end, reader.end);
    const int rule = holds ? tagged_match(&finder->whole, &reader, finder->spans) : 0;
    return spans_text(arena, finder->spans, rule != 0 ? finder->groups.count : 0);
}

const char *spans_text(Arena *arena, const size_t *spans, size_t group_count) {
    Text text = {.arena = arena};
    for (size_t group = 0; group < group_count; group++) {
        text_add(&text, group > 0 ? " " : "");
        if (spans[2 * group] == SIZE_MAX && spans[2 * group + 1] == SIZE_MAX) {
            text_add(&text, "-");
        } else {
            text_printf(&text, "%zu-%zu", spans[2 * group], spans[2 * group + 1]);
        }
    }
    return group_count > 0 ? text.data : "-";
}

void starve_dfas(Arena *arena, bool starves) {
    arena_context(arena)->limits.max_states = starves ? 2 : DEFAULT_MAX_STATES;
}
