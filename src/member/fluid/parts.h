/* The parts of a member's start and end. Each fluid has its own, under names of its own. */
#ifndef DW_MEMBER_FLUID_PARTS_H
#define DW_MEMBER_FLUID_PARTS_H

#include "base/text.h"
#include "coupled/memory.h"
#include "member/builder.h"
#include "thermo/single_state.h"

#define outside_range JOIN(outside_range, DW_FLUID)
#define make_feed JOIN(make_feed, DW_FLUID)
#define enthalpy_of_feed JOIN(enthalpy_of_feed, DW_FLUID)
#define describe_feed JOIN(describe_feed, DW_FLUID)
#define describe_rate_feed JOIN(describe_rate_feed, DW_FLUID)
#define describe_feed_change JOIN(describe_feed_change, DW_FLUID)
#define make_feed_changes JOIN(make_feed_changes, DW_FLUID)
#define start_rings JOIN(start_rings, DW_FLUID)
#define make_event JOIN(make_event, DW_FLUID)
#define prepare_well JOIN(prepare_well, DW_FLUID)
#define summary_of_progress JOIN(summary_of_progress, DW_FLUID)
#define finish_well JOIN(finish_well, DW_FLUID)
#define finish_steady JOIN(finish_steady, DW_FLUID)
#define close_accounts JOIN(close_accounts, DW_FLUID)
#define stand_reservoir JOIN(stand_reservoir, DW_FLUID)
#define prepare_coupled JOIN(prepare_coupled, DW_FLUID)
#define finish_coupled JOIN(finish_coupled, DW_FLUID)
#define surface_of_well JOIN(surface_of_well, DW_FLUID)
#define make_pump JOIN(make_pump, DW_FLUID)
#define pump_of_well JOIN(pump_of_well, DW_FLUID)
#define rock_point_at JOIN(rock_point_at, DW_FLUID)

/* The air that an open wellhead draws in, K. */
#define AIR_TEMPERATURE 293.15

/* The change in contents less the net inflow, and what it is judged against. */
typedef struct {
    double unexplained[UNKNOWNS];
    double scale[2];
} accounts;

dw_status outside_range(const case_values *v, const double *field, const variables *x,
                        dw_error *error);

/* Starts from the state in `f`. Gives whether the fluid has such a state. */
static inline bool flash_at_enthalpy(const mixture *m, double enthalpy, flashed *f) {
    flash_goal goal = {.by_enthalpy = 1, .sum = enthalpy};
    memcpy(goal.fraction, m->fraction, sizeof goal.fraction);
    flash(m->pb, &goal, EXACT_FLASH, 1, f);
    return is_set(f->solved) && is_covered(&f->x);
}

/* The mass fraction of a component in place, or 0 if the fluid lacks it. */
static inline double held_solute(const node_state *node, int k) {
    return k > 0 && k < COMPONENTS ? held_content(node, k) : 0;
}

dw_status make_feed(const member_builder *builder, const problem *pb, int number, feed *f,
                    dw_error *error);

double enthalpy_of_feed(const member_builder *builder, int number, double time, double pressure);

/* Takes the batch's feeds as made. */
dw_status make_feed_changes(const member_builder *builder, const problem *pb, const batch *b,
                            dw_error *error);

void describe_rate_feed(const member_builder *b, int number);

/* Takes a reservoir's feed that is not yet complete. */
void describe_feed(const member_builder *b, const problem *pb, int number, const feed *f);

void describe_feed_change(const member_builder *b, const problem *pb, const feed_change *change);

dw_status make_event(const case_values *v, const problem *pb, const timed_event *from, event *e,
                     dw_error *error);

/* Takes the batch as set up. */
void start_rings(const member_builder *builder, const batch *b);

dw_status prepare_well(member_builder *builder, dw_error *error);

member_summary summary_of_progress(const progress *p);

void finish_well(const member_builder *builder, const batch *b, accounts *a,
                 member_summary *summary, profile_point *profile);

/* The kernels have audited it. */
void finish_steady(const member_builder *builder, const batch *b, member_summary *summary,
                   profile_point *profile);

void close_accounts(const accounts *a, member_summary *summary);

/* Takes the cells and the laws as made, and fills the variables. */
dw_status stand_reservoir(const member_builder *builder, const problem *pb, const coupled *c,
                          dw_error *error);

dw_status prepare_coupled(member_builder *builder, dw_error *error);

void finish_coupled(const member_builder *builder, const double *result, member_summary *summaries,
                    profile_point *profile);

dw_status make_pump(const member_builder *builder, pump *p, dw_error *error);
pump_point pump_of_well(const member_builder *builder, const double *record);

surface_point surface_of_well(const member_builder *builder, const step_record *head);

rock_point rock_point_at(const member_builder *builder, const double *result, int node);

#endif
