/* Whether a mesh's cells meet face to face. */
#include "mesh/vag_plan.h"

/* How far outside a lone face another cell is looked for, over the face's distance from the centre.
 */
#define PROBE 0.02

typedef struct {
    const mesh_element *cell;
    const cell_face *face;
} side;

static int node_of(side s, int k) {
    return s.cell->node[s.face->corner[(k + s.face->count) % s.face->count]];
}

/* 1 if the two run the same way round the same nodes, -1 if they run opposite ways, and else 0. */
static int compare_sides(side a, side b) {
    int start = 0;
    if (a.face->count != b.face->count) return 0;
    while (start < b.face->count && node_of(b, start) != node_of(a, 0)) start++;
    for (int way = -1; way <= 1 && start < b.face->count; way += 2) {
        int k = 1;
        while (k < a.face->count && node_of(b, start + way * k) == node_of(a, k)) k++;
        if (k == a.face->count) return way;
    }
    return 0;
}

static int handedness(const rock_mesh *m, const mesh_element *cell) {
    const point first = m->nodes[cell->node[0]];
    const cell_face *base = faces_of(cell);
    point normal = {{0}};
    for (int k = 1; k + 1 < base->count; k++)
        normal =
            point_add(normal, 1,
                      point_cross(point_less(m->nodes[cell->node[base->corner[k]]], first),
                                  point_less(m->nodes[cell->node[base->corner[k + 1]]], first)));
    mesh_element face = {.count = base->count};
    for (int k = 0; k < base->count; k++) face.node[k] = cell->node[base->corner[k]];
    return point_dot(normal, point_less(centre_of(m, cell), centre_of(m, &face))) > 0 ? 1 : -1;
}

static dw_status refuse_pair(const rock_mesh *m, const mesh_element *a, const mesh_element *b,
                             const char *fault, dw_error *error) {
    return BAD_INPUT(error, "%s: elements %.0f and %.0f, at %s, %s", m->file, a->tag, b->tag,
                     point_words(centre_of(m, a)).text, fault);
}

static dw_status check_lone(const rock_mesh *m, side own, dw_error *error) {
    sliver slivers[MOST_SLIVERS];
    const int count = cut_cell(m, own.cell, slivers);
    for (const sliver *s = slivers; s < slivers + count; s++) {
        if (s->face != own.face) continue;
        const point across =
            point_add(point_add(s->gradient[0], 1, s->gradient[1]), 1, s->gradient[2]);
        point probe = point_add(centre_of(m, own.cell), PROBE / point_dot(across, across), across);
        for (int k = 0; k < 3; k++) probe = point_add(probe, k == 0 ? 0.8 : 0.1, s->reach[k]);
        const int other = cell_at(m, probe);
        if (other < 0 || other == own.cell->cell) return DW_OK;
        return refuse_pair(m, own.cell, mesh_cell(m, other),
                           "are not conforming: they touch or overlap, but share no face. Volumes "
                           "must share their surfaces, as after BooleanFragments or Coherence",
                           error);
    }
    return DW_OK;
}

static dw_status check_side(const rock_mesh *m, side own, dw_error *error) {
    const int node = node_of(own, 0);
    int neighbours = 0;
    for (int k = m->around.first[node]; k < m->around.first[node + 1]; k++) {
        side other = {mesh_cell(m, m->corner_cell[m->around.order[k]]), NULL};
        for (other.face = faces_of(other.cell); other.cell != own.cell && other.face->count > 0;
             other.face++) {
            const int way = compare_sides(own, other);
            if (way == 0) continue;
            if (way * handedness(m, own.cell) * handedness(m, other.cell) > 0)
                return refuse_pair(m, own.cell, other.cell,
                                   "are tangled: they lie on the same side of their face", error);
            neighbours++;
        }
    }
    return neighbours > 0 ? DW_OK : check_lone(m, own, error);
}

dw_status mesh_check_faces(const rock_mesh *m, dw_error *error) {
    for (int k = 0; k < m->cell_count; k++)
        for (const cell_face *f = faces_of(mesh_cell(m, k)); f->count > 0; f++)
            TRY(check_side(m, (side){mesh_cell(m, k), f}, error));
    return DW_OK;
}
