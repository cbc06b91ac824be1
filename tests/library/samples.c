/* Sample files as people save them. */
#include "support/runs.h"

#define P "well.feeds.left.pressure"
#define T "well.feeds.left.temperature"

static void check_reads(const char *path) {
    const dw_result *r = run_case("chair", WORDS("time.end=10 s", text_of("--samples=%s", path)));
    const series p = column_of(r, "members", P);
    const series temperature = column_of(r, "members", T);
    REQUIRE(p.count == 2, "%d rows", p.count);
    CHECK(p.at[0] == 110.5e5 && p.at[1] == 99e5);
    CHECK(temperature.at[0] == 240 + 273.15 && temperature.at[1] == 250.25 + 273.15);
}

TEST(every_form_gives_the_same_members) {
    const char *const FORMS[] = {
        P " [bar]," T " [degC]\n110.5,240\n99,250.25\n",
        "\xef\xbb\xbf" P " [bar]," T " [\xc2\xb0"
        "C]\r\n110.5,240\r\n99,250.25",
        P " [bar]," T " [\xb0"
          "C]\r110.5,240\r99,250.25\r",
        "sep=;\n" P " [bar];" T " (degC)\n110,5;240\n;\n99;250,25;;\n",
        "Draws for well 7, by hand\n\n\"" P " [bar]\",\"" T
        " [degC]\"\n\"110,5\",240\n99,\"250,25\"\n",
        "# draws\n WELL.Feeds.Left.Pressure [BAR] \t " T
        "[degc]\n1.105E+02\t 240 \n# more\n+99\t250.25\n",
        P "  " T "\n110.5bar  240degC\n9900000 250.25C\n",
    };
    for (int k = 0; k < COUNT(FORMS); k++)
        check_reads(write_file(scratch_folder(), "s.csv", FORMS[k]));
}

TEST(utf16_is_read_in_either_byte_order) {
    const char *text = P " [bar]\t" T " [\xb0"
                         "C]\r\n110.5\t240\r\n99\t250.25\r\n";
    for (int form = 0; form < 4; form++) {
        unsigned char bytes[256] = {0};
        const size_t big = (size_t)form % 2;
        size_t size = form < 2 ? 2 : 0;
        bytes[big] = size ? 0xff : 0;
        bytes[1 - big] = size ? 0xfe : 0;
        for (const char *c = text; *c; c++, size += 2) bytes[size + big] = (unsigned char)*c;
        check_reads(write_bytes(scratch_folder(), "s.csv", bytes, size));
    }
}

TEST(a_wrong_or_ambiguous_file_is_refused_with_its_line) {
    const char *const WRONG[][2] = {
        {"", "found no header"},
        {"110,240\n", "found no header"},
        {P "," T "\n", "s.csv:1: has no rows"},
        {P ",well.feeds.left.temprature\n1e7,500\n", "did you mean " T "?"},
        {"well.feeds.lft.pressure\n1e7\n", "did you mean " P "?"},
        {P "," P "\n1e7,1e7\n", "is varied twice"},
        {P " [K]\n500\n", "'K' is not one of its units"},
        {P " [bar]\n10 MPa\n", "is not in the column's unit"},
        {P "," T "\n1e7,500\n1e7\n", "s.csv:3: " T ": the cell is empty"},
        {P "," T "\n1e7,500,3\n", "s.csv:2: has 3 cells"},
        {"id," P "\na,\nb,1e7\n", "s.csv:2: " P ": the cell is empty"},
        {P "\n1e7\n\"\"\n1e7\n", "s.csv:3: the cell is empty"},
        {P "," T "\n1e7,hot\n", "'hot' is not a finite number"},
        {P "," T "\n1e7,500\n#N/A,500\n", "s.csv:3: " P},
        {P " [kPa];" T "\n11.050;500\n", "cannot tell whether '11.050'"},
        {P " [kPa]," T "\n\"11,050\",500\n", "cannot tell whether '11,050'"},
        {P " [bar];" T "\n110,5;500.5\n", "use one decimal mark"},
        {P ";" T "\n11.00.000;500\n", "no thousands separators"},
        {"PK\x03\x04", "save it as CSV"},
    };
    for (int k = 0; k < COUNT(WRONG); k++) {
        const char *path = write_file(scratch_folder(), "s.csv", WRONG[k][0]);
        CHECK_CONTAINS(refusal("chair", WORDS(text_of("--samples=%s", path))), WRONG[k][1]);
    }
}

TEST(samples_take_the_place_of_the_laws) {
    const char *word =
        text_of("--samples=%s", write_file(scratch_folder(), "s.csv", P "\n11e6\n1e7\n1e7\n"));
    const dw_result *r = run_case("chair-ensemble", WORDS(word));
    CHECK_EQUAL(dw_table_rows(dw_result_table(r, "members")), 3);
    CHECK_EQUAL(member_value(r, "gas_volume_m3"),
                member_value(run_case("chair", NULL), "gas_volume_m3"));
    CHECK_CONTAINS(refusal("chair", WORDS(word, "ensemble.members=4")), "has only 3 rows");
}

static const dw_result *with_example(const char *name) {
    const char *folder = source_path("tests/data/inputs");
    return run_case(text_of("%s/well.yaml", folder),
                    WORDS(text_of("--samples=%s/samples/%s", folder, name)));
}

TEST(the_examples_give_their_two_members) {
    const char *const NAMES[] = {"pandas.csv", "ert.csv", "units-row.csv"};
    for (int k = 0; k < COUNT(NAMES); k++) {
        const series p = column_of(with_example(NAMES[k]), "members", "well.feeds.deep.pressure");
        CHECK(p.count == 2 && p.at[0] == 150e5 && p.at[1] == 160e5);
    }
    CHECK_EQUAL(member_value(with_example("units-row.csv"), "well.feeds.deep.temperature"), 553.15);
    CHECK_CONTAINS(member_text(with_example("ert.csv"), "SENSNAME", 1), "mc");
    CHECK_CONTAINS(member_text(with_example("pandas.csv"), "index", 1), "1");
}

TEST(a_unit_in_salibs_parameters_is_never_dropped) {
    const char *folder = source_path("tests/data/inputs");
    const char *samples = text_of("%s/samples/salib-samples.txt", folder);
    dw_case *c = open_case(text_of("%s/well.yaml", folder), NULL);
    dw_error error;
    REQUIRE(dw_case_use_salib_files(c, samples, text_of("%s/samples/salib-parameters.txt", folder),
                                    &error) == DW_OK,
            "%s", error.message);
    const series rates = column_of(run_opened(c, NULL), "members", "well.head.max_rate");
    CHECK_CLOSE(rates.at[0], 120 / 3.6, 1e-12);
    CHECK_CLOSE(rates.at[1], 50.0, 1e-12);
    const char *loose = write_file(
        scratch_folder(), "p", "well.feeds.deep.pressure [bar],1,2\nwell.head.max_rate t/h,1,2\n");
    CHECK(dw_case_use_salib_files(c, samples, loose, &error) == DW_ERROR_INPUT);
}

TEST(the_forms_of_other_programs_give_the_same_members) {
    const char *const FORMS[] = {
        "%eval_id interface " P "[bar] " T
        "[degC] response_fn_1\n1 NO_ID 110.5 240 3.5\n2 NO_ID 99 250.25 4\n",
        "id," P " [bar]," T " [degC],LOG10_FEED:" P "\n#1,110.5,240,2.04\n#2,99,250.25,2\n",
        "," P "," T "\n,bar,degC\nrun,,\n0,110.5,240\n1,99,250.25\n",
        "Realization,FEED:" P " [bar],FEED:" T " [degC]\n0,110.5,240\n1,99,250.25\n",
        "id," P "," T ",remark\n-,[bar],[degC],\na,110.5,240,\"hot, wet\"\nb,99,250.25,\n",
        P " [kPa]," T " [degC]\n\"11,050\",240\n" P " [kPa]," T " [degC]\n\"9,900\",250.25\n"};
    for (int k = 0; k < COUNT(FORMS); k++)
        check_reads(write_file(scratch_folder(), "s.csv", FORMS[k]));
}

TEST(remarks_reach_members_csv_and_the_stored_result_as_text) {
    const char *folder = scratch_folder();
    const char *path =
        write_file(folder, "s.csv", "status," P ",id,depth\n\"a, b\",1e7,007,5\n=x,1,,6\n");
    dw_result *stored = NULL;
    const dw_result *r = run_case("chair", WORDS("time.end=10 s", text_of("--samples=%s", path),
                                                 text_of("--output=%s", folder)));
    CHECK_CONTAINS(read_file(folder, "members.csv"), ",cause,sample_status,id,depth,");
    CHECK_CONTAINS(read_file(folder, "members.csv"), ",,\"a, b\",007,5,");
    CHECK_CONTAINS(read_file(folder, "members.csv"), "\",'=x,,6,");
    CHECK_CONTAINS(dw_result_info(r, "input_warnings"), "'depth' holds numbers");
    REQUIRE(dw_result_open(folder, &stored, NULL) == DW_OK, "no result");
    CHECK_CONTAINS(member_text(stored, "id", 0), "007");
    CHECK_CONTAINS(member_text(stored, "cause", 1), "impossible input");
    dw_result_free(stored);
}

TEST(an_index_and_a_whole_number_are_no_decimal) {
    const char *path =
        write_file(scratch_folder(), "s.csv", "Realization,WELL:well.head.max_rate\n1,40\n");
    CHECK_EQUAL(member_value(run_case("chair", WORDS("time.end=1", text_of("--samples=%s", path))),
                             "well.head.max_rate"),
                40);
}

TEST(a_row_of_totals_gets_a_warning) {
    const char *path = write_file(scratch_folder(), "s.csv", "id," P "\na,1e7\nTotal,1e7\n");
    CHECK_CONTAINS(dw_case_notes(open_case("chair", WORDS(text_of("--samples=%s", path)))),
                   "s.csv:3: the row 'Total' is taken as a member");
}

TEST(a_column_that_looks_meant_as_an_input_is_not_carried_as_text) {
    const char *const HEADINGS[] = {"wel.feeds.left.temperature", "temperature [degC]",
                                    "feeds.left.temperature"};
    for (int k = 0; k < COUNT(HEADINGS); k++) {
        const char *path =
            write_file(scratch_folder(), "s.csv", text_of(P ",%s\n1e7,500\n", HEADINGS[k]));
        CHECK_CONTAINS(refusal("chair", WORDS(text_of("--samples=%s", path))), "is not an input");
    }
}
