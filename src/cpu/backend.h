/* The CPU back end: members across vector lanes, and vectors across threads. */
#ifndef DW_CPU_BACKEND_H
#define DW_CPU_BACKEND_H

#include "cpu/paths.h"
#include "work/queue.h"

/* Runs the queue dry, or until it stops. `shares` says that GPUs work on it too, and may have
 * taken every member already. Gives the number of threads used. */
int cpu_run(member_queue *queue, const cpu_path *path, int threads, bool shares);

int cpu_lanes(const cpu_path *path, precision_plan precision);

#endif
