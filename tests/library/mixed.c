/* --precision mixed against double, and when it falls back on that. */
#include "support/runs.h"

static double count_in(const dw_result *r, double bits) {
    const series precision = column_of(r, "members", "precision_bits");
    double count = 0;
    for (int k = 0; k < precision.count; k++) count += precision.at[k] == bits;
    return count;
}

TEST(single_precision_gives_the_chairs_statuses_and_rates) {
    dw_case *c = open_case("chair-ensemble", WORDS("ensemble.members=200"));
    const dw_result *wide = run_opened(c, NULL);
    const dw_result *mixed = run_opened(c, WORDS("--precision=mixed"));
    const series rate = column_of(wide, "members", "head_mass_rate_kg_s");
    const series other = column_of(mixed, "members", "head_mass_rate_kg_s");
    const series status = column_of(wide, "members", "status");
    const series other_status = column_of(mixed, "members", "status");
    CHECK_EQUAL(count_in(wide, 64), 200);
    CHECK_AT_MOST(190, count_in(mixed, 32));
    for (int k = 0; k < rate.count; k++) {
        CHECK_EQUAL(other_status.at[k], status.at[k]);
        CHECK_AT_MOST(fabs(other.at[k] - rate.at[k]), 1e-3 * 15);
    }
    CHECK_EQUAL(most_of(column_of(mixed, "members", "time_s")), 2000);
}

TEST(it_has_the_same_bits_on_any_number_of_threads_and_lanes) {
    dw_case *c = open_case("chair-ensemble", WORDS("ensemble.members=40"));
    check_same_table(run_opened(c, WORDS("--precision=mixed", "--backend=cpu", "--threads=2")),
                     run_opened(c, WORDS("--precision=mixed", "--backend=portable", "--threads=1")),
                     "members", 0);
}

/* A float cannot tell 1e9 s from a step of 40 s later, when this member's rate is cut. */
TEST(a_member_that_stalls_is_run_again_in_double) {
    const char *const NAMES[] = {"time.end"};
    const double ends[] = {2000, 2e9, 2000};
    dw_case *c = open_case("chair", WORDS("time.max_step=1e8",
                                          "well.head.schedule=[{time: 1e9 s, max_rate: 9 kg/s}]"));
    CHECK(dw_case_use_samples(c, NAMES, 1, ends, 3, NULL) == DW_OK);
    const dw_result *wide = run_opened(c, NULL);
    const dw_result *mixed = run_opened(c, WORDS("--precision=mixed"));
    check_sound(wide);
    CHECK_EQUAL(count_in(mixed, 32), 2);
    CHECK_EQUAL(column_of(mixed, "members", "precision_bits").at[1], 64);
    CHECK_CONTAINS(dw_result_info(mixed, "notes"), "1 of 3 members were run in double precision");
    const dw_table *t = dw_result_table(wide, "members");
    for (int k = 0; k < dw_table_columns(t); k++)
        CHECK(!strcmp(member_text(wide, dw_table_name(t, k), 1),
                      member_text(mixed, dw_table_name(t, k), 1)));
}

static void check_stays_in_double(const char *name, const char *members, const char *note) {
    dw_case *c = open_case(name, members ? WORDS(members) : NULL);
    const dw_result *mixed = run_opened(c, WORDS("--precision=mixed"));
    CHECK_CONTAINS(dw_result_info(mixed, "notes"), note);
    check_same_table(run_opened(c, NULL), mixed, "members", 0);
}

TEST(a_run_that_single_precision_does_not_serve_says_so) {
    check_stays_in_double("chair", NULL, "there is no other for a single well");
    check_stays_in_double("steady-ensemble", "ensemble.members=8", "no other for steady states");
    check_stays_in_double("flow-test-ensemble", "ensemble.members=8", "members fail in single");
}
