/* Checks by transient runs: each well is started up, or eased from one pressure to another. */
#include "member/fluid_host.h"
#include "probe.h"

#include <stdio.h>

enum { STARTS = 8 };

/* The well starts empty, which favours a flow, and ends with the rock of a steady run. */
static void make_transient(dw_case *c) {
    const bool has_rock = c->resolved.model.heat_loss;
    const bool boils = strcmp(c->resolved.fluid->name, "immiscible") != 0;
    dw_case_set(c, "time", "{end: 10 d, first_step: 1 s, growth: 1.5, max_step: 1 d}", NULL);
    dw_case_set(c, "solver.max_iterations", "1000", NULL);
    dw_case_set(c, "well.initial",
                boils ? "{temperature: 550 K}" : "{temperature: 400 K, water_level: 100 m}", NULL);
    if (has_rock) dw_case_set(c, "well.rock.elapsed", "20 d", NULL);
}

/* Whether the wellhead passes what the feeds give. */
static bool has_settled(const dw_table *t, uint64_t row, int feeds) {
    double given = 0;
    for (int f = 0; f < feeds; f++) {
        char name[64];
        snprintf(name, sizeof name, "feed_f%d_mass_rate_kg_s", f);
        given += table_cell(t, name, row);
    }
    return has_outcome(t, row, DW_MEMBER_OK) && fabs(given / table_cell(t, RATE, row) - 1) < 1e-5;
}

void check_starts(const char *yaml, const dw_table *members, findings *found) {
    probe p;
    open_probe(&p, yaml, members, found);
    const int feeds = p.c->resolved.model.feeds;
    make_transient(p.c);
    for (uint64_t member = 0; member < STARTS; member++)
        add_row(&p, member, p.head.min_pressure, p.head.max_rate);
    dw_result *r = run_rows(&p, dw_run);
    for (uint64_t row = 0; row < STARTS; row++) {
        if (!has_settled(&r->members, row, feeds)) continue;
        const double rate = table_cell(&r->members, RATE, row);
        const double answer = table_cell(members, RATE, row);
        found->starts++;
        if (!is_seep(&p, &r->members, row) &&
            rate > fmax(LEAST_FLOW, answer * (1 + rate_slack(members, row))))
            report(&p, (int)row, "a start-up settles at a higher rate", rate);
    }
    dw_result_free(r);
    close_probe(&p);
}

bool eases_to_rate(const probe *of, double from, double to, double rate) {
    char schedule[128];
    probe p;
    open_probe(&p, of->yaml, of->members, of->found);
    snprintf(schedule, sizeof schedule, "[{time: 100 s, min_pressure: %.17g, over: 1e5 s}]", to);
    dw_case_set(p.c, "time", "{end: 1e6 s}", NULL);
    dw_case_set(p.c, "well.initial.state", "steady", NULL);
    dw_case_set(p.c, "well.head.schedule", schedule, NULL);
    add_row(&p, 0, from, INFINITY);
    dw_result *r = run_rows(&p, dw_run);
    /* The rock goes on warming meanwhile. */
    const double share = table_cell(&r->members, RATE, 0) / rate;
    const bool settles =
        has_outcome(&r->members, 0, DW_MEMBER_OK) && share > 0.9 && share < 1 + JUMP;
    dw_result_free(r);
    close_probe(&p);
    p.found->bends += settles;
    return settles;
}
