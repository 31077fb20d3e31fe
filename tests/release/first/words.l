%option main
%x STRING
%%
[0-9]+ printf("<%s>", yytext);
\" BEGIN(STRING);
<STRING>[^"]* printf("%d", (int)yyleng);
<STRING>\" BEGIN(INITIAL);
