#include "engine/scanner.h"

#include "runtime/runtime.h"

// As in generated code, states count from 1 here, and 0 is the dead one.
#define GEN_HAS_MEMO 1
#define GEN_SLACK 32
#define GEN_AND_DFA , Scanner *scanner
#define GEN_PASS_DFA , scanner
#define GEN_STATE_TYPE uint32_t
#define GEN_MEMO_SIZE (scanner->dfa->state_count + 1)
#define GEN_SIDE mdfa_side_after(p, end)
#define GEN_LOOP_record RememberedScan
#define GEN_LOOP_start(side) (dfa_start(scanner->dfa, scanner->mode, side) + 1)
#define GEN_LOOP_step(state, byte) (scanner->steps++, dfa_step(scanner->dfa, (state)-1, byte) + 1)
#define GEN_LOOP_verdict(state, side) (int)dfa_verdict(scanner->dfa, (state)-1, side)
#include "runtime/tokens/munch.inc"

Scanner scanner_make(Arena *arena, const Dfa *dfa, Slice text) {
    const size_t size = (size_t)dfa->state_count + 1;
    return (Scanner){.dfa = dfa,
                     .table = dfa_table_make(arena, dfa),
                     .text = text,
                     .memo = NEW_ARRAY(arena, RememberedScan, size),
                     .ahead = NEW_ARRAY(arena, RememberedScan, size),
                     .seen = NEW_ARRAY(arena, uint8_t, size)};
}

// With nothing remembered, the full table is quicker.
static GEN_LOOP_munch read_longest(Scanner *scanner, mdfa_cursor next) {
    GEN_LOOP_munch munch;
    GEN_LOOP_begin(&munch, side_before(scanner->text, scanner->position), scanner);
    if (scanner->memo_count > 0) {
        GEN_LOOP_recall(&munch, scanner->memo, scanner->memo_count, scanner->ahead, scanner->seen);
        GEN_LOOP_read(&munch, next, mdfa_at(scanner->text.data, scanner->text.size), scanner);
        return munch;
    }
    Run run = run_begin(scanner->table, scanner->text, scanner->position);
    run.state = munch.first - 1;
    run_forward(scanner->table, scanner->text, &run, SIZE_MAX);
    munch.rule = (int)run.last.verdict;
    munch.length = run.last.position - scanner->position;
    scanner->steps += munch.reach = run.position - scanner->position;
    return munch;
}

bool scanner_next(Scanner *scanner, Token *token) {
    const size_t start = scanner->position;
    const Slice rest = slice_from(scanner->text, start);
    const mdfa_cursor next = mdfa_at(rest.data, 0);
    const GEN_LOOP_munch munch = read_longest(scanner, next);
    if ((scanner->is_partial ? munch.reach : 0) == rest.size) {
        return false;
    }
    const size_t size = munch.length > 0               ? munch.length
                        : scanner->dfa->alphabet->utf8 ? slice_character_size(rest)
                                                       : 1;
    if (munch.reach > size + GEN_LOOP_slack) {
        scanner->memo_count =
            GEN_LOOP_remember(&munch, scanner->memo, scanner->memo_count, scanner);
    }
    scanner->memo_count =
        GEN_LOOP_advance(scanner->memo, scanner->memo_count, next, size, scanner->seen, scanner);
    *token = (Token){munch.length > 0 ? (uint32_t)munch.rule : 0, start, start + size};
    scanner->position = token->end;
    return true;
}

void scanner_seek(Scanner *scanner, size_t position) {
    scanner->memo_count =
        position < scanner->position
            ? 0
            : GEN_LOOP_advance(scanner->memo, scanner->memo_count,
                               mdfa_at(scanner->text.data, scanner->position),
                               position - scanner->position, scanner->seen, scanner);
    scanner->position = position;
}
