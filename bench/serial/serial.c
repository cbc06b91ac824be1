/* The share of a run with all outputs that only one thread can do. The linker sends the library's
 * calls through here, and the run has one thread, so each part's time is simply added up. */
#include "../measure.h"
#include "io/folder.h"
#include "work/queue.h"

#include <stdlib.h>
#include <time.h>

enum { OUTSIDE, LOCKED, TABLE, WRITES, PARALLEL, PARTS_OF_RUN };

static double seconds[PARTS_OF_RUN];
static double locked_at;

static double busy_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* NOLINTBEGIN(bugprone-reserved-identifier) */
#define WRAP(name) __typeof__(name) __real_##name, __wrap_##name
void GOMP_parallel(void (*body)(void *), void *data, unsigned threads, unsigned flags);
WRAP(GOMP_parallel);
WRAP(pthread_mutex_lock);
WRAP(pthread_mutex_unlock);
WRAP(result_add_member);
WRAP(file_write_at);

void __wrap_GOMP_parallel(void (*body)(void *), void *data, unsigned threads, unsigned flags) {
    seconds[PARALLEL] -= busy_seconds();
    __real_GOMP_parallel(body, data, threads, flags);
    seconds[PARALLEL] += busy_seconds();
}

int __wrap_pthread_mutex_lock(pthread_mutex_t *lock) {
    locked_at = seconds_now();
    return __real_pthread_mutex_lock(lock);
}

int __wrap_pthread_mutex_unlock(pthread_mutex_t *lock) {
    const int failure = __real_pthread_mutex_unlock(lock);
    seconds[LOCKED] += seconds_now() - locked_at;
    return failure;
}

dw_status __wrap_result_add_member(dw_result *r, const double *row, const buffer *cause,
                                   dw_error *error) {
    seconds[TABLE] -= seconds_now();
    const dw_status status = __real_result_add_member(r, row, cause, error);
    seconds[TABLE] += seconds_now();
    return status;
}

dw_status __wrap_file_write_at(const output_file *file, uint64_t place, struct iovec *pieces,
                               int count, dw_error *error) {
    seconds[WRITES] -= busy_seconds();
    const dw_status status = __real_file_write_at(file, place, pieces, count, error);
    seconds[WRITES] += busy_seconds();
    return status;
}
/* NOLINTEND(bugprone-reserved-identifier) */

static double run_chair(void) {
    const char *const OPTIONS[] = {"backend", "cpu", "threads", "1", NULL};
    dw_case *c = open_shipped("chair-ensemble", "50000");
    const double start = busy_seconds();
    dw_result_free(run_here(c, OPTIONS));
    dw_case_free(c);
    return busy_seconds() - start;
}

int main(void) {
    static const char *const NAMES[] = {"Before and after the threads' work", "Under a lock",
                                        "Adding rows to the table, in order",
                                        "Writes, which threads make at once"};
    const double all = run_chair();
    seconds[OUTSIDE] = all - seconds[PARALLEL];
    printf("\n## serial\n\n| Part | Share of the time |\n|---|---|\n");
    for (int k = 0; k < COUNT(NAMES); k++)
        printf("| %s | %.2f%% |\n", NAMES[k], 100 * seconds[k] / all);
    printf("\n");
    print_target("Serial share, %",
                 100 * (seconds[OUTSIDE] + seconds[LOCKED] + seconds[TABLE]) / all, "at most", 0.3);
    return 0;
}
