/* Says what phase each feed brings, and warns if a few kelvin would change that. */
#include "member/fluid/parts.h"

#include <stdio.h>

#define NEAR_BOILING 5.0 /* K */

/* Far more than liquid or steam gains over twice that range, J/kg. */
#define BOILING_JUMP 3e5

static double enthalpy_at(const problem *pb, feed f, double T) {
    f.temperature = T;
    const variables x = complete_feed(pb, 0, true, &f);
    return is_covered(&x) ? f.inflow.content[ENERGY] : NAN;
}

static void warn_if_near_boiling(const member_builder *b, const problem *pb, const feed *f,
                                 const char *path) {
    double cold = f->temperature - NEAR_BOILING;
    double hot = f->temperature + NEAR_BOILING;
    const double low = enthalpy_at(pb, *f, cold);
    const double high = enthalpy_at(pb, *f, hot);
    if (!(high - low > BOILING_JUMP)) return;
    if (HAS_SALT && f->inflow.content[SALT] > 0) {
        buffer_printf(
            b->warnings,
            "%s boils at or near its temperature, where brine's enthalpy rises steeply: it is "
            "taken "
            "as %.0f kJ/kg, but 5 K less would give %.0f and 5 K more %.0f. If it boils, give its "
            "enthalpy or gas_saturation in place of the temperature\n",
            path, 1e-3 * enthalpy_at(pb, *f, f->temperature), 1e-3 * low, 1e-3 * high);
        return;
    }
    while (hot - cold > 1e-3)
        *(enthalpy_at(pb, *f, 0.5 * (cold + hot)) > 0.5 * (low + high) ? &hot : &cold) =
            0.5 * (cold + hot);
    buffer_printf(
        b->warnings,
        "%s is taken as %s: at %s bar it boils at %s degC, and it is %s K %s. Below that it "
        "is liquid, with about %.0f kJ/kg, and above it steam, with about %.0f. If it boils, give "
        "its enthalpy or gas_saturation in place of the temperature\n",
        path, f->temperature > hot ? "steam" : "liquid", SHOWN(1e-5 * f->pressure),
        number_rounded(hot - 273.15, 5).text, number_rounded(fabs(f->temperature - hot), 2).text,
        f->temperature > hot ? "hotter" : "colder", 1e-3 * low, 1e-3 * high);
}

static bool is_ever_shut(const case_values *v) {
    bool shut = top_of(v)->head.state == HEAD_SHUT;
    for (int k = 0; k < v->spec->count[CHANGES]; k++)
        shut |= ((const head_inputs *)item_values(v, CHANGES, k))->state == HEAD_SHUT;
    return shut;
}

static void warn_if_undrained(const member_builder *b, const char *path) {
    const well_model *model = &b->spec->model;
    if (!SOLVENT_BOILS || model->feeds > 1 || !model->heat_loss || !is_ever_shut(&b->values))
        return;
    buffer_printf(b->warnings,
                  "%s cannot drain condensate while it gives steam, as it is a single point. The "
                  "shut well will fill with water and lose its pressure, where a real zone drains. "
                  "Give the zone as two feeds, at its top and its bottom\n",
                  path);
}

static path_text feed_path(const member_builder *b, int number) {
    const spec *s = b->values.spec;
    path_text path;
    snprintf(path.text, sizeof path.text, "%.100s.feeds.%.100s", s->path,
             s->items[FEEDS][number].name);
    return path;
}

void describe_rate_feed(const member_builder *b, int number) {
    const feed_inputs *in = feed_of(&b->values, number);
    const bool liquid = in->rate > 0 || in->liquid_rate > 0;
    const bool gas = in->gas_rate > 0;
    const char *what =
        given(in->pump.delivery_pressure) ? "is a pump, which takes the well's liquid"
        : !liquid && !gas                 ? "brings nothing in"
        : has_readings(&b->values) && number == b->spec->supplier
            ? "supplies what the wellhead's readings call for"
        : given(in->enthalpy) ? "has the phases that its enthalpy gives at the well's pressure"
        : !gas                ? "is liquid, at a set rate"
        : liquid              ? "is liquid and gas, at set rates"
                              : "is gas, at a set rate";
    buffer_printf(b->phases, "# %s %s.\n", feed_path(b, number).text, what);
}

static bool is_supercritical(const variables *x) {
#if HAS_CRITICAL_POINT
    return x->value[PRESSURE] > CRITICAL_PRESSURE && x->value[TEMPERATURE] > CRITICAL_TEMPERATURE;
#else
    (void)x;
    return false;
#endif
}

static const char *phase_words(const variables *x) {
    const bool is_water = SOLVENT_BOILS && COMPONENTS == 1;
    if (is_supercritical(x)) return "supercritical";
    if (is_merged(x)) return "near its critical point";
    if (has_both(x)) return is_water ? "liquid and steam" : "liquid and gas";
    if (has_liquid(x)) return "liquid";
    return is_water ? "steam" : "gas";
}

void describe_feed(const member_builder *b, const problem *pb, int number, const feed *f) {
    const path_text path = feed_path(b, number);
    feed rock = *f;
    const variables x = complete_feed(pb, 0, true, &rock);
    if (!is_covered(&x)) return;
    buffer_printf(b->phases, "# %s is %s at %s bar and %s degC, with %.0f kJ/kg.\n", path.text,
                  phase_words(&x), SHOWN(1e-5 * f->pressure),
                  number_rounded(rock.temperature - 273.15, 4).text,
                  1e-3 * rock.inflow.content[ENERGY]);
    if (is_supercritical(&x)) return;
    if (has_gas(&x)) warn_if_undrained(b, path.text);
    if (f->given == GIVEN_TEMPERATURE) warn_if_near_boiling(b, pb, f, path.text);
}

void describe_feed_change(const member_builder *b, const problem *pb, const feed_change *change) {
    feed before = change->before;
    feed after = change->after;
    if (after.given != GIVEN_TEMPERATURE) return;
    const variables from = complete_feed(pb, 0, true, &before);
    const variables to = complete_feed(pb, 0, true, &after);
    if (has_liquid(&from) == has_liquid(&to) || is_supercritical(&from) || is_supercritical(&to))
        return;
    buffer_printf(b->warnings,
                  "%s turns wholly to %s by %s s, as it crosses its boiling point: from %.0f to "
                  "%.0f kJ/kg. If it is to boil in part, give its enthalpy in place of the "
                  "temperature\n",
                  feed_path(b, (int)change->number).text, has_liquid(&to) ? "liquid" : "steam",
                  SHOWN(change->span.end), 1e-3 * before.inflow.content[ENERGY],
                  1e-3 * after.inflow.content[ENERGY]);
}
