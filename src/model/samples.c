#include "model/samples.h"

dw_status samples_row(const sample_set *set, uint64_t row, double *values, dw_error *error) {
    const size_t size = (size_t)set->count * sizeof(double);
    return spool_read(&set->values, row * size, values, size, error);
}

void samples_free(sample_set *set) {
    arena_free(&set->memory);
    spool_free(&set->values);
    *set = (sample_set){0};
}
