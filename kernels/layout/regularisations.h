/* Where the scheme departs from the model's equations, or from its control of error, because it has
 * no usable solution otherwise. members.csv counts the accepted steps in which each acted. */
#ifndef DW_KERNELS_LAYOUT_REGULARISATIONS_H
#define DW_KERNELS_LAYOUT_REGULARISATIONS_H

#define REGULARISATION_COLUMNS(X)                                                                  \
    X(ARTIFICIAL_INERTIA, "steps_with_inertia")                                                    \
    X(CALMING, "steps_with_calming")                                                               \
    X(WALL_GUARD, "steps_with_wall_guard")                                                         \
    X(LOWERED_ORDER, "steps_of_lowered_order")                                                     \
    X(WAIVED_ERROR, "steps_past_tolerance")

#define REGULARISATION_CONSTANT(name, column) name,
enum { REGULARISATION_COLUMNS(REGULARISATION_CONSTANT) REGULARISATIONS };

/* ARTIFICIAL_INERTIA. The model leaves out the fluid's inertia, so a cell that floods or whose
 * steam collapses does so in no time, and a shorter step is no easier. Inertia therefore comes in
 * when Newton's method needs a step below both INERTIA_START and the first step, and stays until it
 * has faded out at steps of INERTIA_END. An incompressible column would answer it with any pressure
 * at all, and has none. */
#define INERTIA_START 0.1 /* s */
#define INERTIA_END 30.0

/* On its way to a steady state, a well that chugs or surges is damped by this many times as much.
 * That fades out at steps of UNDAMPED_STEP, and no state counts as steady before it has. */
#define DRIFT_DAMPING 1000.0
#define UNDAMPED_STEP 1e5

/* CALMING. In a standing column that boils, water that sinks by a cell is cold enough to collapse
 * the steam there, and so draws more after it. In equilibrium that takes about a second, and the
 * column chugs from cell to cell. So while a well delivers nothing, each step that Newton's method
 * fails adds to a drag on changes of velocity, in edges with both phases that flow slowly. At the
 * most it is a few times gravity over the speed at which bubbles rise, which outweighs the
 * collapse. It fades with each step, and an even flow does not feel it. */
#define LEAST_CALMING 0.1 /* 1/s */
#define MOST_CALMING 30.0
#define CALMING_GROWTH 4.0
#define CALMING_DECAY 0.9
#define CALMED_VELOCITY 1.0 /* m/s, at which half of it acts */

/* WALL_GUARD. Gas that is let down from 20 bar would cool to 120 K by itself. In a well it does
 * not, as the wall holds many times its heat, and passes that on within seconds. Ramey's law knows
 * nothing of this. So the wall warms gas that is about to freeze, through the film of a fast flow.
 * Pure vapour over a falling level is so kept within water's range, with room for Newton's
 * tolerance. */
#define FROST_TEMPERATURE 273.65
#define FROST_PRESSURE 5.0 /* Pa; the paper's boiling curve falls to nothing before it freezes */
#define FROST_FILM 2000.0  /* W/m2/K */

/* Likewise steam that a shut-in compresses twentyfold would pass 800 degC. The wall holds it just
 * within the fluids' range, and so firmly that the fastest compression cannot overshoot. */
#define SCORCH_TEMPERATURE 1072.5
#define SCORCH_FILM 2e6

/* LOWERED_ORDER. BDF2 starts a step from the trend of the last. A step moves towards Euler's as far
 * as it must so that this takes no more of a component or a phase than is left, and these shares
 * of a cell's mass and volume. It is Euler's where BDF2 would drain a wellhead that has closed. */
#define TRACE_OF_MASS 1e-7
#define TRACE_OF_VOLUME 1e-6

/* The error estimate needs three steps behind it, the first of which may hold a jump. Until then
 * the steps are Euler's, which cannot overshoot. Every run has these, so they are not counted. */
#define STEPS_BEFORE_ESTIMATE 3.0

/* WAIVED_ERROR. Steps this short are kept whatever their error: they straddle a jump. */
#define SHORTEST_ACCURATE_STEP 1e-3 /* s */

/* Nor does an error in mass or pressure shorten a step below this share of the time since the
 * wellhead or a feed last changed, times the root of the tolerance. That would only trace the jolt
 * of each cell as a front crosses it. */
#define SHORTEST_JOLTED_STEP 0.5

/* SURGES. A producer that asks for more than the rock gives may unload, die and refill every few
 * minutes, for years. Its steady flow at the set pressure is then unstable, but long steps keep it,
 * and it is near the mean of the surges. So if the run cannot afford them, the well is throttled to
 * the mean of the last SURGES. The throttle opens by a factor of e in SURGE_RELEASE times as long
 * as they took, by when the steps are long, and ten times more slowly each time that the surges
 * return. */
#define SURGES 2.0
#define SURGE_RELEASE 200.0

/* Newton's method may go to and fro across a kink, with the solution between. After so many
 * iterations each one doubles its tolerance, up to this factor. */
#define STRICT_ITERATIONS 4.0
#define MOST_LAXITY 16.0

/* HOVERING. A well may come to the brink of a quick change: it dies, or its steam collapses. Steps
 * that are too long to follow that have no solution, but one in two passes for solved, and the well
 * stays at the brink. So where this many steps of a reservoir have failed, and it gets nowhere, the
 * next are solved far more closely. They then shrink until they follow the change. */
#define HOVERING_FAILURES 16.0
#define STRICT_STEPS 32.0
#define HOVERING_STRICTNESS 1e3

#endif
