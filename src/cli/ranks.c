/* Finding the other ranks of a job. */
#include "cli.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* As Open MPI, MPICH and srun give it. The tasks of a step that has no PMI are each on their own.
 */
static long launched_ranks(void) {
    const char *size = getenv("OMPI_COMM_WORLD_SIZE");
    if (!size) size = getenv("PMI_SIZE");
    if (!size && getenv("PMIX_RANK")) size = getenv("SLURM_STEP_NUM_TASKS");
    return size ? strtol(size, NULL, 10) : 1;
}

/* Tasks that write to different folders are a farm of separate runs. */
static bool share_folder(const mpi_module *mpi, const char *folder) {
    char here[PATH_MAX] = "";
    if (*folder != '/' && !getcwd(here, sizeof here)) here[0] = '\0';
    const int hash = name_hash(folder) ^ name_hash(here) >> 1;
    const int largest = mpi->agree(NULL, hash);
    return largest == -mpi->agree(NULL, -hash);
}

static dw_status take_cores(const arguments *a, int cores, dw_options *options, dw_error *error) {
    char count[16];
    if (arguments_value(a, "threads") || getenv("OMP_NUM_THREADS")) return DW_OK;
    snprintf(count, sizeof count, "%d", cores);
    return dw_options_set(options, "threads", count, error);
}

dw_status ranks_join(const arguments *a, const mpi_module **mpi, int *rank, dw_options *options,
                     dw_error *error) {
    const long launched = launched_ranks();
    if (launched < 2) return DW_OK;
    void *module = dlopen("driftwell-mpi.so", RTLD_NOW | RTLD_GLOBAL);
    *mpi = module ? dlsym(module, "dw_mpi") : NULL;
    if (!*mpi && !getenv("OMPI_COMM_WORLD_SIZE") && getenv("SLURM_STEP_NUM_TASKS")) return DW_OK;
    if (!*mpi) {
        usage_error(error, "%ld ranks need MPI: %s. Build with MPI installed, or use --shard",
                    launched, dlerror());
        return DW_ERROR_UNAVAILABLE;
    }
    const mpi_place place = (*mpi)->join();
    const dw_status status = take_cores(a, place.cores, options, error);
    if (place.size != launched || !share_folder(*mpi, arguments_value(a, "output"))) {
        (*mpi)->leave();
        *mpi = NULL;
        return status;
    }
    *rank = place.rank;
    if (status != DW_OK) return status;
    return dw_options_set_team(options, *rank, place.size, place.local_rank, (*mpi)->agree, NULL,
                               error);
}
