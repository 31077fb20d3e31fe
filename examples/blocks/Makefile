blocks: main.c lexer.c
	$(CC) $(CFLAGS) $^ -o $@

lexer.c: tokens.rules
	mindfa compile -r $< --name lexer --api scan,seek -o $@ --header lexer.h
