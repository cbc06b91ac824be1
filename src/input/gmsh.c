#include "input/gmsh.h"

#include "base/order.h"
#include "base/text.h"
#include "input/gmsh_words.h"

enum { MOST_GROUPS = 2000, MOST_ENTITIES = 100000, MOST_TAGS = 64, DIMENSIONS = 4 };

#define FURTHEST 1e7 /* m */

/* A point, curve, surface or volume of the geometry, with the groups that it is in. */
typedef struct {
    int count;
    int *groups;
} entity;

typedef struct {
    gmsh_words w;
    arena *memory;
    arena scratch;
    rock_mesh *mesh;
    bool is_old; /* format 2.2 */
    placed_value *node_tags;
    int entity_count;
    entity *entities;
    placed_value *entity_tags; /* each times DIMENSIONS, plus its dimension */
    int memberships;
} reader;

#define GROW(memory, array, used)                                                                  \
    ((array) = arena_grow(memory, array, (size_t)(used), (size_t)(used) + 1, sizeof *(array)))

static int find_tag(const placed_value *tags, int count, double tag) {
    int low = 0;
    for (int high = count; high - low > 1;)
        *(tag < tags[(low + high) / 2].value ? &high : &low) = (low + high) / 2;
    return count > 0 && tags[low].value == tag ? (int)tags[low].position : -1;
}

/* A group that has no name goes by its number. */
static dw_status find_group(reader *r, int dimension, double tag, int *number, dw_error *error) {
    rock_mesh *m = r->mesh;
    for (*number = 0; *number < m->group_count; ++*number)
        if (m->groups[*number].dimension == dimension && m->groups[*number].tag == fabs(tag))
            return DW_OK;
    if (m->group_count == MOST_GROUPS)
        return REFUSE_WORD(&r->w, error, "the mesh is past the limit of %d groups", MOST_GROUPS);
    const char *name = arena_format(r->memory, "%.0f", fabs(tag));
    if (!name || !GROW(r->memory, m->groups, m->group_count)) return OUT_OF_MEMORY(error);
    m->groups[m->group_count++] =
        (mesh_group){.name = name, .dimension = dimension, .tag = fabs(tag)};
    return DW_OK;
}

static dw_status read_group(reader *r, int dimension, int *number, dw_error *error) {
    double tag = 0;
    TRY(words_number(&r->w, &tag, error));
    return find_group(r, dimension, tag, number, error);
}

static dw_status read_names(reader *r, dw_error *error) {
    int count = 0;
    TRY(words_count(&r->w, MOST_GROUPS, "groups", &count, error));
    for (int k = 0, dimension = 0, group = 0; k < count; k++) {
        TRY(words_count(&r->w, AXES, "dimensions", &dimension, error));
        TRY(read_group(r, dimension, &group, error));
        TRY(words_next(&r->w, error));
        r->mesh->groups[group].name = arena_format(r->memory, "%s", r->w.word);
        if (!r->mesh->groups[group].name) return OUT_OF_MEMORY(error);
    }
    return words_expect(&r->w, "$EndPhysicalNames", error);
}

static dw_status read_entity(reader *r, int dimension, dw_error *error) {
    entity e = {0};
    double tag = 0;
    int sides = 0;
    TRY(words_number(&r->w, &tag, error));
    TRY(words_skip(&r->w, dimension == 0 ? AXES : 2 * AXES, error));
    TRY(words_count(&r->w, MOST_TAGS, "groups to an entity", &e.count, error));
    e.groups = ARENA_NEW(&r->scratch, int, e.count);
    if (!e.groups || !GROW(&r->scratch, r->entities, r->entity_count) ||
        !GROW(&r->scratch, r->entity_tags, r->entity_count))
        return OUT_OF_MEMORY(error);
    for (int k = 0; k < e.count; k++) TRY(read_group(r, dimension, &e.groups[k], error));
    r->entity_tags[r->entity_count] =
        (placed_value){tag * DIMENSIONS + dimension, (size_t)r->entity_count};
    r->entities[r->entity_count++] = e;
    if (dimension > 0) TRY(words_count(&r->w, MOST_ENTITIES, "entities", &sides, error));
    return words_skip(&r->w, sides, error);
}

static dw_status read_entities(reader *r, dw_error *error) {
    int count[DIMENSIONS] = {0};
    for (int d = 0; d < DIMENSIONS; d++)
        TRY(words_count(&r->w, MOST_ENTITIES, "entities", &count[d], error));
    for (int d = 0; d < DIMENSIONS; d++)
        for (int k = 0; k < count[d]; k++) TRY(read_entity(r, d, error));
    sort_placed(r->entity_tags, (size_t)r->entity_count);
    return words_expect(&r->w, "$EndEntities", error);
}

static dw_status read_node_tag(reader *r, dw_error *error) {
    rock_mesh *m = r->mesh;
    if (m->node_count == MOST_MESH_NODES)
        return REFUSE_WORD(&r->w, error, "the mesh is past the limit of %d nodes", MOST_MESH_NODES);
    if (!GROW(r->memory, m->nodes, m->node_count) ||
        !GROW(&r->scratch, r->node_tags, m->node_count))
        return OUT_OF_MEMORY(error);
    r->node_tags[m->node_count].position = (size_t)m->node_count;
    return words_number(&r->w, &r->node_tags[m->node_count++].value, error);
}

static dw_status read_place(reader *r, point *at, dw_error *error) {
    for (int axis = 0; axis < AXES; axis++) {
        TRY(words_number(&r->w, &at->of[axis], error));
        if (fabs(at->of[axis]) > FURTHEST)
            return REFUSE_WORD(&r->w, error,
                               "the node lies over 10,000 km away; the unit must be the metre");
    }
    at->of[DOWN] = 0 - at->of[DOWN];
    return DW_OK;
}

/* In the old format each node is a block of its own. */
static dw_status read_node_block(reader *r, dw_error *error) {
    const int first = r->mesh->node_count;
    int dimension = 0;
    int is_parametric = 0;
    int count = 1;
    if (!r->is_old) {
        TRY(words_count(&r->w, AXES, "dimensions", &dimension, error));
        TRY(words_skip(&r->w, 1, error));
        TRY(words_count(&r->w, 1, "for a switch", &is_parametric, error));
        TRY(words_count(&r->w, MOST_MESH_NODES, "nodes", &count, error));
    }
    for (int k = 0; k < count; k++) TRY(read_node_tag(r, error));
    for (int k = 0; k < count; k++) {
        TRY(read_place(r, &r->mesh->nodes[first + k], error));
        TRY(words_skip(&r->w, is_parametric * dimension, error));
    }
    return DW_OK;
}

static dw_status read_nodes(reader *r, dw_error *error) {
    int blocks = 0;
    TRY(words_count(&r->w, MOST_MESH_NODES, "nodes", &blocks, error));
    TRY(words_skip(&r->w, r->is_old ? 0 : 3, error));
    for (int k = 0; k < blocks; k++) TRY(read_node_block(r, error));
    sort_placed(r->node_tags, (size_t)r->mesh->node_count);
    for (int k = 1; k < r->mesh->node_count; k++)
        if (r->node_tags[k].value == r->node_tags[k - 1].value)
            return BAD_INPUT(error, "%s: there are two nodes numbered %.0f", r->w.path,
                             r->node_tags[k].value);
    return words_expect(&r->w, "$EndNodes", error);
}

static dw_status shape_element(const reader *r, double type, mesh_element *e, dw_error *error) {
    static const int TYPES[][3] = {{15, 0, 1}, {1, 1, 2}, {2, 2, 3}, {3, 2, 4},
                                   {4, 3, 4},  {7, 3, 5}, {6, 3, 6}, {5, 3, 8}};
    for (int k = 0; k < COUNT(TYPES); k++) {
        e->dimension = TYPES[k][1];
        e->count = TYPES[k][2];
        if (TYPES[k][0] == type) return DW_OK;
    }
    return REFUSE_WORD(
        &r->w, error,
        "element %.0f is of type %s, which is not known here. Cells are tetrahedra, pyramids, "
        "prisms and hexahedra of the first order; set Mesh.ElementOrder to 1",
        e->tag, SHOWN(type));
}

/* The old format repeats an element for each of its groups. */
static dw_status add_element(reader *r, mesh_element e, dw_error *error) {
    rock_mesh *m = r->mesh;
    for (int k = 0; k < e.count; k++) {
        double tag = 0;
        TRY(words_number(&r->w, &tag, error));
        e.node[k] = find_tag(r->node_tags, m->node_count, tag);
        if (e.node[k] < 0)
            return REFUSE_WORD(&r->w, error,
                               "element %.0f has the node %.0f, which the file has not given",
                               e.tag, tag);
    }
    const mesh_element *last = m->element_count > 0 ? &m->elements[m->element_count - 1] : NULL;
    if (r->is_old && last && last->dimension == e.dimension && last->count == e.count &&
        memcmp(last->node, e.node, sizeof e.node) == 0)
        return DW_OK;
    if (m->element_count == MOST_MESH_ELEMENTS)
        return REFUSE_WORD(&r->w, error, "the mesh is past the limit of %d elements",
                           MOST_MESH_ELEMENTS);
    if (!GROW(r->memory, m->elements, m->element_count)) return OUT_OF_MEMORY(error);
    m->elements[m->element_count++] = e;
    return DW_OK;
}

/* Puts the last element in a group. */
static dw_status join(reader *r, int group, dw_error *error) {
    mesh_group *g = &r->mesh->groups[group];
    if (g->count > 0 && g->elements[g->count - 1] == r->mesh->element_count - 1) return DW_OK;
    if (++r->memberships > 4 * MOST_MESH_ELEMENTS)
        return REFUSE_WORD(&r->w, error, "the groups are past the limit of %d members",
                           4 * MOST_MESH_ELEMENTS);
    if (!GROW(r->memory, g->elements, g->count)) return OUT_OF_MEMORY(error);
    g->elements[g->count++] = r->mesh->element_count - 1;
    return DW_OK;
}

static dw_status read_old_element(reader *r, dw_error *error) {
    mesh_element e = {0};
    double type = 0;
    double physical = 0;
    int tags = 0;
    int group = 0;
    TRY(words_number(&r->w, &e.tag, error));
    TRY(words_number(&r->w, &type, error));
    TRY(shape_element(r, type, &e, error));
    TRY(words_count(&r->w, MOST_TAGS, "tags to an element", &tags, error));
    if (tags > 0) TRY(words_number(&r->w, &physical, error));
    TRY(words_skip(&r->w, tags - 1, error));
    TRY(add_element(r, e, error));
    if (physical == 0) return DW_OK;
    TRY(find_group(r, e.dimension, physical, &group, error));
    return join(r, group, error);
}

static dw_status read_element_block(reader *r, dw_error *error) {
    int dimension = 0;
    int count = 0;
    double tag = 0;
    double type = 0;
    TRY(words_count(&r->w, AXES, "dimensions", &dimension, error));
    TRY(words_number(&r->w, &tag, error));
    TRY(words_number(&r->w, &type, error));
    TRY(words_count(&r->w, MOST_MESH_ELEMENTS, "elements", &count, error));
    const int owner = find_tag(r->entity_tags, r->entity_count, tag * DIMENSIONS + dimension);
    for (int k = 0; k < count; k++) {
        mesh_element e = {0};
        TRY(words_number(&r->w, &e.tag, error));
        TRY(shape_element(r, type, &e, error));
        if (e.dimension != dimension)
            return REFUSE_WORD(&r->w, error, "element %.0f has not its block's dimension", e.tag);
        TRY(add_element(r, e, error));
        for (int j = 0; owner >= 0 && j < r->entities[owner].count; j++)
            TRY(join(r, r->entities[owner].groups[j], error));
    }
    return DW_OK;
}

static dw_status read_elements(reader *r, dw_error *error) {
    int blocks = 0;
    TRY(words_count(&r->w, MOST_MESH_ELEMENTS, "elements", &blocks, error));
    TRY(words_skip(&r->w, r->is_old ? 0 : 3, error));
    for (int k = 0; k < blocks; k++)
        TRY((r->is_old ? read_old_element : read_element_block)(r, error));
    return words_expect(&r->w, "$EndElements", error);
}

static dw_status read_format(reader *r, dw_error *error) {
    double version = 0;
    double is_binary = 0;
    TRY(words_next(&r->w, error));
    if (!ends_with(r->w.word, "$MeshFormat"))
        return BAD_INPUT(error,
                         "%s is not a mesh of Gmsh's, which starts with $MeshFormat. From a .geo "
                         "script, `gmsh -3` makes one",
                         r->w.path);
    TRY(words_number(&r->w, &version, error));
    TRY(words_number(&r->w, &is_binary, error));
    r->is_old = version >= 2 && version < 3;
    if (is_binary != 0 || (!r->is_old && version != 4.1))
        return REFUSE_WORD(&r->w, error,
                           "the mesh is in the %s format %s. `gmsh FILE -save -format msh41 -o "
                           "NEW.msh` makes one that can be read",
                           is_binary != 0 ? "binary" : "text", SHOWN(version));
    TRY(words_skip(&r->w, 1, error));
    return words_expect(&r->w, "$EndMeshFormat", error);
}

static dw_status pass_section(reader *r, dw_error *error) {
    if (*r->w.word != '$')
        return REFUSE_WORD(&r->w, error, "'%.40s' lies outside any section", r->w.word);
    if (strcmp(r->w.word, "$PartitionedEntities") == 0)
        return REFUSE_WORD(&r->w, error, "the mesh is partitioned; save it whole");
    while (!starts_with(r->w.word, "$End")) {
        TRY(words_next(&r->w, error));
        if (*r->w.word == '\0') return REFUSE_WORD(&r->w, error, "the file is cut short");
    }
    return DW_OK;
}

static dw_status read_sections(reader *r, dw_error *error) {
    static const struct {
        const char *name;
        dw_status (*read)(reader *r, dw_error *error);
    } KNOWN[] = {{"$PhysicalNames", read_names},
                 {"$Entities", read_entities},
                 {"$Nodes", read_nodes},
                 {"$Elements", read_elements}};
    int seen = 0;
    TRY(read_format(r, error));
    for (;;) {
        int k = 0;
        TRY(words_next(&r->w, error));
        if (*r->w.word == '\0') return DW_OK;
        while (k < COUNT(KNOWN) && strcmp(r->w.word, KNOWN[k].name) != 0) k++;
        if (k < COUNT(KNOWN) && (seen & 1 << k))
            return REFUSE_WORD(&r->w, error, "this is a second section %s", r->w.word);
        seen |= 1 << k;
        TRY(k < COUNT(KNOWN) ? KNOWN[k].read(r, error) : pass_section(r, error));
    }
}

dw_status gmsh_read(const char *path, arena *memory, rock_mesh *out, dw_error *error) {
    reader r = {
        .w = {.file = fopen(path, "rbe"), .path = path, .line = 1}, .memory = memory, .mesh = out};
    if (!r.w.file) {
        error_set_system(error, "read", path);
        return DW_ERROR_INPUT;
    }
    *out = (rock_mesh){.file = path};
    const dw_status status = read_sections(&r, error);
    fclose(r.w.file);
    arena_free(&r.scratch);
    return status;
}
