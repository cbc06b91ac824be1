/* The host's work that depends on the fluid. fluid/ is compiled once for each. */
#ifndef DW_MEMBER_FLUID_HOST_H
#define DW_MEMBER_FLUID_HOST_H

#include "base/error.h"
#include "layout/reservoir.h"
#include "model/fluid.h"
#include "model/log.h"

struct member_builder;

/* A well at its end, from the state that a back end left. What holds for a whole member with a
 * reservoir is in the summary of its first well. */
typedef struct {
    double steps;
    double failed_steps;
    double iterations;
    double linear_iterations;
    double mass_error;
    double energy_error;
    double peak_pressure;
    double first_gas_time;  /* NaN if there was never gas */
    double flow_start_time; /* NaN if it never flowed, or has stopped */
    double steady_rate;     /* at which a dead well would flow once started; NaN if unknown */
    double surge_time;      /* from which a surging well was throttled, or NaN */
    double flash_depth;     /* NaN if there is none now */
    double produced_mass;
    double produced_energy;
    double mesh_error; /* these three of a steady run */
    double second_rate;
    double drowning_rate;
    double regularised[REGULARISATIONS]; /* steps */
    double precision;                    /* bits */
    double time;                         /* reached */
    int odd_node;                        /* the first outside the fluid's range, or -1 */
    int odd_rock;
    const char *dry_pump; /* a feed that draws at a set rate, but stands in gas; or NULL */
    double odd_pressure;
    double odd_temperature;
    double misfit[LOG_COLUMNS]; /* rms, of a well with a log */
} member_summary;

member_summary summary_of_answer(const steady_answer *answer);

/* A node at the end, and the flow in the edge above it. */
typedef struct {
    double pressure;
    double temperature;
    double saturation;
    double velocity[PHASES];
    double mass_rate;
    double enthalpy;            /* of the flow, or of the fluid in place where there is none */
    double ncg_fraction;        /* in place */
    double density[PHASES];     /* NaN for one that is absent */
    double steam_fraction;      /* by mass, and like the enthalpy */
    double boiling_temperature; /* of the liquid without its gas, or NaN */
    double diameter;
    double salt_fraction; /* in place */
    double liquid_salt_fraction;
    double halite_saturation;
} profile_point;

/* A node of the rock at the end. */
typedef struct {
    double pressure;
    double temperature;
    double saturation;
    double ncg_fraction;
    double initial_pressure;
    double initial_temperature;
    double salt_fraction;
} rock_point;

/* A pump at one time. What it would do to a flow is NaN while it has none. */
typedef struct {
    double rate;
    double head;
    double power; /* that its motor draws */
    double submergence;
    double bubble_margin;
    double pressure; /* from here on, at the top of its tubing */
    double temperature;
    double enthalpy;
    double steam_fraction;
    double ncg_fraction;
    double salt_fraction;
} pump_point;

/* What a well's flow gives at the surface. */
typedef struct {
    double steam; /* with its gas, kg/s */
    double brine;
    double gross_power;
    double net_power;
    double silica_saturation;
    double outlet_silica_saturation; /* of a binary plant */
    double halite_saturation;        /* the higher of the separator's and that outlet's */
} surface_point;

#define NOTHING_DELIVERED ((surface_point){0, 0, 0, 0, NAN, NAN, NAN})

typedef struct fluid_host {
    member_sizes (*measure_coupled)(const coupled_model *model);
    /* Writes the builder's image. */
    dw_status (*prepare)(struct member_builder *builder, dw_error *error);
    /* `summaries` is [wells], and `profile` is [nodes] of all wells, or NULL. */
    void (*finish)(const struct member_builder *builder, const double *result,
                   member_summary *summaries, profile_point *profile);
    rock_point (*describe_rock)(const struct member_builder *builder, const double *result,
                                int node);
    /* Of what a feed brings in at a time, against the well's pressure. */
    double (*feed_enthalpy)(const struct member_builder *builder, int feed, double time,
                            double pressure);
    pump_point (*describe_pump)(const struct member_builder *well, const double *record);
    surface_point (*reach_surface)(const struct member_builder *well, const step_record *head);
} fluid_host;

const fluid_host *host_of(const fluid_traits *fluid);

#endif
