language: parse.c lexer.c
	$(CC) $(CFLAGS) $^ -o $@

parse.c: parse.y
	bison -o $@ $<

lexer.c: tokens.rules
	mindfa compile -r $< --name lexer --api scan,position -o $@ --header lexer.h
