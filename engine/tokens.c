#include "engine/tokens.h"

#include "pipeline/pipeline.h"

Tokens tokens_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                   const Minimizer *minimizer) {
    const Slice empty = slice_of("");
    Tokens tokens = {.groups = groups, .is_tagged = groups.count > 1 || nfa->ignores_lookaround};
    if (tokens.is_tagged) {
        tokens.tagged =
            tagged_scanner_make(arena, token_plan_make(arena, nfa, groups, posix, minimizer), empty,
                                nfa->alphabet->utf8);
    } else {
        tokens.plain =
            scanner_make(arena, minimal_dfa(arena, nfa, TOKEN_OPTIONS, minimizer), empty);
    }
    tokens.spans = tokens.is_tagged ? tokens.tagged.spans : NEW_ARRAY(arena, size_t, 2);
    tokens.acting = rules_act(nfa->origin) ? nfa->origin : NULL;
    tokens.modes.saved = NEW_ARRAY(arena, uint32_t, tokens.acting ? tokens.acting->depth : 0);
    return tokens;
}

void tokens_begin(Tokens *tokens, Slice text) {
    tokens->plain.position = tokens->plain.memo_count = 0;
    tokens->modes.mode = tokens->modes.count = 0;
    tokens->tagged.context = 0;
    tagged_scanner_move(&tokens->tagged, text, 0);
    tokens_resume(tokens, 0, text, true);
}

size_t tokens_spent(Tokens *tokens) {
    enum { CHARACTER = 4 }; // that assertions look back by; groups may begin further back
    const size_t kept =
        CHARACTER + (tokens->is_tagged ? tokens->tagged.run.plan->program->tags.reach : 0);
    const size_t position =
        tokens->is_tagged ? tagged_scanner_settle(&tokens->tagged) : tokens->plain.position;
    return MAX(position, kept) - kept;
}

void tokens_resume(Tokens *tokens, size_t dropped, Slice text, bool is_last) {
    if (tokens->is_tagged) {
        TaggedScanner *scanner = &tokens->tagged;
        tagged_scanner_move(scanner, text, (size_t)(scanner->next - scanner->text) - dropped);
        scanner->is_partial = !is_last;
    } else {
        tokens->plain.text = text;
        tokens->plain.position -= dropped;
        tokens->plain.is_partial = !is_last;
    }
}

static bool next_in_mode(Tokens *tokens, Token *token) {
    tokens->plain.mode = tokens->tagged.mode = tokens->modes.mode;
    if (tokens->is_tagged) {
        return tagged_scanner_next(&tokens->tagged, token);
    }
    if (!scanner_next(&tokens->plain, token)) {
        return false;
    }
    tokens->spans[0] = token->start;
    tokens->spans[1] = token->end;
    return true;
}

bool tokens_next(Tokens *tokens, Token *token) {
    while (next_in_mode(tokens, token)) {
        const Actions *actions = tokens->acting && token->rule != 0
                                     ? &rule_numbered(tokens->acting, token->rule)->actions
                                     : NULL;
        tokens->overflows =
            actions && !mode_stack_follow(&tokens->modes, actions, tokens->acting->depth);
        if (!actions || !actions->skips || tokens->overflows) {
            return true;
        }
    }
    return false;
}

void position_advance(Position *position, Slice text, size_t offset, bool utf8) {
    while (text.size > 0) {
        const size_t size =
            utf8 && (unsigned char)text.data[0] > INT8_MAX ? slice_character_size(text) : 1;
        if (position->offset + size > offset) {
            return;
        }
        position->line += text.data[0] == '\n';
        position->column = text.data[0] == '\n' ? 1 : position->column + 1;
        position->offset += size;
        text = slice_from(text, size);
    }
}
