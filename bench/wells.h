/* The table of speeds on real wells. */
#ifndef DW_BENCH_WELLS_H
#define DW_BENCH_WELLS_H

/* If $DRIFTWELL_BASELINE names the command of release 0.1.0, that is timed side by side. */
void print_wells(void);

/* The work of a well with a water level. */
void print_operations(void);

/* --precision mixed against double. */
void print_precision(void);

#endif
