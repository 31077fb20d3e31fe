redact: main.c secret.c
	$(CC) $(CFLAGS) $^ -o $@

secret.c: secret.rules
	mindfa compile -r $< --name secret --api find -o $@ --header secret.h
