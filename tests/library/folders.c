/* A run replaces only its own files, and keeps the work of an earlier one. */
#include "support/runs.h"

#define WELL "$CASES/../tests/data/inputs/well.yaml"
#define MANY "$CASES/steady-ensemble.yaml"

static const char *succeeds(const char *folder, const char *line) {
    const command_result done = shell(folder, line);
    REQUIRE(done.status == 0, "%s: %s%s", line, done.out, done.err);
    return done.err;
}

static const char *refused(const char *folder, const char *line) {
    const command_result done = shell(folder, line);
    CHECK_THAT(done.status == 2, "%s: status %d", line, done.status);
    return done.err;
}

TEST(force_leaves_what_no_run_wrote) {
    const char *folder = scratch_folder();
    succeeds(folder, "for f in curve.csv bands.csv statistics.csv reservoir.csv "
                     "wellbore-table.txt; do echo mine > $f; done");
    succeeds(folder, "$DW run " WELL " -o . && $DW run " WELL " -o . --force");
    succeeds(folder, "test $(cat curve.csv bands.csv statistics.csv reservoir.csv "
                     "wellbore-table.txt | grep -c mine) = 5");
    succeeds(folder, "echo mine > history.csv && cp members.csv before");
    CHECK_CONTAINS(refused(folder, "$DW run " WELL " -o . --force"),
                   "history.csv, but the file there is not from an earlier run");
    CHECK_CONTAINS(refused(folder, "$DW curve " WELL " -o . --force"), "curve.csv");
    succeeds(folder, "cmp members.csv before && grep mine history.csv && echo mine > report.html");
    CHECK_CONTAINS(refused(folder, "$DW report ."), "not a report of driftwell's");
}

TEST(force_leaves_another_runs_files_and_links) {
    const char *folder = scratch_folder();
    succeeds(folder, "$DW run " WELL " -o one && $DW curve " WELL
                     " --points 2 -o curve && $DW run " MANY " --members 8 -o many");
    succeeds(folder, "cp one/history.csv curve/curve.csv many && $DW run " MANY
                     " --members 8 -o many --force && ls many/history.csv many/curve.csv");
    succeeds(folder, "mkdir copy link && cp one/profile.csv copy && ln -s ../one/members.csv link");
    refused(folder, "$DW run " WELL " -o copy --force");
    succeeds(folder, "for k in 1 2; do $DW run " WELL
                     " -o copy --force --outputs members; done; ls copy/profile.csv");
    refused(folder, "$DW run " WELL " -o link --force");
}

TEST(force_clears_all_that_an_earlier_study_wrote) {
    const char *const STUDIES[] = {"run " WELL, "run $CASES/chair-ensemble.yaml --members 8",
                                   "curve " MANY " --members 8 --points 2",
                                   "run $CASES/reservoir.yaml --set time.end=1",
                                   "table " WELL " --rates 20,30 --enthalpies 11e5,12e5"};
    const char *folder = scratch_folder();
    for (int k = 0; k < COUNT(STUDIES); k++) {
        succeeds(folder, text_of("$DW %s -o out --force && $DW run " WELL
                                 " -o out --force --outputs members",
                                 STUDIES[k]));
        CHECK_THAT(strcmp(shell(folder, "ls -A out").out, "members.csv\nresult.dw\n") == 0,
                   "after %s", STUDIES[k]);
    }
    succeeds(folder,
             "cp -r $CASES/../tests/data/format-1/finished old && $DW run " WELL " -o old --force");
}

TEST(force_never_replaces_what_the_run_reads) {
    const char *folder = scratch_folder();
    succeeds(folder, "$DW run " WELL " -o . && cp profile.csv before");
    CHECK_CONTAINS(refused(folder, "$DW run " WELL " -o . --force --set well.log=$PWD/profile.csv"),
                   "also reads that file");
    succeeds(folder, "$DW run " WELL " -o . --force --set well.log=$PWD/profile.csv --outputs "
                     "members && cmp profile.csv before");
}

static void check_same_files(const char *folder, const char *a, const char *b) {
    succeeds(folder, text_of("diff -r -x result.dw -x report.html %s %s", a, b));
}

TEST(more_members_give_the_run_that_had_them_from_the_start) {
    const char *const RUNS[] = {"$CASES/chair-ensemble.yaml --set time.end=20",
                                MANY " --set ensemble.design=sobol --outputs members",
                                MANY " --set ensemble.design=saltelli", WELL " --samples s.csv"};
    for (int k = 0; k < COUNT(RUNS); k++) {
        const char *folder = scratch_folder();
        succeeds(folder, "(echo id,well.head.max_rate; seq 20 45 | sed 's/.*/m&,&/') > s.csv");
        succeeds(folder,
                 text_of("$DW run %s --members 20 -o whole && $DW run %s --members 10 -o grown",
                         RUNS[k], RUNS[k]));
        CHECK_CONTAINS(
            succeeds(folder, text_of("$DW run %s --members 20 -o grown --resume", RUNS[k])),
            "10 members were done already");
        check_same_files(folder, "whole", "grown");
        CHECK_CONTAINS(
            succeeds(folder, text_of("$DW run %s --members 20 -o grown --resume", RUNS[k])),
            "complete already");
    }
}

TEST(a_refused_resume_says_what_changed_and_touches_nothing) {
    const char *const CHANGES[][2] = {
        {"--seed 9", "ensemble.seed was"},
        {"--set well.head.max_rate=30", "well.head.max_rate was unlimited and is now 30 kg/s"},
        {"--set 'well.feeds.deep.pressure=150 bar'", "well.feeds.deep.pressure was"},
        {"--members 4", "8 members, not 4"},
        {"--members 9", "draws every member anew"},
        {"--outputs members", "other --outputs"},
        {"--retry --refine 2", "well.mesh.refine was 1 and is now 2"}};
    const char *folder = scratch_folder();
    const char *run = "$DW run " MANY " --set ensemble.design=latin-hypercube --members 8 -o out";
    succeeds(folder, text_of("%s && cp -r out before", run));
    for (int k = 0; k < COUNT(CHANGES); k++)
        CHECK_CONTAINS(refused(folder, text_of("%s --resume %s", run, CHANGES[k][0])),
                       CHANGES[k][1]);
    succeeds(folder, "diff -r out before");
}

TEST(traces_that_are_lost_are_not_made_up) {
    const char *folder = scratch_folder();
    succeeds(folder, "$DW run " MANY " --members 8 -o out && truncate -s -9000 out/ensemble.nc");
    CHECK_CONTAINS(refused(folder, "$DW run " MANY " --members 9 -o out --resume"),
                   "ensemble.nc is damaged");
    CHECK_CONTAINS(
        refused(folder, "rm out/ensemble.nc; $DW run " MANY " --members 9 -o out --resume"),
        "no ensemble.nc");
    succeeds(folder, "$DW run " MANY " --members 9 -o out --resume --outputs members,statistics");
}

TEST(failed_members_are_run_again_and_merged_back) {
    const char *folder = scratch_folder();
    const char *run = "$DW run $CASES/chair-ensemble.yaml --members 12 --set time.end=200";
    succeeds(folder, text_of("%s -o whole", run));
    const series work = csv_column(read_file(folder, "whole/members.csv"), "newton_iterations");
    const char *tight =
        text_of("%s --set solver.max_iterations=%.0f -o out", run, most_of(work) - 2);
    const command_result first = shell(folder, tight);
    REQUIRE(first.status == 1 && !strstr(first.out, " 0 ok"), "%s", first.out);
    CHECK_CONTAINS(succeeds(folder, text_of("%s -o out --retry", run)),
                   "and 0 still failed (solver.max_iterations was");
    succeeds(folder, "diff -r -x result.dw -x report.html -x ensemble.nc whole out");
    CHECK_CONTAINS(read_file(folder, "out/report.html"), "failed members were run again");
    CHECK_CONTAINS(succeeds(folder, text_of("%s --resume", tight)), "complete already");
    CHECK_CONTAINS(succeeds(folder, text_of("%s --retry", tight)), "no member had failed");
}
