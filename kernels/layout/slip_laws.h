/* The slip laws: each one's constant, the prefix of its functions, and its name in a case.
 * Results store a law's position, so a new one goes last. */
#ifndef DW_KERNELS_LAYOUT_SLIP_LAWS_H
#define DW_KERNELS_LAYOUT_SLIP_LAWS_H

#define SLIP_LAWS(X)                                                                               \
    X(SHI, shi, "shi")                                                                             \
    X(NONE, none, "none")                                                                          \
    X(DIX, dix, "dix")                                                                             \
    X(ROUHANI_AXELSSON, rouhani_axelsson, "rouhani-axelsson")

#define SLIP_CONSTANT(NAME, name, word) SLIP_##NAME,
enum { SLIP_LAWS(SLIP_CONSTANT) };

#endif
