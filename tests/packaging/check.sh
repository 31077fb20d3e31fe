#!/bin/sh
# Installs from the tarball, from a clone and from the Debian package, and builds the examples
# against each installation.
# usage: check.sh BUILD VERSION
set -eu
root=$PWD build=$1 version=$2
work=$build/scratch/packages
rm -rf "$work"
mkdir -p "$work"
cd "$work"
unset MAKEFLAGS MAKELEVEL MFLAGS
exec 3>&2 >log 2>&1
trap 'test $? -eq 0 || tail -n 40 "$work/log" >&3' EXIT
set -x

same() {
    test "$1" = "$2"
}

# Copies an example into a fresh folder and goes there.
enter() {
    cd "$(mktemp -d "$work/example-XXXXXX")"
    cp -R "$root/examples/$1/." .
}

check_matcher() {
    same "$(echo 'déjà vu, 3 times' | "$1" 'from 2024-02-29, not 12024-01-01')" "2024-02-29
3 words"
}

check_count() {
    same "$("$1" '(a|b)*abb' babb)" "NFA 11, DFA 5, minimal 4
accept"
}

check_calculator() {
    same "$(echo '2 * (3 + -1.5)' | "$1")" 3 && nm "$1" | grep -q mdfa_yy
}

check_language() {
    # shellcheck disable=SC2016
    same "$(printf 'print "é ${1 + 2 * 3}"; /* a /* b */ c */\n print 1 + ;' | "$1" 2>errors)" "é 7" &&
        grep -q '^2:12: syntax error' errors
}

check_installation() (
    export PATH="$1/bin:$PATH" CMAKE_PREFIX_PATH="$1" PKG_CONFIG_PATH="$2/pkgconfig"
    enter matcher && make && check_matcher ./matcher || exit
    enter matcher && cmake -B out && cmake --build out && check_matcher out/matcher || exit
    enter matcher && meson setup out && meson compile -C out && check_matcher out/matcher || exit
    enter library && cmake -B out && cmake --build out && check_count out/count || exit
    # shellcheck disable=SC2046
    cc count.c $(pkg-config --cflags --libs mindfa) -o shared -Wl,-rpath,"$2" && check_count ./shared || exit
    # shellcheck disable=SC2046
    cc -static count.c $(pkg-config --static --cflags --libs mindfa) -o static && check_count ./static
)

# The second build compiles only what differs from the first.
export CCACHE_DIR="$work/cache"
tar -xzf "$build/mindfa-$version.tar.gz"
make -j2 -C "mindfa-$version" install PREFIX="$work/from-tarball" FLEX=false BISON=false RE2C=false CFLAGS=-O0 CC='ccache cc'
check_installation "$work/from-tarball" "$work/from-tarball/lib"

if test -e "$root/.git"; then
    git -c safe.directory='*' clone -q "$root" clone
    make -j2 -C clone install DESTDIR="$work/staged" PREFIX=/opt/mindfa CFLAGS=-O0 CC='ccache cc'
    check_installation "$work/staged/opt/mindfa" "$work/staged/opt/mindfa/lib"
    make -C clone uninstall DESTDIR="$work/staged" PREFIX=/opt/mindfa
    same "$(find staged ! -type d)" ""
fi

dpkg-deb -x "$build/mindfa_${version}_"*.deb from-package
dpkg-deb -f "$build/mindfa_${version}_"*.deb Depends | grep -q libunistring
(
    export PATH="$work/from-package/usr/bin:$PATH"
    enter calculator && make LEX=mindfa-lex && check_calculator ./calculator || exit
    enter calculator && cmake -B out -DFLEX_EXECUTABLE="$(command -v mindfa-lex)" && cmake --build out &&
        check_calculator out/calculator || exit
    enter calculator && autoreconf -i && ./configure LEX=mindfa-lex && make && check_calculator ./calculator
)

(
    export PATH="$work/from-tarball/bin:$PATH" CMAKE_PREFIX_PATH="$work/from-tarball"
    enter logs && make || exit
    same "$(echo '::1 - - [1/Jan/2026] "GET /a?b HTTP/1.1" 404 -' | ./fields)" "address=::1 path=/a query=b status=404 " || exit
    enter push && make && same "$({ printf '1 + 2'; sleep 0.1; echo '0; 3-4;'; } | ./sums | xargs)" "21 -1" || exit
    enter redact && make || exit
    same "$(yes 'ada@example.org paid by 4111 1111 1111 1111.' | head -n 999 | ./redact | uniq -c | xargs)" "999 [address] paid by [card]." || exit
    enter classify && make || exit
    same "$(echo 'kernel: I/O error, dev sda, sector 71' | ./classify)" "sda fails at sector 71" || exit
    enter blocks && make || exit
    same "$(printf 'if a:\n  b <<END\nx ( \nEND\n\n  c\nd' | ./blocks)" 'if a : { b (14 bytes) c } d ' || exit
    enter language && make && check_language ./language || exit
    enter language && cmake -B out && cmake --build out && check_language out/language || exit
    enter gps && make && avr-size gps.elf | awk 'NR == 2 { exit !($1 < 2500 && $2 + $3 == 0) }' || exit
    # A parent folder's target, a pattern that spells a keyword, a linked build folder, and no C.
    cd "$(mktemp -d "$work/cmake-XXXXXX")" && mkdir -p part deep/down/out && ln -s deep/down/out out || exit
    printf '%s\n' 'cmake_minimum_required(VERSION 3.19)' 'project(test CXX)' \
        'find_package(mindfa 0.0.1...0.0.2 QUIET)' 'if(mindfa_FOUND)' 'message(FATAL_ERROR "range")' 'endif()' \
        'find_package(mindfa 0.1...9 REQUIRED)' 'add_executable(main main.cc)' 'add_subdirectory(part)' >CMakeLists.txt
    printf '%s\n' 'mindfa_add_matcher(main NAME word PATTERN [[API]] API match)' \
        'mindfa_add_matcher(main NAME either PATTERN a+b SYNTAX textbook)' \
        'mindfa_add_matcher(main NAME named AUTOMATON one.att SYMBOLS one.symbols)' \
        'mindfa_add_lexer(main scan.l CXX)' >part/CMakeLists.txt
    printf '%s\n' '%option noyywrap' %% 'a return 1;' >part/scan.l
    printf '0 1 1\n1\n' >part/one.att && echo 'x 1' >part/one.symbols
    printf '%s\n' '#include "scan.h"' '#include "word.h"' '#include "either.h"' '#include "named.h"' \
        'int main() { return yyFlexLexer().yylex() + word_match("API", 3) + either_match("b", 1) +' \
        'named_match("x", 1) != 4; }' >main.cc
    cmake -B out && cmake --build out && echo a | out/main
)

sh "$root/tests/packaging/cmake_arguments.sh" "$work/from-tarball"

cd from-tarball
test -f include/FlexLexer.h
same "$({ nm -g --defined-only lib/libmindfa.a; nm -D --defined-only lib/libmindfa.so; } | awk 'NF == 3 && $3 !~ /^mindfa_/')" ""
same "$(groff -man -ww -z share/man/*/* 2>&1)" ""
# shellcheck disable=SC2016
complete='. share/bash-completion/completions/mindfa; COMP_WORDS=("$0" "$@"); COMP_CWORD=$#; _mindfa "$0"; echo "${COMPREPLY[@]}"'
same "$(bash -c "$complete" bin/mindfa e)" "explain equiv"
same "$(bash -c "$complete" bin/mindfa compile --sty)" --style
same "$(bash -c "$complete" bin/mindfa show --format j)" "jff json"
same "$(bash -c "$complete" bin/mindfa compile --api s)" "search stream scan set seek"
same "$(bash -c "$complete" bin/mindfa compile --header '')" ""
same "$(bash -c "$complete" bin/mindfa-lex --reen)" --reentrant
echo "The tarball, a clone and the Debian package install, and the examples build." >&3
