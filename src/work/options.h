/* What a dw_options holds. */
#ifndef DW_WORK_OPTIONS_H
#define DW_WORK_OPTIONS_H

#include "base/arena.h"
#include "io/replacing.h"

enum { MOST_DEVICES = 64, MOST_LISTED = 1000 };

/* Increasing values in SI units. */
typedef struct {
    int count;
    const double *values;
    const char *warning; /* a line on its bare numbers, or NULL */
} value_list;

typedef enum {
    PRECISION_DOUBLE,
    PRECISION_MIXED, /* single, and then double for a member that fails in that */
    PRECISION_SINGLE /* alone, to find how many do */
} precision_plan;

/* What a GPU's threads each take, as they assemble. */
typedef enum { KERNELS_AUTO, KERNELS_BY_NODE, KERNELS_BY_MEMBER } kernel_form;

/* The processes that share a run. */
typedef struct {
    int rank;
    int size;       /* 0 for a process on its own */
    int local_rank; /* among those on this machine */
    dw_agree_callback agree;
    void *user;
} team;

struct dw_options {
    arena memory;
    const char *backend;
    const char *output; /* the folder, or NULL */
    int outputs;
    int threads;      /* 0 for every core */
    uint64_t devices; /* a set of GPUs, by bit; 0 for all */
    int batch;        /* the most members on a GPU at once; 0 to size it from free memory */
    bool cusolver;
    precision_plan precision;
    bool is_trial; /* which takes its precision as given */
    kernel_form kernels;
    value_list pressures; /* of a curve; none to choose `points` of them */
    int points;
    value_list rates; /* of a wellbore table */
    value_list enthalpies;
    const char *feed;
    bool force;
    bool resume;
    bool retry;
    uint64_t shard;
    uint64_t shards; /* 0 for the whole ensemble */
    team team;
    bool has_member;
    uint64_t member;
    dw_progress_callback progress;
    void *user;
};

dw_options options_default(void);

int options_threads(const dw_options *options);

#endif
