/* Printed numbers against the C library's. */
#include "base/text.h"
#include "support/test.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool is_printed_rightly(double value) {
    char expected[32];
    for (int digits = 1; digits <= 17; digits++) {
        snprintf(expected, sizeof expected, "%.*g", digits, value + 0.0);
        if (strcmp(number_rounded(value, digits).text, expected) != 0) return false;
    }
    return strtod(number_exact(value).text, NULL) == value;
}

static void check_with_neighbours(double value) {
    const double values[] = {value, -value, nextafter(value, 0), nextafter(value, INFINITY)};
    for (int k = 0; k < COUNT(values); k++)
        if (!is_printed_rightly(values[k])) CHECK_THAT(false, "%.17g is misprinted", values[k]);
}

TEST(numbers_of_every_size_have_the_digits_of_printf_and_read_back) {
    for (int k = 0; k < 4000; k++) check_with_neighbours(pow(10, random_between(-45, 25)));
    for (int power = -60; power <= 60; power++) {
        check_with_neighbours(pow(10, power));
        check_with_neighbours(ldexp(1, 3 * power));
    }
    check_with_neighbours(DBL_TRUE_MIN);
    CHECK(is_printed_rightly(DBL_MAX) && is_printed_rightly(INFINITY));
}

/* Halves, quarters and so on end in a five, and so are ties at one number of digits. */
TEST(ties_go_to_the_even_digit) {
    for (int k = 0; k < 2000; k++)
        check_with_neighbours(ldexp(floor(pow(2, random_between(0, 40))), -(k % 30)));
    CHECK(!strcmp(number_rounded(0.125, 2).text, "0.12"));
    CHECK(!strcmp(number_rounded(99.5, 2).text, "1e+02"));
}

TEST(a_short_decimal_stays_short) {
    const char *const TEXTS[] = {"0.1", "-273.15", "1e-07", "4.6e-05", "101325", "1.5e-30", "0"};
    for (int k = 0; k < COUNT(TEXTS); k++)
        CHECK(!strcmp(number_exact(strtod(TEXTS[k], NULL)).text, TEXTS[k]));
}
