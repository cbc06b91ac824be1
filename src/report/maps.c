/* The report's maps of a reservoir at the end of a single run. */
#include "base/given.h"
#include "report/plane.h"
#include "report/report.h"

/* A column, less another if there is one, in a plane. */
typedef struct {
    const dw_table *t;
    const char *column;
    const char *less;
    const plane *cut;
} map;

static double value_in(const map *m, int row) {
    if (row < 0) return NAN;
    return table_cell(m->t, m->column, (uint64_t)row) -
           (m->less ? table_cell(m->t, m->less, (uint64_t)row) : 0);
}

/* The shades run from -reach to reach, and the middle one is blank. */
static void draw_shades(chart *c, const map *m, double reach) {
    const plane *p = m->cut;
    signed char shades[MOST_BOXES][MOST_BOXES];
    for (int i = 0; i < p->count[0]; i++)
        for (int j = 0; j < p->count[1]; j++)
            shades[i][j] = (signed char)clamp(
                given_or(round(0.5 * (SHADES - 1) * (1 + value_in(m, p->row[i][j]) / reach)), -1),
                -1, SHADES);
    for (int shade = 0; shade < SHADES; shade++) {
        const char style[] = {'s', (char)('0' + shade), '\0'};
        path_open(c, style);
        for (int i = 0; i < p->count[0]; i++)
            for (int j = 0, end = 0; j < p->count[1]; j = end) {
                while (end < p->count[1] && shades[i][end] == shades[i][j]) end++;
                if (shades[i][j] == shade)
                    path_box(c, p->edge[0][i], p->edge[0][i + 1], p->edge[1][j], p->edge[1][end]);
            }
        path_close(c);
    }
}

static void add_legend(const page *p, const map *m, double reach) {
    quantity q = quantity_of(m->column);
    q.offset = 0;
    html_legend(p->out, &q, m->less ? " change" : "", m->less ? 0 : SHADES / 2,
                m->less ? -reach : 0, reach);
}

static void add_map(const page *p, const map *m) {
    const plane *cut = m->cut;
    chart c = {.out = p->out,
               .x = axis_for(COORDINATES[cut->axis[0]]),
               .y = axis_for(COORDINATES[cut->axis[1]]),
               .downward = cut->axis[1] == DOWN};
    double reach = 0;
    for (int i = 0; i < cut->count[0]; i++)
        for (int j = 0; j < cut->count[1]; j++)
            reach = fmax(reach, fabs(value_in(m, cut->row[i][j])));
    if (!(reach > 1e-4)) return;
    for (int k = 0; k < 4; k++)
        axis_cover(k < 2 ? &c.x : &c.y, cut->edge[k / 2][k % 2 * cut->count[k / 2]]);
    buffer_add(p->out, "<div class=\"map\">");
    chart_open(&c);
    draw_shades(&c, m, reach);
    chart_close(&c);
    add_legend(p, m, reach);
    buffer_add(p->out, "</div>");
}

static void add_plane(const page *p, const plane *cut) {
    static const char *const COLUMNS[][2] = {{"pressure_Pa", "initial_pressure_Pa"},
                                             {"temperature_K", "initial_temperature_K"},
                                             {"gas_saturation", NULL}};
    const quantity length = quantity_of(COORDINATES[cut->normal]);
    buffer_add(p->out,
               cut->normal == DOWN ? "<p>In plan, at a depth of " : "<p>In section, at y = ");
    html_value(p->out, &length, cut->level);
    buffer_add(p->out, " m.</p><div class=\"charts\">");
    for (int k = 0; k < COUNT(COLUMNS); k++)
        add_map(p, &(map){&p->r->reservoir, COLUMNS[k][0], COLUMNS[k][1], cut});
    buffer_add(p->out, "</div>");
}

/* The first well's first connection; or with no well, the node whose pressure has moved most. */
static int choose_node(const dw_result *r) {
    const map change = {&r->reservoir, "pressure_Pa", "initial_pressure_Pa", NULL};
    const double nodes = (double)r->reservoir.rows - (double)r->rock_cells.rows;
    const double connected = table_cell(&r->wells, "rock_node", 0);
    double most = -1;
    int chosen = -1;
    if (r->wells.rows > 0) return connected >= 0 && connected < nodes ? (int)connected : -1;
    for (int i = 0; i < nodes; i++) {
        if (fabs(value_in(&change, i)) > most) chosen = i;
        most = fmax(most, fabs(value_in(&change, i)));
    }
    return chosen;
}

dw_status add_maps(const page *p, dw_error *error) {
    const int through = choose_node(p->r);
    const char *heading = "<h2>The reservoir at the end</h2>";
    plane cut;
    for (int normal = DOWN; through >= 0 && normal >= NORTH; normal--) {
        TRY(plane_cut(p->r, through, normal, &cut, error));
        if (cut.count[0] == 0) continue;
        buffer_add(p->out, heading);
        heading = "";
        add_plane(p, &cut);
    }
    return DW_OK;
}
