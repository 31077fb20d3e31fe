fields: main.c line.c
	$(CC) $(CFLAGS) $^ -o $@

line.c: line.regex
	mindfa compile -f $< --name line --api captures --style fastest -o $@ --header line.h
