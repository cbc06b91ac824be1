/* Checks of steady answers by other steady runs: throttled ones, a curve and a sweep. */
#include "probe.h"

enum { THROTTLES = MOST_ROWS / 16, SWEEP_STEPS = 8, SWEEP_LEVELS = 5 };

/* Pressures are compared to this share. */
#define PRESSURE_SLACK 2e-3

/* States whose rates differ by more than this share are told of. */
#define SECOND_STATE 0.2

#define BEND_STEP 1e-4

/* Where a leg's flow turns, the curve may bend back: for a stretch the rate rises smoothly with the
 * pressure. A throttled well then holds more at a higher rate, yet there is no other state. */
static bool bends_back(probe *p, int row, double pressure, double most_rate) {
    probe pair = *p;
    const size_t width = (size_t)p->inputs + 2;
    pair.rows = 2;
    for (int k = 0; k < 2; k++) {
        memcpy(pair.values + k * width, p->values + row * width, width * sizeof(double));
        pair.values[k * width + p->inputs] = pressure * (1 - k * BEND_STEP);
        pair.values[k * width + p->inputs + 1] = fmin(most_rate, 1e4);
    }
    dw_result *r = run_rows(&pair, dw_run);
    const double growth = table_cell(&r->members, RATE, 0) / table_cell(&r->members, RATE, 1);
    const bool bends = has_outcome(&r->members, 1, DW_MEMBER_OK) &&
                       table_cell(&r->members, "head_choked", 0) != 1 && growth > 1 &&
                       growth < 1 + JUMP;
    p->warned[row] |= warns_of_mesh(&r->members, 0);
    dw_result_free(r);
    p->found->bends += bends;
    return bends;
}

/* Runs the throttled rows, of which none may hold the limit. */
static void check_none_holds(probe *p, const char *what) {
    if (p->rows == 0) return;
    dw_result *r = run_rows(p, dw_run);
    const dw_table *t = &r->members;
    count_failures(p, t, "throttled run");
    for (uint64_t row = 0; row < t->rows; row++) {
        const double held = table_cell(t, "head_pressure_Pa", row) / p->head.min_pressure;
        const double throttle = table_cell(t, "well.head.max_rate", row);
        if (!has_outcome(t, row, DW_MEMBER_OK) || table_cell(t, RATE, row) != throttle ||
            is_seep(p, t, row) ||
            held <= 1 + fmax(PRESSURE_SLACK, table_cell(t, "mesh_error", row)) ||
            bends_back(p, (int)row, p->head.min_pressure, p->head.max_rate))
            continue;
        report(p, (int)row, what, held);
    }
    dw_result_free(r);
}

static double *add_throttled(probe *p, uint64_t member, double rate) {
    return add_row(p, member, 0.7 * p->head.min_pressure, rate);
}

/* No throttled run may hold the limit at a higher rate than the answer's, be that zero. */
static void check_highest_rate(probe *p, dw_outcome outcome, const char *what) {
    const bool is_dead = outcome == DW_MEMBER_DEAD;
    p->rows = 0;
    for (uint64_t member = 0; member < p->members->rows; member++) {
        const double rate = best_rate(p->members, member);
        if (!has_outcome(p->members, member, outcome)) continue;
        double throttle =
            is_dead ? fmax(4 * p->area, LEAST_FLOW) : rate * (1 + rate_slack(p->members, member));
        for (int k = 0; k < (is_dead ? THROTTLES : 3) && throttle <= p->head.max_rate; k++) {
            add_throttled(p, member, throttle);
            throttle *= is_dead ? 1.8 : 1.5;
        }
    }
    check_none_holds(p, what);
}

/* Each point of a curve is the most that a run at its pressure tells of, and none flows well above
 * its peak. */
static void check_points(probe *p, const dw_result *curve) {
    const double peak = table_cell(&curve->members, "max_discharge_pressure_Pa", 0);
    const uint64_t points = curve->curve.rows;
    p->rows = 0;
    for (uint64_t k = 0; k < points; k++)
        add_row(p, 0, table_cell(&curve->curve, "head_pressure_Pa", k), INFINITY);
    add_row(p, 0, (1 + JUMP) * peak, INFINITY);
    dw_result *r = run_rows(p, dw_run);
    const dw_table *t = &r->members;
    count_failures(p, t, "run at a curve's point");
    for (uint64_t k = 0; k <= points; k++) {
        if (has_outcome(t, k, DW_MEMBER_FAILED) || (k == points && is_seep(p, t, k))) continue;
        const double alone = best_rate(t, k);
        const double followed = k < points ? table_cell(&curve->curve, RATE, k) : 0;
        p->warned[k] = warns_of_mesh(t, k) || warns_of_mesh(&curve->members, 0);
        const double faster = alone + followed > LEAST_FLOW ? fmax(alone, followed) : INFINITY;
        const double slack = has_outcome(t, k, DW_MEMBER_OK) ? rate_slack(t, k) : JUMP;
        if (fabs(alone - followed) > slack * faster)
            report(p, (int)k, "a run gives this share of the curve's rate", alone / followed);
    }
    dw_result_free(r);
}

/* Whether the rate really is higher at point k than at the one before. */
static bool truly_rises(probe *p, const dw_table *curve, uint64_t k) {
    const double low = table_cell(curve, "head_pressure_Pa", k - 1);
    const double high = table_cell(curve, "head_pressure_Pa", k);
    return bends_back(p, 0, low, INFINITY) || bends_back(p, 0, high, INFINITY) ||
           eases_to_rate(p, high, low, table_cell(curve, RATE, k - 1));
}

/* A choked well's rate may stay level. */
static void check_curve(probe *p) {
    p->rows = 0;
    add_row(p, 0, p->head.min_pressure, INFINITY);
    dw_result *r = run_rows(p, dw_output_curve);
    const dw_table *curve = &r->curve;
    count_failures(p, &r->members, "curve");
    for (uint64_t k = 1; k < curve->rows && has_outcome(&r->members, 0, DW_MEMBER_OK); k++) {
        const double growth = table_cell(curve, RATE, k) / table_cell(curve, RATE, k - 1);
        if (has_outcome(curve, k, DW_MEMBER_DEAD))
            report(p, 0, "the curve has a dead point below its maximum", (double)k);
        else if (growth > 1 + (table_cell(curve, "head_choked", k - 1) == 1 ? 5e-3 : 0) &&
                 !truly_rises(p, curve, k))
            report(p, 0, "the curve rises", growth);
    }
    if (has_outcome(&r->members, 0, DW_MEMBER_OK)) check_points(p, r);
    if (has_outcome(&r->members, 0, DW_MEMBER_DEAD) && has_outcome(p->members, 0, DW_MEMBER_OK))
        report(p, 0, "the curve is dead where the run flows", 0);
    dw_result_free(r);
}

/* The largest change in rate between neighbours, of those that nothing explains: a well dies as its
 * hump sinks below the limit, or else drops to a trickle or to the second state that it reported,
 * or says that it has lost flow as it was opened.
 */
static double largest_jump(const dw_table *t, int *at) {
    double largest = 0;
    for (uint64_t k = 0; k + 1 < t->rows; k++) {
        const double a = table_cell(t, RATE, k);
        const double b = table_cell(t, RATE, k + 1);
        const bool is_explained = !has_outcome(t, k, DW_MEMBER_OK) ||
                                  !has_outcome(t, k + 1, DW_MEMBER_OK) ||
                                  fmin(a, b) < 0.1 * fmax(a, b) ||
                                  given(table_cell(t, "second_state_rate_kg_s", k + (b > a))) ||
                                  given(table_cell(t, "drowning_rate_kg_s", k + (b < a)));
        const double jump = fabs(a - b) / fmax(a, b);
        if (is_explained || !(jump > fmax(largest, fmax(rate_slack(t, k), rate_slack(t, k + 1)))))
            continue;
        largest = jump;
        *at = (int)k;
    }
    return largest;
}

/* Sweeps an input over the members' range, and closes in on the largest change. A small jump
 * is right only if the curve has a dip there. */
static void check_sweep(probe *p, int input) {
    double ends[2] = {INFINITY, -INFINITY};
    for (uint64_t member = 0; member < p->members->rows; member++) {
        ends[0] = fmin(ends[0], table_cell(p->members, p->names[input], member));
        ends[1] = fmax(ends[1], table_cell(p->members, p->names[input], member));
    }
    double rates[2] = {0};
    double jump = 1;
    int at = 0;
    bool warned = false;
    for (int level = 0; level < SWEEP_LEVELS && jump > JUMP; level++) {
        const double step = (ends[1] - ends[0]) / (SWEEP_STEPS - 1);
        p->rows = 0;
        for (int k = 0; k < SWEEP_STEPS; k++)
            add_row(p, 0, p->head.min_pressure, p->head.max_rate)[input] = ends[0] + k * step;
        dw_result *r = run_rows(p, dw_run);
        count_failures(p, &r->members, "swept run");
        jump = largest_jump(&r->members, &at);
        warned = warns_of_mesh(&r->members, (uint64_t)at) ||
                 warns_of_mesh(&r->members, (uint64_t)at + 1);
        for (int k = 0; k < 2; k++) rates[k] = table_cell(&r->members, RATE, (uint64_t)at + k);
        ends[0] += at * step;
        ends[1] = ends[0] + step;
        dw_result_free(r);
    }
    if (jump <= JUMP) return;
    const int slower = rates[1] < rates[0];
    p->warned[at + !slower] = warned;
    if (jump > SECOND_STATE) report(p, at + !slower, "the rate jumps to an unreported state", jump);
    p->rows = 0;
    for (int k = 1; k < 4; k++)
        add_throttled(p, 0, rates[slower] + 0.25 * k * fabs(rates[0] - rates[1]))[input] =
            ends[slower];
    for (int k = 0; k < p->rows; k++) p->warned[k] = warned;
    check_none_holds(p, "the rate jumps over one that holds the limit");
}

static void check_all(probe *p, uint64_t number) {
    check_highest_rate(p, DW_MEMBER_DEAD, "a dead well holds the limit when it is throttled");
    check_highest_rate(p, DW_MEMBER_OK, "a throttled run holds the limit at a higher rate");
    check_curve(p);
    check_sweep(p, (int)(number % (uint64_t)p->inputs));
}

/* As the flash front crosses a long segment, the curve ripples. What is found there counts as a
 * ripple if its answer warned of the mesh, and a finer one passes every check. */
static void recheck_finely(probe *p, uint64_t number) {
    findings fine = {0};
    probe again = *p;
    again.found = &fine;
    again.rows = 0;
    dw_case_set(p->c, "well.mesh.refine", "4", NULL);
    for (uint64_t member = 0; member < p->members->rows; member++)
        add_row(&again, member, p->head.min_pressure, p->head.max_rate);
    dw_result *r = run_rows(&again, dw_run);
    again.members = &r->members;
    check_all(&again, number);
    if (fine.wrong + fine.ripples > 0) {
        p->found->wrong += p->found->ripples;
        p->found->ripples = 0;
        buffer_add(&p->found->lines, "a finer mesh does not mend this\n");
    }
    buffer_free(&fine.lines);
    dw_result_free(r);
}

void check_answers(const char *yaml, const dw_table *members, uint64_t number, findings *found) {
    probe p;
    open_probe(&p, yaml, members, found);
    if (p.head.state == HEAD_OPEN) {
        check_all(&p, number);
        check_starts(yaml, members, found);
    }
    if (found->ripples > 0) recheck_finely(&p, number);
    close_probe(&p);
}
