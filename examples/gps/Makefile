gps.elf: main.c fix.c
	avr-gcc -mmcu=atmega328p -Os -Wall -ffunction-sections -fdata-sections -Wl,--gc-sections $^ -o $@
	avr-size $@

fix.c: fix.regex
	mindfa compile -f $< --bytes --name fix --api captures --style smallest -o $@ --header fix.h
