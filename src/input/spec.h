/* A case with its inputs found, read and checked. It does not change during a run. */
#ifndef DW_INPUT_SPEC_H
#define DW_INPUT_SPEC_H

#include "input/document.h"
#include "input/log_file.h"
#include "input/schema.h"
#include "mesh/plan.h"
#include "mesh/survey.h"
#include "reservoir/grid.h"
#include "sampling/design.h"

typedef struct {
    int slot;  /* of its first value */
    int owner; /* a casing's branch */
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
    const struct fluid_host *fluid;
    int slot_count;
    slot *slots;
    double *values;
    double *completed; /* with the defaults that follow from other inputs */
    int count[SECTIONS];
    item *items[SECTIONS];
    survey *surveys; /* [branches]; empty for a straight branch */
    measured_log log;
    design members;
    mesh_plan mesh;
    well_model model;
    const double *point_values; /* [model.points] of a curve or a table, or NULL */
    buffer notes;

    /* A case with a reservoir. Of its model, only the count of nodes is set: that of all wells. */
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

/* Whether an input belongs to this spec, and not to its host or its wells. */
bool spec_owns(const spec *s, const input *in);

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
static inline feed_inputs *feed_of(const case_values *v, int k) { return item_values(v, FEEDS, k); }
static inline int slot_of(const case_values *v, const double *field) {
    return (int)(field - v->values);
}
static inline bool is_steady_run(const case_values *v) { return top_of(v)->time.end == INFINITY; }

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

bool input_applies(const case_values *v, const input *in);

/* Fills the items and the values that the document gives. */
dw_status spec_collect(spec *s, const entry *document, dw_error *error);

dw_status spec_collect_wells(spec *s, dw_error *error);
dw_status spec_collect_well(spec *well, const entry *e, dw_error *error);

/* Refuses a key that cannot be the name of an item. */
dw_status check_name(const entry *e, const char *path, dw_error *error);

/* The path of the file that an input names, or NULL if memory is short. */
const char *spec_file_path(spec *s, const char *name);

/* Reads the branches' surveys, and notes how each was understood. */
dw_status spec_read_surveys(spec *s, dw_error *error);

/* Resolves a whole case. `samples` may be NULL. Call spec_free whether or not this succeeds. */
dw_status spec_resolve(spec *s, const entry *document, const sample_set *samples, dw_error *error);

void spec_free(spec *s);

/* Checks the inputs against each other, then fills the defaults that follow from other inputs. */
dw_status values_complete(const case_values *v, dw_error *error);

dw_status check_branches(const case_values *v, dw_error *error);
dw_status check_feeds(const case_values *v, dw_error *error);
dw_status check_head(const case_values *v, dw_error *error);
dw_status check_reservoir(const case_values *v, dw_error *error);
dw_status check_open_hole(const case_values *v, dw_error *error);

/* Refuses the first input if both are given. */
dw_status exclude_inputs(const case_values *v, const double *field, const double *other,
                         dw_error *error);

/* Checks that a depth lies on a branch, and makes one within rounding of an end that end. */
dw_status place_on_branch(const case_values *v, double *depth, int k, dw_error *error);

/* Writes text as a YAML scalar. */
void yaml_write_text(const char *text, buffer *out);

void spec_describe(const spec *s, buffer *out);

#endif
