#include "prefilter/plan.h"

#include <string.h>

// What the DFA alone takes for each byte.
#define DFA_CYCLES 5.0

// Planning Teddy is slow, and would not pay where rare bytes cost this little.
#define CHEAP_CYCLES 0.15

// A prefilter that lets more than this through only delays the attempts.
#define MOST_PASSING 0.85

// Literals to plan shuffles for. Each costs time to compile, and later ones seldom win.
enum { MAX_TEDDY_PLANS = 8 };

// With more states the DFA that backs up stops sooner on a few patterns, and is larger on many.
enum { MAX_APPROACH_STATES = 48 };

// The symbols that can lead to one of these contexts, on a side that has a start in it if `tdfa` is
// given. Replaces the contexts by those before.
static ByteSet step_back(Arena *arena, const Program *program, const Tdfa *tdfa, bool **wanted) {
    bool *sources = NEW_ARRAY(arena, bool, program->nfa->entry_count);
    ByteSet symbols = {0};
    for (uint32_t context = 0; context < program->nfa->entry_count; context++) {
        for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
            const uint32_t next = program_next_context(program, context, symbol);
            if (tdfa
                    ? tdfa->starts.items[next * SIDE_COUNT + side_of_byte((unsigned char)symbol)] !=
                          TDFA_STOP
                    : (*wanted)[next]) {
                sources[context] = true;
                byte_set_add(&symbols, symbol);
            }
        }
    }
    *wanted = sources;
    return symbols;
}

// Puts before the literal what a match needs there. A character past ASCII ends that.
static void look_behind(Arena *arena, RequiredLiteral *literal, const Tdfa *tdfa,
                        const Program *program) {
    bool *wanted = NULL;
    for (bool goes_on = true; goes_on && literal->behind < MAX_BEHIND;) {
        ByteSet bytes = step_back(arena, program, wanted ? NULL : tdfa, &wanted);
        if (program->characters && (bytes.words[2] | bytes.words[3]) != 0) {
            bytes.words[2] = bytes.words[3] = UINT64_MAX;
            goes_on = false;
        }
        if (byte_set_size(&bytes) % BYTE_COUNT == 0) {
            return;
        }
        memmove(literal->bytes + 1, literal->bytes, literal->length++ * sizeof bytes);
        literal->bytes[0] = bytes;
        literal->behind++;
    }
}

static double first_share_in_ascii(const RequiredLiteral *literal) {
    const ByteSet *firsts = &literal->bytes[literal->behind];
    return byte_set_frequency(&(ByteSet){{firsts->words[0], firsts->words[1]}});
}

// NULL if English would stop it at every other word: code for its vectors cannot be inlined.
static const Teddy *useful_teddy(Arena *arena, const Nfa *nfa, const RequiredLiteral *literal) {
    const double often = 0.03;
    const Teddy *teddy = teddy_plan(arena, nfa, literal);
    return teddy->size > 1 || first_share_in_ascii(literal) < often ? teddy : NULL;
}

static Prefilter plan_literal(Arena *arena, const Nfa *nfa, const RequiredLiteral *literal,
                              bool tries_teddy, const Teddy **planned) {
    Prefilter prefilter = {.literal = *literal, .rare_bytes = rare_bytes_plan(literal)};
    prefilter.cost = prefilter.rare_bytes.cost;
    const Teddy *teddy =
        tries_teddy && prefilter.cost > CHEAP_CYCLES ? useful_teddy(arena, nfa, literal) : NULL;
    *planned = teddy;
    if (teddy && teddy->cost < prefilter.cost) {
        prefilter.teddy = teddy;
        prefilter.cost = teddy->cost;
    }
    return prefilter;
}

// Where most words begin a match there is nothing to sift. Rare bytes widen until they hold whole
// scripts, so here they give way to Teddy.
static void add_first_characters(Arena *arena, const Nfa *nfa, const Teddy *teddy,
                                 Prefilter *prefilter) {
    const double most_words = 0.3;
    const RequiredLiteral *literal = &prefilter->literal;
    if (first_share_in_ascii(literal) < most_words) {
        prefilter->first_characters =
            first_characters_of(arena, nfa, &literal->bytes[literal->behind]);
    }
    prefilter->teddy = prefilter->first_characters ? teddy : prefilter->teddy;
}

static const Prefilter *kept(Arena *arena, Prefilter prefilter) {
    prefilter.literal.states = (Ids){0};
    prefilter.teddy = prefilter.teddy ? arena_copy(arena, prefilter.teddy, 1, sizeof(Teddy)) : NULL;
    return arena_copy(arena, &prefilter, 1, sizeof prefilter);
}

// The part of its cost that an inner literal could save.
static double stops_of(const Prefilter *start) {
    return start->teddy
               ? start->cost
               : required_literal_cost(&start->literal, (Estimate){0, start->rare_bytes.passing});
}

static Prefilter with_approach(Arena *arena, const Nfa *nfa, Prefilter prefilter) {
    const Extent extent = extent_up_to(arena, nfa, prefilter.literal.states);
    OpenStarts approach = open_starts_make(arena, extent, MAX_APPROACH_STATES);
    open_starts_complete(&approach);
    prefilter.approach = arena_copy(arena, &approach, 1, sizeof approach);
    prefilter.longest_approach = extent_length(arena, &extent);
    return prefilter;
}

Prefilters prefilters_plan(Arena *arena, const Nfa *nfa, const Tdfa *tdfa, const Program *program) {
    Arena *scratch = arena_child(arena);
    const RequiredLiterals literals = required_literals_of(scratch, nfa);
    Prefilters prefilters = {0};
    double to_beat = DFA_CYCLES;
    Prefilter inner = {0};
    for (uint32_t i = 0; i < literals.count; i++) {
        RequiredLiteral *literal = &literals.items[i];
        const bool at_start = byte_set_size(&literal->approach) == 0;
        if (at_start && tdfa && program->tables.origin_entry == 0) {
            look_behind(scratch, literal, tdfa, program);
        }
        const bool is_empty = literal->length == literal->behind;
        const Teddy *teddy = NULL;
        Prefilter prefilter =
            plan_literal(scratch, nfa, literal,
                         !is_empty && i < MAX_TEDDY_PLANS && to_beat > CHEAP_CYCLES, &teddy);
        if (at_start && (prefilter.teddy || prefilter.rare_bytes.passing < MOST_PASSING)) {
            if (!is_empty && program && program->characters && prefilter.cost > CHEAP_CYCLES) {
                add_first_characters(arena, nfa, teddy, &prefilter);
            }
            prefilters.start = kept(arena, prefilter);
            to_beat = MIN(to_beat, prefilter.cost - stops_of(&prefilter) / 2);
        } else if (!at_start && prefilter.cost < to_beat) {
            inner = prefilter;
            to_beat = prefilter.cost;
        }
    }
    prefilters.inner =
        inner.literal.length > 0 ? kept(arena, with_approach(arena, nfa, inner)) : NULL;
    arena_destroy(scratch);
    return prefilters;
}

const Prefilter *prefilter_for_dfa(const Prefilters *prefilters) {
    const Prefilter *best = prefilters->inner ? prefilters->inner : prefilters->start;
    return best && best->cost < DFA_CYCLES && !prefilter_is_empty(best) ? best : NULL;
}

// Where the first byte may repeat, one attempt could read all that the inner prefilter would skip.
bool prefilters_start_first(const Prefilters *prefilters) {
    if (!prefilters->start || !prefilters->inner || prefilters->start->cost >= 1) {
        return false;
    }
    const RequiredLiteral *first = &prefilters->start->literal;
    const ByteSet *loops = &prefilters->inner->literal.loops;
    const ByteSet both = byte_set_union(first->bytes[first->behind], loops);
    return byte_set_size(&both) > byte_set_size(loops);
}
