#include "model/spec.h"

#include <strings.h>

bool spec_owns(const spec *s, const input *in) {
    const bool of_well = strncmp(in->path, "well.", strlen("well.")) == 0;
    return s->host ? of_well : !s->reservoir || !of_well;
}

case_values well_values(const case_values *v, int k) {
    const spec *well = well_at(v->spec, k);
    return (case_values){well, v->values + well->offset, v->drawn};
}

case_values host_values(const case_values *v) {
    const spec *s = v->spec;
    return (case_values){s->host ? s->host : s, v->values - s->offset, v->drawn};
}

void share_with_wells(const case_values *v) {
    for (int k = 0; k < v->spec->well_count; k++)
        for (int index = 0; index < section_size(ROOT); index++)
            if (v->spec->slots[index].in) well_values(v, k).values[index] = v->values[index];
}

size_t record_size(const spec *s) {
    if (s->reservoir) return s->reservoir->model.record_reals;
    return (size_t)WELL_RECORD_REALS(&s->model);
}

int item_named(const spec *s, section kind, const char *name) {
    for (int k = 0; k < s->count[kind]; k++)
        if (strcasecmp(s->items[kind][k].name, name) == 0) return k;
    return -1;
}

int furthest_branch(const spec *well) {
    const case_values v = {well, well->completed, false};
    int furthest = 0;
    for (int k = 1; k < well->count[BRANCHES]; k++)
        if (branch_end(branch_of(&v, k)) > branch_end(branch_of(&v, furthest))) furthest = k;
    return furthest;
}

void spec_free(spec *s) {
    for (int k = 0; k < s->well_count; k++) spec_free(&s->wells[k]);
    arena_free(&s->memory);
    buffer_free(&s->notes);
    buffer_free(&s->warnings);
    buffer_free(&s->phases);
    buffer_free(&s->files);
    *s = (spec){0};
}
