#include "base/tasks.h"

#include <omp.h>
#include <pthread.h>

dw_status run_tasks(task_function *run, void *context, int count, int threads, dw_error *error) {
    dw_status status = DW_OK;
    pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    int first = count;
    if (count == 0) return DW_OK;
#pragma omp parallel for num_threads(threads < count ? threads : count) schedule(dynamic)
    for (int task = 0; task < count; task++) {
        dw_error reason = {""};
        const dw_status own = run(context, task, omp_get_thread_num(), &reason);
        if (own == DW_OK) continue;
        pthread_mutex_lock(&lock);
        if (task < first) {
            first = task;
            status = FAIL(error, own, "%s", reason.message);
        }
        pthread_mutex_unlock(&lock);
    }
    return status;
}
