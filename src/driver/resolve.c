/* From a document to a case that is ready to run. */
#include "driver/case.h"
#include "input/read.h"
#include "member/builder.h"
#include "mesh/grid.h"
#include "mesh/plan.h"
#include "mesh/routes.h"
#include "model/rules.h"

static dw_status plan_meshes(spec *s, dw_error *error) {
    for (int k = 0; k < wells_in(s); k++)
        TRY(mesh_order_branches(s->reservoir ? &s->wells[k] : s, error));
    s->completed = ARENA_NEW(&s->memory, double, s->slot_count);
    const case_values completed = {s, s->completed, false};
    if (!completed.values) return OUT_OF_MEMORY(error);
    memcpy(completed.values, s->values, (size_t)s->slot_count * sizeof(double));
    TRY(values_complete(&completed, error));
    if (!s->reservoir) {
        TRY(mesh_plan_nodes(s, &completed, error));
        return mesh_plan_routes(s, &completed, error);
    }
    TRY(reservoir_plan_rock(s, &completed, error));
    for (int k = 0; k < s->well_count; k++) {
        const case_values well = well_values(&completed, k);
        s->wells[k].completed = well.values;
        TRY(grid_complete_well(&s->wells[k], &well, error));
        TRY(mesh_plan_nodes(&s->wells[k], &well, error));
    }
    return reservoir_plan_wells(s, &completed, error);
}

/* Builds the case's own well, to find what only the geometry or the fluid can tell. */
static dw_status try_member(spec *s, dw_error *error) {
    member_builder builder;
    dw_status status = builder_create(&builder, s, error);
    for (int k = 0; status == DW_OK && k < wells_in(s); k++) {
        member_builder *well = builder.wells ? &builder.wells[k] : &builder;
        well->phases = &s->phases;
        well->warnings = &s->warnings;
    }
    if (status == DW_OK) status = builder_load_case(&builder, error);
    if (status == DW_OK) status = builder_check(&builder, error);
    builder_free(&builder);
    return status;
}

dw_status spec_resolve(spec *s, const entry *document, const sample_set *samples, dw_error *error) {
    TRY(spec_read(s, document, samples, error));
    TRY(plan_meshes(s, error));
    return try_member(s, error);
}
