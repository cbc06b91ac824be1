/* Checks that answers are right, by other runs of the same wells. */
#ifndef DW_TESTS_ANSWERS_H
#define DW_TESTS_ANSWERS_H

#include "base/buffer.h"
#include "results/result.h"

typedef struct {
    double wrong;
    double ripples; /* findings whose answers warned of the mesh, and that a finer one has not */
    double bends;   /* findings where the curve bends back */
    double runs;    /* the members and points that the checks ran */
    double failed;  /* of those */
    double starts;  /* the start-ups that settled */
    double changed; /* members whose status a finer run changes, */
    double moved;   /* and others whose final rate or pressure it does */
    buffer lines;   /* one for each that is wrong or failed */
} findings;

/* `members` is the result of the case in `yaml`, which is steady. */
void check_answers(const char *yaml, const dw_table *members, uint64_t number, findings *found);
void check_starts(const char *yaml, const dw_table *members, findings *found);

/* The same for a transient case. */
void check_convergence(const char *yaml, const dw_table *members, findings *found);

#endif
