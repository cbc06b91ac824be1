/* A case's inputs as numbers. Each item is a run of doubles in one array, so that a member is a
 * copy of that array with some values drawn. A choice holds its position, a name the number of the
 * item that it names, and an input that is not given NaN. */
#ifndef DW_MODEL_INPUTS_H
#define DW_MODEL_INPUTS_H

#include "base/given.h"
#include "model/grid_plan.h"
#include "model/log.h"

#include <math.h>
#include <stdbool.h>

enum { HEAD_OPEN, HEAD_SHUT, HEAD_INJECTING };
enum { WELL_MULTI_SEGMENT, WELL_SINGLE_UNKNOWN };
enum { START_COLUMN, START_STATIC, START_STEADY };
enum { ROCK_RAMEY, ROCK_RADIAL };
enum { LOG_TEST, CURVE_TEST, HISTORY_TEST, TEST_KINDS };
enum { MODEL_ERROR_INFERRED, MODEL_ERROR_NONE };
enum { SIDE_CLOSED, SIDE_FIXED };
enum { TWO_POINT, VAG };
enum { POWER_CURVES, COREY_CURVES, LINEAR_CURVES };
enum { SINGLE_FLASH, BINARY_PLANT };
enum { START_AS_GIVEN, START_NATURAL };

#define SHORTEST_CELL 0.05

/* Pa. Nearer the critical point, steam and water hardly part. */
#define HIGHEST_SEPARATOR 1.6e7

typedef struct {
    double time; /* of a scheduled change */
    double over;
    double state;
    double opening;
    double min_pressure;
    double max_rate;
    double injection_rate;
    double max_pressure;
    double injection_temperature;
    double injection_enthalpy;
    double injection_ncg_fraction;
    double injection_salt_fraction;
} head_inputs;

/* A temperature that is linear in depth; a list of points may take its place. */
typedef struct {
    double temperature;
    double gradient;
} gradient_inputs;

typedef struct {
    double from;
    double to;
    double cells;
    double smallest;
    double largest;
    double growth;
} axis_inputs;

typedef struct {
    double permeability;
    double along[AXES]; /* the permeability in each direction */
    double porosity;
    double compressibility;
    double conductivity;
    double heat_capacity;
    double across[AXES]; /* the tensor's entry between the two other axes */
    double dip;
    double dip_direction;
} rock_inputs;

typedef struct {
    double model;
    double exponent[PHASES];
    double residual[PHASES];
    double full[PHASES];
} curve_inputs;

typedef struct {
    double pressure;
    double depth;
    gradient_inputs profile;
    double ncg_fraction;
    double salt_fraction;
    double gas_saturation;
} state_inputs;

typedef struct {
    double time; /* of a scheduled change */
    double rate;
    double heat;
    double temperature;
    double enthalpy;
    double ncg_fraction;
    double salt_fraction;
} source_setting;

typedef struct {
    point place;
    double region;
    source_setting first;
} source_inputs;

typedef struct {
    double bounds[AXES][SIDES];
    rock_inputs rock;
    curve_inputs curves;
    state_inputs initial;
} zone_inputs;

typedef struct {
    axis_inputs axis[AXES];
    double refine;
    double layout;
    double mesh;
    double scheme;
    double node_share;
    double series;
    rock_inputs rock;
    curve_inputs curves;
    double lateral;
    double sides[AXES][SIDES];
    state_inputs initial;
    struct {
        double state;
        double file;
        double columns[STATE_COLUMNS];
    } start;
    double potential_energy;
} reservoir_inputs;

typedef struct {
    double pressure;
    double rate;
    double enthalpy;
} flowing_inputs;

typedef struct {
    double separator_pressure;
    double silica;
    double plant;
    double condenser_temperature;
    double turbine_efficiency;
    double outlet_temperature;
    double cycle_efficiency;
    double generator_efficiency;
    double own_use;
} surface_inputs;

typedef struct {
    double format;
    double title;
    double log;
    double log_branch;
    struct {
        double depth;
        double pressure;
        double temperature;
        double rate;
    } log_columns;
    struct {
        double model;
        double saturation_law;
        double density[2];
        double viscosity[2];
        double heat_capacity[2];
        double conductivity[2];
        double surface_tension;
    } fluid;
    reservoir_inputs reservoir;
    double model;
    double location[AXES];
    double snap_to_grid;
    head_inputs head;
    flowing_inputs flowing;
    surface_inputs surface;
    struct {
        double state;
        double head_pressure;
        gradient_inputs profile;
        double ncg_fraction;
        double salt_fraction;
        double water_level;
    } initial;
    struct {
        double model;
        double factor;
        double roughness;
        double two_phase;
    } friction;
    struct {
        double model;
        double flooding_multiplier;
        double profile;
        double profile_onset;
        double bubble_limit;
        double flooding_onset;
        double kutateladze;
    } slip;
    struct {
        double potential_energy;
        double kinetic_energy;
        double acceleration;
        double heat_loss;
        double conduction;
    } physics;
    struct {
        gradient_inputs profile;
        double conductivity;
        double heat_capacity;
        double elapsed;
        double model;
        double cement_conductivity;
        double cement_heat_capacity;
        double film;
    } rock;
    struct {
        double head_segment_length;
        double max_segment_length;
        double refine;
    } mesh;
    struct {
        double end;
        double first_step;
        double max_step;
        double growth;
        double tolerance;
        double report_every;
    } time;
    struct {
        double tolerance;
        double step_iterations;
        double max_iterations;
    } solver;
    struct {
        double members;
        double seed;
        double design;
    } ensemble;
} root_inputs;

typedef struct {
    double parent;
    double start;
    double length;
    double inclination;
    double azimuth;
    double survey;
    double path;
    double survey_unit;
    struct {
        double depth;
        double inclination;
        double azimuth;
        double vertical_depth;
    } survey_columns;
    double diameter;
    double roughness;
    double segments;
    double max_segment_length;
    double open;
    double open_from;
    double open_to;
    double skin;
} branch_inputs;

typedef struct {
    double to;
    double diameter;
    double od;
    double weight;
    double wall;
    double cement;
    double roughness;
} casing_inputs;

typedef struct {
    double rate;
    double design_flow;
    double design_head;
    double shutoff_head;
    double max_flow;
    double speed;
    double efficiency;
    double motor_efficiency;
    double tubing_diameter;
    double delivery_pressure;
} pump_inputs;

typedef struct {
    double branch;
    double depth;
    double pressure;
    double temperature;
    double enthalpy;
    double gas_saturation;
    double ncg_fraction;
    double salt_fraction;
    double darcy_index;
    double productivity_index;
    double fourier_index;
    double rate;
    double liquid_rate;
    double gas_rate;
    pump_inputs pump;
} feed_inputs;

typedef struct {
    double time;
    double over;
    feed_inputs to;
} feed_change_inputs;

typedef struct {
    double branch;
    double depth;
} gauge_inputs;

typedef struct {
    double vertical_depth;
    double temperature;
} point_inputs;

/* Texts, but for the last. The arrays are by the columns of a log. */
typedef struct {
    double file[TEST_KINDS];
    double well;
    double branch;
    double gauge;
    double error[LOG_COLUMNS];
    double columns[LOG_COLUMNS];
    double time_column;
    double model_error;
} observation_inputs;

/* The kinds of item, each with its type and its path, in which * is a name or a position. */
#define SECTION_LIST(X)                                                                            \
    X(ROOT, root_inputs, "")                                                                       \
    X(BRANCHES, branch_inputs, "well.branches.*")                                                  \
    X(CASINGS, casing_inputs, "well.branches.*.casing.*")                                          \
    X(FEEDS, feed_inputs, "well.feeds.*")                                                          \
    X(FEED_CHANGES, feed_change_inputs, "well.feeds.*.schedule.*")                                 \
    X(GAUGES, gauge_inputs, "well.gauges.*")                                                       \
    X(CHANGES, head_inputs, "well.head.schedule.*")                                                \
    X(INITIAL_POINTS, point_inputs, "well.initial.temperature.*")                                  \
    X(ROCK_POINTS, point_inputs, "well.rock.temperature.*")                                        \
    X(X_LINES, double, "reservoir.grid.x.lines.*")                                                 \
    X(Y_LINES, double, "reservoir.grid.y.lines.*")                                                 \
    X(DEPTH_LINES, double, "reservoir.grid.depth.lines.*")                                         \
    X(ZONES, zone_inputs, "reservoir.zones.*")                                                     \
    X(RESERVOIR_POINTS, point_inputs, "reservoir.initial.temperature.*")                           \
    X(BOUNDARIES, state_inputs, "reservoir.boundaries.*")                                          \
    X(SOURCES, source_inputs, "reservoir.sources.*")                                               \
    X(SOURCE_CHANGES, source_setting, "reservoir.sources.*.schedule.*")                            \
    X(ROCK_GAUGES, point, "reservoir.gauges.*")                                                    \
    X(REPORT_TIMES, double, "time.report_at.*")                                                    \
    X(OBSERVATIONS, observation_inputs, "observations.*")

#define SECTION_NAME(name, type, path) name,
typedef enum { SECTION_LIST(SECTION_NAME) SECTIONS } section;

/* Else they are a list. */
static inline bool has_named_items(section s) {
    return s == BRANCHES || s == FEEDS || s == GAUGES || s == ZONES || s == OBSERVATIONS ||
           s == BOUNDARIES || s == SOURCES || s == ROCK_GAUGES;
}

#endif
