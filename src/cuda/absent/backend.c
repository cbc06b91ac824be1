/* The GPU back end of a build without the CUDA Toolkit: it says so. */
#include "cuda/backend.h"

dw_status gpu_find(uint64_t wanted, uint64_t *devices, dw_error *error) {
    (void)wanted;
    *devices = 0;
    return FAIL(error, DW_ERROR_UNAVAILABLE, "this driftwell was built without the CUDA Toolkit");
}

bool gpu_driver_is_old(void) { return false; }

void gpu_describe_toolkit(buffer *out) { buffer_add(out, "CUDA: not built\n"); }

void gpu_describe(int device, buffer *out) { (void)device, (void)out; }

dw_status gpu_open(const spec *s, const dw_options *options, uint64_t members, buffer *notes,
                   gpu_session **out, dw_error *error) {
    (void)s, (void)members, (void)notes;
    uint64_t devices = 0;
    *out = NULL;
    return gpu_find(options->devices, &devices, error);
}

size_t gpu_slots(const gpu_session *session) {
    (void)session;
    return 0;
}

int gpu_run(gpu_session *session, member_queue *queue, bool shares, buffer *notes) {
    (void)session, (void)queue, (void)shares, (void)notes;
    return 0;
}

void gpu_close(gpu_session *session) { (void)session; }
