/* The command as a user runs it. */
#include "support/runs.h"

TEST(a_single_run_writes_three_tables_and_a_summary) {
    const char *folder = scratch_folder();
    const command_result r = shell(folder, "$DW run $CASES/chair.yaml -o out/a");
    CHECK(r.status == 0 && !*r.err);
    CHECK_CONTAINS(r.out, "1 member: 1 ok, 0 dead, 0 failed");
    CHECK_CONTAINS(
        read_file(folder, "out/a/history.csv"),
        "time_s,head_pressure_Pa,head_mass_rate_kg_s,head_temperature_K,head_enthalpy_J_kg,"
        "head_gas_saturation,gas_volume_m3,newton_iterations,feed_left_pressure_Pa,"
        "feed_left_mass_rate_kg_s,feed_right_pressure_Pa,feed_right_mass_rate_kg_s");
    CHECK_CONTAINS(
        read_file(folder, "out/a/profile.csv"),
        "branch,measured_depth_m,vertical_depth_m,pressure_Pa,temperature_K,gas_saturation,");
    CHECK_EQUAL(csv_column(read_file(folder, "out/a/members.csv"), "gas_volume_m3").at[0],
                member_value(run_case("chair", NULL), "gas_volume_m3"));
}

TEST(an_ensemble_reports_counts_and_percentiles) {
    const char *folder = scratch_folder();
    const command_result r =
        shell(folder, "$DW run $CASES/chair-ensemble.yaml -o out --members 9 --seed=3 "
                      "--outputs members --set 'time.end=1 min'");
    CHECK_EQUAL(r.status, 0);
    CHECK_CONTAINS(r.out, "9 members:");
    CHECK_CONTAINS(r.out, "P90");
    CHECK_EQUAL(last_of(csv_column(read_file(folder, "out/members.csv"), "time_s")), 60);
    CHECK(!read_file(folder, "out/history.csv"));
}

TEST(results_are_replaced_only_with_force_and_a_good_case) {
    const char *folder = scratch_folder();
    shell(folder, "$DW run $CASES/chair.yaml -o out && echo mine > out/notes.txt");
    const char *before = read_file(folder, "out/members.csv");
    const command_result again = shell(folder, "$DW run $CASES/cross-flow.yaml -o out");
    CHECK_EQUAL(again.status, 2);
    CHECK_CONTAINS(again.err, "--force");
    CHECK_EQUAL(shell(folder, "$DW run $CASES/chair.yaml -o out --force --set time.end=-1").status,
                2);
    CHECK_EQUAL(shell(folder, "$DW run $CASES/chair.yaml -o out --force --member 1").status, 2);
    CHECK(!strcmp(before, read_file(folder, "out/members.csv")));
    CHECK_EQUAL(
        shell(folder, "$DW run $CASES/chair-ensemble.yaml --members 2 -o out --force").status, 0);
    CHECK(!read_file(folder, "out/history.csv") && read_file(folder, "out/notes.txt"));
}

TEST(exit_status_tells_what_went_wrong) {
    const struct {
        const char *line;
        int status;
        const char *says;
    } RUNS[] = {
        {"$DW", 2, "driftwell run CASE"},
        {"$DW fly", 2, "unknown command"},
        {"$DW run $CASES/chair.yaml", 2, "-o DIR"},
        {"$DW run none.yaml -o out", 2, "cannot read none.yaml"},
        {"$DW run $CASES/chair.yaml -o out --threads 0", 2, "from 1 to 1024"},
        {"$DW run $CASES/chair.yaml -o out --backend gpu", 2, "auto, cpu, scalar, cuda or all"},
        {"$DW run $CASES/chair.yaml -o out --outputs x", 2, "must be a list of"},
        {"$DW run $CASES/chair.yaml -o out --set time.end=1 h", 2, "put quotes"},
        {"$DW run $CASES/chair.yaml -o out --fast", 2, "unknown option"},
        {"$DW run $CASES/chair.yaml -o $CASES/chair.yaml/out", 2, "output folder"},
        {"CUDA_VISIBLE_DEVICES= $DW run $CASES/chair.yaml -o out --backend cuda", 3, "cuda"},
        {"$DW check $CASES/chair.yaml > /dev/full", 1, "cannot write"},
    };
    for (int k = 0; k < COUNT(RUNS); k++) {
        const char *folder = scratch_folder();
        const command_result r = shell(folder, RUNS[k].line);
        CHECK_THAT(r.status == RUNS[k].status, "%s gave %d", RUNS[k].line, r.status);
        CHECK_CONTAINS(r.err, RUNS[k].says);
        CHECK(!read_file(folder, "out/members.csv"));
    }
}

TEST(a_failed_member_gives_status_one_and_its_cause) {
    const char *folder = scratch_folder();
    write_file(folder, "s.csv", "well.friction.factor\n0.06\n-1\n");
    const command_result r = shell(folder, "$DW run $CASES/chair.yaml --samples s.csv -o out");
    CHECK_EQUAL(r.status, 1);
    CHECK_CONTAINS(r.out, "Member 1 failed: impossible input: well.friction.factor");
    CHECK_CONTAINS(read_file(folder, "out/members.csv"), "\n1,failed,-1,,");
}

TEST(progress_shows_on_a_terminal) {
    const command_result r =
        shell(scratch_folder(),
              "script -qec \"timeout --foreground -s INT 2 $DW run $CASES/chair-ensemble.yaml "
              "--members 1000000 --outputs members -o out\" /dev/null");
    CHECK_CONTAINS(r.out, "members/s");
    CHECK_CONTAINS(r.out, " left");
    CHECK_CONTAINS(r.out, "interrupted after");
}

TEST(the_doctor_checks_each_cpu_path) {
    const command_result r = shell(scratch_folder(), "CUDA_VISIBLE_DEVICES= $DW doctor");
    CHECK_EQUAL(r.status, 0);
    CHECK_CONTAINS(r.out, "portable          ok      0 ");
    CHECK_CONTAINS(r.out, ", mixed ");
    CHECK_CONTAINS(r.out, "GPU: none");
}

TEST(every_shipped_case_is_valid) {
    CHECK_EQUAL(
        shell(scratch_folder(), "for c in $CASES/*.yaml; do $DW check $c || exit; done").status, 0);
}
