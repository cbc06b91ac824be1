/* Gmsh's files, and what a case may ask of a mesh. */
#include "support/meshes.h"

static const char *const CASE = "reservoir:\n"
                                "  rock: {permeability: 1e-13, porosity: 0.2}\n"
                                "  initial: {pressure: 100 bar, temperature: 400 K}\n"
                                "  sources: {heat: {x: 2, y: 2, depth: 2, heat: 1 kW}}\n"
                                "time: {end: 1 d}\n";

/* Two cubes side by side have the nodes 1 to 12. The last four repeat those between them. */
static const char *two_cubes(const char *elements) {
    const char *text = text_of(
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n2\n3 1 \"Upper unit\"\n1 2 "
        "\"hole\"\n$EndPhysicalNames\n$Nodes\n16\n"
        "1 0 0 -10\n2 10 0 -10\n3 10 10 -10\n4 0 10 -10\n5 0 0 0\n6 10 0 0\n7 10 10 0\n8 0 10 0\n"
        "9 20 0 -10\n10 20 10 -10\n11 20 0 0\n12 20 10 0\n13 10 0 -10\n14 10 10 -10\n15 10 0 0\n16 "
        "10 10 0\n"
        "$EndNodes\n$Elements\n%s$EndElements\n",
        elements);
    return text_of("reservoir.mesh=%s", write_file(scratch_folder(), "cubes.msh", text));
}

#define FIRST "71 5 2 1 1 1 2 3 4 5 6 7 8\n"
#define SECOND "72 5 2 3 1 2 9 10 3 6 11 12 7\n"

TEST(an_unsound_mesh_is_refused_with_its_element_and_the_cause) {
    const char *const FAULTS[][3] = {
        {"1\n71 5 2 1 1 1 2 4 3 5 6 7 8\n", "element 71", "is tangled"},
        {"1\n71 4 2 1 1 1 2 3 4\n", "element 71", "flat"},
        {"2\n71 4 2 1 1 1 2 3 5\n72 4 2 1 1 1 2 3 7\n", "71", "same side of their face"},
        {"2\n" FIRST "72 5 2 1 1 13 9 10 14 15 11 12 16\n", "72", "not conforming"},
        {"3\n" FIRST "72 6 2 1 1 2 3 7 9 10 12\n73 6 2 1 1 2 7 6 9 12 11\n", "71",
         "not conforming"},
        {"1\n71 11 2 1 1 1 2 3 4 5 6 7 8 9 10\n", "cubes.msh:30: element 71 is of type 11",
         "first order"},
        {"1\n71 4 2 1 1 1 2 3 99\n", "element 71", "node 99"},
        {"1\n71 2 2 1 1 1 2 3\n", "has no cells", "gmsh -3"},
        {"2\n" FIRST, "cubes.msh:31", "expected a number"},
        {"99999999\n", "past the limit", "elements"}};
    for (int k = 0; k < COUNT(FAULTS); k++) {
        const char *message = refusal(CASE, WORDS(two_cubes(FAULTS[k][0])));
        CHECK_CONTAINS(message, FAULTS[k][1]);
        CHECK_CONTAINS(message, FAULTS[k][2]);
    }
}

TEST(another_format_is_refused_with_the_way_to_convert_it) {
    const char *const FILES[][2] = {{"$MeshFormat\n4.1 1 8\n", "binary format 4.1"},
                                    {"$MeshFormat\n4 0 8\n", "-format msh41"},
                                    {"Point(1) = {0, 0, 0};\n", ".geo script"}};
    for (int k = 0; k < COUNT(FILES); k++)
        CHECK_CONTAINS(
            refusal(CASE, WORDS(text_of("reservoir.mesh=%s",
                                        write_file(scratch_folder(), "a.msh", FILES[k][0])))),
            FILES[k][1]);
    CHECK_CONTAINS(refusal(CASE, WORDS("reservoir.mesh=absent.msh")), "cannot read");
}

TEST(a_name_must_be_one_of_the_meshs_groups) {
    const char *mesh = two_cubes("2\n" FIRST SECOND);
    CHECK_CONTAINS(refusal(CASE, WORDS(mesh, "reservoir.zones.lower={porosity: 0.1}")),
                   "has no physical volume named 'lower'; it has Upper unit, 3");
    CHECK_CONTAINS(refusal(CASE, WORDS(mesh, "reservoir.boundaries.top={}")),
                   "has no physical group named 'top'");
    CHECK_CONTAINS(refusal(CASE, WORDS(mesh, "well.branches.main={path: hole, diameter: 0.1}")),
                   "has no physical curve named 'hole'");
}

TEST(what_belongs_to_a_grid_is_refused_on_a_mesh) {
    const char *mesh = two_cubes("2\n" FIRST SECOND);
    CHECK_CONTAINS(refusal(CASE, WORDS(mesh, "reservoir.scheme=two-point")), "must be vag");
    CHECK_CONTAINS(refusal(CASE, WORDS(mesh, "reservoir.sides.top=fixed")), "is for a grid");
    CHECK_CONTAINS(refusal(CASE, WORDS(mesh, "reservoir.grid.refine=2")), "cannot be given with");
    CHECK_CONTAINS(refusal(CASE, WORDS(mesh, "reservoir.rock.permeability_xz=2e-13")),
                   "no permeability");
    CHECK_CONTAINS(refusal("reservoir", WORDS("reservoir.rock.dip=10")),
                   "needs reservoir.scheme: vag");
}

/* The second cube is mirrored, and the first is in two groups. */
TEST(groups_give_the_zones_whichever_way_the_cells_turn) {
    const char *mesh =
        two_cubes("3\n" FIRST "70 5 2 4 1 1 2 3 4 5 6 7 8\n72 5 2 3 1 6 11 12 7 2 9 10 3\n");
    const dw_result *r = run_case(
        CASE,
        WORDS(mesh, "reservoir.zones={upper unit: {porosity: 0.1}, 4: {permeability: 1e-15}}"));
    const series x = column_of(r, "reservoir", "x_m");
    check_sound(r);
    REQUIRE(x.count == 14, "%d volumes", x.count);
    for (int i = 12; i < 14; i++) {
        CHECK_EQUAL(column_of(r, "reservoir", "depth_m").at[i], 5);
        CHECK_EQUAL(column_of(r, "reservoir", "porosity").at[i], x.at[i] < 10 ? 0.1 : 0.2);
        CHECK_EQUAL(column_of(r, "reservoir", "permeability_z_m2").at[i],
                    x.at[i] < 10 ? 1e-15 : 1e-13);
    }
}

TEST(a_well_must_follow_the_edges) {
    const char *const WELL =
        "well={branches: {main: {path: hole, diameter: 0.1}}, head: {max_rate: 0.01}}";
    const char *straight =
        "well={location: {x: 3, y: 3}, branches: {main: {length: 10, diameter: 0.1}}, "
        "head: {max_rate: 0.01}}";
    CHECK_CONTAINS(refusal(CASE, WORDS(two_cubes("3\n" FIRST SECOND "5 1 2 2 1 5 3\n"), WELL)),
                   "follows no edge");
    CHECK_CONTAINS(refusal(CASE, WORDS(two_cubes("2\n" FIRST SECOND), straight)),
                   "follows no edge");
    CHECK_CONTAINS(
        refusal(CASE, WORDS(two_cubes("4\n" FIRST SECOND "5 1 2 2 1 5 1\n6 1 2 2 1 7 3\n"), WELL)),
        "not one line with two ends");
}

TEST(a_side_branch_starts_where_its_curve_meets_its_parents) {
    const char *mesh =
        two_cubes("5\n" FIRST SECOND "5 1 2 2 1 1 5\n6 1 2 7 1 9 2\n7 1 2 7 1 1 2\n");
    const char *well = "well={branches: {main: {path: hole, diameter: 0.1}, side: {parent: "
                       "main, path: 7, diameter: 0.1}}, head: {max_rate: 0.01}}";
    const dw_result *r = run_case(
        CASE, WORDS(mesh, "reservoir.boundaries={}", "reservoir.rock.compressibility=1e-8", well));
    check_sound(r);
    CHECK_NEAR(most_of(column_of(r, "profile", "measured_depth_m")), 30, 1e-6);
    CHECK_NEAR(most_of(column_of(r, "profile", "east_m")), 20, 1e-6);
    CHECK_NEAR(most_of(column_of(r, "profile", "vertical_depth_m")), 10, 1e-6);
}

TEST(the_shipped_doublet_cools_its_injectors_side_of_the_fault) {
    const dw_result *r = run_case("faulted-doublet", NULL);
    const series x = column_of(r, "reservoir", "x_m");
    const series T = column_of(r, "reservoir", "temperature_K");
    int coldest = 0;
    check_sound(r);
    for (int i = 0; i < T.count; i++) coldest = T.at[i] < T.at[coldest] ? i : coldest;
    CHECK(x.at[coldest] > 800 && T.at[coldest] < 430);
    CHECK_EQUAL(column_of(r, "reservoir_series", "time_s").count, 6 * T.count);
    CHECK_NEAR(last_of(column_of(r, "reservoir_series", "temperature_K")), last_of(T), 1e-9);
}

TEST(a_run_is_not_resumed_on_another_mesh) {
    const char *folder = scratch_folder();
    write_file(folder, "case.yaml", CASE);
    const char *run = "$DW run case.yaml -o out --set reservoir.series=true --set";
    const char *mesh = two_cubes("2\n" FIRST SECOND);
    CHECK_EQUAL(shell(folder, text_of("%s %s", run, mesh)).status, 0);
    CHECK_EQUAL(shell(folder, text_of("%s %s --resume", run, mesh)).status, 0);
    CHECK_EQUAL(shell(folder, text_of("%s %s --resume", run, two_cubes("1\n" FIRST))).status, 2);
    CHECK_EQUAL(shell(folder, text_of("%s %s --force --outputs members", run, mesh)).status, 0);
    CHECK(!read_file(folder, "out/reservoir-0000.vtu") && !read_file(folder, "out/reservoir.pvd"));
    write_file(folder, "out/reservoir-0000.vtu", "the user's");
    CHECK_CONTAINS(shell(folder, text_of("%s %s --force", run, mesh)).err, "Not even --force");
}
