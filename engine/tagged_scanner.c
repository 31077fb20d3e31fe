// The twin of codegen/matcher/tokens/tagged_scan.inc.
#include "engine/tagged_scanner.h"

#include "tagged/dfa/run.h"
#include "tagged/simulation.h"

TaggedScanner tagged_scanner_make(Arena *arena, const TaggedPlan *plan, Slice text, bool utf8) {
    return (TaggedScanner){tagged_run_make(arena, plan),
                           reader_of(text, 0),
                           memo_make(arena, plan->program),
                           0,
                           NEW_ARRAY(arena, size_t, plan->program->tags.slot_count),
                           utf8,
                           false};
}

// The reader moves as far as it reads.
static int next_match(TaggedScanner *self) {
    const TaggedPlan *plan = self->run.plan;
    mdfa_reader *reader = &self->reader;
    const mdfa_cursor start = reader->p;
    int rule = -1;
    if (self->memo->kept.count == 0 &&
        self->wasted / MDFA_WASTE_PER_BYTE <= (size_t)(reader->end - reader->text)) {
        rule = tdfa_run(plan->tdfa, plan->program, reader, self->run.registers, self->spans);
        self->wasted += (size_t)(reader->p - start);
        reader->p = rule >= 0 ? reader->p : start;
    }
    return rule >= 0 ? rule : mdfa_memo_token(self->run.pike, self->memo, reader, self->spans);
}

bool tagged_scanner_next(TaggedScanner *scanner, Token *token) {
    mdfa_reader *reader = &scanner->reader;
    const mdfa_cursor first = reader->p;
    const size_t start = (size_t)(first - reader->text);
    size_t *spans = scanner->spans;
    if (first == reader->end) {
        return false;
    }
    reader->origin = first;
    const int rule = next_match(scanner);
    if (scanner->is_partial && reader->p == reader->end) {
        reader->p = first;
        return false;
    }
    *token = (Token){(uint32_t)rule, start, spans[1]};
    if (token->rule == 0 || token->end == start) {
        *token = (Token){0, start,
                         start + (scanner->utf8 ? mdfa_character_size(first, reader->end) : 1)};
        mdfa_only_span(spans, scanner->run.plan->program->tags.slot_count, start, token->end);
    }
    reader->p = reader->text + token->end;
    return true;
}
