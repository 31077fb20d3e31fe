#include "engine/tagged_scanner.h"

#include "tagged/dfa/run.h"
#include "tagged/simulation.h"

TaggedScanner tagged_scanner_make(Arena *arena, const TaggedPlan *plan, Slice text, bool utf8) {
    TaggedScanner scanner = {.run = tagged_run_make(arena, plan),
                             .memo = memo_make(arena, plan->program),
                             .spans = NEW_ARRAY(arena, size_t, plan->program->tags.slot_count),
                             .utf8 = utf8};
    scanner.outcomes = scanner.memo->kept.items;
    tagged_scanner_move(&scanner, text, 0);
    return scanner;
}

void tagged_scanner_move(TaggedScanner *scanner, Slice text, size_t position) {
    scanner->text = mdfa_at(text.data, 0);
    scanner->known = scanner->next = mdfa_at(text.data, position);
    scanner->end = mdfa_at(text.data, text.size);
    scanner->wasted = scanner->outcome_count = 0;
}

size_t tagged_scanner_settle(TaggedScanner *scanner) {
    const mdfa_known known = {scanner->known, scanner->context};
    scanner->context = context_at(scanner->run.plan->program, known, scanner->next);
    scanner->known = scanner->next;
    return (size_t)(scanner->next - scanner->text);
}

static int recall(TaggedScanner *scanner, mdfa_reader *reader, mdfa_outcomes *outcomes,
                  size_t *spans) {
    scanner->memo->kept = *outcomes;
    const int rule = mdfa_memo_token(scanner->run.pike, scanner->memo, reader, spans);
    *outcomes = scanner->memo->kept;
    return rule;
}

#define GEN_SCANNER TaggedScanner
#define GEN_HAS_MODES 1
#define GEN_CONTEXTS 1
#define GEN_REMEMBERS 1
#define GEN_PAUSES 1
#define GEN_SEEK 1
#define GEN_MAY_SPLIT 1
#define GEN_DECODER (s->run.plan->program->tables.decoder)
#define GEN_FIRST_ENTRY ((size_t)s->mode * s->run.plan->program->mode_size)
#define GEN_SLOT_COUNT (s->run.plan->program->tags.slot_count)
#define GEN_UNMATCHED (s->utf8 ? mdfa_character_size(s->next, s->end) : 1)
#define GEN_TAGGED(reader, spans) \
    tdfa_run(s->run.plan->tdfa, s->run.plan->program, reader, s->run.registers, spans)
#define GEN_TAGGED_recall(...) recall(s, __VA_ARGS__)
#include "runtime/tokens/tagged_token.inc"

bool tagged_scanner_next(TaggedScanner *scanner, Token *token) {
    const int rule = GEN_TAGGED_next(scanner, scanner->spans);
    *token = (Token){(uint32_t)MAX(rule, 0), scanner->spans[0], scanner->spans[1]};
    return rule != 0;
}

void tagged_scanner_seek(TaggedScanner *scanner, size_t position) {
    GEN_TAGGED_seek(scanner, mdfa_at((const char *)scanner->text, position));
}
