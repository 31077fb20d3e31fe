%option noyywrap nounput noinput unicode
%%
\p{L}+  return 1;
.|\n    ;
