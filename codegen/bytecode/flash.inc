#if defined(__AVR__)
#include <avr/pgmspace.h>
#define MDFA_FLASH PROGMEM
#define MDFA_READ(byte) pgm_read_byte(&(byte))
#else
#define MDFA_FLASH
#define MDFA_READ(byte) (byte)
#endif
