/* Reads a document, and settles what follows from which inputs it gives. */
#include "input/read.h"
#include "base/text.h"
#include "input/design.h"
#include "input/doubts.h"

#include <stdio.h>
#include <strings.h>

static bool is_lost_on_single(const case_values *v, const input *in) {
    return (in->flags & SEGMENTS) && v->spec->host && top_of(v)->model == WELL_SINGLE_UNKNOWN;
}

static bool is_lost_on_readings(const case_values *v, const input *in) {
    return has_readings(v) && starts_with(in->path, "well.head.") &&
           !starts_with(in->path, "well.head.flowing.");
}

static bool is_varied(const case_values *v, const double *field) {
    return design_varies(&host_values(v).spec->members, v->spec->offset + slot_of(v, field));
}

bool input_applies(const case_values *v, const input *in) {
    const root_inputs *top = top_of(v);
    const char *fluid = v->spec->fluid->name;
    const bool mixture = v->spec->fluid->components > 1;
    const bool salty = v->spec->fluid->has_salt;
    const bool transient = !is_endless(v);
    const bool coupled = v->spec->reservoir || v->spec->host;
    const bool holds[CONDITIONS] = {
        [ALWAYS] = true,
        [IF_ANALYTIC] = strcmp(fluid, "water-analytic") == 0,
        [IF_IMMISCIBLE] = strcmp(fluid, "immiscible") == 0,
        [IF_MIXTURE] = mixture,
        [IF_CONSTANT_FRICTION] = top->friction.model == FRICTION_CONSTANT,
        [IF_COLEBROOK] = top->friction.model == FRICTION_COLEBROOK,
        [IF_SLIP] = top->slip.model != SLIP_NONE || is_varied(v, &top->slip.model),
        [IF_ROCK] = top->physics.heat_loss == 1,
        [IF_RADIAL] = top->physics.heat_loss == 1 && top->rock.model == ROCK_RADIAL,
        [IF_TRANSIENT] = transient,
        [IF_TRANSIENT_MIXTURE] = transient && mixture,
        [IF_ACCURATE_STEPS] = transient && !given(top->time.growth),
        [IF_RESERVOIR] = coupled,
        [IF_RESERVOIR_MIXTURE] = coupled && mixture,
        [IF_BRINE] = salty,
        [IF_TRANSIENT_BRINE] = transient && salty,
        [IF_RESERVOIR_BRINE] = coupled && salty,
        [IF_PLANT] = given(top->surface.plant),
        [IF_FLASH_PLANT] = top->surface.plant == SINGLE_FLASH,
        [IF_BINARY_PLANT] = top->surface.plant == BINARY_PLANT,
    };
    return holds[in->applies] && !is_lost_on_single(v, in) && !is_lost_on_readings(v, in);
}

const char *when_it_applies(const case_values *v, const input *in) {
    if (is_lost_on_single(v, in)) return "in a multi-segment well";
    return is_lost_on_readings(v, in) ? "without well.head.flowing" : condition_words(in->applies);
}

dw_status refuse_missing(const case_values *v, const double *field, dw_error *error) {
    buffer allowed = {0};
    input_describe_limits(v->spec->slots[slot_of(v, field)].in, &allowed);
    const dw_status status =
        REFUSE_INPUT(v, field, error, "is missing; it takes %s", buffer_text(&allowed));
    buffer_free(&allowed);
    return status;
}

static dw_status fill_fallbacks(spec *s, dw_error *error) {
    for (int k = 0; k < s->slot_count; k++) {
        const input *in = s->slots[k].in;
        if (in && in->fallback && !given(s->values[k]))
            TRY(input_read(in, in->fallback, &s->values[k], error));
    }
    return DW_OK;
}

/* Settles the choices that follow from which inputs are given. */
static dw_status infer_choices(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    root_inputs *top = top_of(&v);
    top->friction.model = given_or(
        top->friction.model, given(top->friction.factor) ? FRICTION_CONSTANT : FRICTION_COLEBROOK);
    const bool rock = given(top->rock.profile.temperature) || s->count[ROCK_POINTS] > 0;
    if (!rock && (top->physics.heat_loss == 1 ||
                  entry_child(entry_at(s->items[ROOT][0].at, s->path), "rock")))
        return REFUSE_INPUT(&v, &top->rock.profile.temperature, error,
                            "is missing, and heat loss to the rock needs it");
    top->physics.heat_loss = given_or(top->physics.heat_loss, rock);
    return DW_OK;
}

static dw_status link_branch(spec *s, int index, dw_error *error) {
    const case_values v = values_of(s);
    const char *name = s->slots[index].origin->text;
    suggestion nearest = suggestion_for(name);
    for (int k = 0; k < s->count[BRANCHES]; k++) {
        const char *known = s->items[BRANCHES][k].name;
        s->values[index] = k;
        if (strcasecmp(known, name) == 0) return DW_OK;
        suggestion_offer(&nearest, known, strlen(known));
    }
    if (!suggestion_is_close(&nearest))
        return REFUSE_INPUT(&v, &s->values[index], error, "there is no branch '%.64s'", name);
    return REFUSE_INPUT(&v, &s->values[index], error,
                        "there is no branch '%.64s'; did you mean '%s'?", name, nearest.best);
}

static dw_status take_only_branch(const case_values *v, double *branch, dw_error *error) {
    if (!given(*branch) && v->spec->count[BRANCHES] > 1) return refuse_missing(v, branch, error);
    *branch = given_or(*branch, 0);
    return DW_OK;
}

static dw_status link_names(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    path_text path;
    snprintf(path.text, sizeof path.text, "%s.branches", s->path);
    if (s->count[BRANCHES] == 0)
        return REFUSE_ENTRY(s->items[ROOT][0].at, path.text, error,
                            "is missing; a well needs at least one branch");
    for (int k = 0; k < s->slot_count; k++)
        if (s->slots[k].origin && s->slots[k].in->kind == BRANCH_NAME)
            TRY(link_branch(s, k, error));
    TRY(spec_settle_readings(s, error));
    for (int f = 0; f < s->count[FEEDS]; f++)
        TRY(take_only_branch(&v, &feed_of(&v, f)->branch, error));
    for (int g = 0; g < s->count[GAUGES]; g++)
        TRY(take_only_branch(&v, &gauge_of(&v, g)->branch, error));
    return DW_OK;
}

static dw_status check_use(spec *s, int index, dw_error *error) {
    const case_values v = values_of(s);
    const input *in = s->slots[index].in;
    const double *field = &s->values[index];
    if (input_applies(&v, in))
        return (in->flags & REQUIRED) && !given(*field) ? refuse_missing(&v, field, error) : DW_OK;
    const char *when = when_it_applies(&v, in);
    if (is_varied(&v, field))
        return REFUSE_INPUT(&v, field, error, "is varied, but has an effect only %s", when);
    if (!s->slots[index].origin) return DW_OK;
    /* To run without gas that the case asks for would be to answer another question. */
    const bool needs_gas = in->applies == IF_MIXTURE || in->applies == IF_RESERVOIR_MIXTURE ||
                           (in->applies == IF_TRANSIENT_MIXTURE && !is_steady_run(&v));
    if (needs_gas && *field > 0)
        return REFUSE_INPUT(
            &v, field, error,
            "needs a fluid with a gas component; set fluid.model to water-co2, water-air or brine");
    if (ends_with(in->path, "salt_fraction") && *field > 0 && !s->fluid->has_salt)
        return REFUSE_INPUT(&v, field, error, "needs a fluid with salt; set fluid.model to brine");
    if (in->applies == IF_RESERVOIR && !s->host)
        return REFUSE_INPUT(&v, field, error, "needs a reservoir");
    buffer_printf(&s->notes, "%s is ignored: it has an effect only %s\n", slot_path(s, index).text,
                  when);
    return DW_OK;
}

static dw_status check_uses(spec *s, dw_error *error) {
    for (int k = 0; k < s->slot_count; k++)
        if (s->slots[k].in && !s->slots[k].well && spec_owns(s, s->slots[k].in))
            TRY(check_use(s, k, error));
    return DW_OK;
}

/* A change that takes time has an event at each end. */
static int count_events(const case_values *v) {
    const spec *s = v->spec;
    const int *of_host = host_values(v).spec->count;
    int count = 1 + given(top_of(v)->head.over) + of_host[REPORT_TIMES] + of_host[SOURCE_CHANGES];
    for (int k = 0; k < s->count[CHANGES]; k++)
        count += 1 + given(((const head_inputs *)item_values(v, CHANGES, k))->over);
    for (int k = 0; k < s->count[FEED_CHANGES]; k++)
        count += 1 + given(((const feed_change_inputs *)item_values(v, FEED_CHANGES, k))->over);
    return count;
}

static void fill_model(spec *s) {
    const case_values v = values_of(s);
    const root_inputs *top = top_of(&v);
    well_model *m = &s->model;
    m->feeds = s->count[FEEDS];
    m->feed_changes = s->count[FEED_CHANGES];
    m->events = is_steady_run(&v) ? 1 : count_events(&v);
    m->saturation_law = (int)top->fluid.saturation_law;
    m->friction = (int)top->friction.model;
    m->stepping = given(top->time.growth) ? STEPS_GROWING : STEPS_ACCURATE;
    if (is_steady_run(&v)) m->stepping = STEPS_TO_STEADY;
    m->points = is_steady_run(&v);
    m->kinetic_energy = (int)top->physics.kinetic_energy;
    m->acceleration = (int)top->physics.acceleration;
    s->link.single_unknown = s->host && top->model == WELL_SINGLE_UNKNOWN;
    m->heat_loss = top->physics.heat_loss == 1 && !s->link.single_unknown;
    m->has_rings = m->heat_loss && top->rock.model == ROCK_RADIAL && !is_steady_run(&v);
}

/* A well in a reservoir starts with the reservoir's gas, unless it says otherwise. */
static void inherit_gas(const spec *well) {
    const case_values v = values_of(well);
    double *own = &top_of(&v)->initial.ncg_fraction;
    if (well->host && well->fluid->components > 1 && !well->slots[slot_of(&v, own)].origin &&
        !is_varied(&v, own))
        *own = NAN;
}

static dw_status resolve_well(spec *well, dw_error *error) {
    TRY(infer_choices(well, error));
    TRY(link_names(well, error));
    TRY(check_uses(well, error));
    TRY(spec_read_files(well, error));
    warn_of_bare_numbers(well);
    inherit_gas(well);
    fill_model(well);
    return DW_OK;
}

static dw_status resolve_wells(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    s->fluid = fluid_at((int)top_of(&v)->fluid.model);
    if (!s->reservoir) return resolve_well(s, error);
    TRY(check_uses(s, error));
    TRY(spec_read_rock_files(s, error));
    warn_of_bare_numbers(s);
    share_with_wells(&v);
    for (spec *well = s->wells; well < s->wells + s->well_count; well++) {
        well->fluid = s->fluid;
        TRY(resolve_well(well, error));
        buffer_add(&s->notes, buffer_text(&well->notes));
        buffer_add(&s->warnings, buffer_text(&well->warnings));
    }
    return DW_OK;
}

dw_status spec_read(spec *s, const entry *document, const sample_set *samples, dw_error *error) {
    *s = (spec){.path = "well"};
    TRY(spec_collect(s, document, error));
    const entry *title = entry_child(document, "title");
    s->title = title ? title->text : "";
    if (title && title->comment)
        buffer_printf(&s->warnings,
                      "the title is '%s', as a # after a space starts a comment. For '%s %s', put "
                      "it in quotes\n",
                      title->text, title->text, title->comment);
    TRY(fill_fallbacks(s, error));
    TRY(design_resolve(s, samples, error));
    TRY(resolve_wells(s, error));
    return spec_read_observations(s, error);
}
