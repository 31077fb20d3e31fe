/* For an ATmega328P at 16 MHz: reads NMEA sentences at 9,600 baud, and sends back each fix. */
#include "fix.h"

#include <avr/io.h>

static char receive(void) {
    loop_until_bit_is_set(UCSR0A, RXC0);
    return (char)UDR0;
}

static void send(char byte) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)byte;
}

static void report(const char *line, size_t size) {
    size_t spans[2 * fix_GROUPS];
    if (!fix_match_captures(line, size, spans)) {
        return;
    }
    for (size_t group = fix_GROUP_time; group <= fix_GROUP_satellites; group++) {
        for (size_t at = spans[2 * group]; at < spans[2 * group + 1]; at++) {
            send(line[at]);
        }
        send(group < fix_GROUP_satellites ? ' ' : '\n');
    }
}

int main(void) {
    char line[82]; /* the longest that a sentence may be */
    UBRR0 = 103;
    UCSR0B = 1 << RXEN0 | 1 << TXEN0;
    for (size_t size = 0;;) {
        const char byte = receive();
        if (byte == '\r' || byte == '\n') {
            report(line, size);
            size = 0;
        } else if (size < sizeof line) {
            line[size++] = byte;
        }
    }
}
