/* Finding the other ranks of a job. */
#include "cli.h"

#include <dlfcn.h>
#include <stdlib.h>

/* As Open MPI, MPICH and srun give it. A batch script's own process has none of these. */
static long launched_ranks(void) {
    static const char *const NAMES[] = {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"};
    for (int k = 0; k < COUNT(NAMES); k++) {
        const char *value = getenv(NAMES[k]);
        if (value) return strtol(value, NULL, 10);
    }
    return 1;
}

dw_status ranks_join(const mpi_module **mpi, int *rank, dw_options *options, dw_error *error) {
    const long launched = launched_ranks();
    if (launched < 2) return DW_OK;
    void *module = dlopen("driftwell-mpi.so", RTLD_NOW | RTLD_GLOBAL);
    *mpi = module ? dlsym(module, "dw_mpi") : NULL;
    if (!*mpi) {
        usage_error(error, "%ld ranks need MPI: %s. Build with MPI installed, or use --shard",
                    launched, dlerror());
        return DW_ERROR_UNAVAILABLE;
    }
    int size = 0;
    int local_rank = 0;
    (*mpi)->join(rank, &size, &local_rank);
    if (size == launched)
        return dw_options_set_team(options, *rank, size, local_rank, (*mpi)->agree, NULL, error);
    usage_error(error, "%ld ranks were started, but MPI sees %d; try srun --mpi=pmix, or --shard",
                launched, size);
    return DW_ERROR_UNAVAILABLE;
}
