/* The modelled speed of a GPU on reservoirs, beside a core's measured one. */
#ifndef DW_BENCH_MODELLED_H
#define DW_BENCH_MODELLED_H

void print_modelled_reservoirs(void);

#endif
