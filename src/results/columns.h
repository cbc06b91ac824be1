/* The columns of the tables that a run fills, and how their rows are filled.
 *
 * With several wells, each one's columns start with well_NAME_. */
#ifndef DW_RESULTS_COLUMNS_H
#define DW_RESULTS_COLUMNS_H

#include "member/builder.h"
#include "results/fields.h"

enum { MEMBER_COLUMN, STATUS_COLUMN, FIRST_INPUT_COLUMN };

#define SURGE_COLUMN "surges_throttled_from_s"

/* 1 if the flow leaves at its speed of sound or more, else 0. */
double choke_flag(const step_record *step);

/* Within one well's record. */
const gauge_record *gauge_records(const spec *well, const double *record);

void history_columns(const spec *s, dw_table *t);
void history_row(const member_builder *b, const double *record, double *row);

/* A node is numbered among those of all wells. */
void profile_columns(const spec *s, dw_table *t);
void profile_row(const member_builder *b, int node, const profile_point *point, double *row);

/* The feeds at the end of a single run with no reservoir. One that takes fluid has the well's. */
enum { INFLOW_COLUMNS = 6 };
void inflow_columns(dw_table *t);
void inflow_row(const member_builder *b, int feed, const double *record,
                const profile_point *profile, double row[INFLOW_COLUMNS]);

/* The nodes at a report time, from the record of its step. */
enum { PROFILES_COLUMNS = 7 };
void profiles_columns(const spec *s, dw_table *t);
void profiles_row(const member_builder *b, int node, const double *record,
                  double row[PROFILES_COLUMNS]);

/* The wells' nodes without a flow. A wellhead's parent is -1. */
enum { SHAPE_COLUMNS = 6 };
void shape_columns(const spec *s, dw_table *t);
void shape_row(const member_builder *b, int node, double row[SHAPE_COLUMNS]);

/* The rock's nodes at the end of a single run. */
enum { RESERVOIR_COLUMNS = 14 }; /* at most */
void reservoir_columns(const spec *s, dw_table *t);
void reservoir_row(const member_builder *b, const double *result, int node,
                   double row[RESERVOIR_COLUMNS]);

/* What is traced of every member. The history's row has the time in front, and the feeds last. The
 * profile's always ends with the depths, which have columns if they can differ between members. */
enum { TRACED_PROFILE_SIZE = 6 };
void traced_history_columns(const spec *s, dw_table *t);
void traced_history_row(const spec *s, const double *record, double *row);
void traced_profile_columns(bool depths, dw_table *t);
void traced_profile_row(const member_builder *b, int node, const profile_point *point, int columns,
                        double row[TRACED_PROFILE_SIZE]);

int count_feed_columns(const spec *s);

/* Adds `member` and `status`. */
void outcome_columns(dw_table *t);
bool has_outcome_columns(const dw_table *t);

/* A column for each varied input. That of a choice has its words. */
void input_columns(const spec *s, dw_table *t);

/* A member's cause, and then the remarks of its sample. Once the table has all its columns, a
 * remark's name may have to give way to one of theirs. */
void text_columns(const spec *s, dw_table *t);
void name_remarks_apart(const spec *s, dw_table *t);
int count_remarks(const spec *s);

void member_columns(const spec *s, dw_table *t);

/* The columns of a case with pumps or a `surface`. NULL gives blanks. */
void emit_surface(emitter *e, const spec *s, const member_builder *b, const double *record);
void emit_surface_point(emitter *e, const spec *s, const surface_point *point);

/* The column of brine's `halite_depth`, and none for another fluid. */
void emit_halite(emitter *e, const spec *well, const double *record);

/* `record` and `summaries` are NULL if it never started, and `b` if the member is not loaded. */
void member_row(const spec *s, const member_builder *b, const double *draws, uint64_t member,
                dw_outcome outcome, const double *record, const member_summary *summaries,
                double *row);

/* The rock's state at a report time. */
enum { SERIES_COLUMNS = 1 + REALS(gauge_record) };
void series_columns(dw_table *t);
void series_row(const coupled_model *m, const double *record, int volume,
                double row[SERIES_COLUMNS]);
const gauge_record *rock_gauges(const coupled_model *m, const double *record);

/* With VAG, each cell's corners among the reservoir's rows, and -1 after the last. */
dw_status rock_cell_table(const rock_mesh *m, dw_table *t, dw_error *error);

#endif
