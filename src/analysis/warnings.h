/* What a reader of steady results must know before trusting them. */
#ifndef DW_ANALYSIS_WARNINGS_H
#define DW_ANALYSIS_WARNINGS_H

#include "results/result.h"

/* Members are named from this estimate of their mesh error. */
#define LARGE_MESH_ERROR 0.03

/* Adds a line for each warning, from the result's tables alone. */
void add_warnings(const dw_result *r, buffer *out);

/* Gives a transient ensemble the fact `deaths`: how many members cannot flow, and how many may. */
void tell_of_deaths(dw_result *r);

#endif
