#include "engine/search.h"

#include <string.h>

// A prefilter that skips less than this is not asked again for a while.
enum { SHORT_SKIP = 16, REST = 64 };

Search search_make(Arena *arena, SearchPlan plan) {
    return (Search){
        plan,
        tagged_run_make(arena, plan.anchored),
        plan.needs_rerun ? tagged_run_make(arena, search_plan_groups(arena, &plan, ONLY_GROUP_0))
                         : (TaggedRun){0},
        plan.forward ? dfa_table_make(arena, plan.forward) : NULL,
        plan.backward ? dfa_table_make(arena, plan.backward) : NULL,
        literal_finder_make(arena, plan.prefilters.start),
        literal_finder_make(arena, plan.prefilters.inner),
        plan.set ? set_run_make(arena, plan.set) : NULL,
        plan.set ? NEW_ARRAY(arena, size_t, plan.set->slot_count) : NULL,
        plan.conjunction ? NEW_ARRAY(arena, uint16_t, plan.conjunction->tables.count) : NULL};
}

static Run find_end(const Search *search, Slice text, size_t from) {
    const Prefilter *prefilter = prefilter_for_dfa(&search->plan.prefilters);
    const LiteralFinder *finder = search->inner ? search->inner : search->start;
    Run run = run_begin(search->forward, text, from);
    while (run.state != NONE) {
        size_t pause = SIZE_MAX;
        if (prefilter) {
            const mdfa_cursor bytes = mdfa_at(text.data, 0);
            mdfa_cursor resume = NULL;
            const size_t start = (size_t)(literal_finder_skip(finder, bytes, bytes + run.position,
                                                              bytes + text.size, &resume) -
                                          bytes);
            pause = MAX((size_t)(resume - bytes), run.position + 1) +
                    (start - run.position < SHORT_SKIP ? REST : 0);
            run.state =
                start > run.position ? run_begin(search->forward, text, start).state : run.state;
            run.position = start;
        }
        run_forward(search->forward, text, &run, pause);
    }
    return run;
}

static bool find_by_dfas(const Search *search, mdfa_reader *reader, size_t *spans) {
    const Slice text = slice_spanning(reader->text, reader->end);
    if (!search->forward && reader->end - reader->p <= MDFA_SHORT_TEXT &&
        prefilter_for_dfa(&search->plan.prefilters)) {
        reader->p = literal_finder_skip(search->inner ? search->inner : search->start, reader->text,
                                        reader->p, reader->end, &(mdfa_cursor){NULL});
    }
    const size_t from = reader_position(reader);
    const Run run =
        search->forward ? find_end(search, text, from) : (Run){NONE, text.size, {1, text.size}};
    const LastMatch start = run.last.verdict != 0
                                ? run_backward(search->backward, text, run.last.position, from)
                                : run.last;
    spans[0] = start.position;
    spans[1] = run.last.position;
    reader->p = reader->text + run.position;
    return start.verdict != 0;
}

// A fallback that the plan lacks has an allowance that never runs out.
#define ALLOWANCE(kind, size) (search->plan.fallback == (kind) ? (size_t)(size) : SIZE_MAX / 2)

#define GEN_HAS_INNER 1
#define GEN_HAS_START 1
#define GEN_DECODES 1
#define GEN_FALLS_BACK 1
#define GEN_LOCATES 1
#define GEN_SIMULATES 1
#define GEN_AND_SEARCH , const Search *search
#define GEN_TAGGED_from find_by_attempts
#define GEN_INNER(text, p, end, resume, keeps) \
    literal_finder_skip(search->inner, text, p, end, resume)
#define GEN_FIND_START(text, p, end) \
    literal_finder_skip(search->start, text, p, end, &(mdfa_cursor){NULL})
#define GEN_NEEDS_LITERAL \
    ((search->start || search->inner) && !prefilter_is_empty(search->plan.prefilters.start))
#define GEN_ALIGN(text, p, end) \
    (search->plan.anchored->program->characters ? mdfa_align(text, p, end) : (p))
#define GEN_TAGGED(reader, spans) tagged_match(&search->anchored, reader, spans)
#define GEN_FEW_ATTEMPTS ALLOWANCE(FALLBACK_TWO_WAY, MDFA_FEW_ATTEMPTS)
#define GEN_LOCATE(reader, spans) find_by_dfas(search, reader, spans)
#define GEN_WASTE_AT_FIRST ALLOWANCE(FALLBACK_SIMULATION, MDFA_WASTE_AT_FIRST)
#define GEN_REREADINGS (search->plan.anchored->tdfa->is_complete ? (size_t)MDFA_REREADINGS : 0)
#define GEN_TAGGED_simulate(...) mdfa_pike_run(search->anchored.pike, __VA_ARGS__)
#include "runtime/search/attempts.inc"

static bool find_start(const Search *search, mdfa_reader *reader, size_t *spans) {
    switch (search->plan.strategy) {
    case STRATEGY_AT_START:
        return tagged_match(&search->anchored, reader, spans);
    case STRATEGY_CONDITIONS:
        spans[0] = mdfa_conjunction_find(&search->plan.conjunction->tables, reader, search->states);
        return spans[0] != MDFA_NIL;
    case STRATEGY_ATTEMPTS:
        return find_by_attempts(reader, spans, search);
    default:
        return find_by_dfas(search, reader, spans);
    }
}

static mdfa_reader aligned(const Search *search, mdfa_reader reader) {
    reader.p = reader.origin =
        search->plan.aligns ? mdfa_align(reader.text, reader.p, reader.end) : reader.p;
    return reader;
}

bool search_from(const Search *search, mdfa_reader *reader, Match *match) {
    size_t spans[2] = {0};
    mdfa_reader again = *reader;
    if (search->set) {
        const size_t *own = search->set_spans;
        const int rule = set_run_search(search->set, *reader, search->set_spans);
        *match = (Match){own[0], own[1], search->set->finder.begun};
        reader->p = search->set->query.reached;
        return rule != 0;
    }
    const bool found = find_start(search, reader, spans);
    const size_t begun = spans[0];
    if (found && search->rerun.plan) {
        again.p = again.text + begun;
        tagged_match(&search->rerun, &again, spans);
        reader->p = MAX(reader->p, again.p);
    }
    *match = (Match){spans[0], spans[1], begun};
    return found;
}

bool search_find(const Search *search, Slice text, size_t from, Match *match) {
    mdfa_reader reader = aligned(search, reader_of(text, MIN(from, text.size)));
    return from <= text.size && search_from(search, &reader, match);
}

int search_groups(const Search *search, const TaggedRun *groups, mdfa_reader *reader, Match match,
                  size_t *spans) {
    if (search->set) {
        memcpy(spans, search->set_spans, search->plan.set->slot_count * sizeof *spans);
        return (int)search->plan.set->parts.items[search->set->finder.winner].rule;
    }
    reader->p = mdfa_at((const char *)reader->text, match.begun);
    return tagged_match(groups, reader, spans);
}

int search_find_groups(const Search *search, const TaggedRun *groups, Slice text, size_t from,
                       size_t *spans) {
    Match match;
    if (!search_find(search, text, from, &match)) {
        return 0;
    }
    mdfa_reader reader = aligned(search, reader_of(text, from));
    return search_groups(search, groups, &reader, match, spans);
}
