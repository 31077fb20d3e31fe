#!/bin/sh
# Checks the layout: no folder includes a later one or has too many modules, and no modules include
# each other, even by way of others.
# usage: layout.sh FOLDER... (in order)
set -eu
most=16

includes=$(find "$@" -maxdepth 1 -name '*.[chly]' -o -name '*.re' | sort -u |
    xargs grep '^#include "' | sed 's/\.[a-z]*:#include "/ /; s/\.[a-z]*".*//')

echo "$includes" | awk -v order="include $*" '
    function rank(module) { sub("/[^/]*$", "", module); return ranks[module] }
    BEGIN { for (i = split(order, folders); i > 0; i--) ranks[folders[i]] = i }
    !rank($2) || rank($2) > rank($1) { print $1 " includes " $2 ", which comes later"; bad = 1 }
    END { exit bad }' >&2

order=$(echo "$includes" | tsort) || { echo "These modules include each other." >&2; exit 1; }

for folder; do
    count=$(echo "$order" | grep -c "^$folder/[^/]*$")
    if [ "$count" -gt $most ]; then
        echo "$folder has $count modules: past $most, it has a second job." >&2
        exit 1
    fi
done
