/* The command's use of MPI. It is a module of its own, so that driftwell starts without MPI. */
#ifndef DW_CLI_MPI_PLUGIN_H
#define DW_CLI_MPI_PLUGIN_H

#include <driftwell/driftwell.h>

typedef struct {
    int rank;
    int size;
    int local_rank; /* among those on this machine that see the same GPUs */
    int cores;      /* its share of those that it may use */
} mpi_place;

/* MPI ends the job on any error. */
typedef struct {
    mpi_place (*join)(void);
    dw_agree_callback agree;
    void (*leave)(void);
} mpi_module;

/* For ranks to compare texts by. It is not negative, and the text may be NULL. */
static inline int name_hash(const char *text) {
    uint32_t hash = 0;
    for (; text && *text; text++) hash = (hash ^ (unsigned char)*text) * 16777619U;
    return (int)(hash >> 1);
}

DW_API extern const mpi_module dw_mpi;

#endif
