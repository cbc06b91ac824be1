/* What a core can compute, and what a member needs, in FP64 operations. On x86-64 alone; elsewhere
 * both are zero. */
#ifndef DW_BENCH_ARITHMETIC_H
#define DW_BENCH_ARITHMETIC_H

/* With fused multiply-adds at the widest width, each counted as two. */
double peak_operations_per_ns(void);

/* The sums, products, quotients and roots that the scalar path executes in a Newton iteration of
 * the chair ensemble. `gas` is the feeds' ncg_fraction. */
double operations_per_iteration(const char *fluid, double gas);

#endif
