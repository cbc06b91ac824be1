#include "plugin.h"

#include <mpi.h>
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

static void join(int *rank, int *size, int *local_rank) {
    MPI_Comm machine;
    int provided = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, rank);
    MPI_Comm_size(MPI_COMM_WORLD, size);
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, *rank, MPI_INFO_NULL, &machine);
    MPI_Comm_rank(machine, local_rank);
    MPI_Comm_free(&machine);
}

const mpi_module dw_mpi = {join, agree, leave};
