/* What follows the last member: analysis, and the files other than members.csv. */
#ifndef DW_DRIVER_FINISH_H
#define DW_DRIVER_FINISH_H

#include "results/result.h"
#include "work/options.h"

/* `sources` are the folders whose journals hold the members' traces, in order. Without an output
 * folder nothing is written. */
dw_status finish_result(dw_result *r, const dw_options *o, const char *const *sources, size_t count,
                        dw_error *error);

/* Writes the CSV files, but for members.csv. */
dw_status write_tables(const dw_result *r, int outputs, const char *folder, dw_error *error);

/* The files of a run whose tables have their columns. */
file_plan plan_run_files(const dw_result *r, const dw_options *o, const buffer *inputs);

#endif
