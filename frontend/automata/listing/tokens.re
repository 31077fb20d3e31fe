#include "frontend/automata/listing/tokens.h"

#include "base/slice.h"

static ListingToken next_token(Slice *rest, bool begins_line) {
    const unsigned char *YYCURSOR = (const unsigned char *)rest->data;
    const unsigned char *const YYLIMIT = YYCURSOR + rest->size;
    const unsigned char *YYMARKER;
    const unsigned char *start;
    ListingKind kind = LISTING_WORD;
    size_t quotes = 0;
    for (;;) {
        start = YYCURSOR;
        /*!re2c
            re2c:define:YYCTYPE = "unsigned char";
            re2c:yyfill:enable = 0;
            re2c:eof = 0;

            tail = [\x80-\xBF];
            arrow = [-=]+ ">" | "\xE2\x86" [\x92\xA6] | "\xE2\x9F\xB6" | "\xE2\x87\x92" | "\\to" | "\\rightarrow";
            dash = "-" | "\xE2\x80" [\x93\x94];
            wide = [\xC3-\xE1\xE3-\xFF] tail* | "\xC2" [\x80-\x9F\xA1-\xBF] | "\xE2" [\x81-\x85\x88-\x9E\xA0-\xBF] tail;
            letter = [^\x00-\x20,;|:=(){}[\]\-\\\x80-\xFF] | "\\" [a-zA-Z] | "_{" [A-Za-z0-9]+ "}" | wide;

            $                               { kind = LISTING_END; break; }
            [ \t] | "\xC2\xA0"              { continue; }
            ("# " | "//") [^\n]*            { continue; }
            "\n"                            { kind = LISTING_NEWLINE; break; }
            [,;|] | "\xE2\x94\x82"          { kind = LISTING_COMMA; break; }
            ":"                             { kind = LISTING_COLON; break; }
            ":"? "="                        { kind = LISTING_EQUALS; break; }
            arrow                           { kind = LISTING_ARROW; break; }
            dash+                           { kind = LISTING_DASH; break; }
            [([]                            { kind = LISTING_OPEN; break; }
            [)\]]                           { kind = LISTING_CLOSE; break; }
            "\\"? "{"                       { kind = LISTING_OPEN_SET; break; }
            "\\"? "}"                       { kind = LISTING_CLOSE_SET; break; }
            ["] [^"\n]* ["] | ['] [^'\n ] [']  { quotes = 1; break; }
            letter+                         { break; }
            *                               { break; }
        */
    }
    const bool is_comment = begins_line && kind == LISTING_WORD &&
        (*start == '#' || *start == '%' || slice_starts_with(slice_spanning(start, YYLIMIT), "sep="));
    while (is_comment && YYCURSOR != YYLIMIT && *YYCURSOR != '\n') {
        YYCURSOR++;
    }
    *rest = slice_spanning(YYCURSOR, YYLIMIT);
    return (ListingToken){is_comment ? LISTING_COMMA : kind, slice_spanning(start + quotes, YYCURSOR - quotes), false};
}

static bool touches(const ListingToken *left, const ListingToken *right) {
    return left->text.data + left->text.size == right->text.data;
}

// A hyphen joins two words, unless it begins the arrow of "p-a->q".
static void join_hyphenated(ListingTokens *tokens, const ListingToken *next) {
    const uint32_t count = tokens->count;
    ListingToken *last = tokens->items + count - MIN(count, 3);
    if (count >= 3 && last[0].kind == LISTING_WORD && slice_equals(last[1].text, "-") &&
        last[2].kind == LISTING_WORD && touches(last, last + 1) && touches(last + 1, last + 2) &&
        !(next->kind == LISTING_ARROW && touches(last + 2, next))) {
        last->text.size += 1 + last[2].text.size;
        tokens->count -= 2;
    }
}

ListingTokens listing_tokens(Arena *arena, Slice text) {
    ListingTokens tokens = {0};
    do {
        const ListingToken token = next_token(&text, tokens.count == 0 || LAST(&tokens).kind == LISTING_NEWLINE);
        if (tokens.count > 0) {
            join_hyphenated(&tokens, &token);
        }
        PUSH(arena, &tokens, token);
    } while (LAST(&tokens).kind != LISTING_END);
    for (uint32_t i = tokens.count - 1; i-- > 0;) {
        const ListingToken *next = &tokens.items[i + 1];
        tokens.items[i].has_operator =
            tokens.items[i].kind != LISTING_NEWLINE &&
            (next->has_operator || next->kind == LISTING_EQUALS || next->kind == LISTING_ARROW);
    }
    return tokens;
}
