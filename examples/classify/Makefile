classify: main.c line.c
	$(CC) $(CFLAGS) $^ -o $@

line.c: lines.rules
	mindfa compile -r $< --name line --api first,captures -o $@ --header line.h
