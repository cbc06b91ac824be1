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
