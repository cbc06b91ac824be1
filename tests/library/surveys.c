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

static dw_case *with_example(const char *name) {
    return open_case(
        source_path("tests/data/inputs/well.yaml"),
        WORDS(text_of("well.branches.main={survey: surveys/%s, diameter: 0.22 m}", name)));
}

static double end_of(const dw_result *r, const char *column) {
    return last_of(column_of(r, "profile", column));
}

/* Vertical depth gained over an arc in one plane, between two inclinations in degrees. */
static double arc_drop(double length, double from, double to) {
    return length * (sin(to * PI / 180) - sin(from * PI / 180)) / ((to - from) * PI / 180);
}

TEST(the_examples_end_where_their_angles_lead) {
    const double built = arc_drop(300, 0, 12) + arc_drop(300, 12, 25);
    const double whole = 400 + built + 1000 * cos(25 * PI / 180);
    const struct {
        const char *name;
        double measured;
        double vertical;
        double tolerance;
    } FILES[] = {{"summary-line.csv", 2000, whole, 1e-6},
                 {"toolface.csv", 2000, whole, 1e-6},
                 {"dip.csv", 2000, whole, 1e-6},
                 {"title.csv", 2000, whole, 1e-6},
                 {"survey.las", 2000, whole, 1e-6},
                 {"quadrant.csv", 2000, whole, 1e-6},
                 {"md-tvd.csv", 2000, 1888, 1e-6},
                 {"tie-in.csv", 2000, 1792.82, 0.01},
                 {"second-table.txt", 1000, 400 + built, 1e-6},
                 {"tvd-in-feet.csv", 700, 2289.4 * 0.3048, 0.03},
                 {"thousands.csv", 914.4,
                  0.3048 * (900 + arc_drop(600, 0, 12) + arc_drop(1500, 12, 25)), 1e-6},
                 {"no-azimuth.csv", 1000,
                  arc_drop(400, 0, 1) + arc_drop(300, 1, 12) + arc_drop(300, 12, 25), 1e-6}};
    for (int k = 0; k < COUNT(FILES); k++) {
        const dw_result *r = run_opened(with_example(FILES[k].name), NULL);
        CHECK_NEAR(end_of(r, "measured_depth_m"), FILES[k].measured, 1e-9);
        CHECK_NEAR(end_of(r, "vertical_depth_m"), FILES[k].vertical, FILES[k].tolerance);
        if (strcmp(FILES[k].name, "md-tvd.csv") != 0)
            CHECK_CLOSE(end_of(r, "east_m") / end_of(r, "north_m"), sqrt(3), 1e-6);
    }
}

TEST(a_wells_name_is_no_unit) {
    const char *const TITLES[] = {"Well M-7 depth survey", "Depth survey of well M", "FT-2 depths",
                                  "Well: M 7, depth survey"};
    for (int k = 0; k < COUNT(TITLES); k++)
        CHECK_CONTAINS(refusal(case_with(text_of("%s\nMD Inc\n0 0\n9 0\n", TITLES[k]), ""), NULL),
                       "metres or feet");
    CHECK_CONTAINS(
        refusal(source_path("tests/data/inputs/well.yaml"),
                WORDS("well.branches.main={survey: surveys/well-name.txt, diameter: 0.2}")),
        "metres or feet");
    check_path("Well M-7, depths in FT\nMD Inc Azi\n500 0 0\n2000 90 90\n", "", 0.3048);
}

TEST(the_forms_that_firms_deliver_give_the_same_arc) {
    const char *const FORMS[] = {
        /* Headers of several words and several rows. */
        "Measured Depth (m) Hole Angle Hole Direction Dogleg Severity\n500 0 0 0\n2000 90 90 1.8\n",
        "Measured Depth   Drift Angle   True Azimuth\n(m)   (deg)   (deg)\n---  ---  ---\n500 0 "
        "0\n2000 90 90\n",
        "Vertical,Measured,,\nDepth,Depth,Inc,Azi\nm,m,deg,deg\n500,500,0,0\n1454.93,2000,90,90\n",
        "\"Measured\nDepth (m)\",\"Inc\n(deg)\",Azi\n500,0,0\n2000,90,90\n",
        "| MD m | Inc | Azi |\n|---|---|---|\n| 500 | 0 | 0 |\n| 2000 | 90 | 90 |\n",
        "MeasuredDepth_m,ClosureAzimuth,Inclination,Azimuth\n500,7,0,0\n2000,9,90,90\n",
        "Measured                       Vertical\n Depth   Inclination  Azimuth   Depth    North\n "
        " (m)                            (m)\n"
        " 500.0      0.0        0.0      500.0   0.0 N\n 13 3/8\" casing\n2000.0     90.0       "
        "90.0     1454.93  0.0 N\n",
        "   MD_m  Inc  Azi\n0   500    0    0\n1  2000   90   90\n",
        "Depth below ground level (m),Depth interval (m),Inc,VS "
        "Azimuth,Azi\n500,500,0,45,0\n2000,1500,90,45,90\n",
        "Depth MD_m,Inc,Azi\n500,0,0\n2000,90,90\n",
        "Depth (MD/m),Inc,Azi\n500,0,0\n2000,90,90\n",
        "Depth MD(m) Inc(deg) Speed Azi\n500 0 20 0\n2000 90 20 90\n",
        "Depth MD_m Inc Azi_deg Speed\n500 0 0 20\n2000 90 90 20\n",
        "MD metres Inc deg Speed Azi\n500 0 20 0\n2000 90 20 90\n",
        "No Depth Inc Azi\n- [m] [deg] [deg]\n1 500 0 0\n2 2000 90 90\n",
        "Vertical Depth MD(m) Inc Azi\n500 500 0 0\n1454.93 2000 90 90\n",
        /* Columns that say the same. */
        "MD (m),MD (ft),Inc,Azi true,Azi grid\n500,1640.42,0,0,0\n2000,6561.68,90,90,88.5\n",
        /* Markers, pages and other tables. */
        "MD [m],Inc,Azi,Comment\n300,,,13 3/8 shoe\n500,0,0,KOP\nStart of build,,,\n900,Top of "
        "andesite\n2000,90,90,TD\n",
        "MD(m) Inc Azi X Y Z\n500 0 0 1 2 3\n900 hold at 900\n2000 90 90 1 2 3\n",
        "MD(m) Inc Azi Remarks\n0 0 0\n300 Casing shoe\n500 0 0 start of build\n2000 90 90\n",
        "MD(m) Inc Azi\n0 0 0\n500 0 0\n\nPage 2 of 2\nMD(m) Inc Azi\n500 0 0\n2000 90 90\n",
        "MD (m),TVD (m),Name\n100,100,a\n200,200,b\n\nMD (m),Inc,Azi\n500,0,0\n2000,90,90\n",
        "MD (m),Inc,Azi\n500,0,0\n2000,90,90\nShoe,Size,Weight\n2100,9.625,47\n",
        "MD (m),Inc,Azi\n500,0,0\n700,-999.25,-999.25\n800,NaN,NaN\n2000,90,90\n",
        /* A cell that is missing where the columns line up. */
        "  MD(m)    Inc    Azi    DLS\n  500.0    0.0           0.0\n 2000.0   90.0   90.0    "
        "1.8\n",
        /* Numbers and angles. */
        "MD [m];Inc;Azi\n500,0;0;0\n2.000,0;90;90\n",
        "MD [m];Inc;Azi\n500;0;0\n2\xc2\xa0"
        "000;90;90\n",
        "MD(m) Drift Bearing\n500 0 N 0 E\n1000 30 S 90 E\n2000 90 N90E\n",
        "Depth (m),Dip,Azimuth\n500,-90,0\n2000,0,E\n",
        "~V\nVERS. 1.2 :\nWRAP. YES :\n~W\nSTRT.M 500 :\nNULL. -1 :\n~C\nDEPT. : depth from KB "
        "elevation\n"
        "DEVI.DEG :\nHAZI.DEG :\n~A\n500\n0 -1\n2000\n90\n90\n",
    };
    for (int k = 0; k < COUNT(FORMS); k++) check_path(FORMS[k], "", 1);
}

TEST(bearings_count_from_north_or_south) {
    const struct {
        const char *text;
        double azimuth;
    } BEARINGS[] = {
        {"N30E", 30}, {"S 20 E", 160}, {"s45.5w", 225.5}, {"N 10°30' W", 349.5}, {"WSW", 247.5}};
    for (int k = 0; k < COUNT(BEARINGS); k++) {
        const dw_result *r = run_case(
            case_with(text_of("MD [m],Inc,Bearing\n0,0,\n100,30,%s\n", BEARINGS[k].text), ""),
            NULL);
        CHECK_NEAR(remainder(atan2(end_of(r, "east_m"), end_of(r, "north_m")) * 180 / PI -
                                 BEARINGS[k].azimuth,
                             360),
                   0, 1e-9);
    }
}

TEST(a_tie_in_keeps_its_vertical_depth_and_no_hole_is_steeper_than_vertical) {
    const double DEPTHS[] = {1199, 1146, 1050, 900};
    for (int k = 0; k < COUNT(DEPTHS); k++) {
        const char *path = case_with(text_of("MD [m],Inc,TVD\n1200,30,%g\n1400,30,%.2f\n",
                                             DEPTHS[k], DEPTHS[k] + 100 * sqrt(3)),
                                     "");
        const dw_result *r = run_case(path, NULL);
        const series along = column_of(r, "profile", "measured_depth_m");
        const series down = column_of(r, "profile", "vertical_depth_m");
        CHECK_NEAR(last_of(down), DEPTHS[k] + 100 * sqrt(3), 0.35);
        for (int i = 1; i < down.count; i++)
            CHECK(down.at[i] - down.at[i - 1] <= along.at[i] - along.at[i - 1] + 1e-9);
        CHECK((strstr(dw_result_info(r, "input_warnings"), "another level") != NULL) == (k == 3));
    }
}

TEST(rivals_are_named_and_a_key_selects_one) {
    const char *columns = "MD [m],Inc MWD,Inc gyro,Azi\n500,1,0,0\n2000,80,90,90\n";
    const char *why = refusal(case_with(columns, ""), NULL);
    CHECK_CONTAINS(why, "'Inc MWD' and 'Inc gyro'");
    CHECK_CONTAINS(why, "well.branches.main.survey_columns.inclination");
    check_path(columns, ", survey_columns: {inclination: inc gyro}", 1);
    check_path(columns, ", survey_columns: {inclination: 3}", 1);
    CHECK_CONTAINS(refusal(case_with(columns, ", survey_columns: {inclination: Inc}"), NULL),
                   "but the columns are 'MD [m]', 'Inc MWD'");

    const char *path =
        case_with("Plan\nMD [m],Inc\n0,0\n900,0\n\nAs drilled\nMD [m],Inc\n0,0\n950,0\n", "");
    CHECK_CONTAINS(refusal(path, NULL), "more than one table");
    CHECK_EQUAL(
        end_of(run_case(path, WORDS("well.branches.main.survey=s.csv#2")), "measured_depth_m"),
        950);
}

TEST(what_could_shift_or_be_lost_is_refused) {
    const char *const WRONG[][2] = {
        {"MD(m) Inc Azi DLS\n0 0 0 0\n100 5 2\n", "nothing shows which is missing"},
        {"MD [m],Inc\n0,0\n100,1\n#REF!,2\n", "s.csv:4: the measured depth, '#REF!'"},
        {"MD [m],Inc\n0,0\nl00,1\n200,2\n", "s.csv:3: the measured depth, 'l00'"},
        {"MD [m],Inc,Azi\n0,0,0\n100,1,0\nTD 200,2,0\n", "the measured depth, 'TD 200'"},
        {"MD(m) Inc Azi\n0 0 0\n100 1 0\nPTB 200 2 0\n", "the measured depth, 'PTB'"},
        {"MD [m],TVD [m]\n0,0\n100,328\n", "check the units"},
        {"MD [m],Inc (gon)\n0,0\n100,1\n", "'gon' is not one of its units"},
        {"MD [ft],Inc\n0,0\n\"1,500\",12\n", "cannot tell whether '1,500'"},
        {"~V\nVERS. 3.0 :\n", "LAS 3.0"},
        {"~V\n~C\nDEPT.M :\nINC.DEG :\nAZI.DEG :\n~A\n0 0 0\n9 0\n", "too few values"},
        {"~V\nWRAP. YES :\n~C\nDEPT.M :\nINC.DEG :\nAZI.DEG :\n~A\n0\n0\n9\n1 2\n",
         "too few values"},
    };
    for (int k = 0; k < COUNT(WRONG); k++)
        CHECK_CONTAINS(refusal(case_with(WRONG[k][0], ""), NULL), WRONG[k][1]);
}
