/* The two ends of an edge. Velocities and fluxes are positive from child to parent. */
#ifndef DW_KERNELS_MATH_ENDS_H
#define DW_KERNELS_MATH_ENDS_H

enum { CHILD, PARENT, ENDS };

#endif
