/* fit.dw: the likelihoods that an unfinished fit has found, from which it goes on.
 *
 * A fit follows from its seed and these alone. So it resumes by starting again, and takes each
 * batch from here for as long as that is of the same points. Counts and texts are as in an archive.
 *
 *   "driftwell fit", the format number, the fit's fingerprint and a checksum
 *   for each batch: a hash of its points; their count; for each its logarithm, which is -INFINITY
 *     for a dead well and NaN for a failure; the cause of the first failure, and of the first
 *     death; and a checksum */
#ifndef DW_IO_FIT_JOURNAL_H
#define DW_IO_FIT_JOURNAL_H

#include "io/folder.h"
#include "io/stream.h"

/* A zeroed journal has no file, and keeps nothing. */
typedef struct {
    byte_stream stream;
    file_path path;
    bool replays;
} fit_journal;

typedef struct {
    uint64_t hash;
    int count;
    double *logs;
    buffer failure;
    buffer death;
} fit_batch;

dw_status fit_journal_create(fit_journal *j, const char *folder, uint64_t fingerprint,
                             dw_error *error);

/* Gives the fingerprint of the fit that began it. */
dw_status fit_journal_open(fit_journal *j, const char *folder, uint64_t *fingerprint,
                           dw_error *error);

/* Fills a batch that has its hash and count. Once this is false, it always is. */
bool fit_journal_recall(fit_journal *j, fit_batch *batch);

dw_status fit_journal_add(fit_journal *j, const fit_batch *batch, dw_error *error);

void fit_journal_close(fit_journal *j);

#endif
