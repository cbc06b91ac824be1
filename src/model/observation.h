/* A test of a well, to which a case can be fitted. */
#ifndef DW_MODEL_OBSERVATION_H
#define DW_MODEL_OBSERVATION_H

#include "model/document.h"
#include "model/log.h"

/* The standard deviation of a reading. */
typedef struct {
    double size; /* 0 if the case gives none */
    bool is_share;
} reading_error;

typedef struct {
    const char *name;
    const entry *at;
    const entry *conditions; /* a map from paths to values, or NULL */
    int kind;
    const char *well; /* these three are names, or NULL */
    const char *branch;
    const char *gauge;
    bool trusts_model;
    measured_log readings;
    reading_error errors[LOG_COLUMNS];
} observation;

/* The name that results have for a column of a test's readings, such as head_pressure_Pa. */
typedef struct {
    char text[200];
} result_name;

result_name observed_name(const observation *test, int column);

#endif
