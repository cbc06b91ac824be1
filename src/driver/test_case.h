/* The case as it was in one of its tests. */
#ifndef DW_DRIVER_TEST_CASE_H
#define DW_DRIVER_TEST_CASE_H

#include "driver/case.h"

/* A zeroed one is empty. */
typedef struct {
    const observation *test;
    dw_case *c;             /* checked, and with no ensemble */
    int well;               /* that was tested */
    int branch;             /* of a log */
    bool uses[MOST_VARIED]; /* each of the original's varied inputs */
    int above;              /* readings of a log that lie above the wellhead */
} test_case;

/* Refuses readings that the test's case cannot give. The caller frees `c`, even if this fails. */
dw_status test_case_make(test_case *t, const dw_case *original, int number, dw_error *error);

/* Makes each, and frees it again. */
dw_status check_test_cases(const dw_case *c, dw_error *error);

#endif
