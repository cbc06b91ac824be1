/* Pumps: their operating point, their heating and power, and the level above them. */
#include "layout/well.h"
#include "support/runs.h"

/* The aquifer is just below the intake, and the annulus is open to the air. */
static const char WELL[] =
    "fluid: {model: water-air}\n"
    "well:\n"
    "  branches: {main: {length: 601 m, diameter: 0.4 m}}\n"
    "  feeds:\n"
    "    aquifer: {pressure: 50 bar, temperature: 80 degC, productivity_index: 4 kg/s/bar}\n"
    "    esp:\n"
    "      depth: 600 m\n"
    "      pump: {design_flow: 216 m3/h, design_head: 450 m, efficiency: 0.7,\n"
    "             tubing_diameter: 0.15 m, delivery_pressure: 10 bar}\n"
    "  head: {state: open}\n"
    "  friction: {factor: 0.02}\n"
    "time: {end: steady}\n";

#define PUMP "well.feeds.esp.pump."
#define AT_SET_RATE(rate)                                                                          \
    "well.feeds.esp.pump={tubing_diameter: 0.15, delivery_pressure: 10 bar, rate: " rate "}"
#define IN_TIME(end) "time.end=" end, "well.initial={state: static, temperature: 80 degC}"

/* Of water at 80 degC and 35 bar, by the package iapws. The density varies by 3e-4 between runs. */
#define DENSITY 973.32
#define HEAT_CAPACITY 4188.1
#define EXPANSIVITY 6.378e-4
#define VISCOSITY 3.550e-4
#define VAPOUR_PRESSURE 47415.0

#define TUBING_AREA (0.25 * PI * 0.15 * 0.15)

/* What the tubing needs is still + linear Q + quadratic Q^2, in Pa. */
static const double STILL = 10e5 + DENSITY * GRAVITY * 601 - 50e5;
static const double LINEAR = DENSITY / 4e-5 + 32 * VISCOSITY * 600 / (0.15 * 0.15 * TUBING_AREA);
static const double QUADRATIC = 0.02 * 600 / 0.15 * DENSITY / (2 * TUBING_AREA * TUBING_AREA);

/* The pump gives 600 m (n^2 - (Q / 0.12)^2). */
static double operating_flow(double speed) {
    const double shutoff = DENSITY * GRAVITY * 600;
    const double a = QUADRATIC + shutoff / (0.12 * 0.12);
    return (sqrt(LINEAR * LINEAR + 4 * a * (shutoff * speed * speed - STILL)) - LINEAR) / (2 * a);
}

TEST(the_operating_point_is_where_the_curves_meet) {
    const double SPEEDS[] = {0.9, 1, 1.1};
    for (int k = 0; k < COUNT(SPEEDS); k++) {
        const dw_result *r = run_case(WELL, WORDS(text_of(PUMP "speed=%g", SPEEDS[k])));
        const double flow = operating_flow(SPEEDS[k]);
        const double head = 600 * (SPEEDS[k] * SPEEDS[k] - pow(flow / 0.12, 2));
        check_sound(r);
        CHECK_CLOSE(member_value(r, "pump_rate_kg_s"), DENSITY * flow, 3e-4);
        CHECK_CLOSE(member_value(r, "pump_head_m"), head, 3e-4);
        CHECK_CLOSE(member_value(r, "pump_power_W"), DENSITY * GRAVITY * flow * head / (0.7 * 0.9),
                    6e-4);
    }
}

TEST(a_curve_of_three_points_passes_through_them) {
    const double head = (STILL + LINEAR * 0.06 + QUADRATIC * 0.06 * 0.06) / (DENSITY * GRAVITY);
    const dw_result *r = run_case(WELL, WORDS(text_of(PUMP "design_head=%g", head),
                                              PUMP "shutoff_head=520 m", PUMP "max_flow=1500 gpm"));
    CHECK_CLOSE(member_value(r, "pump_rate_kg_s"), DENSITY * 0.06, 3e-4);
}

/* What the shaft gives goes to lift, to pressure and to heat. */
TEST(the_flow_is_warmed_by_the_losses) {
    const dw_result *r = run_case(WELL, WORDS(AT_SET_RATE("60"), PUMP "efficiency=0.5"));
    const double flow = 60 / DENSITY;
    const double work = (STILL + LINEAR * flow + QUADRATIC * flow * flow) / DENSITY / 0.5;
    const double expansion = (1 - EXPANSIVITY * 353.15) * (50e5 - 10e5) / DENSITY;
    CHECK_CLOSE(member_value(r, "pump_power_W"), 60 * work / 0.9, 3e-4);
    CHECK_CLOSE(member_value(r, "delivered_temperature_K") - 353.15,
                (work - GRAVITY * 601 + expansion) / HEAT_CAPACITY, 3e-3);
}

/* The level falls as in any well with storage, with the time constant A / (g J). */
TEST(the_level_falls_and_recovers_on_a_schedule) {
    const dw_result *r =
        run_case(WELL, WORDS(AT_SET_RATE("60"), IN_TIME("4000"), "time.tolerance=1e-5",
                             "well.feeds.esp.schedule=[{time: 2000, pump: {rate: 0}}]"));
    const series time = column_of(r, "history", "time_s");
    const series level = column_of(r, "history", "pump_submergence_m");
    const series margin = column_of(r, "history", "pump_bubble_margin_Pa");
    const double constant = 0.25 * PI * 0.4 * 0.4 / (GRAVITY * 4e-5);
    for (int t = 300; t < 4000; t += 600) {
        const double drawdown = 15e5 * (exp(-fmax(t - 2000, 0) / constant) - exp(-t / constant));
        const double intake = 50e5 - DENSITY * GRAVITY - drawdown;
        CHECK_NEAR(interpolate(time, level, t), (intake - ATMOSPHERE) / (DENSITY * GRAVITY), 1.5);
        CHECK_NEAR(interpolate(time, margin, t), intake - VAPOUR_PRESSURE, 1e4);
    }
    CHECK_EQUAL(member_value(r, "pump_power_W"), 0);
}

TEST(a_steady_annulus_holds_air_or_vapour_no_hotter_than_the_flow) {
    const dw_result *open = run_case(WELL, WORDS(AT_SET_RATE("60")));
    const dw_result *shut =
        run_case(WELL, WORDS(AT_SET_RATE("60"), "fluid.model=water-if97", "well.head=null"));
    CHECK_CLOSE(member_value(open, "head_pressure_Pa"), ATMOSPHERE, 1e-6);
    CHECK_NEAR(member_value(open, "pump_submergence_m"),
               (35e5 - ATMOSPHERE) / (DENSITY * GRAVITY) - 1, 2);
    CHECK_AT_MOST(member_value(shut, "head_temperature_K"), 353.15 + 5);
}

TEST(a_flowing_annulus_is_warned_of) {
    const dw_result *r = run_case(WELL, WORDS("well.feeds.aquifer.pressure=90 bar"));
    CHECK_CONTAINS(dw_result_info(r, "notes"), "also flows through its open annulus");
}

TEST(a_start_in_time_ends_at_the_steady_point) {
    const dw_result *r = run_case(
        WELL, WORDS(PUMP "speed=0", IN_TIME("3 h"),
                    "well.feeds.esp.schedule=[{time: 60, over: 600, pump: {speed: 100 %}}]"));
    const series time = column_of(r, "history", "time_s");
    check_sound(r);
    CHECK_EQUAL(interpolate(time, column_of(r, "history", "pump_rate_kg_s"), 200), 0);
    CHECK_CLOSE(member_value(r, "pump_rate_kg_s"), DENSITY * operating_flow(1), 3e-4);
}

TEST(a_pump_that_cannot_lift_leaves_the_well_dead) {
    const dw_result *steady = run_case(WELL, WORDS(PUMP "speed=0.5"));
    const dw_result *in_time = run_case(WELL, WORDS(PUMP "speed=0.5", IN_TIME("1 h")));
    const dw_result *shut = run_case(WELL, WORDS(PUMP "speed=0.5", "well.head=null"));
    CHECK_EQUAL(member_value(shut, "status"), DW_MEMBER_DEAD);
    CHECK_EQUAL(member_value(steady, "status"), DW_MEMBER_DEAD);
    CHECK_CONTAINS(member_text(steady, "cause", 0), "has too little head");
    CHECK_CONTAINS(member_text(in_time, "cause", 0), "has too little head");
}

/* With the level at the intake the aquifer gives its index times nearly its whole pressure. */
TEST(a_pump_that_is_too_fast_takes_what_comes_and_is_warned_of) {
    const char *const *const words[] = {WORDS(AT_SET_RATE("300"), IN_TIME("2 h")),
                                        WORDS(AT_SET_RATE("300"))};
    for (int k = 0; k < COUNT(words); k++) {
        const dw_result *r = run_case(WELL, words[k]);
        CHECK_CLOSE(member_value(r, "pump_rate_kg_s"), 4e-5 * (50e5 - ATMOSPHERE), 0.015);
        CHECK_EQUAL(member_value(r, "pump_bubble_margin_Pa"), 0);
        CHECK_CONTAINS(dw_result_info(r, "notes"), "there is gas at the pump's intake");
    }
}

TEST(the_plant_takes_the_pumped_flow_and_pays_for_it) {
    const dw_result *r = run_case("pumped-well", WORDS("ensemble=null"));
    CHECK_CLOSE(member_value(r, "separator_brine_rate_kg_s"), member_value(r, "pump_rate_kg_s"),
                1e-12);
    CHECK_CLOSE(member_value(r, "net_power_W"),
                0.85 * member_value(r, "gross_power_W") - member_value(r, "pump_power_W"), 1e-12);
    CHECK(member_value(r, "net_power_W") > 1e6);
    const dw_result *low =
        run_case("pumped-well", WORDS("ensemble=null", PUMP "delivery_pressure=5 bar"));
    CHECK_CONTAINS(dw_result_info(low, "notes"), "gas comes out in the pump's tubing");
}

TEST(a_pump_draws_on_a_reservoir) {
    const char *const esp =
        "wells.producer.feeds.esp={depth: 700, pump: {rate: 30, tubing_diameter: 0.12, "
        "delivery_pressure: 12 bar}}";
    const dw_result *r = run_case("doublet", WORDS("ensemble=null", "time.end=10 d",
                                                   "reservoir.initial.temperature=150 degC",
                                                   "wells.producer.initial.temperature=60 degC",
                                                   "wells.producer.head={state: shut}",
                                                   "wells.producer.rock.gradient=100 K/km", esp));
    check_sound(r);
    CHECK_CLOSE(member_value(r, "production_rate_kg_s"), 30.0, 1e-9);
    CHECK_NEAR(member_value(r, "well_producer_delivered_temperature_K"), 273.15 + 152, 4);
}

TEST(a_pump_that_is_ill_described_is_refused) {
    const char *const FAULTS[][2] = {
        {PUMP "design_head=null", "design_head: is missing"},
        {PUMP "delivery_pressure=null", "delivery_pressure: is missing"},
        {PUMP "rate=30", "design_flow"},
        {PUMP "design_flow=30 kg/s", "m3/h"},
        {PUMP "design_flow=60", "m3/s"},
        {PUMP "shutoff_head=400 m", "must be above the design_head"},
        {PUMP "max_flow=220 m3/h", "must be between 0.0756 and 0.24 m3/s"},
        {PUMP "tubing_diameter=0.5", "less than the well's diameter"},
        {"well.feeds.esp.depth=null", "a pump needs that of its intake"},
        {"well.feeds.esp.depth=0", "must be below the wellhead"},
        {"well.feeds.aquifer.pump.rate=3", "is not for a pump"},
        {"well.feeds.more={depth: 300, pump: {rate: 3}}", "a well can have one pump"},
        {"fluid.model=immiscible", "needs a fluid that can boil"}};
    for (int k = 0; k < COUNT(FAULTS); k++)
        CHECK_CONTAINS(refusal(WELL, WORDS(FAULTS[k][0])), FAULTS[k][1]);
    const char *folder = scratch_folder();
    write_file(folder, "h.csv", "time [s],flow [kg/s]\n9,50\n60,55\n");
    write_file(folder, "c.yaml", text_of("%sobservations: {t: {history: h.csv}}\n", WELL));
    CHECK_CONTAINS(shell(folder, "$DW check c.yaml").err, "not with the pumped flow");
    CHECK_CONTAINS(shell(scratch_folder(), "$DW curve $CASES/pumped-well.yaml -o out").err,
                   "not through a pump");
}
