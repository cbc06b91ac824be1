#include "mesh/geometry.h"

#include "base/text.h"
#include "mesh/wall.h"

static dw_status misplaced(const case_values *v, int branch, const pin *p, dw_error *error) {
    const double *field = p->slot >= 0 ? &v->values[p->slot] : &branch_of(v, branch)->length;
    return REFUSE_INPUT(
        v, field, error,
        "changes the order of the feeds, gauges, junctions and ends on branch '%s'; members "
        "share the case's order, and what shares a depth in the case must go on "
        "sharing it",
        v->spec->items[BRANCHES][branch].name);
}

/* To the nanometre, so that a round depth prints as one. */
static double tidy(double depth) { return round(depth * 1e9) / 1e9; }

static dw_status place_depths(const case_values *v, int branch, station *stations,
                              dw_error *error) {
    const mesh_plan *mesh = &v->spec->mesh;
    const branch_plan *plan = &mesh->branches[branch];
    const branch_inputs *b = branch_of(v, branch);
    double top = b->start;
    int next = plan->first_node;
    for (const pin *p = plan->pins; p < plan->pins + plan->pin_count; p++) {
        const double depth = p->slot >= 0             ? v->values[p->slot]
                             : p->slot == PIN_AT_ROCK ? p->depth
                                                      : b->start + b->length;
        const bool has_own_node = p->node >= next;
        if (has_own_node ? depth <= top + SAME_DEPTH : fabs(depth - top) > SAME_DEPTH)
            return misplaced(v, branch, p, error);
        for (; next <= p->node; next++)
            stations[next].measured = tidy(top + mesh->share[next] * (depth - top));
        if (has_own_node) top = depth;
    }
    return DW_OK;
}

/* From the zero of the branch's own survey. A straight branch is a survey of one station. */
static position surveyed_position(const case_values *v, int branch, double measured) {
    const branch_inputs *b = branch_of(v, branch);
    if (is_surveyed(b)) return survey_position(&v->spec->surveys[branch], measured);
    return position_add((position){0}, measured - b->start,
                        direction_of(b->inclination, b->azimuth));
}

position branch_position(const case_values *v, int branch, double measured) {
    position at = {0};
    for (;;) {
        const branch_inputs *b = branch_of(v, branch);
        at = position_add(at, 1,
                          position_add(surveyed_position(v, branch, measured), -1,
                                       surveyed_position(v, branch, b->start)));
        if (!given(b->parent)) return at;
        measured = b->start;
        branch = (int)b->parent;
    }
}

static dw_status place_in_space(const case_values *v, int branch, station *stations,
                                dw_error *error) {
    const branch_plan *plan = &v->spec->mesh.branches[branch];
    const branch_inputs *b = branch_of(v, branch);
    const station *junction = &stations[v->spec->model.parent[plan->first_node]];
    const position start = surveyed_position(v, branch, junction->measured);
    if (given(b->survey) && v->spec->surveys[branch].stations[0].measured == 0 &&
        fabs(start.vertical - junction->at.vertical) > 1 + 0.01 * junction->measured)
        return REFUSE_INPUT(v, &b->survey, error,
                            "puts the junction at a vertical depth of %s m, but "
                            "the parent has it at %s m; a survey's depths count from the wellhead",
                            SHOWN(start.vertical), SHOWN(junction->at.vertical));
    for (int i = plan->first_node; i <= plan->last_node; i++) {
        const position here = surveyed_position(v, branch, stations[i].measured);
        stations[i].at = position_add(junction->at, 1, position_add(here, -1, start));
    }
    return DW_OK;
}

/* Sums over the lengths of pipe that make up an edge. */
typedef struct {
    double volume;
    double laminar;   /* of 8 L / (r^2 A) */
    double turbulent; /* of L / (4 r A^2) */
    double diameter;
    double relative_roughness;
} pipe_sums;

static void add_pipe(pipe_sums *sums, double length, double diameter, double roughness) {
    if (!(length > 0) || !given(diameter)) return;
    const double area = 0.25 * PI * diameter * diameter;
    sums->volume += length * area;
    sums->laminar += 32 * length / (diameter * diameter * area);
    sums->turbulent += length / (2 * diameter * area * area);
    sums->diameter += length * diameter;
    sums->relative_roughness += length * roughness / diameter;
}

static pipe_sums sum_pipes(const case_values *v, int branch, double top, double bottom) {
    pipe_sums sums = {0};
    for (int c = 0; c < v->spec->count[CASINGS]; c++) {
        if (v->spec->items[CASINGS][c].owner != branch) continue;
        const casing_inputs *pipe = item_values(v, CASINGS, c);
        add_pipe(&sums, fmin(pipe->to, bottom) - top, pipe->diameter, pipe->roughness);
        top = fmax(top, pipe->to);
    }
    add_pipe(&sums, bottom - top, branch_of(v, branch)->diameter, branch_of(v, branch)->roughness);
    return sums;
}

double mean_diameter(const case_values *v, int branch, double top, double bottom) {
    return sum_pipes(v, branch, top, bottom).diameter / (bottom - top);
}

bool is_open_hole(const spec *well, int node, double measured) {
    for (int k = well->link.first_connection; k < well->link.end_connection; k++) {
        const completion *hole = &well->host->reservoir->completions[k];
        if (hole->branch == well->mesh.branch_of[node] && measured >= hole->from &&
            measured <= hole->to)
            return true;
    }
    return false;
}

/* An edge across a change of casing keeps the volume and the friction of its parts. */
static segment make_segment(const pipe_sums *sums, double length, double drop) {
    const double area = sums->volume / length;
    const double cosine = fmin(fabs(drop) / length, 1);
    const double tilt = 1 + (cosine > 1 - 1e-12 ? 0 : sqrt(1 - cosine * cosine));
    return (segment){.area = area,
                     .weight = GRAVITY * drop,
                     .laminar = sums->laminar * area,
                     .turbulent = sums->turbulent * area * area,
                     .conduction = area / length,
                     .orientation = copysign(sqrt(cosine) * tilt * tilt, drop),
                     .length = length,
                     .diameter = sums->diameter / length,
                     .relative_roughness = sums->relative_roughness / length};
}

segment plain_pipe(double length, double drop, double diameter, double roughness) {
    pipe_sums sums = {0};
    add_pipe(&sums, length, diameter, roughness);
    return make_segment(&sums, length, drop);
}

static void build_pipes(const case_values *v, const geometry *g) {
    const well_model *m = &v->spec->model;
    memset(g->cells, 0, (size_t)m->nodes * sizeof(cell));
    for (int i = 1; i < m->nodes; i++) {
        const station *above = &g->stations[m->parent[i]];
        const station *here = &g->stations[i];
        const double length = here->measured - above->measured;
        const pipe_sums sums =
            sum_pipes(v, v->spec->mesh.branch_of[i], above->measured, here->measured);
        g->segments[i] = make_segment(&sums, length, here->at.vertical - above->at.vertical);
        cell *const ends[ENDS] = {&g->cells[i], &g->cells[m->parent[i]]};
        for (int e = 0; e < ENDS; e++) {
            ends[e]->volume += 0.5 * sums.volume;
            ends[e]->wall_length += 0.5 * length;
        }
    }
    g->segments[0] = g->segments[1];
    for (int i = 0; i < m->nodes; i++) {
        cell *c = &g->cells[i];
        c->depth = g->stations[i].measured;
        c->wall_radius = sqrt(c->volume / (PI * c->wall_length));
        c->potential = -GRAVITY * g->stations[i].at.vertical * top_of(v)->physics.potential_energy;
    }
}

dw_status temperature_at(const case_values *v, const gradient_inputs *line, section points,
                         double depth, double *temperature, dw_error *error) {
    const int count = v->spec->count[points];
    if (count == 0) {
        *temperature = line->temperature + line->gradient * depth;
        if (!given(*temperature) || (*temperature >= 273.15 && *temperature <= 1073.15))
            return DW_OK;
        return REFUSE_INPUT(v, &line->gradient, error,
                            "gives %s K at %s m, outside 273.15 to 1073.15 K", SHOWN(*temperature),
                            SHOWN(depth));
    }
    const point_inputs *above = item_values(v, points, 0);
    const point_inputs *below = above;
    for (int k = 1; k < count && (k == 1 || below->vertical_depth < depth); k++) {
        above = below;
        below = item_values(v, points, k);
    }
    if (depth < above->vertical_depth - SAME_DEPTH || depth > below->vertical_depth + SAME_DEPTH)
        return REFUSE_INPUT(
            v, depth < above->vertical_depth ? &above->vertical_depth : &below->vertical_depth,
            error,
            "the points do not reach the %s at a vertical depth of %s m; "
            "add points so that they span it",
            points == RESERVOIR_POINTS ? "reservoir" : "well", SHOWN(depth));
    const double span = fmax(below->vertical_depth - above->vertical_depth, SAME_DEPTH);
    *temperature = above->temperature + (below->temperature - above->temperature) *
                                            (depth - above->vertical_depth) / span;
    return DW_OK;
}

static dw_status set_temperatures(const case_values *v, const geometry *g, dw_error *error) {
    const root_inputs *top = top_of(v);
    for (int i = 0; i < v->spec->model.nodes; i++) {
        station *s = &g->stations[i];
        double *rock = &g->cells[i].rock_temperature;
        TRY(temperature_at(v, &top->rock.profile, ROCK_POINTS, s->at.vertical, rock, error));
        if (is_steady_run(v)) continue;
        TRY(temperature_at(v, &top->initial.profile, INITIAL_POINTS, s->at.vertical,
                           &s->initial_temperature, error));
        s->initial_temperature = given_or(s->initial_temperature, *rock);
    }
    return DW_OK;
}

dw_status geometry_build(const case_values *v, const geometry *g, dw_error *error) {
    g->stations[0] = (station){0};
    for (int k = 0; k < v->spec->count[BRANCHES]; k++) {
        const int branch = v->spec->mesh.order[k];
        TRY(place_depths(v, branch, g->stations, error));
        TRY(place_in_space(v, branch, g->stations, error));
    }
    build_pipes(v, g);
    if (v->spec->model.heat_loss && top_of(v)->rock.model == ROCK_RADIAL) line_cells(v, g);
    return set_temperatures(v, g, error);
}
