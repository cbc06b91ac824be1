/* A well that is given by readings at its wellhead. */
#include "input/read.h"
#include "model/rules.h"

static bool has_only_a_place(const feed_inputs *f) {
    const double others[] = {f->pressure,       f->temperature, f->enthalpy,
                             f->gas_saturation, f->darcy_index, f->productivity_index,
                             f->rate,           f->liquid_rate, f->gas_rate};
    for (int k = 0; k < COUNT(others); k++)
        if (given(others[k])) return false;
    return f->fourier_index == 0 && !first_pump_input(f);
}

static dw_status find_supplier(spec *s, const double *readings, dw_error *error) {
    const case_values v = values_of(s);
    s->supplier = -1;
    for (int k = 0; k < s->count[FEEDS]; k++) {
        if (!has_only_a_place(feed_of(&v, k))) continue;
        if (s->supplier >= 0)
            return REFUSE_INPUT(&v, &feed_of(&v, k)->pressure, error,
                                "is missing; only one feed can be left to the wellhead's readings, "
                                "and '%s' is",
                                s->items[FEEDS][s->supplier].name);
        s->supplier = k;
    }
    if (s->supplier >= 0) return DW_OK;
    return REFUSE_INPUT(&v, readings, error,
                        "needs one feed that has only a place, to supply what the others do not; "
                        "or no feeds at all");
}

static bool has_children(const spec *s, int branch) {
    const case_values v = values_of(s);
    for (int k = 0; k < s->count[BRANCHES]; k++)
        if (branch_of(&v, k)->parent == branch) return true;
    return false;
}

/* The feed of a well that names none. */
static dw_status put_at_end(const spec *s, const double *readings, dw_error *error) {
    const case_values v = values_of(s);
    double *branch = &feed_of(&v, s->supplier)->branch;
    for (int k = 0; k < s->count[BRANCHES]; k++) {
        if (has_children(s, k)) continue;
        if (given(*branch))
            return REFUSE_INPUT(&v, readings, error,
                                "needs a feed with a branch, as this well has several ends");
        *branch = k;
    }
    return DW_OK;
}

dw_status spec_settle_readings(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    root_inputs *top = top_of(&v);
    const double *readings = &top->flowing.pressure;
    if (!has_readings(&v)) return DW_OK;
    if (s->host) return REFUSE_INPUT(&v, readings, error, "is for a well without a reservoir");
    for (const double *key = readings; key <= &top->flowing.enthalpy; key++)
        if (!given(*key)) return refuse_missing(&v, key, error);
    top->time.end = given_or(top->time.end, INFINITY);
    if (!is_steady_run(&v))
        return REFUSE_INPUT(&v, &top->time.end, error, "must be steady with well.head.flowing");
    TRY(find_supplier(s, readings, error));
    const bool is_implied =
        s->items[FEEDS][0].at == entry_at(s->items[ROOT][0].at, "well.head.flowing");
    return is_implied ? put_at_end(s, readings, error) : DW_OK;
}
