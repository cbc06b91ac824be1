#include "member/supply.h"

#include "base/text.h"

#define SUPPLY_TOLERANCE 1e-5

/* Of the wellhead's rate. The enthalpy of a feed with less cannot be told. */
#define LEAST_SUPPLY 1e-3

#define MOST_ENTHALPY_STEP 4e5 /* J/kg */

enum { MOST_TRIALS = 40 };

/* As if the other feeds gave only their set rates, and the well lost no heat. */
static void guess_supply(const member_builder *b, feed_inputs *own) {
    const flowing_inputs *readings = &top_of(&b->values)->flowing;
    double rate = readings->rate;
    for (int f = 0; f < b->spec->count[FEEDS]; f++) {
        const feed_inputs *other = feed_of(&b->values, f);
        if (other != own)
            rate -= given_or(other->rate, 0) + given_or(other->liquid_rate, 0) +
                    given_or(other->gas_rate, 0);
    }
    own->rate = fmax(rate, 2 * LEAST_SUPPLY * readings->rate);
    own->enthalpy = readings->enthalpy + b->shape.cells[0].potential -
                    b->shape.cells[b->spec->model.feed_node[b->spec->supplier]].potential;
}

void supply_set(const supply_search *s, member_builder *b) {
    if (!has_readings(&b->values)) return;
    const flowing_inputs *readings = &top_of(&b->values)->flowing;
    feed_inputs *own = feed_of(&b->values, b->spec->supplier);
    if (s->trials == 0) {
        guess_supply(b, own);
        return;
    }
    own->rate = readings->rate * s->next[SUPPLY_MASS];
    own->enthalpy = readings->enthalpy * s->next[SUPPLY_ENERGY] / s->next[SUPPLY_MASS];
}

static double row_times(const double row[SUPPLY_PARTS], const double v[SUPPLY_PARTS]) {
    return row[0] * v[0] + row[1] * v[1];
}

static void learn_slopes(supply_search *s, const double at[], const double miss[]) {
    const double step[] = {at[0] - s->last[0], at[1] - s->last[1]};
    const double change[] = {miss[0] - s->last_miss[0], miss[1] - s->last_miss[1]};
    const double expected[] = {row_times(s->inverse[0], change), row_times(s->inverse[1], change)};
    const double scale = row_times(step, expected);
    if (!(scale > 0.01 * row_times(step, step))) return;
    for (int j = 0; j < SUPPLY_PARTS; j++) {
        const double weight = (step[0] * s->inverse[0][j] + step[1] * s->inverse[1][j]) / scale;
        for (int i = 0; i < SUPPLY_PARTS; i++) s->inverse[i][j] += (step[i] - expected[i]) * weight;
    }
}

/* A rate that has to be held up keeps its enthalpy. */
static void plan_trial(supply_search *s, double head_enthalpy) {
    const double *at = s->last;
    const double mass = at[SUPPLY_MASS] - row_times(s->inverse[SUPPLY_MASS], s->last_miss);
    const double energy = at[SUPPLY_ENERGY] - row_times(s->inverse[SUPPLY_ENERGY], s->last_miss);
    const double before = at[SUPPLY_ENERGY] / at[SUPPLY_MASS];
    const double reach = MOST_ENTHALPY_STEP / head_enthalpy;
    s->next[SUPPLY_MASS] = fmax(mass, 0.3 * at[SUPPLY_MASS]);
    const double wanted = mass == s->next[SUPPLY_MASS] ? energy / mass : before;
    s->next[SUPPLY_ENERGY] = s->next[SUPPLY_MASS] *
                             fmin(fmax(wanted, fmax(before - reach, 0.5 * before)), before + reach);
}

/* Gives whether the readings are met. */
static bool take_trial(supply_search *s, const member_builder *b, const step_record *head) {
    const flowing_inputs *readings = &top_of(&b->values)->flowing;
    const feed_inputs *own = feed_of(&b->values, b->spec->supplier);
    const double mass = own->rate / readings->rate;
    const double at[] = {mass, mass * own->enthalpy / readings->enthalpy};
    const double out = head->rate / readings->rate;
    const double miss[] = {out - 1, out * head->enthalpy / readings->enthalpy - 1};
    if (s->trials == 0) s->inverse[0][0] = s->inverse[1][1] = 1;
    else learn_slopes(s, at, miss);
    memcpy(s->last, at, sizeof at);
    memcpy(s->last_miss, miss, sizeof miss);
    plan_trial(s, readings->enthalpy);
    return fabs(miss[0]) <= SUPPLY_TOLERANCE && fabs(miss[1] - miss[0]) <= SUPPLY_TOLERANCE;
}

static void explain_miss(const supply_search *s, const member_builder *b, dw_error *cause) {
    const flowing_inputs *readings = &top_of(&b->values)->flowing;
    const double out = 1 + s->last_miss[SUPPLY_MASS];
    error_set(cause,
              "no supply of feed %s meets the wellhead's readings%s: with %s kg/s at %.0f kJ/kg, "
              "the wellhead has %s kg/s at %.0f kJ/kg",
              b->spec->items[FEEDS][b->spec->supplier].name,
              s->next[SUPPLY_MASS] < LEAST_SUPPLY ? ", as the other feeds give too much" : "",
              number_rounded(readings->rate * s->last[SUPPLY_MASS], 3).text,
              1e-3 * readings->enthalpy * s->last[SUPPLY_ENERGY] / s->last[SUPPLY_MASS],
              number_rounded(readings->rate * out, 4).text,
              1e-3 * readings->enthalpy * (1 + s->last_miss[SUPPLY_ENERGY]) / out);
}

bool supply_goes_on(supply_search *s, const member_builder *b, const step_record *head,
                    dw_outcome *outcome, dw_error *cause) {
    if (!has_readings(&b->values)) return false;
    if (*outcome == DW_MEMBER_OK) {
        if (take_trial(s, b, head)) return false;
    } else if (s->trials == 0) {
        *outcome = DW_MEMBER_FAILED;
        return false;
    } else {
        for (int k = 0; k < SUPPLY_PARTS; k++) s->next[k] = 0.5 * (s->next[k] + s->last[k]);
    }
    if (++s->trials < MOST_TRIALS && s->next[SUPPLY_MASS] >= LEAST_SUPPLY) return true;
    *outcome = DW_MEMBER_FAILED;
    explain_miss(s, b, cause);
    return false;
}
