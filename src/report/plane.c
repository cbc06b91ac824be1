#include "report/plane.h"

#include "mesh/cells.h"

const char *const COORDINATES[AXES] = {"x_m", "y_m", "depth_m"};

static double line_of(const dw_table *t, int axis, int k, int count, int stride) {
    k = k < 0 ? 0 : k < count ? k : count - 1;
    return table_cell(t, COORDINATES[axis], (uint64_t)k * (uint64_t)stride);
}

/* Each box is a node's control volume, or those of a few. */
static void cut_grid(const dw_table *t, const int count[AXES], const int stride[AXES], int through,
                     plane *p) {
    const int origin = through / stride[p->normal] % count[p->normal] * stride[p->normal];
    int step[2];
    if (count[p->axis[0]] == 1 || count[p->axis[1]] == 1) return;
    for (int k = 0; k < 2; k++) {
        const int axis = p->axis[k];
        step[k] = count[axis] / MOST_BOXES + 1;
        p->count[k] = (count[axis] + step[k] - 1) / step[k];
        for (int i = 0; i <= p->count[k]; i++)
            p->edge[k][i] = 0.5 * (line_of(t, axis, i * step[k] - 1, count[axis], stride[axis]) +
                                   line_of(t, axis, i * step[k], count[axis], stride[axis]));
    }
    for (int i = 0; i < p->count[0]; i++)
        for (int j = 0; j < p->count[1]; j++)
            p->row[i][j] =
                origin + i * step[0] * stride[p->axis[0]] + j * step[1] * stride[p->axis[1]];
}

/* On a mesh, each box shows the nearest corner of the cell around its middle. */
typedef struct {
    plane *p;
    rock_mesh mesh;
} mesh_cutter;

static int box_at(const plane *p, int k, double x) {
    return (int)clamp((x - p->edge[k][0]) / (p->edge[k][1] - p->edge[k][0]), 0, MOST_BOXES - 1);
}

static int nearest_corner(const rock_mesh *m, const mesh_element *cell, point at) {
    int nearest = cell->node[0];
    for (const int *node = cell->node; node < cell->node + cell->count; node++)
        if (point_distance(m->nodes[*node], at) < point_distance(m->nodes[nearest], at))
            nearest = *node;
    return nearest;
}

static dw_status paint_cell(void *context, const dw_table *t, const double *row, const char *text,
                            dw_error *error) {
    const mesh_cutter *c = context;
    plane *p = c->p;
    mesh_element cell = {.dimension = AXES};
    (void)text, (void)error;
    for (; cell.count < t->count && cell.count < MOST_CORNERS && row[cell.count] >= 0 &&
           row[cell.count] < c->mesh.node_count;
         cell.count++)
        cell.node[cell.count] = (int)row[cell.count];
    if (cell.count < 4) return DW_OK;
    const box b = bounds_of(&c->mesh, &cell);
    if (!(b.low[p->normal] <= p->level && p->level <= b.high[p->normal])) return DW_OK;
    for (int i = box_at(p, 0, b.low[p->axis[0]]); i <= box_at(p, 0, b.high[p->axis[0]]); i++)
        for (int j = box_at(p, 1, b.low[p->axis[1]]); j <= box_at(p, 1, b.high[p->axis[1]]); j++) {
            point at;
            at.of[p->normal] = p->level;
            at.of[p->axis[0]] = 0.5 * (p->edge[0][i] + p->edge[0][i + 1]);
            at.of[p->axis[1]] = 0.5 * (p->edge[1][j] + p->edge[1][j + 1]);
            if (p->row[i][j] < 0 && cell_holds(&c->mesh, &cell, at))
                p->row[i][j] = nearest_corner(&c->mesh, &cell, at);
        }
    return DW_OK;
}

static dw_status cut_mesh(const dw_result *r, arena *scratch, plane *p, dw_error *error) {
    const size_t nodes = r->reservoir.rows - r->rock_cells.rows;
    mesh_cutter c = {p, {.node_count = (int)nodes, .nodes = ARENA_NEW(scratch, point, nodes)}};
    double *values = ARENA_NEW(scratch, double, nodes);
    if (!c.mesh.nodes || !values) return OUT_OF_MEMORY(error);
    for (int axis = 0; axis < AXES; axis++) {
        double low = INFINITY;
        double high = -INFINITY;
        TRY(dw_table_read(&r->reservoir, axis, 0, nodes, values, error));
        for (size_t i = 0; i < nodes; i++) {
            low = fmin(low, c.mesh.nodes[i].of[axis] = values[i]);
            high = fmax(high, values[i]);
        }
        for (int i = 0; axis != p->normal && i <= MOST_BOXES; i++)
            p->edge[axis == p->axis[1]][i] = low + (high - low) * i / MOST_BOXES;
    }
    p->count[0] = p->count[1] = MOST_BOXES;
    memset(p->row, -1, sizeof p->row);
    return table_each_row(&r->rock_cells, paint_cell, &c, error);
}

dw_status plane_cut(const dw_result *r, int through, int normal, plane *out, dw_error *error) {
    int count[AXES];
    int stride[AXES];
    arena scratch = {0};
    dw_status status = DW_OK;
    *out = (plane){{EAST, normal == DOWN ? NORTH : DOWN},
                   normal,
                   .level = table_cell(&r->reservoir, COORDINATES[normal], (uint64_t)through)};
    if (result_grid(r, count, stride)) cut_grid(&r->reservoir, count, stride, through, out);
    else if (r->rock_cells.rows > 0 && r->rock_cells.rows < r->reservoir.rows)
        status = cut_mesh(r, &scratch, out, error);
    arena_free(&scratch);
    return status;
}
