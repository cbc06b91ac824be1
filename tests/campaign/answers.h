/* Checks that steady answers are right, by other runs of the same wells. */
#ifndef DW_TESTS_ANSWERS_H
#define DW_TESTS_ANSWERS_H

#include "base/buffer.h"
#include "run/result.h"

typedef struct {
    double wrong;
    double ripples; /* findings that the runs warned of, and that a finer mesh does not have */
    double bends;   /* findings where the curve bends back */
    double runs;    /* the members and points that the checks ran */
    double failed;  /* of those */
    buffer lines;   /* one for each that is wrong or failed */
} findings;

/* `members` is the result of the case in `yaml`, which is steady. */
void check_answers(const char *yaml, const dw_table *members, uint64_t number, findings *found);

#endif
