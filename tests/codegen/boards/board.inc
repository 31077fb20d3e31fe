// Prints what each function of re.c answers, on the host, an AVR or a Cortex-M. HAS_ macros say
// which functions there are.
#include "re.c"

#if defined(__AVR__)
#include <avr/interrupt.h>
#include <avr/sleep.h>
static void put(char byte) {
    UCSR0B = 1 << TXEN0;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)byte;
}

static void finish(void) {
    cli();
    sleep_mode();
}
#elif defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M'
static void call_host(int operation, const void *argument) {
    register int r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

static void put(char byte) { call_host(3, &byte); }
static void finish(void) { call_host(0x18, (const void *)0x20026); }
int main(void);
__attribute__((section(".vectors"), used)) static int (*const vectors[])(void) = {(int (*)(void))0x20040000, main};
#else
#include <stdio.h>
static void put(char byte) { putchar(byte); }
static void finish(void) {}
#endif

static uint32_t digest;

static void note(size_t number) {
    digest = digest * 31 + (uint16_t)number;
}

#if HAS_CAPTURES
static size_t spans[2 * re_GROUPS];

static void note_spans(void) {
    for (size_t i = 0; i < sizeof spans / sizeof *spans; i++) {
        note(spans[i]);
    }
}
#endif

static void ask(const char *text, size_t len) {
    size_t start = 0, end = 0;
    (void)start, (void)end;
#if HAS_MATCH
    note((size_t)re_match(text, len));
#endif
#if HAS_PREFIX
    note((size_t)re_prefix(text, len));
#endif
#if HAS_STREAM
    re_stream stream;
    re_stream_init(&stream);
    note((size_t)re_stream_feed(&stream, text, len));
    note((size_t)re_stream_accepts(&stream));
#endif
#if HAS_SEARCH
    for (size_t from = 0; re_search(text, len, from, &start, &end); from = end + (start == end)) {
        note(start), note(end);
    }
#if HAS_CAPTURES
    for (size_t from = 0; re_captures(text, len, from, spans); from = spans[1] + 1) {
        note_spans();
    }
    note((size_t)re_match_captures(text, len, spans));
#endif
#endif
#if HAS_SCAN
    static re_scanner scanner;
    re_scanner_init(&scanner, text, len);
    for (int rule; (rule = re_scan(&scanner, &start, &end)) != 0;) {
        note((size_t)rule), note(start), note(end);
#if HAS_POSITION
        re_position(&scanner, end, &start, &end);
        note(start), note(end);
#endif
    }
#if HAS_CAPTURES
    for (re_scanner_init(&scanner, text, len); re_scan_captures(&scanner, spans);) {
        note_spans();
    }
#endif
#endif
#if HAS_PUSH
    static re_push push;
    re_push_init(&push);
    for (size_t at = 0, have = 0; at < len; at += end) {
        const int rule = re_push_next(&push, text + at, have - at, have == len, &end);
        have += rule == -2;
        if (rule != -2) {
            note((size_t)rule + at + end);
        }
    }
#endif
#if HAS_SET
    int rules[re_RULES];
    for (size_t count = re_set(text, len, rules); count > 0; count--) {
        note((size_t)rules[count - 1]);
    }
    note((size_t)re_first(text, len));
#if HAS_CAPTURES
    if (re_first_captures(text, len, spans)) {
        note_spans();
    }
#endif
#endif
}

int main(void) {
    static const char text[] =
        "+CSQ: 21,99\r\nOK\n$GPGGA,123519,4807.038,N*47\n\"a ${if 1.5} b\" /* é€ */ ERROR x@é.com \"open\n"
        "xbabaababbbaabababbbabaabbabbabbabaabbbabbabcaababbabaabbbababbabababbc NO CARRIER\xFF";
    static const uint8_t cuts[][2] = {{0, 11}, {13, 2}, {16, 27}, {44, 47}, {0, 0}, {0, sizeof text - 1}};
    for (size_t i = 0; i < sizeof cuts / sizeof *cuts; i++) {
        digest = 1;
        ask(text + cuts[i][0], cuts[i][1]);
        put('=');
        for (int shift = 28; shift >= 0; shift -= 4) {
            put("0123456789abcdef"[digest >> shift & 15]);
        }
        put('\n');
    }
    finish();
    return 0;
}
