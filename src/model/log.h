/* A measured log of pressure, temperature or mass rate against depth. */
#ifndef DW_MODEL_LOG_H
#define DW_MODEL_LOG_H

#include <stdbool.h>

enum { LOG_DEPTH, LOG_PRESSURE, LOG_TEMPERATURE, LOG_RATE, LOG_COLUMNS };

typedef struct {
    double value[LOG_COLUMNS]; /* NaN for one that was not measured */
} log_point;

typedef struct {
    int count;
    log_point *points;
    bool has_rates;
} measured_log;

#endif
