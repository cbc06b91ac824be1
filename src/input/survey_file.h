/* A deviation survey on its way from a file to a path. */
#ifndef DW_INPUT_SURVEY_FILE_H
#define DW_INPUT_SURVEY_FILE_H

#include "model/spec.h"
#include "sheets/roles.h"

/* A row of the file, in metres and degrees. What it does not give is NaN. */
typedef struct {
    double measured;
    double inclination;
    double azimuth;
    double vertical;
    long line;
} survey_row;

typedef struct {
    survey_row *rows;
    int count;
    bool from_wellhead;
    bool has_angles;

    /* What laying the path found. */
    long bad_line;
    bool follows_column; /* the file's own vertical depths have been taken between stations */
    bool tied_in;        /* and at the first */
    bool doubtful_tie;   /* whose vertical depth may as well count from another level */
    double level;        /* the wellhead's, among the file's vertical depths */
} survey_rows;

enum { MEASURED, INCLINATION, AZIMUTH, VERTICAL, ROLES };

typedef struct {
    spec *s;
    const branch_inputs *branch;
    const char *name;
    sheet *file;
    column_choice columns[ROLES];
    arena memory;
    survey_rows found;
    double last_depth;   /* in the file's unit */
    double last_marker;  /* the same */
    long markers;        /* rows with a depth and no angle */
    long no_azimuths;    /* rows of inclined hole */
    long first_unheaded; /* the line of a row with more numbers than headings */
    bool is_dip;
} survey_reader;

/* Says how the file was understood, and what may have been meant otherwise. */
void survey_describe(const survey_reader *r, const survey *path);

/* Puts the stations in space. On a refusal, `bad_line` is the row to blame. */
dw_status survey_lay(arena *memory, survey_rows *from, survey *out, dw_error *error);

#endif
