#include "model/samples.h"

dw_status samples_row(const sample_set *set, uint64_t row, double *values, dw_error *error) {
    const size_t size = (size_t)set->count * sizeof(double);
    return spool_read(&set->values, row * size, values, size, error);
}

dw_status samples_add_remarks(sample_set *set, const char *text, dw_error *error) {
    TRY(spool_append(&set->remarks, text, strlen(text), error));
    return spool_append(&set->remark_ends, &(uint64_t){spool_size(&set->remarks)}, sizeof(uint64_t),
                        error);
}

dw_status samples_remarks(const sample_set *set, uint64_t row, buffer *out, dw_error *error) {
    uint64_t from = 0;
    uint64_t to = 0;
    char text[LONGEST_REMARKS];
    if (!set || set->remark_count == 0) return DW_OK;
    if (row > 0)
        TRY(spool_read(&set->remark_ends, (row - 1) * sizeof from, &from, sizeof from, error));
    TRY(spool_read(&set->remark_ends, row * sizeof to, &to, sizeof to, error));
    TRY(spool_read(&set->remarks, from, text, to - from, error));
    buffer_append(out, text, to - from);
    return DW_OK;
}

void samples_free(sample_set *set) {
    arena_free(&set->memory);
    spool_free(&set->values);
    spool_free(&set->remarks);
    spool_free(&set->remark_ends);
    buffer_free(&set->notes);
    buffer_free(&set->warnings);
    *set = (sample_set){0};
}
