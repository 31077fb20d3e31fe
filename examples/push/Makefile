sums: parse.c tokens.c
	$(CC) $(CFLAGS) $^ -o $@

parse.c: parse.y tokens.c
	bison -o $@ $<

tokens.c: tokens.rules
	mindfa compile -r $< --name tokens --api push -o $@ --header tokens.h
