#include "engine/set.h"

#include "engine/tagged.h"

#include <string.h>

static size_t word_count(const SetPlan *plan) {
    return (size_t)bits_width(plan->parts.count) + bits_width(plan->turn_count);
}

SetRun *set_run_make(Arena *arena, const SetPlan *plan) {
    const Pools *pools = &plan->pools;
    SetRun *run = NEW(arena, SetRun);
    run->plan = plan;
    run->query = (mdfa_query){.settled = NEW_ARRAY(arena, uint64_t, word_count(plan)),
                              .done = NEW_ARRAY(arena, size_t, plan->turn_count),
                              .room = {NEW_ARRAY(arena, uint32_t, pools->thread_lists),
                                       NEW_ARRAY(arena, uint64_t, pools->thread_words)}};
    run->query.woken = run->query.settled + bits_width(plan->parts.count);
    run->finder =
        (mdfa_spanner){.records = plan->span_records.items,
                       .slot_count = plan->slot_count,
                       .is_longest = rules_take_longest(plan->rules, plan->options.longest),
                       .registers = NEW_ARRAY(arena, size_t, pools->registers),
                       .own = NEW_ARRAY(arena, size_t, pools->slot_count),
                       .pike_numbers = NEW_ARRAY(arena, uint32_t, pools->pike_numbers),
                       .pike_registers = NEW_ARRAY(arena, size_t, pools->pike_registers)};
    return run;
}

static void begin(SetRun *run, mdfa_goal goal, mdfa_reader reader) {
    memset(run->query.settled, 0, word_count(run->plan) * sizeof(uint64_t));
    run->query.goal = goal;
    run->query.reader = reader;
}

static void run_whole(SetRun *run, mdfa_goal goal, Slice text) {
    begin(run, goal, reader_of(text, 0));
    mdfa_set_run(&run->plan->tables, &run->query);
}

size_t set_run_all(SetRun *run, Slice text, int *rules) {
    run_whole(run, MDFA_EVERY_RULE, text);
    return mdfa_set_list(&run->query, rules);
}

// NOLINTNEXTLINE(readability-non-const-parameter): the finder writes them
int set_run_first(SetRun *run, Slice text, size_t *spans) {
    run_whole(run, MDFA_FIRST_RULE, text);
    run->finder.spans = spans;
    return spans ? mdfa_set_first_spans(&run->plan->tables, &run->query, &run->finder)
           : run->query.count > 0 ? (int)run->query.best + 1
                                  : 0;
}

// NOLINTNEXTLINE(readability-non-const-parameter): the finder writes them
int set_run_search(SetRun *run, mdfa_reader reader, size_t *spans) {
    begin(run, MDFA_LEFTMOST, reader);
    run->finder.spans = spans;
    return mdfa_set_search(&run->plan->tables, &run->query, &run->finder);
}
