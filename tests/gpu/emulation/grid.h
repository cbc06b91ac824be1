/* Which emulated thread is running. There is one at a time. */
#ifndef DW_TESTS_GRID_H
#define DW_TESTS_GRID_H

typedef struct {
    unsigned x, y, z;
} thread_index;

extern thread_index threadIdx, blockIdx, blockDim;

#endif
