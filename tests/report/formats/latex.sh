#!/bin/sh
# pdfLaTeX takes what `show --format tikz` writes, and the picture stays on its page.
# usage: latex.sh BUILD
set -eu
PATH=$1:$PATH
rm -rf "$1/scratch/latex"
mkdir -p "$1/scratch/latex"
cd "$1/scratch/latex"

check() {
    name=$1
    shift
    {
        printf '%s\n' '\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}' \
            '\begin{document}\noindent'
        mindfa show --format tikz "$@"
        printf '%s\n' '\end{document}'
    } >"$name.tex"
    pdflatex -halt-on-error -interaction=batchmode "$name.tex" >"$name.out" ||
        { grep -A 4 '^!' "$name.log"; exit 1; }
    if grep 'Overfull' "$name.log" || ! pdfinfo "$name.pdf" | grep -q '^Pages: *1$'; then
        echo "$name does not fit its page"
        exit 1
    fi
    echo "$name: compiles and fits"
}

check small '(a|b)*abb'
check cycle '(a{15})*'
check long-cycle '(a{300})*'
check chain 'a{206}'
check tree '(a|b)*a(a|b){4}'
check large-tree '(a|b)*a(a|b){7}'
check nfa --stage nfa '((a|b)*c{3,9}|d*){7}'
check class '\p{Lu}'
check words "$(seq 1000 37 9999 | tr '\n' '|')x"

# Subsets as names, with up to 150 members.
awk 'BEGIN { print "Start: q0\nAccept: q150"; for (i = 0; i < 150; i++) print "q" i " a q0,q" i + 1 }' >subsets
check subsets --stage dfa -a subsets

# Every character up to the box drawings, and some beyond, in names.
LC_ALL=C awk 'function put(c) {
    if (c < 2048) printf "%c%c", 192 + int(c / 64), 128 + c % 64
    else printf "%c%c%c", 224 + int(c / 4096), 128 + int(c / 64) % 64, 128 + c % 64
}
BEGIN {
    print "state,a"
    for (c = 161; c < 9472; c++) {
        if (c % 40 == 1) printf "%sq", c == 161 ? ">*" : ",-\n"
        put(c)
    }
    print "中😀,-"
}' >characters
check characters --stage nfa -a characters
