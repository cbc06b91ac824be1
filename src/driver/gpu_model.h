/* A model of a GPU's speed on members with a reservoir. Nothing in it was measured on a device. */
#ifndef DW_DRIVER_GPU_MODEL_H
#define DW_DRIVER_GPU_MODEL_H

#include "model/spec.h"

/* The peak of an RTX 6000 Ada, bytes/s. */
#define CARD_MEMORY_RATE 960e9

/* What one Newton iteration of a batch takes on that card. */
typedef struct {
    double each;    /* s for each member, to move its bytes at the memory's peak rate */
    double waiting; /* s for the batch, in launches and in levels that must follow each other */
} round_cost;

/* `linear` is the number of Krylov iterations in it. */
round_cost model_round(const spec *s, double linear);

/* The fewest members with which a GPU would be busy for half of the time. */
uint64_t least_gpu_reservoirs(const spec *s);

#endif
