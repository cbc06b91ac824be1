/* The elimination on the tree against a dense solve of the same equations. Per fluid. */
#include "round/assemble.h"
#include "round/conclude.h"
#include "states.h"

enum { NODES = 24, SIZE = NODES * UNKNOWNS };

typedef struct {
    int parent[NODES];
    int last_child[NODES];
    amounts balance[NODES];
    edge_fluxes edge[NODES];
    double pressure_change; /* at the wellhead */
} linear_system;

static void randomise(void *reals, int count) {
    for (int k = 0; k < count; k++) ((double *)reals)[k] = random_between(-1, 1);
}

static void random_system(linear_system *s) {
    for (int i = 0; i < NODES; i++) {
        s->parent[i] = i == 0 ? -1 : coin() ? i - 1 : (int)random_between(0, i);
        s->last_child[i] = -1;
        if (i > 0) s->last_child[s->parent[i]] = i;
    }
    randomise(s->balance, REALS(s->balance));
    randomise(s->edge, REALS(s->edge));
    /* Blocks are strong off their diagonals, so that the solver has to pivot. */
    for (int i = 0; i < NODES; i++)
        for (int k = 0; k < UNKNOWNS; k++) s->balance[i].of[k].d[(k + 1) % UNKNOWNS] += 8;
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 1; j < UNKNOWNS; j++) s->edge[0].flux[k].d[PARENT][j] = 0;
    s->pressure_change = random_between(-1, 1);
}

/* Adds an edge's flux, with a sign, to one node's rows. Column SIZE is the wellhead's rate. */
static void add_flux(double a[][SIZE + 2], const linear_system *s, int edge, int node,
                     double sign) {
    for (int k = 0; k < UNKNOWNS; k++) {
        const affine *flux = &s->edge[edge].flux[k];
        double *row = a[node * UNKNOWNS + k];
        row[SIZE + 1] -= sign * flux->v;
        for (int j = 0; j < UNKNOWNS; j++) row[edge * UNKNOWNS + j] += sign * flux->d[CHILD][j];
        for (int j = 0; j < (edge > 0 ? UNKNOWNS : 1); j++)
            row[edge > 0 ? s->parent[edge] * UNKNOWNS + j : SIZE] += sign * flux->d[PARENT][j];
    }
}

/* Gauss-Jordan elimination. Leaves the solution in the last column. */
static void solve_dense(double a[][SIZE + 2]) {
    for (int c = 0; c <= SIZE; c++) {
        int pivot = c;
        for (int r = c; r <= SIZE; r++) pivot = fabs(a[r][c]) > fabs(a[pivot][c]) ? r : pivot;
        const double scale = a[pivot][c];
        for (int j = 0; j <= SIZE + 1; j++) {
            const double moved = a[pivot][j] / scale;
            a[pivot][j] = a[c][j];
            a[c][j] = moved;
        }
        for (int r = 0; r <= SIZE; r++)
            for (int j = SIZE + 1; r != c && j >= c; j--) a[r][j] -= a[r][c] * a[c][j];
    }
}

static void assemble_dense(const linear_system *s, double a[][SIZE + 2]) {
    for (int i = 0; i < NODES; i++) {
        for (int k = 0; k < UNKNOWNS; k++) {
            a[i * UNKNOWNS + k][SIZE + 1] -= s->balance[i].of[k].v;
            for (int j = 0; j < UNKNOWNS; j++)
                a[i * UNKNOWNS + k][i * UNKNOWNS + j] += s->balance[i].of[k].d[j];
        }
        add_flux(a, s, i, i, 1);
        if (i > 0) add_flux(a, s, i, s->parent[i], -1);
    }
    a[SIZE][0] = 1;
    a[SIZE][SIZE + 1] = s->pressure_change;
}

TEST(the_tree_solve_matches_a_dense_solve) {
    for (int trial = 0; trial < 20; trial++) {
        linear_system *s = test_memory(1, sizeof *s);
        double(*dense)[SIZE + 2] = test_memory(SIZE + 1, sizeof *dense);
        random_system(s);
        assemble_dense(s, dense);
        solve_dense(dense);

        const well_model model = {.nodes = NODES, .parent = s->parent, .last_child = s->last_child};
        const batch b = place_batch(&model, test_memory(measure_batch(&model).all, sizeof(double)));
        const head_move move = {.pressure_change = s->pressure_change};
        b.head->outlet = s->edge[0];
        for (int i = NODES - 1; i > 0; i--) stage_eliminate(&b, i, &s->balance[i], &s->edge[i], 1);
        stage_eliminate_head(&b, &s->balance[0]);
        substitute(&b, &move, 0, 0);

        const dual *rate = &b.gain[0].of[0];
        CHECK_NEAR(rate->v + rate->d[0] * s->pressure_change, dense[SIZE][SIZE + 1], 1e-7);
        for (int k = 0; k < SIZE; k++)
            CHECK_NEAR(b.updates[k / UNKNOWNS].primary[k % UNKNOWNS], dense[k][SIZE + 1], 1e-7);
    }
}
