# Run in a copy of this folder. script.expected is what 0.2.0 printed.
for file in tuple.txt edges.txt other.json drawn.dot; do mindfa equiv -a $file 'a(ba)*'; echo "status $?"; done
for file in written.*; do mindfa equiv -a "$file" '[a-c]*é(?<!bé)x?'; echo "status $?"; done
echo 'k=v a=é' | mindfa search --json '(?u)(?<key>\w+)=(\w+)\b'; echo "status $?"
mindfa match --json --longest '(a|ab)(c|bcd)(d*)' abcd; echo "status $?"
echo 'f(x) /* a */ {NAME}' | mindfa scan -r tokens.rules --json; echo "status $?"
mindfa stats --api captures --json '(a*)(b|ab)' | sed 's/[0-9]*\.[0-9e-]*/T/g'; echo "status $?"
mindfa strings 'a[bc]*' --limit 4; mindfa strings --count --length 70 '[ab]*'; echo "status $?"
mindfa equiv --json 'a+' 'a(?=a)a*'; echo "status $?"
mindfa show 'ab|c' --format mermaid; echo "status $?"
mindfa compile -r tokens.rules --name t --api scan,captures --header t.h -o t.c && cc -x c caller.inc t.c -o caller && ./caller; echo "status $?"
mindfa compile '(\d+)-(\d+)' --api captures,search --style fastest --main -o n.c && cc n.c -o n && echo a12-3 | ./n; echo "status $?"
mindfa compile '[a-z]+|.' --api push --main -o p.c && cc p.c -o p && printf 'ab;é' | ./p; echo "status $?"
