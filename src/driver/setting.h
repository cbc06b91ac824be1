/* What a result keeps of its case.
 *
 * Facts: title, case, seed, design, version, nodes, size (of the whole ensemble), command (the
 * words that name the case on a command line), fingerprint, feed_columns (at the end of the traced
 * history), and with a reservoir grid_x, grid_y and grid_depth, its counts of nodes.
 *
 *   inputs           each varied input, and the number of its draw
 *   shape            each node of the case's own well
 *   feeds            each feed's node
 *   wells            in a reservoir: the wellhead of each, and the rock at its first connection
 *   log              the measured log
 *   observed         some readings of the tests that have the case's own conditions, to draw
 *   times            when each member's history is traced
 *   traced_history   no rows; the columns that are traced over time
 *   traced_profile   and over the nodes */
#ifndef DW_DRIVER_SETTING_H
#define DW_DRIVER_SETTING_H

#include "driver/case.h"
#include "results/result.h"

dw_status setting_record(const dw_case *c, dw_result *r, dw_error *error);

/* Only the table `shape`. */
dw_status setting_record_shape(const spec *s, dw_result *r, dw_error *error);

/* Adds the last three tables, which make a run keep a trace of each member. */
dw_status setting_plan_traces(const spec *s, dw_result *r, dw_error *error);

/* A hash of all that decides the results. Inputs at their defaults are left out, so that it stays
 * the same when a release adds one. */
dw_status case_fingerprint(const spec *s, uint64_t *hash, dw_error *error);

#endif
