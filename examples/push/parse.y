/* Prints each sum, such as "1 + 20;", as soon as its last byte arrives. Neither the scanner nor the
   parser ever reads: the program pushes into both whatever it has. */
%define api.push-pull push
%define api.pure full
%define api.value.type {long long}

%code {
#include "tokens.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static void yyerror(const char *message) {
    fprintf(stderr, "%s\n", message);
}
}

%token NUMBER

%%
sums
    : %empty
    | sums sum ';'      { printf("%lld\n", $2); fflush(stdout); }
    ;

sum
    : NUMBER
    | sum '+' NUMBER    { $$ = $1 + $3; }
    | sum '-' NUMBER    { $$ = $1 - $3; }
    ;
%%

static int push_token(yypstate *parser, int rule, const char *text, size_t size) {
    YYSTYPE value = 0;
    for (size_t i = 0; rule == tokens_NUMBER && i < size; i++) {
        value = 10 * value + (text[i] - '0');
    }
    switch (rule) {
    case tokens_NUMBER: return yypush_parse(parser, NUMBER, &value);
    case tokens_SIGN:   return yypush_parse(parser, text[0], &value);
    case tokens_SPACE:  return YYPUSH_MORE;
    default:            return yypush_parse(parser, rule == 0 ? YYEOF : YYUNDEF, &value);
    }
}

int main(void) {
    static char buffer[1 << 16];
    yypstate *parser = yypstate_new();
    tokens_push scanner;
    int status = YYPUSH_MORE;
    tokens_push_init(&scanner);
    for (size_t kept = 0; status == YYPUSH_MORE;) {
        const ssize_t count = kept < sizeof buffer ? read(0, buffer + kept, sizeof buffer - kept) : -1;
        if (count < 0) {
            yyerror("the input cannot be read, or has too long a token");
            break;
        }
        const char *text = buffer;
        kept += (size_t)count;
        for (size_t size; status == YYPUSH_MORE; text += size, kept -= size) {
            const int rule = tokens_push_next(&scanner, text, kept, count == 0, &size);
            if (rule == -2) {
                break;
            }
            status = push_token(parser, rule, text, size);
        }
        memmove(buffer, text, kept);
    }
    yypstate_delete(parser);
    return status != 0;
}
