/* Numbered tasks that may run in any order, on several threads. */
#ifndef DW_BASE_TASKS_H
#define DW_BASE_TASKS_H

#include "base/error.h"

/* No two tasks that run at once have the same `thread`, which counts from 0. */
typedef dw_status task_function(void *context, int task, int thread, dw_error *error);

/* Runs them all, and gives the failure of the first that has one. */
dw_status run_tasks(task_function *run, void *context, int count, int threads, dw_error *error);

#endif
