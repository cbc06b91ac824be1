/* The decimal digits of a double by exact arithmetic on integers, many times faster than printf. */
#ifndef DW_BASE_DIGITS_H
#define DW_BASE_DIGITS_H

#include <stdbool.h>
#include <stdint.h>

/* A positive number, as `digits` times ten to the power `scale`. */
typedef struct {
    uint64_t digits;
    int scale;
} decimal;

/* Rounds to 1 to 17 digits, with ties to even. False for what is not from about 1e-38 to
 * 10^count. */
bool decimal_round(double value, int count, decimal *out);

/* The nearest double. False if that takes more than one exact operation. */
bool decimal_value(decimal d, double *out);

/* As printf's %g does for `count` digits. `text` needs room for 24 bytes. */
void decimal_write(decimal d, int count, char *text);

#endif
