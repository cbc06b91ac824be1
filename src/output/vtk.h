/* well.vtu: a single run's final profile as lines in space, for ParaView. */
#ifndef DW_OUTPUT_VTK_H
#define DW_OUTPUT_VTK_H

#include "run/result.h"

dw_status vtk_write(const dw_result *r, const char *folder, dw_error *error);

/* Writes reservoir.vtk, if the result has the rock's nodes. */
dw_status vtk_write_grid(const dw_result *r, const char *folder, dw_error *error);

#endif
