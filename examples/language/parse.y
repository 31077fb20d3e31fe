/* Runs the program on standard input. An error gives its line and column. */
%require "3.6"
%define api.pure full
%define api.value.type union
%define parse.error detailed
%locations
%param {lexer_scanner *scanner} {const char *source}

%code requires {
#include "lexer.h"

typedef struct {
    const char *bytes;
    int size;
} Text;
}

%code {
#include <stdio.h>
#include <stdlib.h>

static int yylex(YYSTYPE *value, YYLTYPE *place, lexer_scanner *scanner, const char *source);
static void yyerror(const YYLTYPE *place, lexer_scanner *scanner, const char *source,
                    const char *message);
}

%token PRINT "print" HOLE "${"
%token <double> NUMBER "number"
%token <Text> TEXT "text"
%nterm <double> sum product factor

%%

program: %empty | program PRINT output ';' { putchar('\n'); };
output: sum { printf("%g", $1); } | '"' pieces '"';
pieces: %empty
      | pieces TEXT { printf("%.*s", $2.size, $2.bytes); }
      | pieces HOLE output '}';
sum: product | sum '+' product { $$ = $1 + $3; };
product: factor | product '*' factor { $$ = $1 * $3; };
factor: NUMBER | '(' sum ')' { $$ = $2; };

%%

static int yylex(YYSTYPE *value, YYLTYPE *place, lexer_scanner *scanner, const char *source) {
    size_t start, end, line, column;
    const int rule = lexer_scan(scanner, &start, &end);
    lexer_position(scanner, start, &line, &column);
    place->first_line = (int)line;
    place->first_column = (int)column;
    switch (rule) {
    case lexer_PRINT: return PRINT;
    case lexer_OPEN_HOLE: return HOLE;
    case lexer_NUMBER: value->NUMBER = strtod(source + start, NULL); return NUMBER;
    case lexer_ESCAPE: start++; /* fall through */
    case lexer_TEXT: value->TEXT = (Text){source + start, (int)(end - start)}; return TEXT;
    case 0:
        if (lexer_mode(scanner) != lexer_MODE_COMMENT) {
            return YYEOF;
        }
        yyerror(place, scanner, source, "the input ends inside a comment");
        return YYerror;
    case -1: yyerror(place, scanner, source, "unexpected character"); return YYerror;
    case -3: yyerror(place, scanner, source, "nested too deeply"); return YYerror;
    default: return source[start];
    }
}

static void yyerror(const YYLTYPE *place, lexer_scanner *scanner, const char *source,
                    const char *message) {
    (void)scanner, (void)source;
    fprintf(stderr, "%d:%d: %s\n", place->first_line, place->first_column, message);
}

int main(void) {
    static char source[1 << 20];
    const size_t size = fread(source, 1, sizeof source - 1, stdin);
    if (!feof(stdin)) {
        fputs("the program cannot be read, or is over 1 MB\n", stderr);
        return 2;
    }
    lexer_scanner scanner;
    lexer_scanner_init(&scanner, source, size);
    return yyparse(&scanner, source);
}
