/* The Vertex Approximate Gradient scheme against closed forms. */
#include "input/gmsh.h"
#include "mesh/cells.h"
#include "support/meshes.h"

static lattice distorted_cube(int corners, int cells, double size) {
    lattice l = {.corners = corners, .jitter = 0.2, .seed = 1};
    for (int axis = 0; axis < AXES; axis++) lattice_divide(&l, axis, 0, size, cells);
    return l;
}

static const char *const CUBE =
    "fluid: {model: immiscible}\n"
    "reservoir:\n"
    "  rock: {permeability: 1e-13, permeability_xy: 4e-14, permeability_yz: -3e-14, dip: 25,\n"
    "         dip_direction: 200, porosity: 0.2, compressibility: 1e-9}\n"
    "  boundaries: {sides: {}, top: {}, bottom: {}}\n"
    "  initial: {pressure: 100 bar, temperature: 330 K}\n"
    "  physics: {potential_energy: false}\n"
    "time: {end: steady}\n";

/* Holds the boundary at a linear field, starts the rest elsewhere, and gives the largest error. */
static double linear_error(const char *mesh, const char *column, const double field[4],
                           double offset) {
    const dw_result *r = run_case(CUBE, WORDS(mesh, "time.end=1 s"));
    const series at[AXES] = {column_of(r, "reservoir", "x_m"), column_of(r, "reservoir", "y_m"),
                             column_of(r, "reservoir", "depth_m")};
    double *exact = test_memory((size_t)at->count, sizeof *exact);
    double worst = 0;
    buffer table = {0};
    buffer_printf(&table, "x_m,y_m,depth_m,%s\n", column);
    for (int i = 0; i < at->count; i++) {
        bool is_inside = true;
        exact[i] = field[AXES];
        for (int axis = 0; axis < AXES; axis++) {
            exact[i] += field[axis] * at[axis].at[i];
            is_inside &= at[axis].at[i] > 0 && at[axis].at[i] < 300;
            buffer_printf(&table, "%.17g,", at[axis].at[i]);
        }
        buffer_printf(&table, "%.17g\n", exact[i] + offset * is_inside);
    }
    const char *file = write_file(scratch_folder(), "start.csv", buffer_text(&table));
    buffer_free(&table);
    r = run_case(CUBE, WORDS(mesh, text_of("reservoir.initial.file=%s", file)));
    check_sound(r);
    const series found = column_of(r, "reservoir", column);
    for (int i = 0; i < found.count; i++) worst = worse(worst, fabs(found.at[i] - exact[i]));
    return worst;
}

TEST(linear_fields_are_exact_in_distorted_cells_of_each_kind) {
    for (int k = 0; k < COUNT(CELL_KINDS); k++) {
        const lattice l = distorted_cube(CELL_KINDS[k], 3, 300);
        const char *mesh = mesh_word(&l);
        CHECK_AT_MOST(linear_error(mesh, "pressure_Pa", (double[]){3e3, -2e3, 6e3, 1e7}, 1e5),
                      1e-5);
        CHECK_AT_MOST(linear_error(mesh, "temperature_K", (double[]){0.03, -0.02, 0.06, 330}, 5),
                      1e-6);
    }
}

/* Test 1 of the benchmark of FVCA6 (Eymard and others, 2011), in the unit cube. */
static const tensor MILD = {{{{1, 0.5, 0}}, {{0.5, 1, 0.5}}, {{0, 0.5, 1}}}};

static double wave(point at, int turned) {
    static const double SHIFT[AXES] = {0, 0.5, 1 / 3.0};
    double product = 1;
    for (int axis = 0; axis < AXES; axis++)
        product *= (turned >> axis & 1 ? cos : sin)(PI * (at.of[axis] + SHIFT[axis]));
    return product;
}

static double mild_source(point at) {
    return PI * PI * (3 * wave(at, 0) - wave(at, 3) - wave(at, 6));
}

typedef struct {
    rock_mesh mesh;
    cell_matrix *matrices;
    double *values;
    double *right;
    double *volumes;
} poisson;

static void release(void *memory) { arena_free(memory); }

/* Each cell's source is lumped at its centre, and so passed on to its corners. */
static void assemble(poisson *p, int k) {
    const mesh_element *cell = &p->mesh.elements[k];
    sliver slivers[MOST_SLIVERS];
    const int count = cut_cell(&p->mesh, cell, slivers);
    const cell_matrix t = transmissibilities(slivers, count, &MILD);
    double volume = 0;
    double all = 0;
    for (int j = 0; j < count; j++) volume += fabs(slivers[j].volume);
    for (int pair = 0; pair < 64; pair++) all += t.at[pair / 8][pair % 8];
    for (int pair = 0; pair < 64; pair++) {
        p->right[cell->node[pair / 8]] +=
            t.at[pair / 8][pair % 8] / all * volume * mild_source(centre_of(&p->mesh, cell));
        p->volumes[cell->node[pair / 8]] += volume / 64;
    }
    p->matrices[k] = without_centre(t, cell->count);
}

static bool is_inner(point at) {
    return fmin(fmin(at.of[0], at.of[1]), at.of[2]) > 0 &&
           fmax(fmax(at.of[0], at.of[1]), at.of[2]) < 1;
}

/* One of Jacobi's sweeps, damped. Gives the largest change. */
static double relax(const poisson *p, double *rest, double *diagonal) {
    double largest = 0;
    for (int i = 0; i < p->mesh.node_count; i++) rest[i] = p->right[i], diagonal[i] = 0;
    for (int k = 0; k < p->mesh.element_count; k++) {
        const int *node = p->mesh.elements[k].node;
        for (int s = 0; p->mesh.elements[k].dimension == AXES && s < 8; s++) {
            for (int t = 0; t < 8; t++)
                rest[node[s]] -= p->matrices[k].at[s][t] * p->values[node[t]];
            diagonal[node[s]] += p->matrices[k].at[s][s];
        }
    }
    for (int i = 0; i < p->mesh.node_count; i++) {
        const double change = is_inner(p->mesh.nodes[i]) ? 0.8 * rest[i] / diagonal[i] : 0;
        p->values[i] += change;
        largest = worse(largest, fabs(change));
    }
    return largest;
}

static double fvca6_error(int cells) {
    const lattice l = distorted_cube(8, cells, 1);
    arena *memory = test_memory(1, sizeof *memory);
    poisson p;
    double squares = 0;
    test_defer(release, memory);
    REQUIRE(gmsh_read(lattice_file(&l), memory, &p.mesh, NULL) == DW_OK, "no mesh");
    const size_t nodes = (size_t)p.mesh.node_count;
    double *room = test_memory(5 * nodes, sizeof *room);
    p.matrices = test_memory((size_t)p.mesh.element_count, sizeof *p.matrices);
    p.values = room, p.right = room + nodes, p.volumes = room + 2 * nodes;
    for (int k = 0; k < p.mesh.element_count; k++)
        if (p.mesh.elements[k].dimension == AXES) assemble(&p, k);
    for (size_t i = 0; i < nodes; i++) p.values[i] = 1 + wave(p.mesh.nodes[i], 0);
    while (relax(&p, room + 3 * nodes, room + 4 * nodes) > 1e-8) continue;
    for (size_t i = 0; i < nodes; i++)
        squares += p.volumes[i] * pow(p.values[i] - 1 - wave(p.mesh.nodes[i], 0), 2);
    return sqrt(squares);
}

TEST(the_error_falls_with_the_square_of_the_cells_size) {
    const double errors[] = {fvca6_error(4), fvca6_error(8), fvca6_error(16)};
    CHECK_AT_MOST(errors[2], 5e-3);
    for (int k = 0; k < 2; k++) CHECK_NEAR(log2(errors[k] / errors[k + 1]), 2, 0.3);
}

static const char *const LAYER =
    "fluid: {model: immiscible}\n"
    "reservoir:\n"
    "  rock: {permeability: 1e-13, porosity: 0.2}\n"
    "  boundaries: {sides: {}}\n"
    "  initial: {pressure: 200 bar, temperature: 330 K}\n"
    "well:\n"
    "  branches: {main: {path: w0, diameter: 0.2, max_segment_length: 200}}\n"
    "  head: {max_rate: 10}\n"
    "  friction: {factor: 0}\n"
    "time: {end: 1 d}\n";

/* As the logarithm of Thiem's formula, in a layer of 100 m with this mean permeability. */
static double resistance(double permeability, const char *const *words) {
    const dw_result *r = run_case(LAYER, words);
    check_sound(r);
    return (200e5 - member_value(r, "downhole_pressure_Pa")) * 2 * PI * permeability * 100 / 1e-5;
}

static const char *stored_mesh(const char *name) {
    return text_of("reservoir.mesh=%s/%s", source_path("tests/data/meshes"), name);
}

TEST(steady_drawdown_is_thiems_among_gmshs_tetrahedra) {
    const double plain = resistance(1e-13, WORDS(stored_mesh("disc.msh")));
    CHECK_CLOSE(plain, log(500 / 0.1), 0.02);
    CHECK_CLOSE(resistance(1e-13, WORDS(stored_mesh("disc-2.2.msh"))), plain, 1e-6);
    CHECK_CLOSE(resistance(1e-13, WORDS(stored_mesh("disc.msh"), "well.branches.main.skin=3")),
                log(500 / 0.1) + 3, 0.02);
    CHECK_CLOSE(resistance(1e-13, WORDS(stored_mesh("disc.msh"), "well.branches.main.path=null",
                                        "well.branches.main.length=1100")),
                plain, 1e-6);
}

/* A square acts as a circle of 1.07871 times its half side. Stretched to be isotropic, the second
 * rock is a square too, and its hole an ellipse. */
TEST(and_in_distorted_cells_of_each_kind_whatever_the_anisotropy) {
    for (int k = 0; k < COUNT(CELL_KINDS); k++) {
        lattice l = {CELL_KINDS[k], .jitter = 0.15, .wells = 1, .well_at = {{6, 6}}};
        lattice_divide(&l, EAST, -500, 500, 12);
        lattice_divide(&l, NORTH, -500, 500, 12);
        lattice_divide(&l, DOWN, 1000, 1100, 2);
        CHECK_CLOSE(resistance(1e-13, WORDS(mesh_word(&l))), log(1.07871 * 500 / 0.1), 0.02);
        lattice_divide(&l, NORTH, -250, 250, 12);
        CHECK_CLOSE(resistance(2e-13, WORDS(mesh_word(&l), "reservoir.rock.permeability_x=4e-13")),
                    log(1.07871 * 250 * sqrt(2) / (0.1 * (sqrt(2) + sqrt(0.5)) / 2)), 0.02);
    }
}

/* The beds pass nothing across themselves, so a tensor that lay level would stop the flow. */
TEST(a_dipping_tensor_carries_the_flow_along_dipping_beds) {
    lattice l = {8, .slope = tan(PI / 6), .wells = 1, .well_at = {{6, 6}}};
    const double cosine = cos(PI / 6);
    lattice_divide(&l, EAST, -500 * cosine, 500 * cosine, 12);
    lattice_divide(&l, NORTH, -500, 500, 12);
    lattice_divide(&l, DOWN, 1000, 1100, 2);
    const double found = resistance(
        1e-13 * cosine, WORDS(mesh_word(&l), "reservoir.initial.depth=1000",
                              "reservoir.rock.permeability_z=1e-17", "reservoir.rock.dip=30"));
    CHECK_CLOSE(found, log(1.07871 * 500 / (0.1 * (1 + 1 / cosine) / 2)), 0.02);
}

TEST(the_papers_case_ends_as_in_compass) {
    const dw_result *r = run_case("reservoir", WORDS("reservoir.scheme=vag"));
    check_sound(r);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 31.70e5, 0.005);
    CHECK_CLOSE(member_value(r, "gas_volume_m3"), 1.454, 0.03);
    CHECK_CLOSE(member_value(r, "reservoir_gas_volume_m3"), 95400.0, 0.03);
    CHECK_AT_MOST(member_value(r, "linear_iterations"), 5 * member_value(r, "newton_iterations"));
}

/* Were any derivative wrong, Newton's method would not get this far in so few iterations. */
TEST(newtons_method_converges_quadratically_for_every_fluid) {
    const char *const FLUIDS[] = {"water-if97", "water-analytic", "water-co2",
                                  "water-air",  "immiscible",     "brine"};
    for (int k = 0; k < COUNT(FLUIDS); k++) {
        const dw_result *r = run_case(
            "reservoir",
            WORDS("reservoir.scheme=vag", text_of("fluid.model=%s", FLUIDS[k]),
                  "solver.tolerance=1e-9", "reservoir.grid.x.cells=4", "reservoir.grid.y.cells=4",
                  "reservoir.grid.depth.cells=3",
                  k < 2 ? "reservoir.initial={pressure: 40 bar, gas_saturation: 0.3}"
                        : "reservoir.initial={pressure: 40 bar, gas_saturation: 0.3, temperature: "
                          "490 K}",
                  text_of("reservoir.initial.salt_fraction=%g", k == 5 ? 0.1 : 0),
                  "reservoir.relative_permeability.model=corey",
                  "reservoir.sources.tap={x: 500, y: 0, depth: 100, rate: -5}", "time.growth=2",
                  k % 2 ? "well.model=single-unknown" : "well.model=multi-segment"));
        check_sound(r);
        CHECK_AT_MOST(member_value(r, "newton_iterations"), 5 * member_value(r, "steps"));
    }
}
