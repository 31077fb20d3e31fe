#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

// Seconds since some fixed moment. Only differences mean anything.
double clock_seconds(void);

#endif
