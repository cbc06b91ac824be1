/* A stand-in for cuSOLVER's batched sparse QR. It holds its caller to the
 * rules of NVIDIA's cuSOLVER manual for cusolverSp<t>csrqrsvBatched:
 *
 * - The calls come in order: analysis, buffer size, solve. All describe one pattern.
 * - The matrix is general, zero-based here, with m >= n and sorted columns in each row.
 * - The arrays are on the device. Values and vectors lie one system after another.
 * - A solve has no more systems than the buffer was sized for.
 *
 * The manual promises nothing for a singular system, which here yields NaN, nor for one that is
 * not finite, which here is misuse. */
#include "cuda/sparse_qr.h"
#include "emulation.h"

#include <stdlib.h>

enum { WORKSPACE_PER_SYSTEM = 128 };

struct cusolverSpContext {
    cudaStream_t stream;
};

struct cusparseMatDescr {
    int unused;
};

struct csrqrInfo {
    int rows;
    int entries;
    const int *row_start;
    const int *columns;
    int systems; /* that the buffer was sized for */
};

static cusolverStatus_t leave(bool works) {
    emulation_leave();
    return works ? CUSOLVER_STATUS_SUCCESS : CUSOLVER_STATUS_ALLOC_FAILED;
}

static cusolverStatus_t create(void *out, size_t size) {
    return emulation_create(out, NULL, size) ? CUSOLVER_STATUS_SUCCESS
                                             : CUSOLVER_STATUS_ALLOC_FAILED;
}

static cusolverStatus_t destroy(void *object) {
    return emulation_destroy(object) ? CUSOLVER_STATUS_SUCCESS : CUSOLVER_STATUS_ALLOC_FAILED;
}

cusolverStatus_t cusolverSpCreate(cusolverSpHandle_t *handle) {
    return create(handle, sizeof **handle);
}
cusolverStatus_t cusolverSpDestroy(cusolverSpHandle_t handle) { return destroy(handle); }
cusolverStatus_t cusolverSpCreateCsrqrInfo(csrqrInfo_t *info) {
    return create(info, sizeof **info);
}
cusolverStatus_t cusolverSpDestroyCsrqrInfo(csrqrInfo_t info) { return destroy(info); }

cusparseStatus_t cusparseCreateMatDescr(cusparseMatDescr_t *matrix) {
    return (cusparseStatus_t)create(matrix, sizeof **matrix);
}

cusparseStatus_t cusparseDestroyMatDescr(cusparseMatDescr_t matrix) {
    return (cusparseStatus_t)destroy(matrix);
}

cusolverStatus_t cusolverSpSetStream(cusolverSpHandle_t handle, cudaStream_t stream) {
    const bool works = emulation_enter();
    handle->stream = stream;
    return leave(works);
}

static void check_pattern(void *data) {
    const struct csrqrInfo *p = data;
    DEMAND(p->row_start[0] == 0 && p->row_start[p->rows] == p->entries);
    for (int r = 0; r < p->rows; r++) {
        DEMAND(p->row_start[r] < p->row_start[r + 1]);
        for (int e = p->row_start[r]; e < p->row_start[r + 1]; e++)
            DEMAND(p->columns[e] < p->rows &&
                   p->columns[e] > (e > p->row_start[r] ? p->columns[e - 1] : -1));
    }
}

cusolverStatus_t cusolverSpXcsrqrAnalysisBatched(cusolverSpHandle_t handle, int m, int n, int nnzA,
                                                 cusparseMatDescr_t descrA, const int *csrRowPtrA,
                                                 const int *csrColIndA, csrqrInfo_t info) {
    const bool works = emulation_enter();
    DEMAND(handle && handle->stream && descrA && info && m == n && n > 0 && nnzA > 0);
    DEMAND(emulation_on_device(handle->stream, csrRowPtrA, ((size_t)m + 1) * sizeof(int)));
    DEMAND(emulation_on_device(handle->stream, csrColIndA, (size_t)nnzA * sizeof(int)));
    *info = (struct csrqrInfo){m, nnzA, csrRowPtrA, csrColIndA, 0};
    emulation_enqueue(handle->stream, check_pattern, info, sizeof *info);
    emulation_drain(handle->stream);
    return leave(works);
}

static void check_matrices(cusolverSpHandle_t handle, const struct csrqrInfo *given,
                           const double *values, csrqrInfo_t info) {
    DEMAND(given->systems > 0 && given->rows == info->rows && given->entries == info->entries);
    DEMAND(given->row_start == info->row_start && given->columns == info->columns);
    DEMAND(emulation_on_device(handle->stream, values,
                               (size_t)given->systems * (size_t)given->entries * sizeof(double)));
}

cusolverStatus_t cusolverSpDcsrqrBufferInfoBatched(cusolverSpHandle_t handle, int m, int n, int nnz,
                                                   cusparseMatDescr_t descrA, const double *csrVal,
                                                   const int *csrRowPtr, const int *csrColInd,
                                                   int batchSize, csrqrInfo_t info,
                                                   size_t *internalDataInBytes,
                                                   size_t *workspaceInBytes) {
    const bool works = emulation_enter();
    DEMAND(descrA && m == n);
    check_matrices(handle, &(struct csrqrInfo){m, nnz, csrRowPtr, csrColInd, batchSize}, csrVal,
                   info);
    info->systems = batchSize;
    *internalDataInBytes = *workspaceInBytes = (size_t)batchSize * WORKSPACE_PER_SYSTEM;
    return leave(works);
}

typedef struct {
    struct csrqrInfo pattern;
    const double *values;
    const double *b;
    double *x;
} solve;

/* Rotates row r into row c, which clears its column c. Column n is the right-hand side. */
static void rotate(int n, double a[n][n + 1], int *last, int c, int r) {
    const double radius = hypot(a[c][c], a[r][c]);
    const double cosine = a[c][c] / radius;
    const double sine = a[r][c] / radius;
    last[c] = last[r] = last[c] > last[r] ? last[c] : last[r];
    for (int j = c; j <= n; j = j == last[c] ? n : j + 1) {
        const double upper = a[c][j];
        a[c][j] = cosine * upper + sine * a[r][j];
        a[r][j] = cosine * a[r][j] - sine * upper;
    }
}

/* QR by Givens rotations, one row at a time. `last` holds each row's last column in use. */
static void solve_one(const struct csrqrInfo *p, const double *values, const double *b, double *x) {
    const int n = p->rows;
    double(*a)[n + 1] = calloc((size_t)n, sizeof *a);
    int *last = calloc((size_t)n, sizeof(int));
    DEMAND(a && last);
    for (int r = 0; r < n; r++) {
        for (int e = p->row_start[r]; e < p->row_start[r + 1]; e++) {
            DEMAND(isfinite(values[e]) && isfinite(b[r]));
            a[r][last[r] = p->columns[e]] = values[e];
        }
        a[r][n] = b[r];
        for (int c = p->columns[p->row_start[r]]; c < r; c++)
            if (a[r][c] != 0) rotate(n, a, last, c, r);
    }
    for (int r = n - 1; r >= 0; r--) {
        for (int j = r + 1; j <= last[r]; j++) a[r][n] -= a[r][j] * x[j];
        x[r] = a[r][r] != 0 ? a[r][n] / a[r][r] : NAN;
    }
    free(last);
    free(a);
}

static void run_solve(void *data) {
    const solve *s = data;
    for (size_t k = 0; k < (size_t)s->pattern.systems; k++)
        solve_one(&s->pattern, s->values + k * (size_t)s->pattern.entries,
                  s->b + k * (size_t)s->pattern.rows, s->x + k * (size_t)s->pattern.rows);
    emulation_counts()->solves++;
}

cusolverStatus_t cusolverSpDcsrqrsvBatched(cusolverSpHandle_t handle, int m, int n, int nnz,
                                           cusparseMatDescr_t descrA, const double *csrValA,
                                           const int *csrRowPtrA, const int *csrColIndA,
                                           const double *b, double *x, int batchSize,
                                           csrqrInfo_t info, void *pBuffer) {
    const bool works = emulation_enter();
    const solve s = {{m, nnz, csrRowPtrA, csrColIndA, batchSize}, csrValA, b, x};
    const size_t vector_bytes = (size_t)batchSize * (size_t)m * sizeof(double);
    DEMAND(descrA && m == n && batchSize <= info->systems && b != x);
    check_matrices(handle, &s.pattern, csrValA, info);
    DEMAND(emulation_on_device(handle->stream, b, vector_bytes));
    DEMAND(emulation_on_device(handle->stream, x, vector_bytes));
    DEMAND(
        emulation_on_device(handle->stream, pBuffer, (size_t)info->systems * WORKSPACE_PER_SYSTEM));
    if (works) emulation_enqueue(handle->stream, run_solve, &s, sizeof s);
    return leave(works);
}
