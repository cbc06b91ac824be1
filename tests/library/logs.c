/* Measured logs as people save them. */
#include "support/runs.h"

static const char *const *with_log(const char *text) {
    const char **words = test_memory(2, sizeof *words);
    words[0] = text_of("well.log=%s", write_file(scratch_folder(), "log.csv", text));
    return words;
}

TEST(a_log_is_read_in_any_usual_form) {
    const char *const FORMS[] = {
        "MD [m],pressure [barg],temperature [degC]\n100,9.5,150\n200,20.25,\n",
        "Well A\r\n\r\nDepth;Pressure;Temp\r\nm;barg;°C\r\n100;9,5;150\r\n200;20,25;-999,25\r\n",
        "measured depth\tpressure\ttemperature\n(m)\t(barg)\t(C)\n100\t9.5\t150\n200\t20.25\t\n",
        "MD [m],p [barg],T [degC]\nm,barg,C\n100,9.5,150\n200,20.25,\n",
        "MD,p,T\nkm,barg,C\n0.1,9.5,150\n0.2,20.25,\n",
        "temperature_C,depth_m,pressure_barg\n150,100,9.5\n,200,20.25\n"};
    for (int k = 0; k < COUNT(FORMS); k++) {
        const dw_result *r = run_case("chair", with_log(FORMS[k]));
        const series temperature = column_of(r, "log", "temperature_K");
        CHECK_EQUAL(last_of(column_of(r, "log", "measured_depth_m")), 200);
        CHECK_EQUAL(last_of(column_of(r, "log", "pressure_Pa")), 2025000 + 101325);
        CHECK(temperature.count == 2 && temperature.at[0] == 423.15 && isnan(temperature.at[1]));
    }
}

TEST(a_doubtful_log_is_refused_with_its_cause) {
    const char *const BAD[][2] = {
        {"MD [m],pressure\n100,9\n", "the pressure needs its unit"},
        {"MD [m],pressure [K]\n100,9\n", "not one of its units"},
        {"MD [m],p [bar],pressure [bar]\n100,9,9\n", "two columns"},
        {"MD [m],pressure [bar]\n100,high\n", "log.csv:2"},
        {"MD [m],pressure [bar]\n100,9,5\n", "more cells"},
        {"MD [m],pressure [bar]\n", "no rows"},
        {"MD [m],pressure [bar]\nm,barg\n100,9\n", "two different units"},
        {"MD [m];pressure [bar]\n1.000;9\n", "cannot tell whether '1.000'"},
        {"100,9\n", "no header"}};
    for (int k = 0; k < COUNT(BAD); k++)
        CHECK_CONTAINS(refusal("chair", with_log(BAD[k][0])), BAD[k][1]);
}

static const dw_result *with_example(const char *name) {
    return run_case(source_path("tests/data/inputs/well.yaml"),
                    WORDS(text_of("well.log=logs/%s", name)));
}

static void check_second_reading(const dw_result *r, double barg, double celsius) {
    CHECK_EQUAL(column_of(r, "log", "measured_depth_m").at[1], 500);
    CHECK_NEAR(column_of(r, "log", "pressure_Pa").at[1], barg * 1e5 + 101325, 1e-6);
    CHECK_NEAR(column_of(r, "log", "temperature_K").at[1], celsius + 273.15, 1e-9);
}

TEST(the_examples_give_the_downhole_readings) {
    const char *const ALIKE[] = {"two-words.txt", "summary-line.csv", "surface.csv",
                                 "wpre.csv",      "log.las",          "log.xlsx"};
    for (int k = 0; k < COUNT(ALIKE); k++) check_second_reading(with_example(ALIKE[k]), 25, 220);
    check_second_reading(with_example("datum.csv"), 20, 220);
    check_second_reading(with_example("pts-tool.csv"), 21 - 1.01325, 220);
    CHECK_CLOSE(last_of(column_of(with_example("flow.csv"), "log", "mass_rate_kg_s")), 200 / 3.6,
                1e-12);
    const dw_result *r = with_example("nulls.csv");
    const series temperature = column_of(r, "log", "temperature_K");
    CHECK(isnan(column_of(r, "log", "pressure_Pa").at[1]));
    CHECK(temperature.at[1] == 493.15 && isnan(temperature.at[2]) && isnan(temperature.at[3]));
}

TEST(other_forms_give_them_too) {
    const char *const FORMS[] = {
        "Depth,Surface,Downhole,Downhole\n(m),Pressure,Pressure,Temperature\n,barg,barg,C\n0,9,10,"
        "184\n500,9,25,220\n",
        "Depth (m),Pressure bar(g),Transducer temp (C),Twell "
        "(C)\n0,10,30,184\n500,25,31,220\nMax,25,31,220\n",
        "Date Time Depth(m) P(barg) T(C)\n2020-01-02 9:00 AM 0 10 184\n2020-01-02 9:05 AM 500 25 "
        "220\n",
        "Date       Time      Depth  Pressure  Temp\nmm/dd/yy   hh:mm:ss  (m)    barg      degC\n"
        "03/12/21   10:15:22  0      10        184\n03/12/21   10:16:22  500    25        220\n",
        "Time (min),Depth (m),QP1 (barg),Tool Temp (C),RTD "
        "(degC)\n0,0,10,30,184\n5,500,25,31,220\n",
        "Depth MD/m,p [barg],T [C]\n0,10,184\n500,25,220\n",
        "MD(m) Flowing pressure(barg) Speed Fluid temp(C)\n0 10 20 184\n500 25 20 220\n",
        "Depth m Line Speed m/min Pressure barg Temp degC\n0 20 10 184\n500 20 25 220\n",
        "Depth(m)  Spinner  P(barg)  T(C)\n       0      3.1     10.0   184\n     500              "
        "25.0   220\n",
        "DEPTH (m),Pressure (bar g),dP/dz (bar/m),Temp (°F),Tsat (C),Flow "
        "(l/s)\n0,10,0,363,184,3\n500,25,0.1,428,226,3\n",
        "~V\n~W\nNULL. 0.5 :\n~C\nDEPT.M :\nITMP.DEGC : Internal temperature\nPT01.BARG : "
        "Gauge\nTEMP.DEGC :\n~A\n0 20 0.5 184\n500 21 25 220\n"};
    for (int k = 0; k < COUNT(FORMS); k++)
        check_second_reading(
            run_case(source_path("tests/data/inputs/well.yaml"), with_log(FORMS[k])), 25, 220);
}

TEST(the_notes_and_the_report_name_each_column) {
    const dw_result *r = with_example("pts-tool.csv");
    const char *folder = scratch_folder();
    REQUIRE(dw_result_write_report(r, folder, NULL) == DW_OK, "no report");
    CHECK_CONTAINS(dw_result_info(r, "input_notes"),
                   "uses 'Pressure' as pressure, in bara: 2 readings");
    CHECK_CONTAINS(dw_result_info(r, "input_notes"), "leaves out 'WHP', in barg: 2 readings");
    CHECK_CONTAINS(read_file(folder, "report.html"), "Internal Temp 1");
}

TEST(a_second_pass_is_not_more_rows_and_a_key_selects_a_column) {
    const char *const *passes = with_log("MD [m],p [bar]\n0,1\n90,9\nUp pass\n90,8\n0,2\n");
    CHECK_CONTAINS(refusal("chair", passes), "more than one table");
    CHECK_EQUAL(last_of(column_of(run_case("chair", WORDS(text_of("%s#2", passes[0]))), "log",
                                  "pressure_Pa")),
                2e5);
    const char *gauges = with_log("MD [m],P1 [bar],P2 [bar]\n0,1,3\n")[0];
    CHECK_CONTAINS(refusal("chair", WORDS(gauges)),
                   "'P1 [bar]' and 'P2 [bar]'. Set well.log_columns.pressure");
    CHECK_EQUAL(last_of(column_of(run_case("chair", WORDS(gauges, "well.log_columns.pressure=P2")),
                                  "log", "pressure_Pa")),
                3e5);
}

TEST(readings_are_tested_against_physics) {
    const char *const DOUBTFUL[][2] = {
        {"MD [m],T [C]\n0,90\n1,9999\n2,91\n", "1 of the readings of temperature cannot be"},
        {"MD m Line Speed T(C)\n0 20 90\n", "only blanks part its headings"},
        {"MD [m],Tool temp [C]\n0,90\n", "for want of a better"},
        {"MD [m],p [bar],Internal temp [C]\n0,9,90\n", "no temperature is read"},
        {"MD [m],Gauge pressure [bar]\n0,9\n", "is read as absolute"},
        {"MD [m],p [bar]\n0,9\n900,9\n", "read at the surface"},
        {"MD [m],p [bar]\n0,150\n900,1400\n", "Check the units"},
        {"MD [m],T [C]\n-250,20\n0,90\n900,95\n",
         "1 of the readings of measured depth cannot be a well's, and are left out"},
        {"~V\n~W\nSTOP.M 900 :\n~C\nDEPT.M :\nTEMP.DEGC :\n~A\n0 90\n5 91\n", "may be cut short"}};
    for (int k = 0; k < COUNT(DOUBTFUL); k++)
        CHECK_CONTAINS(dw_case_notes(open_case("chair", with_log(DOUBTFUL[k][0]))), DOUBTFUL[k][1]);
    CHECK_CONTAINS(refusal("chair", with_log("MD [m],T [K]\n0,90\n1,95\n")), "check the unit");
    CHECK_CONTAINS(refusal("chair", with_log("MD [m],T [C]\n0,90\n-900,95\n")),
                   "must count down the hole");
}
