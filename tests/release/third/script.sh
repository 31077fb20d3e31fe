# Run in a copy of this folder. script.expected is what 0.3.0 printed.
mindfa scan -r tokens.rules text.txt --position; echo "status $?"
mindfa scan -r tokens.rules text.txt --position --json --depth 3 | tail -n 3
mindfa stats -r tokens.rules --json | sed 's/[0-9]*\.[0-9e-]*/T/g'; echo "status $?"
sed 's/TEXT/STRING/' tokens.rules | mindfa equiv -r tokens.rules -r -; echo "status $?"
printf 'Error 7\ndisk sda full\nok\n' >lines; mindfa classify -f list.txt lines; mindfa classify -f list.txt lines --first --json; echo "status $?"
mindfa equiv --search --json --syntax python,javascript 'end$' 'end$'; echo "status $?"
for syntax in pcre python javascript posix; do echo 'xa1 aa' | mindfa search --syntax $syntax '(a)\1|[[:digit:]]' 2>warnings; done
mindfa match --syntax posix-basic 'a\{2\}' aa; echo "status $?"
mindfa compile -r tokens.rules --name t --api scan,push,position --header t.h -o t.c && mindfa compile -f list.txt --name l --api set,first,captures --header l.h -o l.c && cc -x c caller.inc t.c l.c -o caller && ./caller; echo "status $?"
mindfa compile -f list.txt --api set --main -o s.c && cc s.c -o s && ./s lines; echo "status $?"
mindfa compile --bytes 'OK|BUSY' --api search --style smallest --main -o m.c && cc m.c -o m && echo 'a BUSY' | ./m; echo "status $?"
