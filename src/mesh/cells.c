#include "mesh/cells.h"

const cell_face *faces_of(const mesh_element *cell) {
    static const cell_face FACES[MOST_CORNERS + 1][MOST_FACES + 1] = {
        [4] = {{3, {0, 2, 1}}, {3, {0, 1, 3}}, {3, {1, 2, 3}}, {3, {2, 0, 3}}},
        [5] = {{4, {0, 3, 2, 1}}, {3, {0, 1, 4}}, {3, {1, 2, 4}}, {3, {2, 3, 4}}, {3, {3, 0, 4}}},
        [6] = {{3, {0, 2, 1}},
               {3, {3, 4, 5}},
               {4, {0, 1, 4, 3}},
               {4, {1, 2, 5, 4}},
               {4, {2, 0, 3, 5}}},
        [8] = {{4, {0, 3, 2, 1}},
               {4, {4, 5, 6, 7}},
               {4, {0, 1, 5, 4}},
               {4, {1, 2, 6, 5}},
               {4, {2, 3, 7, 6}},
               {4, {3, 0, 4, 7}}}};
    return FACES[cell->count];
}

point centre_of(const rock_mesh *m, const mesh_element *e) {
    point sum = {{0}};
    for (int k = 0; k < e->count; k++) sum = point_add(sum, 1, m->nodes[e->node[k]]);
    for (int axis = 0; axis < AXES; axis++) sum.of[axis] /= e->count;
    return sum;
}

/* East, north and down are a left-handed set. */
static void measure(sliver *s) {
    const double determinant = point_dot(s->reach[0], point_cross(s->reach[1], s->reach[2]));
    for (int k = 0; k < 3; k++)
        s->gradient[k] =
            point_times(1 / determinant, point_cross(s->reach[(k + 1) % 3], s->reach[(k + 2) % 3]));
    s->volume = -determinant / 6;
}

int cut_cell(const rock_mesh *m, const mesh_element *cell, sliver slivers[MOST_SLIVERS]) {
    const point centre = centre_of(m, cell);
    point reach[MOST_CORNERS];
    int count = 0;
    for (int k = 0; k < cell->count; k++) reach[k] = point_less(m->nodes[cell->node[k]], centre);
    for (const cell_face *f = faces_of(cell); f->count > 0; f++) {
        point middle = {{0}};
        for (int k = 0; k < f->count; k++)
            middle = point_add(middle, 1.0 / f->count, reach[f->corner[k]]);
        for (int k = 0; k < f->count; k++) {
            const int a = f->corner[k];
            const int b = f->corner[(k + 1) % f->count];
            slivers[count] =
                (sliver){.face = f, .corner = {a, b}, .reach = {middle, reach[a], reach[b]}};
            measure(&slivers[count++]);
        }
    }
    return count;
}

tensor tensor_diagonal(const double along[AXES]) {
    tensor t = {0};
    for (int axis = 0; axis < AXES; axis++) t.row[axis].of[axis] = along[axis];
    return t;
}

point tensor_times(const tensor *t, point v) {
    return (point){{point_dot(t->row[0], v), point_dot(t->row[1], v), point_dot(t->row[2], v)}};
}

double tensor_determinant(const tensor *t) {
    return point_dot(t->row[0], point_cross(t->row[1], t->row[2]));
}

/* Of a symmetric one. */
tensor tensor_inverse(const tensor *t) {
    tensor inverse;
    for (int k = 0; k < AXES; k++)
        inverse.row[k] = point_times(1 / tensor_determinant(t),
                                     point_cross(t->row[(k + 1) % AXES], t->row[(k + 2) % AXES]));
    return inverse;
}

cell_matrix transmissibilities(const sliver *slivers, int count, const tensor *conductivity) {
    cell_matrix t = {0};
    for (const sliver *s = slivers; s < slivers + count; s++) {
        const cell_face *f = s->face;
        point gradient[4];
        for (int k = 0; k < f->count; k++) {
            gradient[k] = point_times(1.0 / f->count, s->gradient[0]);
            for (int end = 0; end < 2; end++)
                if (f->corner[k] == s->corner[end])
                    gradient[k] = point_add(gradient[k], 1, s->gradient[1 + end]);
        }
        for (int k = 0; k < f->count; k++) {
            const point flux =
                point_times(fabs(s->volume), tensor_times(conductivity, gradient[k]));
            for (int j = 0; j < f->count; j++)
                t.at[f->corner[k]][f->corner[j]] += point_dot(flux, gradient[j]);
        }
    }
    return t;
}

cell_matrix without_centre(cell_matrix t, int corners) {
    double row[MOST_CORNERS] = {0};
    double all = 0;
    for (int k = 0; k < corners; k++) {
        for (int j = 0; j < corners; j++) row[k] += t.at[k][j];
        all += row[k];
    }
    for (int k = 0; k < corners; k++)
        for (int j = 0; j < corners; j++) t.at[k][j] -= row[k] * row[j] / all;
    return t;
}

box bounds_of(const rock_mesh *m, const mesh_element *e) {
    box all = box_of_point(m->nodes[e->node[0]].of);
    for (int k = 1; k < e->count; k++) {
        const box corner = box_of_point(m->nodes[e->node[k]].of);
        box_cover(&all, &corner);
    }
    return all;
}

bool cell_holds(const rock_mesh *m, const mesh_element *cell, point at) {
    const point offset = point_less(at, centre_of(m, cell));
    sliver slivers[MOST_SLIVERS];
    const int count = cut_cell(m, cell, slivers);
    for (const sliver *s = slivers; s < slivers + count; s++) {
        double least = 1;
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            least = fmin(least, point_dot(s->gradient[k], offset));
            sum += point_dot(s->gradient[k], offset);
        }
        if (fmin(least, 1 - sum) > -1e-7) return true;
    }
    return false;
}

static bool holds(const void *mesh, int number, const double at[3]) {
    return cell_holds(mesh, mesh_cell(mesh, number), (point){{at[0], at[1], at[2]}});
}

int cell_at(const rock_mesh *m, point at) { return box_tree_find(&m->cell_tree, at.of, holds, m); }
