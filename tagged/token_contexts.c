#include "tagged/token_contexts.h"

#include "nfa/builder.h"
#include "nfa/plain.h"
#include "tagged/program.h"

// A state for each context reads the text before, and may begin a token at any point.
static void add_text_before(NfaBuilder *builder, const Program *program, uint32_t mode) {
    const Nfa *nfa = program->nfa;
    const uint32_t count = program_context_count(program);
    const uint32_t first = builder_states(builder, 2 * count);
    builder_start(builder, mode, first);
    for (uint32_t context = 0; context < count; context++) {
        for (uint32_t low = 0, high = 0; low < BYTE_COUNT; low = ++high) {
            const uint32_t next = program_next_context(program, context, low);
            while (high + 1 < BYTE_COUNT &&
                   program_next_context(program, context, high + 1) == next) {
                high++;
            }
            builder_arc(builder, first + context, builder_range(builder, low, high), first + next);
        }
        const uint32_t opening = first + count + context;
        const Ids starts = bucket(&nfa->starts, mode * program->mode_size + context +
                                                    program->tables.origin_entry);
        builder_mark(builder, opening, mark_make(MARK_TAG, TAG_START));
        builder_arc(builder, first + context, EPSILON, opening);
        for (uint32_t i = 0; i < starts.count; i++) {
            builder_arc(builder, opening, EPSILON, starts.items[i]);
        }
    }
}

// The program's NFA over whole texts, with marks at the ends of the token.
static const Nfa *within_text(Arena *arena, const Program *program) {
    const Nfa *nfa = program->nfa;
    NfaBuilder builder = builder_make(arena, nfa->alphabet, NULL);
    builder_states(&builder, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        builder_mark(&builder, state, nfa_mark(nfa, state));
        builder.rules.items[state] = nfa->rules[state];
        FOR_EACH_EDGE (edge, nfa, state) {
            builder_arc(&builder, state, import_label(builder.sets, nfa, edge->label),
                        edge->target);
        }
        if (nfa->rules[state] != 0) {
            builder_arc(&builder, state, builder_range(&builder, 0, BYTE_COUNT - 1), state);
        }
    }
    builder.entry_count = nfa->entry_count / program->mode_size;
    for (uint32_t mode = 0; mode < builder.entry_count; mode++) {
        add_text_before(&builder, program, mode);
    }
    return builder_finish(&builder);
}

const Alphabet *bytes_and_brackets(Arena *arena, const Alphabet *bytes) {
    Interner names = interner_make(arena);
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        intern(&names, bytes->names[byte]);
    }
    intern(&names, slice_of("\xFF["));
    intern(&names, slice_of("\xFF]"));
    return alphabet_of_names(arena, &names);
}

// A state becomes two: one for while the token is still empty, which it must not end as.
static const Nfa *with_brackets(Arena *arena, const Nfa *nfa, bool marks_end) {
    NfaBuilder builder = builder_make(arena, bytes_and_brackets(arena, nfa->alphabet), NULL);
    builder_states(&builder, 2 * nfa->state_count);
    builder.entry_count = nfa->entry_count;
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        builder_start(&builder, entry, 2 * bucket(&nfa->starts, entry).items[0]);
    }
    for (uint32_t state = 0; state < 2 * nfa->state_count; state++) {
        const bool opens = nfa_mark(nfa, state / 2) == mark_make(MARK_TAG, TAG_START);
        const bool closes = nfa_mark(nfa, state / 2) == mark_make(MARK_TAG, TAG_END);
        const bool is_empty = opens || state % 2 == 1;
        if (closes && is_empty) {
            continue;
        }
        const uint32_t source =
            opens || (closes && marks_end) ? builder_states(&builder, 1) : state;
        if (source != state) {
            const uint32_t bracket = opens ? SYMBOL_TOKEN_START : SYMBOL_TOKEN_END;
            builder_arc(&builder, state, builder_range(&builder, bracket, bracket), source);
        }
        builder.rules.items[source] = nfa->rules[state / 2];
        FOR_EACH_EDGE (edge, nfa, state / 2) {
            builder_arc(&builder, source, import_label(builder.sets, nfa, edge->label),
                        2 * edge->target + (is_empty && is_empty_move(edge->label)));
        }
    }
    return builder_finish(&builder);
}

// The assertions go while the brackets are still marks, which they do not see.
const Nfa *nfa_of_tokens_in_context(Arena *arena, const Nfa *nfa, bool marks_end) {
    const ProgramOptions options = {
        .kind = MATCH_LONGEST, .groups = ONLY_GROUP_0, .with_modes = true, .reads_bytes = true};
    const Nfa *marked = within_text(arena, program_make(arena, nfa, &options));
    return with_brackets(arena, nfa_without_assertions(arena, marked, false), marks_end);
}
