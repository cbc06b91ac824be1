/* The table of speeds. */
#ifndef DW_BENCH_SPEED_H
#define DW_BENCH_SPEED_H

void print_speeds(void);

#endif
