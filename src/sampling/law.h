/* The probability laws that an input can follow. */
#ifndef DW_SAMPLING_LAW_H
#define DW_SAMPLING_LAW_H

typedef enum {
    LAW_UNIFORM,
    LAW_LOGUNIFORM,
    LAW_NORMAL,
    LAW_LOGNORMAL,
    LAW_TRIANGULAR,
    LAW_VALUES,
    LAWS
} law_kind;

typedef struct {
    law_kind kind; /* LAWS if the entry names none */
    int count;
    double *parameter;
    double least; /* where a normal or log-normal law is cut off, or NaN */
    double most;
    int points;                  /* in a grid, or 0 */
    const struct entry *same_as; /* the input whose draw this one shares, or NULL */
} law;

/* The value below which a share of the draws lie. */
double law_quantile(const law *l, double share);

/* The share that gives point k of a grid. A law with ends has a point at each. */
double law_grid_share(const law *l, int k);

#endif
