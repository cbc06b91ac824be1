/* Small dense matrices, by rows. */
#ifndef DW_SAMPLING_MATRIX_H
#define DW_SAMPLING_MATRIX_H

#include <stdbool.h>

/* Replaces the lower triangle of a symmetric matrix by its Cholesky factor. False unless it is
 * positive definite. */
bool cholesky(double *m, int order);

#endif
