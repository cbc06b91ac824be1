#include "cuda/sparse_qr.h"

#include "base/arena.h"
#include "cuda/loader.h"

#include <limits.h>
#include <stdio.h>

static dw_status check(int code, const char *call, dw_error *error) {
    if (code == CUSOLVER_STATUS_SUCCESS) return DW_OK;
    return FAIL(error, code == CUSOLVER_STATUS_ALLOC_FAILED ? DW_ERROR_MEMORY : DW_ERROR_DEVICE,
                "%s failed with status %d", call, code);
}

#define CALL(function, ...) TRY(check((int)qr->call.function(__VA_ARGS__), #function, error))

dw_status qr_load(qr_library *call, dw_error *error) {
    char file[32];
    void *library = NULL;
    snprintf(file, sizeof file, "libcusolver.so.%d", CUSOLVER_VER_MAJOR);
    TRY(library_open(file, &library, error));
    QR_FUNCTIONS(FIND_FUNCTION)
    return DW_OK;
}

static int count_blocks(const well_model *model) {
    int count = 2 * model->nodes - 1;
    for (int i = 0; i < model->nodes; i++) count += ancestors_in_row(model, i);
    return count;
}

size_t qr_bytes_per_slot(const well_model *model, int unknowns) {
    /* Two systems, whose factors hold several times the matrix's entries. */
    return 2 * 8 * sizeof(double) * (size_t)count_blocks(model) * (size_t)(unknowns * unknowns);
}

typedef struct {
    int *block_start;
    int *block_node;
    int *row_start;
    int *columns;
} pattern;

/* Lists each node's neighbours from the highest number down, which is the columns' order. */
static void list_blocks(const well_model *m, const pattern *p, int *filled) {
    for (int i = 1; i < m->nodes; i++) filled[m->parent[i]]++;
    for (int i = 0; i < m->nodes; i++) {
        p->block_start[i + 1] = p->block_start[i] + filled[i] + 1 + ancestors_in_row(m, i);
        filled[i] = p->block_start[i];
    }
    for (int i = m->nodes - 1; i >= 0; i--) {
        p->block_node[filled[i]++] = i;
        if (i == 0) break;
        p->block_node[filled[i]] = m->parent[i];
        if (ancestors_in_row(m, i) == 2) p->block_node[filled[i] + 1] = m->parent[m->parent[i]];
        p->block_node[filled[m->parent[i]]++] = i;
    }
}

static void list_columns(const well_model *m, int unknowns, const pattern *p) {
    int entries = 0;
    for (int row = 0; row < m->nodes * unknowns; row++) {
        const int node = m->nodes - 1 - row / unknowns;
        for (int block = p->block_start[node]; block < p->block_start[node + 1]; block++)
            for (int j = 0; j < unknowns; j++)
                p->columns[entries++] = (m->nodes - 1 - p->block_node[block]) * unknowns + j;
        p->row_start[row + 1] = entries;
    }
}

static dw_status upload_pattern(sparse_qr *qr, const well_model *m, int unknowns,
                                cudaStream_t stream, device_pool *pool, sparse_systems *s,
                                arena *scratch, dw_error *error) {
    const pattern p = {ARENA_NEW(scratch, int, m->nodes + 1),
                       ARENA_NEW(scratch, int, count_blocks(m)),
                       ARENA_NEW(scratch, int, s->rows + 1), ARENA_NEW(scratch, int, s->entries)};
    int *filled = ARENA_NEW(scratch, int, m->nodes);
    if (!p.block_start || !p.block_node || !p.row_start || !p.columns || !filled)
        return OUT_OF_MEMORY(error);
    list_blocks(m, &p, filled);
    list_columns(m, unknowns, &p);
    TRY(pool_upload(pool, p.block_start, m->nodes + 1, stream, &s->block_start, error));
    TRY(pool_upload(pool, p.block_node, count_blocks(m), stream, &s->block_node, error));
    TRY(pool_upload(pool, p.row_start, s->rows + 1, stream, &s->row_start, error));
    TRY(pool_upload(pool, p.columns, s->entries, stream, &qr->columns, error));
    CUDA(cudaStreamSynchronize, stream);
    return DW_OK;
}

static dw_status analyse(sparse_qr *qr, cudaStream_t stream, device_pool *pool,
                         const device_batch *d, dw_error *error) {
    const sparse_systems *s = &d->sparse;
    size_t internal = 0;
    size_t workspace = 0;
    CALL(cusolverSpCreate, &qr->handle);
    CALL(cusolverSpSetStream, qr->handle, stream);
    CALL(cusparseCreateMatDescr, &qr->matrix); /* general and zero-based, by default */
    CALL(cusolverSpCreateCsrqrInfo, &qr->info);
    CALL(cusolverSpXcsrqrAnalysisBatched, qr->handle, s->rows, s->rows, s->entries, qr->matrix,
         s->row_start, qr->columns, qr->info);
    CALL(cusolverSpDcsrqrBufferInfoBatched, qr->handle, s->rows, s->rows, s->entries, qr->matrix,
         s->values, s->row_start, qr->columns, 2 * d->slots, qr->info, &internal, &workspace);
    return pool_device(pool, workspace, &qr->workspace, error);
}

dw_status qr_open(sparse_qr *qr, const well_model *model, int unknowns, cudaStream_t stream,
                  device_pool *pool, device_batch *d, dw_error *error) {
    sparse_systems *s = &d->sparse;
    const size_t systems = 2 * (size_t)d->slots;
    TRY(qr_load(&qr->call, error));
    s->rows = model->nodes * unknowns;
    s->entries = count_blocks(model) * unknowns * unknowns;
    /* The library may index its factors with an int. */
    if (qr_bytes_per_slot(model, unknowns) / sizeof(double) * (size_t)d->slots > INT_MAX)
        return OUT_OF_MEMORY(error);
    arena scratch = {0};
    const dw_status status = upload_pattern(qr, model, unknowns, stream, pool, s, &scratch, error);
    arena_free(&scratch);
    TRY(status);
    TRY(pool_device(pool, systems * (size_t)s->entries * sizeof(double), &s->values, error));
    TRY(pool_device(pool, systems * (size_t)s->rows * sizeof(double), &s->right, error));
    TRY(pool_device(pool, systems * (size_t)s->rows * sizeof(double), &s->solution, error));
    return analyse(qr, stream, pool, d, error);
}

dw_status qr_solve(const sparse_qr *qr, const device_batch *d, dw_error *error) {
    const sparse_systems *s = &d->sparse;
    CALL(cusolverSpDcsrqrsvBatched, qr->handle, s->rows, s->rows, s->entries, qr->matrix, s->values,
         s->row_start, qr->columns, s->right, s->solution, 2 * d->slots, qr->info, qr->workspace);
    return DW_OK;
}

dw_status qr_close(sparse_qr *qr, dw_error *error) {
    int code = 0;
    if (qr->info) code |= (int)qr->call.cusolverSpDestroyCsrqrInfo(qr->info);
    if (qr->matrix) code |= (int)qr->call.cusparseDestroyMatDescr(qr->matrix);
    if (qr->handle) code |= (int)qr->call.cusolverSpDestroy(qr->handle);
    *qr = (sparse_qr){0};
    return check(code, "closing cuSOLVER", error);
}
