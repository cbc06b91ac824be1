/* How many members a design has. */
#include "input/design.h"

/* The case's own count is for its laws. One that overrides it takes the first rows of samples. */
static dw_status count_samples(const case_values *v, double *members, dw_error *error) {
    const sample_set *samples = v->spec->members.samples;
    const entry *origin = v->spec->slots[slot_of(v, members)].origin;
    if (!origin || origin->line > 0) *members = (double)samples->rows;
    if (*members <= (double)samples->rows) return DW_OK;
    return REFUSE_INPUT(v, members, error, "is %.0f, but %s has only %.0f rows", *members,
                        samples->header.source, (double)samples->rows);
}

static dw_status count_grid(const case_values *v, double *members, dw_error *error) {
    const design *d = &v->spec->members;
    double points = 1;
    for (int k = 0; k < d->factor_count; k++) {
        const varied_input *leader = &d->inputs[d->factors[k].leader];
        points *= leader->follows.points;
        if (points == 0)
            return REFUSE_INPUT(v, &top_of(v)->ensemble.design, error,
                                "a grid needs values or points for %s", leader->path);
    }
    if (given(*members) && *members != points)
        return REFUSE_INPUT(v, members, error,
                            "is %.0f, but the grid has %.0f points; leave it out", *members,
                            points);
    *members = points;
    if (points <= v->spec->slots[slot_of(v, members)].in->high) return DW_OK;
    return REFUSE_INPUT(v, members, error, "the grid has too many points: %.3g", points);
}

static dw_status count_draws(spec *s, const case_values *v, double *members, dw_error *error) {
    const design *d = &s->members;
    if (!given(*members))
        return REFUSE_INPUT(v, members, error, "is missing; say how many members to draw");
    for (int k = 0; k < d->count; k++)
        if (d->inputs[k].follows.points > 0 && d->inputs[k].follows.kind != LAW_VALUES)
            buffer_printf(&s->notes, "the points of %s are ignored: the design is not a grid\n",
                          d->inputs[k].path);
    const double block = d->factor_count + 2;
    if (d->kind != SALTELLI || fmod(*members, block) == 0) return DW_OK;
    *members = ceil(*members / block) * block;
    buffer_printf(&s->notes, "the saltelli design has blocks of %.0f, and so takes %.0f members\n",
                  block, *members);
    return DW_OK;
}

dw_status design_count_members(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    design *d = &s->members;
    double *members = &top_of(&v)->ensemble.members;
    if (d->samples) TRY(count_samples(&v, members, error));
    else if (d->count > 0 && d->kind == GRID) TRY(count_grid(&v, members, error));
    else if (d->count > 0) TRY(count_draws(s, &v, members, error));
    d->is_ensemble = given(*members);
    d->size = (uint64_t)given_or(*members, 1);
    return DW_OK;
}
