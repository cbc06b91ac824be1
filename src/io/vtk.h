/* well.vtu: a single run's final profile as lines in space, for ParaView. */
#ifndef DW_IO_VTK_H
#define DW_IO_VTK_H

#include "results/result.h"

dw_status vtk_write(const dw_result *r, const char *folder, dw_error *error);

/* Writes reservoir.vtk, if the result has the rock's nodes. */
dw_status vtk_write_grid(const dw_result *r, const char *folder, dw_error *error);

/* Writes reservoir.vtu if it has a mesh's, and reservoir.pvd with its files if it has a series. */
dw_status vtk_write_mesh(const dw_result *r, const char *folder, dw_error *error);

#endif
