/* Finding and describing GPUs. */
#include "cuda/backend.h"
#include "cuda/calls.h"

static dw_status explain_absence(cudaError_t code, dw_error *error) {
    int driver = 0;
    if (cudaDriverGetVersion(&driver) != cudaSuccess || driver == 0)
        return FAIL(error, DW_ERROR_UNAVAILABLE, "no NVIDIA driver is installed");
    if (code == cudaErrorInsufficientDriver)
        return FAIL(error, DW_ERROR_UNAVAILABLE,
                    "the NVIDIA driver supports CUDA %d.%d, but this build needs %d.0",
                    driver / 1000, driver % 1000 / 10, CUDART_VERSION / 1000);
    return FAIL(error, DW_ERROR_UNAVAILABLE, "no GPU was found: %s",
                cudaGetErrorString(code == cudaSuccess ? cudaErrorNoDevice : code));
}

dw_status gpu_find(uint64_t wanted, uint64_t *devices, dw_error *error) {
    int count = 0;
    const cudaError_t code = cudaGetDeviceCount(&count);
    *devices = 0;
    if (code != cudaSuccess || count < 1) return explain_absence(code, error);
    const uint64_t present = count >= MOST_DEVICES ? ~0ULL : (1ULL << count) - 1;
    if (wanted & ~present)
        return FAIL(error, DW_ERROR_UNAVAILABLE, "there is no GPU %d; they run from 0 to %d",
                    __builtin_ctzll(wanted & ~present), count - 1);
    *devices = wanted ? wanted : present;
    return DW_OK;
}

bool gpu_driver_is_old(void) {
    int driver = 0;
    return cudaDriverGetVersion(&driver) == cudaSuccess && driver > 0 &&
           driver / 1000 < CUDART_VERSION / 1000;
}

void gpu_describe_toolkit(buffer *out) {
    int driver = 0;
    buffer_printf(out, "CUDA: built with %d.%d", CUDART_VERSION / 1000, CUDART_VERSION % 1000 / 10);
    if (cudaDriverGetVersion(&driver) == cudaSuccess && driver > 0)
        buffer_printf(out, ", driver for %d.%d", driver / 1000, driver % 1000 / 10);
    buffer_add(out, "\n");
}

void gpu_describe(int device, buffer *out) {
    struct cudaDeviceProp p;
    dw_error error;
    if (cuda_check(cudaGetDeviceProperties(&p, device), "cudaGetDeviceProperties", &error) != DW_OK)
        buffer_printf(out, "GPU %d: %s\n", device, error.message);
    else
        buffer_printf(out, "GPU %d: %s, sm_%d%d, %d multiprocessors, %zu MiB\n", device, p.name,
                      p.major, p.minor, p.multiProcessorCount, p.totalGlobalMem >> 20);
}
