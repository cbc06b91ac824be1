/* What a column's name says of its numbers. */
#ifndef DW_RESULTS_QUANTITY_H
#define DW_RESULTS_QUANTITY_H

typedef struct {
    char label[512];
    const char *stored_unit; /* as UDUNITS spells it; "1" for none */
    const char *unit;        /* the one that engineers read; "" for none */
    double factor;           /* stored = shown * factor + offset */
    double offset;
} quantity;

/* Takes the name of a result's column, or the path of an input. */
quantity quantity_of(const char *name);

/* The same for a difference between two of its values. */
quantity difference_of(const char *name);

static inline double quantity_shown(const quantity *q, double stored) {
    return (stored - q->offset) / q->factor;
}

#endif
