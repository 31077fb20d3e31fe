%option noyywrap nounput noinput nodefault

%{
#include "parse.h"
%}

%%
[0-9]+("."[0-9]+)?  { yylval = strtod(yytext, NULL); return NUMBER; }
[-+*/()\n]          { return yytext[0]; }
[ \t\r]+            { /* skipped */ }
.                   { return YYUNDEF; }
