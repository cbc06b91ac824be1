/* A case with its inputs found, read and checked. It does not change during a run. */
#ifndef DW_MODEL_SPEC_H
#define DW_MODEL_SPEC_H

#include "model/design.h"
#include "model/document.h"
#include "model/fluid.h"
#include "model/grid_plan.h"
#include "model/log.h"
#include "model/mesh_plan.h"
#include "model/observation.h"
#include "model/schema.h"
#include "model/survey.h"

typedef struct {
    int slot;  /* of its first value */
    int owner; /* a casing's branch, or a change's feed */
    const char *name;
    const char *path;
    const entry *at;
} item;

/* What one value is. */
typedef struct {
    const input *in; /* NULL if no input fills it */
    int item;
    const entry *origin;     /* NULL if the case does not give it */
    const struct spec *well; /* NULL unless it is a value of a well in a reservoir */
} slot;

typedef struct spec {
    arena memory;
    const char *title;
    const fluid_traits *fluid;
    int slot_count;
    slot *slots;
    double *values;
    double *completed; /* with the defaults that follow from other inputs */
    int count[SECTIONS];
    item *items[SECTIONS];
    survey *surveys; /* [branches]; empty for a straight branch */
    measured_log log;
    observation *observations; /* [count[OBSERVATIONS]] */
    int supplier; /* the feed that makes up the wellhead's readings, if there are any */
    design members;
    mesh_plan mesh;
    well_model model;
    const double *point_values; /* [model.points] of a curve or a table, or NULL */
    buffer notes;               /* lines on how it was understood */
    buffer warnings;            /* lines on what may have been meant otherwise */
    buffer phases;              /* of the feeds, as comments */
    buffer files;               /* the paths of those that were read, each with its terminator */

    /* A case with a reservoir, which may have no wells. Of its model, only the count of nodes is
     * set: that of all wells. */
    reservoir_plan *reservoir;
    int well_count;
    struct spec *wells;

    /* A well in a reservoir. */
    struct spec *host;
    const char *name;
    const char *path; /* "well", or "wells.NAME" */
    int offset;       /* of its values among the host's */
    coupled_well link;
} spec;

/* A case without a reservoir is its own one well. */
static inline int wells_in(const spec *s) { return s->reservoir ? s->well_count : 1; }
static inline const spec *well_at(const spec *s, int k) { return s->reservoir ? &s->wells[k] : s; }

/* A run that keeps profiles has a gauge at every node, after the case's own. */
static inline bool keeps_profiles(const spec *well) {
    return well->model.gauges > well->count[GAUGES];
}

/* Whether an input belongs to this spec, and not to its host or its wells. */
bool spec_owns(const spec *s, const input *in);

static inline bool is_closure(const spec *s, const varied_input *varied) {
    return (s->slots[varied->slot].in->flags & CLOSURE) && varied->follows.kind == LAW_VALUES;
}

/* The values of the case itself, or of one member. */
typedef struct case_values {
    const spec *spec;
    double *values;
    bool drawn; /* messages then cite no line of the case */
} case_values;

static inline case_values values_of(const spec *s) { return (case_values){s, s->values, false}; }

case_values well_values(const case_values *v, int k);
case_values host_values(const case_values *v);

/* Copies the inputs that all wells have in common, such as the time, to each. */
void share_with_wells(const case_values *v);

static inline void *item_values(const case_values *v, section s, int k) {
    return v->values + v->spec->items[s][k].slot;
}

static inline root_inputs *top_of(const case_values *v) { return item_values(v, ROOT, 0); }
static inline branch_inputs *branch_of(const case_values *v, int k) {
    return item_values(v, BRANCHES, k);
}
static inline double branch_end(const branch_inputs *b) { return b->start + b->length; }
static inline feed_inputs *feed_of(const case_values *v, int k) { return item_values(v, FEEDS, k); }
static inline gauge_inputs *gauge_of(const case_values *v, int k) {
    return item_values(v, GAUGES, k);
}
static inline int slot_of(const case_values *v, const double *field) {
    return (int)(field - v->values);
}
static inline bool is_surveyed(const branch_inputs *b) {
    return given(b->survey) || given(b->path);
}
/* `time.end: steady` asks for a well's steady state, or for a reservoir's natural one. */
static inline bool is_endless(const case_values *v) { return top_of(v)->time.end == INFINITY; }
static inline bool is_steady_run(const case_values *v) {
    return is_endless(v) && !v->spec->reservoir;
}
static inline bool starts_natural(const case_values *v) {
    return !is_endless(v) && top_of(v)->reservoir.start.state == START_NATURAL;
}
static inline bool has_readings(const case_values *v) {
    const flowing_inputs *at = &top_of(v)->flowing;
    return given(at->pressure) || given(at->rate) || given(at->enthalpy);
}
static inline bool has_plant(const spec *s) {
    const case_values v = values_of(s);
    return given(top_of(&v)->surface.plant);
}
static inline bool has_surface(const spec *s) {
    const case_values v = values_of(s);
    const surface_inputs *in = &top_of(&v)->surface;
    return has_plant(s) || given(in->separator_pressure) || given(in->silica);
}
static inline bool starts_steady(const case_values *v) {
    return !is_steady_run(v) && top_of(v)->initial.state == START_STEADY;
}

typedef struct {
    char text[512];
} path_text;

path_text slot_path(const spec *s, int index);

/* The input that a dotted path would name in some case, or NULL with the nearest in the error. */
const input *input_at(const char *named, dw_error *error);

/* Finds the value that a dotted path names in this case. */
dw_status slot_find(const spec *s, const char *path, int *index, dw_error *error);

/* Puts the input's place in the case, and its path, in front of the message. */
void input_locate(const case_values *v, const double *field, dw_error *error);

#define REFUSE_INPUT(v, field, error, ...)                                                         \
    (error_set(error, __VA_ARGS__), input_locate(v, field, error), DW_ERROR_INPUT)

/* The item of this name, in any letter case, or -1. */
int item_named(const spec *s, section kind, const char *name);

/* Whether a test was recorded by one of a reservoir's own gauges. */
static inline bool is_in_rock(const spec *s, const observation *test) {
    const int gauge = test->gauge && !test->well ? item_named(s, ROCK_GAUGES, test->gauge) : -1;
    return gauge >= 0 && strcmp(s->items[ROCK_GAUGES][gauge].name, test->gauge) == 0;
}

/* The branch whose end is furthest along the hole, of a well with completed values. */
int furthest_branch(const spec *well);

void spec_free(spec *s);

/* layout/well.h gives a well's record, and layout/reservoir.h that of a member with a reservoir. */
size_t record_size(const spec *s);

#endif
