#!/bin/sh
# Shows the three uses of mindfa, each command before its result.
# usage: demo.sh FOLDER
set -eu
mkdir -p "$1"
cd "$1"

run() {
    printf '$ %s\n' "$1"
    eval "$1"
}

printf '\n1. Count the states before and after minimization.\n\n'
run "mindfa stats '(a|b)*abb'"

printf '\n2. Compile a regex into C.\n\n'
run "mindfa compile '\d{4}-(0[1-9]|1[0-2])-[0-3]\d' --main -o date.c"
run "${CC:-cc} -O2 date.c -o date"
run "./date 2024-02-29 2024-13-01" || true

printf '\n3. Generate a lexer from a flex file.\n\n'
cat >tokens.l <<'END'
%option main
%%
[0-9]+  printf("number %s\n", yytext);
[a-z]+  printf("name   %s\n", yytext);
.|\n    ;
END
run "cat tokens.l"
run "mindfa-lex -o tokens.c tokens.l && ${CC:-cc} -O2 tokens.c -o tokens"
run "echo 'width = 42' | ./tokens"
printf '\nThe files are in %s.\n' "$1"
