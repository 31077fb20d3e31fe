#!/bin/sh
# Generated code gives the host's answers where int and size_t have 16 bits.
# usage: avr.sh BUILD
set -eu
PATH=$1:$PATH
rm -rf "$1/scratch/avr"
mkdir -p "$1/scratch/avr"
cd "$1/scratch/avr"

mindfa compile '(a|b)*a((a|b){20})c' --api captures -o re.c
cat >main.c <<'END'
#include "re.c"
#include <stdio.h>
#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/sleep.h>
static int put(char byte, FILE *file) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)byte;
    return !file;
}
#endif
int main(void) {
    static const char text[] = "xbabaababbbaabababbbabaabbabbabbabaabbbabbabcaababbabaabbbababbabababbc";
    size_t spans[2 * re_GROUPS];
#ifdef __AVR__
    UCSR0B = 1 << TXEN0;
    fdevopen(put, NULL);
#endif
    for (size_t from = 0; re_captures(text, sizeof text - 1, from, spans); from = spans[1]) {
        printf("match %u %u %u\n", (unsigned)spans[0], (unsigned)spans[1], (unsigned)spans[4]);
    }
#ifdef __AVR__
    cli();
    sleep_mode();
#endif
}
END
cc main.c -o host
./host >expected
avr-gcc -mmcu=atmega1284p -Os -std=c99 -Wall -Wextra -Wconversion -Werror main.c -o board
timeout 60 simavr -m atmega1284p board 2>&1 | grep -o 'match[ 0-9]*' | diff expected -
test -s expected
