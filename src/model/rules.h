/* Rules between inputs, which hold for the case and for each member. */
#ifndef DW_MODEL_RULES_H
#define DW_MODEL_RULES_H

#include "layout/start.h"
#include "model/spec.h"

/* The default of a steady run. */
#define MOST_STEADY_ITERATIONS 2e4

/* Checks the inputs against each other, then fills the defaults that follow from other inputs. */
dw_status values_complete(const case_values *v, dw_error *error);

dw_status check_branches(const case_values *v, dw_error *error);
dw_status check_feeds(const case_values *v, dw_error *error);
dw_status check_feed(const case_values *v, const feed_inputs *f, dw_error *error);
dw_status check_feed_schedule(const case_values *v, int number, dw_error *error);
dw_status check_pump(const case_values *v, int number, dw_error *error);
dw_status check_gauges(const case_values *v, dw_error *error);
dw_status check_head(const case_values *v, dw_error *error);
dw_status check_reservoir(const case_values *v, dw_error *error);
dw_status check_rock(const case_values *v, dw_error *error);
dw_status check_surface(const case_values *v, dw_error *error);
dw_status check_sources(const case_values *v, dw_error *error);
dw_status check_profile(const case_values *v, gradient_inputs *line, section points,
                        dw_error *error);
dw_status check_open_hole(const case_values *v, dw_error *error);

/* NULL for a feed that is no pump. */
const double *first_pump_input(const feed_inputs *f);

/* Of a complete head curve. */
double pump_exponent(const pump_inputs *p);

/* For a study that is named as "a curve" is. */
dw_status refuse_pump(const spec *s, const char *study, dw_error *error);

/* Whether a side of a grid goes by this name. */
bool is_side_named(const char *name, int axis, int side);

/* Refuses gas and salt that leave no water. */
dw_status check_solutes(const case_values *v, double ncg_fraction, const double *salt_fraction,
                        dw_error *error);

/* Refuses the first input if both are given. */
dw_status exclude_inputs(const case_values *v, const double *field, const double *other,
                         dw_error *error);

/* Checks that a depth lies on a branch, and makes one within rounding of an end that end. */
dw_status place_on_branch(const case_values *v, double *depth, int k, dw_error *error);

#endif
