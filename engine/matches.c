#include "engine/matches.h"

static const Program *program_of(const TaggedRun *run) {
    return run->plan ? run->plan->program : NULL;
}

Matches matches_make(Arena *arena, SearchPlan plan, Groups groups) {
    const Program *program = plan.anchored ? plan.anchored->program : NULL;
    return (Matches){
        .search = search_make(arena, plan),
        .groups = tagged_run_make(
            arena, plan.options.with_groups ? search_plan_groups(arena, &plan, groups) : NULL),
        .spans = NEW_ARRAY(arena, size_t, 2 * (size_t)groups.count),
        .reader = reader_of(slice_of(""), 0),
        .group_reader = reader_of(slice_of(""), 0),
        .open_starts = plan.conjunction || (plan.set && plan.nfa->has_false_starts) ? NULL
                       : program ? open_starts_make(arena, program->nfa, program->tables.decoder)
                                 : open_starts_make(arena, plan.pattern, NULL)};
}

static void move_to(Matches *self, size_t position) {
    const mdfa_reader *reader = &self->reader;
    const Program *program = program_of(&self->search.anchored);
    if (self->search.plan.aligns || (program && program->characters)) {
        position =
            (size_t)(mdfa_align(reader->text, reader->text + position, reader->end) - reader->text);
    }
    reader_advance(&self->reader, program, position);
}

size_t matches_spent(Matches *matches) {
    const size_t position = reader_position(&matches->reader);
    reader_advance(&matches->group_reader, program_of(&matches->groups), position);
    return spent_before(position, program_of(&matches->groups));
}

// A thread may be alive only because an assertion or a preferred match was overlooked.
static bool is_settled(Matches *self, size_t start) {
    mdfa_reader reader = self->reader;
    size_t spans[2];
    if (!self->search.anchored.plan || self->credit == 0 || reader.text + start == reader.end) {
        return false;
    }
    reader.p = reader.text + start;
    tagged_match(&self->search.anchored, &reader, spans);
    self->credit -= MIN(self->credit, reader_position(&reader) - start + MDFA_ATTEMPT_COST);
    return reader.p != reader.end;
}

void matches_resume(Matches *matches, size_t dropped, Slice text, bool is_last) {
    enum { CREDIT_PER_BYTE = 4 };
    matches->reader = reader_resumed(&matches->reader, dropped, text);
    matches->group_reader = reader_resumed(&matches->group_reader, dropped, text);
    matches->is_last = is_last;
    matches->credit = CREDIT_PER_BYTE * text.size;
    matches->limit = SIZE_MAX;
    if (!is_last && matches->open_starts) {
        open_starts_find(matches->open_starts, text, reader_position(&matches->reader));
        matches->limit = open_starts_next(matches->open_starts, reader_position(&matches->reader));
    }
}

// Whether no start from the reader up to that one depends on the text to come.
static bool is_certain(Matches *self, size_t start) {
    if (self->limit < reader_position(&self->reader)) {
        self->limit = open_starts_next(self->open_starts, reader_position(&self->reader));
    }
    while (self->limit <= start && is_settled(self, self->limit)) {
        self->limit = open_starts_next(self->open_starts, self->limit + 1);
    }
    return start < self->limit;
}

int matches_next(Matches *matches) {
    const size_t size = (size_t)(matches->reader.end - matches->reader.text);
    Match match;
    if (!matches->is_last && !matches->open_starts) {
        return 0;
    }
    const bool found = !matches->is_done && search_from(&matches->search, matches->reader, &match);
    if (!is_certain(matches, found ? match.begun : size) || !found) {
        move_to(matches, MIN(matches->limit, size));
        return 0;
    }
    matches->is_done = match.start == size;
    matches->group_reader.origin = matches->reader.origin;
    move_to(matches, MIN(match.end + (match.start == match.end), size));
    matches->reader.origin = matches->reader.p;
    matches->spans[0] = match.start;
    matches->spans[1] = match.end;
    return matches->search.plan.options.with_groups
               ? search_groups(&matches->search, &matches->groups, &matches->group_reader, match,
                               matches->spans)
               : 1;
}
