/* What describes a well to the kernels, whatever its fluid. Everything is in SI units. */
#ifndef DW_KERNELS_LAYOUT_WELL_H
#define DW_KERNELS_LAYOUT_WELL_H

#include "math/ends.h"
#include "math/real.h"
#include "regularisations.h"
#include "slip_laws.h"

#define GRAVITY 9.81
#define ATMOSPHERE 101325.0
#define PI 3.14159265358979323846

enum { LIQUID, GAS, PHASES };

enum { SATURATION_QUARTIC, SATURATION_CLAUSIUS_CLAPEYRON };
enum { FRICTION_COLEBROOK, FRICTION_CONSTANT };
enum { TWO_PHASE_MIXTURE, TWO_PHASE_MASS_FLUX };
enum { STEPS_GROWING, STEPS_ACCURATE, STEPS_TO_STEADY };

/* What a steady member works through: its one state, the pressures of a curve, or the enthalpies in
 * a row of a table. */
enum { STUDY_NONE, STUDY_CURVE, STUDY_TABLE };

enum { COARSE_MESH, OWN_MESH, MESHES };
enum { OFF_ROUTE = -2 };

/* A node's place in the marches of a steady run, on one mesh. A march goes up paths, each from a
 * feed to a junction or the wellhead. A number that names no node is -1. */
typedef struct {
    int above; /* the next node up; OFF_ROUTE if this one is skipped, or leads to no feed */
    int lead;  /* the node below on its own path */
    int side;  /* the top of a path that ends here */
    int next_side;
    int start; /* of its path */
} route;

/* What all members share. Node 0 is the wellhead, parents come before their children, and edge i
 * joins node i to its parent. Edge 0 is the outlet. */
typedef struct {
    int nodes;
    int feeds;
    int feed_changes;
    int gauges;
    int events;
    int pumps;             /* none, or one */
    int pump_feed;         /* which it is */
    int pump_curve;        /* whether it has a head curve, or else a set rate */
    const int *parent;     /* [nodes] */
    const int *last_child; /* [nodes], or -1 */
    const int *first_feed; /* [nodes], or -1 */
    const int *next_feed;  /* [feeds], the next at the same node, or -1 */
    const int *feed_node;  /* [feeds] */
    const int *gauge_node; /* [gauges] */
    int saturation_law;
    int friction;
    int stepping;
    int kinetic_energy;
    int acceleration;
    int heat_loss;
    int has_rings;    /* of rock around each cell, in place of Ramey's law */
    int is_completed; /* in a reservoir, which feeds it apart from any feeds */
    /* Of a steady run. */
    const route *routes; /* [MESHES][nodes] */
    int side_paths;
    int top_feed_node; /* the first from the wellhead down at which anything enters */
    int study;
    int points; /* 1 without a study, and 0 in a transient run */
} well_model;

/* One Newton iteration on the CPU. `memory` is a batch, aligned to its reals. */
typedef void round_function(const well_model *model, void *memory);

typedef struct {
    real density[PHASES]; /* the first four are for the immiscible fluid alone */
    real viscosity[PHASES];
    real heat_capacity[PHASES];
    real surface_tension;
    real conductivity[PHASES];
} fluid_settings;

/* A member's slip law, and the constants of Shi's. */
typedef struct {
    real profile;          /* A */
    real profile_onset;    /* B */
    real profile_scale;    /* 1 / (1 - B) */
    real bubble_limit;     /* a1 */
    real flooding_onset;   /* a2 */
    real transition_scale; /* 1 / (a2 - a1) */
    real kutateladze;      /* Ku */
    real flooding_scale;   /* F_nu / Ku */
    real by_diameter;      /* whether each segment has its own Ku; that above is then 1 */
    real model;
} slip_settings;

typedef struct {
    real conductivity;
    real diffusivity;
    real elapsed; /* how long the well had exchanged heat before time zero */
    real film;    /* W/m2/K, or zero to work it out */
} rock_settings;

typedef struct {
    real end;
    real first_step;
    real max_step;
    real growth;
    real tolerance; /* of one step's truncation error */
    real report_every;
    real newton_tolerance;
    real step_iterations; /* the most Newton iterations in one step */
    real max_iterations;  /* and in the whole run */
} time_settings;

/* One member's constants. */
typedef struct {
    fluid_settings fluid;
    slip_settings slip;
    real friction_factor;
    real mass_flux_friction; /* whether two phases rub with their mass flux */
    real wetness;            /* the least share of water in any reservoir's fluid */
    rock_settings rock;
    time_settings time;
} member_settings;

typedef struct {
    const well_model *model;
    const member_settings *settings;
} problem;

/* The control volume around a node. */
typedef struct {
    real volume;
    real potential; /* g z from the wellhead; zero if potential energy is off */
    real wall_length;
    real wall_radius;
    real rock_temperature;
    real depth;  /* measured */
    real lining; /* what film, casing and cement add to Ramey's function */
} cell;

enum { RINGS = 14 };

/* The casing, cement and rock around a cell, per metre. The first ring is at the wall. */
typedef struct {
    real perimeter;          /* of the bore */
    real capacity[RINGS];    /* J/m/K */
    real conductance[RINGS]; /* W/m/K, to the next ring or to undisturbed rock */
} ring_chain;

typedef struct {
    real excess[RINGS]; /* over the undisturbed temperature */
    real trend[RINGS];  /* its change in the last step */
} ring_heat;

/* The pipe along an edge. */
typedef struct {
    real area;
    real weight;      /* g (z_parent - z_child) */
    real laminar;     /* 8 L / r^2 */
    real turbulent;   /* L / (4 r) */
    real conduction;  /* area / L */
    real orientation; /* Shi's factor on the drift velocity */
    real length;
    real diameter;
    real relative_roughness;
} segment;

/* At rated speed its head is shutoff_head (1 - (flow / max_flow)^exponent). */
typedef struct {
    segment tubing;
    real shutoff_head;
    real max_flow; /* m3/s */
    real exponent;
} pump;

/* How many reals of a member's memory lie before the end of each part. The host writes the image
 * and reads the result back; a back end clears what lies between the image and `zeroed`. */
typedef struct {
    size_t result;
    size_t image;
    size_t zeroed;
    size_t all;
    size_t terms; /* apart from the rest, on the GPU alone */
} member_sizes;

/* Where a member stands. */
enum {
    MEMBER_IDLE,
    MEMBER_RUNNING,
    MEMBER_FINISHED,
    MEMBER_DEAD,
    MEMBER_DIVERGED,
    MEMBER_EXHAUSTED,
    MEMBER_OUT_OF_RANGE,
    MEMBER_IMPOSSIBLE, /* it has no state to start from */
    /* The rest end a steady run. */
    MEMBER_UNBALANCED, /* set rates that nothing takes up */
    MEMBER_UNDECIDED,
    MEMBER_UNSTABLE /* holds its pressure only when throttled */
};

/* What the host reads of a running member: the first fields of its memory. The record of its
 * latest accepted step follows, then a record for each feed, each gauge and each pump. */
typedef struct {
    real state;
    real recorded; /* whether the last round accepted a step */
} member_status;

/* A wellhead that passes less has no flow to describe, kg/s. */
#define LEAST_HEAD_RATE 1e-6

typedef struct {
    real time;
    real pressure;
    real rate;
    real temperature;
    real enthalpy;
    real saturation;
    real gas_volume;
    real iterations;
    real mach_number;
    real ncg_fraction; /* these two of the flow */
    real salt_fraction;
    real halite_depth; /* the deepest at which brine has passed saturation, or minus infinity */
} step_record;

typedef struct {
    real pressure;
    real rate;
} feed_record;

typedef struct {
    real pressure;
    real temperature;
    real saturation;
} gauge_record;

typedef struct {
    real variables[8]; /* at its intake, as far as the fluid has them */
    real submergence;  /* the height of the liquid above that, without its gas */
} pump_record;

/* Of the four together. */
#define WELL_RECORD_REALS(model)                                                                   \
    (REALS(step_record) + (model)->feeds * REALS(feed_record) +                                    \
     (model)->gauges * REALS(gauge_record) + (model)->pumps * REALS(pump_record))

/* In a steady run, this follows those records, and then an answer for each point. */
typedef struct {
    real state; /* of a curve's search for it; MEMBER_UNSTABLE where a dead well's is too high */
    real pressure;
    real rate;
    real solved; /* 1, or else it is the marches' estimate */
} steady_peak;

/* All NaN for a point above a curve's peak. */
typedef struct {
    real state;
    step_record record;
    feed_record feed; /* the first */
    real flash_depth;
    real mesh_error;
    real second_rate;
    real drowning_rate; /* past which the well loses flow as it is opened to its limit */
    real mass_error;
    real energy_error;
    real steps;
    real failed_steps;
    real iterations;
} steady_answer;

#endif
