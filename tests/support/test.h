/* Tests that register themselves with CUnit, and checks that print what they saw. */
#ifndef DW_TESTS_TEST_H
#define DW_TESTS_TEST_H

#include <CUnit/CUnit.h>

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* The exit status by which CTest knows that a program skipped its tests. */
enum { EXIT_SKIPPED = 77 };

/* A program may define this, to skip all of its tests. */
bool tests_can_run(void);

void test_register(const char *file, const char *name, CU_TestFunc body);

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void) {                               \
        test_register(__FILE__, #name, name);                                                      \
    }                                                                                              \
    static void name(void)

__attribute__((format(printf, 4, 5))) bool test_check(bool passed, const char *file, int line,
                                                      const char *format, ...);
__attribute__((noreturn)) void test_abandon(void);

bool test_near(double actual, double expected, double tolerance, const char *what, const char *file,
               int line);
bool test_contains(const char *text, const char *part, const char *file, int line);

#define CHECK_THAT(passed, ...) test_check(passed, __FILE__, __LINE__, __VA_ARGS__)
#define CHECK(passed) CHECK_THAT(passed, "%s", #passed)
#define CHECK_NEAR(actual, expected, tolerance)                                                    \
    test_near(actual, expected, tolerance, #actual, __FILE__, __LINE__)
#define CHECK_CLOSE(actual, expected, share) CHECK_NEAR(actual, expected, (share)*fabs(expected))
#define CHECK_EQUAL(actual, expected) CHECK_NEAR((double)(actual), (double)(expected), 0)
#define CHECK_AT_MOST(actual, limit)                                                               \
    CHECK_THAT((actual) <= (limit), "%s is %.10g, above %.10g", #actual, (double)(actual),         \
               (double)(limit))
#define CHECK_CONTAINS(text, part) test_contains(text, part, __FILE__, __LINE__)

/* Ends the test if it fails. */
#define REQUIRE(passed, ...)                                                                       \
    do {                                                                                           \
        if (passed) break;                                                                         \
        CHECK_THAT(false, __VA_ARGS__);                                                            \
        test_abandon();                                                                            \
    } while (0)

/* Seeded afresh for each test. */
double random_between(double low, double high);

/* Both last until the end of the test. */
__attribute__((format(printf, 1, 2))) char *text_of(const char *format, ...);
void *test_memory(size_t count, size_t size);

/* Calls release(thing) at the end of the test. */
void test_defer(void (*release)(void *), void *thing);

#ifndef COUNT
#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#endif

/* The greater of two, or NaN if either is: fmax would drop it. */
static inline double worse(double a, double b) { return isnan(a) || a > b ? a : b; }

#endif
