/* The command's use of MPI. It is a module of its own, so that driftwell starts without MPI. */
#ifndef DW_CLI_MPI_PLUGIN_H
#define DW_CLI_MPI_PLUGIN_H

#include <driftwell/driftwell.h>

/* MPI ends the job on any error. */
typedef struct {
    void (*join)(int *rank, int *size, int *local_rank);
    dw_agree_callback agree;
    void (*leave)(void);
} mpi_module;

DW_API extern const mpi_module dw_mpi;

#endif
