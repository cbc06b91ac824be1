#include "plugin.h"

#include <mpi.h>
#include <sched.h>
#include <stdlib.h>
#include <time.h>

/* Polls gently, as a rank that waits may share its cores with one that works. */
static int agree(void *user, int value) {
    MPI_Request arrival;
    int largest = 0;
    int all_here = 0;
    (void)user;
    MPI_Ibarrier(MPI_COMM_WORLD, &arrival);
    while (MPI_Test(&arrival, &all_here, MPI_STATUS_IGNORE) == MPI_SUCCESS && !all_here)
        nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
    MPI_Allreduce(&value, &largest, 1, MPI_INT, MPI_MAX, MPI_COMM_WORLD);
    return largest;
}

static void leave(void) { MPI_Finalize(); }

/* Each core is divided among the ranks that may run on it. */
static int share_cores(MPI_Comm machine) {
    cpu_set_t allowed;
    int users[CPU_SETSIZE];
    double cores = 0;
    if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) CPU_ZERO(&allowed);
    for (int k = 0; k < CPU_SETSIZE; k++) users[k] = CPU_ISSET(k, &allowed) != 0;
    MPI_Allreduce(MPI_IN_PLACE, users, CPU_SETSIZE, MPI_INT, MPI_SUM, machine);
    for (int k = 0; k < CPU_SETSIZE; k++) cores += CPU_ISSET(k, &allowed) ? 1.0 / users[k] : 0;
    return cores < 1 ? 1 : (int)(cores + 0.25);
}

/* A scheduler may give each rank GPUs of its own. */
static int rank_at_gpus(MPI_Comm machine, int rank) {
    const char *const views[] = {getenv("CUDA_VISIBLE_DEVICES"), getenv("SLURM_STEP_GPUS")};
    MPI_Comm sharers;
    MPI_Comm_split(machine, name_hash(views[0]) ^ name_hash(views[1]) >> 1, rank, &sharers);
    MPI_Comm_rank(sharers, &rank);
    MPI_Comm_free(&sharers);
    return rank;
}

static mpi_place join(void) {
    mpi_place place;
    MPI_Comm machine;
    int provided = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &place.rank);
    MPI_Comm_size(MPI_COMM_WORLD, &place.size);
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, place.rank, MPI_INFO_NULL, &machine);
    place.cores = share_cores(machine);
    place.local_rank = rank_at_gpus(machine, place.rank);
    MPI_Comm_free(&machine);
    return place;
}

const mpi_module dw_mpi = {join, agree, leave};
