#include "engine/tokens.h"

#include "pipeline/pipeline.h"

Tokens tokens_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                   const Minimizer *minimizer) {
    const Slice empty = slice_of("");
    Tokens tokens = {.groups = groups,
                     .kept = SIZE_MAX,
                     .is_tagged = groups.count > 1 || nfa->ignores_lookaround};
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
    tokens->kept = SIZE_MAX;
    tagged_scanner_move(&tokens->tagged, text, 0);
    tokens_resume(tokens, 0, text, true);
}

size_t tokens_spent(Tokens *tokens) {
    // Assertions look back by a character, and groups may begin further back.
    const size_t behind =
        LONGEST_CHARACTER + (tokens->is_tagged ? tokens->tagged.run.plan->program->tags.reach : 0);
    const size_t position =
        tokens->is_tagged ? tagged_scanner_settle(&tokens->tagged) : tokens->plain.position;
    return MIN(MAX(position, behind) - behind, tokens->kept);
}

void tokens_resume(Tokens *tokens, size_t dropped, Slice text, bool is_last) {
    tokens->kept -= tokens->kept != SIZE_MAX ? dropped : 0;
    tokens->plain.is_partial = !is_last;
    tokens->plain.text = text;
    if (tokens->is_tagged) {
        TaggedScanner *scanner = &tokens->tagged;
        tagged_scanner_move(scanner, text, (size_t)(scanner->next - scanner->text) - dropped);
        scanner->is_partial = !is_last;
    } else {
        tokens->plain.position -= dropped;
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

// Kept text that no token follows is unmatched.
static bool end_kept_text(Tokens *tokens, Token *token) {
    if (tokens->kept == SIZE_MAX || tokens->plain.is_partial) {
        return false;
    }
    *token = (Token){0, tokens->kept, tokens->plain.text.size};
    mdfa_only_span(tokens->spans, 2 * (size_t)tokens->groups.count, token->start, token->end);
    tokens->kept = SIZE_MAX;
    return true;
}

bool tokens_next(Tokens *tokens, Token *token) {
    while (next_in_mode(tokens, token)) {
        const Actions *actions = tokens->acting && token->rule != 0
                                     ? &rule_numbered(tokens->acting, token->rule)->actions
                                     : NULL;
        tokens->overflows =
            actions && !mode_stack_follow(&tokens->modes, actions, tokens->acting->depth);
        const bool acts = actions && !tokens->overflows;
        tokens->spans[0] = token->start = MIN(token->start, tokens->kept);
        tokens->kept = acts && actions->keeps ? token->start : SIZE_MAX;
        if (!acts || !(actions->skips || actions->keeps)) {
            return true;
        }
    }
    return end_kept_text(tokens, token);
}

void tokens_seek(Tokens *tokens, size_t position) {
    position = MIN(position, tokens->plain.text.size);
    if (tokens->is_tagged) {
        tagged_scanner_seek(&tokens->tagged, position);
    } else {
        scanner_seek(&tokens->plain, position);
    }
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
