/* What the search for a steady state keeps for each member. search.h describes the method. */
#ifndef DW_KERNELS_ROUND_STEADY_MEMORY_H
#define DW_KERNELS_ROUND_STEADY_MEMORY_H

#include "linear/head.h"
#include "well/feed_fluid.h"

enum { MOST_SAMPLES = 128 };
enum { SURVEYED, SOLVED, SAMPLE_LISTS };

/* The fastest state that has held the limits when throttled, a curve's highest, and the fastest at
 * the limits. */
enum { HELD_STATE, PEAK_STATE, FOUND_STATE, KEPT_STATES };

enum { RISING, FALLING, WAYS };

/* What a member does next. */
#define STAGE_START 0.0
#define STAGE_SURVEY 1.0 /* marches on the coarse mesh */
#define STAGE_SEED 2.0   /* marches on the well's own mesh, for Newton's method to start from */
#define STAGE_STAND 3.0  /* is left at rest, as it is dead */
#define STAGE_SOLVE 4.0
#define STAGE_AUDIT 5.0
#define STAGE_FILL 6.0   /* is filled for a start-up */
#define STAGE_COLUMN 7.0 /* is closed, and seeded again as a column at rest */

/* What it is looking for. */
#define JOB_FLOW 0.0
#define JOB_PEAK 1.0   /* the maximum discharge pressure */
#define JOB_CLOSED 2.0 /* the state with no flow at the wellhead */

/* What holds the wellhead in a solve. */
#define HOLD_LIMITS 0.0       /* its limits, from the seed */
#define HOLD_RATE 1.0         /* a rate, to sample the curve */
#define HOLD_FINAL_LIMITS 2.0 /* its limits, from such a sample that holds them */
#define HOLD_NEXT_LIMITS 3.0  /* those of a curve's next point, from the last */
#define HOLD_START 4.0        /* its limits, in a start-up */
#define HOLD_EASED 5.0        /* a pressure, in time from a state that has been kept */

/* A point of the wellhead's curve. An injector's has all three signs turned, so that one search
 * serves both. The position rises as the well is throttled. */
typedef struct {
    real position;
    real rate;
    real pressure;
    real seep;    /* the least rate that counts if its stream is dry steam, or else zero */
    real thieves; /* how many feeds take fluid, in a march, */
    real flooded; /* and above how many feeds and junctions the gas is too fast to slip */
} sample;

/* A node of a march, with the pipe up to the next. */
typedef struct {
    segment pipe;
    real downstream_share; /* of the velocity in the pipe, which is zero in a single segment */
    real conductance;      /* to the rock, W/K */
    real rock_temperature;
} march_site;

typedef struct {
    flashed fluid;   /* all that enters the node, mixed */
    real pressure;   /* below zero by the length still to go, once the flow has none left */
    real rate;       /* up the edge above */
    real velocity;   /* in that edge */
    real gradient;   /* of the pressure in the edge below, */
    real steepening; /* its ratio to that before if it is near one, or else zero, */
    real area;       /* and that edge's */
    real saturation;
    real density;
    real viscosity;
    real volume[WAYS];            /* per kilogram of what leaves each way */
    real content[WAYS][UNKNOWNS]; /* its mass fractions and energy */
} march_node;

typedef struct {
    real of[UNKNOWNS];
} march_content;

typedef struct {
    march_content before;
    real change; /* in its energy */
} content_history;

/* A root in a bracket, which may still be open at either end. */
typedef struct {
    real at;
    real low;
    real high;
    real last; /* the trial before, and its residual */
    real last_residual;
    real slope;
    real trials;
} root_search;

/* The pressure at the start of a path, which a side branch's junction fixes. */
typedef struct {
    root_search pressure;
    real accepted; /* the residual with which the search ended, or infinity */
} path_state;

/* Positions are told apart to a share of their distance from an origin and `finest` more, or to the
 * share `coarsest` of themselves if that is less. */
typedef struct {
    real origin;
    real finest;
    real coarsest;
} spacing;

KERNEL real position_resolution(const spacing *steps, real position) {
    return lesser(3e-3 * magnitude(position - steps->origin) + steps->finest,
                  steps->coarsest * magnitude(position) + 1e-9);
}

/* A curve's pressure, or a table's enthalpy. */
typedef struct {
    real value;
} study_point;

/* What an audit adds to an edge's loss of pressure. */
typedef struct {
    real loss;
} edge_correction;

/* What a start-up fills the well with. */
#define START_DRY 0.0       /* steam */
#define START_FLOODED 1.0   /* water up to the top feed, and steam above */
#define START_BLOWN 2.0     /* the hottest reservoir's fluid */
#define START_BLOWN_DRY 3.0 /* steam, but it is followed as long as a blown well is */

/* How a start-up begins. There is none at a pressure of zero. */
typedef struct {
    real pressure;
    real filled_at; /* the wellhead's pressure at first */
    real kind;
    real throttle; /* the rate that the wellhead is kept below */
} start_plan;

/* A start-up that looks for a faster state; see steady/probes.h. */
typedef struct {
    real beyond; /* the best rate at the time, or zero */
    real gain;
    real kind;
} probe_plan;

typedef struct {
    head_limits limits; /* of the present point */
    real stage;
    real job;
    real hold;
    real point;     /* of the curve or table */
    real direction; /* 1, or -1 for an injector */
    real trickle;   /* the least rate that counts as flow */
    real seep;      /* and the least of dry steam, or zero */
    real wetness;   /* the least share of water in any reservoir's fluid */
    real index;     /* the sum of the feeds' */
    real ceiling;   /* a pressure that no flowing wellhead can hold */
    real counts[SAMPLE_LISTS];
    real rejected;      /* the rank from which no candidate holds the limits, or infinity */
    real doubtful;      /* whether this job has given up a solve, so that it cannot end in dead */
    real unflashed;     /* the furthest position whose march left the fluid's range */
    real is_marginal;   /* whether a dead well falls short by less than the mesh's error */
    real peak_error;    /* the part of that which the survey's mesh shares, at the solved peak */
    real rough;         /* the highest rate of a march that may be far off, or zero */
    real has_rough;     /* whether any has been, even one that did not reach the wellhead */
    real traced;        /* the lowest rate that a climb has solved, or infinity */
    real revisited;     /* the position of the last stretch that has been climbed from its end, */
    real revisits;      /* how many have been, */
    real has_holdups;   /* and whether that is called for even without start-ups */
    real most_held;     /* the highest pressure that a climb has solved */
    real traces;        /* whether a climb goes on past its hump, as the survey is no guide */
    real insulated;     /* whether the marches leave out the rock */
    real last_position; /* marched */
    real far_side;      /* the position from which a second survey comes, or infinity */
    sample seed;
    start_plan seed_start; /* that stands in for a seed */
    start_plan last_start; /* the last new one in this job */
    probe_plan probe;      /* the last in this job */
    real found_rate;       /* the highest of any state that has been kept at the limits, or zero */
    real returns;          /* to that state: one to open the well from it, and one more to stay */
    real found_falls;      /* whether its curve falls there */
    real slowest_found;    /* the lowest rate of any stable state at the limits, or infinity */
    real blows;            /* how often it has been started against a lower pressure */
    real is_hurried;       /* whether the job is ending on the best state that it has */
    real has_drowned;      /* whether the well has died as it was eased to its limit */
    real is_held_back;     /* whether its rate has then been limited to the brink's */
    real flowed_at;        /* the last iteration of a start-up with any flow */
    sample kept[KEPT_STATES];
    real resorts;    /* how far the job has come through its last resorts */
    real seed_shift; /* the least change in a seed's position that matters */
    real seed_rank;
    real seed_room;         /* how far the seed's hump clears the pressure limit */
    real seed_holds;        /* whether it does on the well's own mesh */
    real seed_is_unflashed; /* whether its march has left the fluid's range */
    real long_shot;         /* whether the survey has that hump well short of the limit */
    real seed_tries;
    real trial_rate;  /* of a climb that goes on from the seed again, or zero */
    real solved_rate; /* of the state from which a climb goes on, or zero after a seed */
    real aimed_rate;
    real retreats;
    real falls;       /* from its branch, as the well has been opened */
    real collapses;   /* of this climb */
    real steady_step; /* with which the last state was solved, s */
    real second_rate;
    real out_of_range; /* at the last step */
    real solve_iterations;
    real next_point;       /* with which a curve goes on once its earlier ones are revised */
    real has_looked_again; /* at the survey's humps, as its first places fell short */
    real peak_has_stalled; /* near a start-up's own state */
    real is_peak_unproven; /* whether the points above it are still to be searched */
    real known_peak;       /* a curve's, once it is solved; infinite before */
} steady_search;

#endif
