/* Turns a member's number into the memory image that a back end starts from. One per thread. */
#ifndef DW_MEMBER_BUILDER_H
#define DW_MEMBER_BUILDER_H

#include "member/fluid_host.h"
#include "mesh/geometry.h"

/* A time to land on, and the wellhead's limits if they change there. */
typedef struct {
    double time;
    const head_inputs *limits;
} timed_event;

typedef struct member_builder {
    arena memory;
    const spec *spec;
    double *draws; /* [varied inputs] */
    case_values values;
    member_settings settings;
    geometry shape;
    timed_event *events; /* [events], in order */
    double *image;
    double *densities; /* [nodes], while the initial column is found */
    bool checks_feeds;
    buffer *phases; /* if not NULL, these two take what is to be said of the feeds */
    buffer *warnings;
    /* With a reservoir, these hold all but the values and the image, of which each has a part. */
    struct member_builder *wells;
    int anchor; /* the node of a well whose initial pressure the rock gives */
    double anchor_pressure;
    /* What the last member left behind that the next can keep. */
    bool shape_varies;
    bool has_shape;
    double start_pressure; /* of the initial state in the image; NaN if there is none */
} member_builder;

/* Call builder_free whether or not this succeeds. */
dw_status builder_create(member_builder *b, const spec *s, dw_error *error);

/* Draws a member, checks it and builds its geometry. DW_ERROR_INPUT says that it is impossible. */
dw_status builder_load(member_builder *b, uint64_t member, dw_error *error);

/* The same for the case's own values. */
dw_status builder_load_case(member_builder *b, dw_error *error);

/* Writes the image of the loaded member. */
dw_status builder_prepare(member_builder *b, dw_error *error);

/* The same, having also flashed a steady run's reservoirs, which is otherwise left to the kernels.
 */
dw_status builder_check(member_builder *b, dw_error *error);

static inline const member_builder *builder_well(const member_builder *b, int k) {
    return b->wells ? &b->wells[k] : b;
}

member_sizes member_sizes_of(const spec *s);

void builder_free(member_builder *b);

#endif
