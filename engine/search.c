// The twin of codegen/matcher/attempts.inc and search.inc.
#include "engine/search.h"

#include "dfa/run.h"

Search search_make(Arena *arena, SearchPlan plan) {
    return (Search){plan, plan.anchored ? tagged_run_make(arena, plan.anchored) : (TaggedRun){0}};
}

static bool find_by_dfas(const SearchPlan *plan, Slice text, size_t from, Match *match) {
    const LastMatch end = dfa_run_forward(plan->forward, text, from);
    if (end.verdict == 0) {
        return false;
    }
    *match = (Match){0, end.position};
    if (plan->start_method == START_BY_LENGTH) {
        match->start = match->end - plan->length;
    } else if (plan->start_method == START_BY_REVERSE) {
        match->start = dfa_run_backward(plan->backward, text, match->end, from).position;
    }
    return true;
}

static bool find_by_attempts(const Search *search, mdfa_reader reader, size_t *spans) {
    const mdfa_decoder *decoder = search->plan.anchored->program->tables.decoder;
    const mdfa_cursor origin = reader.p;
    size_t wasted = 0;
    for (mdfa_cursor p = origin; !tagged_match(&search->anchored, &reader, spans); reader.p = p) {
        if (p == reader.end || search->plan.at_edge) {
            return false;
        }
        wasted += (size_t)(reader.p - p);
        mdfa_take_symbol(decoder, &p, reader.end);
        if (wasted > MDFA_WASTE_AT_FIRST + MDFA_WASTE_PER_BYTE * (size_t)(p - origin)) {
            reader.p = p;
            return mdfa_pike_run(search->anchored.pike, &reader, true, spans);
        }
    }
    return true;
}

bool search_find(const Search *search, Slice text, size_t from, Match *match) {
    if (from > text.size) {
        return false;
    }
    mdfa_reader reader = reader_of(text, from);
    reader.p = search->plan.aligns ? mdfa_align(reader.text, reader.p, reader.end) : reader.p;
    if (search->plan.forward) {
        return find_by_dfas(&search->plan, text, (size_t)(reader.p - reader.text), match);
    }
    size_t spans[2] = {0};
    const bool found = find_by_attempts(search, reader, spans);
    *match = (Match){spans[0], spans[1]};
    return found;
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
