/* Percentiles over time and depth, from the traces of the ok members, or of a random choice of them
 * if they would take too much memory. */
#ifndef DW_ANALYSIS_BANDS_H
#define DW_ANALYSIS_BANDS_H

#include "results/trace.h"

typedef struct band_sample band_sample;

dw_status bands_create(const dw_result *r, band_sample **out, dw_error *error);

/* Takes the status of each member of the result in turn. Gives its place in the sample, or -1. */
ptrdiff_t bands_choose(band_sample *b, double status);

/* Threads may fill different places at once. */
void bands_put(band_sample *b, size_t place, const float *trace);

/* Fills the result's history_bands and profile_bands. */
dw_status bands_tabulate(band_sample *b, int threads, dw_result *r, dw_error *error);

void bands_free(band_sample *b);

#endif
