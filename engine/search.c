// The twin of attempts.inc and search_by_dfas.inc in codegen/matcher/.
#include "engine/search.h"

// A prefilter that skips less than this is not asked again for a while.
enum { SHORT_SKIP = 16, REST = 64 };

Search search_make(Arena *arena, SearchPlan plan) {
    return (Search){plan,
                    plan.anchored ? tagged_run_make(arena, plan.anchored) : (TaggedRun){0},
                    plan.forward ? dfa_table_make(arena, plan.forward) : NULL,
                    plan.backward ? dfa_table_make(arena, plan.backward) : NULL,
                    literal_finder_make(arena, plan.prefilters.start),
                    literal_finder_make(arena, plan.prefilters.inner)};
}

static LastMatch find_end(const Search *search, Slice text, size_t from) {
    const Prefilter *prefilter = prefilter_for_dfa(&search->plan.prefilters);
    const LiteralFinder *finder = search->inner ? search->inner : search->start;
    Run run = run_begin(search->forward, text, from);
    while (run.state != NONE) {
        size_t pause = SIZE_MAX;
        if (prefilter) {
            const size_t found = literal_finder_next(finder, text, run.position);
            const size_t start = found < text.size
                                     ? literal_finder_back_up(finder, text, run.position, found)
                                     : found;
            pause = found + (start - run.position < SHORT_SKIP ? REST : 1);
            run.state =
                start > run.position ? run_begin(search->forward, text, start).state : run.state;
            run.position = start;
        }
        run_forward(search->forward, text, &run, pause);
    }
    return run.last;
}

static bool find_by_dfas(const Search *search, Slice text, size_t from, Match *match) {
    const LastMatch end =
        search->forward ? find_end(search, text, from) : (LastMatch){1, text.size};
    if (end.verdict == 0) {
        return false;
    }
    const LastMatch start = search->backward
                                ? run_backward(search->backward, text, end.position, from)
                                : (LastMatch){1, end.position - search->plan.length};
    *match = (Match){start.position, end.position};
    return start.verdict != 0;
}

// Moves on to a place that both prefilters pass, and returns whether there is one. The inner one
// has nothing new to say before `resume`.
static bool find_candidate(const Search *search, Slice text, size_t *at, size_t *resume) {
    do {
        if (search->inner && *at >= *resume) {
            const size_t found = literal_finder_next(search->inner, text, *at);
            *at =
                found < text.size ? literal_finder_back_up(search->inner, text, *at, found) : found;
            *resume = found + 1;
        }
        *at = search->start ? literal_finder_next(search->start, text, *at) : *at;
    } while (search->inner && *at >= *resume && *at < text.size);
    return *at < text.size || (!search->start && !search->inner);
}

static bool has_wasted_enough(const SearchPlan *plan, size_t wasted, size_t passed, size_t read) {
    const size_t reread = plan->anchored->tdfa->is_complete ? MDFA_REREADINGS * read : 0;
    return plan->fallback == FALLBACK_TWO_WAY
               ? wasted > MDFA_FEW_ATTEMPTS + passed
               : plan->fallback == FALLBACK_SIMULATION &&
                     wasted > MDFA_WASTE_AT_FIRST + MDFA_WASTE_PER_BYTE * passed + reread;
}

static bool find_by_attempts(const Search *search, Slice text, mdfa_reader reader, Match *match) {
    const SearchPlan *plan = &search->plan;
    const size_t from = (size_t)(reader.p - reader.text);
    size_t spans[2] = {0};
    int rule = 0;
    size_t farthest = from;
    for (size_t at = from, resume = from, wasted = 0; find_candidate(search, text, &at, &resume);) {
        const mdfa_cursor p = mdfa_at(text.data, at);
        const mdfa_cursor start = reader.p =
            plan->anchored->program->characters ? mdfa_align(reader.text, p, reader.end) : p;
        if (has_wasted_enough(plan, wasted, at - from, farthest - from)) {
            if (plan->fallback == FALLBACK_TWO_WAY) {
                return find_by_dfas(search, text, at, match);
            }
            rule = mdfa_pike_run(search->anchored.pike, &reader, true, spans);
            break;
        }
        rule = tagged_match(&search->anchored, &reader, spans);
        if (rule != 0 || start == reader.end || plan->strategy == STRATEGY_AT_START) {
            break;
        }
        wasted += (reader.is_clean ? 0 : (size_t)(reader.p - start)) + MDFA_ATTEMPT_COST;
        farthest = MAX(farthest, (size_t)(reader.p - reader.text));
        at = (size_t)((reader.is_clean && reader.p != start ? reader.p : start + 1) - reader.text);
    }
    *match = (Match){spans[0], spans[1]};
    return rule != 0;
}

bool search_from(const Search *search, mdfa_reader reader, Match *match) {
    const Slice text = slice_spanning(reader.text, reader.end);
    reader.p = search->plan.aligns ? mdfa_align(reader.text, reader.p, reader.end) : reader.p;
    return search->plan.anchored
               ? find_by_attempts(search, text, reader, match)
               : find_by_dfas(search, text, (size_t)(reader.p - reader.text), match);
}

bool search_find(const Search *search, Slice text, size_t from, Match *match) {
    return from <= text.size && search_from(search, reader_of(text, from), match);
}

int search_find_groups(const Search *search, const TaggedRun *groups, Slice text, size_t from,
                       size_t *spans) {
    Match match;
    if (!search_find(search, text, from, &match)) {
        return 0;
    }
    mdfa_reader reader = reader_of(text, match.start);
    return tagged_match(groups, &reader, spans);
}
