/* A stand-in for cuSPARSE's generic product and triangular solve. It holds its caller to these
 * rules:
 *
 * - The arrays are on the stream's device, and the sizes agree. Columns are sorted in each row.
 * - A solve comes after its buffer size and analysis, all for one matrix, with a buffer of that
 * size.
 * - A triangular matrix has its fill mode set, no entry on the other side, and every diagonal
 * entry.
 * - The analysis keeps its own copy of the values, and they are the matrix's at each solve.
 * - Vectors are aligned to 16 bytes, and a solve's output starts at zero. */
#include "cuda/sparse_algebra.h"
#include "emulation.h"

#include <stdlib.h>

enum { PRODUCT_WORKSPACE = 256 };

struct cusparseContext {
    cudaStream_t stream;
};

struct cusparseSpMatDescr {
    int64_t rows;
    int64_t entries;
    const int *row_start;
    const int *columns;
    const double *values;
    int fill; /* -1 until it is set */
    int diagonal;
};

struct cusparseDnVecDescr {
    int64_t size;
    double *values;
};

struct cusparseSpSVDescr {
    cusparseConstSpMatDescr_t sized_for;
    double *copy; /* in the caller's buffer, once analysed */
};

static cusparseStatus_t leave(bool works) {
    emulation_leave();
    return works ? CUSPARSE_STATUS_SUCCESS : CUSPARSE_STATUS_ALLOC_FAILED;
}

static cusparseStatus_t create(void *out, const void *contents, size_t size) {
    return emulation_create(out, contents, size) ? CUSPARSE_STATUS_SUCCESS
                                                 : CUSPARSE_STATUS_ALLOC_FAILED;
}

static cusparseStatus_t destroy(const void *object) {
    return emulation_destroy((void *)object) ? CUSPARSE_STATUS_SUCCESS
                                             : CUSPARSE_STATUS_ALLOC_FAILED;
}

cusparseStatus_t cusparseCreate(cusparseHandle_t *handle) {
    return create(handle, NULL, sizeof **handle);
}
cusparseStatus_t cusparseDestroy(cusparseHandle_t handle) { return destroy(handle); }
cusparseStatus_t cusparseDestroySpMat(cusparseConstSpMatDescr_t matrix) { return destroy(matrix); }
cusparseStatus_t cusparseDestroyDnVec(cusparseConstDnVecDescr_t vector) { return destroy(vector); }
cusparseStatus_t cusparseSpSV_destroyDescr(cusparseSpSVDescr_t descr) { return destroy(descr); }
cusparseStatus_t cusparseSpSV_createDescr(cusparseSpSVDescr_t *descr) {
    return create(descr, NULL, sizeof **descr);
}

cusparseStatus_t cusparseGetProperty(libraryPropertyType property, int *value) {
    DEMAND(property == MINOR_VERSION);
    *value = CUSPARSE_VER_MINOR - emulation_settings()->has_old_cusparse;
    return CUSPARSE_STATUS_SUCCESS;
}

cusparseStatus_t cusparseSetStream(cusparseHandle_t handle, cudaStream_t stream) {
    const bool works = emulation_enter();
    handle->stream = stream;
    return leave(works);
}

cusparseStatus_t cusparseCreateCsr(cusparseSpMatDescr_t *matrix, int64_t rows, int64_t cols,
                                   int64_t nnz, void *offsets, void *columns, void *values,
                                   cusparseIndexType_t offset_type, cusparseIndexType_t column_type,
                                   cusparseIndexBase_t base, cudaDataType type) {
    DEMAND(rows == cols && rows > 0 && nnz <= INT32_MAX && type == CUDA_R_64F);
    DEMAND(offset_type == CUSPARSE_INDEX_32I && column_type == offset_type &&
           base == CUSPARSE_INDEX_BASE_ZERO);
    return create(matrix, &(struct cusparseSpMatDescr){rows, nnz, offsets, columns, values, -1, 0},
                  sizeof **matrix);
}

cusparseStatus_t cusparseCreateDnVec(cusparseDnVecDescr_t *vector, int64_t size, void *values,
                                     cudaDataType type) {
    DEMAND(type == CUDA_R_64F && (uintptr_t)values % 16 == 0);
    return create(vector, &(struct cusparseDnVecDescr){size, values}, sizeof **vector);
}

cusparseStatus_t cusparseSpMatSetAttribute(cusparseSpMatDescr_t matrix,
                                           cusparseSpMatAttribute_t attribute, void *data,
                                           size_t size) {
    const bool works = emulation_enter();
    DEMAND(size == sizeof(int));
    memcpy(attribute == CUSPARSE_SPMAT_FILL_MODE ? &matrix->fill : &matrix->diagonal, data, size);
    return leave(works);
}

typedef struct {
    struct cusparseSpMatDescr a;
    const double *x;
    double *y;
} operation;

static operation check_operation(cusparseHandle_t handle, cusparseOperation_t op, const void *alpha,
                                 cusparseConstSpMatDescr_t a, cusparseConstDnVecDescr_t x,
                                 cusparseDnVecDescr_t y, cudaDataType type) {
    const size_t rows = (size_t)a->rows;
    DEMAND(op == CUSPARSE_OPERATION_NON_TRANSPOSE && *(const double *)alpha == 1 &&
           type == CUDA_R_64F);
    DEMAND(handle->stream && x->size == a->rows && y->size == a->rows && x->values != y->values);
    DEMAND(emulation_on_device(handle->stream, a->row_start, (rows + 1) * sizeof(int)));
    DEMAND(emulation_on_device(handle->stream, a->columns, (size_t)a->entries * sizeof(int)));
    DEMAND(emulation_on_device(handle->stream, a->values, (size_t)a->entries * sizeof(double)));
    DEMAND(emulation_on_device(handle->stream, x->values, rows * sizeof(double)));
    DEMAND(emulation_on_device(handle->stream, y->values, rows * sizeof(double)));
    return (operation){*a, x->values, y->values};
}

static void check_pattern(void *data) {
    const struct cusparseSpMatDescr *a = data;
    DEMAND(a->row_start[0] == 0 && a->row_start[a->rows] == a->entries);
    for (int r = 0; r < a->rows; r++) {
        const int first = a->row_start[r];
        const int last = a->row_start[r + 1] - 1;
        DEMAND(first <= last && a->columns[first] >= 0 && a->columns[last] < a->rows);
        for (int e = first; e < last; e++) DEMAND(a->columns[e] < a->columns[e + 1]);
        DEMAND(a->fill < 0 || a->columns[a->fill == CUSPARSE_FILL_MODE_LOWER ? last : first] == r);
    }
}

static void multiply(void *data) {
    const operation *o = data;
    for (int r = 0; r < o->a.rows; r++) {
        o->y[r] = 0;
        for (int e = o->a.row_start[r]; e < o->a.row_start[r + 1]; e++)
            o->y[r] += o->a.values[e] * o->x[o->a.columns[e]];
    }
}

cusparseStatus_t cusparseSpMV_bufferSize(cusparseHandle_t handle, cusparseOperation_t op,
                                         const void *alpha, cusparseConstSpMatDescr_t a,
                                         cusparseConstDnVecDescr_t x, const void *beta,
                                         cusparseDnVecDescr_t y, cudaDataType type,
                                         cusparseSpMVAlg_t algorithm, size_t *bytes) {
    const bool works = emulation_enter();
    check_operation(handle, op, alpha, a, x, y, type);
    DEMAND(beta && algorithm == CUSPARSE_SPMV_CSR_ALG2);
    emulation_enqueue(handle->stream, check_pattern, a, sizeof *a);
    *bytes = PRODUCT_WORKSPACE;
    return leave(works);
}

cusparseStatus_t cusparseSpMV(cusparseHandle_t handle, cusparseOperation_t op, const void *alpha,
                              cusparseConstSpMatDescr_t a, cusparseConstDnVecDescr_t x,
                              const void *beta, cusparseDnVecDescr_t y, cudaDataType type,
                              cusparseSpMVAlg_t algorithm, void *workspace) {
    const bool works = emulation_enter();
    const operation o = check_operation(handle, op, alpha, a, x, y, type);
    DEMAND(*(const double *)beta == 0 && algorithm == CUSPARSE_SPMV_CSR_ALG2);
    DEMAND(emulation_on_device(handle->stream, workspace, PRODUCT_WORKSPACE));
    if (works) emulation_enqueue(handle->stream, multiply, &o, sizeof o);
    return leave(works);
}

cusparseStatus_t cusparseSpSV_bufferSize(cusparseHandle_t handle, cusparseOperation_t op,
                                         const void *alpha, cusparseConstSpMatDescr_t a,
                                         cusparseConstDnVecDescr_t x, cusparseDnVecDescr_t y,
                                         cudaDataType type, cusparseSpSVAlg_t algorithm,
                                         cusparseSpSVDescr_t descr, size_t *bytes) {
    const bool works = emulation_enter();
    check_operation(handle, op, alpha, a, x, y, type);
    DEMAND(a->fill >= 0 && algorithm == CUSPARSE_SPSV_ALG_DEFAULT);
    descr->sized_for = a;
    *bytes = (size_t)a->entries * sizeof(double);
    return leave(works);
}

static void copy_values(void *data) {
    const operation *o = data;
    memcpy(o->y, o->x, (size_t)o->a.entries * sizeof(double));
}

cusparseStatus_t cusparseSpSV_analysis(cusparseHandle_t handle, cusparseOperation_t op,
                                       const void *alpha, cusparseConstSpMatDescr_t a,
                                       cusparseConstDnVecDescr_t x, cusparseDnVecDescr_t y,
                                       cudaDataType type, cusparseSpSVAlg_t algorithm,
                                       cusparseSpSVDescr_t descr, void *workspace) {
    const bool works = emulation_enter();
    check_operation(handle, op, alpha, a, x, y, type);
    DEMAND(descr->sized_for == a && algorithm == CUSPARSE_SPSV_ALG_DEFAULT);
    DEMAND(emulation_on_device(handle->stream, workspace, (size_t)a->entries * sizeof(double)));
    descr->copy = workspace;
    emulation_enqueue(handle->stream, check_pattern, a, sizeof *a);
    emulation_enqueue(handle->stream, copy_values, &(operation){*a, a->values, workspace},
                      sizeof(operation));
    emulation_drain(handle->stream);
    return leave(works);
}

static void compare_values(void *data) {
    const operation *o = data;
    DEMAND(memcmp((const char *)o->y, (const char *)o->x, (size_t)o->a.entries * sizeof(double)) ==
           0);
}

static void substitute(void *data) {
    const operation *o = data;
    for (int k = 0; k < o->a.rows; k++) {
        const int r = o->a.fill == CUSPARSE_FILL_MODE_LOWER ? k : (int)o->a.rows - 1 - k;
        DEMAND(o->y[r] == 0);
        double sum = o->x[r];
        double diagonal = 1;
        for (int e = o->a.row_start[r]; e < o->a.row_start[r + 1]; e++)
            if (o->a.columns[e] != r) sum -= o->a.values[e] * o->y[o->a.columns[e]];
            else if (o->a.diagonal != CUSPARSE_DIAG_TYPE_UNIT) diagonal = o->a.values[e];
        o->y[r] = sum / diagonal;
    }
    emulation_counts()->solves++;
}

cusparseStatus_t cusparseSpSV_solve(cusparseHandle_t handle, cusparseOperation_t op,
                                    const void *alpha, cusparseConstSpMatDescr_t a,
                                    cusparseConstDnVecDescr_t x, cusparseDnVecDescr_t y,
                                    cudaDataType type, cusparseSpSVAlg_t algorithm,
                                    cusparseSpSVDescr_t descr) {
    const bool works = emulation_enter();
    operation o = check_operation(handle, op, alpha, a, x, y, type);
    DEMAND(descr->copy && descr->sized_for == a && algorithm == CUSPARSE_SPSV_ALG_DEFAULT);
    if (works)
        emulation_enqueue(handle->stream, compare_values, &(operation){*a, a->values, descr->copy},
                          sizeof(operation));
    if (works) emulation_enqueue(handle->stream, substitute, &o, sizeof o);
    return leave(works);
}
