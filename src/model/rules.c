/* Rules between inputs, which hold for the case and for each member, and the defaults that follow
 * from other inputs. */
#include "model/rules.h"
#include "base/text.h"

#define MOST_STEPS 1e7

static dw_status check_slip(const case_values *v, dw_error *error) {
    const root_inputs *top = top_of(v);
    if (top->slip.model == SLIP_NONE) return DW_OK;
    const double most_onset = (2 - top->slip.profile) / top->slip.profile;
    const double least_kutateladze = 1.53 * top->slip.bubble_limit / top->slip.flooding_onset;
    if (top->slip.profile_onset >= most_onset)
        return REFUSE_INPUT(v, &top->slip.profile_onset, error,
                            "must be below (2 - A) / A = %s for the flux to be monotone",
                            SHOWN(most_onset));
    if (top->slip.flooding_onset <= top->slip.bubble_limit)
        return REFUSE_INPUT(v, &top->slip.flooding_onset, error, "must be above bubble_limit, %s",
                            SHOWN(top->slip.bubble_limit));
    if (top->slip.kutateladze < least_kutateladze)
        return REFUSE_INPUT(v, &top->slip.kutateladze, error,
                            "must be at least 1.53 a1 / a2 = %s for the flux to be monotone",
                            SHOWN(least_kutateladze));
    return DW_OK;
}

dw_status check_profile(const case_values *v, gradient_inputs *line, section points,
                        dw_error *error) {
    if (given(line->gradient) && !given(line->temperature))
        return REFUSE_INPUT(v, &line->gradient, error,
                            "needs a single temperature, at the %s, to start from",
                            v->spec->reservoir ? "datum" : "wellhead's level");
    if (given(line->temperature)) line->gradient = given_or(line->gradient, 0);
    for (int k = 1; k < v->spec->count[points]; k++) {
        const point_inputs *above = item_values(v, points, k - 1);
        const point_inputs *point = item_values(v, points, k);
        if (point->vertical_depth <= above->vertical_depth)
            return REFUSE_INPUT(v, &point->vertical_depth, error,
                                "must be deeper than the point before it, at %s m",
                                SHOWN(above->vertical_depth));
    }
    return DW_OK;
}

dw_status check_solutes(const case_values *v, double ncg_fraction, const double *salt_fraction,
                        dw_error *error) {
    if (!(*salt_fraction > 0 && ncg_fraction + *salt_fraction >= 1)) return DW_OK;
    return REFUSE_INPUT(v, salt_fraction, error, "and the gas's fraction, %s, leave no water",
                        SHOWN(ncg_fraction));
}

/* The salt of the water that would stand in a well. */
static double standing_salt(const case_values *v) {
    double salt = v->spec->host ? top_of(v)->reservoir.initial.salt_fraction : 0;
    for (int k = 0; k < v->spec->count[FEEDS] && !(salt > 0); k++)
        salt = feed_of(v, k)->salt_fraction;
    return salt;
}

/* Refuses what the well's own state leaves no room for. */
static dw_status check_start(const case_values *v, dw_error *error) {
    const root_inputs *top = top_of(v);
    const double *state = &top->initial.state;
    if (*state == START_COLUMN) return DW_OK;
    if (v->spec->host)
        return REFUSE_INPUT(
            v, state, error,
            "must be column in a reservoir, whose wells start at rest with their rock");
    if (given(top->initial.water_level))
        return REFUSE_INPUT(v, &top->initial.water_level, error,
                            "follows from the feeds, unless well.initial.state is column");
    if (*state == START_STATIC) return DW_OK;
    if (given(top->initial.head_pressure) || given(top->initial.profile.temperature) ||
        given(top->initial.profile.gradient) || v->spec->count[INITIAL_POINTS] > 0 ||
        top->initial.ncg_fraction > 0 || top->initial.salt_fraction > 0)
        return REFUSE_INPUT(
            v, state, error,
            "is steady, which fixes the whole state; give no other key of well.initial");
    if (top->head.opening < 1 || top->head.over > 0)
        return REFUSE_INPUT(v, state, error,
                            "is steady, which needs a wide open valve at time zero; throttle it by "
                            "max_rate, or in the schedule");
    return DW_OK;
}

/* What a well in a reservoir leaves out, it takes from there. */
static dw_status check_initial(const case_values *v, dw_error *error) {
    root_inputs *top = top_of(v);
    const int *count = v->spec->count;
    TRY(check_start(v, error));
    if (starts_steady(v)) return DW_OK;
    TRY(check_profile(v, &top->initial.profile, INITIAL_POINTS, error));
    top->initial.ncg_fraction =
        given_or(top->initial.ncg_fraction, top->reservoir.initial.ncg_fraction);
    top->initial.salt_fraction = given_or(top->initial.salt_fraction, standing_salt(v));
    TRY(check_solutes(v, top->initial.ncg_fraction, &top->initial.salt_fraction, error));
    if (v->spec->host) return DW_OK;
    if (!given(top->initial.profile.temperature) && !given(top->rock.profile.temperature) &&
        count[INITIAL_POINTS] + count[ROCK_POINTS] == 0)
        return REFUSE_INPUT(v, &top->initial.profile.temperature, error,
                            "is missing; give it, or well.rock.temperature, or time.end: steady");
    if (top->initial.state == START_COLUMN)
        top->initial.head_pressure = given_or(top->initial.head_pressure, top->head.min_pressure);
    return DW_OK;
}

static dw_status check_steps(const case_values *v, double *steps, dw_error *error) {
    root_inputs *top = top_of(v);
    const bool first_given = v->spec->slots[slot_of(v, &top->time.first_step)].origin != NULL;
    if (first_given && top->time.first_step > top->time.max_step)
        return REFUSE_INPUT(v, &top->time.first_step, error, "must be at most time.max_step, %s s",
                            SHOWN(top->time.max_step));
    top->time.max_step = given_or(
        top->time.max_step, fmax(top->time.end / 20, first_given ? top->time.first_step : 1e-6));
    top->time.first_step = fmin(top->time.first_step, top->time.max_step);
    const double *shortest = &top->time.max_step;
    if (top->time.growth == 1) shortest = &top->time.first_step;
    if (top->time.report_every < *shortest) shortest = &top->time.report_every;
    *steps = ceil(top->time.end / *shortest);
    if (*steps > MOST_STEPS)
        return REFUSE_INPUT(v, shortest, error, "calls for %s steps, but a run may have %.0f",
                            SHOWN(*steps), MOST_STEPS);
    if (top->time.growth > 1)
        *steps += ceil(fmin(log(top->time.max_step / top->time.first_step) / log(top->time.growth),
                            MOST_STEPS));
    return DW_OK;
}

static dw_status complete_well(const case_values *v, dw_error *error) {
    root_inputs *top = top_of(v);
    TRY(check_branches(v, error));
    TRY(check_feeds(v, error));
    TRY(check_gauges(v, error));
    TRY(check_head(v, error));
    TRY(check_slip(v, error));
    TRY(check_profile(v, &top->rock.profile, ROCK_POINTS, error));
    if (v->spec->host) TRY(check_open_hole(v, error));
    if (!is_steady_run(v)) TRY(check_initial(v, error));
    const bool steady = is_steady_run(v) || starts_steady(v);
    top->rock.elapsed = given_or(top->rock.elapsed, steady ? STEADY_ELAPSED : 0);
    if (steady && top->physics.heat_loss == 1 && top->rock.elapsed == 0)
        return REFUSE_INPUT(v, &top->rock.elapsed, error,
                            "must be above 0 in a steady run or start");
    return DW_OK;
}

dw_status values_complete(const case_values *v, dw_error *error) {
    root_inputs *top = top_of(v);
    const spec *s = v->spec;
    double steps = 0;
    if (top->fluid.density[GAS] >= top->fluid.density[LIQUID])
        return REFUSE_INPUT(v, &top->fluid.density[GAS], error,
                            "must be below the liquid's, %s kg/m3",
                            SHOWN(top->fluid.density[LIQUID]));
    if (s->reservoir) TRY(check_reservoir(v, error));
    TRY(check_surface(v, error));
    if (!is_endless(v)) TRY(check_steps(v, &steps, error));
    for (int k = 0; k < wells_in(s); k++) steps += 50 * (well_at(s, k)->model.events - 1);
    steps += 50 * s->count[SOURCE_CHANGES];
    top->solver.max_iterations =
        given_or(top->solver.max_iterations,
                 (is_steady_run(v) || s->reservoir ? MOST_STEADY_ITERATIONS : 5e5) + 20 * steps);
    share_with_wells(v);
    for (int k = 0; k < wells_in(s); k++) {
        const case_values well = well_values(v, k);
        TRY(complete_well(&well, error));
    }
    return DW_OK;
}
