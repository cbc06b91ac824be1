#include "sampling/matrix.h"

#include <math.h>

bool cholesky(double *m, int order) {
    for (int i = 0; i < order; i++)
        for (int j = 0; j <= i; j++) {
            double rest = m[i * order + j];
            for (int k = 0; k < j; k++) rest -= m[i * order + k] * m[j * order + k];
            if (i == j && !(rest > 0)) return false;
            m[i * order + j] = i == j ? sqrt(rest) : rest / m[j * order + j];
        }
    return true;
}
