#!/bin/sh
# What the CMake functions are given reaches mindfa whole, under make and under Ninja. A stand-in for
# mindfa writes its arguments, one a line, as the header.
# usage: cmake_arguments.sh PREFIX (in a scratch folder)
set -eu
cd "$(mktemp -d "$PWD/arguments-XXXXXX")"

cat >recorder <<'END'
#!/bin/sh
if [ "$1" = lex ]; then name=${3%.c}; else name=$3; fi
printf '%s\n' "$@" >"$name.h"
echo "int of_$name;" >"$name.c"
END
chmod +x recorder

# The bracket opens a list item that the later values would fall into.
cat >values <<'END'
a;b
;
[
x;y
]
[;]
|
||
&&
<
>
2>&1
a\
a\;b
'
"
a  b
#
*
~
%
`x`
$x
${x}
$(x)
$<
a$<b>
@x@
é
COMMAND
DEPENDS
PARENT_SCOPE
OFF
END
options=$(sed 's/.*/[==[&]==]/' values)
file="it's [a] \$x & [.txt"
touch "$file" words.l

cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.12)
project(test C)
find_package(mindfa REQUIRED)
set_target_properties(mindfa::compiler PROPERTIES IMPORTED_LOCATION "$PWD/recorder")
add_library(all_of_them OBJECT)
mindfa_add_matcher(all_of_them NAME matcher OPTIONS $options RULES values STYLE table API match search)
mindfa_add_lexer(all_of_them words.l OPTIONS $options NAME lexer)
mindfa_add_matcher(all_of_them NAME COMMENTS FILE [[$file]] COMMENTS SYMBOLS values)
mindfa_add_matcher(all_of_them NAME usual PATTERN a OPTIONS "--bytes;-i" "" --depth=$<IF:$<BOOL:1>,4,5> \${MORE})
END
number=0
while IFS= read -r value; do
    number=$((number + 1))
    printf 'mindfa_add_matcher(all_of_them PATTERN [==[%s]==] NAME pattern_%03d)\n' "$value" $number
done <values >>CMakeLists.txt

for generator in 'Unix Makefiles' Ninja; do
    rm -rf out
    cmake -G "$generator" -B out -DCMAKE_PREFIX_PATH="$1"
    cmake --build out
    made=out/mindfa/all_of_them
    printf '%s\n' --api match,search --style table --rules ../../../values | cat values - >expected
    sed 1,7d $made/matcher.h | diff expected -
    sed '1,4d;$d' $made/lexer.h | diff values -
    cat $made/pattern_*.regex | diff values -
    test "$(sed 1,7d $made/COMMENTS.h)" = "$(printf '%s\n' --comments --symbols "$PWD/values" --file "../../../$file")"
    test "$(sed 1,7d $made/usual.h | xargs)" = '--bytes -i --depth=4 --file usual.regex'
    # Other options generate that file again, and no other.
    cmake -B out -DMORE=--verbose
    test "$(cmake --build out | grep -o 'Generating .*' | xargs)" = 'Generating mindfa/all_of_them/usual.c, mindfa/all_of_them/usual.h'
    grep -qx -e --verbose $made/usual.h
done

# With mindfa itself: only the two refused rules draw a warning, and the others keep their numbers.
mkdir real && cd real
printf '%s\n' '# a comment' '(' ab >list.txt
printf '%s\n' 'A (' 'B b' >two.rules
printf '%s\n' 'MANY a+' 'ONE a' >each.rules
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.12)
project(test C)
find_package(mindfa REQUIRED)
add_executable(main main.c)
mindfa_add_matcher(main NAME list FILE list.txt COMMENTS SKIP_REFUSED API first)
mindfa_add_matcher(main NAME two SKIP_REFUSED RULES two.rules API first)
mindfa_add_matcher(main NAME each RULES each.rules EACH)
mindfa_add_matcher(main NAME sign PATTERN "# x")
END
printf '%s\n' '#include "list.h"' '#include "two.h"' '#include "sign.h"' '#include "each.h"' \
    'int main(void) { return list_first("ab", 2) != 2 || two_first("b", 1) != 2 ||' \
    '!sign_match("# x", 3) || !each_ONE_match("a", 1); }' >main.c
cmake -B out -DCMAKE_PREFIX_PATH="$1"
cmake --build out >log 2>&1
out/main
test "$(grep -o 'warning: [^:]*' log | sort | xargs)" = 'warning: rule 1 is skipped warning: the rule A is skipped'
