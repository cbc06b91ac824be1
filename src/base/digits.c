#include "base/digits.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

__extension__ typedef unsigned __int128 wide;

/* The highest powers of five in 64 bits, and of ten that a double holds exactly. */
enum { MOST_FIVES = 27, MOST_EXACT_TENS = 22, MANTISSA_BITS = 53 };

static uint64_t power_of(uint64_t base, int exponent) {
    uint64_t power = 1;
    for (; exponent > 0; exponent /= 2, base *= base) power *= exponent % 2 ? base : 1;
    return power;
}

/* Twice mantissa 2^twos 10^tens, rounded down; and whether that has dropped anything. */
static uint64_t doubled(uint64_t mantissa, int twos, int tens, bool *is_inexact) {
    const int first = tens < MOST_FIVES ? tens : MOST_FIVES;
    wide product = (wide)mantissa * power_of(5, first);
    int shift = -(twos + tens + 1);
    *is_inexact = false;
    if (tens > first) {
        const uint64_t rest = power_of(5, tens - first);
        const wide low = (wide)(uint64_t)product * rest;
        const int dropped = shift < 64 ? shift : 64;
        product = ((product >> 64) * rest << (64 - dropped)) + (low >> dropped);
        *is_inexact = (low & (((wide)1 << dropped) - 1)) != 0;
        shift -= dropped;
    }
    if (shift <= 0) return (uint64_t)(product << -shift);
    *is_inexact |= (product & (((wide)1 << shift) - 1)) != 0;
    return (uint64_t)(product >> shift);
}

bool decimal_round(double value, int count, decimal *out) {
    if (!(value > 0 && value < INFINITY)) return false;
    int twos = 0;
    const uint64_t mantissa = (uint64_t)(frexp(value, &twos) * (double)(1ULL << MANTISSA_BITS));
    const uint64_t limit = power_of(10, count);
    /* This power of ten gives `count` digits, or one more. */
    int tens = count - 1 - (int)floor((twos - 1) * 0.30102999566398120);
    for (; tens >= 0 && tens <= 2 * MOST_FIVES; tens--) {
        bool is_inexact = false;
        const uint64_t twice = doubled(mantissa, twos - MANTISSA_BITS, tens, &is_inexact);
        if (twice / 2 >= limit) continue;
        const uint64_t digits = twice / 2 + (twice % 2 && (is_inexact || twice / 2 % 2));
        *out = digits == limit ? (decimal){limit / 10, 1 - tens} : (decimal){digits, -tens};
        return true;
    }
    return false;
}

bool decimal_value(decimal d, double *out) {
    if (d.digits >> MANTISSA_BITS || abs(d.scale) > MOST_EXACT_TENS) return false;
    const double power = ldexp((double)power_of(5, abs(d.scale)), abs(d.scale));
    *out = d.scale < 0 ? (double)d.digits / power : (double)d.digits * power;
    return true;
}

/* Gives the end of what it wrote. There is no point if no digit follows it. */
static char *write_with_point(const char *digits, int count, int before, char *text) {
    for (int k = 0; k < count || k < before; k++) {
        if (k == before) *text++ = '.';
        *text++ = digits[k];
    }
    return text;
}

void decimal_write(decimal d, int count, char *text) {
    enum { MOST_ZEROS = 4 };
    char padded[MOST_ZEROS + 20] = "0000";
    char *digits = padded + MOST_ZEROS;
    const int exponent = d.scale + count - 1;
    int kept = count;
    for (int k = count - 1; k >= 0; k--, d.digits /= 10) digits[k] = (char)('0' + d.digits % 10);
    while (kept > 1 && digits[kept - 1] == '0') kept--;
    if (exponent < -MOST_ZEROS || exponent >= count) {
        text = write_with_point(digits, kept, 1, text);
        *text++ = 'e';
        *text++ = exponent < 0 ? '-' : '+';
        *text++ = (char)('0' + abs(exponent) / 10);
        *text++ = (char)('0' + abs(exponent) % 10);
    } else if (exponent < 0) {
        text = write_with_point(digits + exponent, kept - exponent, 1, text);
    } else {
        text = write_with_point(digits, kept, exponent + 1, text);
    }
    *text = '\0';
}
