/* The calls of the CUDA runtime that driftwell makes. */
#include "emulation.h"
#include "grid.h"
#include "memory.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

cuda_kernel load_members, gather_members;

thread_index threadIdx, blockIdx, blockDim;

typedef struct task {
    void (*work)(void *data);
    struct task *next;
    max_align_t data[];
} task;

struct CUstream_st {
    int device;
    task *first;
    task *last;
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static emulation_setup setup = {.devices = 1};
static emulation_tally tally;
static bool lost[EMULATED_DEVICES];
static launch_watcher *watcher;
static uint64_t shuffle_state = 1;
static _Thread_local int current;

void emulation_reset(emulation_setup fresh) {
    setup = fresh;
    tally = (emulation_tally){.live = tally.live};
    current = 0;
    memset(lost, 0, sizeof lost);
}

const emulation_setup *emulation_settings(void) { return &setup; }
emulation_tally *emulation_counts(void) { return &tally; }
void emulation_watch(launch_watcher *after_kernel) { watcher = after_kernel; }

void emulation_misuse(const char *rule) {
    fprintf(stderr, "misuse of CUDA: this does not hold: %s\n", rule);
    abort();
}

bool emulation_enter(void) {
    pthread_mutex_lock(&lock);
    return ++tally.calls != setup.failing_call && !lost[current];
}

void emulation_leave(void) { pthread_mutex_unlock(&lock); }

static cudaError_t leave(bool succeeded, cudaError_t failure) {
    if (lost[current]) failure = cudaErrorLaunchFailure;
    emulation_leave();
    return succeeded ? cudaSuccess : failure;
}

bool emulation_on_device(cudaStream_t stream, const void *start, size_t bytes) {
    return memory_holds(stream->device, start, bytes);
}

void emulation_enqueue(cudaStream_t stream, void (*work)(void *data), const void *data,
                       size_t bytes) {
    DEMAND(stream && stream->device == current);
    task *t = malloc(sizeof *t + bytes);
    DEMAND(t);
    *t = (task){work, NULL};
    memcpy(t->data, data, bytes);
    *(stream->first ? &stream->last->next : &stream->first) = t;
    stream->last = t;
}

void emulation_drain(cudaStream_t stream) {
    memory_open(stream->device, true);
    while (stream->first) {
        task *t = stream->first;
        stream->first = t->next;
        if (!lost[stream->device]) t->work(t->data);
        free(t);
    }
    memory_open(stream->device, false);
}

const char *cudaGetErrorString(cudaError_t error) {
    return error == cudaErrorMemoryAllocation ? "out of memory" : "emulated failure";
}

cudaError_t cudaDriverGetVersion(int *version) {
    *version = CUDART_VERSION - 1000 * setup.has_old_driver;
    return cudaSuccess;
}

cudaError_t cudaGetDeviceCount(int *count) {
    emulation_enter();
    if (setup.has_old_driver) return leave(false, cudaErrorInsufficientDriver);
    const bool found = setup.devices > 0 && tally.calls != setup.failing_call;
    if (found) *count = setup.devices;
    return leave(found, cudaErrorNoDevice);
}

cudaError_t cudaGetDeviceProperties(struct cudaDeviceProp *properties, int device) {
    *properties = (struct cudaDeviceProp){.name = "Emulated", .major = 7, .minor = 5};
    return device < setup.devices ? cudaSuccess : cudaErrorInvalidDevice;
}

cudaError_t cudaSetDevice(int device) {
    DEMAND(device >= 0 && device < setup.devices);
    current = device;
    return leave(emulation_enter(), cudaErrorInvalidDevice);
}

cudaError_t cudaSetDeviceFlags(unsigned flags) {
    DEMAND(flags == cudaDeviceScheduleBlockingSync);
    return leave(emulation_enter(), cudaErrorUnknown);
}

static size_t free_memory(void) {
    return (setup.memory ? setup.memory : 1ULL << 32) - memory_used(current);
}

cudaError_t cudaMemGetInfo(size_t *free_bytes, size_t *total_bytes) {
    const bool works = emulation_enter();
    *free_bytes = setup.memory_reported ? setup.memory_reported : free_memory();
    *total_bytes = *free_bytes + memory_used(current);
    return leave(works, cudaErrorUnknown);
}

static cudaError_t allocate(int owner, void **start, size_t bytes) {
    const bool fits = emulation_enter() && (owner == HOST || bytes <= free_memory());
    if (fits) *start = memory_allocate(owner, bytes);
    tally.live += fits;
    return leave(fits, cudaErrorMemoryAllocation);
}

static cudaError_t release(int owner, void *start) {
    const bool works = emulation_enter();
    memory_free(owner, start);
    tally.live--;
    return leave(works, cudaErrorUnknown);
}

cudaError_t cudaMalloc(void **start, size_t bytes) { return allocate(current, start, bytes); }
cudaError_t cudaMallocHost(void **start, size_t bytes) { return allocate(HOST, start, bytes); }
cudaError_t cudaFree(void *start) { return release(current, start); }
cudaError_t cudaFreeHost(void *start) { return release(HOST, start); }

cudaError_t cudaStreamCreateWithFlags(cudaStream_t *stream, unsigned flags) {
    const bool works = emulation_enter();
    DEMAND(flags == cudaStreamNonBlocking);
    if (works) *stream = calloc(1, sizeof **stream);
    if (works) (*stream)->device = current;
    tally.live += works;
    return leave(works, cudaErrorUnknown);
}

cudaError_t cudaStreamSynchronize(cudaStream_t stream) {
    const bool works = emulation_enter();
    emulation_drain(stream);
    return leave(works && !lost[stream->device], cudaErrorUnknown);
}

cudaError_t cudaStreamDestroy(cudaStream_t stream) {
    const bool works = emulation_enter();
    DEMAND(!stream->first);
    free(stream);
    tally.live--;
    return leave(works, cudaErrorUnknown);
}

typedef struct {
    void *to;
    const void *from; /* NULL to fill with `value` */
    size_t bytes;
    int value;
} copy;

static void run_copy(void *data) {
    const copy *c = data;
    if (c->from) memcpy(c->to, c->from, c->bytes);
    else memset(c->to, c->value, c->bytes);
}

cudaError_t cudaMemcpyAsync(void *to, const void *from, size_t bytes, enum cudaMemcpyKind kind,
                            cudaStream_t stream) {
    const bool works = emulation_enter();
    const bool upload = kind == cudaMemcpyHostToDevice;
    DEMAND(upload || kind == cudaMemcpyDeviceToHost);
    DEMAND(emulation_on_device(stream, upload ? to : from, bytes));
    DEMAND(memory_holds(HOST, upload ? from : to, bytes));
    if (works) emulation_enqueue(stream, run_copy, &(copy){to, from, bytes, 0}, sizeof(copy));
    return leave(works, cudaErrorUnknown);
}

cudaError_t cudaMemsetAsync(void *to, int value, size_t bytes, cudaStream_t stream) {
    const bool works = emulation_enter();
    DEMAND(emulation_on_device(stream, to, bytes));
    if (works) emulation_enqueue(stream, run_copy, &(copy){to, NULL, bytes, value}, sizeof(copy));
    return leave(works, cudaErrorUnknown);
}

typedef struct {
    cuda_kernel *kernel;
    dim3 grid;
    unsigned threads;
    int device;
    device_batch argument;
} launch;

static uint64_t random_below(uint64_t limit) {
    shuffle_state = shuffle_state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (shuffle_state >> 20) % limit;
}

static uint64_t common_divisor(uint64_t a, uint64_t b) { return b ? common_divisor(b, a % b) : a; }

/* Any word that is an address must be one on the device. */
static void check_pointers(int device, const void *start, size_t bytes) {
    for (size_t offset = 0; offset < bytes; offset += sizeof(void *)) {
        const void *word = NULL;
        memcpy(&word, (const char *)start + offset, sizeof word);
        DEMAND(memory_holds(device, word, 1) || !is_mapped_address(word));
    }
}

/* Visits the threads by a random stride that has no factor in common with their number. */
static void run_launch(void *data) {
    const launch *l = data;
    const uint64_t count = (uint64_t)l->grid.x * l->grid.y * l->threads;
    uint64_t stride = 1 + random_below(count);
    while (common_divisor(count, stride) != 1) stride++;
    if (++tally.launches[l->device] == setup.fatal_launch[l->device]) lost[l->device] = true;
    if (l->argument.level < 0)
        check_pointers(l->device, l->argument.coupled.well,
                       (size_t)l->argument.coupled.wells * sizeof(coupled_well));
    blockDim = (thread_index){l->threads, 1, 1};
    for (uint64_t k = 0, at = random_below(count); k < count; k++, at = (at + stride) % count) {
        const unsigned block = (unsigned)at / l->threads;
        threadIdx = (thread_index){(unsigned)at % l->threads, 0, 0};
        blockIdx = (thread_index){block % l->grid.x, block / l->grid.x, 0};
        l->kernel(l->argument);
    }
    if (l->kernel == load_members) tally.members_loaded[l->device] += l->grid.x;
    if (l->kernel == gather_members && setup.miscomputes[l->device])
        ((step_record *)(l->argument.staged + REALS(member_status)))->temperature += 0.01;
    if (watcher) watcher(l->kernel, &l->argument);
}

cudaError_t cudaLaunchKernel(const void *kernel, dim3 grid, dim3 block, void **arguments,
                             size_t shared_bytes, cudaStream_t stream) {
    const bool works = emulation_enter();
    const launch l = {(cuda_kernel *)kernel, grid, block.x, current, *(device_batch *)arguments[0]};
    DEMAND(grid.x >= 1 && grid.y >= 1 && grid.y <= 65535 && grid.z == 1 && shared_bytes == 0);
    DEMAND(block.x >= 1 && block.x <= NODE_BLOCK && block.y == 1 && block.z == 1);
    check_pointers(l.device, &l.argument, sizeof l.argument);
    if (works) emulation_enqueue(stream, run_launch, &l, sizeof l);
    return leave(works, cudaErrorLaunchOutOfResources);
}
