/* A well's path through surveyed stations, by minimum curvature: a circular arc between each two.
 */
#ifndef DW_MODEL_SURVEY_H
#define DW_MODEL_SURVEY_H

#include <stdbool.h>

typedef struct {
    double vertical; /* downward */
    double east;
    double north;
} position;

typedef struct {
    double measured;
    position at;
    position direction; /* a unit vector */
} survey_station;

typedef struct {
    int count;
    survey_station *stations; /* from the top down */
    bool has_lead; /* a path starts with a cased stretch, from the wellhead to its curve */
} survey;

/* a + factor b */
position position_add(position a, double factor, position b);

/* Angles are in degrees. */
position direction_of(double inclination, double azimuth);

/* The angle between two directions, in radians. */
double dogleg(position a, position b);

/* The point at a measured depth on the arc from one station to the next, whose `at` is not read. */
position arc_position(const survey_station *from, const survey_station *to, double measured);

/* If a station lies off the arc that leads to it, the gap closes evenly along that arc. Beyond its
 * ends, the path runs straight on. */
position survey_position(const survey *s, double measured);

#endif
