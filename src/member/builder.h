/* Turns a member's number into the memory image that a back end starts from. One per thread. */
#ifndef DW_MEMBER_BUILDER_H
#define DW_MEMBER_BUILDER_H

#include "layout/start.h"
#include "member/fluid_host.h"
#include "member/schedule.h"
#include "mesh/wall.h"

typedef struct member_builder {
    arena memory;
    const spec *spec;
    double *draws; /* [varied inputs] */
    case_values values;
    member_settings settings;
    geometry shape;
    timed_event *events; /* [events], in order */
    double *image;
    start_recipe *recipe;
    const struct steady_copy *steady; /* solved for this member, if it starts from that */
    bool checks_feeds;
    bool defers;      /* the set-up, to a GPU */
    bool traces_only; /* whether a profile may leave out what its fluid is made of */
    buffer *phases;   /* if not NULL, these two take what is to be said of the feeds */
    buffer *warnings;
    /* With a reservoir, these hold all but the values and the image, of which each has a part. */
    struct member_builder *wells;
    const coupled_model *rock; /* that the image is of */
    double *rock_weights;      /* [volumes], both as scratch */
    int *rock_list;
    const double *natural; /* the memory of this member's natural state, if it starts from that */
    /* What the last member left behind that the next can keep. */
    bool shape_varies;
    bool has_shape;
    bool has_stood;        /* any column */
    double start_pressure; /* of the initial state in the image; NaN if there is none */
} member_builder;

/* Call builder_free whether or not this succeeds. */
dw_status builder_create(member_builder *b, const spec *s, dw_error *error);

/* Draws a member, checks it and builds its geometry. DW_ERROR_INPUT says that it is impossible. */
dw_status builder_load(member_builder *b, uint64_t member, dw_error *error);

/* The same for the case's own values. */
dw_status builder_load_case(member_builder *b, dw_error *error);

/* For values that the caller has filled in and completed, with a geometry that it lends. */
void builder_take_shape(member_builder *b, const geometry *shape);

/* Writes the image of the loaded member. */
dw_status builder_prepare(member_builder *b, dw_error *error);

/* The same for a GPU, which is left the set-up where the recipe says so. */
dw_status builder_lay_out(member_builder *b, dw_error *error);

/* The same, having also flashed a steady run's reservoirs, which is otherwise left to the kernels.
 */
dw_status builder_check(member_builder *b, dw_error *error);

/* A view of the loaded member whose image, in `memory`, is of its rock alone on the way to its
 * natural state. It is not to be freed. */
member_builder builder_natural(const member_builder *b, double *memory);

/* Starts the memory of a member that runs by itself from the image. */
void builder_start_memory(const member_builder *b, double *memory);

static inline const member_builder *builder_well(const member_builder *b, int k) {
    return b->wells ? &b->wells[k] : b;
}

member_sizes member_sizes_of(const spec *s);

void builder_free(member_builder *b);

#endif
