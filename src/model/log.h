/* A measured log of pressure or temperature against depth. */
#ifndef DW_MODEL_LOG_H
#define DW_MODEL_LOG_H

enum { LOG_DEPTH, LOG_PRESSURE, LOG_TEMPERATURE, LOG_COLUMNS };

typedef struct {
    double value[LOG_COLUMNS]; /* NaN for one that was not measured */
} log_point;

typedef struct {
    int count;
    log_point *points;
} measured_log;

#endif
