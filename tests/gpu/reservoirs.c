/* Members with a reservoir on the GPU, against the CPU. They differ by rounding in the sparse
 * algebra, and so by a small part of its tolerance. */
#include "support/meshes.h"

static const char *const SMALL[] = {"reservoir.grid.x.cells=4",
                                    "reservoir.grid.y.cells=2",
                                    "reservoir.grid.depth.cells=2",
                                    "well.branches.main.open_from=50 m",
                                    "well.branches.main.max_segment_length=50 m",
                                    "time={end: 3 d, first_step: 10 s, growth: 4}",
                                    NULL};

static void check_agreement(dw_case *c, const char *batch, const char *const *tables) {
    const dw_result *gpu = run_opened(c, WORDS("--backend=cuda", "--threads=1", batch));
    const dw_result *cpu = run_opened(c, WORDS("--backend=scalar"));
    CHECK(!strcmp(dw_result_info(gpu, "backend"), "cuda"));
    check_sound(gpu);
    for (; *tables; tables++) check_same_table(cpu, gpu, *tables, 1e-9);
}

static dw_case *small_case(const char *const *words) {
    dw_case *c = open_case("reservoir", SMALL);
    for (; *words; words += 2) CHECK(dw_case_set(c, words[0], words[1], NULL) == DW_OK);
    return c;
}

TEST(a_boiling_reservoir_agrees_with_either_well) {
    const char *const *const tables = WORDS("members", "history", "profile", "reservoir");
    check_agreement(small_case(WORDS("well.model", "multi-segment")), "--batch=1", tables);
    check_agreement(small_case(WORDS("well.model", "single-unknown")), "--batch=1", tables);
}

TEST(every_other_fluid_agrees) {
    const char *const FLUIDS[] = {"water-if97", "water-co2", "water-air", "immiscible", "brine"};
    for (int k = 0; k < COUNT(FLUIDS); k++)
        check_agreement(
            small_case(WORDS("fluid.model", FLUIDS[k], "reservoir.initial.temperature", "520 K",
                             "reservoir.initial.ncg_fraction", k > 0 ? "1e-4" : "0",
                             "reservoir.initial.salt_fraction", k == 4 ? "0.05" : "0")),
            "--batch=1", WORDS("members", "reservoir"));
}

TEST(vag_agrees_with_either_well_and_with_a_mixture) {
    const char *const *const tables = WORDS("members", "history", "reservoir");
    check_agreement(small_case(WORDS("reservoir.scheme", "vag")), "--batch=1", tables);
    check_agreement(small_case(WORDS("reservoir.scheme", "vag", "well.model", "single-unknown",
                                     "fluid.model", "water-co2", "reservoir.initial.temperature",
                                     "520 K", "reservoir.initial.ncg_fraction", "1e-4")),
                    "--batch=1", tables);
}

/* The members end at different times, so the matrices shrink. */
TEST(sources_and_natural_states_agree_on_tetrahedra) {
    lattice l = {4, .jitter = 0.2};
    for (int axis = 0; axis < 3; axis++) lattice_divide(&l, axis, 0, 400, 3);
    const char *source =
        "reservoir:\n"
        "  rock: {permeability: 1e-15, porosity: 0.1}\n"
        "  boundaries: {top: {}}\n"
        "  initial: {pressure: 20 bar, temperature: 350 K, state: natural}\n"
        "  sources: {deep: {in: bottom, heat: 20 kW, schedule: [{time: 0, rate: -0.1}]}}\n"
        "  gauges: {middle: {x: 200, y: 200, depth: 200}}\n"
        "time: {end: 1 yr, first_step: 1 d, growth: 3}\n"
        "ensemble: {members: 5, vary: {time.growth: {uniform: [2, 9]}}}\n";
    check_agreement(open_case(source, WORDS(mesh_word(&l))), "--batch=4", WORDS("members"));
}

TEST(batches_of_doublets_agree_as_their_slots_are_refilled) {
    const int batches[][2] = {{1, 2}, {33, 40}};
    for (int k = 0; k < COUNT(batches); k++) {
        dw_case *c = open_case(
            "doublet",
            WORDS("reservoir.grid.x={lines: [-900, 0, 600, 1500]}",
                  "reservoir.grid.y={lines: [-900, 0, 900]}", "reservoir.grid.depth.largest=null",
                  "wells.producer.mesh={head_segment_length: 300, max_segment_length: 300}",
                  "wells.injector.mesh={head_segment_length: 600, max_segment_length: 600}",
                  "time={end: 1 yr, first_step: 100 s, growth: 5}",
                  text_of("ensemble.members=%d", batches[k][1])));
        check_agreement(c, text_of("--batch=%d", batches[k][0]), WORDS("members"));
    }
}
