#include "engine/finder.h"

#include "base/failure.h"
#include "dfa/shape.h"
#include "engine/scanner.h"
#include "tagged/simulation.h"

// The open starts' DFA is built as it runs, and forgotten once it has this many states.
enum { MOST_OPEN_STATES = 4096 };

// A stand-by takes time to build, so it is not for a rest of up to four times this many bytes.
enum { SHORT_REST = 64 };

struct MatchFinder {
    // As in a generated finder.
    size_t position;
    size_t given;
    size_t end;
    size_t open;
    size_t pending;
    size_t credit;
    size_t careful_until;
    int is_origin;
    unsigned context;
    size_t reach;
    int rule;
    uint32_t state;
    size_t length;
    size_t memo_count;
    RememberedScan *memo;
    RememberedScan *ahead;
    uint8_t *seen;
    uint32_t stamp;
    size_t thread_count;
    size_t halves[2];
    size_t positions[2];
    size_t counts[2];
    size_t *registers;
    uint32_t *numbers;
    uint32_t *outcomes[3];

    Arena *arena;
    FindPlan plan;
    Search search;
    TaggedRun groups;        // without a plan unless they are asked for
    unsigned search_context; // that of the search's own automaton
    size_t *spans;
    const mdfa_group_name *names;
    size_t short_rest;
    bool is_distrustful;

    Arena *cache; // of the open starts
    OpenStarts open_starts;
    bool has_tried_stand_by;
    bool has_stand_by;
    const DfaTable *table;
    const bool *leads_on;
};

// Work that a text calls for has a budget of its own, and its failure is no error.
static bool tries(MatchFinder *f, void (*work)(Arena *arena, void *data), void *data) {
    arena_context(f->arena)->steps_spent = 0;
    return attempt(f->arena, work, data);
}

static void make_room_for_threads(Arena *arena, MatchFinder *f) {
    const Program *program = f->plan.program;
    const mdfa_pike *pike = pike_make(arena, program, 1);
    f->numbers = pike->visited;
    f->registers = pike->now.registers;
    f->leads_on = nfa_leads_on(arena, program->nfa);
    for (size_t i = 0; i < COUNT_OF(f->outcomes); i++) {
        f->outcomes[i] = NEW_ARRAY(arena, uint32_t, 2 * outcome_capacity(program));
    }
}

static void make_stand_by(Arena *arena, void *data) {
    MatchFinder *f = data;
    FindPlan plan = f->plan;
    find_plan_add_stand_by(arena, &plan);
    plan.free_overrun = f->is_distrustful ? 0 : plan.stands_by ? plan.free_overrun : ALL_THE_TEXT;
    f->plan = plan;
    if (plan.dfa) {
        const size_t size = (size_t)plan.dfa->state_count + 1;
        f->table = dfa_table_make(arena, plan.dfa);
        f->memo = NEW_ARRAY(arena, RememberedScan, size);
        f->ahead = NEW_ARRAY(arena, RememberedScan, size);
        f->seen = NEW_ARRAY(arena, uint8_t, size);
    } else if (plan.stands_by) {
        make_room_for_threads(arena, f);
    }
    f->has_stand_by = plan.stands_by;
}

static bool stands_by(MatchFinder *f) {
    if (!f->has_tried_stand_by) {
        f->has_tried_stand_by = true;
        tries(f, make_stand_by, f);
    }
    return f->has_stand_by;
}

static unsigned carry(MatchFinder *f, mdfa_known known, mdfa_cursor p) {
    f->search_context =
        context_at(f->plan.search->anchored->program, (mdfa_known){known.p, f->search_context}, p);
    return context_at(f->plan.tagged->program, known, p);
}

static int search_on(MatchFinder *f, mdfa_reader *reader, size_t *spans) {
    mdfa_reader again = *reader;
    Match match;
    reader->known.context = f->search_context;
    if (!search_from(&f->search, reader, &match)) {
        return 0;
    }
    spans[0] = match.start;
    spans[1] = match.end;
    if (!f->plan.search->options.with_groups) {
        return 1;
    }
    const int rule = search_groups(&f->search, &f->groups, &again, match, spans);
    reader->p = MAX(reader->p, again.p);
    return rule;
}

static uint32_t open_step(OpenStarts *starts, uint32_t state, unsigned symbol) {
    const uint32_t known = open_starts_next(starts, state, symbol);
    return known != NONE ? known
                         : open_starts_follow(starts, state, starts->classes.class_of[symbol]);
}

// As in generated code, states count from 1 here, and 0 is the dead one.
static uint32_t dfa_next(const MatchFinder *f, uint32_t state, unsigned byte) {
    return state != 0 ? dfa_table_step(f->table, state - 1, (unsigned char)byte) + 1 : 0;
}

#define GEN_KEEPER MatchFinder
#define GEN_HAS_MEMO 1
#define GEN_SLACK 32
#define GEN_AND_DFA , const MatchFinder *s
#define GEN_PASS_DFA , s
#define GEN_STATE_TYPE uint32_t
#define GEN_MEMO_SIZE (s->plan.dfa->state_count + 1)
#define GEN_SIDE mdfa_side_after(p, end)
#define GEN_LEADS_ON \
    (dfa_degree(s->plan.dfa, state - 1) > 0 || s->table->verdicts[state - 1] == NONE)
#define GEN_LOOP_record RememberedScan
#define GEN_LOOP_start(side) (dfa_start(s->plan.dfa, 0, side) + 1)
#define GEN_LOOP_step(state, byte) dfa_next(s, state, byte)
#define GEN_LOOP_verdict(state, side) (int)dfa_table_verdict(s->table, (state)-1, side)
#include "runtime/tokens/munch.inc"

#include "runtime/tokens/paused_munch.inc"

#define GEN_PROGRAM (&s->plan.program->tables)
#define GEN_WINDOW (s->plan.program->tables.tag_count - FIRST_GROUP_TAG)
#define GEN_WIDTH (s->plan.program->tables.tag_count + 1)
#define GEN_THREAD_LEADS_ON s->leads_on[state]
#include "runtime/tokens/paused_threads.inc"

#define GEN_KEPT (f->plan.kept)
#define GEN_TRACKS_ORIGIN 1
#define GEN_MAY_CARRY 1
#define GEN_CARRIES (f->plan.carries)
#define GEN_CARRY carry
#define GEN_MAY_ALIGN 1
#define GEN_ALIGNS_POSITION (f->plan.aligns)
#define GEN_STREAMS 1
#define GEN_LONGEST (f->plan.longest)
#define GEN_OPEN_DECODER (f->plan.characters ? &f->plan.characters->decoder : NULL)
#define GEN_OPEN_STEP open_step(&f->open_starts, state, symbol)
#define GEN_IS_OPEN (f->open_starts.sides.items[state] >> mdfa_side_before(mdfa_at(text, 0), p) & 1)
#include "runtime/search/finder.inc"

#define GEN_BY_DFA 1
#define GEN_BY_THREADS 1
#define GEN_MAY_HURRY (!f->plan.aligns)
#define GEN_SIDE_BEFORE mdfa_side_before(mdfa_at(text, 0), p)
#include "runtime/search/stand_by.inc"

typedef struct {
    MatchFinder *finder;
    const char *text;
    size_t size;
} OpenPart;

static void find_open_part(Arena *arena, void *data) {
    OpenPart *part = data;
    MatchFinder *f = part->finder;
    if (!f->cache) {
        FindPlan plan = f->plan;
        find_plan_add_extent(arena, &plan);
        f->plan = plan;
        f->cache = arena_child(arena);
        f->open_starts = open_starts_make(f->cache, plan.extent, MOST_OPEN_STATES);
    }
    part->size = GEN_FINDER_open_part(f, part->text);
}

static size_t open_part(MatchFinder *f, const char *text) {
    OpenPart part = {f, text, f->end - f->position};
    if ((!tries(f, find_open_part, &part) || open_starts_are_full(&f->open_starts)) && f->cache) {
        arena_destroy(f->cache);
        f->cache = NULL;
    }
    return part.size;
}

#define GEN_MAY_STAND_BY 1
#define GEN_MAY_BE_EMPTY 1
#define GEN_MAY_OVERRUN 1
#define GEN_IS_UTF (f->plan.search->nfa->alphabet->utf8)
#define GEN_KEEPS (f->plan.keeps)
#define GEN_STANDS_BY stands_by(f)
#define GEN_BEGIN_CARE(f) ((f)->plan.dfa ? GEN_PAUSED_begin(f) : GEN_THREADS_begin(f))
#define GEN_ATTEMPT(f, ...) \
    ((f)->plan.dfa ? GEN_FINDER_by_dfa(f, __VA_ARGS__) : GEN_FINDER_by_threads(f, __VA_ARGS__))
#define GEN_HAS_MEMORIES (f->memo_count + f->counts[0] > 0)
#define GEN_REREADINGS_ALLOWED (f->plan.rereadings)
#define GEN_FREE_OVERRUN (f->plan.free_overrun)
#define GEN_SHORT_REST (f->short_rest)
#define GEN_OPEN_PART open_part
#define GEN_SEARCH(reader, spans) search_on(f, reader, spans)
#include "runtime/search/find.inc"

#include "runtime/search/replace.inc"

MatchFinder *match_finder_make(Arena *arena, const SearchPlan *plan, Groups groups) {
    MatchFinder *f = NEW(arena, MatchFinder);
    f->arena = arena;
    f->search = search_make(arena, *plan);
    f->groups = tagged_run_make(
        arena, plan->options.with_groups ? search_plan_groups(arena, plan, groups) : NULL);
    f->plan = find_plan_make(arena, &f->search.plan, groups,
                             f->groups.plan ? f->groups.plan : f->search.rerun.plan);
    f->spans = NEW_ARRAY(arena, size_t, 2 * (size_t)groups.count);
    f->names = group_names_for_expanding(arena, &groups);
    f->short_rest = SHORT_REST;
    match_finder_begin(f);
    return f;
}

void match_finder_distrust(MatchFinder *finder) {
    finder->is_distrustful = true;
    finder->short_rest = finder->plan.free_overrun = 0;
}

void match_finder_begin(MatchFinder *finder) {
    GEN_FINDER_begin(finder);
    finder->search_context = 0;
}

int match_finder_next(MatchFinder *finder, Slice text, bool is_last, size_t *spans) {
    const int rule = GEN_FINDER_next(finder, text.data, text.size, is_last, spans);
    return finder->plan.search->options.with_groups ? rule : MIN(rule, 1);
}

size_t match_finder_release(MatchFinder *finder) {
    return GEN_FINDER_release(finder);
}

size_t match_finder_replace(MatchFinder *finder, Slice text, const char *with, mdfa_output output) {
    const mdfa_captured match = {finder->names, finder->plan.groups.count, text.data, finder->spans,
                                 0};
    finder->search_context = 0;
    return GEN_FINDER_replace(finder, match, finder->spans, text.size, with, output);
}

size_t match_finder_position(const MatchFinder *finder) {
    return MIN(finder->position, finder->end);
}

int match_finder_search(MatchFinder *finder, Slice text, size_t from, size_t *spans) {
    if (finder->plan.search->options.with_groups) {
        return search_find_groups(&finder->search, &finder->groups, text, from, spans);
    }
    Match match;
    if (!search_find(&finder->search, text, from, &match)) {
        return 0;
    }
    spans[0] = match.start;
    spans[1] = match.end;
    return 1;
}
