matcher: main.c date.c words.c
	$(CC) $(CFLAGS) $^ -o $@

date.c: date.regex
	mindfa compile -f $< --name date --api search -o $@ --header date.h

words.c: words.l
	mindfa-lex -o $@ --header-file=words.h $<
