/* The wells of a case with a reservoir. Each is a spec of its own, whose values lie among its
 * host's, so that one design draws them all. */
#include "base/text.h"
#include "input/read.h"

#include <strings.h>

enum { MOST_WELLS = 500 };

/* The host takes over the well's values, and answers for its inputs. */
static dw_status adopt(spec *s, spec *well, dw_error *error) {
    const size_t used = (size_t)s->slot_count;
    const size_t wanted = used + (size_t)well->slot_count;
    s->slots = arena_grow(&s->memory, s->slots, used, wanted, sizeof(slot));
    s->values = arena_grow(&s->memory, s->values, used, wanted, sizeof(double));
    if (!s->slots || !s->values) return OUT_OF_MEMORY(error);
    well->offset = s->slot_count;
    for (int k = 0; k < well->slot_count; k++) {
        slot *place = &s->slots[s->slot_count];
        if (well->slots[k].in && spec_owns(well, well->slots[k].in)) *place = well->slots[k];
        place->well = well;
        s->values[s->slot_count++] = well->values[k];
    }
    return DW_OK;
}

static dw_status add_well(spec *s, const entry *e, bool named, dw_error *error) {
    spec *well = &s->wells[s->well_count++];
    *well = (spec){.host = s,
                   .name = e->key,
                   .path = named ? arena_format(&s->memory, "wells.%s", e->key) : "well"};
    if (!well->path) return OUT_OF_MEMORY(error);
    TRY(check_name(e, well->path, error));
    TRY(spec_collect_well(well, e, error));
    return adopt(s, well, error);
}

static dw_status find_wells(const entry *document, const entry **one, const entry **several,
                            dw_error *error) {
    *one = entry_child(document, "well");
    *several = entry_child(document, "wells");
    if (*one && *several)
        return REFUSE_ENTRY(*several, "wells", error,
                            "cannot be given with well; keep one of them");
    if (*several && ((*several)->kind != ENTRY_MAP || (*several)->count > MOST_WELLS))
        return REFUSE_ENTRY(*several, "wells", error,
                            "must be a map with a name for each of at most %d wells", MOST_WELLS);
    return DW_OK;
}

dw_status spec_collect_wells(spec *s, dw_error *error) {
    const entry *document = s->items[ROOT][0].at;
    const entry *one = NULL;
    const entry *several = NULL;
    TRY(find_wells(document, &one, &several, error));
    for (slot *place = s->slots; place < s->slots + s->slot_count; place++)
        if (place->in && !spec_owns(s, place->in)) place->in = NULL;
    s->wells = ARENA_NEW(&s->memory, spec, several ? several->count : 1);
    if (!s->wells) return OUT_OF_MEMORY(error);
    const case_values v = values_of(s);
    if (is_endless(&v)) {
        if (one || several)
            buffer_add(&s->notes,
                       "the wells are left out, as time.end: steady asks for the natural state\n");
        return DW_OK;
    }
    if (one) TRY(add_well(s, one, false, error));
    for (const entry *e = several ? several->first : NULL; e; e = e->next)
        if (e->kind != ENTRY_NULL) TRY(add_well(s, e, true, error));
    for (spec *well = s->wells; well < s->wells + s->well_count; well++)
        well->values = s->values + well->offset;
    if (s->well_count + s->count[SOURCES] + s->count[BOUNDARIES] + s->count[ROCK_GAUGES] > 0)
        return DW_OK;
    return REFUSE_ENTRY(
        document, "wells", error,
        "is missing; a reservoir needs at least one, or a source, a boundary or a gauge");
}
