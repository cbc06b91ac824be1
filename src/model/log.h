/* Measured readings: a log against depth, a curve against wellhead pressure, or a history. */
#ifndef DW_MODEL_LOG_H
#define DW_MODEL_LOG_H

#include <stdbool.h>

/* A reading's place is its measured depth, its wellhead pressure or its time. */
enum { LOG_PLACE, LOG_PRESSURE, LOG_TEMPERATURE, LOG_RATE, LOG_ENTHALPY, LOG_COLUMNS };

typedef struct {
    double value[LOG_COLUMNS]; /* NaN for one that was not measured */
    long line;
} log_point;

typedef struct {
    const char *file;
    int count;
    log_point *points;
    bool has[LOG_COLUMNS]; /* whether the file has the column */
    double rate_factor;    /* of its rates' unit */
} measured_log;

#endif
