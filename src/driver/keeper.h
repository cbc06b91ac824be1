/* Keeps a run's members in its result, its journal and members.csv.
 *
 * Only their places in the files are given out in order, so any thread may write any batch. A kill
 * may then leave a gap in the journal, at which its reader stops. */
#ifndef DW_DRIVER_KEEPER_H
#define DW_DRIVER_KEEPER_H

#include "io/journal.h"
#include "work/queue.h"

typedef struct {
    dw_result *result;
    const dw_result *journal_start;
    output_file files[PARTS]; /* which stay their owners' */
    uint64_t sizes[PARTS];
} keeper;

/* Has the queue's members added to its result. */
void keeper_attach(keeper *k, member_queue *queue);

/* And to the ends of these files. */
dw_status keeper_add_files(keeper *k, member_queue *queue, const journal *j, const output_file *csv,
                           dw_error *error);

#endif
