/* The well's tree of nodes, which all members share.
 *
 * A branch has a node at each of its feeds, gauges, junctions and connections, and at its end.
 * These are its pins. Each other node keeps its place between the pins around it, so the mesh
 * follows a member's depths. */
#ifndef DW_MODEL_MESH_PLAN_H
#define DW_MODEL_MESH_PLAN_H

/* Depths closer than this are the same, m. */
#define SAME_DEPTH 1e-6

enum { MOST_NODES = 100000 };
enum { PIN_AT_END = -1, PIN_AT_ROCK = -2 };

typedef struct {
    int slot; /* of the input that gives its depth; or one of the following */
    int node;
    double depth; /* in the case itself */
} pin;

typedef struct {
    int first_node; /* below the junction; the branch's nodes follow on */
    int last_node;
    int pin_count;
    pin *pins; /* from the top down; several may share a node, or be at the junction */
} branch_plan;

typedef struct {
    int *order;            /* [branches], parents first */
    branch_plan *branches; /* [branches] */
    int *branch_of;        /* [nodes] */
    double *share;         /* [nodes] of the way from the pin above to the pin below */
} mesh_plan;

#endif
