/* The start and the end of a member, compiled once for each fluid. */
#include "coupled/memory.h"
#include "member/fluid/parts.h"

static dw_status prepare(member_builder *builder, dw_error *error) {
    return builder->wells ? prepare_coupled(builder, error) : prepare_well(builder, error);
}

static void finish(const member_builder *builder, const double *result, member_summary *summaries,
                   profile_point *profile) {
    if (builder->wells) {
        finish_coupled(builder, result, summaries, profile);
        return;
    }
    const batch b = place_batch(&builder->spec->model, (double *)result);
    if (b.model->stepping == STEPS_TO_STEADY) {
        finish_steady(builder, &b, summaries, profile);
        return;
    }
    accounts a = {0};
    finish_well(builder, &b, &a, summaries, profile);
    close_accounts(&a, summaries);
}

const fluid_host JOIN(host, DW_FLUID) = {.measure_coupled = measure_coupled,
                                         .prepare = prepare,
                                         .finish = finish,
                                         .describe_rock = rock_point_at,
                                         .feed_enthalpy = enthalpy_of_feed,
                                         .describe_pump = pump_of_well,
                                         .reach_surface = surface_of_well};
