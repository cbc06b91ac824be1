/* The report's maps of a reservoir at the end of a single run. */
#include "report/report.h"

enum { MOST_BOXES = 100 }; /* along an axis */

static const char *const COORDINATES[AXES] = {"x_m", "y_m", "depth_m"};

/* A column, less another if there is one, in a plane through a node. */
typedef struct {
    const dw_table *t;
    const char *column;
    const char *less;
    int count[AXES];
    int stride[AXES];
    int origin; /* the plane's first node */
    int across;
    int up;
} map;

static double place_of(const map *m, int axis, int k) {
    k = k < 0 ? 0 : k < m->count[axis] ? k : m->count[axis] - 1;
    return table_cell(m->t, COORDINATES[axis], (uint64_t)k * (uint64_t)m->stride[axis]);
}

/* Where the control volume of node k starts. */
static double edge_of(const map *m, int axis, int k) {
    return 0.5 * (place_of(m, axis, k - 1) + place_of(m, axis, k));
}

static double value_of(const map *m, int i, int j) {
    const int node = m->origin + i * m->stride[m->across] + j * m->stride[m->up];
    return table_cell(m->t, m->column, (uint64_t)node) -
           (m->less ? table_cell(m->t, m->less, (uint64_t)node) : 0);
}

/* The shades run from -reach to reach, and the middle one is blank. */
static void draw_shades(chart *c, const map *m, double reach) {
    const int wide = m->count[m->across] / MOST_BOXES + 1;
    const int high = m->count[m->up] / MOST_BOXES + 1;
    for (int shade = 0; shade < SHADES; shade++) {
        const char style[] = {'s', (char)('0' + shade), '\0'};
        path_open(c, style);
        for (int i = 0; i < m->count[m->across]; i += wide)
            for (int j = 0; j < m->count[m->up]; j += high)
                if (round(0.5 * (SHADES - 1) * (1 + value_of(m, i, j) / reach)) == shade)
                    path_box(c, edge_of(m, m->across, i), edge_of(m, m->across, i + wide),
                             edge_of(m, m->up, j), edge_of(m, m->up, j + high));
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
    chart c = {.out = p->out,
               .x = axis_for(COORDINATES[m->across]),
               .y = axis_for(COORDINATES[m->up]),
               .downward = m->up == DOWN};
    double reach = 0;
    for (int i = 0; i < m->count[m->across]; i++)
        for (int j = 0; j < m->count[m->up]; j++) {
            reach = fmax(reach, fabs(value_of(m, i, j)));
            axis_cover(&c.x, place_of(m, m->across, i));
            axis_cover(&c.y, place_of(m, m->up, j));
        }
    if (!(reach > 1e-4)) return;
    buffer_add(p->out, "<div class=\"map\">");
    chart_open(&c);
    draw_shades(&c, m, reach);
    chart_close(&c);
    add_legend(p, m, reach);
    buffer_add(p->out, "</div>");
}

static void add_plane(const page *p, map m, int through, int normal) {
    static const char *const COLUMNS[][2] = {{"pressure_Pa", "initial_pressure_Pa"},
                                             {"temperature_K", "initial_temperature_K"},
                                             {"gas_saturation", NULL}};
    const quantity length = quantity_of(COORDINATES[normal]);
    const int index = through / m.stride[normal] % m.count[normal];
    m.origin = index * m.stride[normal];
    m.across = EAST;
    m.up = normal == DOWN ? NORTH : DOWN;
    buffer_add(p->out, normal == DOWN ? "<p>In plan, at a depth of " : "<p>In section, at y = ");
    html_value(p->out, &length, place_of(&m, normal, index));
    buffer_add(p->out, " m.</p><div class=\"charts\">");
    for (int k = 0; k < COUNT(COLUMNS); k++) {
        m.column = COLUMNS[k][0];
        m.less = COLUMNS[k][1];
        add_map(p, &m);
    }
    buffer_add(p->out, "</div>");
}

void add_maps(const page *p) {
    map m = {.t = &p->r->reservoir};
    if (!result_grid(p->r, m.count, m.stride)) return;
    const double through = table_cell(&p->r->wells, "rock_node", 0);
    if (!(through >= 0 && through < (double)m.t->rows)) return;
    buffer_add(p->out, "<h2>The reservoir at the end</h2>");
    add_plane(p, m, (int)through, DOWN);
    add_plane(p, m, (int)through, NORTH);
}
