#include "cuda/sparse_algebra.h"

#include "cuda/loader.h"

#include <stdio.h>

static const double ONE = 1;
static const double ZERO = 0;

static dw_status check(int code, const char *call, dw_error *error) {
    if (code == CUSPARSE_STATUS_SUCCESS) return DW_OK;
    return FAIL(error, code == CUSPARSE_STATUS_ALLOC_FAILED ? DW_ERROR_MEMORY : DW_ERROR_DEVICE,
                "%s failed with status %d", call, code);
}

#define CALL(function, ...) TRY(check((int)a->call.function(__VA_ARGS__), #function, error))

/* The arguments that every call of one kind shares. This product gives the same bits each time. */
#define PRODUCT(from, to)                                                                          \
    a->handle, CUSPARSE_OPERATION_NON_TRANSPOSE, &ONE, a->matrix[WHOLE_MATRIX], a->vector[from],   \
        &ZERO, a->vector[to], CUDA_R_64F, CUSPARSE_SPMV_CSR_ALG2
#define SOLVE(part, from, to)                                                                      \
    a->handle, CUSPARSE_OPERATION_NON_TRANSPOSE, &ONE, a->matrix[part], a->vector[from],           \
        a->vector[to], CUDA_R_64F, CUSPARSE_SPSV_ALG_DEFAULT, a->analysis[part]

static dw_status check_version(const algebra_library *call, const char *file, dw_error *error) {
    int minor = 0;
    TRY(check((int)call->cusparseGetProperty(MINOR_VERSION, &minor), "cusparseGetProperty", error));
    if (minor >= CUSPARSE_VER_MINOR) return DW_OK;
    return FAIL(error, DW_ERROR_UNAVAILABLE,
                "%s is cuSPARSE %d.%d, but this build needs %d.%d; put the libraries of CUDA %d.%d "
                "first in LD_LIBRARY_PATH",
                file, CUSPARSE_VER_MAJOR, minor, CUSPARSE_VER_MAJOR, CUSPARSE_VER_MINOR,
                CUDART_VERSION / 1000, CUDART_VERSION % 1000 / 10);
}

dw_status algebra_load(algebra_library *call, dw_error *error) {
    char file[32];
    void *library = NULL;
    snprintf(file, sizeof file, "libcusparse.so.%d", CUSPARSE_VER_MAJOR);
    TRY(library_open(file, &library, error));
    ALGEBRA_FUNCTIONS(FIND_FUNCTION)
    return check_version(call, file, error);
}

static dw_status mark_as_factor(const sparse_algebra *a, int part, dw_error *error) {
    cusparseFillMode_t fill =
        part == LOWER_FACTOR ? CUSPARSE_FILL_MODE_LOWER : CUSPARSE_FILL_MODE_UPPER;
    cusparseDiagType_t diagonal = CUSPARSE_DIAG_TYPE_UNIT;
    CALL(cusparseSpMatSetAttribute, a->matrix[part], CUSPARSE_SPMAT_FILL_MODE, &fill, sizeof fill);
    CALL(cusparseSpMatSetAttribute, a->matrix[part], CUSPARSE_SPMAT_DIAG_TYPE, &diagonal,
         sizeof diagonal);
    return DW_OK;
}

static dw_status reserve_workspace(sparse_algebra *a, int part, size_t bytes, dw_error *error) {
    if (bytes <= a->workspace_size[part]) return DW_OK;
    a->workspace_size[part] = bytes;
    return pool_device(a->pool, bytes, &a->workspace[part], error);
}

/* Gives 0 unless a call fails. */
static int drop_descriptors(sparse_algebra *a) {
    int code = 0;
    for (int part = 0; part < MATRICES; part++) {
        if (a->analysis[part]) code |= (int)a->call.cusparseSpSV_destroyDescr(a->analysis[part]);
        if (a->matrix[part]) code |= (int)a->call.cusparseDestroySpMat(a->matrix[part]);
        a->analysis[part] = NULL;
        a->matrix[part] = NULL;
    }
    for (int k = 0; k < VECTORS; k++) {
        if (a->vector[k]) code |= (int)a->call.cusparseDestroyDnVec(a->vector[k]);
        a->vector[k] = NULL;
    }
    return code;
}

dw_status algebra_resize(sparse_algebra *a, const device_batch *d, dw_error *error) {
    const int64_t rows = (int64_t)d->active * d->coupled.nodes * a->unknowns;
    size_t bytes = 0;
    if (a->slots == d->active) return DW_OK;
    CUDA(cudaStreamSynchronize, a->stream);
    TRY(check(drop_descriptors(a), "resizing cuSPARSE's matrices", error));
    a->slots = d->active;
    a->vector_size = (size_t)rows * sizeof(double);
    for (int k = 0; k < VECTORS; k++)
        CALL(cusparseCreateDnVec, &a->vector[k], rows, a->values[k], CUDA_R_64F);
    for (int part = 0; part < MATRICES; part++) {
        const sparse_matrix *m = &d->matrices[part];
        CALL(cusparseCreateCsr, &a->matrix[part], rows, rows, (int64_t)d->active * m->entries,
             m->row_start, m->columns, m->values, CUSPARSE_INDEX_32I, CUSPARSE_INDEX_32I,
             CUSPARSE_INDEX_BASE_ZERO, CUDA_R_64F);
        if (part != WHOLE_MATRIX) TRY(mark_as_factor(a, part, error));
    }
    CALL(cusparseSpMV_bufferSize, PRODUCT(CHANGE, WORK), &bytes);
    return reserve_workspace(a, WHOLE_MATRIX, bytes, error);
}

dw_status algebra_open(sparse_algebra *a, const device_batch *d, int unknowns, cudaStream_t stream,
                       device_pool *pool, dw_error *error) {
    a->stream = stream;
    a->pool = pool;
    a->unknowns = unknowns;
    TRY(algebra_load(&a->call, error));
    CALL(cusparseCreate, &a->handle);
    CALL(cusparseSetStream, a->handle, stream);
    for (int k = 0; k < VECTORS; k++) a->values[k] = d->terms + (size_t)k * d->vector_stride;
    TRY(algebra_resize(a, d, error));
    return algebra_analyse(a, error);
}

static dw_status analyse_factor(sparse_algebra *a, int part, dw_error *error) {
    cusparseSpSVDescr_t stale = a->analysis[part];
    size_t bytes = 0;
    a->analysis[part] = NULL;
    if (stale) CALL(cusparseSpSV_destroyDescr, stale);
    CALL(cusparseSpSV_createDescr, &a->analysis[part]);
    CALL(cusparseSpSV_bufferSize, SOLVE(part, WORK, CHANGE), &bytes);
    TRY(reserve_workspace(a, part, bytes, error));
    CALL(cusparseSpSV_analysis, SOLVE(part, WORK, CHANGE), a->workspace[part]);
    return DW_OK;
}

dw_status algebra_analyse(sparse_algebra *a, dw_error *error) {
    CUDA(cudaStreamSynchronize, a->stream); /* the last round's solves need the old analysis */
    TRY(analyse_factor(a, LOWER_FACTOR, error));
    return analyse_factor(a, UPPER_FACTOR, error);
}

/* NVIDIA's sample of BiCGStab clears the output before each solve. */
dw_status algebra_apply(const sparse_algebra *a, int part, int from, int to, dw_error *error) {
    if (part == WHOLE_MATRIX) {
        CALL(cusparseSpMV, PRODUCT(from, to), a->workspace[WHOLE_MATRIX]);
        return DW_OK;
    }
    CUDA(cudaMemsetAsync, a->values[to], 0, a->vector_size, a->stream);
    CALL(cusparseSpSV_solve, SOLVE(part, from, to));
    return DW_OK;
}

dw_status algebra_close(sparse_algebra *a, dw_error *error) {
    int code = drop_descriptors(a);
    if (a->handle) code |= (int)a->call.cusparseDestroy(a->handle);
    *a = (sparse_algebra){0};
    return check(code, "closing cuSPARSE", error);
}
