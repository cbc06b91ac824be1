/* The emulation itself: it must catch a seeded fault of each kind, and pass the code without it. */
#include "cuda/sparse_qr.h"
#include "emulation.h"
#include "grid.h"
#include "support/runs.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ITEMS = 100 };

enum {
    NO_FAULT,
    NO_BOUNDS_GUARD,
    ORDER_DEPENDENCE,
    UNINITIALISED_READ,
    HOST_READS_DEVICE,
    HOST_POINTER_IN_KERNEL,
    PAGEABLE_COPY,
    NO_WAIT,
    UNCHECKED_ALLOCATION,
    UNCHECKED_LAUNCH,
    FAULTS
};

/* Sets item k to k. The fault travels in `round`. */
static void number_items(device_batch d) {
    const int k = (int)(blockIdx.x * blockDim.x + threadIdx.x);
    if (k >= d.slots && d.round != NO_BOUNDS_GUARD) return;
    double *items = d.memory;
    if (d.round == ORDER_DEPENDENCE) items[k] = k == 0 ? 0 : items[k - 1] + 1;
    else if (d.round == UNINITIALISED_READ) items[k] += k;
    else items[k] = k;
}

/* Gives whether the result is right. */
static bool run_program(int seeded) {
    static double on_host[ITEMS];
    cudaStream_t stream = NULL;
    double *device = NULL;
    double *pinned = NULL;
    emulation_reset((emulation_setup){.devices = 1,
                                      .failing_call = seeded == UNCHECKED_ALLOCATION ? 3
                                                      : seeded == UNCHECKED_LAUNCH   ? 4
                                                                                     : 0});
    cudaStreamCreateWithFlags(&stream, cudaStreamNonBlocking);
    cudaMallocHost((void **)&pinned, sizeof on_host);
    cudaMalloc((void **)&device, sizeof on_host);
    device_batch d = {.memory = seeded == HOST_POINTER_IN_KERNEL ? on_host : device,
                      .slots = ITEMS,
                      .round = seeded};
    cudaLaunchKernel((void *)number_items, (dim3){13, 1, 1}, (dim3){8, 1, 1}, (void *[]){&d}, 0,
                     stream);
    double *result = seeded == PAGEABLE_COPY ? on_host : pinned;
    cudaMemcpyAsync(result, device, sizeof on_host, cudaMemcpyDeviceToHost, stream);
    if (seeded != NO_WAIT) cudaStreamSynchronize(stream);
    if (seeded == HOST_READS_DEVICE || seeded == HOST_POINTER_IN_KERNEL) result = d.memory;
    for (int k = 0; k < ITEMS; k++)
        if (result[k] != k) return false;
    return true;
}

static bool passes(bool (*program)(int), int seeded) {
    int status = 0;
    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) _exit(freopen("/dev/null", "w", stderr) && program(seeded) ? 0 : 1);
    return waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

TEST(each_seeded_fault_is_caught) {
    CHECK(passes(run_program, NO_FAULT));
    for (int seeded = NO_FAULT + 1; seeded < FAULTS; seeded++)
        CHECK_THAT(!passes(run_program, seeded), "fault %d was missed", seeded);
}

enum { UNSORTED_COLUMNS = 1, HOST_VALUES, TOO_MANY_SYSTEMS, NO_ANALYSIS, SOLVER_FAULTS };

/* Solves 2x + y = 4, x + 3y = 7, and a singular system beside it. */
static bool run_solver(int seeded) {
    static const double SYSTEMS[] = {2, 1, 1, 3, 1, 1, 0, 0, 4, 7, 1, 1};
    const int pattern[] = {0, 2, 4, seeded == UNSORTED_COLUMNS, seeded != UNSORTED_COLUMNS, 0, 1};
    device_pool pool = {0};
    cudaStream_t stream = NULL;
    sparse_qr qr = {0};
    const int *rows = NULL;
    double *values = NULL;
    double *host = NULL;
    size_t bytes = 0;
    emulation_reset((emulation_setup){.devices = 1});
    cudaStreamCreateWithFlags(&stream, cudaStreamNonBlocking);
    pool_upload(&pool, pattern, COUNT(pattern), stream, &rows, NULL);
    pool_device(&pool, 2 * sizeof SYSTEMS, &values, NULL);
    pool_pinned(&pool, sizeof SYSTEMS, &host, NULL);
    cudaMemcpyAsync(values, memcpy(host, SYSTEMS, sizeof SYSTEMS), sizeof SYSTEMS,
                    cudaMemcpyHostToDevice, stream);
    cusolverSpCreate(&qr.handle);
    cusolverSpSetStream(qr.handle, stream);
    cusparseCreateMatDescr(&qr.matrix);
    cusolverSpCreateCsrqrInfo(&qr.info);
    if (seeded != NO_ANALYSIS)
        cusolverSpXcsrqrAnalysisBatched(qr.handle, 2, 2, 4, qr.matrix, rows, rows + 3, qr.info);
    cusolverSpDcsrqrBufferInfoBatched(qr.handle, 2, 2, 4, qr.matrix, values, rows, rows + 3,
                                      seeded == TOO_MANY_SYSTEMS ? 1 : 2, qr.info, &bytes, &bytes);
    pool_device(&pool, bytes, &qr.workspace, NULL);
    cusolverSpDcsrqrsvBatched(qr.handle, 2, 2, 4, qr.matrix, seeded == HOST_VALUES ? host : values,
                              rows, rows + 3, values + 8, values + 12, 2, qr.info, qr.workspace);
    cudaMemcpyAsync(host, values + 12, 4 * sizeof(double), cudaMemcpyDeviceToHost, stream);
    cudaStreamSynchronize(stream);
    return fabs(host[0] - 1) < 1e-14 && fabs(host[1] - 2) < 1e-14 && isnan(host[3]);
}

TEST(the_stand_in_for_cusolver_solves_and_refuses_misuse) {
    CHECK(passes(run_solver, NO_FAULT));
    for (int seeded = UNSORTED_COLUMNS; seeded < SOLVER_FAULTS; seeded++)
        CHECK_THAT(!passes(run_solver, seeded), "fault %d was missed", seeded);
}
