# make LEX=mindfa-lex: the built-in rule turns scan.l into scan.c.

calculator: parse.o scan.o
	$(CC) $^ -o $@

parse.c: parse.y
	bison -d -o $@ $<

scan.o: parse.c
