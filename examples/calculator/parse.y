%define api.value.type {double}
%define parse.error detailed

%code {
#include <stdio.h>

int yylex(void);

static void yyerror(const char *message) {
    fprintf(stderr, "%s\n", message);
}
}

%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%
lines
    : %empty
    | lines '\n'
    | lines value '\n'          { printf("%g\n", $2); }
    ;

value
    : NUMBER
    | value '+' value           { $$ = $1 + $3; }
    | value '-' value           { $$ = $1 - $3; }
    | value '*' value           { $$ = $1 * $3; }
    | value '/' value           { $$ = $1 / $3; }
    | '-' value %prec NEGATION  { $$ = -$2; }
    | '(' value ')'             { $$ = $2; }
    ;
%%

int main(void) {
    return yyparse();
}
