/* Deviation surveys: their geometry, and files as people save them. */
#include "support/runs.h"

#define PI 3.14159265358979323846

static const char *case_with(const char *survey, const char *keys) {
    const char *folder = scratch_folder();
    write_file(folder, "s.csv", survey);
    return write_file(folder, "case.yaml",
                      text_of("fluid: {model: immiscible}\n"
                              "well:\n"
                              "  branches: {main: {survey: s.csv, diameter: 0.2, segments: 20%s}}\n"
                              "  initial: {temperature: 300}\n"
                              "time: {end: 1}\n",
                              keys));
}

/* 500 m down, then a quarter circle of 1500 m toward the east. */
static void check_path(const char *survey, const char *keys, double scale) {
    const dw_result *r = run_case(case_with(survey, keys), NULL);
    const series measured = column_of(r, "profile", "measured_depth_m");
    const series vertical = column_of(r, "profile", "vertical_depth_m");
    const series east = column_of(r, "profile", "east_m");
    const double radius = 1500 * scale / (PI / 2);
    CHECK_CLOSE(last_of(measured), 2000 * scale, 1e-12);
    for (int i = 0; i < measured.count; i++) {
        const double turned = fmax(measured.at[i] - 500 * scale, 0) / radius;
        CHECK_NEAR(vertical.at[i], fmin(measured.at[i], 500 * scale) + radius * sin(turned), 1e-6);
        CHECK_NEAR(east.at[i], radius * (1 - cos(turned)), 1e-6);
    }
}

TEST(every_form_gives_the_same_arc) {
    const char *const FORMS[] = {
        "MD [m],INC [deg],AZI [deg]\n0,0,0\n500,0,0\n1000,30,90\n2000,90,90\n",
        "depth_mMDRF,inclination_deg,azimuth_deg,TVD_mRF\n0.0,0.0,80.0,0\n500.0,0.0,440.0,"
        "500\n2000.0,90.0,450.0,1454.93\n",
        "Azimuth;Measured Depth (metres);Inclination "
        "(\xb0)\r\n;500;0\r\n90;1250,0;45\r\n90;2000;90\r\n",
        "Well 7\nMD and inclination from "
        "gyro\n\nMD\tInc\tAz\nm\tdeg\tdeg\n0\t0\t0\n500\t0\t0\n500\t0\t0\n2000\t90\t90\nEnd of "
        "survey\n",
        "# WELL HEAD X: 100 (ft)\n# DEPTH GIVEN IN m-UNITS\n#====\n  MD   X  AZIM_TN  INCL  "
        "DLS\n#====\n 0.0 1 0 0 0\n 500.0 1 0 0 0\n 2000.0 1 90 90 1.8\n",
        "MD (m)  INC (rad)  AZI (rad)\r500 0 0\r2000 1.5707963267948966 1.5707963267948966\r",
    };
    for (int k = 0; k < COUNT(FORMS); k++) check_path(FORMS[k], "", 1);
}

TEST(feet_are_taken_from_the_file_or_the_case) {
    check_path("MD (ft),Inc,Azi\n500,0,0\n2000,90,90\n", "", 0.3048);
    check_path(
        "\"Weld, Colorado\",,\n,,\nMD,INC,AZI,Lat\n,,,\n500,0,0,40\xc2\xb0 51' N\n2000,90,90,\n",
        ", survey_unit: ft", 0.3048);
}

TEST(the_units_and_the_datum_are_echoed) {
    const char *notes = dw_case_notes(
        open_case(case_with("KB: 31.5 ft,,\nMD ft,INC,AZI\n0,0,0\n1000,0,0\n", ""), NULL));
    CHECK_CONTAINS(notes, "depths in feet (ft) under 'MD ft', to 304.8 m");
    CHECK_CONTAINS(notes, "is taken as the wellhead; the file says 'KB: 31.5 ft'");
}

TEST(across_a_long_gap_the_files_own_vertical_depth_holds) {
    const char *path = case_with("MD [m],INC,AZI,TVD\n0,0,0,30\n500,0,0,530\n1100,30,0,1085\n", "");
    CHECK_NEAR(last_of(column_of(run_case(path, NULL), "profile", "vertical_depth_m")), 1055, 1e-9);
    CHECK_CONTAINS(dw_case_notes(open_case(path, NULL)), "follows its own vertical depths");
}

TEST(a_side_branch_follows_its_survey_from_the_junction) {
    const char *folder = scratch_folder();
    const char *side =
        text_of("well.branches.east={parent: main, start: 900, diameter: 0.2, survey: %s}",
                write_file(folder, "s.csv", "MD [m],INC,AZI\n900,0,0\n1500,60,0\n"));
    const dw_result *r =
        run_case("multilateral", WORDS(side, "well.branches.west=null", "well.feeds.west=null"));
    CHECK_NEAR(last_of(column_of(r, "profile", "vertical_depth_m")),
               900 + 600 / (PI / 3) * sin(PI / 3), 1e-6);
    write_file(folder, "s.csv", "MD [m],INC,AZI\n0,0,0\n600,60,0\n");
    CHECK_CONTAINS(refusal("multilateral", WORDS(side)), "depths count from the wellhead");
}

TEST(a_wrong_or_ambiguous_survey_is_refused_with_the_fix) {
    const char *const WRONG[][2] = {
        {"MD,INC,AZI\n0,0,0\n100,1,0\n", "add 'survey_unit: m' or 'survey_unit: ft'"},
        {"MD [m],INC,AZI\n0,0,0\n100,1,0\n90,1,0\n", "s.csv:4: the depth 90 follows 100"},
        {"MD [m],INC,AZI\n0,0,0\n100,-9,0\n", "an inclination from 0 to 180"},
        {"MD [m],INC,AZI\n0,0,0\n100,,0\n", "the inclination, '', is not a number"},
        {"MD [m],INC,AZI\n0,0,0\n100,5,up\n", "the azimuth, 'up', is not a number"},
        {"MD [m],INC,AZI\n0,0,0\n", "fewer than two stations"},
        {"MD [m],INC,AZI,TVD\n0,0,0,0\n100,0,0,328\n", "correct one, or remove that column"},
        {"MD [m],INC,AZI\n0,0,0\n1,000.5,3,0\n", "no thousands separators"},
        {"MD [m];INC;AZI\n0;0;0\n1.00.0,5;3;0\n", "no thousands separators"},
        {"x,y,z\n0,0,0\n", "no header that names measured depth and inclination"},
    };
    for (int k = 0; k < COUNT(WRONG); k++)
        CHECK_CONTAINS(refusal(case_with(WRONG[k][0], ""), NULL), WRONG[k][1]);
    CHECK_CONTAINS(refusal(case_with("MD [m],INC\n0,0\n9,0\n", ", survey_unit: ft"), NULL),
                   "survey_unit says otherwise");
    CHECK_CONTAINS(refusal("production-well", WORDS("well.branches.main.survey=none.csv")),
                   "cannot read");
}
