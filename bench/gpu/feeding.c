/* How many members a second the host can feed to a GPU whose kernels take no time.
 *
 * The CUDA runtime here plays back what the CPU computed for each member in a first run: its steps,
 * in their rounds, and its result. So the host polls, traces and writes as it would beside
 * a real GPU. The time that the runtime itself takes is left out. */
#define DW_FLUID water_analytic

#include "../measure.h"
#include "cpu/paths.h"
#include "cuda/pipeline.h"
#include "driver/case.h"
#include "start/audit.h"
#include "start/set_up.h"

#include <stdlib.h>
#include <time.h>

enum { TABLE_SIZE = 1 << 16 };

/* PCIe 4.0 with 16 lanes, each way. */
#define LINK_BYTES 25e9

typedef struct {
    uint64_t key;
    int rounds;
    buffer steps; /* for each round: whether it ended a step, and then that step's record */
    double *result;
} recording;

typedef struct {
    const recording *member;
    int round;
} playing;

struct CUstream_st {
    playing *slots;
};

static const spec *well;
static recording table[TABLE_SIZE];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static _Atomic uint64_t own_nanoseconds, bytes_up, bytes_down;

static uint64_t nanoseconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
}

static void record(const device_batch *d, double *image, recording *r) {
    double *memory = calloc(d->size.all, sizeof(double));
    if (!memory) exit(EXIT_FAILURE);
    const member_status *status = memcpy(memory, image, d->size.image * sizeof(double));
    const batch b = place_batch(&well->model, memory);
    start_recipe *recipe = (start_recipe *)(image + d->size.image);
    if (recipe->is_pending) stage_set_up(&b, recipe);
    for (; status->state == MEMBER_RUNNING; r->rounds++) {
        cpu_path_named("scalar")->rounds[well->fluid->index].in_double(&well->model, memory);
        buffer_append(&r->steps, &status->recorded, (1 + (size_t)d->record_size) * sizeof(double));
    }
    *b.audit = stage_audit(&b);
    r->result = realloc(memory, d->size.result * sizeof(double));
    if (!r->result || r->steps.failed) exit(EXIT_FAILURE);
}

/* A member of the chair's ensemble is known by its first feed's pressure. */
static const recording *recording_of(const device_batch *d, double *image) {
    const uint64_t key = to_bits(place_batch(&well->model, image).feeds->pressure);
    size_t place = key % TABLE_SIZE;
    pthread_mutex_lock(&lock);
    while (table[place].key != 0 && table[place].key != key) place = (place + 1) % TABLE_SIZE;
    const bool is_new = table[place].key == 0;
    table[place].key = key;
    pthread_mutex_unlock(&lock);
    if (is_new) record(d, image, &table[place]);
    return &table[place];
}

static void play_round(const device_batch *d, int slot, playing *p) {
    slot_status *status = &d->status[slot];
    const size_t size = (size_t)d->record_size;
    if (d->round == 0) status->logged = 0;
    if (status->phase == SLOT_ENDING) status->phase = SLOT_DONE;
    if (status->phase != SLOT_RUNNING || !p->member) return;
    const double *step = (const double *)p->member->steps.data + (size_t)p->round * (1 + size);
    if (d->log && *step != 0)
        memcpy(d->log + (size_t)(slot * ROUNDS_PER_POLL + status->logged++) * size, step + 1,
               size * sizeof(double));
    if (++p->round == p->member->rounds) status->phase = SLOT_ENDING;
}

static void play(cuda_kernel *kernel, size_t blocks, const device_batch *d, playing *slots) {
    for (size_t k = 0; kernel == load_members && k < blocks; k++) {
        slots[d->staged_slot[k]] = (playing){recording_of(d, d->staged + k * d->staged_image), 0};
        d->status[d->staged_slot[k]].phase = SLOT_RUNNING;
    }
    for (size_t k = 0; kernel == gather_members && k < blocks; k++) {
        const playing *p = &slots[d->staged_slot[k]];
        if (p->member)
            memcpy(d->staged + k * d->size.result, p->member->result,
                   d->size.result * sizeof(double));
        d->status[d->staged_slot[k]].phase = SLOT_EMPTY;
    }
    if (kernel == FLUID_KERNELS[well->fluid->index].in_double.conclude)
        for (int slot = 0; slot < d->slots; slot++) play_round(d, slot, &slots[slot]);
}

cudaError_t cudaLaunchKernel(const void *kernel, dim3 grid, dim3 block, void **arguments,
                             size_t shared_bytes, cudaStream_t stream) {
    (void)block, (void)shared_bytes;
    const uint64_t start = nanoseconds(CLOCK_THREAD_CPUTIME_ID);
    const device_batch *d = arguments[0];
    if (!stream->slots) stream->slots = calloc((size_t)d->slots, sizeof(playing));
    if (!stream->slots) return cudaErrorMemoryAllocation;
    play((cuda_kernel *)kernel, grid.x, d, stream->slots);
    own_nanoseconds += nanoseconds(CLOCK_THREAD_CPUTIME_ID) - start;
    return cudaSuccess;
}

cudaError_t cudaMemcpyAsync(void *to, const void *from, size_t bytes, enum cudaMemcpyKind kind,
                            cudaStream_t stream) {
    (void)stream;
    const uint64_t start = nanoseconds(CLOCK_THREAD_CPUTIME_ID);
    memcpy(to, from, bytes);
    *(kind == cudaMemcpyHostToDevice ? &bytes_up : &bytes_down) += bytes;
    own_nanoseconds += nanoseconds(CLOCK_THREAD_CPUTIME_ID) - start;
    return cudaSuccess;
}

cudaError_t cudaMemsetAsync(void *to, int value, size_t bytes, cudaStream_t stream) {
    (void)stream;
    memset(to, value, bytes);
    return cudaSuccess;
}

cudaError_t cudaMalloc(void **start, size_t bytes) {
    *start = malloc(bytes);
    return *start ? cudaSuccess : cudaErrorMemoryAllocation;
}

cudaError_t cudaFree(void *start) { return free(start), cudaSuccess; }
cudaError_t cudaMallocHost(void **start, size_t bytes) { return cudaMalloc(start, bytes); }
cudaError_t cudaFreeHost(void *start) { return cudaFree(start); }
cudaError_t cudaDriverGetVersion(int *version) { return *version = CUDART_VERSION, cudaSuccess; }
cudaError_t cudaGetDeviceCount(int *count) { return *count = 1, cudaSuccess; }
cudaError_t cudaSetDevice(int device) { return (void)device, cudaSuccess; }
cudaError_t cudaStreamSynchronize(cudaStream_t stream) { return (void)stream, cudaSuccess; }
cudaError_t cudaStreamDestroy(cudaStream_t stream) { return free(stream->slots), cudaFree(stream); }

cudaError_t cudaMemGetInfo(size_t *free_bytes, size_t *total_bytes) {
    *free_bytes = *total_bytes = 1ULL << 35;
    return cudaSuccess;
}

cudaError_t cudaStreamCreateWithFlags(cudaStream_t *stream, unsigned flags) {
    (void)flags;
    *stream = calloc(1, sizeof **stream);
    return *stream ? cudaSuccess : cudaErrorMemoryAllocation;
}

static void print_run(dw_case *c, const char *outputs) {
    const char *const options[] = {"backend", "cuda", "batch", "4096", "outputs", outputs, NULL};
    own_nanoseconds = bytes_up = bytes_down = 0;
    const uint64_t start = nanoseconds(CLOCK_PROCESS_CPUTIME_ID);
    dw_result *r = run_here(c, options);
    const uint64_t host = nanoseconds(CLOCK_PROCESS_CPUTIME_ID) - start - own_nanoseconds;
    const double members = (double)r->members.rows;
    if (dw_result_count(r, DW_MEMBER_FAILED) > 0) exit(EXIT_FAILURE);
    printf("| %s | %.0f | %.0f | %.0f | %.0f | %.0f |\n", outputs, 1e9 * members / (double)host,
           members / strtod(dw_result_info(r, "seconds"), NULL), 1e-3 * (double)bytes_up / members,
           1e-3 * (double)bytes_down / members,
           LINK_BYTES * members / (double)(bytes_up > bytes_down ? bytes_up : bytes_down));
    dw_result_free(r);
}

int main(void) {
    dw_case *c = open_shipped("chair-ensemble", "30000");
    well = &c->resolved;
    dw_result_free(run_here(
        c, (const char *[]){"backend", "cuda", "batch", "4096", "outputs", "members", NULL}));
    printf(
        "\n## feeding a GPU whose kernels take no time\n\n"
        "| Outputs | Members/s for each core | Through the queue, with the stand-in's own time | "
        "kB "
        "up | kB down | Members/s that PCIe 4.0 allows, modelled |\n|---|---|---|---|---|---|\n");
    print_run(c, "members");
    print_run(c, "all");
    dw_case_free(c);
    return 0;
}
