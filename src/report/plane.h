/* A plane through a reservoir, as boxes that each show one row of its table. */
#ifndef DW_REPORT_PLANE_H
#define DW_REPORT_PLANE_H

#include "results/result.h"

enum { MOST_BOXES = 100 }; /* along an axis */

extern const char *const COORDINATES[AXES];

typedef struct {
    int axis[2]; /* across, and up */
    int normal;
    double level; /* along that */
    int count[2];
    double edge[2][MOST_BOXES + 1];
    int row[MOST_BOXES][MOST_BOXES]; /* -1 outside the reservoir */
} plane;

/* Through the node of a row. Leaves the counts zero if the reservoir has no width in that plane. */
dw_status plane_cut(const dw_result *r, int through, int normal, plane *out, dw_error *error);

#endif
